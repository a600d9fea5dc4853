import { createRequire } from 'node:module';
import { COLS, ROWS, FORM, WINDOW, backdrop, colour, glyph, item, range } from '../content.mjs';

const blessed = createRequire(import.meta.url)('blessed');
const screen = blessed.screen({ smartCSR: true });
const full = { parent: screen, top: 0, left: 0, width: '100%', height: '100%' };
const onKey = (name, change) =>
  screen.key(name, () => {
    change();
    screen.render();
  });

const scenes = {
  form() {
    const box = blessed.box({
      parent: screen,
      width: FORM.width,
      height: FORM.height,
      border: 'line',
      label: FORM.title,
    });
    blessed.text({ parent: box, top: 1, left: 1, content: FORM.label });
    blessed.textbox({ parent: box, top: 1, left: 7, width: 60, height: 1, inputOnFocus: true }).focus();
  },
  list(count) {
    blessed
      .list({ ...full, keys: true, items: range(count, item), style: { selected: { inverse: true } } })
      .focus();
  },
  // Not a stock widget: a box that is given only the visible rows.
  windowedList(count) {
    const items = range(count, item);
    const box = blessed.box({ ...full, wrap: false });
    let selected = 0;
    const update = () => {
      const top = Math.max(0, selected - ROWS + 1);
      box.setContent(
        items
          .slice(top, top + ROWS)
          .map((text, y) => (top + y === selected ? `\x1b[7m${text}\x1b[27m` : text))
          .join('\n'),
      );
    };
    onKey('down', () => {
      selected++;
      update();
    });
    update();
  },
  // The fastest way in blessed: an element that writes the screen's cells itself.
  paint() {
    let frame = 0;
    blessed.box(full).render = () => {
      for (let y = 0; y < ROWS; y++) {
        const line = screen.lines[y];
        for (let x = 0; x < COLS; x++) {
          line[x][0] = (colour(x, y, frame) << 9) | 0x1ff;
          line[x][1] = glyph(x, y, frame);
        }
        line.dirty = true;
      }
    };
    onKey('right', () => frame++);
  },
  drag() {
    blessed.box({ ...full, wrap: false, content: range(ROWS, backdrop).join('\n') });
    const { text, ...place } = WINDOW;
    const window = blessed.box({ parent: screen, ...place, border: 'line', content: text });
    onKey('right', () => window.left++);
  },
};

scenes[process.argv[2]](Number(process.argv[3]));
screen.render();
