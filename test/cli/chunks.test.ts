import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folder } from '../harness.js';
import { node, ROOT } from './installed.js';

test('a chunk that fails to load fails each time, and is never handed out half made', () => {
  const root = folder({
    'chunks.cjs': readFileSync(`${ROOT}/dist/chunks.cjs`),
    'lib/needy.cjs': "exports.first = 1; require('a-missing-package');",
    'main.cjs': `
      for (let turn = 0; turn < 2; turn++)
        try { require('./chunks.cjs').load('needy'); } catch (error) { console.log(error.code); }`,
  });
  expect(node(['main.cjs'], { cwd: root }).stdout).toBe('MODULE_NOT_FOUND\nMODULE_NOT_FOUND\n');
});
