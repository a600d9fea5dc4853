/** The product in real terminals and multiplexers. Each test is skipped where its programs are not installed. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folder, run } from '../harness.js';
import { isInstalled, TERMINALS, until, XServer } from './real-terminals.js';

const WIN = fileURLToPath(new URL('../../bin/win.js', import.meta.url));
const RAW_MODE =
  'until stty -a -F /proc/$(cut -d" " -f1 pids)/fd/0 | grep -q -- -icanon; do sleep 0.05; done';

for (const name of ['xterm', 'urxvt', 'kitty']) {
  test.runIf(['Xvfb', 'xdotool', 'setxkbmap', ...TERMINALS[name].needs].every(isInstalled))(
    `German text is typed and saved in ${name}`,
    async () => {
      const server = await XServer.start('de');
      onTestFinished(() => server.stop());
      const file = `${server.folder}/a.txt`;
      writeFileSync(file, '');
      await server.open(name, [process.execPath, WIN, 'notepad', 'a.txt']);
      server.run('sh', '-c', RAW_MODE);
      server.xdotool(
        ...'key shift+odiaeresis ssharp dead_acute shift+e 108+q shift+7 x Left Delete ctrl+s'.split(' '),
      );
      await until(() => readFileSync(file, 'utf8') !== '', 'the file to be saved');
      expect(readFileSync(file, 'utf8')).toBe('ÖßÉ@/');
    },
  );
}

/** Runs Notepad from a shell inside a multiplexer, in the test driver's terminal. */
async function notepadIn([program, ...words], text) {
  const cwd = folder({ 'a.md': text, screenrc: 'startup_message off\ndefflow off\nautodetach off\n' });
  const env = {
    NODE: process.execPath,
    WIN,
    SCREENDIR: `${cwd}/screens`,
    COLORTERM: 'truecolor',
    MOSH_SERVER_NETWORK_TMOUT: '30',
  };

  const script = 'cd "$0"; echo old line; "$NODE" "$WIN" notepad a.md; printf "shell> "; read _';
  const ui = await run(program, [...words, 'sh', '-c', script, cwd], { cwd, env });
  await ui.wait_for(text.slice(0, 10));
  return ui;
}

async function expectCleanPrompt(ui) {
  await ui.press('ctrl+q');
  await ui.wait_for((screen) => screen.trim() === 'shell>');
  await ui.press('enter');
  expect(await ui.wait_for_exit()).toBe(0);
}

test.runIf(isInstalled('screen'))('GNU screen: italics, Escape, a long copy and quitting', async () => {
  const text = 'words to copy, *italic*\n'.repeat(200);
  const ui = await notepadIn(['screen', '-c', 'screenrc'], text);
  const { x, y } = ui.find('italic');
  expect(ui.cell(x, y).inverse).toBe(false);
  await ui.press('f10', 'down');
  await ui.wait_for('Save As');
  await ui.write('\x1b');
  await ui.wait_for((screen) => !screen.includes('Save As'));
  // Ctrl+A is screen's own key, and `a` after it sends it on.
  await ui.write('\x01a\x03');
  const base64 = Buffer.from(text).toString('base64');
  await ui.wait_for(() => ui.output().includes(`\x1b]52;c;${base64}\x07`));
  expect(ui.screen()).not.toMatch(/\w{30}/);
  await expectCleanPrompt(ui);
});

test.runIf(isInstalled('mosh'))('mosh: quitting leaves a clean prompt', async () => {
  const { words } = TERMINALS.mosh;
  await expectCleanPrompt(await notepadIn(words.slice(words.indexOf('mosh')), 'some words'));
});
