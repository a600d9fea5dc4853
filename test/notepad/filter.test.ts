import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { notepad } from './notepad.js';

/** Notepad on one file, with the lines that have `ERR` showing and the keyboard in the text. */
async function filtered(text, name = 'a') {
  const made = await notepad({ [name]: text }, { cols: 120 });
  await made.ui.press('alt+shift+f', 'ctrl+a');
  await made.ui.type('ERR');
  await made.ui.wait_for(new RegExp(`Filter ERR.* ${text.match(/^.*ERR/gim).length} lines?`));
  await made.ui.press('enter');
  return { ...made, whole: () => made.model.editor.GetText() };
}

const SAMPLE = 'keep x\nERR z x\nkeep2 x\nERR y x\nkeep3 x\nERR a\n';
const hiddenOf = (text) => text.match(/^.*keep.*\r?\n?/gim);

test('no command in the table changes a hidden line, and each that edits says how many it changed', async () => {
  const lines = [
    '\tkeep x ',
    '  ERR z\tx ',
    '    keep b x\t',
    '',
    'ERR y x',
    '    ERR y x',
    'ERR y x',
    'KEEP a x',
    'keep',
  ];
  const text = lines.join('\n');
  const { ui, model, whole } = await filtered(text, 'a.js');
  const { editor, commands, finder } = model;
  finder.query = { ...finder.query, text: 'x' };
  finder.replacement = 'q';
  const selections = {
    all: () => editor.SelectAll(),
    across: () => editor.SetSel(text.indexOf('z'), text.indexOf('y')),
    caret: () => editor.GotoPos(text.indexOf('y')),
  };
  const endsTheTrial = /close|exit|new|open|undo|redo|read_only|follow|view|settings|console|^script\./;
  const editors = new Set();
  for (const { name, title } of commands.all) {
    if (endsTheTrial.test(name) || title.endsWith('…')) continue;
    for (const [selection, select] of Object.entries(selections)) {
      editor.filterLines(0, lines.length - 1, (line) => lines[line].includes('ERR'));
      lines.forEach((_, line) => editor.MarkerAdd(line, 20));
      editor.CopyText('pasted');
      select();
      model.events.message.send('');
      commands.run(name);
      await ui.write('');
      expect(hiddenOf(whole()), `${name}, ${selection}`).toEqual(hiddenOf(text));
      // Converting line ends is the engine's own, and is held back by the guard alone.
      if (!name.includes('line_ends'))
        expect(ui.screen(), `${name}, ${selection}`).not.toContain('Hidden lines');
      if (whole() === text) continue;
      editors.add(name);
      expect(ui.screen().split('\n').at(-1), name).toMatch(/[1-9] lines?/);
      editor.Undo();
      expect(whole(), `undoing ${name}`).toBe(text);
    }
  }
  expect(editors.size).toBeGreaterThan(28);
}, 30_000);

test('a command that knows nothing of filters is held back too', async () => {
  const { ui, model, whole } = await filtered(SAMPLE);
  model.commands.add([{ name: 'careless', title: 'Careless', run: () => model.editor.replace('x', 'q') }]);
  model.commands.run('careless');
  await ui.wait_for('Changed 2 lines · Hidden lines are left alone');
  expect(whole()).toBe('keep x\nERR z q\nkeep2 x\nERR y q\nkeep3 x\nERR a\n');
});

test('Remove Bookmarked Lines after Bookmark Matching Lines takes only lines that show', async () => {
  const { ui, command, whole } = await filtered('keep x\nERR x\nkeep2 x\nERR y');
  await ui.press('ctrl+f');
  await ui.type('x');
  await ui.wait_for('1 of 1');
  await command('Bookmark Matching Lines');
  await command('Remove Bookmarked Lines');
  await ui.wait_for('Removed 1 line');
  expect(whole()).toBe('keep x\nkeep2 x\nERR y');
});

test.each([
  ['sort_lines', 'keep x\nERR a\nkeep2 x\nERR y x\nkeep3 x\nERR z x\n', 2],
  ['move_line_down', 'keep x\nERR y x\nkeep2 x\nERR z x\nkeep3 x\nERR a\n', 2],
  ['join_lines', 'keep x\nERR z x ERR y x\nkeep2 x\nkeep3 x\nERR a\n', 2],
  ['duplicate_line', 'keep x\nERR z x\nERR z x\nkeep2 x\nERR y x\nkeep3 x\nERR a\n', 1],
  ['line_ends_crlf', 'keep x\nERR z x\r\nkeep2 x\nERR y x\r\nkeep3 x\nERR a\r\n', 3],
  ['trim', SAMPLE, 0],
])('%s works among the lines that show', async (name, wanted, count) => {
  const { ui, model, whole } = await filtered(SAMPLE);
  model.commands.run(`notepad.${name}`);
  await ui.wait_for(`Changed ${count} line`);
  expect(whole()).toBe(wanted);
});

test.each([
  ['typing', ['ctrl+a', 'q', 'r'], 'qr\nkeep x\nkeep2 x\nkeep3 x\n'],
  [
    'typing from within a line',
    ['right', 'shift+down', 'q'],
    'keep x\nEq\nkeep2 x\nRR y x\nkeep3 x\nERR a\n',
  ],
  ['Delete', ['shift+down', 'shift+down', 'delete'], 'keep x\nkeep2 x\nkeep3 x\nERR a\n'],
  ['Tab', ['ctrl+a', 'tab'], 'keep x\n\tERR z x\nkeep2 x\n\tERR y x\nkeep3 x\n\tERR a\n'],
  ['Backspace and Delete beside a hidden line', ['backspace', 'end', 'delete'], SAMPLE],
  ['pasting', ['shift+right', 'ctrl+c', 'ctrl+a', 'ctrl+v'], 'E\nkeep x\nkeep2 x\nkeep3 x\n'],
  [
    'pasting a column',
    ['alt+shift+right', 'alt+shift+down', 'ctrl+c', 'ctrl+home', 'ctrl+v'],
    'keep x\nEERR z x\nkeep2 x\nEERR y x\nkeep3 x\nERR a\n',
  ],
  [
    'a macro',
    ['f7', 'end', '!', 'down', 'f7', 'f5'],
    'keep x\nERR z x!\nkeep2 x\nERR y x!\nkeep3 x\nERR a\n',
  ],
])('%s leaves hidden lines alone', async (_name, keys, wanted) => {
  const { ui, whole } = await filtered(SAMPLE);
  await ui.press(...keys);
  expect(whole()).toBe(wanted);
});

test('Replace All cannot reach a hidden line, not even through a line end', async () => {
  const { ui, whole } = await filtered(SAMPLE);
  await ui.press('ctrl+r', 'alt+x');
  await ui.type('x\\s*\\w*\tq');
  await ui.press('alt+a');
  expect(hiddenOf(whole())).toEqual(hiddenOf(SAMPLE));
  await ui.press('tab');
  await ui.type('x$');
  await ui.press('alt+a');
  await ui.wait_for('Replaced 2 matches · Changed 2 lines');
  expect(whole()).toBe('keep x\nERR z q\nkeep2 x\nERR y q\nkeep3 x\nERR a\n');
});

test('a reload and a script change hidden lines', async () => {
  const { ui, root, model, whole } = await filtered(SAMPLE);
  writeFileSync(join(root, 'a'), SAMPLE.replace('keep2', 'kept'));
  model.commands.run('notepad.reload');
  await ui.wait_for(() => whole().includes('kept'));
  await ui.press('alt+shift+c');
  await ui.type('editor.replace("keep3", "mine")\n');
  await ui.wait_for(() => whole().includes('mine'));
});

test.each(['ctrl+k', 'ctrl+x', 'ctrl+shift+l'])(
  '%s, pressed again and again, takes only lines that showed',
  async (key) => {
    const { ui, whole } = await filtered(SAMPLE);
    await ui.press(key);
    await ui.wait_for(/Filter ERR.* 2 lines/);
    expect(ui.screen()).not.toContain('keep');
    await ui.press(key, key);
    expect(whole()).toBe('keep x\nkeep2 x\nkeep3 x\n');
  },
);

test('a hidden line in which the selection ends stays hidden after an edit', async () => {
  const { ui, model, whole } = await filtered('keep x\nERR a\nERR b\nkeep y');
  model.editor.SetSel(whole().indexOf('ERR a'), whole().length);
  model.commands.run('notepad.lower_case');
  model.editor.DeleteRange(whole().indexOf('err b'), 1);
  await ui.wait_for(/Filter ERR.* 1 line/);
  expect(ui.screen()).not.toContain('keep');
});

test('with the last shown line deleted, no hidden one comes to show', async () => {
  const { ui, whole } = await filtered('keep x\nERR a\nkeep y');
  await ui.press('ctrl+k');
  await ui.wait_for(/Filter ERR.* 0 lines/);
  await ui.press('ctrl+k', 'delete');
  expect([whole(), ui.screen().includes('keep')]).toEqual(['keep x\nkeep y', false]);
});

test('redoing a deletion leaves the caret in a line that shows', async () => {
  const { ui, whole } = await filtered(SAMPLE);
  await ui.press('ctrl+k', 'ctrl+z', 'ctrl+y', 'ctrl+k');
  expect(whole()).toBe('keep x\nkeep2 x\nkeep3 x\nERR a\n');
});

test('Replace All counts only the matches that it replaced', async () => {
  const { ui, model, whole } = await filtered('ERR a\nERR b\nkeep\n');
  model.finder.query = { ...model.finder.query, text: '[ab]\\n', regex: true };
  model.finder.replacement = '';
  model.commands.run('notepad.replace_all');
  await ui.wait_for(/Replaced 1 match .*Hidden lines are left alone/);
  expect(whole()).toBe('ERR ERR b\nkeep\n');
});
