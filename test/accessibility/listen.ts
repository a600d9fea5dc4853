import * as win from 'wintui';
import { open, show } from '../harness.js';

export const LINEAR = { WIN_ACCESSIBILITY: 'linear' };

/** Settles once a line has been said. */
export const hear = (ui, text) => ui.wait_for(() => ui.said().some((line) => line.includes(text)));

/** An app in linear mode. */
export const listen = (app, options = {}) => open(app, { ...options, env: { ...LINEAR, ...options.env } });

/** A frame in linear mode, with a column of what `build` gives. `news` gives what was said since it was last called. */
export async function listenTo(build, options = {}) {
  const fill = (frame) => {
    frame.set_title('App');
    const items = build(frame);
    win.set_layout(frame, win.column(items));
    return items;
  };
  const { ui, frame, made } = await show(fill, { cols: 60, rows: 16, env: LINEAR, ...options });
  let count = ui.said().length;
  const news = () => ui.said().slice(count, (count = ui.said().length));
  /** Presses keys, and gives the lines that they brought. */
  const press = async (...keys) => {
    await ui.press(...keys);
    return news();
  };
  return { ui, frame, made, news, press };
}
