import { detectCapabilities, type Capabilities } from './capabilities.js';
import { copySequence } from './clipboard.js';
import type { AccessibilityMode, Encoding, EncodingFactory, EncodingHost, Frame } from './encoding.js';
import type { InputEvent } from './events.js';
import { InputParser } from './parser.js';
import type { Terminal } from './terminal.js';
import { clearTimeout, setImmediate, setTimeout } from './timers.js';

export interface ViewerListener {
  events(viewer: Viewer, events: InputEvent[]): void;
  /** The viewer's size may have changed, and it needs a whole frame. */
  reset(viewer: Viewer): void;
  /** The viewer has something to send, and needs the current frame for that. */
  wantsFrame(viewer: Viewer): void;
  /** The process printed something that this viewer does not show. */
  printed(text: string): void;
}

/**
 * One place where the screen shows: a terminal, with its own capabilities, parser and encoding. While the
 * terminal is behind, it is sent nothing and nothing queues: it gets the latest frame when it has caught up.
 */
export class Viewer implements EncodingHost {
  readonly can: Capabilities;
  readonly #listener: ViewerListener;
  readonly #parser: InputParser;
  /** How the screen is drawn here. */
  #picture: Encoding;
  #accessibility: AccessibilityMode = 'off';
  /** In linear mode this takes the picture's place. */
  #speech: Encoding | undefined;
  /** Whichever of the two is in use. */
  #encoding: Encoding;
  /** Runs while the parser waits for the rest of a sequence. */
  #silence: NodeJS.Timeout | undefined;
  /** Whether the terminal has been taken over, and not given back or suspended. */
  #entered = false;
  #missedFrame = false;
  #unsentCopy: string | undefined;

  constructor(
    readonly terminal: Terminal,
    encoding: EncodingFactory,
    listener: ViewerListener,
  ) {
    this.can = detectCapabilities(terminal.env);
    this.#listener = listener;
    this.#parser = new InputParser({ linux: this.can.linux });
    this.#encoding = this.#picture = encoding(this);
  }

  get accessibility(): AccessibilityMode {
    return this.#accessibility;
  }

  open(): void {
    this.terminal.open({
      entering: () => {
        this.#entered = true;
        return this.#enter();
      },
      leaving: (why = 'end') => {
        this.#entered = false;
        return this.#encoding.leave(why);
      },
      input: this.#read.bind(this),
      reset: () => {
        this.forget();
        this.#listener.reset(this);
      },
      caughtUp: () => {
        this.#sendCopy();
        if (this.#missedFrame) this.flush();
      },
      printed: (text) => this.#print(text),
    });
  }

  /** Gives the sequences with which the present encoding takes the terminal over. */
  #enter(): string {
    this.terminal.noteModes?.(this.#encoding.modes?.leave ?? '');
    return this.#encoding.enter();
  }

  /** Changes how the screen is shown here. The next frame is sent whole. */
  setEncoding(encoding: EncodingFactory): void {
    this.#picture = encoding(this);
    this.#switchEncoding();
  }

  /** `speech` is the encoding of linear mode. The other modes show the picture. */
  setAccessibility(mode: AccessibilityMode, speech?: Encoding): void {
    this.#accessibility = mode;
    this.#speech = speech;
    this.#switchEncoding();
  }

  #switchEncoding(): void {
    const old = this.#encoding;
    this.#encoding = this.#speech ?? this.#picture;
    if (old === this.#encoding) return;
    this.#encoding.forget();
    if (this.#entered) this.terminal.write(Buffer.from(old.leave('pause') + this.#enter()));
  }

  /** Only an inline program's output is shown, also in linear mode. That of a full-screen one goes to the log. */
  #print(text: string): void {
    if (this.#picture.print) this.#encoding.print?.(text);
    else this.log(text);
  }

  log(text: string): void {
    this.#listener.printed(text);
  }

  sendNow(encode: () => Uint8Array): void {
    if (!this.#entered) return;
    this.terminal.write(encode());
    this.terminal.drain?.();
  }

  #read(text: string): void {
    if (this.#silence) clearTimeout(this.#silence);
    this.#silence = undefined;
    const events = this.#parser.feed(text);
    const { patience } = this.#parser;
    if (patience !== undefined) {
      // Timers run before input is polled. After a busy spell, let input that is waiting have its turn.
      const giveUp = (): void => {
        const late = this.#silence === timer ? this.#parser.giveUp() : [];
        if (late.length > 0) this.#listener.events(this, late);
      };
      const timer = (this.#silence = setTimeout(() => setImmediate(giveUp), patience));
    }
    if (events.length > 0) this.#listener.events(this, events);
  }

  #canSend(): boolean {
    return this.#entered && !this.terminal.isBehind;
  }

  /** Forgets what the terminal shows, so that the next frame is sent whole. */
  forget(): void {
    this.#encoding.forget();
  }

  flush(): void {
    this.#listener.wantsFrame(this);
  }

  present(frame: Frame): void {
    if (this.#accessibility === 'cursor') frame = { ...frame, cursor: { ...frame.cursor, visible: true } };
    if (this.#speech) this.#picture.skip(frame);
    this.#missedFrame = !this.#canSend();
    if (this.#missedFrame) return this.#encoding.skip(frame);
    const bytes = this.#encoding.encode(frame);
    if (bytes.length > 0) this.terminal.write(bytes);
  }

  /** Puts text on the clipboard of the terminal's machine, if the terminal allows that. */
  copy(text: string): void {
    if (this.#encoding.copy) return this.#encoding.copy(text);
    this.#unsentCopy = copySequence(this.can, text);
    this.#sendCopy();
  }

  #sendCopy(evenIfBehind = false): void {
    if (!this.#unsentCopy || !(evenIfBehind || this.#canSend())) return;
    this.terminal.write(Buffer.from(this.#unsentCopy));
    this.#unsentCopy = undefined;
  }

  close(): void {
    clearTimeout(this.#silence);
    this.#silence = undefined;
    this.#sendCopy(true);
    this.terminal.close();
  }
}
