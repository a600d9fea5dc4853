import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { notepad } from '../notepad/notepad.js';

const [RED, BLUE] = [win.rgb(255, 0, 0), win.rgb(0, 0, 255)];

/** The numbers of the lines in sight. */
const numbers = (ui) =>
  ui
    .screen()
    .match(/^ {0,5}\d+/gm)
    ?.map(Number)
    .join() ?? '';

function cellOf(ui, text, offset = 0) {
  const { x, y } = ui.find(text);
  return ui.cell(x + offset, y);
}

async function started(names, files, ini = '', options = {}) {
  const made = await notepad(
    { ...files, 'home/win.ini': `[notepad]\nautostart = ${names}\n${ini}` },
    options,
  );
  await made.ui.write('');
  return made;
}

describe('line-filter', () => {
  const FRUIT = 'pear\napple pie\nplum\nApples\nfig\nan apple';

  async function filtered(query, wanted, files = { a: FRUIT }) {
    const made = await notepad(files);
    const shows = (lines) => made.ui.wait_for(() => numbers(made.ui) === lines);
    await made.ui.press('alt+shift+f');
    await made.ui.type(query);
    await shows(wanted);
    return { ...made, shows };
  }

  test('hides line 1 too, marks, tints and counts, and moves the caret', async () => {
    const { ui } = await filtered('apple', '2,4,6');
    await ui.wait_for(/3 lines[^]*Ln 2/);
    expect(cellOf(ui, 'an apple', 3).bg).not.toBe(cellOf(ui, 'an apple').bg);
    expect(cellOf(ui, '6').bg).not.toBe(cellOf(ui, 'an apple').bg);
  });

  test('has its four options, and an empty box shows all', async () => {
    const { ui, shows } = await filtered('Apple', '2,4,6');
    for (const [keys, lines] of [
      [['alt+c'], '4'],
      [['alt+c', 'alt+w'], '2,6'],
      [['alt+v'], '1,3,4,5'],
      [['alt+v', 'alt+x', '$'], '6'],
      [['ctrl+a', 'backspace'], '1,2,3,4,5,6'],
    ]) {
      await ui.press(...keys);
      await shows(lines);
    }
  });

  test('starts with the word at the caret or the selection, and goes off by Escape or its key', async () => {
    const { ui, shows } = await filtered('', '1');
    await ui.press('escape', 'shift+right', 'alt+shift+f');
    await shows('1,2,3,4,6');
    await ui.press('alt+shift+f');
    await shows('1,2,3,4,5,6');
    expect(ui.screen()).not.toContain('Filter');
  });

  test('survives a change of tab, Save As, edits and undo', async () => {
    const { ui, shows } = await filtered('apple', '2,4,6', { a: FRUIT, b: 'x\ny' });
    await ui.press('enter', 'ctrl+pagedown');
    await shows('1,2');
    await ui.press('ctrl+pageup', 'ctrl+alt+s', 'ctrl+a');
    await ui.type('c\n');
    await ui.wait_for(/c - Notepad[^]*Filter apple/);
    await shows('2,4,6');
    await ui.type('new\n');
    await shows('3,5,7');
    await ui.press('ctrl+z', 'ctrl+z');
    await shows('2,4,6');
  });

  test('copy, cut and delete take only the lines in sight', async () => {
    const { ui, text } = await filtered('apple', '2,4,6');
    await ui.press('enter');
    expect(await text()).toBe('apple pie\nApples\nan apple');
    await ui.press('ctrl+x', 'alt+shift+f');
    expect(await text()).toBe('pear\nplum\nfig\n');
  });

  test('a pattern that runs away holds up no key, is reported, and can be corrected', async () => {
    const { ui, shows } = await filtered('', '1,2', { a: ` ${'a'.repeat(60)}!\nb` });
    await ui.press('alt+x');
    await ui.paste('(a+)+b');
    expect(ui.screen()).not.toContain('Too slow');
    await ui.wait_for('Too slow');
    await ui.press('backspace');
    await shows('1');
    await ui.wait_for('1 line');
  });

  test('leaves folds and bookmarks alone, and works in both views', async () => {
    const { ui } = await notepad({ 'a.py': 'if x:\n  x\ny\nx' });
    await ui.press('ctrl+\\', 'f8', 'f9', 'down', 'ctrl+f2', 'alt+shift+f');
    await ui.type('x');
    await ui.wait_for('3 lines');
    expect([numbers(ui), / y/.test(ui.screen())]).toEqual(['1,4', false]);
    await ui.press('escape');
    expect(ui.screen()).toMatch(/^ +1 ▸.*\n +3◆/m);
  });
});

describe('regex-styler', () => {
  const RULES =
    '[regex-styler]\nrule = .js .txt, 1, textfore, #ff0000, k=(\\w{1,9})\nrule = .js, 0, textfore, #0000ff, b';

  test('a later rule wins, over syntax colours and on the caret line, by extension', async () => {
    const { ui } = await started('regex-styler', { 'a.js': 'let k=abc', 'b.md': 'k=abc' }, RULES);
    await ui.wait_for(() => cellOf(ui, 'let').fg !== cellOf(ui, '=').fg);
    expect([0, 1, 2].map((offset) => cellOf(ui, 'abc', offset).fg)).toEqual([RED, BLUE, RED]);
    await ui.press('ctrl+pagedown');
    expect(cellOf(ui, 'abc').fg).not.toBe(RED);
  });

  test('is right in every frame of a scroll, follows edits, and switches off', async () => {
    const { ui, command } = await started('regex-styler', { 'a.txt': 'k=v\n'.repeat(500) }, RULES);
    const column = () =>
      new Set(Array.from({ length: 19 }, (_, y) => ui.cell(ui.find('k=').x + 2, y + 3).fg));
    for (const keys of ['\x1b[6~', '\x1b[6~'.repeat(9), '\x1b[A'.repeat(30), '\x1b[1;5H']) {
      await ui.write(keys);
      expect(column()).toEqual(new Set([RED]));
    }
    await ui.press('delete');
    expect(cellOf(ui, ' =v', 2).fg).not.toBe(RED);
    await ui.press('ctrl+z');
    expect(column()).toEqual(new Set([RED]));
    await command('regex-styler');
    expect(column()).not.toContain(RED);
  });

  test('bands show past the end of a line, also on the caret line', async () => {
    const { ui } = await started(
      'regex-styler',
      { 'a.dat': 'x\ny' },
      '[regex-styler]\nband = *, #ff0000, 73-79',
      { cols: 100 },
    );
    for (const line of [/(?<=1 +)x/, /(?<=2 +)y/]) {
      const tinted = [7, 8, 15, 16, 24, 71, 72, 78, 80].map((column) =>
        Number(cellOf(ui, line, column).bg !== cellOf(ui, line).bg),
      );
      expect(tinted.join('')).toBe('011010110');
    }
  });

  test('colours a log as it grows', async () => {
    const { ui, root } = await started('regex-styler', { 'a.log': 'plain\n' });
    await ui.press('alt+t');
    appendFileSync(join(root, 'a.log'), 'an ERROR\n');
    await ui.wait_for('ERROR');
    expect(cellOf(ui, 'ERROR').fg).not.toBe(cellOf(ui, 'plain').fg);
  });

  test('a wrong rule is reported with its line, and the others hold', async () => {
    const { ui } = await started(
      'regex-styler',
      { 'a.txt': 'k=v' },
      `${RULES}\nrule = *, 0, textfore, #ff0000, (`,
      { cols: 120 },
    );
    await ui.wait_for(/win.ini:6: .*not a valid/);
    await ui.press('enter');
    expect(cellOf(ui, 'k=v', 2).fg).toBe(RED);
  });
});

describe('invisible-chars', () => {
  test('gives a zero-width character a cell, also when it is pasted later', async () => {
    const { ui, text } = await started('invisible-chars', { a: 'a\u00a0b c' });
    expect(cellOf(ui, 'b c', -1).bg).not.toBe(cellOf(ui, 'b c', 1).bg);
    await ui.paste('x\u200by\u00adz\u202e');
    expect(ui.screen()).toContain('x¤y¤z¤a');
    expect(await text()).toBe('x\u200by\u00adz\u202ea\u00a0b c');
  });

  test("its bookmarks reach anywhere and go with the character, and the user's stay", async () => {
    const { ui } = await started('invisible-chars', { a: `${'plain\n'.repeat(100_000)}\u200bfar\n` });
    await ui.press('f2');
    await ui.wait_for(/100001● +¤far/);
    await ui.press('ctrl+f2', 'delete', 'ctrl+home', 'f2');
    await ui.wait_for(/100001◆ +far/);
    await ui.press('ctrl+f2');
    expect(ui.screen()).toMatch(/100001 +far/);
  });

  test('looks for its bookmarks in steps, which Escape cancels', async () => {
    const { model } = await started('invisible-chars', { a: `${'plain\n'.repeat(10_000)}\u200bfar\n` });
    let now = performance.now();
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 50));
    model.commands.start(model.commands.get('notepad.next_bookmark'));
    clock.mockRestore();
    expect([model.work.cancel(), model.editor.CurrentPos]).toEqual([true, 0]);
  });

  test('takes rules from win.ini', async () => {
    const { ui } = await started(
      'invisible-chars',
      { a: 'ab\u200b' },
      '[invisible-chars]\ndefaults = no\nrule = 1, textfore, #ff0000, no, a(b)',
    );
    expect([cellOf(ui, 'ab', 1).fg, /[●¤]/.test(ui.screen())]).toEqual([RED, false]);
  });
});

describe('bracket-highlighter', () => {
  const LOUD = '[bracket-highlighter]\ncolour = #0000ff\nalpha = 255';
  const marked = (ui) =>
    ui
      .screen()
      .split('\n')
      .flatMap((line, y) => [...line].filter((_, x) => ui.cell(x, y).bg === BLUE))
      .join('');

  test.each([
    ['a(b[c]|d)e', '(b[c]d)'],
    ['a(b[|c]d)e', '[c]'],
    ['(a(|)b)', ''],
    ['(a|]', ''],
    ['(a|b', ''],
    ['f(")", | /* ( */ 1)', '(")",  /* ( */ 1)'],
  ])('%s', async (text, wanted) => {
    const { ui } = await started('bracket-highlighter', { 'a.js': text.replace('|', '') }, LOUD, {
      args: [`a.js:1:${text.indexOf('|') + 1}`],
    });
    expect(marked(ui)).toBe(wanted);
  });

  test('finds an end that is far off screen', async () => {
    const { ui } = await started('bracket-highlighter', { a: `{\n${'(x)\n'.repeat(100_000)}end}` }, LOUD);
    await ui.press('ctrl+end', 'left');
    await ui.wait_for(() => marked(ui).endsWith('(x)end}'));
  });
});

test('the four work together on one document, over syntax colours', async () => {
  const ini = '[regex-styler]\nrule = .js, 0, textfore, #ff0000, TODO';
  const { ui } = await started(
    'regex-styler, invisible-chars, bracket-highlighter',
    { 'a.js': 'no\nlet f = (TODO,\u200bz), q' },
    ini,
    { args: ['a.js:2:11'] },
  );
  await ui.press('alt+shift+f');
  await ui.type('f =');
  await ui.wait_for(() => numbers(ui) === '2' && cellOf(ui, 'let').fg !== cellOf(ui, ', q').fg);
  expect(cellOf(ui, 'TODO').fg).toBe(RED);
  expect(new Set(['let', 'f =', 'TODO', '¤'].map((text) => cellOf(ui, text).bg)).size).toBe(4);
});
