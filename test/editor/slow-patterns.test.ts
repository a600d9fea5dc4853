import { Script } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Editor, SCFIND_CXX11REGEX, SCFIND_REGEXP, SearchTimeoutError } from 'wintui/editor';

function editorWith(text) {
  const editor = new Editor();
  editor.load(text);
  return editor;
}

/** Makes each pattern with a repeated group seem to run out of time, so that it is slow on any machine. */
function slowDown() {
  const run = vi.spyOn(Script.prototype, 'runInContext').mockImplementation(() => {
    throw Object.assign(new Error('timed out'), { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
  });
  onTestFinished(() => run.mockRestore());
  return run;
}

test.each([
  ['groups', String.raw`((?:a|c)+)(x)?(?<last>b)`, 'aab', ['aa', undefined, 'b']],
  ['\\K', String.raw`((?:a|c)+)\Kb`, 'b', ['aa']],
  ['the slower matcher', String.raw`(a+)(?(1)b)`, 'aab', ['aa']],
])('a slow search finds what a quick one does: %s', (_, pattern, text, groups) => {
  const editor = editorWith(`aab${'😀'.repeat(15_000)}\naab`);
  const found = [];
  const run = slowDown();
  editor.research(pattern, (match) => void found.push([match.text, match.groups(), match.span(1)]));
  expect(run).toHaveBeenCalled();
  expect(found).toEqual([0, 30_004].map((start) => [text, groups, [start, start + 2]]));
});

test('a slow search finds the same backwards', () => {
  const editor = editorWith('acb ab\nxyz');
  slowDown();
  expect(editor.findtext('(?:a|c)+b', SCFIND_REGEXP | SCFIND_CXX11REGEX, editor.Length, 0)).toEqual([4, 6]);
});

test.each([
  ['(a+)+b', 60],
  ['(a+)(?(1)b)', 20_000],
])('%s pauses until it is stopped, and the text stays', (pattern, length) => {
  const editor = editorWith('a'.repeat(length));
  let pauses = 0;
  expect(() => {
    const steps = editor.inSteps.rereplace(pattern, '');
    while (!steps.next().done) pauses++;
  }).toThrow(SearchTimeoutError);
  expect([pauses > 2, editor.Modify]).toEqual([true, false]);
});
