import { textWidth } from '../../text/width.js';
import * as sci from '../constants/all.js';

/** One for each `SC_MARK_` value, in order. */
const SYMBOLS = '●▬▸▪→ ▾-+│└├⊞⊞⊟⊟╰├⊕⊕⊖⊖ …»●█▌  ●◆◆┃';
const FOLD_DEFAULTS: Record<number, string> = {
  [sci.SC_MARKNUM_FOLDER]: '▸',
  [sci.SC_MARKNUM_FOLDEROPEN]: '▾',
};

/** What stands for a marker in a margin. A space if nothing does. */
export function markerGlyph(number: number, symbol: number | undefined): string {
  if (symbol === undefined) return number < sci.SC_MARKNUM_FOLDEREND ? '●' : (FOLD_DEFAULTS[number] ?? ' ');
  if (symbol < sci.SC_MARK_CHARACTER) return SYMBOLS[symbol] ?? '●';
  const glyph = String.fromCodePoint(Math.min(0x10ffff, symbol - sci.SC_MARK_CHARACTER));
  return textWidth(glyph) > 0 ? glyph : ' ';
}
