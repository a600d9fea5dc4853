import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { editUndo, EU_BACKSPACE, EU_DELETE, EU_TYPE } from '../../src/document/edit-undo.js';

const cases = readFileSync(new URL('../cases/win.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(({ fn }) => fn === 'editUndo');

test.each(cases)('does as WIN does, case %#', ({ steps }) => {
  const undo = new editUndo();
  for (const [method, args, ...expected] of steps) {
    const result = undo[method](...args);
    if (expected.length > 0) expect(result ?? null).toEqual(expected[0]);
  }
});

test.each([
  [EU_TYPE, ['a'], ['']],
  [EU_DELETE, [''], ['a']],
  [EU_BACKSPACE, [''], ['a']],
])('edits of kind %i that are not adjacent stay apart', (action, inserted, removed) => {
  const undo = new editUndo();
  undo.record(0, inserted, removed, action);
  undo.record(7, inserted, removed, action);
  expect([undo.undo().pos, undo.undo().pos]).toEqual([7, 0]);
});

test('a merged backspace keeps its lines in order', () => {
  const undo = new editUndo();
  undo.record(6, [''], ['x'], EU_BACKSPACE);
  undo.record(1, [''], ['a', 'b', 'c'], EU_BACKSPACE);
  expect(undo.undo()).toMatchObject({ pos: 1, removed: ['a', 'b', 'cx'] });
});

test('merged typing keeps all that it replaced', () => {
  const undo = new editUndo();
  undo.record(0, ['a'], ['old'], EU_TYPE);
  undo.record(1, ['b'], ['er'], EU_TYPE);
  expect(undo.undo()).toMatchObject({ pos: 0, inserted: ['ab'], removed: ['older'] });
});

test('names a wrong argument', () => {
  expect(() => new editUndo().record(0, 'a', [''], EU_TYPE)).toThrow('inserted must be a list of lines');
});
