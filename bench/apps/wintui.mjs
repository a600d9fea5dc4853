// Public API only, and no tuning that an ordinary app would not do.
import * as win from 'wintui';
import { COLS, ROWS, FORM, WINDOW, backdrop, colour, glyph, item, range } from '../content.mjs';

const frame = win.create_app_frame();

/** A focused window over the whole screen that draws itself and hears the Right key. */
function canvas(draw, onRight) {
  const window = new win.window(frame, 9, 0, 0, COLS, ROWS);
  window.draw = draw;
  window.on_key = (key) => {
    if (key !== win.keys.KEY_RIGHT) return false;
    onRight(window);
    return true;
  };
  window.set_focus();
}

const scenes = {
  form() {
    const box = new win.groupWindow(frame, 1, 0, 0, FORM.width, FORM.height, FORM.title);
    new win.labelWindow(box, 2, 2, 2, FORM.label);
    new win.inputWindow(box, 3, 8, 2, 60).set_focus();
  },
  list(count) {
    const list = new win.listWindow(frame, 1, 0, 0, COLS, ROWS);
    for (let i = 0; i < count; i++) list.add_string(item(i));
    list.set_cur_sel(1);
    list.set_focus();
  },
  paint() {
    let step = 0;
    const draw = (gdi) => {
      for (let y = 0; y < ROWS; y++) {
        for (let x = 0; x < COLS; x++) {
          gdi.set_colors(win.ansi(colour(x, y, step)));
          gdi.write(glyph(x, y, step), x, y);
        }
      }
    };
    canvas(draw, (window) => {
      step++;
      window.invalidate();
    });
  },
  drag() {
    const box = new win.groupWindow(frame, 1, WINDOW.left, WINDOW.top, WINDOW.width, WINDOW.height);
    new win.labelWindow(box, 2, 1, 1, WINDOW.text);
    const rows = range(ROWS, backdrop);
    canvas(
      (gdi) => rows.forEach((text, y) => gdi.write(text, 0, y)),
      () => box.move(box.x + 1),
    );
  },
};

frame.on_create = () => {
  scenes[process.argv[2]](Number(process.argv[3]));
  return true;
};
await frame.run_app();
