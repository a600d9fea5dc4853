/** What users of other editors expect. */
import { describe, expect, test } from 'vitest';
import { notepad } from './notepad.js';

async function after(files, ...keys) {
  const { ui, model } = await notepad(files);
  await ui.press(...keys);
  return model.editor.GetText();
}

test('Ctrl+X and Ctrl+C with no selection take the line, which is pasted as a line', async () => {
  expect(await after({ a: 'one\ntwo\nend' }, 'right', 'ctrl+x', 'right', 'ctrl+v', 'ctrl+v')).toBe(
    'one\none\ntwo\nend',
  );
  expect(await after({ a: 'one\r\nend' }, 'ctrl+end', 'ctrl+c', 'up', 'ctrl+v')).toBe('end\r\none\r\nend');
});

test('the other places of a selected word are marked, and not those of part of a word', async () => {
  const { ui, model } = await notepad({ a: 'cat cats Cat\na cat' });
  const marked = () =>
    [...model.editor.GetText()].map((_, at) => model.editor.IndicatorValueAt(42, at)).join('');
  const plain = ui.cell(ui.find('a cat').x + 2, ui.find('a cat').y).bg;
  await ui.press('shift+right', 'shift+right');
  expect(marked()).not.toContain('1');
  await ui.press('shift+right');
  expect(marked()).toBe('000000000000000111');
  expect(ui.cell(ui.find('a cat').x + 2, ui.find('a cat').y).bg).not.toBe(plain);
  await ui.press('ctrl+f', 'escape');
  expect(marked()).toBe('000000000000000111');
  await ui.press('right');
  expect(marked()).not.toContain('1');
});

describe('close_brackets', () => {
  test.each([
    ['', 'f([x', 'f([x])'],
    ['', 'f("a");', 'f("a");'],
    ['', "don't", "don't"],
    ['word', '(', '(word'],
    [')', ')', '))'],
    ['', '((\x7f', '()'],
    ['', '{\nx', '{\n\tx\n}'],
    ['a\nb', '\x1b[F\x1b[1;7B(x)y', 'a(x)y\nb(x)y'],
  ])('in %j, typing %j gives %j', async (text, typed, wanted) => {
    const { ui, model } = await notepad({ 'a.js': text, 'home/win.ini': '[notepad]\nclose_brackets = true' });
    await ui.type(typed);
    expect(model.editor.GetText()).toBe(wanted);
  });

  test('is off unless it is set; one Undo takes both brackets, and a macro repeats them', async () => {
    const on = { 'a.js': '', 'home/win.ini': '[notepad]\nclose_brackets = true' };
    expect(await after({ 'a.js': '' }, '(')).toBe('(');
    expect(await after(on, '(', 'ctrl+z')).toBe('');
    expect(await after(on, 'f7', '(', 'x', ')', '[', 'backspace', 'f7', 'f5')).toBe('(x)(x)');
  });
});

test.each([
  [
    'a column',
    ['right', 'right', 'alt+shift+right', 'alt+shift+down', 'alt+shift+down'],
    'c 1z\na 2y\nb 2x\nrest',
  ],
  ['a column of no width', ['right', 'right', 'alt+shift+down', 'alt+shift+down'], 'c 1z\nb 2x\na 2y\nrest'],
])('sorting with %s selected goes by it', async (_what, keys, wanted) => {
  const { ui, model, command } = await notepad({ a: 'a 2y\nb 2x\nc 1z\nrest' });
  await ui.press(...keys);
  await command('Sort Lines Ascending');
  expect([model.editor.GetText(), model.editor.Selections]).toEqual([wanted, 3]);
});

test.each([
  ['.env', 'A=1', 0, '# A=1'],
  ['a.html', '<p>\n<script>\nlet a\n</script>', 2, '// let a'],
  ['a.html', '<p>\n<script>\nlet a\n</script>', 1, '<!-- <script> -->'],
  ['a.html', '<style>\n  a {}\n</style>', 1, '  /* a {} */'],
  ['a.md', '```python\nx = 1\n```', 1, '# x = 1'],
])('Toggle Comment in %s goes by the language at the caret', async (name, text, line, wanted) => {
  const keys = Array(line).fill('down');
  expect((await after({ [name]: text }, ...keys, 'alt+/')).split('\n')[line]).toBe(wanted);
  expect(await after({ [name]: text }, ...keys, 'alt+/', 'alt+/')).toBe(text);
});

describe("Notepad++'s syntax in the bar", () => {
  async function replaced(text, pattern, replacement, key = 'alt+a') {
    const { ui, model } = await notepad({ a: text }, { cols: 140 });
    await ui.press('ctrl+r', 'alt+x');
    await ui.type(`${pattern}\t${replacement}`);
    await ui.press(key);
    return { ui, text: model.editor.GetText() };
  }

  test.each([
    [String.raw`(\w+) (\w+)`, String.raw`\U$1\E \($2\)`, 'HELLO (world)'],
    [String.raw`(?<a>h)ello`, String.raw`\u$+{a}\x09\x{2014}`, 'H\t— world'],
    ['(hello)|world', '(?1a:b)', 'a b'],
    ['(?>l++)o', '_', 'he_ world'],
  ])('%s becomes %s', async (pattern, replacement, wanted) => {
    expect((await replaced('hello world', pattern, replacement)).text).toBe(wanted);
  });

  test('\\v is any vertical white space', async () => {
    expect((await replaced('a\nb', String.raw`\v`, '-')).text).toBe('a-b');
  });

  test('works for one match too', async () => {
    expect((await replaced('ab ab', '(a)b', String.raw`\U$1`, 'enter')).text).toBe('A ab');
  });

  test('what cannot work is refused, and the text stays', async () => {
    const { ui, text } = await replaced('ab', 'a', String.raw`\x{110000}`);
    expect(text).toBe('ab');
    expect(ui.screen().split('\n').at(-1)).toContain('110000');
  });
});

test('the list of encodings finds one by the middle of its name', async () => {
  const { ui, command } = await notepad({ a: 'a' });
  await command('Convert to Encoding');
  await ui.type('jis\n');
  await ui.wait_for(/Shift_JIS │ LF/);
});

describe('Compare', () => {
  const lines = (count) => Array.from({ length: count }, (_, line) => `line ${line + 1}\r\n`).join('');

  test('with the file shows the changed line under its number, also deep in a large text', async () => {
    const { ui, model, command, read } = await notepad({ a: lines(60_000) });
    await ui.press('ctrl+g');
    await ui.type('40000\nnew ');
    await command('Compare with File');
    await ui.wait_for(
      /a on disk → a[^]*39997.*line 39997[^]*40000.*-.*line 40000.*\n.*40000.*\+.*new line 40000[^]*line 40003[^]*\+1 −1/,
    );
    await ui.press('alt+s');
    await ui.wait_for(/line 40000.*new line 40000/);
    await ui.press('escape', 'ctrl+home', 'x');
    await command('Compare with File');
    await ui.wait_for('a cannot be compared');
    expect([read('a') === lines(60_000), model.editor.GetLine(0)]).toEqual([true, 'xline 1\r\n']);
  });

  test('with another tab asks which, and says if they are the same', async () => {
    const { ui, command } = await notepad({ a: 'one\ntwo', b: 'one\ntwo', c: 'one\nthree\ntwo' });
    await command('Compare with Tab');
    await ui.press('enter');
    await ui.wait_for(/b → a[^]*No differences/);
    await ui.press('escape');
    await command('Compare with Tab');
    await ui.press('down', 'enter');
    await ui.wait_for(/c → a[^]*-.*three[^]*\+0 −1/);
  });
});
