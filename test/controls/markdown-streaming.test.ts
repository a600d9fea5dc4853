import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MarkdownDocument } from '../../src/controls/markdown/document.js';
import { MarkdownRows } from '../../src/controls/markdown/rows.js';

/** All that can be seen or copied of each row. */
function rowsOf(rows) {
  const all = Array.from({ length: rows.count }, (_, y) => {
    const { text, ...copied } = rows.at(y);
    const cells = text.runs.flatMap(({ text, fore, back, style, data }) =>
      Array.from(text, (char) => `${char} ${fore} ${back} ${style} ${data?.address()}`),
    );
    return JSON.stringify({ text: String(text), cells, ...copied });
  });
  return [rows.widest, ...all];
}

function expectSameHoweverCut(source, cuts, width, wrapsCode) {
  const [whole, streamed] = [new MarkdownRows(), new MarkdownRows()];
  for (const rows of [whole, streamed]) {
    rows.setWrapsCode(wrapsCode);
    rows.fit(width, 0);
  }
  whole.append(source);
  for (let start = 0, turn = 0; start < source.length; turn++) {
    streamed.append(source.slice(start, (start += cuts[turn % cuts.length])));
    // As a window draws its last rows.
    for (let y = Math.max(0, streamed.count - 4); y < streamed.count; y++) streamed.at(y);
  }
  expect(rowsOf(streamed)).toEqual(rowsOf(whole));
}

// prettier-ignore
const SYNTAX = [
  '\n', '\n', '\n', '\n\n', '\r\n', '\r', ' ', '  ', '    ', '\t', 'word', 'two words ', '東京', '😀', 'e\u0301', '\ufeff',
  '- ', '* ', '-', '1. ', '9. ', '2) ', '[x] ', '[ ] ', '> ', '# ', '## ', ' #', '===', '---', '```', '```js\n', '~~~', '`',
  '*', '**', '_', '~~', '[', ']', '[a]', '[a]:', '[a]: /url', ' "title"', '](http://x.y)', '![', '<', '>', '<div>', '<pre>',
  '</pre>', '<!--', '-->', '<br>', '<b>', '&amp;', '&', '\\', '|', '| a | b |\n', '|-|:-:|\n', ':-', '/* ', '*/', '"',
];
const LONG = [
  'lorem ipsum dolor '.repeat(9),
  '漢字'.repeat(100),
  'x'.repeat(2100),
  '12 '.repeat(700),
  '- item\n'.repeat(12),
  `|a|b|\n|-|-|\n${'|1|2|\n'.repeat(99)}`,
];
const cuts = (max) => fc.array(fc.integer({ min: 1, max }), { minLength: 1, maxLength: 9 });
const texts = (unit, maxLength) => fc.array(unit, { maxLength, size: 'max' }).map((parts) => parts.join(''));
const width = fc.integer({ min: 1, max: 50 });
const RUNS = fc.readConfigureGlobal().numRuns;

test('however the syntax is cut, the result is that of the whole text', () => {
  const source = texts(fc.constantFrom(...SYNTAX), 40);
  fc.assert(fc.property(source, cuts(6), width, fc.boolean(), expectSameHoweverCut), { numRuns: RUNS * 3 });
});

test('so it is with long paragraphs, lines, lists and tables', () => {
  const unit = fc.oneof({ arbitrary: fc.constantFrom(...SYNTAX), weight: 4 }, fc.constantFrom(...LONG));
  fc.assert(fc.property(texts(unit, 20), cuts(200), width, fc.boolean(), expectSameHoweverCut), {
    numRuns: RUNS / 5,
  });
});

const BLOCKS = {
  paragraph: ['', (index) => `Some **bold ${index}** and [a link](https://example.com) `],
  'paragraph with a stray star': ['*', (index) => `word${index} `],
  'paragraph without spaces': ['', () => '漢字かな、交じり文。'],
  'code block': ['```js\n', (index) => `const n${index} = f("text");\n`],
  'line of code': ['```json\n', (index) => `{"n":${index}},`],
  list: ['', (index) => `- item *${index}*\n`],
  'numbered list': ['1. one\n'.repeat(1000), (index) => `${index}. item\n\n`],
  table: ['| a | b |\n|-|-|\n', (index) => `| ${index} | [link](https://example.com/${index}) |\n`],
  'code in an item in a quotation': ['> - ```\n', (index) => `>   line ${index}\n`],
};

test.each(Object.entries(BLOCKS))('a token in a long %s changes only its last pieces', (_, [start, part]) => {
  const document = new MarkdownDocument();
  document.append(start + Array.from({ length: 3000 }, (_, index) => part(index)).join(''));
  for (const char of part(3000) + part(3001)) {
    const changed = document.pieces.slice(document.append(char));
    expect(changed.length).toBeLessThanOrEqual(3);
    expect(changed.map((piece) => piece.text).join('').length).toBeLessThan(4200);
  }
});
