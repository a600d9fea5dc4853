import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder } from '../harness.js';

const OLD = Buffer.alloc(5e6, 'old');
const NEW = Buffer.alloc(9e6, 'new text');

test.each([
  ['replaced', false],
  ['written in place', true],
])(
  'a file that is %s is as it was if the writing stops at any step, and whole at the end',
  (_how, isLinked) => {
    const root = folder({ a: OLD });
    const path = join(root, 'a');
    if (isLinked) linkSync(path, join(root, 'b'));
    const names = readdirSync(root);
    let stopAt = 1;
    for (; ; stopAt++) {
      const steps = win.fs.write_file_in_steps(path, NEW);
      if (Array.from({ length: stopAt }, () => steps.next()).at(-1).done) break;
      steps.return();
      expect([readFileSync(path).equals(OLD), readdirSync(root)]).toEqual([true, names]);
    }
    expect(stopAt).toBeGreaterThan(3);
    expect([readFileSync(path).equals(NEW), readdirSync(root)]).toEqual([true, names]);
  },
);
