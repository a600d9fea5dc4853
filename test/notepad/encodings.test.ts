import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { folder } from '../harness.js';
import { notepad, realNotepad } from './notepad.js';

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const TEXT = 'Grüße, café\r\nzwei\n';

/** Each gives a file's bytes with something at the start of its text. */
const FILES = {
  'UTF-8': (first) => Buffer.from(first + TEXT),
  'UTF-8 BOM': (first) => Buffer.from(`\ufeff${first}${TEXT}`),
  'UTF-16 LE BOM': (first) => bytes(iconv.encode(`\ufeff${first}${TEXT}`, 'utf16le'), '\x07'),
  'UTF-16 BE BOM': (first) => iconv.encode(`\ufeff${first}${TEXT}\ud800`, 'utf16be'),
  'UTF-16 LE': (first) => iconv.encode(first + TEXT, 'utf16le'),
  'UTF-32 BE BOM': (first) => iconv.encode(`\ufeff${first}${TEXT}`, 'utf32be'),
  'Windows-1252': (first) => bytes(first, TEXT, '\x80\x81\x9d'),
  Shift_JIS: (first) => iconv.encode(`${first}# coding: shift_jis 日本語\n`, 'shift_jis'),
  'UTF-8 with invalid bytes': (first) => bytes(Buffer.from(first + TEXT + TEXT), '\xff\xc3'),
  'UTF-8 with NULs and mixed line ends': (first) =>
    Buffer.from(`${first}a\0b\rc\r\nd\n\n\x1b[2Jno final newline`),
};

test('one typed character changes only its own bytes, in every kind of file', async () => {
  const root = folder(Object.fromEntries(Object.entries(FILES).map(([name, make]) => [name, make('')])));
  const { ui, read } = await realNotepad(root, Object.keys(FILES));
  for (const [name, make] of Object.entries(FILES)) {
    await ui.wait_for(`${name} - Notepad`);
    expect(ui.screen().split('\n').at(-1)).toContain(`│ ${name.replace(/ with.*/, '')} │`);
    await ui.type('X');
    await ui.press('ctrl+s');
    await ui.wait_for(/(?<!Not )Saved/);
    expect(read(name, 'hex'), name).toBe(make('X').toString('hex'));
    await ui.press('ctrl+w');
  }
});

test('a character that the encoding cannot hold is named, and never saved as ?', async () => {
  const { ui, read } = await realNotepad(folder({ a: bytes('caf\xe9') }), ['a']);
  await ui.type('Ω');
  await ui.press('ctrl+s');
  await ui.wait_for('Windows-1252 cannot hold "Ω" (U+03A9)');
  expect(read('a', 'latin1')).toBe('caf\xe9');
  await ui.click('Save as UTF-8');
  await ui.wait_for('Saved a');
  expect(read('a')).toBe('Ωcafé');
});

test("new lines and a paste take the file's line end, and a paste is one step with no indenting", async () => {
  const { ui, read } = await realNotepad(folder({ 'a.js': '  a\r\n' }), ['a.js:1:4']);
  await ui.type('\n');
  await ui.paste('{\nb\n'.repeat(200_000));
  await ui.wait_for('Ln 400002');
  await ui.press('ctrl+s');
  await ui.wait_for(/(?<!Not )Saved/);
  expect(read('a.js') === `  a\r\n  ${'{\r\nb\r\n'.repeat(200_000)}\r\n`).toBe(true);
  await ui.press('ctrl+z');
  await ui.wait_for('Ln 2, Col 3');
});

const RUSSIAN = 'Привет, мир!\nЭто обычный текстовый файл.\n';
const statusOf = (ui) => ui.screen().split('\n').at(-1);

test.each([
  ['Windows-1251', RUSSIAN],
  ['KOI8-R', RUSSIAN],
  ['Shift_JIS', 'こんにちは、世界。\n設定を保存しました。\n'],
  ['UTF-16 LE', 'Привет мир'],
])('a file in %s shows its text, and converts to the right UTF-8', async (name, text) => {
  const { ui, read, command } = await notepad({ a: iconv.encode(text, name) });
  expect(ui.screen()).toContain(text.split('\n')[0]);
  expect(statusOf(ui)).toContain(`│ ${name} │`);
  await command('Convert to UTF-8');
  await ui.press('ctrl+s');
  await ui.wait_for('Saved a');
  expect(read('a')).toBe(text);
});

test('an unsure guess stays Windows-1252, says so, and offers the others', async () => {
  const { ui, command } = await notepad({ a: iconv.encode('Račun', 'cp1250') });
  expect(ui.screen()).toMatch(/Raèun[^]*may be[^]*Windows-1250/);
  expect(statusOf(ui)).toContain('Windows-1252?');
  await command('Reopen in Encoding');
  await ui.press('enter');
  await ui.wait_for('Račun');
  expect(statusOf(ui)).toContain('│ Windows-1250 │');
});

test('the offer to save as UTF-8 repeats the doubt', async () => {
  const { ui } = await notepad({ a: iconv.encode('Račun', 'cp1250') });
  await ui.type('Ω');
  await ui.press('ctrl+s');
  await ui.wait_for(/cannot hold[^]*may be[^]*Save as UTF-8/);
});

test.each([
  ['KOI8-R', iconv.decode(iconv.encode('Привет', 'cp1251'), 'koi8r')],
  ['Windows-1252', 'Ïðèâåò'],
  ['auto', 'Привет'],
])('legacy_encoding = %s decides', async (name, shown) => {
  const files = {
    a: iconv.encode(RUSSIAN, 'cp1251'),
    'home/win.ini': `[notepad]\nlegacy_encoding = ${name}`,
  };
  const { ui } = await notepad(files);
  expect(ui.screen()).toContain(shown);
  expect(ui.screen()).not.toMatch(/may be|cannot be/);
});

test('the list of encodings finds one by a later word of its name', async () => {
  const { ui, command } = await notepad({ a: 'text' });
  await command('Convert to Encoding');
  await ui.type('jis\n');
  await ui.wait_for('│ Shift_JIS │');
});

test('Find in Files finds text in guessed encodings, and counts the files that it is unsure of', async () => {
  const { ui } = await notepad(
    {
      a: '',
      'sub/windows': iconv.encode(RUSSIAN, 'cp1251'),
      'sub/koi': iconv.encode(RUSSIAN, 'koi8r'),
      'sub/wide': iconv.encode('Привет мир', 'utf16le'),
      'sub/unsure': iconv.encode('Račun', 'cp1250'),
    },
    { cols: 100 },
  );
  await ui.press('ctrl+alt+f');
  await ui.type('Привет\n');
  await ui.wait_for('3 matches in 3 files · 1 of unsure encoding');
});
