import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { string } from 'wintui';
import { decodeLines, encodeLines } from '../../src/text/encodings/lines.js';
import { TEXTS, WESTERN_SCRAPS } from './texts.js';

function read(...pieces) {
  const decoder = string.decoder();
  const text = pieces.map((piece, index) => decoder.write(piece, index === pieces.length - 1)).join('');
  return { text, name: decoder.encoding?.name, alternatives: decoder.alternatives };
}

const inEach = TEXTS.flatMap(([language, encodings, text]) =>
  encodings.map((name) => [language, name, text]),
);

test.each(inEach)('a few lines of %s in %s are read rightly', (_language, name, text) => {
  for (const whole of [text, text.repeat(200), `${'int x = 1;\n'.repeat(500)}// ${text}`]) {
    const bytes = iconv.encode(whole, name);
    expect(string.decode(bytes) === whole, string.decode(bytes).slice(-80)).toBe(true);
    expect(read(bytes).text === whole).toBe(true);
  }
});

test.each(inEach)(
  'one line of %s in %s is read rightly, or its encoding is offered',
  (_language, name, text) => {
    for (const line of text.trim().split('\n')) {
      const bytes = iconv.encode(line, name);
      const { text: shown, alternatives } = read(bytes);
      expect([shown, ...alternatives.map((other) => iconv.decode(bytes, other))]).toContain(line);
    }
  },
);

test.each(TEXTS)('%s is read in UTF-16 and UTF-32 with no mark', (_language, _encodings, text) => {
  for (const name of ['utf16le', 'utf16be', 'utf32le', 'utf32be'])
    for (const part of [text, text.split('\n')[0]])
      expect(string.decode(iconv.encode(part, name))).toBe(part);
});

test.each(['Привет мир', 'Привет', 'こんにちは', '你好世界', '안녕하세요', 'नमस्ते दुनिया', 'a'])(
  '%s is read in UTF-16 with few or no zeros',
  (text) => {
    for (const name of ['utf16le', 'utf16be']) expect(string.decode(iconv.encode(text, name))).toBe(text);
  },
);

test.each(WESTERN_SCRAPS)('%s stays Windows-1252, with no doubt', (text) => {
  expect(read(iconv.encode(text, 'cp1252'))).toEqual({ text, name: 'Windows-1252', alternatives: [] });
});

test.each(['áéíóú', 'àéîõü ÀÉÎÕÜ', 'ÄÖÜäöüß', 'éàüñ', 'Nº 5', 'ñ'])(
  '%s stays Windows-1252, if with a doubt',
  (text) => {
    expect(read(iconv.encode(text, 'cp1252')).text).toBe(text);
  },
);

test.each([
  'Bush hid the facts',
  'one\0two\0six\0',
  'a\x01b\x01c\x01dd',
  '_\bN_\bA_\bM_\bE',
  '\x1b[1mbold\x1b[m ',
])('%j is not taken for UTF-16', (text) => expect(string.decode(Buffer.from(text))).toBe(text));

test('random bytes are not taken for UTF-16', () => {
  fc.assert(
    fc.property(fc.noBias(fc.uint8Array({ minLength: 64, maxLength: 200 })), (bytes) => {
      expect(read(bytes).name).not.toMatch(/^UTF-16 .E$/);
    }),
  );
});

test('a guess from the start of a file is doubted once more of it has been read', () => {
  const rest = iconv.encode('Это обычный текстовый файл.\n', 'cp1251');
  expect(read(Buffer.from('\xa9 2001\n', 'latin1'), rest)).toMatchObject({
    name: 'Windows-1252',
    alternatives: expect.arrayContaining(['Windows-1251']),
  });
});

test('UTF-8 with a stray byte stays UTF-8, and decode shows the byte as Windows-1252', () => {
  const bytes = Buffer.concat([Buffer.from('Grüße, caf'), Buffer.of(0xe9), Buffer.from('\n')]);
  expect([read(bytes).text, string.decode(bytes)]).toEqual(['Grüße, caf\udce9\n', 'Grüße, café\n']);
});

test('an encoding can be named', () => {
  expect(string.decode(Buffer.of(0xe8), 'windows 1250')).toBe('č');
  expect(string.encoding('utf-8-sig').unmarked).toBe(string.encoding('UTF8'));
  expect(string.encoding('nothing')).toBeUndefined();
  expect(() => string.decode(Buffer.of(1), 'nothing')).toThrow('"nothing" is not an encoding');
});

test.each([undefined, ...string.encoding_names.filter((name) => !name.endsWith('BOM')), 'utf7'])(
  'any bytes come back from %s, however they are read',
  (name) => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 40, size: 'max' }), fc.nat(40), (array, cut) => {
        const decoder = string.decoder(name);
        const text = decoder.write(array.subarray(0, cut), false) + decoder.write(array.subarray(cut), true);
        const encoding = decoder.encoding ?? string.encoding('UTF-8');
        expect(Buffer.concat([encoding.mark, encoding.encode(text), decoder.held])).toEqual(
          Buffer.from(array),
        );
      }),
    );
  },
);

test('lines of any bytes keep them when another line is added', () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 60, size: 'max' }),
      fc.constantFrom('x', 'é', 'Ω'),
      (array, added) => {
        const bytes = Buffer.concat([Buffer.from('; first\n'), array]);
        const old = decodeLines(bytes);
        fc.pre(old.encoding.extendsAscii);
        expect(encodeLines(old, `a = ${added}\n${old.text}`).subarray(-bytes.length)).toEqual(bytes);
      },
    ),
  );
});

test.each(inEach)('a new line reads back from an ini file of %s in %s', (_language, name, text) => {
  const bytes = iconv.encode(text, name);
  for (const added of ['home = Café', 'home = Привет', 'home = 日本語', 'home = 😀', text.split('\n')[0]]) {
    const written = encodeLines(decodeLines(bytes), `${text}${added}\n`);
    expect([written.subarray(0, bytes.length), decodeLines(written).text]).toEqual([
      bytes,
      `${text}${added}\n`,
    ]);
  }
});

test.each(['utf32le', 'utf32be'])('a file in %s with a mark is read though its end is cut off', (name) => {
  expect(string.decode(iconv.encode('\ufeffabc', name).subarray(0, -1))).toMatch(/^ab\ufffd?$/);
});
