import type { Encoding } from '../../text/encodings/encoding.js';
import { legacyEncodingNamed } from '../../text/encodings/detect.js';
import { parseIni, type IniLine } from '../../text/ini.js';
import { configSection, keyword } from './section.js';

/** The encoding that win.ini sets for files that are not Unicode. Notepad reports a value that is wrong. */
export function legacyEncodingIn(lines: readonly IniLine[]): Encoding | undefined {
  const setting = new configSection(lines, 'notepad', () => {}).all('legacy_encoding').at(-1);
  return legacyEncodingNamed(setting && keyword(setting));
}

/** The setting holds for win.ini too. It is in ASCII, and so can be read before the rest. */
export function ownLegacyEncoding(latin1: string): Encoding | undefined {
  return legacyEncodingIn(parseIni(latin1));
}
