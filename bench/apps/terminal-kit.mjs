import { createRequire } from 'node:module';
import { COLS, ROWS, FORM, WINDOW, backdrop, colour, glyph, item, range } from '../content.mjs';

const kit = createRequire(import.meta.url)('terminal-kit');
const term = kit.terminal;
term.fullscreen(true);

/** Calls draw(buffer, presses) at start and on each key, and sends only the changes. */
function drawOnKey(keyName, draw) {
  const buffer = new kit.ScreenBuffer({ dst: term });
  let presses = 0;
  const update = () => {
    draw(buffer, presses++);
    buffer.draw({ delta: true });
  };
  term.grabInput();
  term.on('key', (name) => name === keyName && update());
  update();
}

const scenes = {
  form() {
    const document = term.createDocument();
    const window = new kit.Window({
      parent: document,
      x: 0,
      y: 0,
      width: FORM.width,
      height: FORM.height,
      title: FORM.title,
    });
    new kit.Text({ parent: window, x: 1, y: 1, attr: {}, content: FORM.label });
    // By default it redraws at most every 100 ms, and LabeledInput cannot turn that off.
    document.giveFocusTo(
      new kit.EditableTextBox({ parent: window, x: 7, y: 1, width: 60, height: 1, debounceTimeout: 0 }),
    );
  },
  // The stock list turns pages: it does not scroll.
  list(count) {
    const document = term.createDocument();
    const items = range(count, (i) => ({ content: item(i), value: i }));
    document.giveFocusTo(
      new kit.ColumnMenu({ parent: document, x: 0, y: 0, width: COLS, pageMaxHeight: ROWS, items }),
    );
  },
  // Not a stock widget: only the visible rows, put in a ScreenBuffer.
  windowedList(count) {
    const items = range(count, item);
    drawOnKey('DOWN', (buffer, selected) => {
      const top = Math.max(0, selected - ROWS + 1);
      for (let y = 0; y < ROWS; y++)
        buffer.put({ x: 0, y, attr: { inverse: top + y === selected } }, items[top + y]);
    });
  },
  paint() {
    const attrs = range(256, (color) => kit.ScreenBuffer.object2attr({ color }));
    drawOnKey('RIGHT', (buffer, frame) => {
      for (let y = 0; y < ROWS; y++) {
        for (let x = 0; x < COLS; x++)
          buffer.put({ x, y, attr: attrs[colour(x, y, frame)] }, glyph(x, y, frame));
      }
    });
  },
  drag() {
    const document = term.createDocument();
    new kit.Text({ parent: document, x: 0, y: 0, attr: {}, content: range(ROWS, backdrop) });
    const window = new kit.Window({
      parent: document,
      x: WINDOW.left,
      y: WINDOW.top,
      width: WINDOW.width,
      height: WINDOW.height,
    });
    new kit.Text({ parent: window, x: 0, y: 0, attr: {}, content: WINDOW.text });
    term.on('key', (name) => name === 'RIGHT' && window.move(1, 0));
  },
};

scenes[process.argv[2]](Number(process.argv[3]));
