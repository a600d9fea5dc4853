import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import { projectWith } from '../cli/installed.js';
import { appSource } from '../desktop/apps.js';
import { folder, run } from '../harness.js';
import { desktops, gone, plainViewer, until, WIN } from './desktops.js';

const withApp = (body = '', ini = '') =>
  desktops({ 'win.ini': `run = app.js One\n${ini}`, 'app.js': appSource(body) });
const onF2 = (code) => `frame.add_commands([{ name: 'go', title: 'Go', key: 'f2', run() { ${code} } }]);`;

async function attached(place, options) {
  const ui = await place.attach([], options);
  await ui.wait_for(' Menu  Home');
  return ui;
}

/** An interactive shell that has run `win --attach work`. */
async function fromShell(place) {
  const ui = await run('bash', ['--norc', '--noediting'], {
    cols: 160,
    env: { ...place.env, NODE: process.execPath, WIN },
  });
  await ui.type('echo kept line; sh -c \'echo "pid $$"; exec "$NODE" "$WIN" --attach work\'\n');
  await ui.wait_for('in One');
  return { ui, pid: Number(/pid (\d+)/.exec(ui.output())[1]) };
}

async function expectShellIsBack(ui, status) {
  await ui.wait_for(/^kept line\n[^]*^sh>$/m);
  await ui.type('echo "status $?"\n');
  await ui.wait_for(new RegExp(`^sh> echo "status \\$\\?"\nstatus ${status}$`, 'm'));
  const modes = Object.fromEntries(
    [...ui.output().matchAll(/\x1b\[\?(\d+)([hl])/g)].map(([, mode, on]) => [mode, on]),
  );
  expect(modes).toMatchObject({ 25: 'h', 1000: 'l', 1049: 'l', 2004: 'l', 2026: 'l' });
}

test.each(['detach', 'SIGHUP', 'SIGKILL'])('unsaved text, a shell and a dialog outlast %s', async (how) => {
  const place = desktops();
  const first = await place.attach(['cmd']);
  await first.wait_for('sh>');
  await first.type('kept=yes\n');
  const second = await place.attach(['notepad']);
  await second.wait_for('Ln 1');
  await second.type('unsaved words');
  await second.press('ctrl+p');
  await second.wait_for('Type a command');
  for (const ui of [first, second]) {
    if (how === 'detach') await ui.press('ctrl+alt+d');
    else process.kill(ui.pid, how);
    expect(await ui.wait_for_exit()).toBe({ detach: 0, SIGHUP: 129, SIGKILL: 137 }[how]);
  }
  if (how === 'detach') expect(second.screen().trim()).toBe('win: detached from the desktop "work"');
  await until(() =>
    expect(place.win('--desktops').stdout).toMatch(/^work {2}detached; process \d+; .*, .*\n$/),
  );

  const back = await place.attach();
  await back.wait_for('Type a command');
  await back.press('escape');
  await back.wait_for('unsaved words');
  await back.press('f6');
  await back.type('echo "it is $kept"\n');
  await back.wait_for('it is yes');
});

test('each terminal is drawn for its own TERM, and the one last used sets the size', async () => {
  const place = withApp();
  const wide = await attached(place, { cols: 90, rows: 20 });
  const small = await attached(place, { cols: 50, rows: 10, env: { TERM: 'vt100', LANG: 'C' } });
  await wide.wait_for(() => wide.find(' Menu  Home')?.y === 9);
  await wide.type('both');
  await wide.wait_for(() => wide.find(' Menu  Home')?.y === 19);
  await small.wait_for('both');
  expect([/\x1b\[[\d;]*38;2;/.test(wide.output()), /\x1b\[[\d;]*[34]8;/.test(small.output())]).toEqual([
    true,
    false,
  ]);
  await wide.press('ctrl+alt+d');
  await small.wait_for(() => small.find(' Menu  Home')?.y === 9);
});

test("an app that is named takes that terminal's folder, and a shell its environment", async () => {
  const place = desktops();
  await attached(place);
  const cwd = folder({ 'here.txt': 'text from here' });
  await (await place.attach(['notepad', 'here.txt'], { cwd })).wait_for('text from here');
  const ui = await place.attach(['cmd'], { cwd, env: { COLOUR: 'mauve' } });
  await ui.wait_for('sh>');
  await ui.type('echo "$COLOUR" *\n');
  await ui.wait_for('mauve here.txt');
  await ui.type(`"${process.execPath}" "${WIN}" --attach work\n`);
  await ui.wait_for('this shell is inside the desktop "work"');
});

test('a copy goes to the viewer that asked', async () => {
  const place = withApp(onF2("frame.set_clipboard('copied'); frame.set_title('Done')"));
  const asker = await attached(place);
  const other = await attached(place);
  await asker.wait_for('in One');
  await asker.press('f2');
  for (const ui of [asker, other]) await ui.wait_for('Done');
  expect([asker.clipboard(), other.clipboard()]).toEqual(['copied', undefined]);
});

test('the lock holds for every viewer, and one can still detach', async () => {
  const place = withApp('', 'password = sesame');
  const first = await place.attach();
  await first.wait_for('Locked');
  await first.type('sesame\n');
  await first.wait_for('in One');
  const second = await attached(place);
  await first.press('ctrl+alt+k');
  await second.wait_for('Locked');
  const third = await place.attach(['app.js', 'Two']);
  await third.wait_for('Locked');
  await third.press('ctrl+alt+d');
  expect([
    await third.wait_for_exit(),
    /One|Two/.test(third.output() + place.win('--desktops').stdout),
  ]).toEqual([0, false]);
});

test('quit ends the desktop, and says so to all', async () => {
  const place = withApp();
  const all = [await attached(place), await attached(place)];
  const [pid] = place.pids();
  await all[0].press('ctrl+q');
  for (const ui of all)
    expect([await ui.wait_for_exit(), ui.screen().trim()]).toEqual([0, 'win: the desktop "work" has quit']);
  await gone(pid);
  expect([existsSync(place.socket), place.win('--desktops')]).toMatchObject([
    false,
    { status: 0, stdout: '' },
  ]);
});

test('viewers stay through a restart, and what apps print goes to the log', async () => {
  const place = withApp(
    `frame.set_title('Run ' + (globalThis.runs = (globalThis.runs ?? 0) + 1)); ${onF2('console.log("printed"); win.os.reboot()')}`,
  );
  const all = [await attached(place), await attached(place)];
  await all[0].wait_for('Run 1');
  await all[0].press('f2');
  for (const ui of all) await ui.wait_for('Run 2');
  await all[0].type('again');
  await all[1].wait_for('again');
  expect(readFileSync(`${place.home}/win.log`, 'utf8')).toBe('printed\n');
});

test.each([
  ['SIGKILL', 1, 'has crashed, or was killed'],
  ['SIGTERM', 143, 'has been stopped'],
])(
  'after a %s of the desktop the terminal comes back, and the name can be used again',
  async (signal, status, words) => {
    const place = withApp();
    const { ui } = await fromShell(place);
    process.kill(place.pids()[0], signal);
    await expectShellIsBack(ui, status);
    expect([ui.screen(), place.win('--desktops').stdout]).toEqual([
      expect.stringContaining(`win: the desktop "work" ${words}`),
      '',
    ]);
    await attached(place);
  },
);

test.each(['the viewer', 'the desktop'])('in linear mode, killing %s erases nothing', async (which) => {
  const place = withApp();
  const ui = await place.attach([], { env: { WIN_ACCESSIBILITY: 'linear' } });
  await ui.wait_for('in One');
  if (which === 'the viewer') process.kill(ui.pid, 'SIGTERM');
  else process.kill(place.pids()[0], 'SIGKILL');
  await ui.wait_for_exit();
  expect(ui.screen()).toContain('in One');
  expect(ui.output().match(/\x1b\[\?2004[hl]/g)).toEqual(['\x1b[?2004h', '\x1b[?2004l']);
});

test('a character that an app prints in two writes is whole in the log', async () => {
  const place = withApp(
    onF2("for (const byte of Buffer.from('é\\n')) process.stdout.write(Buffer.of(byte))"),
  );
  await (await attached(place)).press('f2');
  await until(() => expect(readFileSync(`${place.home}/win.log`, 'utf8')).toMatch(/\n$/));
  expect(readFileSync(`${place.home}/win.log`, 'utf8')).toBe('é\n');
});

test.each(['a signal', 'the menu'])('a viewer can be suspended by %s', async (how) => {
  const { ui, pid } = await fromShell(withApp());
  if (how === 'a signal') process.kill(pid, 'SIGTSTP');
  else await ui.press('f10', 'u');
  await expectShellIsBack(ui, '14[78]');
  await ui.resize(50, 12);
  await ui.type('fg\n');
  await ui.wait_for(() => ui.find(' Menu  Home')?.y === 11);
  await ui.type('back');
  await ui.wait_for(/One[^]*back/);
});

test('several starts at once make one desktop, also over a stale socket and lock', async () => {
  const place = desktops();
  mkdirSync(`${place.home}/desktops`, { mode: 0o700 });
  for (const file of [place.socket, `${place.socket}.lock`]) writeFileSync(file, '');
  utimesSync(`${place.socket}.lock`, 0, 0);
  await Promise.all([1, 2, 3].map(() => attached(place)));
  expect(place.win('--desktops').stdout).toMatch(/^work {2}3 attached; process \d+\n$/);
  expect(statSync(place.socket).mode & 0o777).toBe(0o600);
});

test.runIf(process.platform === 'linux')("a folder may be too deep for a socket's address", async () => {
  const place = desktops({}, `/${'deep'.repeat(30)}`);
  await attached(place);
  expect([statSync(place.socket).isSocket(), statSync(`${place.home}/desktops`).mode & 0o777]).toEqual([
    true,
    0o700,
  ]);
});

test.each([
  [['--attach', '../work'], '"../work" cannot name a desktop'],
  [['--attach', ''], '"" cannot name a desktop'],
  [['--attach'], 'Not enough arguments following: attach'],
  [['--attach', 'work', 'nothing'], 'There is no app "nothing"'],
  [['--attach', 'work', '--theme', 'pink'], 'There is no theme "pink"'],
  [['--attach', 'work', 'doctor'], 'win doctor does not run on a desktop'],
])('win %s fails in one line, and leaves no desktop', async (args, cause) => {
  const place = desktops();
  const ui = await run('win', args, { cols: 300, env: place.env });
  expect([await ui.wait_for_exit(), ui.screen().trim().split('\n'), place.pids()]).toEqual([
    1,
    [expect.stringContaining(cause)],
    [],
  ]);
});

test.each([
  ['others can enter it', (path) => (mkdirSync(path), chmodSync(path, 0o755))],
  ['it is a symbolic link', (path) => symlinkSync(folder(), path)],
])('the folder of sockets is refused if %s', async (why, make) => {
  const place = desktops();
  make(`${place.home}/desktops`);
  const ui = await place.attach([], { cols: 200 });
  expect([await ui.wait_for_exit(), ui.screen(), existsSync(place.socket)]).toEqual([
    1,
    expect.stringContaining(why),
    false,
  ]);
});

test('a viewer of another version is told so, and one that talks nonsense is dropped', async () => {
  const place = withApp();
  const ui = await attached(place);
  const newer = plainViewer(place.socket, { version: 999, env: 'another shape' });
  const wrong = [
    Buffer.from('GET / HTTP/1.1\r\n\r\n'),
    Buffer.from('\0\0\0\0\x01{'),
    Buffer.from('\0\0\0\0\x0f{"type":"size"}'),
  ].map((bytes) => {
    const viewer = plainViewer(place.socket);
    viewer.socket.write(bytes);
    return viewer;
  });
  await until(() => expect([newer, ...wrong].every(({ isClosed }) => isClosed)).toBe(true));
  expect(newer.messages).toEqual([
    { type: 'bye', code: 1, text: expect.stringMatching(/runs another version, wintui \d.*kill \d+$/) },
  ]);
  await ui.type('still here');
  await ui.wait_for('still here');
});

test('a desktop goes on with its own code when the package is replaced under it', async () => {
  const place = desktops();
  const installed = `${projectWith({})}/node_modules/wintui`;
  const ui = await run(process.execPath, [`${installed}/bin/win.js`, '--attach', 'work'], { env: place.env });
  await ui.wait_for(' Menu  Home');
  rmSync(`${installed}/dist`, { recursive: true });
  await (await place.attach(['notepad'])).wait_for('Ln 1');
});

test.each([
  ['a background desktop', ['notepad']],
  ['its isolated Notepad', ['--isolate', 'notepad']],
])('unsaved text can be recovered after %s is stopped by a signal', async (_what, words) => {
  const place = desktops();
  const ui = await place.attach(words);
  await ui.wait_for('Ln 1');
  await ui.type('not saved yet');
  await ui.wait_for('not saved yet');
  process.kill(place.pids()[0]);
  expect(await ui.wait_for_exit()).toBe(143);
  await (await place.attach(['notepad'])).wait_for(/Recover|not saved yet/);
});

test('a long paste arrives whole', async () => {
  const place = desktops({ 'a.txt': '' });
  const ui = await place.attach(['notepad', 'a.txt']);
  await ui.wait_for('Ln 1');
  const text = 'é漢😀 line\n'.repeat(20_000);
  await ui.paste(text);
  await ui.press('ctrl+s');
  await until(() => expect(readFileSync(`${place.home}/a.txt`, 'utf8') === text).toBe(true));
});

test('plain win has no detach, and loads nothing of this', async () => {
  const spy = `const fs = require('fs'), read = fs.readFileSync;
    fs.readFileSync = (file, ...rest) => { const text = read(file, ...rest); if (/SocketConnection/.test(text)) fs.writeFileSync(__dirname + '/loaded', ''); return text; };`;
  const place = desktops({ 'spy.cjs': spy });
  const env = { ...place.env, NODE_OPTIONS: `--require ${place.home}/spy.cjs` };
  const ui = await run('win', [], { env });
  await ui.press('ctrl+alt+d', 'alt+f1');
  await ui.wait_for('Quit');
  expect([ui.screen().includes('Detach'), existsSync(`${place.home}/loaded`)]).toEqual([false, false]);
  await (await place.attach([], { env })).wait_for(' Menu  Home');
  expect(existsSync(`${place.home}/loaded`)).toBe(true);
});

test.each(['a signal', 'the menu'])(
  'a viewer that %s suspends through a restart sets the modes of its terminal once',
  async (how) => {
    const place = withApp(
      `frame.set_title('Run ' + (globalThis.runs = (globalThis.runs ?? 0) + 1)); ${onF2('win.os.reboot()')}`,
    );
    const { ui, pid } = await fromShell(place);
    if (how === 'a signal') process.kill(pid, 'SIGTSTP');
    else await ui.press('f10', 'u');
    await expectShellIsBack(ui, '14[78]');
    const other = await attached(place);
    await other.press('f2');
    await other.wait_for('Run 2');
    await ui.type('fg\n');
    await ui.wait_for('Run 2');
    await ui.type('back');
    await ui.wait_for(/Run 2[^]*back/);
    const switches = [...ui.output().matchAll(/\x1b\[\?1049([hl])/g)].map(([, on]) => on);
    expect(switches.join('')).toMatch(/^(hl)+h$/);
  },
);
