import { Output } from '../../src/terminal/output.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas } from '../../src/render/canvas.js';
import { Cells } from '../../src/render/cells.js';
import { ansi, colors, DEFAULT_COLOR, rgb } from '../../src/render/color.js';
import { rect } from '../../src/render/rect.js';
import { packStyle } from '../../src/render/style.js';
import { detectCapabilities } from '../../src/terminal/capabilities.js';
import { FrameEncoder } from '../../src/terminal/encoder.js';
import { Screen } from '../../src/testing/screen.js';

const [COLS, ROWS] = [24, 8];
const ALL = new rect(0, 0, COLS, ROWS);
const TRUE_COLOR = { TERM: 'xterm-256color', COLORTERM: 'truecolor' };
const CURSOR = { x: 0, y: 0, visible: false };

/** A canvas, and an emulated terminal that is sent its frames. */
function wire(env, cells = new Cells(COLS, ROWS)) {
  const encoder = new FrameEncoder(detectCapabilities(env));
  const screen = new Screen(COLS, ROWS);
  screen.xterm._core.writeSync('\x1b[?7l');
  const send = () => {
    const text = Buffer.from(encoder.encode(cells, CURSOR)).toString();
    cells.forgetChanges();
    screen.xterm._core.writeSync(text);
    return text;
  };
  return { canvas: new Canvas(cells), cells, screen, send };
}

/** All that can be seen: a plain space has no text colour. */
const look = (screen) =>
  Array.from({ length: COLS * ROWS }, (_, at) => {
    const cell = screen.cell(at % COLS, Math.floor(at / COLS));
    return JSON.stringify(cell.char === ' ' && !cell.inverse && !cell.underline ? { ...cell, fg: 0 } : cell);
  });

test('sends only what changed, inside synchronized output', () => {
  const { canvas, send } = wire(TRUE_COLOR);
  Object.assign(canvas, { fore: ansi(1), back: DEFAULT_COLOR });
  canvas.text('hello', 0, 0, ALL);
  send();
  canvas.text('hello', 0, 0, ALL);
  expect(send()).toBe('');
  canvas.text('hallo', 0, 0, ALL);
  expect(send()).toBe('\x1b[?2026h\x1b[1Ca\x1b[1;1H\x1b[?2026l');
});

test.each([
  [TRUE_COLOR, '38;2;255;0;0'],
  [{ TERM: 'xterm-256color' }, '38;5;196'],
  [{ TERM: 'tmux-256color' }, '38;5;196'],
  [{ TERM: 'xterm' }, '91'],
  [{ TERM: 'linux' }, '31'],
  [{ TERM: 'no-such-terminal' }, '31'],
])('red on %j is %s', (env, sgr) => {
  const { canvas, send } = wire(env);
  Object.assign(canvas, { fore: rgb(255, 0, 0), back: DEFAULT_COLOR });
  canvas.text('x', 0, 0, ALL);
  expect(send()).toContain(`\x1b[${sgr}mx`);
});

test.each([
  ['xterm-kitty', '4:3'],
  ['xterm-256color', '4'],
])('a curly underline on %s is %s', (TERM, sgr) => {
  const { canvas, send } = wire({ TERM });
  Object.assign(canvas, {
    fore: DEFAULT_COLOR,
    back: DEFAULT_COLOR,
    style: packStyle({ underline: 'curly' }),
  });
  canvas.text('x', 0, 0, ALL);
  expect(send()).toContain(`\x1b[${sgr}mx`);
});

test('half of a wide glyph shows as a space, and comes back whole', () => {
  const { canvas, screen, send } = wire(TRUE_COLOR);
  canvas.text('漢字漢|', 0, 0, ALL);
  canvas.text('ab', 1, 0, ALL);
  send();
  expect(screen.text.trim()).toBe('ab 漢|');
  canvas.text('漢字漢|', 0, 0, new rect(1, 0, 2, 1));
  send();
  expect(screen.text.trim()).toBe('漢字漢|');
});

test('control characters are drawn as symbols', () => {
  const { canvas, screen, send } = wire(TRUE_COLOR);
  canvas.text('\x1b]0;x\x07\x9b\n\x7f\u202e', 0, 0, ALL);
  send();
  expect(screen.text.trim()).toBe('␛]0;x␇�␊␡�');
});

test('a terminal without UTF-8 gets ASCII', () => {
  const { canvas, screen, send } = wire({ TERM: 'vt100' });
  canvas.text('┌─é│', 0, 0, ALL);
  send();
  expect(screen.text.trim()).toBe('+-?|');
});

const color = fc.constantFrom(colors.black, colors.white, ansi(1), ansi(200), rgb(1, 2, 3), DEFAULT_COLOR);
const style = fc.constantFrom(
  {},
  {},
  { bold: true },
  { italic: true, dim: true },
  { underline: 'curly' },
  { inverse: true },
  { highlight: 'focused-selection' },
);
const [x, y] = [fc.integer({ min: -2, max: COLS }), fc.nat(ROWS - 1)];
const link = fc.constantFrom(undefined, undefined, 'https://a.test/', 'https://b.test/');
const pen = fc.record({ fore: color, back: color, style: style.map(packStyle), link });
const unit = fc.constantFrom(...'abc   ─漢', '😀', 'e\u0301', '👨‍👩‍👧', '❤️', '\x1b');

const change = fc.oneof(
  fc.tuple(pen, fc.string({ unit, maxLength: 30 }), x, y, fc.nat(COLS)).map(
    ([pen, text, x, y, left]) =>
      ({ canvas }) =>
        Object.assign(canvas, pen).text(text, x, y, new rect(left >> 2, 0, COLS - (left >> 1), ROWS)),
  ),
  fc.tuple(pen, x, y, fc.nat(COLS), fc.nat(3)).map(
    ([pen, ...area]) =>
      ({ canvas }) =>
        Object.assign(canvas, pen).blank(new rect(...area), ALL),
  ),
  fc.tuple(pen, y).map(
    ([pen, y]) =>
      ({ canvas }) =>
        Object.assign(canvas, pen, { style: 0 }).blank(new rect(0, y, COLS, 3), ALL),
  ),
  fc.tuple(fc.nat(2), fc.constantFrom(-2, -1, 1, 2)).map(([top, lines]) => ({ cells }) => {
    const [target, source] = lines > 0 ? [top, top + lines] : [top - lines, top];
    for (const plane of [cells.glyphs, cells.fores, cells.backs, cells.styles, cells.links])
      plane?.copyWithin(target * COLS, source * COLS, (ROWS - 1 - target + top) * COLS);
    for (let row = 0; row < ROWS; row++) cells.touch(row, 0, COLS);
    cells.scrollHint = { top, bottom: ROWS - 1, lines };
  }),
  fc
    .tuple(fc.nat(2), fc.constantFrom(-2, -1, 1, 2), fc.nat(1), fc.nat(2), fc.boolean())
    .map(([top, lines, left, right, isHinted]) => ({ cells }) => {
      cells.shift(new rect(left, top, COLS - left - right, ROWS - 1 - top), lines);
      if (isHinted) cells.scrollHint = { top, bottom: ROWS - 1, lines };
    }),
  fc.constant(({ send }) => send()),
  fc.constant(({ send }) => send()),
);

test.each([TRUE_COLOR, { TERM: 'tmux-256color' }, { TERM: 'linux' }, { TERM: 'xterm', NO_COLOR: '1' }])(
  'fuzz: on %j the bytes sent give the same screen as a full repaint',
  (env) => {
    fc.assert(
      fc.property(fc.array(change, { maxLength: 40, size: 'max' }), (changes) => {
        const stepwise = wire(env);
        for (let row = 0; row < ROWS; row++) stepwise.canvas.text(String(row).repeat(COLS), 0, row, ALL);
        stepwise.send();
        for (const apply of changes) apply(stepwise);
        stepwise.send();
        const atOnce = wire(env, stepwise.cells);
        for (let row = 0; row < ROWS; row++) atOnce.cells.touch(row, 0, COLS);
        atOnce.send();
        expect(look(stepwise.screen)).toEqual(look(atOnce.screen));
      }),
    );
  },
);

test('numbers are written in decimal', () => {
  const out = new Output();
  const numbers = Array.from({ length: 1100 }, (_, index) => index);
  for (const number of numbers) out.parameter(number);
  expect(out.bytes.toString('latin1', 0, out.length)).toBe(`${numbers.join(';')};`);
});
