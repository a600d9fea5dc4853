import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SCE_UNIVERSAL_FOUND_STYLE } from 'wintui/script';
import { notepad } from './notepad.js';

const LINES = Array.from({ length: 30_000 }, (_, line) => `  line\t${(line * 7919) % 30_000} x `);
const TEXT = `${LINES.join('\n')}\n\n${LINES[0]}\n`;

/** Makes each step of work seem to use up its turn, so that work is long on any machine. */
function slowDown() {
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 50));
  onTestFinished(() => clock.mockRestore());
  return () => clock.mockRestore();
}

async function opened(text = TEXT, files = {}) {
  const made = await notepad({ 'a.js': text, ...files });
  await made.model.work.finished();
  const start = (name) => made.model.commands.start(made.model.commands.get(`notepad.${name}`));
  return { ...made, start, whole: () => made.model.editor.GetText() };
}

// prettier-ignore
const WHOLE_FILE = [
  'trim', 'indent', 'unindent', 'tabs_to_spaces', 'sort_lines', 'reverse_lines', 'remove_duplicate_lines', 'join_lines',
  'remove_empty_lines', 'delete_line', 'toggle_comment', 'upper_case', 'line_ends_crlf', 'replace_all',
];

test('each whole-file command pauses, leaves all as it was if it is cancelled, and is one undo step', async () => {
  const { model, start, whole } = await opened();
  const { editor, work, finder } = model;
  finder.query = { ...finder.query, text: 'x' };
  for (const name of WHOLE_FILE) {
    editor.SelectAll();
    const speedUp = slowDown();
    start(name);
    speedUp();
    expect([name, work.isBusy, work.cancel()]).toEqual([name, true, true]);
    expect([name, whole() === TEXT, editor.Modify, editor.EOLMode]).toEqual([name, true, false, 2]);
    model.commands.run(`notepad.${name}`);
    expect([name, whole() === TEXT]).toEqual([name, false]);
    editor.Undo();
    expect([name, whole() === TEXT, editor.Modify]).toEqual([name, true, false]);
  }
}, 30_000);

test('long work shows its progress, and Escape drops it with the keys typed ahead', async () => {
  const { ui, model, whole } = await opened();
  model.commands.add([
    { name: 'endless', title: 'Endless', key: 'f1', run: () => model.work.run('Waiting', endless()) },
  ]);
  function* endless() {
    for (;;) yield 0.5;
  }
  await ui.press('f1');
  await ui.wait_for('Waiting 50% · Esc cancels');
  await ui.write('typed\x1b[27u');
  await ui.wait_for('Cancelled');
  expect(whole() === TEXT).toBe(true);
});

test('keys typed during work are handled after it, in order, also into a dialog', async () => {
  const { ui, model, start, whole } = await opened();
  const speedUp = slowDown();
  start('trim');
  speedUp();
  expect(model.work.isBusy).toBe(true);
  await ui.write('aé\x1b[200~pasted\x1b[201~\x072\r!');
  expect(whole().split('\n', 2)).toEqual([`aépasted${LINES[0].trim()}`, `!${LINES[1].trim()}`]);
});

test('a key that starts long work does so once', async () => {
  const { ui, whole } = await opened();
  await ui.press('ctrl+a');
  const speedUp = slowDown();
  await ui.press('tab', 'ctrl+home');
  speedUp();
  expect(whole().split('\n', 1)).toEqual([`  ${LINES[0]}`]);
});

test('Enter in the find bar, typed ahead of a long search, goes on from its match', async () => {
  const { ui, model } = await opened(`${TEXT}needle\nneedle\n`);
  await ui.press('ctrl+f');
  const speedUp = slowDown();
  await ui.write('needle\r');
  await model.work.finished();
  speedUp();
  await ui.wait_for('2 of 2');
});

test('a cancelled macro is taken back', async () => {
  const { ui, model, whole } = await opened();
  await ui.press('f7', 'q', 'down', 'f7', 'ctrl+z');
  const speedUp = slowDown();
  void model.work.run('Playing', model.macros.playing(Infinity));
  speedUp();
  expect(whole() === TEXT).toBe(false);
  model.work.cancel();
  expect(whole() === TEXT).toBe(true);
});

test.each([
  ['replaces its file', ['a.js']],
  ['writes in place', ['a.js', 'link']],
])(
  'a save that %s, cancelled at any step, leaves the file as it was and nothing beside it',
  async (_how, names) => {
    const old = TEXT.repeat(10);
    const { ui, root, model, start, read } = await opened(old);
    const { work } = model;
    if (names[1]) linkSync(join(root, 'a.js'), join(root, names[1]));
    await ui.type('x');
    const statuses = new Set();
    let steps = 0;
    for (; model.buffer.isModified; steps++) {
      expect([read('a.js') === old, readdirSync(root).filter((name) => name !== 'home')]).toEqual([
        true,
        names,
      ]);
      const speedUp = slowDown();
      start('save');
      for (let step = 0; step < steps; step++) work.finish(0);
      speedUp();
      work.cancel();
      statuses.add(work.status);
      // A second Escape must not stop the old content from being put back.
      work.cancel();
      await work.finished();
    }
    expect([steps > 2, read('a.js') === `x${old}`]).toEqual([true, true]);
    if (names[1]) expect(statuses).toContain('Cancelling 0%');
  },
  30_000,
);

test('a macro that ran very many times is undone in few changes', async () => {
  const { ui, model, whole } = await opened();
  await ui.press('f7', 'home', 'q', 'down', 'f7', 'ctrl+z');
  await model.work.run('Playing', model.macros.playing(5000));
  const { version } = model.buffer;
  model.editor.Undo();
  expect([whole() === TEXT, model.buffer.version - version]).toEqual([true, 1002]);
});

test('a single Replace with a pattern that runs away pauses, and can be cancelled', async () => {
  const { model, start } = await opened(`${'a'.repeat(60)}!\n`);
  model.finder.query = { ...model.finder.query, text: '(a+)+b', regex: true };
  model.editor.SetSel(0, 3);
  start('replace_next');
  expect([model.work.cancel(), model.buffer.isModified]).toEqual([true, false]);
});

test('bookmarks and the caret stay on their lines through a bulk edit', async () => {
  const { ui, model } = await opened();
  model.editor.GotoLine(20_000);
  await ui.press('ctrl+f2');
  for (const name of ['trim', 'line_ends_crlf', 'line_ends_cr', 'line_ends_lf'])
    model.commands.run(`notepad.${name}`);
  expect([model.editor.MarkerNext(0, -1), model.editor.LineFromPosition(model.editor.CurrentPos)]).toEqual([
    20_000, 20_000,
  ]);
});

test('after a bulk edit of a large text, recovery data holds all of it', async () => {
  const { ui, root, model, whole } = await opened(TEXT.repeat(10));
  model.commands.run('notepad.trim');
  await ui.type('mine');
  const place = join(root, 'home/notepad/recovery');
  const recovered = () => {
    const [name] = readdirSync(place).filter((each) => each.endsWith('.jsonl'));
    const [, ...edits] = readFileSync(join(place, name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    return edits.reduce(
      (text, [at, deleted, added]) =>
        at === text.length ? text + added : text.slice(0, at) + added + text.slice(at + deleted),
      '',
    );
  };
  await vi.waitFor(() => expect(recovered() === whole()).toBe(true), { timeout: 10_000, interval: 200 });
}, 20_000);

test('a selection of many megabytes is cut, pasted, duplicated, moved and typed over, and each is undone', async () => {
  const text = `top\r\n${'😀 line\r\n'.repeat(500_000)}`;
  const { ui, model, whole } = await opened(text);
  const body = text.slice(5);
  const cases = [
    [['ctrl+x'], 'top\r\n'],
    [['ctrl+c', 'ctrl+home', 'ctrl+v', '!'], `${body}!${text}`],
    [['ctrl+d'], text + body],
    [['alt+up'], `${body}top\r\n`],
    [['x'], 'top\r\nx'],
  ];
  for (const [keys, wanted] of cases) {
    model.editor.SetSel(5, text.length);
    await ui.press(...keys);
    await model.work.finished();
    expect([keys, whole() === wanted]).toEqual([keys, true]);
    while (model.editor.CanUndo()) model.editor.Undo();
    expect([keys, whole() === text]).toEqual([keys, true]);
  }
}, 30_000);

test('keys go on working while a pattern that runs away is being typed', async () => {
  const { ui } = await opened(`${'a'.repeat(60)}!\n`);
  await ui.press('ctrl+f', 'alt+x');
  await ui.paste('(a+)+b');
  expect(ui.screen()).toMatch(/\(a\+\)\+b.*Counting/);
  await ui.press('backspace');
  await ui.wait_for('1 of 1');
});

test('a bookmark command that is cancelled at any step leaves the bookmarks and the text as they were', async () => {
  const { model, start, whole } = await opened();
  const { editor, work } = model;
  const marked = () => LINES.filter((_, line) => editor.MarkerGet(line) !== 0).length;
  editor.GotoLine(5);
  model.commands.run('notepad.toggle_bookmark');
  for (const [name, before, after] of [
    ['invert_bookmarks', 1, LINES.length - 1],
    ['cut_bookmarked_lines', LINES.length - 1, 0],
  ]) {
    let steps = 0;
    for (; marked() === before; steps += 3) {
      expect(whole() === TEXT).toBe(true);
      const speedUp = slowDown();
      start(name);
      for (let step = 0; step < steps; step++) work.finish(0);
      speedUp();
      work.cancel();
    }
    expect([name, steps > 10, marked()]).toEqual([name, true, after]);
  }
  expect(whole()).toBe(LINES[5]);
}, 30_000);

test('all occurrences are selected beside thousands of selections, each once', async () => {
  const { model } = await opened(LINES.slice(0, 5000).join('\n'));
  const { editor, commands, work } = model;
  editor.SetSel(2, 6);
  for (let times = 0; times < 2; times++) commands.run('notepad.select_all_occurrences');
  await work.finished();
  expect(editor.Selections).toBe(5000);
});

test.each(['select_all_occurrences', 'split_selection'])(
  '%s adds up to 10,000 carets, and refuses more with the selection as it was',
  async (name) => {
    const { ui, model } = await opened('');
    const { editor, commands, work } = model;
    const isSplit = name === 'split_selection';
    async function caretsAfter(added) {
      // The occurrence that is selected already is not added.
      editor.load('ab\n'.repeat(isSplit ? added : added + 1));
      editor.SetSel(0, isSplit ? editor.Length : 2);
      commands.start(commands.get(`notepad.${name}`));
      await work.finished();
      return editor.Selections;
    }
    expect(await caretsAfter(10_000)).toBe(isSplit ? 10_000 : 10_001);
    expect(await caretsAfter(10_001)).toBe(1);
    expect(editor.selectionRanges()).toEqual([[0, isSplit ? editor.Length : 2]]);
    await ui.wait_for('more than 10,000 carets');
  },
);

test('Enter indents at each of thousands of carets, also where a line has two', async () => {
  const { ui, model, whole } = await opened('  abc\n'.repeat(3000));
  const carets = Array.from({ length: 6000 }, (_, index) => (index >> 1) * 6 + 4 - (index % 2));
  model.editor.GotoPos(carets[0]);
  model.editor.addSelections(carets.map((caret) => [caret, caret]));
  await ui.type('\n!');
  expect(whole() === '  a\n  !b\n  !c\n'.repeat(3000)).toBe(true);
});

test('lines that are joined into a huge one stay selected, with the caret at the start', async () => {
  const { model } = await opened(`${'x'.repeat(999)}\n`.repeat(5000));
  const { editor } = model;
  editor.SelectAll();
  model.commands.run('notepad.join_lines');
  expect([editor.LineCount, editor.CurrentPos, editor.Anchor]).toEqual([2, 0, editor.Length - 1]);
});

test('a click in the fold margin shuts a long fold', async () => {
  const { ui, model } = await opened(`if (a) {\n${'  b();\n'.repeat(3000)}}\nlast`);
  const { editor, work } = model;
  await ui.wait_for(/[^\s\d]\s*if \(a\)/);
  const rows = ui.screen().split('\n');
  const y = rows.findIndex((row) => row.includes('if (a)'));
  await ui.click(rows[y].search(/\S\s*if \(a\)/), y);
  await work.finished();
  expect([editor.LineVisible[1], editor.LineVisible[3002]], ui.screen()).toEqual([false, true]);
});

test('Mark All stops marking at a million matches, and says so', async () => {
  const { ui, model } = await opened(`${'a'.repeat(99)}\n`.repeat(10_102));
  model.finder.query = { ...model.finder.query, text: 'a' };
  model.commands.run('notepad.mark_all');
  await ui.wait_for('Found 1,000,098 matches, and marked the first');
  const isMarked = (pos) => model.editor.IndicatorValueAt(SCE_UNIVERSAL_FOUND_STYLE, pos) !== 0;
  expect([0, 1_010_100, 1_010_101].map(isMarked)).toEqual([true, true, false]);
}, 30_000);
