/** A desktop with small apps on it, for the tests of this folder. */
import * as win from 'wintui';
import { folder, open } from '../harness.js';

/** The source of an app that is titled by its first argument, and runs `body` with `frame` in scope. */
export const appSource = (body = '') => `
  import * as win from 'wintui';
  export default async function main([title = 'App']) {
    const frame = win.create_app_frame();
    frame.on_create = () => {
      frame.dress(title);
      new win.inputWindow(frame, 1, 1, 2, 12, '', 'in ' + title).set_focus();
      ${body}
    };
    await frame.run_app();
  }`;

/** Starts one app for each title; the last is in front. Gives the driver, the desktop and the frames by title. */
export async function desktopWith(titles, { ini = '', body = '', ...options } = {}) {
  const home = folder({ 'win.ini': ini, 'app.js': appSource(body) });
  let desktop;
  const starter = async () => {
    const frame = win.create_app_frame();
    desktop = frame.get_desktop();
    frame.destroy_wnd();
  };
  const ui = await open(starter, { desktop: true, cols: 60, rows: 14, env: { WIN_HOME: home }, ...options });
  const frames = {};
  for (const title of titles) {
    await desktop.run_app(`${home}/app.js`, title);
    frames[title] = desktop.get_active_app_frame();
  }
  await ui.write('');
  return { ui, desktop, home, frames, front: () => desktop.get_active_frame().get_text() };
}

/** The screen with the clock stopped. */
export const picture = (ui) => ui.screen().replace(/\d\d:\d\d/, '12:00');
