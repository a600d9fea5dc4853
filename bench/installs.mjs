// Copies of wintui beside the one in this folder: an earlier build, or this one with no code cache.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Installs the package that is built in `from`. Gives the paths of its `win` command, and of the scenes written for it. */
export function install({ from = here('..'), withCache = true }) {
  const folder = mkdtempSync(join(tmpdir(), 'install-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const copy = join(folder, 'node_modules/wintui');
  const filter = (path) => withCache || !path.endsWith('.cache');
  mkdirSync(copy, { recursive: true });
  for (const part of ['package.json', 'bin', 'dist', 'themes'])
    cpSync(join(from, part), join(copy, part), { recursive: true, filter });
  symlinkSync(resolve(from, 'node_modules'), join(copy, 'node_modules'));
  for (const file of ['content.mjs', 'apps/wintui.mjs']) cpSync(here(file), join(folder, file));
  return { win: join(copy, 'bin/win.js'), scenes: join(folder, 'apps/wintui.mjs') };
}
