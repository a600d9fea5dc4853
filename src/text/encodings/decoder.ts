/** The one way from a file's bytes to its text. */
import { LONE_SURROGATE, replaceRaw } from './codec.js';
import { declaredName, encodingOfStart, isMeantAsUtf8, legacyEncodingNamed } from './detect.js';
import { encodingNamed, type Encoding, type TextEncoding } from './encoding.js';
import { guessEncoding, Sample, WESTERN } from './guess.js';
import { decodeAs } from './legacy.js';
import { isAscii, isUtf8, utf8 } from './unicode.js';

const NOTHING = Buffer.alloc(0);
const LONGEST_MARK = 4;

/**
 * Turns a file into text, a piece at a time, and loses nothing: the encoding's mark, the encoded text and
 * `held` are the file again. A byte that means nothing becomes the lone surrogate U+DC00 plus the byte.
 */
export interface PieceDecoder {
  /** Undefined while all has been ASCII. */
  readonly encoding: TextEncoding | undefined;
  /** If the encoding is an unsure guess, the names of others that the text may be in, the likeliest first. */
  readonly alternatives: readonly string[];
  /** The bytes that make no character yet. After the last piece, that is the odd byte of UTF-16. */
  readonly held: Uint8Array;
  /** The text of the next piece. It keeps no reference to `piece`. */
  write(piece: Uint8Array, is_last: boolean): string;
  /**
   * As `write`, but where the file is valid UTF-8 it gives the bytes of the whole characters, undecoded, for an editor's
   * `AddData`. They may be a view of `piece`.
   */
  write_undecoded(piece: Uint8Array, is_last: boolean): string | Uint8Array;
}

export interface DecoderOptions {
  /** What the user chose; otherwise it is detected. */
  encoding?: Encoding | undefined;
  /** Gives the encoding that the user has set for files that are not Unicode. It is only called for those. */
  legacy?: (() => Encoding | undefined) | undefined;
}

export class Decoder implements PieceDecoder {
  encoding: Encoding | undefined;
  alternatives: readonly string[] = [];
  held = NOTHING;
  #declared: string | undefined;
  #started = false;
  /** What the encoding was guessed from, if it was guessed. */
  #sample: Sample | undefined;

  constructor(private readonly options: DecoderOptions = {}) {}

  write(piece: Uint8Array, isLast: boolean): string {
    return this.#decode(this.#take(piece, isLast));
  }

  write_undecoded(piece: Uint8Array, isLast: boolean): string | Uint8Array {
    const bytes = this.#take(piece, isLast);
    return !this.encoding || (this.encoding.codec === utf8 && isUtf8(bytes)) ? bytes : this.#decode(bytes);
  }

  #decode(bytes: Buffer): string {
    return this.encoding ? this.encoding.codec.decode(bytes) : bytes.toString('latin1');
  }

  /** Learns what a piece says of the encoding. Gives the bytes that can be decoded now. */
  #take(piece: Uint8Array, isLast: boolean): Buffer {
    let bytes =
      this.held.length > 0
        ? Buffer.concat([this.held, piece])
        : Buffer.from(piece.buffer, piece.byteOffset, piece.length);
    if (!this.#started) {
      if (!isLast && bytes.length < LONGEST_MARK && !/^[\t-~]+$/.test(bytes.toString()))
        return this.#hold(bytes, 0);
      bytes = this.#start(bytes);
    }
    if (!this.encoding) {
      const settled = isLast ? bytes : bytes.subarray(0, utf8.whole(bytes));
      if (isAscii(settled)) return this.#hold(bytes, settled.length);
      this.encoding = this.#detect(settled);
    } else if (this.#sample && !isAscii(bytes) && this.#sample.add(bytes)) {
      // The text that has been handed out cannot change, but what follows may show that the guess was wrong.
      this.alternatives = guessEncoding(this.#sample, this.encoding.name).alternatives;
    }
    const { codec, name } = this.encoding;
    return this.#hold(bytes, isLast && !name.startsWith('UTF-16') ? bytes.length : codec.whole(bytes));
  }

  /** For the first bytes beyond ASCII: UTF-8, else what the file declares, else what the user has set, else a guess. */
  #detect(bytes: Buffer): Encoding {
    if (isMeantAsUtf8(bytes)) return encodingNamed('UTF-8');
    const declared = legacyEncodingNamed(this.#declared);
    const known = declared && declared.codec !== utf8 ? declared : this.options.legacy?.();
    if (known) return known;
    // Binary data is in no language.
    if (bytes.includes(0)) return encodingNamed(WESTERN);
    this.#sample = new Sample(bytes);
    const { name, alternatives } = guessEncoding(this.#sample);
    this.alternatives = alternatives;
    return encodingNamed(name);
  }

  /** Gives the bytes before `end`, and keeps the rest for later. */
  #hold(bytes: Buffer, end: number): Buffer {
    this.held = Buffer.from(bytes.subarray(end));
    return bytes.subarray(0, end);
  }

  /** Gives the bytes without their mark. */
  #start(bytes: Buffer): Buffer {
    const chosen = this.options.encoding?.unmarked;
    const found = encodingOfStart(bytes);
    this.#started = true;
    this.#declared = declaredName(bytes);
    // Whether there is a mark is a fact about the file, and not the user's choice.
    this.encoding = chosen && chosen !== found?.unmarked ? chosen : found;
    return bytes.subarray(this.encoding?.mark.length);
  }
}

/** Decoded text for a reader who will not write it back, and so wants a character for each raw byte. */
export function readable(text: string, encoding: Encoding | undefined): string {
  if (!encoding || encoding.name.startsWith('UTF-16') || !LONE_SURROGATE.test(text)) return text;
  // A stray byte in UTF-8 is what an editor for Windows-1252 has typed into the file.
  const name = encoding.codec === utf8 ? WESTERN : encoding.unmarked.name;
  return replaceRaw(text, (bytes) => decodeAs(name, bytes));
}

/** The text of a whole file, to be read. */
export function decodeText(bytes: Uint8Array, options?: DecoderOptions): string {
  const decoder = new Decoder(options);
  return readable(decoder.write(bytes, true), decoder.encoding);
}
