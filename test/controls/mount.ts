import * as win from 'wintui';
import { show } from '../harness.js';

/** An app with one control, which has the focus. `events` collects the names of what the frame is told. */
export async function mount(make, options = {}) {
  const events = [];
  const build = (frame) => {
    const control = make(frame);
    control.set_focus();
    frame.on_event = (event) => void events.push(event);
    return control;
  };
  const { ui, frame, made } = await show(build, { cols: 24, rows: 6, ...options });
  /** The screen, once what methods have changed is on it. */
  const picture = async () => (await ui.write(''), ui.screen());
  return { ui, frame, control: made, events, picture };
}

/** As `mount`, with the control filling the screen at any size. */
export function fill(make, options = {}) {
  return mount((frame) => {
    const control = make(frame);
    win.set_layout(frame, win.column([control]));
    return control;
  }, options);
}

export const NO_COLOR = { env: { NO_COLOR: '1' } };
