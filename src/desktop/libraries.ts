/** Lua's `fs` and `string` libraries, as WIN extends them. */
import { describeError } from '../system/errors.js';
import { cp, is_sub_of, rm, tmpfile } from '../system/files.js';
import { loadIni, type Ini } from '../system/ini-file.js';
import { write_file, write_file_in_steps } from '../system/safe-write.js';
import { Decoder, decodeText, type DecoderOptions, type PieceDecoder } from '../text/encodings/decoder.js';
import {
  ENCODING_NAMES,
  encodingNamed,
  findEncoding,
  type TextEncoding,
} from '../text/encodings/encoding.js';
import { trim, trim_left, trim_right } from '../text/trim.js';
import { ellipsize, textWidth } from '../text/width.js';
import { splice, wrap, wrap_size } from '../text/wrap.js';
import { legacyEncoding, resolve } from './globals.js';

function decoderOptions(name: string | null | undefined, legacy?: string | null): DecoderOptions {
  return {
    encoding: name == null ? undefined : encodingNamed(name),
    legacy: legacy == null ? legacyEncoding : () => encodingNamed(legacy),
  };
}

/** Files and folders. */
export const fs = Object.freeze({
  cp,
  describe_error: describeError,
  is_sub_of,
  /** Reads every `name = value` line of a file, whatever its section. Undefined if it cannot be read. */
  load_ini: (path: string): Ini | undefined => loadIni(path, legacyEncoding),
  resolve,
  rm,
  tmpfile,
  write_file,
  write_file_in_steps,
});

/** Text for the screen. Lengths are terminal cells, and no function splits a grapheme cluster. */
export const string = Object.freeze({
  /**
   * The text in the bytes of a file. Unless `encoding` names one, it is UTF-8, UTF-16 or UTF-32 with or without
   * a mark, else what the file declares, else the user's `legacy_encoding`, else a guess.
   */
  decode: (bytes: Uint8Array, encoding?: string | number | null): string =>
    // A number is the index that `files.map(string.decode)` passes, and is ignored.
    decodeText(bytes, decoderOptions(typeof encoding === 'number' ? undefined : encoding)),
  /** As `decode`, for a file that comes in pieces or is to be written back. It also tells the encoding. `legacy` stands in for the user's `legacy_encoding`. */
  decoder: (encoding?: string | null, legacy?: string | null): PieceDecoder =>
    new Decoder(decoderOptions(encoding, legacy)),
  /** The encoding of a name, in any case and punctuation. Undefined if there is none. */
  encoding: (name: string): TextEncoding | undefined => findEncoding(name),
  /** The usual encodings, for a menu. Any other name that iconv-lite knows works too. */
  encoding_names: ENCODING_NAMES,
  ellipsize,
  splice,
  trim,
  trim_left,
  trim_right,
  width: textWidth,
  wrap,
  wrap_size,
});
