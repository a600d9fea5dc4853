// The floor for paint: every frame is encoded beforehand, so a key costs only the write.
import { COLS, ROWS, colour, glyph, range } from '../content.mjs';

const row = (y, frame) =>
  `\x1b[${y + 1}H` + range(COLS, (x) => `\x1b[38;5;${colour(x, y, frame)}m${glyph(x, y, frame)}`).join('');
const frames = range(31, (frame) => Buffer.from(range(ROWS, (y) => row(y, frame)).join('')));
const next = () => process.stdout.write(frames.shift());
process.stdin.setRawMode(true).on('data', next);
next();
