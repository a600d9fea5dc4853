import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appSource } from '../desktop/apps.js';
import { folder, open, run } from '../harness.js';
import { gone, isAlive, until } from './desktops.js';

const LOOP = 'for (;;);';
/** An app that shows its process id, and runs `code` on F2. */
const wild = (code, body = '') =>
  appSource(`new win.labelWindow(frame, 2, 1, 4, 'pid ' + process.pid + '.');
    frame.add_commands([{ name: 'wild.go', title: 'Go Wild', key: 'f2', async run() { ${code} } }]); ${body}`);
const pidOf = (ui) => Number(/pid (\d+)\./.exec(ui.screen())[1]);

/** A real desktop with a bystander, and in front an isolated app. */
async function desktopWith(source, { ini = '', ...files } = {}) {
  const home = folder({
    'win.ini': `run = calm.js Calm\nrun = --isolate wild.js Wild\n${ini}`,
    'calm.js': appSource(),
    'wild.js': source,
    ...files,
  });
  const ui = await run('win', [], { cols: 100, env: { WIN_HOME: home } });
  await ui.wait_for(/pid \d+\./);
  const log = () => (existsSync(`${home}/win.log`) ? readFileSync(`${home}/win.log`, 'utf8') : '');
  return { ui, home, log, pid: pidOf(ui) };
}

async function expectCalmGoesOn(ui) {
  await ui.click(' Calm ');
  await ui.type('alive');
  await ui.wait_for('alive');
}

test('it looks the same as in the same process, cell for cell', async () => {
  const body = `
    new win.labelWindow(frame, { x: 1, y: 4, text: win.styled(['漢字 👩‍👩‍👧 é ', { text: 'link', link: 'https://example.com/' }]) });
    const list = new win.listWindow(frame, { x: 1, y: 6, width: 20, height: 4, items: Array.from({ length: 30 }, (_, n) => 'row ' + n) });
    list.on('list_double_click', () => frame.set_title('Chose ' + list.get_string()));
    new win.menuBarWindow(frame, 3, 0, 1, 30, [{ title: '&Help', items: [{ title: 'About', run: () => frame.msgbox('About', 'Words') }] }]);`;
  const both = [];
  for (const ini of ['run = app.js', 'isolate = true\nrun = app.js']) {
    const WIN_HOME = folder({ 'win.ini': `fullscreen = true\n${ini}`, 'app.js': appSource(body) });
    both.push(await open(null, { cols: 60, rows: 16, env: { WIN_HOME, TERM_PROGRAM: 'WezTerm' } }));
  }
  // The text colour of a space does not show, and so is not sent.
  const visible = (cell) => (cell.char.trim() === '' ? { ...cell, char: '', fg: undefined } : cell);
  const cells = (ui) =>
    Array.from({ length: 60 * 16 }, (_, at) => visible(ui.cell(at % 60, Math.floor(at / 60))));
  const steps = [
    (ui) => ui.wait_for('row 0'),
    (ui) => ui.type('héllo 😀'),
    (ui) => ui.paste('pasted'),
    (ui) => ui.wheel('row 1', 2),
    (ui) => ui.click(3, 7, { count: 2 }),
    (ui) => ui.press('alt+h'),
    (ui) => ui.press('enter'),
    (ui) => ui.press('escape'),
    (ui) => ui.press('f10'),
    (ui) => ui.press('f10'),
    (ui) => ui.press('tab'),
    (ui) => ui.press('ctrl+f6'),
    (ui) => ui.drag([20, 2], [16, 3]),
    (ui) => ui.click(0, 15),
  ];
  for (const step of steps) {
    for (const ui of both) await step(ui);
    await until(() => expect(both[1].screen(), String(step)).toBe(both[0].screen()));
    await until(() => expect(cells(both[1]), String(step)).toEqual(cells(both[0])));
  }
  expect([both[1].screen(), cells(both[1]).some(({ link }) => link)]).toEqual([
    expect.stringContaining('Chose row'),
    true,
  ]);
});

test('it has a process of its own, its commands are in the palette, and it shares the clipboard', async () => {
  const { ui, pid } = await desktopWith(wild("frame.set_clipboard('from wild'); frame.set_title('Went')"));
  expect(pid).not.toBe(ui.pid);
  await ui.press('ctrl+p');
  await ui.type('go wild');
  await ui.wait_for(/Go Wild +F2/);
  await ui.press('enter');
  await ui.wait_for(/Menu +Home.* Went /);
  expect(ui.clipboard()).toBe('from wild');
  await ui.click(' Calm ');
  await ui.press('ctrl+v');
  await ui.wait_for('from wild');
  await ui.type('!');
  await ui.press('ctrl+a', 'ctrl+c', 'f6', 'ctrl+v');
  await ui.wait_for(/from wild![^]*pid/);
});

test('it follows the theme, starts apps on the real desktop, and moves its own window', async () => {
  const code = `win.config.set('', 'theme', 'light'); frame.move(30, 5, 50, 9); frame.toast('toasted');
    frame.set_title('Started ' + await frame.get_desktop().run_app('lights')); frame.set_active_top_frame();`;
  const { ui } = await desktopWith(wild(code));
  await ui.press('f2');
  await ui.wait_for(/Menu +Home.*Started true +Lights/);
  await ui.wait_for(() => ui.find('pid')?.x === 31 && ui.find('toasted')?.y > 18);
  await ui.wait_for(() => (ui.cell(60, 12).bg & 0xff) > 200);
});

test('it is asked before a quit, may refuse, finishes its work, and ends with the desktop', async () => {
  const body = "frame.on_quit = async () => !(await win.cmndlg.confirm(frame, 'Sure?', 'Really quit?'));";
  const after = "await frame.run_app(); await new Promise((go) => setTimeout(go, 200)); win.syslog('saved');";
  const { ui, pid, log } = await desktopWith(wild('', body).replace('await frame.run_app();', after));
  await ui.press('ctrl+q');
  await ui.wait_for('Really quit?');
  await ui.press('escape');
  await expectCalmGoesOn(ui);
  await ui.press('ctrl+q');
  await ui.wait_for('Really quit?');
  await ui.click(' Ok ');
  expect([await ui.wait_for_exit(), log(), isAlive(pid)]).toEqual([0, 'saved\n\n', false]);
});

test.each([
  ['the close button', (ui) => ui.click(99, 0)],
  ['a quit', (ui) => ui.press('ctrl+q')],
])('a loop is shown as not responding, the rest go on, and %s can end it', async (how, end) => {
  const { ui, pid, log } = await desktopWith(wild(`console.log('looping'); ${LOOP}`));
  await ui.press('f2');
  await expectCalmGoesOn(ui);
  await ui.press('f6');
  await ui.wait_for(/Wild \(not responding\)[^]*Not responding/);
  await end(ui);
  await ui.wait_for('End it');
  await ui.press('enter');
  await gone(pid);
  if (how === 'a quit') expect(await ui.wait_for_exit()).toBe(0);
  else await ui.wait_for((screen) => screen.includes('alive') && !screen.includes('Wild'));
  expect(log()).toBe('looping\n');
});

test('an app that was only busy comes back', async () => {
  const { ui, home } = await desktopWith(
    wild("const fs = await import('node:fs'); while (!fs.existsSync(win.fs.resolve('go')));"),
  );
  await ui.press('f2', 'ctrl+alt+x');
  await ui.wait_for('End it');
  await ui.click('Wait ');
  writeFileSync(`${home}/go`, '');
  // The request to close is then carried out.
  await ui.wait_for((screen) => !screen.includes('Wild') && screen.includes('in Calm'));
});

test('one that loops before its first frame gets a window that can end it', async () => {
  const ui = await run('win', ['--isolate', 'app.js'], { cwd: folder({ 'app.js': LOOP }) });
  await ui.wait_for('app (not responding)');
  await ui.press('ctrl+q');
  await ui.wait_for('End it');
  await ui.press('enter');
  expect(await ui.wait_for_exit()).toBe(0);
});

test.each([
  ['an error', 'throw new Error("boom")', 'wild: boom', /wild\.js:\d+/],
  [
    'a signal',
    'process.kill(process.pid, "SIGKILL")',
    'wild: crashed: its process was ended by SIGKILL',
    /SIGKILL/,
  ],
  [
    'a fatal error',
    "(await import('node:fs')).writeSync(2, 'FATAL ERROR: out of memory\\n'); process.kill(process.pid, 'SIGKILL')",
    /SIGKILL[^]*out of memory/,
    /^FATAL ERROR/,
  ],
])('%s in it shows its cause', async (_what, code, shown, logged) => {
  const { ui, log } = await desktopWith(wild(code));
  await ui.press('f2');
  await ui.wait_for(shown);
  expect(log()).toMatch(logged);
  await ui.press('enter');
  await expectCalmGoesOn(ui);
});

test('it ends when the desktop is killed, even in a loop', async () => {
  const { ui, pid, log } = await desktopWith(wild(`win.syslog('looping'); ${LOOP}`));
  await ui.press('f2');
  await ui.wait_for(() => log() !== '');
  process.kill(ui.pid, 'SIGKILL');
  await gone(pid);
});

test.each([
  [
    'prints after its end',
    appSource().replace('await frame.run_app();', '$& console.log("after", title); process.exitCode = 3;'),
    3,
    /^after Name$/,
  ],
  ['exits', appSource('frame.on_quit = () => process.exit(4);'), 4, /^$/],
  ['cannot start', 'throw new Error("at the start")', 1, /^Error: at the start\n.*app\.js:1/],
])('alone, one that %s does so as any other', async (_what, source, code, printed) => {
  const ui = await run('win', ['--isolate', 'app.js', 'Name'], {
    cols: 160,
    rows: 40,
    cwd: folder({ 'app.js': source }),
  });
  if (code !== 1) await ui.wait_for('in Name').then(() => ui.press('ctrl+q'));
  expect([await ui.wait_for_exit(), ui.screen().trim()]).toEqual([code, expect.stringMatching(printed)]);
});

test('--watch replaces an app that is in a loop', async () => {
  const cwd = folder({ 'app.js': wild(`win.syslog('looping'); ${LOOP}`) });
  const ui = await run('win', ['--watch', '--isolate', 'app.js'], { cwd, env: { WIN_HOME: cwd } });
  await ui.wait_for(/pid \d+\./);
  const pid = pidOf(ui);
  await ui.press('f2');
  await ui.wait_for(() => existsSync(`${cwd}/win.log`));
  writeFileSync(`${cwd}/app.js`, appSource("frame.set_title('Mended')"));
  await ui.wait_for('Mended');
  await gone(pid);
  await ui.press('ctrl+alt+x');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('a launcher can isolate Notepad, which then saves and asks as ever', async () => {
  const WIN_HOME = folder({ 'win.ini': '[launchers]\nNotes = --isolate notepad a.txt', 'a.txt': 'text' });
  const ui = await run('win', ['notes'], { env: { WIN_HOME } });
  await ui.wait_for('Ln 1');
  await ui.type('new ');
  await ui.wait_for('new text');
  await ui.press('ctrl+q');
  await ui.wait_for('Save the changes');
  await ui.press('enter');
  expect([await ui.wait_for_exit(), readFileSync(`${WIN_HOME}/a.txt`, 'utf8')]).toEqual([0, 'new text']);
});

test.each([[['app.js']], [['--isolate', 'app.js']]])(
  'win %j names a syntax error and its place',
  async (args) => {
    const ui = await run('win', args, { cwd: folder({ 'app.js': 'export default function( {' }), cols: 200 });
    expect(await ui.wait_for_exit()).toBe(1);
    expect(ui.screen().trim()).toMatch(/^win: ParseError: [^]*app\.js:1:\d+$/);
  },
);
