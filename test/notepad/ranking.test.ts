import { expect, test } from 'vitest';
import { numberKey, ranking } from '../../apps/notepad/editing/ranking.js';
import { complete } from '../../apps/notepad/model/work.js';

test.each([1, -1])('in direction %i it gives the order of a stable sort', (direction) => {
  let seed = 7;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (const [count, letters] of [
    [0, 'a'],
    [9, 'ab'],
    [500, 'a'],
    [3000, 'ab\0'],
    [20_000, 'aÿĀ日\uffff😀'],
  ]) {
    const word = () => Array.from({ length: below(7) }, () => letters[below(letters.length)]).join('');
    const keys = Array.from({ length: count }, () => `${below(9) ? 'same start ' : ''}${word()}`);
    const wanted = [...keys.keys()].sort(
      (a, b) => direction * (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0),
    );
    expect([...complete(ranking(keys, direction))]).toEqual(wanted);
  }
});

test('the keys of numbers sort as the numbers do', () => {
  const keys = [-Infinity, -1e9, -2, -1.5, -1e-9, 0, 1e-9, 1, 2, 10, 2 ** 53, Infinity].map(numberKey);
  expect([keys.toSorted(), new Set(keys).size, numberKey(-0)]).toEqual([keys, keys.length, numberKey(0)]);
});
