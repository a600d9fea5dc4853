// V8 compiles a function when it first runs, so the code cache is made after some ordinary use.
// That is in a process of its own, and on a real terminal where node-pty can give it one.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';

const KEYS = ['down', 'pagedown', 'tab', 'a', 'backspace', 'enter', 'ctrl+z'];
const PATIENCE_MS = 120_000;

function formFrame(win) {
  const frame = win.create_app_frame();
  frame.on_create = () => {
    frame.dress('Form');
    const group = new win.groupWindow(frame, { y: 1, width: 40, height: 9, text: 'Group' });
    const list = new win.listWindow(group);
    for (let row = 0; row < 50; row++) list.add_string(`Row ${row}`);
    const fields = [new win.labelWindow(group, { text: 'Name' }), new win.inputWindow(group)];
    win.set_layout(group, win.column([win.row(fields), list, new win.buttonWindow(group, { text: 'Ok' })]));
    list.set_focus();
  };
  return frame;
}

async function warmUp() {
  // V8 drops the code of functions that have not run lately. A cache fits only the flags that it was saved with.
  setFlagsFromString('--no-flush-bytecode');
  const { load, saveCaches } = await import('../dist/chunks.cjs');
  const save = () => {
    setFlagsFromString('--flush-bytecode');
    saveCaches();
  };
  const win = await import('../dist/index.js');
  const { launch } = await import('../dist/testing.js');
  const { WIN_HOME } = process.env;
  const file = join(WIN_HOME, 'a.txt');
  writeFileSync(file, 'Some text\n'.repeat(500_000) + 'Voilà\n'.repeat(500_000));
  const lazy = readdirSync('dist/lib').flatMap((name) => /^(lazy-.*)\.cjs$/.exec(name)?.[1] ?? []);
  for (const chunk of ['cli', 'attach', ...lazy]) load(chunk);
  for (const [app, ...args] of [[null], [() => formFrame(win).run_app()], ['notepad', file], ['notepad']]) {
    const ui = await launch(app, { args, env: { WIN_HOME } });
    await ui.press(...KEYS);
    await ui.close();
  }
  if (!process.stdout.isTTY) return save();
  const frame = formFrame(win);
  frame.on_child_key = () => {
    setImmediate(() => {
      save();
      frame.quit_app();
    });
    return false;
  };
  await frame.run_app();
}

/** Comes to the exit code of node with these arguments, and what it printed. Undefined if there is no pty to be had. */
async function runOnPty(args, env) {
  let child;
  try {
    child = (await import('node-pty')).spawn(process.execPath, args, { name: 'xterm-256color', env });
  } catch {
    return undefined;
  }
  const timer = setTimeout(() => child.kill('SIGKILL'), PATIENCE_MS);
  let output = '';
  child.onData((text) => {
    if (text.includes('\x1b[5n')) child.write('\x1b[0n');
    if (!output.includes('Group') && (output + text).includes('Group')) child.write('\x1b[B');
    output += text;
  });
  const { exitCode, signal } = await new Promise((resolve) => child.onExit(resolve));
  clearTimeout(timer);
  return { status: signal || exitCode, output };
}

if (process.argv[2] === '--here') await warmUp();
else {
  const home = mkdtempSync(join(tmpdir(), 'wintui-'));
  const args = [import.meta.filename, '--here'];
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LANG: 'C.UTF-8', WIN_HOME: home };
  const { status, output } = (await runOnPty(args, env)) ?? spawnSync(process.execPath, args, { env });
  rmSync(home, { recursive: true, force: true });
  if (status !== 0) throw new Error(`The warm-up failed: ${JSON.stringify(String(output))}`);
}
