import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { SCINTILLANOTIFICATION } from 'wintui/editor';
import { folder } from '../harness.js';
import { notepad, realNotepad } from '../notepad/notepad.js';

const IMPORTS =
  "import { console, editor, notepad, script, NOTIFICATION, SCINTILLANOTIFICATION } from 'wintui/script';";
const filesFor = (code, ini = '') => ({
  'a.txt': 'text',
  'home/scripts/mine.js': `${IMPORTS}\n${code}`,
  'home/win.ini': `[keys]\nscript.mine = alt+1\n[notepad]\nscript_timeout = 1\n${ini}`,
});
const withScript = (code, ini) => notepad(filesFor(code, ini), { cols: 120 });

test("the menu lists the scripts, and a user's hides a bundled one", async () => {
  const { ui } = await notepad({
    a: '',
    'home/scripts/Line-Filter.ts': 'console.show(); console.log("own" as string)',
    'home/scripts/z.js': '',
  });
  await ui.press('alt+r');
  expect(
    ui
      .screen()
      .split('\n')
      .slice(2, 16)
      .map((line) => line.slice(line.search(/[│╭╰├]/)))
      .join('\n'),
  ).toMatchInlineSnapshot(`
    ╭────────────────────────────────────╮
    │  New Script…                       │
    │  Run Script File…                  │
    │  Run Previous              Ctrl+F9 │
    │  Show Console          Alt+Shift+C │
    │  Stop Script                       │
    ├────────────────────────────────────┤
    │  Line-Filter                       │
    │  regex-styler                      │
    │  invisible-chars                   │
    │  bracket-highlighter               │
    │  z                                 │
    ╰────────────────────────────────────╯
  `);
  await ui.click('Line-Filter');
  await ui.wait_for('own');
});

test('running it again, or stopping it, releases its callbacks, timers and marks', async () => {
  const { ui, text } = await withScript(`
    editor.callback(() => editor.AddText('+'), [SCINTILLANOTIFICATION.CHARADDED]);
    editor.MarkerAdd(0, notepad.allocateMarker(1));
    setInterval(() => notepad.setStatusBar('ticking'), 5);
    script.onStop(() => notepad.setStatusBar('stopped'));`);
  await ui.press('alt+1', 'alt+1', 'ctrl+f9');
  await ui.type('a');
  await ui.wait_for(/●\s+a\+text[^]*ticking/);
  await ui.press('alt+r', 's', 'enter');
  await ui.wait_for('stopped');
  await ui.type('b');
  expect([await text(), /●|ticking/.test(ui.screen())]).toEqual(['a+btext', false]);
});

test.each([
  ['a syntax error', 'let = = 1', /mine.js:2: SyntaxError/],
  [
    'a throw',
    'editor.AppendText("1"); editor.InsertText(0, "2"); throw new Error("half")',
    /mine.js:2: Error: half/,
  ],
  [
    'an action left open',
    'editor.BeginUndoAction(); editor.AppendText("1"); await null; editor.nope()',
    /mine.js:2: TypeError/,
  ],
  ['a lost promise', 'void (async () => { await null; null.x })()', /mine.js:2: TypeError/],
  ['an exit', 'console.show(); console.log("leaving"); process.exit(1)', /leaving/],
  [
    'an exit by an import',
    'console.show(); console.log("leaving"); (await import("node:process")).exit()',
    /leaving/,
  ],
  [
    'an endless loop',
    'while (true) try { editor.AppendText("x"); editor.InsertText(0, "\\n") } catch {}',
    /endless loop/,
  ],
  ['an endless loop with awaits', 'for (;;) await null', /endless loop/],
  [
    'a runaway search',
    'editor.AppendText("a".repeat(50) + "!"); editor.research("(a+)+$", () => {})',
    /took too long/,
  ],
  ['a runaway regular expression', '/(a+)+$/.test("a".repeat(50) + "!")', /mine.js:2: .*took too long/],
  ['endless recursion', 'const again = () => again(); again()', /RangeError/],
])('after %s, the editor and its unsaved text go on', async (_, code, message) => {
  const { ui, read } = await realNotepad(folder(filesFor(code)), ['a.txt']);
  await ui.resize(160, 24);
  await ui.type('mine ');
  await ui.press('alt+1');
  await ui.wait_for(message);
  if (code.includes('AppendText')) await ui.press('ctrl+z');
  await ui.press('ctrl+s');
  await ui.wait_for('Saved');
  expect(read('a.txt')).toBe('mine text');
});

test('a callback that keeps failing, or never ends, is switched off', async () => {
  const { ui, text } = await withScript(`
    editor.callbackSync(() => { throw new Error('again') }, [SCINTILLANOTIFICATION.CHARADDED]);
    editor.callbackSync(() => { while (true); }, [SCINTILLANOTIFICATION.MODIFIED]);`);
  await ui.resize(160, 40);
  await ui.press('alt+1');
  await ui.type('abcde');
  expect([/again/g, /endless/g, /switched off/g].map((pattern) => ui.screen().match(pattern).length)).toEqual(
    [3, 1, 2],
  );
  expect(await text()).toBe('abcdetext');
});

test('a script asks the user, and never closes unsaved work unasked', async () => {
  const { ui } = await withScript(
    'editor.AddText(await notepad.prompt("Name?")); await notepad.messageBox("Done"); notepad.closeAll()',
  );
  await ui.press('alt+1');
  await ui.type('Ada\n\n');
  await ui.wait_for(/Adatext[^]*Save the changes/);
});

test('the console keeps variables and history', async () => {
  const { ui } = await notepad({ a: 'text' }, { cols: 60, rows: 36 });
  await ui.press('alt+shift+c');
  await ui.type('let n: number = editor.Length\nn += 1\n');
  await ui.press('up', 'enter');
  await ui.type('"a"\nnope\nawait [n, input.Length]\n');
  await ui.wait_for('[ 6, 0 ]');
  expect(ui.screen().slice(ui.screen().indexOf('Console')).split('\n').slice(0, -1).join('\n'))
    .toMatchInlineSnapshot(`
    Console · Enter runs a line · Esc hides
    > n += 1                                                   ▴
    6
    > "a"
    'a'                                                        █
    > nope                                                     █
    console:1: ReferenceError: nope is not defined             █
    > await [n, input.Length]                                  █
    [ 6, 0 ]                                                   █
                                                               ▾
    >
  `);
  await ui.press('escape');
  await ui.type('X');
  expect(ui.screen()).toMatch(/Xtext(?![^]*Console)/);
});

test.each([
  ['', 'Stext'],
  ['script_init = lazy', 'text'],
  ['autostart = mine', 'SMtext'],
])('the start-up script, with %j', async (ini, atStart) => {
  const files = {
    ...filesFor('editor.AddText("M")', ini),
    'home/scripts/startup.ts': `${IMPORTS} editor.AddText('S')`,
  };
  const { ui } = await notepad(files);
  await ui.wait_for(` ${atStart}`);
  await ui.press('alt+1');
  await ui.wait_for(/ SM+text/);
});

test('a script beside an opened file is not run, and a new one is made in the configuration folder', async () => {
  const { ui, command, root } = await notepad({ 'a.txt': '', 'scripts/startup.js': 'console.show()' });
  writeFileSync(join(root, 'startup.js'), 'console.show()');
  await command('New Script');
  await ui.type('fresh\n');
  await ui.wait_for('fresh.js - Notepad');
  expect(ui.screen()).not.toContain('Console');
  await command('fresh');
  await ui.wait_for('has 5 lines');
});

test('functions that have gained an argument can still be given to forEach and reduce', async () => {
  const { ui } = await withScript(`
    const hear = ({ ch }) => notepad.setStatusBar('heard ' + String.fromCharCode(ch));
    const table = new Map([[[SCINTILLANOTIFICATION.CHARADDED], hear]]);
    table.forEach(editor.callback);
    table.forEach(editor.callbackSync);
    editor.AddText(await ['Title'].reduce(notepad.prompt, 'Question'));`);
  await ui.press('alt+1');
  await ui.wait_for('Question');
  await ui.type('answer\n');
  await ui.wait_for('answertext');
  await ui.type('q');
  await ui.wait_for('heard q');
});

test('a painter has done the lines that a short scroll brings, and does a typed line after the frame', async () => {
  const code = `
    globalThis.painted = [];
    notepad.decorate([], (view, start, end) => {
      for (let line = view.LineFromPosition(start); line <= view.LineFromPosition(end); line++) painted.push(line);
    });`;
  const { ui, model } = await notepad({ ...filesFor(code), 'a.txt': 'line\n'.repeat(200) });
  await ui.press('alt+1');
  await ui.wait_for(() => globalThis.painted?.length > 0);
  await ui.press('pagedown');
  const below = () => model.editor.FirstVisibleLine + model.editor.LinesOnScreen;
  await ui.wait_for(() => globalThis.painted.includes(below() + 2));
  let inFrame;
  model.editor.callbackSync(() => (inFrame ??= [...globalThis.painted]), [SCINTILLANOTIFICATION.UPDATEUI]);
  for (const [key, line] of [
    ['ctrl+down', () => below() + 5],
    ['x', () => model.editor.LineFromPosition(model.editor.CurrentPos)],
  ]) {
    globalThis.painted.length = 0;
    inFrame = undefined;
    await ui.press(key);
    await ui.wait_for(() => globalThis.painted.length > 0);
    expect([inFrame, globalThis.painted]).toEqual([[], [line()]]);
  }
  delete globalThis.painted;
});

test('a timer that is due during long work runs once after it, unless it is cleared meanwhile', async () => {
  const { ui, model } = await withScript(`
    editor.callbackSync(() => {
      const interval = setInterval(() => (clearInterval(interval), editor.AppendText(' late')), 1);
      const cleared = setTimeout(() => editor.AppendText(' cleared'), 1);
      globalThis.clearOne = () => clearTimeout(cleared);
    }, [SCINTILLANOTIFICATION.SAVEPOINTLEFT]);
    notepad.setStatusBar('ready');`);
  await ui.press('alt+1');
  await ui.wait_for('ready');
  const waits = vi.spyOn(model.work.changed, 'on');
  function* untilBothWait() {
    model.editor.AppendText('!');
    while (waits.mock.calls.length < 2) yield 0;
    globalThis.clearOne();
    return model.editor.GetText();
  }
  expect(await model.work.run('Working', untilBothWait())).toBe('text!');
  await ui.wait_for('text! late');
  expect(model.editor.GetText()).toBe('text! late');
  delete globalThis.clearOne;
});
