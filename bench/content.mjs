// What every contender must draw. Shared by the apps and by the screen checks.
export const COLS = 200;
export const ROWS = 60;

const WORDS = (
  'alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike ' +
  'november oscar papa quebec romeo sierra tango uniform victor whiskey xray yankee zulu'
).split(' ');

/** Exactly `length` characters of repeatable prose, different for each seed. */
export function prose(seed, length) {
  const words = [];
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  for (let size = 0; size <= length; size += words.at(-1).length + 1) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    words.push(WORDS[(state >>> 16) % WORDS.length]);
  }
  return words.join(' ').slice(0, length - 1) + '.';
}

export const range = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const pad = (i) => String(i).padStart(6, '0');

// start, key: an 80x5 titled box at the top left, with a label and a focused input on one row.
export const FORM = { title: 'Bench', label: 'Name:', width: 80, height: 5 };

// list: one item a row; the selected one has another background or is inverse.
const TAILS = [];
export const item = (i) => `item ${pad(i)} ${(TAILS[i % 101] ??= prose(i % 101, 48))}`;

// paint: each cell differs from its neighbours and from the last frame, in glyph and foreground.
const GLYPHS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
export const glyph = (x, y, frame) => GLYPHS[(x + 3 * y + 7 * frame) % GLYPHS.length];
export const colour = (x, y, frame) => 16 + ((7 * x + 13 * y + 31 * frame) % 216);

// drag: an opaque bordered window (0-based position) that moves one cell right for each Right key.
export const WINDOW = { left: 10, top: 10, width: 60, height: 20, text: 'WINDOW' };
export const backdrop = (y) => prose(y, COLS);

// edit-*: a line of the test files.
export const fileLine = (i, length) => `line ${pad(i)} ${prose(i, length - 12)}`;
