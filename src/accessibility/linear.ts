/** The encoding of linear mode: plain lines that say what changed, and no picture. */
import type { Encoding, EncodingHost } from '../terminal/encoding.js';
import { linearModesFor, type Modes } from '../terminal/modes.js';
import type { Listener, Narrator } from './narrator.js';
import { Transcript } from './transcript.js';
import { line, type Utterance } from './utterance.js';

/** For a terminal that is behind, this many utterances wait. Of more, the oldest are left out. */
const MAX_WAITING = 10_000;

export class LinearEncoding implements Encoding, Listener {
  readonly modes: Modes;
  readonly #host: EncodingHost;
  readonly #narrator: Narrator;
  readonly #transcript: Transcript;
  #waiting: Utterance[] = [];
  #skipped = 0;
  /** The start of a line that the process is printing. */
  #printed = '';
  #stopListening: (() => void) | undefined;

  constructor(host: EncodingHost, narrator: Narrator) {
    this.#host = host;
    this.#narrator = narrator;
    this.modes = linearModesFor(host.can);
    this.#transcript = new Transcript({
      get cols() {
        return host.terminal.cols;
      },
      unicode: host.can.unicode,
    });
  }

  hear(utterances: readonly Utterance[]): void {
    if (utterances.length > 0) this.#waiting = this.#waiting.concat(utterances);
  }

  enter(): string {
    this.#stopListening = this.#narrator.join(this);
    return this.modes.enter;
  }

  leave(): string {
    this.#stopListening?.();
    const unfinishedLine = this.#printed;
    this.#printed = '';
    return this.#takeWaiting() + this.#transcript.finish() + this.modes.leave + unfinishedLine;
  }

  /** What an inline program prints goes between the lines that are said. */
  print(text: string): void {
    const lines = (this.#printed + text).split(/\r?\n/);
    this.#printed = lines.pop() ?? '';
    if (lines.length === 0) return;
    const { stripVTControlCharacters } = process.getBuiltinModule('node:util');
    this.hear(lines.map((printed) => line(stripVTControlCharacters(printed))));
    this.#host.sendNow(() => Buffer.from(this.#takeWaiting()));
  }

  forget(): void {
    this.#transcript.closeLine();
  }

  skip(): void {
    this.#narrator.update();
    this.#skipped += this.#waiting.splice(0, this.#waiting.length - MAX_WAITING).length;
  }

  encode(): Uint8Array {
    this.#narrator.update();
    return Buffer.from(this.#takeWaiting());
  }

  #takeWaiting(): string {
    const notice = this.#skipped > 0 ? [line(`${this.#skipped} lines were left out`)] : [];
    this.#skipped = 0;
    return [...notice, ...this.#waiting.splice(0)]
      .map((utterance) => this.#transcript.write(utterance))
      .join('');
  }
}
