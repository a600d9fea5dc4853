/** Settings: the theme, launchers, start-up apps and the log. */
import * as win from 'wintui';
import { DesktopPage } from './desktop-page.js';
import { LAUNCHERS, LinesPage, START_UP } from './lines-page.js';
import { LogPage } from './log-page.js';
import { Settings } from './settings.js';
import { ThemePage } from './theme-page.js';

function build(frame: win.applicationFrame): void {
  frame.dress('Settings');
  const tabs = new win.tabsWindow(frame);
  const status = new win.statusBarWindow(frame);
  const settings = new Settings(frame, (message) => status.set_text(message));
  settings.catchUp();
  const theme = new ThemePage(tabs.add_tab('Theme'), settings);
  const launchers = new LinesPage(tabs.add_tab('Launchers'), settings, LAUNCHERS);
  const startUp = new LinesPage(tabs.add_tab('Start-up'), settings, START_UP);
  const desktop = new DesktopPage(tabs.add_tab('Desktop'), settings);
  const log = new LogPage(tabs.add_tab('Log'), settings);
  settings.pages.push(theme, launchers, startUp, desktop, log);
  for (const page of settings.pages) page.refresh();

  status.set_parts([`Alt+1…${tabs.count()} Pages`]);
  frame.add_commands(
    settings.pages.map((_page, index) => ({
      name: `manager.page_${index + 1}`,
      title: `Show ${tabs.get_string(index + 1)}`,
      key: `alt+${index + 1}`,
      run: () => tabs.set_cur_sel(index + 1),
    })),
  );
  tabs.on('selection_change', () => {
    theme.revert();
    log.refresh();
  });
  frame.on_frame_activate = (active) => void (active && settings.catchUp());
  frame.on_quit = () => !desktop.saveTitle();
  frame.on_destroy_wnd = () => theme.revert();
  win.set_layout(frame, win.column([tabs, status]));
}

export default async function main(): Promise<void> {
  const frame = win.create_app_frame();
  frame.on_create = () => build(frame);
  await frame.run_app();
}
