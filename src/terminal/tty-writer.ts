import type { WriteStream } from 'node:tty';
import { nodeFs } from '../system/builtins.js';
import { errorCode } from '../system/errors.js';
import { clearTimeout, setTimeout } from './timers.js';
import {
  openBackgroundWriter,
  pause,
  reopen,
  WINDOWS,
  type BackgroundWriter,
  type Device,
} from './tty-device.js';
import { uncapturedWrite } from './tty-output.js';

/**
 * The kernel takes about 8 KB at once. For the rest of an ordinary frame, a write waits a little, so that the
 * frame shows even if the app is busy next. More than this is sent sooner from the event loop.
 */
const WAIT_FOR_BYTES = 32_768;
const WAIT_MS = 20;
/** Without a background writer, a terminal that takes nothing is tried ever less often, down to this. */
const SLOWEST_RETRY_MS = 100;

/** Taken before output is captured, which replaces it. */
const { writeSync } = nodeFs;

/** Writes to the process's terminal, and queues what that does not take, so that nothing waits for its reader. */
export class TtyWriter {
  readonly #ownFile: number | undefined;
  readonly #file: number;
  readonly #writeStream: (bytes: Uint8Array) => unknown;
  readonly #onEmpty: () => void;
  readonly #queue: Uint8Array[] = [];
  /** While the queue is not empty, either this is sending its first entry, or `#retry` runs. */
  #background: BackgroundWriter | undefined;
  #retry: NodeJS.Timeout | undefined;

  /** `onEmpty` is called when the terminal has taken all that was queued. */
  constructor({ stream, file }: Device<WriteStream>, onEmpty: () => void) {
    this.#ownFile = reopen(file, { waits: false });
    this.#file = this.#ownFile ?? file;
    this.#writeStream = uncapturedWrite(stream);
    this.#onEmpty = onEmpty;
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
    const deadline = bytes.length - sent <= WAIT_FOR_BYTES ? Date.now() + WAIT_MS : 0;
    while (sent < bytes.length && Date.now() < deadline) {
      pause();
      sent += this.#offer(bytes, sent);
    }
    if (sent === bytes.length) return;
    this.#queue.push(Buffer.from(bytes.subarray(sent)));
    this.#background ??= openBackgroundWriter(this.#file);
    this.#sendQueue(1);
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

  #sendQueue(delay: number): void {
    const [bytes] = this.#queue;
    if (!bytes) return this.#onEmpty();
    if (this.#background) {
      this.#background.write(bytes, () => {
        this.#queue.shift();
        this.#sendQueue(delay);
      });
    } else {
      const retry = (): void =>
        this.#sendQueue(this.#offerQueue() ? 1 : Math.min(SLOWEST_RETRY_MS, delay * 2));
      this.#retry = setTimeout(retry, delay);
    }
  }

  #stopSending(): void {
    clearTimeout(this.#retry);
    const unsent = this.#background?.stop();
    const [bytes] = this.#queue;
    if (bytes && unsent !== undefined) this.#queue[0] = bytes.subarray(bytes.length - unsent);
    this.#background = undefined;
  }

  /** Waits until the queue is empty. Drops it, and gives false, if the terminal takes nothing for `patience` ms. */
  drain(patience: number): boolean {
    this.#stopSending();
    for (let deadline = Date.now() + patience; this.hasQueue && Date.now() < deadline;) {
      if (this.#offerQueue()) deadline = Date.now() + patience;
      else pause();
    }
    return this.#queue.splice(0).length === 0;
  }

  close(): void {
    this.#stopSending();
    if (this.#ownFile !== undefined) nodeFs.closeSync(this.#ownFile);
  }
}
