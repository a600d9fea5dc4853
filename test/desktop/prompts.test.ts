import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, open } from '../harness.js';
import { inPty, until, WINTUI } from '../terminal/pty.js';

const FRUIT = ['pineapple', 'grape', 'apple pie', 'apple', 'Äpfel'];

/** Runs one prompt. `answer` comes to its result. */
async function asking(ask, options = {}) {
  let answer;
  const ui = await open(() => (answer = ask()), { cols: 44, rows: 8, ...options });
  return { ui, answer, picture: () => ui.screen().trimEnd() };
}

test('ask shows why a text is wrong, and leaves one line', async () => {
  const validator = async (text) => (text.length < 3 ? 'Too short' : undefined);
  const { ui, answer, picture } = await asking(() => win.prompt.ask('Name?', { validator }));
  await ui.type('Al\n');
  await ui.wait_for('? Name? Al\n  Too short');
  expect([ui.cell(8, 0).fg, ui.cell(8, 0).bg]).toEqual([undefined, undefined]);
  await ui.type('ma\n');
  expect([await answer, picture()]).toEqual(['Alma', '✓ Name? Alma']);
});

test('a long question is shown whole', async () => {
  const question = 'What is the name of the folder that the files are to be copied to?';
  const { ui, picture } = await asking(() => win.prompt.ask(question));
  await ui.type('out');
  expect(picture().replace(/\s+/g, ' ')).toBe(`? ${question} out`);
});

test('a password is never sent to the terminal', async () => {
  const { ui, answer, picture } = await asking(() => win.prompt.password('Password'));
  await ui.type('§§§');
  await ui.type('\n');
  expect([await answer, picture(), ui.output().includes('§')]).toEqual(['§§§', '✓ Password ********', false]);
});

test.each([
  ['y', false, true],
  ['No', true, false],
  ['', true, true],
  ['', false, false],
])('confirm takes %j, with the default %s, as %s', async (typed, otherwise, wanted) => {
  const { ui, answer } = await asking(() => win.prompt.confirm('Sure?', otherwise));
  await ui.type(`${typed}\n`);
  expect(await answer).toBe(wanted);
});

test('Escape cancels', async () => {
  const { ui, answer, picture } = await asking(() => win.prompt.confirm('Sure?'));
  await ui.press('escape');
  expect([await answer, picture()]).toEqual([undefined, '× Sure? cancelled']);
});

test('pick filters, with the best match first', async () => {
  const { ui, answer, picture } = await asking(() => win.prompt.pick('Fruit', FRUIT));
  await ui.type('APE');
  expect(picture()).toBe(`? Fruit APE${' '.repeat(30)}4/5\n> grape\n  pineapple\n  apple pie\n  apple`);
  await ui.press('down', 'down', 'enter');
  expect([await answer, picture()]).toEqual(['apple pie', '✓ Fruit apple pie']);
});

test('pick gives the item itself, scrolls, and takes no Enter without a match', async () => {
  const items = Array.from({ length: 30 }, (_, id) => ({ id }));
  const { ui, answer } = await asking(() =>
    win.prompt.pick('Id', items, { label: ({ id }) => `#${id}`, rows: 3 }),
  );
  await ui.type('x\n');
  await ui.press('backspace', 'pagedown', 'pagedown');
  await ui.wait_for('  #4\n  #5\n> #6\n\n');
  await ui.press('enter');
  expect(await answer).toBe(items[6]);
});

test('pick_many keeps its ticks while the filter changes', async () => {
  const { ui, answer, picture } = await asking(() => win.prompt.pick_many('Fruit', FRUIT));
  await ui.type('a\u0308p\t');
  await ui.press('ctrl+a', 'backspace', 'down', 'tab');
  await ui.wait_for('  [x] grape\n> [ ] apple pie');
  await ui.press('enter');
  expect([await answer, picture()]).toEqual([['grape', 'Äpfel'], '✓ Fruit grape, Äpfel']);
});

test('a source that never ends is picked from, and then closed', async () => {
  let closed = false;
  async function* endless() {
    try {
      for (let n = 0; ; n++) yield `n${n}`;
    } finally {
      closed = true;
    }
  }
  const { ui, answer } = await asking(() => win.prompt.pick('N', endless()));
  await ui.type('n77\n');
  expect(await answer).toBe('n77');
  await until(() => expect(closed).toBe(true));
});

test('a source that fails rejects the prompt', async () => {
  async function* failing() {
    yield 'one';
    throw new Error('unreadable');
  }
  const { answer } = await asking(() => win.prompt.pick('N', failing()).catch(String));
  expect(await answer).toBe('Error: unreadable');
});

test('several tasks and a question show at once, and each leaves its line', async () => {
  const finish = {};
  const task = (name) => (report) => {
    report(0.5, `half ${name}`);
    return new Promise((resolve, reject) => (finish[name] = { resolve, reject }));
  };
  const { ui, answer, picture } = await asking(() =>
    Promise.all([
      win.prompt.progress('A', task('a')),
      win.prompt.progress('B', task('b')).catch(String),
      win.prompt.ask('Name?'),
    ]),
  );
  await ui.wait_for(/50% half a[^]*50% half b/);
  finish.b.reject('no');
  await ui.wait_for('B failed');
  await ui.type('Al\n');
  finish.a.resolve(7);
  expect(await answer).toEqual([7, 'no', 'Al']);
  await ui.wait_for_exit();
  expect(picture()).toBe('× B failed\n✓ Name? Al\n✓ A done');
});

const SERIES = `
  import { prompt } from '${WINTUI}';
  const name = await prompt.ask('Name?');
  const ticks = await prompt.progress('Wait', () => new Promise((resolve) => {
    let count = 0;
    const timer = setInterval(() => ++count === 3 && (clearInterval(timer), resolve(count)), 5);
  }));
  const sure = await prompt.confirm('Sure?');
  const fruit = await prompt.pick('Fruit', ['apple', 'pear']);
  console.log(JSON.stringify([name, ticks, sure, fruit]));`;

test.each(['"$NODE" app.mjs', '"$NODE" "$WIN" app.mjs'])(
  '%s asks in a row, with answers typed ahead',
  async (command) => {
    const pty = inPty(`x=$(${command}); echo "got $x"; read -r line`, { 'app.mjs': SERIES });
    await until(() => expect(pty.text).toBe('? Name?'));
    pty.send('Al\r');
    await until(() => expect(pty.text).toContain('? Sure?'));
    pty.send('y\rpe\r');
    await until(() =>
      expect(pty.text).toBe('✓ Name? Al\n✓ Wait done\n✓ Sure? yes\n✓ Fruit pear\ngot ["Al",3,true,"pear"]'),
    );
  },
);

test('the line that stays has no spaces behind it, which would wrap in a narrower terminal', async () => {
  const source = `import { prompt } from '${WINTUI}'; await prompt.pick('Fruit', ['apple']);`;
  const pty = inPty('"$NODE" app.mjs; echo ended; read -r line', { 'app.mjs': source });
  await until(() => expect(pty.text).toContain('apple'));
  pty.send('\r');
  await until(() => expect(pty.text).toContain('ended'));
  expect(pty.screen.xterm.buffer.active.getLine(0).translateToString(true)).toBe('✓ Fruit apple');
});

test('Ctrl+C leaves one line', async () => {
  const source = `import { prompt } from '${WINTUI}'; await prompt.pick('Fruit', ['apple', 'pear']); console.log('went on');`;
  const pty = inPty('"$NODE" app.mjs; echo "status $?"; read -r line', { 'app.mjs': source });
  await until(() => expect(pty.text).toContain('pear'));
  pty.send('\x03');
  await until(() => expect(pty.text).toBe('× Fruit cancelled\nstatus 130'));
});

test('with no terminal a question fails, and progress prints plain lines', () => {
  const source = `import { prompt } from '${WINTUI}';
    const work = (report) => { for (let n = 0; n <= 100; n++) report(n / 100); return 'result'; };
    console.log(await prompt.progress('Copy', work));
    await prompt.ask('Name?').catch((error) => console.log(error.message));`;
  const cwd = folder({ 'app.mjs': source });
  const { stdout, stderr } = spawnSync(process.execPath, ['app.mjs'], {
    cwd,
    encoding: 'utf8',
    detached: true,
  });
  expect(stdout).toBe('result\nThe question "Name?" needs a terminal, and standard output is not one\n');
  expect(stderr).toBe('Copy: started\nCopy: 25%\nCopy: 50%\nCopy: 75%\nCopy: done\n');
});

test('pick ranks an item by its best match, and not by its first', async () => {
  const { ui, answer } = await asking(() => win.prompt.pick('File', ['catalog', 'dialog/log']));
  await ui.type('log\n');
  expect(await answer).toBe('dialog/log');
});
