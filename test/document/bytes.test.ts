import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { applyEdits, convertLineEnds } from '../../src/document/bulk-edit.js';
import { Document } from '../../src/document/document.js';
import { complete } from '../../src/text/steps.js';
import * as utf8 from '../../src/document/utf8.js';

vi.mock('../../src/document/utf8.js', { spy: true });

const unit = fc.constantFrom('a', 'bcd', 'é', '—', '😀', '\ufeff', '\0', '\r', '\n', '\r\n');
/** Most are long enough to fill several chunks. */
const piece = fc
  .tuple(fc.string({ unit }), fc.constantFrom(1, 900, 7001))
  .map(([text, times]) => text.repeat(times));
const typed = fc.string({ unit: fc.oneof(unit, fc.constantFrom('\ud83d', '\ude00')) });
const range = fc.tuple(fc.nat(), fc.oneof(fc.nat(3), fc.nat(80_000)));
const step = fc.oneof(
  fc.record({ bytes: piece }),
  fc.record({ text: piece }),
  fc.record({ range, typed, isBulk: fc.boolean() }),
);

const startsOf = (model) => [
  0,
  ...Array.from(model.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
];

test('the units of UTF-8 are counted wherever its bytes start', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.nat(3), (text, offset) => {
      const bytes = Buffer.from(' '.repeat(offset) + text).subarray(offset);
      expect(utf8.countUnits(bytes)).toBe(text.length);
      expect(utf8.decode(bytes.toString('latin1'))).toBe(text);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('bytes that are loaded between edits agree with a plain string, and undo leaves what was loaded', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 4, maxLength: 10 }), fc.nat(), (steps, probe) => {
      const doc = new Document();
      const store = doc.text;
      let model = '';
      let loaded = '';
      let lines = 1;
      const stop = doc.watch({
        changed: (change) =>
          (lines = change.kind === 'rewrite' ? store.lineCount : lines + change.linesAdded),
        needsRewrite: () => true,
      });
      for (const { bytes, text, range, typed, isBulk } of steps) {
        if (range) {
          const from = range[0] % (model.length + 1);
          const to = Math.min(model.length, from + range[1]);
          if (isBulk) complete(applyEdits(doc, [[from, to, typed]]));
          else doc.replace(from, to, typed);
          model = model.slice(0, from) + typed + model.slice(to);
        } else {
          doc.loadMore(text ?? Buffer.from(bytes));
          model += text ?? bytes;
          loaded += text ?? bytes;
        }
        const starts = startsOf(model);
        const line = probe % starts.length;
        const pos = probe % (model.length + 1);
        expect([store.length, store.lineCount, lines]).toEqual([model.length, starts.length, starts.length]);
        expect(store.lineStart(line)).toBe(starts[line]);
        expect(store.lineOf(pos)).toBe(starts.findLastIndex((start) => start <= pos));
        expect(store.codeAt(pos)).toBe(model.charCodeAt(pos) || 0);
        expect(store.crlfsBefore(pos)).toBe(model.slice(0, pos).split('\r\n').length - 1);
      }
      expect(store.slice() === model).toBe(true);
      stop();
      while (doc.history.canUndo) doc.undo();
      expect(store.slice() === loaded).toBe(true);
      while (doc.history.canRedo) doc.redo();
      expect(store.slice() === model).toBe(true);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('line ends that are converted, also twice and between edits, agree with a plain string', () => {
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
  const conversion = fc.record({
    wanted: lineEnd,
    at: fc.nat(),
    added: fc.constantFrom('', '', '\n', '\r', 'é'),
  });
  const pieces = fc.array(fc.oneof(piece, fc.constant('\n'.repeat(40_000))), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(pieces, fc.array(conversion, { minLength: 1, maxLength: 3 }), (loaded, conversions) => {
      const doc = new Document();
      const store = doc.text;
      for (const text of loaded) doc.loadMore(Buffer.from(text));
      let model = loaded.join('');
      let last;
      doc.watch({ track: (change) => (last = change) });
      for (const { wanted, at, added } of conversions) {
        const line = at % store.lineCount;
        const oldStart = store.lineStart(line);
        last = undefined;
        complete(convertLineEnds(doc, wanted));
        const converted = model.replace(/\r\n?|\n/g, wanted);
        expect(last !== undefined).toBe(converted !== model);
        const starts = startsOf(converted);
        const chunks = store.chunksIn(0, store.length);
        expect(
          Buffer.concat(chunks.map((chunk) => Buffer.from(chunk.undecoded()))).toString() === converted,
        ).toBe(true);
        expect([store.length, store.lineCount]).toEqual([converted.length, starts.length]);
        expect([store.lineStart(line), last?.map(oldStart) ?? oldStart]).toEqual([
          starts[line],
          starts[line],
        ]);
        // An edit between two chunks may make a pair with either.
        const pos = chunks[0]?.length ?? 0;
        doc.insert(pos, added);
        model = converted.slice(0, pos) + added + converted.slice(pos);
        expect([store.slice() === model, store.lineCount]).toEqual([true, startsOf(model).length]);
      }
      while (doc.history.canUndo) doc.undo();
      expect(store.slice() === loaded.join('')).toBe(true);
      while (doc.history.canRedo) doc.redo();
      expect(store.slice() === model).toBe(true);
    }),
    { seed: 1, numRuns: 60 },
  );
});

const LINE = 'líne — 😀 and more\r\n';

function loadedAsBytes(lines) {
  const doc = new Document();
  const bytes = Buffer.from(LINE.repeat(lines));
  doc.loadMore(bytes);
  bytes.fill(0);
  vi.mocked(utf8.decode).mockClear();
  return doc;
}

const shareOfBytes = ({ text }) => {
  const chunks = text.chunksIn(0, text.length);
  return chunks.filter(({ isPacked }) => isPacked).length / chunks.length;
};

test('counting lines, far-apart edits, their undo and starting afresh decode only the chunks that they touch', () => {
  const doc = loadedAsBytes(200_000);
  doc.watch({ needsRewrite: () => true });
  expect(doc.text.lineCount).toBe(200_001);
  const end = doc.text.length;
  // prettier-ignore
  complete(applyEdits(doc, [[0, 1, 'L'], [end, end, 'end']]));
  doc.undo();
  expect(doc.text.slice(0, LINE.length)).toBe(LINE);
  doc.load(['new']);
  expect(vi.mocked(utf8.decode).mock.calls.length).toBeLessThan(6);
});

test('text stays bytes when it is read through, until that has been done again and again', () => {
  const doc = loadedAsBytes(100_000);
  expect(doc.text.slice() === LINE.repeat(100_000)).toBe(true);
  expect(shareOfBytes(doc)).toBe(1);
  for (let round = 0; round < 4; round++) doc.text.slice();
  expect(shareOfBytes(doc)).toBe(0);
  expect(doc.text.slice() === LINE.repeat(100_000)).toBe(true);
});
