/** Lua's `fs` and `string` libraries, as WIN extends them. */
import { describeError } from '../system/errors.js';
import { cp, is_sub_of, rm, tmpfile } from '../system/files.js';
import { load_ini } from '../system/ini-file.js';
import { write_file } from '../system/safe-write.js';
import { decodeText } from '../text/encoding.js';
import { trim, trim_left, trim_right } from '../text/trim.js';
import { ellipsize, textWidth } from '../text/width.js';
import { splice, wrap, wrap_size } from '../text/wrap.js';
import { resolve } from './globals.js';

/** Files and folders. */
export const fs = Object.freeze({
  cp,
  describe_error: describeError,
  is_sub_of,
  load_ini,
  resolve,
  rm,
  tmpfile,
  write_file,
});

/** Text for the screen. Lengths are terminal cells, and no function splits a grapheme cluster. */
export const string = Object.freeze({
  /** The text in some bytes: UTF-8, UTF-16 or UTF-32 with or without a mark, or else Windows-1252. */
  decode: (bytes: Uint8Array): string => decodeText(Buffer.from(bytes)).text,
  ellipsize,
  splice,
  trim,
  trim_left,
  trim_right,
  width: textWidth,
  wrap,
  wrap_size,
});
