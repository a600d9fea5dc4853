/** Asks for a status report (DSR 5), which every terminal since the VT100 answers once it has read that far. */
export const PROBE = '\x1b[5n';
const ANSWER = '\x1b[0n';

const PROBE_EVERY_BYTES = 1024;
/** With this much on its way, frames are held back. It takes a fifth of a second at 10 KB/s. */
const MAX_UNREAD_BYTES = 2048;
/** An answer is given up when it is later than this, and than the slowest link would make it. */
const PATIENCE_MS = 1000;
const SLOWEST_BYTES_PER_MS = 1;

/**
 * Knows how far the terminal is behind what was written. A write that returns says little: the
 * kernel, ssh and tmux hold many seconds of a slow link's output between them.
 */
export class Link {
  /** Whether input may hold an answer: one is due, or was given up. */
  expectsAnswer = false;
  /** For each probe that is not answered yet, the bytes before it and after the last. */
  #probed: number[] = [];
  /** Their sum. */
  #unread = 0;
  #unprobed = 0;
  #answers: 'unknown' | 'yes' | 'no' = 'unknown';
  #heardAt = 0;
  /** The end of the last input, which may be the start of an answer. */
  #tail = '';

  /** How many milliseconds it is still worth waiting for an answer; 0 if none is due. */
  get patience(): number {
    if (this.#probed.length === 0 || this.#answers === 'no') return 0;
    const allowed = PATIENCE_MS + (this.#answers === 'yes' ? this.#unread / SLOWEST_BYTES_PER_MS : 0);
    return Math.max(0, this.#heardAt + allowed - Date.now());
  }

  /** Never true of a terminal that has not answered yet, so that nothing waits for one that never will. */
  get isBehind(): boolean {
    return this.#answers === 'yes' && this.#unread > MAX_UNREAD_BYTES && this.patience > 0;
  }

  get hasAnswered(): boolean {
    return this.#answers === 'yes';
  }

  /** Counts a write. Gives whether a probe should follow it. */
  sent(bytes: number): boolean {
    if (this.#probed.length > 0 && this.patience === 0) this.giveUp();
    this.#unprobed += bytes;
    if (this.#unprobed < PROBE_EVERY_BYTES || this.#answers === 'no') return false;
    this.probed();
    return true;
  }

  /** Counts a probe that was sent. */
  probed(): void {
    if (this.#answers === 'no') this.#answers = 'unknown';
    if (this.#probed.length === 0) this.#heardAt = Date.now();
    this.#probed.push(this.#unprobed);
    this.#unread += this.#unprobed;
    this.#unprobed = 0;
    this.expectsAnswer = true;
  }

  /** The terminal has taken all that was queued, so an answer that is due is not lost yet. */
  progressed(): void {
    this.#heardAt = Date.now();
  }

  /** Counts the answers in some input, and gives the rest. A multiplexer may put one in the middle of a paste. */
  received(input: string): string {
    if (!this.expectsAnswer) return input;
    const text = this.#tail + input;
    this.#tail = text.slice(1 - ANSWER.length);
    const count = text.split(ANSWER).length - 1;
    if (count === 0) return input;
    for (const bytes of this.#probed.splice(0, count)) this.#unread -= bytes;
    this.#answers = 'yes';
    this.expectsAnswer = this.#probed.length > 0;
    this.#heardAt = Date.now();
    return input.replaceAll(ANSWER, '');
  }

  /** Asks no more, until an answer turns up after all. */
  giveUp(): void {
    this.#probed = [];
    this.#unread = 0;
    this.#answers = 'no';
    this.expectsAnswer = true;
  }
}
