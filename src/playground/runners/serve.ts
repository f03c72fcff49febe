import { MAX_OUTPUT_CHARACTERS, Output } from '../sandbox/output.ts';
import type { Job, Message } from '../sandbox/protocol.ts';
import { whileWaiting } from './timers.ts';

export interface Page {
  /** Starts the clock. Call it just before the reader's code. */
  started(): void;
  write(text: string): void;
}

/** Makes this worker do one job, and send the page the message that `work` gives. */
export function serve(work: (job: Job, page: Page) => Promise<Message>): void {
  self.onmessage = async ({ data, ports: [port] }: MessageEvent<Job>) => {
    self.onmessage = null;
    // The reader's code shares this scope. It gets neither the port nor a line to the frame.
    const send: (message: Message) => void = port.postMessage.bind(port);
    Reflect.deleteProperty(self, 'postMessage');

    const output = new Output();
    const page: Page = {
      started() {
        send({ type: 'started' });
        whileWaiting(() => send({ type: 'waiting' }));
      },
      write(text) {
        if (output.cut || text === '') return;
        output.write(text);
        // The extra character tells the page that there was more.
        send({ type: 'output', text: text.slice(0, MAX_OUTPUT_CHARACTERS + 1) });
      },
    };
    try {
      send(await work(data, page));
    } catch (error) {
      send({ type: 'crashed', reason: String(error) });
    }
  };
}
