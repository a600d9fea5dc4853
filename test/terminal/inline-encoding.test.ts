import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas } from '../../src/render/canvas.js';
import { ansi } from '../../src/render/color.js';
import { rect } from '../../src/render/rect.js';
import { Display } from '../../src/terminal/display.js';
import { Inline } from '../../src/terminal/inline.js';
import { MemoryTerminal } from '../../src/terminal/memory-terminal.js';
import { Screen } from '../../src/testing/screen.js';

const [COLS, ROWS] = [16, 6];
const text = fc.string({ unit: fc.constantFrom(...'abc漢😀'), minLength: 1, maxLength: 8 });
const step = fc.oneof(
  fc.tuple(fc.constant('show'), fc.array(text, { minLength: 1, maxLength: ROWS + 2 }), fc.nat(ROWS)),
  fc.tuple(fc.constant('print'), text),
  fc.tuple(fc.constantFrom('stall', 'resume', 'keep', 'redraw')),
);

test.each(['xterm-256color', 'tmux-256color'])(
  'fuzz: on %s the terminal ends with its old lines, all that was printed or kept, and the last picture',
  (TERM) => {
    fc.assert(
      fc.property(fc.nat(ROWS + 2), fc.array(step, { maxLength: 30, size: 'max' }), (oldLines, steps) => {
        const screen = new Screen(COLS, ROWS);
        screen.xterm.options.scrollback = 1000;
        const write = (bytes) => screen.xterm._core.writeSync(bytes);
        const history = Array.from({ length: oldLines }, (_, line) => `old ${line}`);
        for (const line of history) write(`${line}\r\n`);

        let picture = ['start'];
        let cursorRow = 0;
        let inline;
        const content = {
          get rows() {
            return picture.length;
          },
          finish: () => Math.min(picture.length, ROWS),
        };
        const terminal = new MemoryTerminal({ TERM }, COLS, ROWS, write);
        const display = new Display(terminal, (host) => (inline = new Inline(host, content)));
        const paint = () => {
          const canvas = new Canvas(display.cells);
          const all = new rect(0, 0, COLS, ROWS);
          canvas.blank(all, all, ansi(4));
          picture.forEach((line, y) => canvas.text(line, 0, y, all));
          display.present({ x: 3, y: cursorRow, visible: cursorRow < ROWS });
        };
        display.open({ events() {}, reset: paint, printed() {} });
        paint();

        const actions = {
          show(lines, row) {
            picture = lines;
            cursorRow = row;
            paint();
          },
          print(line) {
            history.push(line);
            inline.print(`${line}\n`);
          },
          keep() {
            history.push(picture[0]);
            inline.keep(1);
            actions.show(['next'], 0);
          },
          stall: () => (terminal.isBehind = true),
          resume: () => (terminal.isBehind = false),
          redraw: () => display.startAfresh(),
        };
        for (const [name, ...args] of steps) actions[name](...args);
        display.close();
        write('$');

        const buffer = screen.xterm.buffer.active;
        const lines = Array.from({ length: buffer.length }, (_, y) =>
          buffer.getLine(y).translateToString().trimEnd(),
        );
        expect(lines.join('\n').trimEnd()).toBe([...history, ...picture.slice(0, ROWS), '$'].join('\n'));
      }),
      { seed: 15, numRuns: 150 },
    );
  },
);
