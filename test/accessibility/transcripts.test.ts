/** Whole jobs in linear mode, with all that is said. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, run } from '../harness.js';
import { hear, LINEAR, listen, listenTo } from './listen.js';

/** Folders and times differ from run to run. */
const transcript = (ui, cwd = '\0') =>
  ui
    .said()
    .join('\n')
    .replaceAll(cwd, 'FOLDER')
    .replace(/\d{4}-\d\d-\d\d \d\d:\d\d/g, 'TIME');

test('open, edit and save a file', async () => {
  const cwd = `${folder({ 'work/a.txt': 'first line\nsecond line\n' })}/work`;
  const ui = await run('win', ['notepad'], { cwd, env: LINEAR });
  await hear(ui, 'text box');
  await ui.press('ctrl+o');
  await hear(ui, 'File name');
  await ui.type('a.txt\n');
  await hear(ui, 'first line');
  await ui.press('down', 'right', 'ctrl+right', 'end');
  await ui.type('\nthird lime\x7f\x7fne');
  await ui.press('ctrl+s');
  await hear(ui, 'Saved');
  await ui.press('ctrl+q');
  expect(await ui.wait_for_exit()).toBe(0);
  expect(readFileSync(`${cwd}/a.txt`, 'utf8')).toBe('first line\nsecond line\nthird line\n');
  expect(transcript(ui, cwd)).toMatchInlineSnapshot(`
    new 1 - Notepad, window
    F10 menu · Ctrl+Q quit
    new 1, text box, multi-line, line 1:
    Open, dialog
    FOLDER
    File name, text box: a.txt
    a.txt - Notepad, window
    a.txt, text box, multi-line, line 1: first line
    second line
    e
    line
    end of line
    third line
    Saved a.txt
  `);
  // Nothing but bracketed paste is turned on, and the cursor is moved only by Backspace and line breaks.
  expect(new Set(ui.output().match(/\x1b.[^a-zA-Z]*./g))).toEqual(
    new Set(['\x1b[?2004h', '\x1b[?2004l', ...(ui.output().match(/\x1b\[5n/) ?? [])]),
  );
});

test('fill a form', async () => {
  const { ui } = await listenTo((frame) => {
    const field = (text, control) => win.row([new win.labelWindow(frame, { text }), control], { gap: 1 });
    const name = new win.inputWindow(frame, { banner: 'As in your passport' });
    const age = new win.inputWindow(frame, { validator: (text) => /^\d+$/.test(text) || 'Use digits' });
    const password = new win.inputWindow(frame, { mask_char: '*' });
    const fruit = new win.dropDownWindow(frame, { items: ['apple', 'berry', 'cherry'] });
    const news = new win.checkWindow(frame, { text: 'Send news' });
    const send = new win.buttonWindow(frame, { text: ' Send ' });
    send.on('btn_click', () => frame.msgbox('Sent', `Thank you, ${name.get_text()}.`));
    return [
      field('Name:', name),
      field('Age:', age),
      field('Password:', password),
      field('Fruit:', fruit),
      news,
      send,
    ];
  });
  await ui.type('Ada\tx');
  await hear(ui, 'Use digits');
  await ui.type('\x7f36\thunter2\t');
  await ui.press('space', 'down', 'enter', 'tab', 'space', 'tab', 'enter', 'escape');
  expect(transcript(ui)).toMatchInlineSnapshot(`
    App, window
    Name, text box, As in your passport: Ada
    Age, text box: x
    Age, invalid, Use digits
    deleted x
    36
    Password, text box, password
    Fruit, combo box, apple, collapsed, 1 of 3
    list, apple, 1 of 3
    berry, 2 of 3
    Fruit, combo box, berry, collapsed, 2 of 3
    Send news, check box, not checked
    checked
    Send, button
    Sent, dialog
    Thank you, Ada.
    Close, button
    App, window
    Send, button
  `);
  expect(ui.output()).not.toMatch(/hunter|\*/);
});

test('copy a file', async () => {
  const cwd = `${folder({ 'work/a.txt': 'words', 'work/backup/': '' })}/work`;
  const ui = await listen('fexplore', { args: [cwd], cols: 70 });
  await hear(ui, 'backup');
  await hear(ui, '2 items');
  const start = ui.said().length;
  await ui.press('down', 'f5');
  await hear(ui, 'Folder');
  await ui.type('backup\n');
  await hear(ui, 'is done');
  expect(readFileSync(`${cwd}/backup/a.txt`, 'utf8')).toBe('words');
  // On a slow machine, the box with the progress shows for a moment.
  const box = /^(Copying, dialog\n[^]*?Cancel, button\n[^]*?)(?=Copying is done)/m;
  const job = transcript(ui, cwd).split('\n').slice(start).join('\n');
  expect(job.replace(box, '').replace(/(Copying is done)[^]*/, '$1')).toMatchInlineSnapshot(`
    Name: a.txt, 3 of 3, Size: 5 B, Modified: TIME
    Copy "a.txt" to, dialog
    FOLDER
    Folder, text box: backup
    work - Files, window
    Files, table, Name: a.txt, 3 of 3, Size: 5 B, Modified: TIME
    Copying is done
  `);
});

test('answer inline prompts', async () => {
  const ui = await listen(async () => {
    await win.prompt.ask('Name?');
    await win.prompt.password('Password?');
    await win.prompt.pick('Fruit?', ['apple', 'berry', 'cherry']);
  });
  await ui.type('Ada\n');
  await hear(ui, 'Password?');
  await ui.type('hunter2\n');
  await hear(ui, 'apple');
  await ui.press('down', 'enter');
  await ui.wait_for_exit();
  expect(transcript(ui)).toMatchInlineSnapshot(`
    Name?, text box: Ada
    Name? Ada
    Password?, text box, password
    3/3
    Fruit?, combo box, apple, 1 of 3:
    berry, 2 of 3
    Fruit? berry
  `);
});

test('Ctrl+C at an inline prompt says that it is cancelled', async () => {
  const ui = await listen(() => win.prompt.ask('Name?'));
  await ui.type('A');
  await ui.press('ctrl+c');
  expect(await ui.wait_for_exit()).toBe(130);
  expect(ui.said().at(-1)).toBe('Name? cancelled');
});

test('unlock the screen, behind which nothing is said', async () => {
  const WIN_HOME = folder({
    'win.ini': 'password = open sesame\naccessibility = linear\nrun = notepad secret.txt',
    'secret.txt': 'private',
  });
  const ui = await run('win', [], { env: { WIN_HOME } });
  await hear(ui, 'Password');
  await ui.type('wrong\n');
  await hear(ui, 'Wrong password');
  await ui.press('ctrl+alt+a');
  await hear(ui, 'Ok, button');
  await hear(ui, 'Try again');
  expect(ui.output()).not.toMatch(/private|secret|wrong/);
  await ui.type('open sesame\n');
  await hear(ui, 'private');
  expect(ui.output()).not.toContain('sesame');
  expect(ui.said().slice(0, 2)).toEqual(['Locked, window', 'Password, text box, password']);
});
