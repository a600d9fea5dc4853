import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';
import { inPty, until, WINTUI } from './pty.js';

/** An app in which F2 runs `action`, whose result is then shown with the width. */
const app = (action, options = '') => `
  import fs, { writeSync } from 'node:fs';
  import { fork, spawn, spawnSync } from 'node:child_process';
  import * as win from '${WINTUI}';
  const frame = win.create_app_frame(${options});
  const label = new win.labelWindow(frame, { text: 'ready' });
  const input = new win.inputWindow(frame, { text: 'kept', focus: true });
  win.set_layout(frame, win.column([label, input]));
  const act = async () => { ${action} };
  const run = async () => label.set_text('got ' + await act().catch((error) => error.message) + ' at ' + frame.width);
  frame.add_commands([{ name: 'act', title: 'Act', key: 'f2', run }]);
  await frame.run_app();`;

const lend = (script) => `return win.os.run_program('sh', ['-c', ${JSON.stringify(script)}])`;
const has = (pty, text) => until(() => expect(pty.text).toMatch(text));

async function acting(source, command = '"$NODE" app.mjs', files = {}) {
  const script = `stty -g > before; ${command}; stty -g > after; echo ended; read -r line`;
  const pty = inPty(script, { 'app.mjs': source, ...files });
  await has(pty, 'ready');
  pty.send('\x1bOQ');
  return pty;
}

async function expectWhole(pty, result) {
  await has(pty, `got ${result}`);
  pty.send('!');
  await has(pty, 'kept!');
  pty.send('\x11');
  await has(pty, 'ended');
  const [before, after] = ['before', 'after'].map((name) => readFileSync(`${pty.cwd}/${name}`, 'utf8'));
  expect(after).toBe(before);
  expect([pty.screen.xterm.buffer.active.type, pty.screen.xterm.modes.mouseTrackingMode]).toEqual([
    'normal',
    'none',
  ]);
}

test.each(['"$NODE" app.mjs', 'echo piped | "$NODE" "$WIN" app.mjs > out'])(
  '%s lends every key, and is back at the new size',
  async (command) => {
    const pty = await acting(app(lend('echo lent; read a; read b; echo "$a$b" > typed; exit 4')), command);
    await has(pty, 'lent');
    expect([pty.screen.xterm.buffer.active.type, pty.screen.kitty]).toEqual(['normal', false]);
    pty.resize(41, 9);
    pty.send('one\r');
    await has(pty, 'one');
    pty.send('two\r');
    await expectWhole(pty, '4 at 41');
    expect(readFileSync(`${pty.cwd}/typed`, 'utf8')).toBe('onetwo\n');
  },
);

test.each([
  ['Ctrl+C', '\x03', 130],
  ['Ctrl+\\', '\x1c', 131],
])('%s ends the program and not the app', async (_, key, code) => {
  const command = 'ulimit -c 0; trap : INT QUIT; "$NODE" app.mjs';
  const pty = await acting(app(lend('echo lent; exec cat')), command);
  await has(pty, 'lent');
  pty.send(key);
  await expectWhole(pty, code);
});

test.each(['', '{ inline: true }'])('a killed program leaves nothing behind (%s)', async (options) => {
  const wreck = 'stty raw -echo; printf "\\033[?1049h\\033[?1000h wrecked"; kill -9 $$';
  const pty = await acting(app(lend(wreck), options), 'seq 3; "$NODE" app.mjs');
  await expectWhole(pty, 137);
  expect(pty.text).toMatch(/^1\n2\n3\n(got 137 at 60\nkept!\n)?ended$/);
});

test('a missing program is an error that names it', async () => {
  const pty = await acting(app("return win.os.run_program('no-such-editor')"));
  await expectWhole(pty, 'There is no program "no-such-editor"');
});

test('no shell reads the arguments, and two programs take turns', async () => {
  const both = `return Promise.all([
    win.os.run_program('sh', ['-c', 'sleep 0.1; echo "$1"', 'sh', '$(first);']),
    win.os.run_program('echo', ['second'])])`;
  const pty = await acting(app(both, '{ inline: true }'));
  await expectWhole(pty, '0,0');
  expect(pty.text).toBe('$(first);\nsecond\ngot 0,0 at 60\nkept!\nended');
});

test('Ctrl+Z stops the program with the app, and fg goes back to the program', async () => {
  const files = { 'app.mjs': app(lend('echo lent; read a; exit $a')) };
  const pty = inPty('exec bash --norc --noediting', files, { env: { PS1: '$ ' } });
  await until(() => expect(pty.text).toBe('$'));
  pty.send('"$NODE" app.mjs\n');
  await has(pty, 'ready');
  pty.send('\x1bOQ');
  await has(pty, /^lent/m);
  pty.send('\x1a');
  await has(pty, 'Stopped');
  pty.send('fg\n7\n');
  await has(pty, 'got 7');
});

test('where there is no terminal to lend, it runs in a window', async () => {
  let code;
  const { ui } = await show((frame) => {
    new win.labelWindow(frame, { text: 'the app' });
    code = win.os.run_program('sh', ['-c', 'echo inside; read a; exit $a']);
  });
  await ui.wait_for('inside');
  await ui.type('5\n');
  expect(await code).toBe(5);
  await ui.wait_for('the app');
});

test.each([
  ['fs.writeSync', "fs.writeSync(1, 'stray\\n')"],
  ['an imported writeSync', "writeSync(2, Buffer.from('--stray--'), 2, 5)"],
  [
    'a stream on descriptor 1',
    "await new Promise((done) => fs.createWriteStream('', { fd: 1 }).write('stray', done))",
  ],
  ['appendFileSync', "fs.appendFileSync(1, 'stray')"],
  ['a forked child', "await new Promise((done) => fork('child.cjs').on('close', done))"],
  [
    'a child that inherits',
    "await new Promise((done) => spawn('echo', ['stray'], { stdio: [0, 1, 2] }).on('close', done))",
  ],
])('what %s prints goes to the log', async (_, action) => {
  const pty = await acting(app(action), undefined, { 'child.cjs': 'console.log("stray")' });
  await expectWhole(pty, 'undefined');
  expect(pty.output).not.toContain('stray');
  expect(readFileSync(`${pty.cwd}/win.log`, 'utf8').trim()).toBe('stray');
});

test('a child that inherits shows no pipes, and what it starts neither holds its close back nor dies with the app', async () => {
  const lingering = '(until [ -e after ]; do sleep 0.05; done; echo still here) &';
  const pty = await acting(
    app(`const child = spawn('sh', ['-c', '${lingering}'], { stdio: 'inherit' });
      await new Promise((done) => child.on('close', done));
      return child.stdout`),
  );
  await has(pty, 'got null');
  pty.send('\x11');
  await has(pty, 'still here');
});

test('an app can redraw over what got past that', async () => {
  const pty = await acting(
    app("spawnSync('echo', ['\\n\\n\\nstray'], { stdio: 'inherit' }); return frame.run_command('redraw')"),
  );
  await has(pty, 'got true');
  expect([pty.output.includes('stray'), pty.text.includes('stray')]).toEqual([true, false]);
});

test('in a pipeline the screen is the terminal, and the pipe gets only what is printed', async () => {
  const print = "console.log('one'); fs.writeSync(1, 'two\\n')";
  const pty = await acting(app(print), 'echo in | "$NODE" app.mjs 2>&1 | cat > out');
  await has(pty, 'got undefined at 60');
  pty.resize(45, 8);
  await until(() => expect(pty.screen.cell(44, 7).bg).toBeDefined());
  await expectWhole(pty, 'undefined');
  expect(readFileSync(`${pty.cwd}/out`, 'utf8')).toBe('one\ntwo\n');
});

test('a program with no frame lends its terminal, between two prompts that read it past a pipe', async () => {
  const source = `import { os, prompt } from '${WINTUI}';
    await prompt.ask('First?');
    const code = await os.run_program('sh', ['-c', 'echo lent; read a; exit $a']);
    console.log(code, await prompt.ask('Second?'));`;
  const pty = inPty('echo piped | "$NODE" app.mjs; echo ended; read -r line', { 'app.mjs': source });
  await has(pty, 'First');
  pty.send('one\r');
  await has(pty, 'lent');
  // The second line waits in the terminal, which has made its Enter a line feed.
  pty.send('6\rtwo\r');
  await has(pty, /✓ Second\? two\n6 two\nended$/);
});

test('a signal that ends the app also ends the program', async () => {
  const script = 'trap "echo > stopped; exit" TERM; kill $PPID; while sleep 0.05; do :; done';
  const pty = await acting(app(lend(script)));
  await until(() => readFileSync(`${pty.cwd}/stopped`));
  await has(pty, 'ended');
});
