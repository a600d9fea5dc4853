import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { clusterEnd, clusterStart, plainWidth } from '../../src/text/clusters.js';
import { ellipsize, ellipsizeStart, textWidth, withoutControls } from '../../src/text/width.js';
import { splice, wrap } from '../../src/text/wrap.js';

const FAMILY = '👨‍👩‍👧';
const pieces = ['a', ' ', '漢', 'e\u0301', FAMILY, '🇩🇪', '❤️', '한', '\u0301', 'ก็'];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((parts) => parts.join(''));
const clusters = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

test.each([
  ['abc', 3],
  ['漢字', 4],
  ['e\u0301', 1],
  [FAMILY, 2],
  ['🇩🇪🇫🇷', 4],
  ['\u200b', 0],
  ['\x1b\x07', 2],
])('%j takes %i cells', (text, cells) => expect(textWidth(text)).toBe(cells));

test('the widths that need no tables agree with the tables', () => {
  const codes = Array.from({ length: 0x10000 }, (_, code) => code);
  // The two large blocks are all of one width, so a sample of them will do.
  const known = codes.filter((code) => plainWidth(code) > 0 && (code < 0x4e00 || code % 61 === 0));
  expect(known.filter((code) => plainWidth(code) !== stringWidth(String.fromCharCode(code)))).toEqual([]);
});

test('clusters are found from either end', () => {
  fc.assert(
    fc.property(texts, (text) => {
      let start = 0;
      for (const { length } of clusters(text)) {
        expect([clusterEnd(text, start), clusterStart(text, start + length)]).toEqual([
          start + length,
          start,
        ]);
        start += length;
      }
    }),
  );
});

test('wrapping counts cells, and loses nothing but the spaces that it breaks at', () => {
  expect(wrap(`漢字漢 ${FAMILY}${FAMILY}e\u0301`, 5)).toEqual(['漢字', '漢', `${FAMILY}${FAMILY}e\u0301`]);
  expect(splice('漢字漢', 3)).toEqual(['漢', '字漢', true, true]);
  fc.assert(
    fc.property(texts, fc.integer({ min: 2, max: 9 }), (text, cells) => {
      const lines = wrap(text, cells);
      expect(Math.max(...lines.map(textWidth))).toBeLessThanOrEqual(cells);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    }),
  );
});

test('wrapping ends where nothing fits', () => expect(wrap('漢字', 0)).toEqual(['漢', '字']));

test('an ellipsis splits no cluster', () => {
  expect([ellipsize('漢字漢', 4), ellipsize('abc', 3), ellipsize('abc', 0)]).toEqual(['漢…', 'abc', '']);
  expect(ellipsizeStart('a漢字漢', 4)).toBe('…漢');
});

test('printed text keeps only its line breaks and tabs', () => {
  expect(withoutControls('a\x1b[2J\tb\n\x9b\r')).toBe('a␛[2J\tb\n�␍');
});
