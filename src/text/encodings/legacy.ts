/** The encodings of iconv-lite, which by itself puts `?` and U+FFFD for what it cannot convert. */
import { onDemand } from '../on-demand.js';
import { encodeAroundRaw, LONE_SURROGATE, rawText, rawUnit, textOfUnits, type Codec } from './codec.js';

const REPLACEMENT = '\ufffd';
const LONGEST_CHARACTER = 6;
const SPACE = 0x20;
const LF = 0x0a;

const iconv = onDemand<typeof import('iconv-lite')>('iconv-lite');

/** Gives U+FFFD for bytes that mean nothing, so the text cannot be written back. */
export const decodeAs = (name: string, bytes: Buffer): string =>
  iconv().decode(bytes, name, { stripBOM: false });
const encodeAs = (name: string, text: string): Buffer => iconv().encode(text, name, { addBOM: false });
const EVERY_BYTE = Array.from({ length: 256 }, (_, byte) => byte);

function singleByte(name: string): Codec {
  const byteOf = new Int16Array(0x10000).fill(-1);
  const unitOf = Uint16Array.from(EVERY_BYTE, (byte) => {
    const char = decodeAs(name, Buffer.of(byte));
    const unit =
      char !== REPLACEMENT && encodeAs(name, char)[0] === byte ? char.charCodeAt(0) : rawUnit(byte);
    byteOf[unit] = byte;
    return unit;
  });
  return {
    whole: (bytes) => bytes.length,
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      for (let at = 0; at < bytes.length; at++) units[at] = unitOf[bytes[at] ?? 0] ?? 0;
      return textOfUnits(units);
    },
    encode(text) {
      const bytes = Buffer.allocUnsafe(text.length);
      for (let at = 0; at < text.length; at++) {
        const byte = byteOf[text.charCodeAt(at)] ?? -1;
        if (byte < 0) return undefined;
        bytes[at] = byte;
      }
      return bytes;
    },
  };
}

/**
 * Some of these spell one character in two ways. Only the spelling that would be written back is
 * decoded, and the other stays as raw bytes.
 */
class MultiByte implements Codec {
  /** The bytes of an ASCII character. */
  readonly #unit: number;
  readonly #known = new Map<string, [text: string, length: number]>();

  constructor(private readonly name: string) {
    this.#unit = encodeAs(name, 'a').length;
  }

  whole(bytes: Buffer): number {
    if (this.#unit > 1) return bytes.length - (bytes.length % this.#unit);
    // No longer character has a space or a control character as a part.
    return bytes.findLastIndex((byte) => byte <= SPACE) + 1;
  }

  decode(bytes: Buffer): string {
    const all = this.#exactly(bytes);
    if (all !== undefined) return all;
    if (this.#unit > 1) return this.#byCharacter(bytes);
    let text = '';
    for (let start = 0, end: number; start < bytes.length; start = end) {
      end = bytes.indexOf(LF, start) + 1 || bytes.length;
      const line = bytes.subarray(start, end);
      text += this.#exactly(line) ?? this.#byCharacter(line);
    }
    return text;
  }

  encode(text: string): Buffer | undefined {
    return encodeAroundRaw(text, (run) => {
      const bytes = encodeAs(this.name, run);
      return decodeAs(this.name, bytes) === run && !LONE_SURROGATE.test(run) ? bytes : undefined;
    });
  }

  #exactly(bytes: Buffer): string | undefined {
    const text = decodeAs(this.name, bytes);
    return !LONE_SURROGATE.test(text) && encodeAs(this.name, text).equals(bytes) ? text : undefined;
  }

  #byCharacter(bytes: Buffer): string {
    const parts: string[] = [];
    for (let at = 0; at < bytes.length;) {
      const [text, length] = this.#characterAt(bytes, at);
      parts.push(text);
      at += length;
    }
    const text = parts.join('');
    // In UTF-7 a character's bytes depend on its neighbours.
    return this.encode(text)?.equals(bytes) ? text : rawText(bytes);
  }

  #characterAt(bytes: Buffer, at: number): [text: string, length: number] {
    const step = this.#unit;
    for (let end = at + step; end <= Math.min(bytes.length, at + LONGEST_CHARACTER); end += step) {
      const key = bytes.toString('latin1', at, end);
      const found = this.#known.get(key) ?? this.#character(bytes.subarray(at, end));
      if (found && key.length <= 2) this.#known.set(key, found);
      if (found) return found;
    }
    const rest = bytes.subarray(at, at + step);
    return [rawText(rest), rest.length];
  }

  #character(bytes: Buffer): [text: string, length: number] | undefined {
    const exact = this.#exactly(bytes);
    if (exact !== undefined) return [exact, bytes.length];
    const text = decodeAs(this.name, bytes);
    return text === '' || text.includes(REPLACEMENT) ? undefined : [rawText(bytes), bytes.length];
  }
}

/** Undefined if iconv-lite has no encoding of text by this name. */
export function legacyCodec(name: string): Codec | undefined {
  if (/^(base64|hex)$/i.test(name) || !iconv().encodingExists(name)) return undefined;
  const takesOneByte = (byte: number): boolean =>
    decodeAs(name, Buffer.of(byte, 0xa4, byte, 0x41)).length === 4;
  return EVERY_BYTE.every(takesOneByte) ? singleByte(name) : new MultiByte(name);
}
