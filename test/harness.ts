/** What most tests need: an app or a process that is closed afterwards, and a folder of files. */
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import * as win from 'wintui';
import { launch, spawn } from 'wintui/testing';

function closedAfter(ui) {
  onTestFinished(() => ui.close());
  return ui;
}

/** `launch`, closed when the test ends. */
export const open = async (app?, options?) => closedAfter(await launch(app, options));

/** `spawn`, closed when the test ends. */
export const run = async (command, args?, options?) => closedAfter(await spawn(command, args, options));

/** Runs an app whose frame `build` fills. Gives the driver, the frame and what `build` returned. */
export async function show(build, options = {}) {
  let frame;
  let made;
  const main = async () => {
    frame = win.create_app_frame();
    frame.on_create = () => {
      made = build(frame);
      return true;
    };
    await frame.run_app();
  };
  const ui = await open(main, { cols: 40, rows: 10, ...options });
  return { ui, frame, made };
}

/** A new folder with these files in it, removed when the test ends. A name that ends in `/` is a folder. */
export function folder(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'wintui-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries<string | Uint8Array>(files)) {
    const path = join(root, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(path, content);
  }
  return root;
}

/** The lines of a file in test/cases. */
export function cases(name) {
  const text = readFileSync(new URL(`cases/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
