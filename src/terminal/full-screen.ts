import { FrameEncoder } from './encoder.js';
import type { Encoding, EncodingFactory, EncodingHost, Frame } from './encoding.js';
import { modesFor, type Modes } from './modes.js';

const MOTION_ON = '\x1b[?1003h';
/** Turning motion off also ends the reports of drags, so those are asked for again. */
const MOTION_OFF = '\x1b[?1003l\x1b[?1002h';

class FullScreen implements Encoding {
  readonly modes: Modes;
  readonly #host: EncodingHost;
  readonly #encoder: FrameEncoder;
  #tracksMotion = false;

  constructor(host: EncodingHost) {
    this.#host = host;
    this.modes = modesFor(host.can);
    this.#encoder = new FrameEncoder(host.can, host.terminal);
  }

  enter(): string {
    this.#tracksMotion = false;
    return this.modes.enter;
  }

  leave(): string {
    return this.modes.leave + this.#encoder.restoreCursorShape();
  }

  forget(): void {
    this.#encoder.forget();
  }

  skip({ cells }: Frame): void {
    this.#encoder.skip(cells);
  }

  encode({ cells, cursor, tracksMotion }: Frame): Uint8Array {
    const bytes = this.#encoder.encode(cells, cursor);
    if (tracksMotion === this.#tracksMotion || !this.#host.can.mouse) return bytes;
    this.#tracksMotion = tracksMotion;
    return Buffer.concat([Buffer.from(tracksMotion ? MOTION_ON : MOTION_OFF), bytes]);
  }
}

/** Draws over the whole terminal, on its alternate screen. A smaller terminal shows the top left of the cells. */
export const fullScreen: EncodingFactory = (host) => new FullScreen(host);
