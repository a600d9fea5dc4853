import { Script } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  Editor,
  SCFIND_CXX11REGEX,
  SCFIND_REGEXP,
  SCFIND_WHOLEWORD,
  SearchTimeoutError,
} from 'wintui/editor';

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
  ['^(?>(a+)+(?(1)b))', 60],
])('%s pauses until it is stopped, and the text stays', (pattern, length) => {
  const editor = editorWith('a'.repeat(length));
  let pauses = 0;
  expect(() => {
    const steps = editor.inSteps.rereplace(pattern, '');
    while (!steps.next().done) pauses++;
  }).toThrow(SearchTimeoutError);
  expect([pauses > 2, editor.Modify]).toEqual([true, false]);
});

const HUGE = `${'<a>é😀\r\nword</a> sword\n'.repeat(3)}${'filler 😀\n'.repeat(450_000)}<a>last word</a>`;

test.each([
  ['(?s)<a>(.*?)</a>', 0, /<a>(.*?)<\/a>/gs],
  ['(?s)(w)or.', SCFIND_WHOLEWORD, /\b(w)ord/g],
  ['(?s)(.*)', 0, /(.*)/gs],
])('%s finds in a text that is too long to copy at once what a RegExp finds', (pattern, flags, regex) => {
  const editor = editorWith(HUGE);
  const found = [];
  const note = (match) => void found.push([match.span(), match.group(1).slice(-20)]);
  // The alternative that never matches makes the pattern able to reach over any text.
  const steps = [...editor.inSteps.research(`${pattern}|#(?s:.*)#`, note, flags)];
  const wanted = [...HUGE.matchAll(regex)].map(({ index, 0: whole, 1: group }) => [
    [index, index + whole.length],
    group.slice(-20),
  ]);
  expect([found, steps.length > 8]).toEqual([wanted, true]);
});

test('the slower matcher reads such a text in place', () => {
  const editor = editorWith(`(${'é😀'.repeat(5000)}(b))\r\n(c)${HUGE}`);
  const found = [];
  editor.research(String.raw`\((?:[^()]++|(?R))*\)`, (match) => found.push(match.span()), 0, 0, -1, 2);
  expect(found).toEqual([
    [0, 15_005],
    [15_007, 15_010],
  ]);
});

test('lines are found in steps, also by a pattern that is slow', () => {
  const editor = editorWith('ab\nx\nacb ab\n');
  slowDown();
  const steps = editor.inSteps.findLines('(?:a|c)+b', SCFIND_REGEXP, 0, editor.Length);
  let step = steps.next();
  expect(step.done).toBe(false);
  while (!step.done) step = steps.next();
  expect(step.value).toEqual([0, 2]);
});

test('a run of any characters may be many millions long, and one of a group is refused by its cause', () => {
  const editor = editorWith(`😀${'—'.repeat(20_000_000)}😀!`);
  for (const pattern of ['(?s).*!', '(.+)—😀!'])
    expect(editor.findtext(pattern, SCFIND_REGEXP | SCFIND_CXX11REGEX)).toEqual([0, editor.Length]);
  expect(() => editor.research('(.|x)+!', () => {})).toThrow('matches too much text');
});

test.each([
  [String.raw`\b(?:cat|d+og)\b`, ['cat', 'ddog']],
  [String.raw`\bs?cat`, ['cat', 'scat', 'cat']],
  [String.raw`\b(?:|s)cat\>`, ['cat', 'scat']],
  [String.raw`(?<=\bs)(?i)CAT|\<(?i)DD`, ['cat', 'dd']],
])('%s finds each word, whatever may come first after its boundary', (pattern, words) => {
  const found = [];
  editorWith('cat scat cats écat ddog').research(pattern, ({ text }) => void found.push(text));
  expect(found).toEqual(words);
});
