import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Document } from '../../src/document/document.js';
import { TextStore } from '../../src/document/text-store.js';

const piece = fc.string({ unit: fc.constantFrom('a', 'é', '\r', '\n', '\r\n', '😀', '\ud83d', '\ude00') });
/** Some are long enough to fill several chunks. */
const text = fc.tuple(piece, fc.constantFrom(1, 1, 1, 700, 9000)).map(([unit, times]) => unit.repeat(times));
const edit = fc.record({ at: fc.nat(), length: fc.oneof(fc.nat(3), fc.nat(50_000)), text });

const startsOf = (model) => [
  0,
  ...Array.from(model.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
];

test('text and lines agree with a plain string', () => {
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 12 }), fc.nat(), (edits, probe) => {
      const store = new TextStore();
      let model = '';
      for (const { at, length, text } of edits) {
        const from = at % (model.length + 1);
        const to = Math.min(model.length, from + length);
        store.replace(from, to, text);
        model = model.slice(0, from) + text + model.slice(to);
        const starts = startsOf(model);
        const line = probe % starts.length;
        expect(store.slice() === model).toBe(true);
        expect([store.hasLine(starts.length - 1), store.hasLine(starts.length)]).toEqual([true, false]);
        expect(store.lineStart(line)).toBe(starts[line]);
        expect(store.lineEnd(line)).toBe(starts[line] + model.slice(starts[line]).search(/[\r\n]|$/));
        expect(store.lineOf(from)).toBe(starts.findLastIndex((start) => start <= from));
        expect(store.crlfsBefore(from)).toBe(model.slice(0, from).split('\r\n').length - 1);
        if (at % 2 === 0) expect(store.lineCount).toBe(starts.length);
      }
    }),
    { numRuns: 60 },
  );
});

test('small edits beside the seams of chunks keep the text, the lines and the pairs right', () => {
  const unit = fc.constantFrom('', 'a', 'bc', '\r', '\n', '\ud83d', '\ude00');
  const keystroke = fc.tuple(fc.nat(2), fc.integer({ min: -2, max: 2 }), fc.nat(2), unit);
  fc.assert(
    fc.property(fc.array(keystroke, { minLength: 20, maxLength: 40 }), (keystrokes) => {
      const store = new TextStore();
      let model = 'ab\r\ncd\re\n😀'.repeat(700);
      store.replace(0, 0, model);
      store.replace(3000, 3000, '');
      for (const [seam, offset, length, typed] of keystrokes) {
        const ends = store.chunksIn(0, store.length).map((chunk) => chunk.length);
        const at = ends.slice(0, seam + 1).reduce((sum, size) => sum + size) + offset;
        const from = Math.min(at, model.length);
        const to = Math.min(from + length, model.length);
        store.replace(from, to, typed);
        model = model.slice(0, from) + typed + model.slice(to);
        const starts = startsOf(model);
        expect(store.lineOf(model.length)).toBe(starts.length - 1);
        expect(store.lineStart(starts.length - 1)).toBe(starts.at(-1));
      }
      const texts = store.chunksIn(0, store.length).map((chunk) => chunk.text);
      expect(texts.join('') === model).toBe(true);
      const seams = texts.slice(1).map((next, index) => texts[index].slice(-1) + next[0]);
      expect(seams.filter((seam) => seam === '\r\n' || seam === '😀')).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test('each change says how many lines it adds', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(3), piece)), (edits) => {
      const doc = new Document();
      let lines = 1;
      doc.watch({ changed: (change) => (lines += change.linesAdded) });
      for (const [at, length, text] of edits) {
        const from = at % (doc.text.length + 1);
        doc.replace(from, Math.min(doc.text.length, from + length), text);
        expect(lines).toBe(startsOf(doc.text.slice()).length);
      }
    }),
  );
});

test('the line count of a large text is estimated until it is asked for', () => {
  const store = new TextStore();
  store.replace(0, 0, 'short\n'.repeat(200_000) + `${'long '.repeat(20)}\n`.repeat(10_000));
  expect(store.estimatedLineCount(0)).toBeGreaterThan(300_000);
  expect(store.lineCount).toBe(210_001);
  expect(store.estimatedLineCount(0)).toBe(210_001);
});

test('undo stops, and damages nothing, after edits that were not recorded', () => {
  const doc = new Document();
  doc.insert(0, 'typed');
  doc.collectsUndo = false;
  doc.insert(0, '>> ');
  doc.collectsUndo = true;
  doc.undo();
  expect([doc.text.slice(), doc.history.canUndo, doc.history.isSaved]).toEqual(['>> typed', false, false]);
});
