import { existsSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeHelperRunnable } from '../../src/terminal/pty.js';
import { folder, run } from '../harness.js';

test("node-pty's helper for macOS is given the right to run", () => {
  const helper = `prebuilds/darwin-${process.arch}/spawn-helper`;
  const root = folder({ [helper]: '' });
  makeHelperRunnable(root);
  expect(statSync(`${root}/${helper}`).mode & 0o777).toBe(0o755);
});

test.runIf(process.platform === 'linux' && existsSync('/usr/bin/perl'))(
  'a second program inherits nothing of the first one, and gets the same arguments and environment',
  async () => {
    const script = 'ls -l /proc/$$/fd | grep -c ptmx; echo "[$0] [$1]"; env | sort | cksum; read _';
    const env = { WIN_HOME: folder(), PS1: '$ ', LANG: 'xx_XX.UTF-8', PERL5OPT: '-Mmissing' };
    const screens = [];
    for (let count = 0; count < 2; count++) {
      const ui = await run('sh', ['-c', script, '-e', 'é $x'], { env });
      await ui.wait_for(/^\d+ \d+$/m);
      screens.push(ui.screen());
    }
    expect(screens[1]).toMatch(/^0\n\[-e\] \[é \$x\]\n/);
    expect(screens[1]).toBe(screens[0]);
  },
);
