import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse_cmdline } from '../../src/text/cmdline.js';
import { decodeLines } from '../../src/text/encodings/lines.js';
import { fuzzyMatch } from '../../src/text/fuzzy.js';
import {
  parseIni,
  quote,
  replaceIniEntry,
  setIniValues,
  swapIniEntries,
  unquote,
} from '../../src/text/ini.js';

const noise = fc.string({ unit: fc.constantFrom(...'ab =[];#"\'\\\r\n\t\0é😀'), maxLength: 60 });
const values = (text, name) =>
  parseIni(text).flatMap((line) => (line.name === name ? [unquote(line.value)] : []));

test('keeps colours, semicolons and repeated keys', () => {
  expect(values('a = #ff0000\n; a = no\na=b;c\n  a = " x "', 'a')).toEqual(['#ff0000', 'b;c', ' x ']);
});

test('a Windows path in quotes keeps its backslashes', () => {
  expect(values('a = "C:\\Users\\me"', 'a')).toEqual(['C:\\Users\\me']);
});

test.each([
  ['; top\r\ntheme=dark\r\n', '', 'Theme', ['light'], '; top\r\ntheme=light\r\n'],
  ['run = a\nx = 1\nrun = b\n', '', 'run', ['c'], 'run = c\nx = 1\n'],
  ['run = a\nx = 1', '', 'run', ['a', 'b'], 'run = a\nrun = b\nx = 1'],
  ['x = 1', 'keys', 'quit', ['f4'], 'x = 1\n\n[keys]\nquit = f4\n'],
  ['; about keys\n[keys]\n', '', 'x', ['1'], 'x = 1\n\n; about keys\n[keys]\n'],
])('changes %j and keeps the rest', (text, section, name, given, want) => {
  expect(setIniValues(text, section, name, given)).toBe(want);
});

test('one entry is rewritten in its place, unless the file has changed', () => {
  const [text, old] = ['; a\n  A=1\r\nB = 2', { name: 'A', raw: '1', line: 2 }];
  expect(replaceIniEntry(text, old, { name: 'C', value: '$&' })).toBe('; a\n  C=$&\r\nB = 2');
  expect(replaceIniEntry(text, old)).toBe('; a\nB = 2');
  expect(() => replaceIniEntry(`\n${text}`, old)).toThrow('Line 2 has changed');
});

test('two entries change places, with their comments', () => {
  const entries = [
    { name: 'b', raw: '2', line: 4 },
    { name: 'a', raw: '1', line: 2 },
  ];
  expect(swapIniEntries('; A\na=1\n; B\nb=2', ...entries)).toBe('; B\nb=2\n; A\na=1');
  expect(swapIniEntries('; both\na=1\n\nb=2', ...entries)).toBe('; both\nb=2\n\na=1');
});

test('a value cannot add a line', () => {
  expect(() => setIniValues('', '', 'home', ['a\npre = evil.js'])).toThrow('must be one line');
});

test('fuzz: any value can be written into any file, and read back', () => {
  fc.assert(
    fc.property(noise, noise, (text, value) => {
      const changed = setIniValues(text, 'own', 'key', [quote(value)]);
      expect(values(changed, 'key')).toEqual([value]);
      expect(values(changed, 'a')).toEqual(values(text, 'a'));
    }),
  );
});

test('fuzz: any bytes can be read as an ini file', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 80 }), (bytes) => {
      const { text } = decodeLines(Buffer.from(bytes));
      for (const { line } of parseIni(text)) expect(text.split(/\r\n|\r|\n/)[line - 1].trim()).not.toBe('');
    }),
  );
});

test('fuzz: a command line gives its words, whatever they hold', () => {
  fc.assert(
    fc.property(fc.array(noise), (given) => {
      const words = given.map((word) => word.replaceAll('"', ''));
      expect(parse_cmdline(...words.map((word) => `"${word}"`))).toEqual(words);
      expect(parse_cmdline(...given).join('')).not.toContain('"');
    }),
  );
});

test('a fuzzy match prefers the starts of words', () => {
  expect(fuzzyMatch('sa', 'Use Save All').at).toEqual([4, 5]);
  expect(fuzzyMatch('tw', 'Tile Windows').score).toBeGreaterThan(fuzzyMatch('tw', 'Next view').score);
  expect(fuzzyMatch('ws', 'Save now')).toBeUndefined();
});
