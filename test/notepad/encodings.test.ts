import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { Decoder } from '../../apps/notepad/encodings/decoder.js';
import { ENCODING_NAMES, encodingNamed } from '../../apps/notepad/encodings/encoding.js';
import { folder } from '../harness.js';
import { realNotepad } from './notepad.js';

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

test.each([...ENCODING_NAMES.filter((name) => !name.endsWith('BOM')), 'utf7'])(
  'any bytes come back from %s, however they are read',
  (name) => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 40, size: 'max' }), fc.nat(40), (array, cut) => {
        const file = Buffer.from(array);
        const decoder = new Decoder({ encoding: encodingNamed(name), legacy: 'ASCII' });
        const text = decoder.write(file.subarray(0, cut), false) + decoder.write(file.subarray(cut), true);
        const { mark, codec } = decoder.encoding;
        expect(Buffer.concat([mark, codec.encode(text), decoder.held])).toEqual(file);
      }),
    );
  },
);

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
