import type { loadPyodide, PyodideAPI } from 'pyodide';
import type { Files } from '../../sandbox/protocol.ts';
import { serve } from '../serve.ts';
import { execute, installRunner } from './execute.ts';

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

serve(async (job, page) => {
  if (job.type === 'prepare') {
    const pyodide = await start(job.files, { _makeSnapshot: true });
    installRunner(pyodide);
    return { type: 'prepared', snapshot: pyodide.makeMemorySnapshot().buffer as ArrayBuffer };
  }

  const pyodide = await start(job.files, { _loadSnapshot: job.files.snapshot.arrayBuffer() });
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
  const result = await Promise.race([execute(pyodide, job.code, pyodide.globals), died]);
  return { type: 'finished', result };
});
