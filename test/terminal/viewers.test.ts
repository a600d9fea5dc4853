import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas } from '../../src/render/canvas.js';
import { ansi } from '../../src/render/color.js';
import { rect } from '../../src/render/rect.js';
import { Display } from '../../src/terminal/display.js';
import { MemoryTerminal } from '../../src/terminal/memory-terminal.js';
import { Screen } from '../../src/testing/screen.js';

const XTERM = { TERM: 'xterm-256color', COLORTERM: 'truecolor' };

/** A terminal with an emulated screen behind it. */
function seat(env = XTERM, cols = 20, rows = 5) {
  const screen = new Screen(cols, rows);
  const sent = [];
  const terminal = new MemoryTerminal(env, cols, rows, (bytes) => {
    sent.push(Buffer.from(bytes).toString());
    screen.xterm._core.writeSync(bytes);
  });
  return { screen, terminal, sent };
}

/** A display that shows `lines`, as the window layer would paint them. Input waits in `queue`. */
function stage(first, lines = ['hello']) {
  const display = new Display(first.terminal);
  const queue = [];
  const paint = (from = 0, to = Infinity) => {
    const { cells } = display;
    const canvas = Object.assign(new Canvas(cells), { fore: ansi(1) });
    const all = new rect(0, 0, cells.width, cells.height);
    for (let y = from; y < Math.min(to, cells.height); y++) {
      canvas.blank(new rect(0, y, cells.width, 1), all);
      canvas.text(lines[y] ?? '', 0, y, all);
    }
    display.present({ x: 0, y: 0, visible: false });
  };
  display.open({ events: (events) => queue.push(...events), reset: () => paint(), printed() {} });
  paint();
  return { display, lines, queue, paint };
}

const size = ({ cells }) => [cells.width, cells.height];

test('each viewer is sent the screen in its own terms', () => {
  const [rich, poor] = [seat(), seat({ TERM: 'vt100' })];
  const { display } = stage(rich, ['┌─┐']);
  display.attach(poor.terminal);
  expect([rich.screen.text.trim(), poor.screen.text.trim()]).toEqual(['┌─┐', '+-+']);
  expect([rich.screen.cell(0, 0).fg, poor.screen.cell(0, 0).fg]).toEqual([ansi(1), undefined]);
});

test('a viewer that comes or goes costs the others no bytes', () => {
  const [first, second] = [seat(), seat()];
  const { display } = stage(first);
  first.sent.length = 0;
  const viewer = display.attach(second.terminal);
  expect(second.screen.text.trim()).toBe('hello');
  display.detach(viewer);
  expect([first.sent, second.screen.xterm.buffer.active.type]).toEqual([[], 'normal']);
});

test('the viewer last used sets the size, and a passing pointer is no use', () => {
  const [large, small] = [seat(XTERM, 30, 8), seat(XTERM, 10, 3)];
  const { display } = stage(large);
  const viewer = display.attach(small.terminal);
  expect(size(display)).toEqual([10, 3]);
  large.terminal.type('\x1b[<35;2;2M');
  expect(size(display)).toEqual([10, 3]);
  large.terminal.type('a');
  expect(size(display)).toEqual([30, 8]);
  small.terminal.type('a');
  display.detach(viewer);
  expect(size(display)).toEqual([30, 8]);
});

test('the screen goes on with no viewer', () => {
  const [first, second] = [seat(), seat()];
  const { display, lines, paint } = stage(first);
  display.detach(display.leader);
  first.sent.length = 0;
  lines[0] = 'meanwhile';
  paint();
  display.copy('for nobody');
  display.attach(second.terminal);
  expect([first.sent, second.screen.text.trim(), second.screen.clipboard]).toEqual([
    [],
    'meanwhile',
    undefined,
  ]);
});

test('halves of sequences from two viewers do not mix', () => {
  const [first, second] = [seat(), seat()];
  const { display, queue } = stage(first);
  display.attach(second.terminal);
  first.terminal.type('\x1b[200~pas');
  second.terminal.type('x');
  first.terminal.type('ted\x1b[201~');
  expect(queue.map(({ text }) => text)).toEqual(['x', 'pasted']);
});

test('a copy goes to the viewer that asked, also when another has typed since', () => {
  const [first, second] = [seat(), seat()];
  const { display, queue } = stage(first);
  display.attach(second.terminal);
  first.terminal.type('ab');
  second.terminal.type('c');
  for (const event of queue) {
    display.handling(event);
    display.copy(event.text);
  }
  expect([first.screen.clipboard, second.screen.clipboard]).toEqual(['b', 'c']);
});

test('a viewer that is behind is sent nothing, and then only the latest', () => {
  const [slow, quick] = [seat(), seat()];
  const { display, lines, paint } = stage(slow);
  display.attach(quick.terminal);
  slow.terminal.isBehind = true;
  slow.sent.length = 0;
  for (let count = 1; count <= 100; count++) {
    lines[count % 2] = `count ${count}`;
    paint(count % 2, (count % 2) + 1);
    display.copy(String(count));
  }
  expect([slow.sent, quick.screen.text.trim()]).toEqual([[], 'count 100\ncount 99']);
  slow.terminal.isBehind = false;
  expect([slow.sent.length, slow.screen.text, slow.screen.clipboard]).toEqual([2, quick.screen.text, '100']);
});

test('a viewer that comes later is also asked for the pointer’s movement', () => {
  const [first, second] = [seat(), seat()];
  const { display, paint } = stage(first);
  const stop = display.trackMotion();
  display.attach(second.terminal);
  const modes = () => [first, second].map(({ screen }) => screen.xterm.modes.mouseTrackingMode);
  expect(modes()).toEqual(['any', 'any']);
  stop();
  paint();
  expect(modes()).toEqual(['drag', 'drag']);
});

const env = fc.constantFrom(XTERM, { TERM: 'tmux-256color' }, { TERM: 'xterm', NO_COLOR: '1' });
const [cols, rows, which] = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 9 }), fc.nat(3)];
const text = fc.string({ unit: fc.constantFrom(...'abcdef 漢'), maxLength: 40, size: 'max' });
const step = fc.oneof(
  fc.tuple(fc.constant('attach'), env, cols, rows),
  fc.tuple(fc.constantFrom('detach', 'type', 'stall', 'stall', 'resume'), which),
  fc.tuple(fc.constant('resize'), which, cols, rows),
  fc.tuple(fc.constant('write'), fc.nat(8), text),
  fc.tuple(fc.constant('scroll'), text),
);

/** As much of a line as fits, in whole characters. */
function clip(line = '', width) {
  let used = 0;
  return [...line]
    .filter((char) => (used += char === '漢' ? 2 : 1) <= width)
    .join('')
    .trimEnd();
}

test('fuzz: whoever comes, goes, stalls or is resized, every viewer ends with the right screen', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const first = seat(XTERM, 40, 9);
      const start = Array.from({ length: 9 }, (_, y) => String(y).repeat(40));
      const { display, lines, paint } = stage(first, start);
      const seats = [{ ...first, viewer: display.leader }];
      const actions = {
        attach(...args) {
          const added = seat(...args);
          seats.push({ ...added, viewer: display.attach(added.terminal) });
        },
        detach: (index) => seats[index] && display.detach(seats.splice(index, 1)[0].viewer),
        type: (index) => seats[index]?.terminal.type('a'),
        stall: (index) => seats[index] && (seats[index].terminal.isBehind = true),
        resume: (index) => seats[index] && (seats[index].terminal.isBehind = false),
        resize(index, ...size) {
          seats[index]?.screen.resize(...size);
          seats[index]?.terminal.resize(...size);
        },
        write(y, line) {
          lines[y] = line;
          paint(y, y + 1);
        },
        scroll(line) {
          lines.push(line);
          lines.shift();
          display.cells.scrollHint = { top: 0, bottom: display.cells.height, lines: 1 };
          paint();
        },
      };
      for (const [name, ...args] of steps) actions[name](...args);
      const { width, height } = display.cells;
      for (const { terminal, screen } of seats) {
        terminal.isBehind = false;
        const wanted = Array.from({ length: screen.rows }, (_, y) =>
          y < height ? clip(lines[y], Math.min(width, screen.cols)) : '',
        );
        expect(screen.text).toBe(wanted.join('\n'));
      }
    }),
    { seed: 13, numRuns: 150 },
  );
});
