// The wall around a reader's code. It needs no response header, so it holds on any static host.
//
// - The frame is sandboxed without `allow-same-origin`: its origin is opaque, so the site's
//   storage and cookies are not its own.
// - Its policy allows no address but blob: URLs. A worker made from one inherits that policy.
// - The code runs in that worker and never in the frame, because a document can navigate itself,
//   which no policy stops, and an endless loop in it could freeze the page.
import type { Job } from './protocol.ts';

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// A classic worker: Chromium refuses a module worker from a blob of an opaque origin.
const DOCUMENT = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ source, data, ports: [workerPort, framePort] }) => {
    if (source !== parent) return;
    onmessage = null;
    const worker = new Worker(URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' })));
    worker.onerror = (event) => framePort.postMessage({ type: 'crashed', reason: event.message });
    worker.postMessage(data.job, [workerPort]);
  };
</script>`;

/**
 * Gives `job` to a new worker in a new frame, so that nothing is left from an earlier run.
 *
 * @returns A function that destroys both. `receive` is not called after it.
 */
export function openSandbox(
  script: Blob,
  job: Job,
  receive: (message: unknown) => void,
): () => void {
  const channels = [new MessageChannel(), new MessageChannel()];
  for (const { port1 } of channels) port1.onmessage = ({ data }) => receive(data);

  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.title = 'Sandbox';
  frame.hidden = true;
  frame.srcdoc = DOCUMENT;
  const ports = channels.map(({ port2 }) => port2);
  // An opaque origin has no name to address.
  const start = () => frame.contentWindow?.postMessage({ script, job }, '*', ports);
  frame.addEventListener('load', start, { once: true });
  document.body.append(frame);

  return () => {
    for (const { port1 } of channels) {
      port1.onmessage = null;
      port1.close();
    }
    frame.remove();
  };
}
