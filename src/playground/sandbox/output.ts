export const MAX_OUTPUT_CHARACTERS = 20_000;

/**
 * The first 20,000 characters that a run prints. The worker keeps one so that a flood is never
 * sent, and the page another, since it can't rely on the worker.
 */
export class Output {
  text = '';
  /** Whether anything was left out. */
  cut = false;

  write(text: string): void {
    const room = MAX_OUTPUT_CHARACTERS - this.text.length;
    this.text += text.slice(0, room);
    if (text.length > room) this.cut = true;
  }
}
