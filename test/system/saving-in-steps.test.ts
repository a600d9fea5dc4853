import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { folder } from '../harness.js';

const OLD = Buffer.alloc(5e6, 'old');
const NEW = Buffer.alloc(9e6, 'new text');

/** Gives `NEW` in pieces that all lie in one block of memory. */
function* pieces() {
  const block = Buffer.alloc(1e6);
  for (let from = 0; from < NEW.length; from += block.length) {
    yield block.subarray(0, NEW.copy(block, 0, from));
    if (from % 3e6 === 0) yield from / NEW.length;
  }
}

/** Gives the number of further steps that it took. */
function stopByThrowing(steps) {
  let count = 0;
  expect(() => {
    for (let step = steps.throw(new Error('Stop')); !step.done; step = steps.next()) count++;
  }).toThrow(/^Stop$/);
  return count;
}

function fileOf(isLinked) {
  const root = folder({ a: OLD });
  const path = join(root, 'a');
  if (isLinked) linkSync(path, join(root, 'b'));
  const names = readdirSync(root);
  const expectOnly = (bytes) =>
    expect([readFileSync(path).equals(bytes), readdirSync(root)]).toEqual([true, names]);
  return { path, expectOnly };
}

describe.each([
  ['replaced', false],
  ['written in place', true],
])('a file that is %s', (_how, isLinked) => {
  test.each([
    ['return', NEW],
    ['throw', pieces],
  ])(
    'is as it was after a %s at any step, and whole at the end',
    (how, data) => {
      const { path, expectOnly } = fileOf(isLinked);
      let stopAt = 1;
      let furtherSteps = 0;
      for (; ; stopAt++) {
        const steps = win.fs.write_file_in_steps(path, data);
        if (Array.from({ length: stopAt }, () => steps.next()).at(-1).done) break;
        if (how === 'return') steps.return();
        else furtherSteps += stopByThrowing(steps);
        expectOnly(OLD);
      }
      expect(stopAt).toBeGreaterThan(3);
      if (isLinked && how === 'throw') expect(furtherSteps).toBeGreaterThan(3);
      expectOnly(NEW);
    },
    30_000,
  );

  test('is as it was if its pieces fail at their end', () => {
    const { path, expectOnly } = fileOf(isLinked);
    function* failing() {
      yield* pieces();
      throw new Error('No more');
    }
    expect(() => [...win.fs.write_file_in_steps(path, failing)]).toThrow('No more');
    expectOnly(OLD);
  });
});
