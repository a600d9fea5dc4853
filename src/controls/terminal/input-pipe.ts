import { nodeFs } from '../../system/builtins.js';
import { errorCode } from '../../system/errors.js';
import { run_outside_app } from '../../window/outside-app.js';

const RETRY_MS = 2;

/**
 * Writes to a pseudo-terminal as fast as its program reads. node-pty's own queue spins while the program
 * does not read, and can write after the descriptor is closed, when its number may be another file's.
 */
export class InputPipe {
  #waiting: Buffer[] = [];
  #retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly file: number,
    private readonly isOpen: () => boolean,
  ) {}

  write(text: string): void {
    this.#waiting.push(Buffer.from(text));
    if (!this.#retry) this.#drain();
  }

  #drain(): void {
    this.#retry = undefined;
    try {
      for (let bytes; this.isOpen() && (bytes = this.#waiting[0]);) {
        const count = nodeFs.writeSync(this.file, bytes);
        if (count < bytes.length) this.#waiting[0] = bytes.subarray(count);
        else this.#waiting.shift();
      }
    } catch (error) {
      if (errorCode(error) === 'EAGAIN')
        this.#retry = run_outside_app(() => setTimeout(() => this.#drain(), RETRY_MS).unref());
    }
    if (!this.#retry) this.#waiting = [];
  }
}
