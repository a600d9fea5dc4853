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

test.each([
  ['import', "const win = await import('wintui'); const same = load().load('index').rect === win.rect;"],
  ['require', "const { rect } = load().load('index'); const same = rect === (await import('wintui')).rect;"],
])('the command and an entry point share one copy of the chunks, with %s first', (_first, code) => {
  const program = `
    const load = () => process.getBuiltinModule('node:module').createRequire('${ROOT}/')('./dist/chunks.cjs');
    ${code}
    console.log(same);`;
  expect(node(['--input-type=module', '-e', program], { cwd: ROOT }).stdout).toBe('true\n');
});

test.each(['wintui', 'wintui/editor', 'wintui/testing', 'wintui/shado', 'wintui/xp', 'wintui/react'])(
  '%s exports nothing that the API report lacks',
  async (entry) => {
    const words = new Set(readFileSync(`${ROOT}/test/api-report.txt`, 'utf8').match(/[\w$]+/g));
    expect(Object.keys(await import(entry)).filter((name) => !words.has(name))).toEqual([]);
  },
);
