import type { loadPyodide, PyodideAPI } from 'pyodide';
import { TIME_LIMIT_SECONDS, type Files } from '../../sandbox/protocol.ts';
import { serve } from '../serve.ts';

type Settings = NonNullable<Parameters<typeof loadPyodide>[0]>;

function importFile(file: Blob) {
  return import(URL.createObjectURL(new Blob([file], { type: 'text/javascript' })));
}

/** Starts Pyodide from the files that the page handed in. */
async function start(files: Files, settings: Settings): Promise<PyodideAPI> {
  // Pyodide refuses a worker that has `importScripts`, though it needs only `import()`.
  const { fetch, importScripts } = self as typeof self & { importScripts: unknown };
  Object.assign(self, {
    importScripts: undefined,
    fetch: async (url: URL | string) =>
      new Response(files[String(url).split('/').at(-1)!], {
        headers: { 'Content-Type': 'application/wasm' },
      }),
  });
  try {
    const [loader, engine] = await Promise.all([
      importFile(files['pyodide.mjs']),
      importFile(files['pyodide.asm.mjs']),
    ]);
    return await loader.loadPyodide({
      indexURL: 'file:///',
      createPyodideModule: engine.default,
      ...settings,
    });
  } finally {
    Object.assign(self, { fetch, importScripts });
  }
}

/** Puts our Python modules where `import` finds them. A snapshot holds no files. */
async function writeModules({ FS }: PyodideAPI, files: Files): Promise<void> {
  const modules: Record<string, string> = JSON.parse(await files['modules.json'].text());
  for (const [path, source] of Object.entries(modules)) {
    FS.mkdirTree(`/modules/${path}`.replace(/\/[^/]+$/, ''));
    FS.writeFile(`/modules/${path}`, source);
  }
}

serve(async (job, page) => {
  if (job.type === 'prepare') {
    const pyodide = await start(job.files, { _makeSnapshot: true });
    await writeModules(pyodide, job.files);
    pyodide.runPython('__import__("sys").path.append("/modules"); __import__("_runner"); None');
    return { type: 'prepared', snapshot: pyodide.makeMemorySnapshot().buffer as ArrayBuffer };
  }

  const pyodide = await start(job.files, { _loadSnapshot: job.files.snapshot.arrayBuffer() });
  await writeModules(pyodide, job.files);
  const decoder = new TextDecoder();
  const write = (bytes: Uint8Array) => {
    page.write(decoder.decode(bytes, { stream: true }));
    return bytes.length;
  };
  pyodide.setStdout({ write });
  pyodide.setStderr({ write });
  pyodide.setStdin({ stdin: () => null });
  // Unbuffered, so that what was printed before an endless loop is seen. The snapshot would
  // otherwise give every run the same random numbers.
  pyodide.runPython(
    `
    import io, random, sys
    sys.stdout, sys.stderr = (
        io.TextIOWrapper(io.FileIO(fd, "w", False), "utf-8", "backslashreplace", write_through=True)
        for fd in (1, 2)
    )
    random.seed()
    `,
    { globals: pyodide.toPy({}) },
  );
  // The interpreter itself can die, by `os._exit` for one. Its promises then never settle.
  const died = new Promise<never>((_, reject) => {
    self.addEventListener('unhandledrejection', ({ reason }) => {
      if (reason?.pyodide_fatal_error || reason?.name === 'Exit') reject(reason);
    });
  });
  page.started();
  const running = pyodide
    .pyimport('_runner')
    .execute(job.code, pyodide.globals, TIME_LIMIT_SECONDS);
  return { type: 'finished', result: JSON.parse(await Promise.race([running, died])) };
});
