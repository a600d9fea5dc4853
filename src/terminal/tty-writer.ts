import type { WriteStream } from 'node:tty';
import { nodeFs } from '../system/builtins.js';
import { errorCode } from '../system/errors.js';
import { clearTimeout, setTimeout } from './timers.js';
import { uncapturedWrite } from './tty-output.js';
import { pause, reopen, WINDOWS, type Device } from './tty-device.js';

/** A frame that is larger than the kernel's buffer shows soonest if the write waits this long for room. */
const WAIT_FOR_ROOM_MS = 20;
/** A terminal that takes nothing is tried ever less often, down to this. */
const SLOWEST_RETRY_MS = 100;

/** Taken before output is captured, which replaces it. */
const { writeSync } = nodeFs;

/** Writes to the process's terminal, and queues what that does not take, so that nothing waits for its reader. */
export class TtyWriter {
  readonly #ownFile: number | undefined;
  readonly #file: number;
  readonly #writeStream: (bytes: Uint8Array) => unknown;
  readonly #onProgress: () => void;
  #queue: Uint8Array[] = [];
  #retry: NodeJS.Timeout | undefined;

  /** `onProgress` is called when the terminal has taken some of what was queued. */
  constructor({ stream, file }: Device<WriteStream>, onProgress: () => void) {
    this.#ownFile = reopen(file, { waits: false });
    this.#file = this.#ownFile ?? file;
    this.#writeStream = uncapturedWrite(stream);
    this.#onProgress = onProgress;
  }

  get hasQueue(): boolean {
    return this.#queue.length > 0;
  }

  write(bytes: Uint8Array): void {
    // A Windows console needs libuv's translation. Elsewhere the stream only adds time.
    if (WINDOWS) return void this.#writeStream(Buffer.from(bytes));
    if (this.hasQueue) return void this.#queue.push(Buffer.from(bytes));
    let sent = this.#offer(bytes, 0);
    if (sent === bytes.length) return;
    for (const deadline = Date.now() + WAIT_FOR_ROOM_MS; sent < bytes.length && Date.now() < deadline;) {
      const taken = this.#offer(bytes, sent);
      if (taken === 0) pause();
      sent += taken;
    }
    if (sent === bytes.length) return;
    this.#queue.push(Buffer.from(bytes.subarray(sent)));
    this.#retryIn(1);
  }

  /** Gives how many of the bytes from `offset` on are done with. */
  #offer(bytes: Uint8Array, offset: number): number {
    try {
      return writeSync(this.#file, bytes, offset);
    } catch (error) {
      // Any other failure means that the terminal is gone, and the hang-up is on its way.
      return errorCode(error) === 'EAGAIN' ? 0 : bytes.length - offset;
    }
  }

  /** Gives whether the terminal took anything. */
  #offerQueue(): boolean {
    let progressed = false;
    for (let bytes = this.#queue[0]; bytes; bytes = this.#queue[0]) {
      const taken = this.#offer(bytes, 0);
      if (taken === bytes.length) this.#queue.shift();
      else if (taken === 0) break;
      else this.#queue[0] = bytes.subarray(taken);
      progressed = true;
    }
    return progressed;
  }

  #retryIn(delay: number): void {
    this.#retry = setTimeout(() => {
      const progressed = this.#offerQueue();
      if (this.hasQueue) this.#retryIn(progressed ? 1 : Math.min(SLOWEST_RETRY_MS, delay * 2));
      if (progressed) this.#onProgress();
    }, delay);
  }

  /** Waits until the queue is empty. Drops it, and gives false, if the terminal takes nothing for `patience` ms. */
  drain(patience: number): boolean {
    clearTimeout(this.#retry);
    for (let deadline = Date.now() + patience; this.hasQueue && Date.now() < deadline;) {
      if (this.#offerQueue()) deadline = Date.now() + patience;
      else pause();
    }
    return this.#queue.splice(0).length === 0;
  }

  close(): void {
    clearTimeout(this.#retry);
    if (this.#ownFile !== undefined) nodeFs.closeSync(this.#ownFile);
  }
}
