import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch } from 'wintui/testing';
import main from './app.js';

test("shows each commit's diff", async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'log-'));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd });
  git('init', '--quiet');
  for (const word of ['old', 'new']) {
    writeFileSync(join(cwd, 'a'), `${word}\n`);
    git('add', 'a');
    git('commit', '--message', `Say ${word}`);
  }
  const ui = await launch(main, { fail_on_error: true, args: [cwd], rows: 40 });
  await ui.wait_for(/1 +-old.*\n +1 \+new/);
  await ui.press('down');
  await ui.wait_for('+old');
  expect(ui.screen()).not.toContain('+new');
  await ui.close();
  rmSync(cwd, { recursive: true });
});
