import { buffers } from '../files/builtins.js';
import { declaredEncoding, encodingOfStart, encodingOfText } from './detect.js';
import { encodingNamed, type Encoding } from './encoding.js';
import { utf8 } from './unicode.js';

const NOTHING = Buffer.alloc(0);
const LONGEST_MARK = 4;

export interface DecoderOptions {
  /** What the user chose; otherwise it is detected. */
  encoding?: Encoding | undefined;
  /** The name of the encoding for files that are not Unicode. */
  legacy: string;
}

/** Turns a file into text a piece at a time. While all is ASCII, the encoding is left open. */
export class Decoder {
  #encoding: Encoding | undefined;
  #declared: string | undefined;
  #started = false;
  #held = NOTHING;

  constructor(private readonly options: DecoderOptions) {}

  /** Undefined while any encoding that extends ASCII would do. */
  get encoding(): Encoding | undefined {
    return this.#encoding;
  }

  /** The bytes that make no character yet. After the last piece, that is the odd byte of UTF-16. */
  get held(): Buffer {
    return this.#held;
  }

  /** The text of the next piece. It keeps no reference to `piece`. */
  write(piece: Buffer, isLast: boolean): string {
    let bytes = this.#held.length > 0 ? Buffer.concat([this.#held, piece]) : piece;
    if (!this.#started) {
      if (!isLast && bytes.length < LONGEST_MARK && !/^[\t-~]+$/.test(bytes.toString()))
        return this.#hold(bytes, 0);
      bytes = this.#start(bytes);
    }
    if (!this.#encoding) {
      const settled = isLast ? bytes : bytes.subarray(0, utf8.whole(bytes));
      if (buffers.isAscii(settled)) return this.#hold(bytes, settled.length);
      this.#encoding = encodingOfText(settled, this.#declared, this.options.legacy);
    }
    const { codec, name } = this.#encoding;
    return this.#hold(bytes, isLast && !name.startsWith('UTF-16') ? bytes.length : codec.whole(bytes));
  }

  /** Decodes the bytes before `end`, and keeps the rest for later. */
  #hold(bytes: Buffer, end: number): string {
    this.#held = Buffer.from(bytes.subarray(end));
    const ready = bytes.subarray(0, end);
    return this.#encoding ? this.#encoding.codec.decode(ready) : ready.toString('latin1');
  }

  /** Gives the bytes without their mark. */
  #start(bytes: Buffer): Buffer {
    const [chosen, found] = [this.options.encoding, encodingOfStart(bytes)];
    this.#started = true;
    this.#declared = declaredEncoding(bytes);
    // Whether there is a mark is a fact about the file, and not the user's choice.
    const isMarked = found !== undefined && found.mark.length > 0 && found.codec === chosen?.codec;
    this.#encoding = chosen && !isMarked ? encodingNamed(chosen.name.replace(/ BOM$/, '')) : found;
    return bytes.subarray(this.#encoding?.mark.length);
  }
}
