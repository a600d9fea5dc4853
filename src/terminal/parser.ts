import type { InputEvent } from './events.js';
import {
  ALT,
  decodeCharacter,
  decodeCsi,
  decodeMouse,
  decodeSs3,
  keyEvent,
  SHIFT,
  typedKey,
} from './key-sequences.js';
import { keys } from './keys.js';

const ESC = '\x1b';
const PASTE_END = '\x1b[201~';

/** In UTF-16 code units. A longer paste is refused whole. */
export const MAX_PASTE = 64 * 1024 * 1024;
/** A longer control sequence is read to its end and dropped. */
export const MAX_SEQUENCE = 4096;

type State = 'ground' | 'escape' | 'csi' | 'ss3' | 'linux-key' | 'old-mouse' | 'opener' | 'string' | 'paste';

/** What may follow the byte that opens an OSC, DCS or APC reply. Anything else makes that byte a key with Alt. */
const STRING_STARTS: Record<string, RegExp> = { ']': /[\dlL]/, P: /[\d>!$+=]/, _: /G/ };

/** The rest of a report whose Escape was held up for so long that it was taken for the key. */
const LATE_REPORT = /^(\[<\d+;\d+;\d+[Mm]|\[[?>][\d;]+(\$y|[cu])|\[200~|\]\d+;rgb:)/;

/** Turns terminal input into events. The events do not depend on how the input is cut into chunks. */
export class InputParser {
  readonly #linux: boolean;
  #state: State = 'ground';
  /** The sequence so far, after its introducer. In a paste: a tail that may be part of its end. */
  #body = '';
  #pasted: string[] = [];
  #pastedLength = 0;
  #previous = '';
  #escapeTimedOut = false;
  /** Another Escape came before the sequence that is being read. It is either Alt or the Escape key. */
  #afterEscape = false;
  #events: InputEvent[] = [];

  /** `linux` reads the keys that the Linux console sends differently. */
  constructor(options: { linux?: boolean } = {}) {
    this.#linux = options.linux ?? false;
  }

  /** How many milliseconds of silence should lead to `giveUp()`; undefined while nothing is half read. */
  get patience(): number | undefined {
    if (this.#state === 'ground') return undefined;
    if (this.#state === 'escape') return 25;
    if (this.#state === 'paste') return 5000;
    return this.#altKey() ? 300 : 2000;
  }

  feed(chunk: string): InputEvent[] {
    const code = chunk.charCodeAt(0);
    // Nearly all input is one typed letter, which needs none of the states.
    if (chunk.length === 1 && code >= 0x20 && code < 0x7f && this.#state === 'ground') {
      this.#escapeTimedOut = false;
      this.#previous = chunk;
      return [typedKey(code)];
    }
    if (this.#escapeTimedOut && LATE_REPORT.test(chunk)) this.#state = 'escape';
    this.#escapeTimedOut = false;
    for (let index = 0; index < chunk.length;) {
      if (this.#state === 'paste') {
        chunk = this.#readPaste(chunk.slice(index));
        index = 0;
        continue;
      }
      const char = String.fromCodePoint(chunk.codePointAt(index) ?? 0);
      this.#read(char);
      this.#previous = char;
      index += char.length;
    }
    return this.#takeEvents();
  }

  /** Settles what is half read: a lone Escape is the key, a paste is delivered, the rest is dropped. */
  giveUp(): InputEvent[] {
    this.#escapeTimedOut = this.#state === 'escape';
    if (this.#state === 'escape') this.#finish(keyEvent(keys.KEY_ESCAPE));
    else if (this.#state === 'paste') this.#endPaste(this.#body);
    else this.#finish(this.#altKey());
    return this.#takeEvents();
  }

  #takeEvents(): InputEvent[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }

  #enter(state: State, body = ''): void {
    this.#state = state;
    this.#body = body;
  }

  #finish(event?: InputEvent): void {
    if (this.#afterEscape) this.#events.push(keyEvent(keys.KEY_ESCAPE));
    this.#afterEscape = false;
    if (event) this.#events.push(event);
    this.#enter('ground');
  }

  /** rxvt, PuTTY and macOS's Terminal send Alt with a cursor or function key as an Escape before its sequence. */
  #finishSequence(event: InputEvent | undefined, final: string): void {
    // A terminal that puts modifiers inside a sequence would have put Alt there too.
    const hasOwnModifiers = this.#body.includes(';') || final === 'u';
    if (!this.#afterEscape || event?.type !== 'key' || hasOwnModifiers) return this.#finish(event);
    this.#afterEscape = false;
    this.#finish({ ...event, alt: true, text: '' });
  }

  /** The key that the input so far would be, if it is only an Escape and one character. */
  #altKey(): InputEvent | undefined {
    if (this.#state === 'opener') return decodeCharacter(this.#body.charCodeAt(0), ALT);
    if (this.#body !== '' || (this.#state !== 'csi' && this.#state !== 'ss3')) return undefined;
    return decodeCharacter((this.#state === 'csi' ? '[' : 'O').charCodeAt(0), ALT);
  }

  /** Ends a sequence that `char` cannot be part of, and reads `char` afresh. */
  #abandon(char: string): void {
    this.#finish(this.#altKey());
    this.#read(char);
  }

  #read(char: string): void {
    const code = char.codePointAt(0) ?? 0;
    switch (this.#state) {
      case 'ground':
        if (char === ESC) this.#enter('escape');
        else if (char !== '\n' || this.#previous !== '\r') this.#finish(decodeCharacter(code, 0));
        return;
      case 'escape':
        if (char === ESC) {
          if (this.#afterEscape) this.#events.push(keyEvent(keys.KEY_ESCAPE));
          this.#afterEscape = true;
        } else if (char === '[') this.#enter('csi');
        else if (char === 'O') this.#enter('ss3');
        else if (char in STRING_STARTS) this.#enter('opener', char);
        else if (char === '\t' && this.#linux) this.#finish(keyEvent(keys.KEY_TAB, SHIFT));
        else this.#finish(decodeCharacter(code, ALT));
        return;
      case 'csi':
      case 'ss3':
        return this.#readSequence(char, code);
      case 'linux-key':
        return char >= 'A' && char <= 'E'
          ? this.#finishSequence(keyEvent(keys.KEY_F1 + code - 0x41), char)
          : this.#abandon(char);
      case 'old-mouse': {
        const [button, x, y] = Array.from((this.#body += char), (byte) => byte.charCodeAt(0) - 32);
        if (y !== undefined) this.#finish(decodeMouse(button ?? 0, x ?? 0, y, false));
        return;
      }
      case 'opener':
        return STRING_STARTS[this.#body]?.test(char) ? this.#enter('string') : this.#abandon(char);
      case 'string':
        if (this.#previous !== ESC) return char === '\x07' || char === '\x9c' ? this.#finish() : undefined;
        if (char === '\\') return this.#finish();
        this.#enter('escape');
        return this.#read(char);
    }
  }

  #readSequence(char: string, code: number): void {
    const body = this.#body;
    if (code < 0x20 || code > 0x7e) return this.#abandon(char);
    // rxvt ends a shifted key with `$`, which anywhere else is an intermediate byte.
    if (code < 0x40 && !(char === '$' && /^\d+$/.test(body))) {
      if (body.length <= MAX_SEQUENCE) this.#body += char;
    } else if (body.length > MAX_SEQUENCE) this.#finish();
    else if (this.#state === 'ss3') this.#finishSequence(decodeSs3(body, char), char);
    else if (body === '' && char === '[') this.#enter('linux-key');
    else if (body === '' && char === 'M') this.#enter('old-mouse');
    else if (body === '200' && char === '~') this.#enter('paste');
    else this.#finishSequence(decodeCsi(body, char, this.#linux), char);
  }

  /** Gives what follows the end of the paste. */
  #readPaste(chunk: string): string {
    const text = this.#body + chunk;
    const end = text.indexOf(PASTE_END);
    if (end >= 0) {
      this.#endPaste(text.slice(0, end));
      return text.slice(end + PASTE_END.length);
    }
    const certain = Math.max(0, text.length - PASTE_END.length);
    this.#addToPaste(text.slice(0, certain));
    this.#body = text.slice(certain);
    return '';
  }

  #addToPaste(text: string): void {
    this.#pastedLength += text.length;
    if (this.#pastedLength <= MAX_PASTE) this.#pasted.push(text);
  }

  #endPaste(tail: string): void {
    this.#addToPaste(tail);
    // Terminals send a pasted line break as CR, like the Enter key.
    this.#finish(
      this.#pastedLength > MAX_PASTE
        ? { type: 'refused', reason: 'Nothing was pasted: the limit is 64 million characters' }
        : { type: 'paste', text: this.#pasted.join('').replace(/\r\n?/g, '\n') },
    );
    this.#pasted = [];
    this.#pastedLength = 0;
  }
}
