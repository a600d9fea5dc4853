import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, open } from '../harness.js';

const INI = `; My café
theme = dark

; The editor
run = notepad "to do.txt"
; The files
run = fexplore

[Launchers]
# Daily
  Notes=notepad ~/notes.txt
# Load
Top = cmd top

[mine]
kept = #ff0000 ; and this
`;

async function manage(files = { 'win.ini': INI }, options = {}) {
  const WIN_HOME = folder(files);
  const path = join(WIN_HOME, 'win.ini');
  const ui = await open('manager', { env: { WIN_HOME }, ...options });
  return { ui, WIN_HOME, path, text: () => readFileSync(path, 'utf8') };
}

test('a theme shows at once, and is written only when it is chosen', async () => {
  const { ui, text } = await manage();
  expect(ui.screen()).toMatchInlineSnapshot(`
    Settings                                   x
     Theme   Launchers │ Start-up │ Desktop │ Log

     Move through the list to try a theme. Enter keeps it.

     classic                     ┌ Sample ────────────────────────────────────────┐
     dark (in use)               │ A field                                        │
     high-contrast               │                                                │
     light                       │ x A check box                        A button  │
     terminal                    │                                                │
     turbo                       │ ████████████████████████▋                  60% │
                                 │                                                │
                                 │  Planet                              │  Moons│ │
                                 │  Venus                                      0  │
                                 │  Earth                                      1  │
                                 │  Mars                                       2  │
                                 │                                                │
                                 │                                                │
                                 │                                                │
                                 └────────────────────────────────────────────────┘

      Use this theme   Revert

                                                                    │ Alt+1…5 Pages
  `);
  const dark = ui.cell(0, 2).bg;
  await ui.click('light');
  const light = ui.cell(0, 2).bg;
  expect(light).not.toBe(dark);
  await ui.click('Revert');
  expect([ui.cell(0, 2).bg, text()]).toEqual([dark, INI]);
  await ui.click('light', { count: 2 });
  await ui.wait_for('light (in use)');
  expect([ui.cell(0, 2).bg, text()]).toEqual([light, INI.replace('dark', 'light')]);
});

test('a theme that was only tried goes when the app closes', async () => {
  const { ui } = await manage({}, { desktop: true });
  const taskBar = () => ui.cell(50, 23).bg;
  const dark = taskBar();
  await ui.press('end');
  expect(taskBar()).not.toBe(dark);
  await ui.press('ctrl+alt+x');
  expect(taskBar()).toBe(dark);
});

test('a theme that is chosen wins over --theme', async () => {
  const { ui } = await manage({}, { theme: 'light' });
  await ui.wait_for('light (in use)');
  await ui.press('end', 'enter');
  await ui.wait_for('turbo (in use)');
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark and CR LF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['Windows-1252 with CR', (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1')],
])('edits keep the comments, order and form of a file in %s', async (_name, encode) => {
  const { ui, path } = await manage({ 'win.ini': encode(INI) });
  await ui.press('alt+2', 'enter');
  await ui.type('Notés\n');
  await ui.press('insert');
  await ui.type('Home\tfexplore "a;b #c"\n');
  await ui.press('alt+3', 'ctrl+down', 'delete');
  await ui.wait_for('Remove the start-up app "notepad');
  await ui.press('left', 'enter');
  const wanted = INI.replace('Notes=', 'Notés=')
    .replace('cmd top\n', 'cmd top\nHome = fexplore "a;b #c"\n')
    .replace(/; The editor[^]*?fexplore\n/, '; The files\nrun = fexplore\n; The editor\n');
  expect(readFileSync(path).toString('latin1')).toBe(encode(wanted).toString('latin1'));
});

test('shows the launchers, moves one by mouse, and refuses a bad one', async () => {
  const { ui, text } = await manage(undefined, { cols: 60, rows: 14 });
  await ui.click('Launchers');
  await ui.click('Move down');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Settings                         x
     Theme   Launchers   Start-up │ Desktop │ Log

     Launchers show on the home page and in the start menu.

      Name                  │App and arguments                │
      Top                    cmd top
      Notes                  notepad ~/notes.txt



      Add   Edit   Remove   Move up   Move down

     The order is saved                         │ Alt+1…5 Pages
  `);
  const moved = text();
  expect(moved).toContain('# Load\nTop = cmd top\n# Daily\n  Notes=notepad ~/notes.txt\n');
  await ui.click('Add');
  for (const [name, problem] of [
    [' ', 'needs a name'],
    ['a=b', 'have = in it'],
    ['TOP', 'already'],
    ['Fine', "needs an app's name"],
  ]) {
    await ui.press('ctrl+a');
    await ui.type(`${name}\n`);
    await ui.wait_for(problem);
  }
  await ui.press('escape');
  expect(text()).toBe(moved);
});

test('does not undo what another program has written meanwhile', async () => {
  const { ui, path, text } = await manage();
  await ui.press('alt+3', 'insert');
  const theirs = INI.replace('run = fexplore', 'run = fexplore\nrun = lights');
  writeFileSync(path, theirs);
  await ui.type('gallery\n');
  expect(text()).toBe(theirs.replace('lights', 'lights\nrun = gallery'));
  await ui.press('enter');
  writeFileSync(path, `; new\n${theirs}`);
  await ui.type('cmd\n');
  await ui.wait_for('Cannot save');
  expect(text()).toBe(`; new\n${theirs}`);
});

test('makes win.ini at the first change, and saves a name that was only typed', async () => {
  const { ui, path, text } = await manage({});
  await ui.press('alt+4');
  expect(existsSync(path)).toBe(false);
  await ui.click('Never lock');
  await ui.click('The title');
  await ui.type('"Mine"');
  await ui.press('ctrl+q');
  await ui.wait_for_exit();
  expect(text()).toBe('nolock = true\nhome = "\\"Mine\\""\n');
});

test('says so when the file cannot be written', async () => {
  const { ui, WIN_HOME } = await manage({});
  await ui.press('down');
  rmSync(WIN_HOME, { recursive: true });
  writeFileSync(WIN_HOME, '');
  await ui.press('enter');
  await ui.wait_for('Nothing was changed');
  expect(ui.screen()).toContain('dark (in use)');
  rmSync(WIN_HOME);
  mkdirSync(WIN_HOME);
});

test('follows the log, and clears it when told to', async () => {
  const { ui, WIN_HOME } = await manage({ 'win.log': `${'old line\n'.repeat(100_000)}last\n` });
  const log = join(WIN_HOME, 'win.log');
  await ui.press('alt+5');
  await ui.wait_for('last');
  appendFileSync(log, 'später\n');
  await ui.wait_for(/last.*\n später/);
  await ui.click('Clear');
  await ui.press('left', 'enter');
  await ui.wait_for('The log is empty');
  expect(readFileSync(log, 'utf8')).toBe('');
});
