import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { open } from '../harness.js';
import { inPty, until, WINTUI } from './pty.js';

/** An inline form, for `node` and for `win`. F2 runs `action`, and Enter ends it. */
const form = (options = '{ inline: true }', action = '', before = '') => `
  import * as win from '${WINTUI}';
  ${before}
  const frame = win.create_app_frame(${options});
  const label = new win.labelWindow(frame, { text: 'pid ' + process.pid });
  const input = new win.inputWindow(frame, { text: 'field', focus: true });
  win.set_layout(frame, win.column([label, input]));
  frame.add_commands([{ name: 'act', title: 'Act', key: 'f2', run: async () => { ${action} } }]);
  input.on('input_enter', () => {
    label.set_text('done');
    frame.quit_app();
  });
  await frame.run_app();
  console.log('after');`;

const F2 = '\x1bOQ';
const THEN = 'echo "status $?"; read -r line';
const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1).join('\n');
const shows = (pty, text) => until(() => expect(pty.text.replace(/pid \d+/g, 'pid')).toBe(text));

describe.each(['"$NODE" app.mjs', '"$NODE" "$WIN" app.mjs'])('with %s', (command) => {
  const start = (source, before = 'echo before', options = {}) =>
    inPty(`${before}; ${command}; ${THEN}`, { 'app.mjs': source }, options);

  test('it draws below the prompt, waits for no reply, and its last picture stays', async () => {
    const pty = start(form(undefined, '', 'console.log("early")'), 'printf "before\\nunfinished"', {
      answers: false,
    });
    await until(() => expect(pty.text).toContain('field'));
    pty.send('!\r');
    await until(() =>
      expect(pty.text).toMatch(/^before\nunfinished\n?early\ndone\nfield!\nafter\nstatus 0$/),
    );
    expect(pty.output).not.toMatch(/\x1b\[(\?1049|\?100[02]|[\d;]*H|2J|6n)/);
    expect([pty.screen.cursorVisible, pty.screen.kitty, pty.screen.xterm.modes.wraparoundMode]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('it is erased if the app wants that', async () => {
    const pty = start(form('{ inline: 4, clear_on_exit: true }'));
    await shows(pty, 'before\npid\nfield');
    pty.send('\r');
    await shows(pty, 'before\nafter\nstatus 0');
  });

  test('Ctrl+C ends it with 130, and the code behind it does not run', async () => {
    const pty = start(form());
    await shows(pty, 'before\npid\nfield');
    pty.send('\x03');
    await shows(pty, 'before\npid\nfield\nstatus 130');
  });

  test('what it prints goes above it, once and in order, also at the bottom row', async () => {
    const print = `for (let n = 21; n <= 100; n++) {
      if (n % 3 === 0) process.stdout.write(String(n).slice(0, 1)), process.stdout.write(String(n).slice(1) + '\\n');
      else if (n % 3 === 1) console.error(String(n));
      else process.getBuiltinModule('node:fs').writeSync(1, n + '\\n');
      if (n % 25 === 0) await new Promise((resolve) => setTimeout(resolve, 5));
    }`;
    const pty = start(form(undefined, print), 'seq 20');
    await shows(pty, `${numbers(20)}\npid\nfield`);
    pty.send(F2);
    await shows(pty, `${numbers(100)}\npid\nfield`);
  });
});

const run = (source, before = 'seq 20', options = {}) =>
  inPty(`${before}; "$NODE" app.mjs; ${THEN}`, { 'app.mjs': source }, options);

test('a flood of lines just before process.exit is printed whole', async () => {
  const flood =
    "for (let n = 1; n <= 4000; n++) console.log(String(n).padEnd(150, '.')); label.set_text('bye'); process.exit(3);";
  const pty = run(form(undefined, flood), ':', { cols: 160 });
  await shows(pty, 'pid\nfield');
  pty.send(F2);
  await until(() => expect(pty.exitCode ?? pty.output.slice(-100)).toContain('status 3'));
  expect(pty.text.replaceAll('.', '')).toBe(`${numbers(4000)}\nbye\nfield\nstatus 3`);
});

test.each([
  ['a dialog', "await frame.msgbox('Note', 'Hello')", 'Hello', '\r'],
  [
    'a menu',
    "win.show_menu(input, ['One', 'Two', 'Six'].map((title) => ({ title, run() {} })), 0, 1)",
    'Six',
    '\x1b',
  ],
])('it grows for %s, and shrinks again', async (_, action, text, closingKey) => {
  const pty = run(form(undefined, action), 'seq 40', { rows: 30 });
  await shows(pty, `${numbers(40)}\npid\nfield`);
  pty.send(F2);
  await until(() => expect(pty.text).toContain(text));
  expect(pty.text.split('\n').length).toBeLessThan(50);
  pty.send(closingKey);
  await shows(pty, `${numbers(40)}\npid\nfield`);
});

test('it is never higher than the terminal', async () => {
  const pty = run(form('{ inline: 50 }'));
  await shows(pty, `${numbers(20)}\npid\nfield`);
  expect(pty.screen.xterm.buffer.active.length).toBe(20 + 12);
});

test('no resize erases what was there before', async () => {
  const pty = run(form(undefined, "label.set_text('size ' + frame.width)"));
  await shows(pty, `${numbers(20)}\npid\nfield`);
  for (const [cols, rows] of [
    [30, 12],
    [80, 5],
    [20, 20],
    [60, 3],
    [70, 12],
  ]) {
    pty.resize(cols, rows);
    await until(() => {
      pty.send(F2);
      expect(pty.text).toMatch(new RegExp(`^${numbers(20)}\n[^]*size ${cols}\nfield$`));
    });
  }
});

test.each([
  ['Ctrl+Z', (pty) => pty.send('\x1a'), 0],
  ['SIGSTOP', (_, pid) => process.kill(pid, 'SIGSTOP'), 1],
])('after %s and fg, the shell’s lines are all there', async (_, stop, leftOver) => {
  const pty = inPty('exec bash --norc --noediting', { 'app.mjs': form() }, { env: { PS1: '$ ' } });
  await until(() => expect(pty.text).toBe('$'));
  pty.send('seq 3; "$NODE" app.mjs\n');
  await until(() => expect(pty.text).toContain('field'));
  stop(pty, Number(/pid (\d+)/.exec(pty.text)[1]));
  await until(() => expect(pty.text).toContain('Stopped'));
  pty.send('echo "at the" shell; fg\n');
  await until(() => expect(pty.text).toMatch(/1\n2\n3\n[^]*Stopped[^]*at the shell\n.*\npid \d+\nfield$/));
  expect(pty.text.match(/pid \d/g)).toHaveLength(1 + leftOver);
});

test('a full-screen frame in between leaves the inline one as it was', async () => {
  const other = `const other = win.create_app_frame();
    other.dress('Whole screen');
    await other.run_app();`;
  const pty = run(form(undefined, other), 'echo before');
  await shows(pty, 'before\npid\nfield');
  pty.send(F2);
  await until(() =>
    expect([pty.screen.xterm.buffer.active.type, pty.text.includes('Whole')]).toEqual(['alternate', true]),
  );
  pty.send('\r');
  await shows(pty, 'before\npid\nfield');
});

function titled() {
  const frame = win.create_app_frame({ inline: true });
  frame.dress('Small');
  win.set_layout(frame, win.column([new win.labelWindow(frame, { text: 'content' })]));
  return frame.run_app();
}

test('on the desktop it is an ordinary window', async () => {
  const ui = await open(titled, { desktop: true });
  await ui.wait_for(/Small[^]*content[^]*Menu +Home/);
  await ui.press('ctrl+c');
  await ui.wait_for('to quit');
});

test('under launch it is inline too', async () => {
  const ui = await open(titled, { cols: 20 });
  expect(ui.cell(0, 2).bg).toBeUndefined();
  await ui.press('ctrl+c');
  expect([await ui.wait_for_exit(), ui.screen().trim()]).toEqual([
    130,
    expect.stringMatching(/^Small +x\ncontent$/),
  ]);
});

test.each([0, -1, 2.5, 'yes'])('inline: %j is refused', async (inline) => {
  await expect(open(() => win.create_app_frame({ inline }))).rejects.toThrow(
    'inline must be true or a number of rows',
  );
});

test('an error before the frame runs is printed below what was there', async () => {
  const source = `import * as win from '${WINTUI}';
    export default () => { win.create_app_frame({ inline: true }); throw new Error('boom'); };`;
  const pty = inPty(`echo before; "$NODE" "$WIN" app.mjs; ${THEN}`, { 'app.mjs': source });
  await until(() => expect(pty.text).toMatch(/^before\nError: boom\n[^]*status 1$/));
});

test('an app that never makes a frame has its output printed', async () => {
  const pty = inPty(`"$NODE" "$WIN" app.mjs; ${THEN}`, { 'app.mjs': 'console.log("plain")' });
  await shows(pty, 'plain\nstatus 0');
});

test('it grows when its layout does, and a list gets room', async () => {
  const addList = `win.set_layout(frame, win.column([label, input, new win.listWindow(frame, { items: [...'abcdefgh'] })]))`;
  const pty = run(form(undefined, addList), 'echo before');
  await shows(pty, 'before\npid\nfield');
  pty.send(F2);
  await shows(pty, `before\npid\nfield\n${[...'abcdefgh'].join('\n')}`);
});

test('a command of the app can have Ctrl+C', async () => {
  const ui = await open(() => {
    const frame = win.create_app_frame({ inline: 1 });
    frame.add_commands([{ name: 'stop', title: 'Stop', key: 'ctrl+c', run: () => frame.quit_app() }]);
    return frame.run_app();
  });
  await ui.press('ctrl+c');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('a form takes the rows of its fields, and more while a message shows', async () => {
  const ui = await open(() => {
    const frame = win.create_app_frame({ inline: true });
    const fields = { name: { required: true }, tags: { type: 'check_list', items: ['x', 'y'] } };
    const asked = new win.formWindow(frame, { fields, focus: true });
    win.set_layout(frame, win.column([asked, new win.labelWindow(frame, { text: 'below' })]));
    return frame.run_app();
  });
  expect(ui.find('below').y).toBe(3);
  await ui.press('enter');
  await ui.wait_for('This is required');
  expect(ui.find('below').y).toBe(4);
});

test("the list of a drop-down has room in a form's few rows", async () => {
  const ui = await open(() => {
    const frame = win.create_app_frame({ inline: true });
    const fields = { size: { type: 'drop_down', items: ['small', 'medium', 'large'] } };
    win.set_layout(frame, win.column([new win.formWindow(frame, { fields, focus: true })]));
    return frame.run_app();
  });
  await ui.press('alt+down');
  await ui.wait_for(/small[^]*medium[^]*large/, { timeout: 3000 });
});
