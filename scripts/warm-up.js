// V8 compiles a function when it first runs, so the code cache is made after some ordinary use.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load, saveCaches } from '../dist/chunks.cjs';
import * as win from '../dist/index.js';
import { launch } from '../dist/testing.js';

function form() {
  const frame = win.create_app_frame();
  frame.on_create = () => {
    frame.dress('Form');
    const group = new win.groupWindow(frame, 1, 0, 1, 40, 9, 'Group');
    const list = new win.listWindow(group, 2);
    for (let row = 0; row < 50; row++) list.add_string(`Row ${row}`);
    const fields = [new win.labelWindow(group, 3, 0, 0, 'Name'), new win.inputWindow(group, 4, 0, 0, 9)];
    win.set_layout(group, win.column([win.row(fields), list, new win.buttonWindow(group, 5, 0, 0, 'Ok')]));
    list.set_focus();
  };
  return frame.run_app();
}

const home = mkdtempSync(join(tmpdir(), 'wintui-'));
const file = join(home, 'a.txt');
writeFileSync(file, 'Some text\n'.repeat(1_000_000));
load('cli');
load('attach');
for (const [app, ...args] of [[null], [form], ['notepad', file], ['notepad']]) {
  const ui = await launch(app, { args, env: { WIN_HOME: home } });
  await ui.press('down', 'pagedown', 'tab', 'a', 'backspace', 'enter', 'ctrl+z');
  await ui.close();
}
saveCaches();
rmSync(home, { recursive: true, force: true });
