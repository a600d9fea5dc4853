/** Where the parts of the home page go, on a screen of any size. */
import { clamp, rect } from '../../render/rect.js';
import { MASTHEAD_ROWS } from './masthead.js';

/** Below these, the cards share one place and are tabs. */
const MIN_GRID = { width: 72, height: 18 };
const MAX_WIDTH = 128;
/** The widths at which the bundled launchers, and the card of keys, show their whole text. */
const LAUNCHERS_WIDTH = 49;
const LEAST_KEYS_WIDTH = 29;
/** The heights of the cards in the lower and the upper row, with their borders. */
const LOWER_ROWS = { least: 6, most: 10 };
const UPPER_ROWS = { least: 10, roomy: 14 };

export interface HomeLayout {
  masthead: rect;
  /** The places of the launchers, the recent files, the running apps and the keys; or one place for all. */
  cards: rect[];
}

function asTabs(width: number, height: number): HomeLayout {
  const top = height > 4 ? 1 : 0;
  return {
    masthead: new rect(1, 0, Math.max(0, width - 2), top),
    cards: [new rect(0, top, width, height - top)],
  };
}

export function homeLayout(width: number, height: number, launchers: number): HomeLayout {
  if (width < MIN_GRID.width || height < MIN_GRID.height) return asTabs(width, height);
  const wanted = Math.max(UPPER_ROWS.least, launchers + 2);
  // The logo gets only the rows that the launchers do not need, less two margins and a gap below the masthead.
  const spare = height - wanted - LOWER_ROWS.least - 3;
  let headRows = spare >= MASTHEAD_ROWS.logo ? MASTHEAD_ROWS.logo : MASTHEAD_ROWS.title;
  if (spare >= 18 && width >= 110) headRows = MASTHEAD_ROWS.largeLogo;
  const gap = headRows === MASTHEAD_ROWS.largeLogo ? 2 : 1;
  const cardRows = height - headRows - gap - 2;
  const lower = clamp(cardRows - wanted, LOWER_ROWS.least, LOWER_ROWS.most);
  const upper = Math.min(cardRows - lower, Math.max(wanted, UPPER_ROWS.roomy));

  const all = Math.min(MAX_WIDTH, width - (width >= 100 ? 8 : 2));
  const x = (width - all) >> 1;
  const y = Math.max(1, Math.floor((height - headRows - gap - upper - lower) * 0.4));
  const left = Math.max(Math.min(LAUNCHERS_WIDTH, all - LEAST_KEYS_WIDTH), all >> 1);
  const top = y + headRows + gap;
  return {
    masthead: new rect(x + 2, y, all - 4, headRows),
    cards: [
      new rect(x, top, left, upper),
      new rect(x + left + 1, top, all - left - 1, upper),
      new rect(x, top + upper, left, lower),
      new rect(x + left + 1, top + upper, all - left - 1, lower),
    ],
  };
}
