import fc from 'fast-check';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { fill, NO_COLOR } from './mount.js';

const BEFORE = 'let a = 1;\nconst name = "old";\ngone();\nend();\n';
const AFTER = 'let a = 1;\nconst name = "new";\nend();\nconst more = [what, runs, over, the, edge];\n';
const view = (options, screen = {}) =>
  fill((frame) => new win.diffWindow(frame, options), { cols: 44, rows: 9, ...screen });
const cellOf = (ui, text) => ui.cell(ui.find(text).x, ui.find(text).y);
const numbered = (count) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join('');

test('it shows two texts as a unified diff, with syntax colours and the changed words marked', async () => {
  const { ui, control } = await view({ texts: [BEFORE, AFTER], language: 'js' });
  expect(ui.screen()).toMatchInlineSnapshot(`
    @@ -1,4 +1,4 @@
    1 1  let a = 1;
    2   -const name = "old";
    3   -gone();
      2 +const name = "new";
    4 3  end();
      4 +const more = [what, runs, over, the,
         edge];
  `);
  const backgrounds = ['let a', 'gone', 'old', 'const more', 'new'].map((text) => cellOf(ui, text).bg);
  expect(new Set(backgrounds).size).toBe(5);
  expect(cellOf(ui, 'let a').fg).toBe(control.get_colors().syntax_keyword);
  expect(control.get_counts()).toEqual({ added: 2, removed: 2 });
});

test('side by side, the mouse selects from one of the two', async () => {
  const { ui, control } = await view({ texts: [BEFORE, AFTER], side_by_side: true }, { cols: 50 });
  expect(ui.screen()).toMatchInlineSnapshot(`
    @@ -1,4 +1,4 @@
    1  let a = 1;           │1  let a = 1;
    2 -const name = "old";  │2 +const name = "new";
    3 -gone();              │
    4  end();               │3  end();
                            │4 +const more = [what,
                            │   runs, over, the,
                            │   edge];
  `);
  await ui.drag({ x: 0, y: 1 }, { x: 20, y: 4 });
  expect(control.get_selected_text()).toBe(BEFORE.trim());
  await ui.drag({ x: 26, y: 1 }, { x: 48, y: 8 });
  expect(control.get_selected_text()).toBe(AFTER.trim());
});

test('it reads what git writes, also with colours and CR LF', async () => {
  const patch = [
    'commit 1234',
    '    - a message',
    'diff --git a/a.sql b/a.sql',
    'index 12..34 100644',
    '--- a/a.sql',
    '+++ b/a.sql',
    '@@ -9,2 +9,2 @@ name',
    '\x1b[31m--- comment\x1b[m',
    '+++ plus',
    ' select 1',
    '\\ No newline at end of file',
    'diff --git a/b.png b/b.png',
    'Binary files differ',
    '--- /dev/null',
    '+++ b/new.txt',
    '@@ -0,0 +1 @@',
    '+\x07hi',
  ];
  const { ui, control } = await view({ text: patch.join('\r\n') }, { rows: 14 });
  expect(ui.screen()).toMatchInlineSnapshot(`
    commit 1234
        - a message
    a.sql
    @@ -9,2 +9,2 @@ name
     9    --- comment
        9 +++ plus
    10 10  select 1
    \\ No newline at end of file
    diff --git a/b.png b/b.png
    Binary files differ
    new.txt (new)
    @@ -0,0 +1 @@
        1 +␇hi
  `);
  expect(cellOf(ui, 'select').fg).toBe(control.get_colors().syntax_keyword);
});

test('a patch with no @@ is still a diff, and without colours its changed words are underlined', async () => {
  const { ui } = await view({ text: ' same\n-an old word\n+an new word' }, NO_COLOR);
  expect(ui.screen().trim().split('\n')).toEqual(['same', '-an old word', '+an new word']);
  expect([cellOf(ui, 'old').underline, cellOf(ui, 'word').underline]).toEqual([true, false]);
});

test('Left and Right go from change to change, also after a change of layout', async () => {
  const before = numbered(90);
  const after = before.replace('line 30', 'thirty').replace('line 60', 'sixty');
  const { ui, control, picture } = await view({ texts: [before, after], context: Infinity });
  await ui.press('right', 'right');
  control.set_side_by_side();
  expect(await picture()).toContain('sixty');
  await ui.press('left');
  expect(ui.screen()).toContain('thirty');
  expect(control.go_to_change(true)).toBe(false);
});

test('it says when nothing differs, or only the line ends do', async () => {
  const { control, picture } = await view({ texts: ['a\n', 'a\n'] });
  expect((await picture()).trim()).toBe('No differences');
  control.set_texts(['a\n', 'a\r\n']);
  expect(await picture()).toContain('line ends are of another kind');
  control.set_texts(['a\n', 'a']);
  expect(await picture()).toContain('at the end was removed');
  expect(() => control.set_texts('a')).toThrow('must be two strings');
});

test('its text is a patch that leads from the first text to the second', async () => {
  const { control } = await view({});
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n'), { maxLength: 30, size: 'max' })
    .map((lines) => lines.join(''));
  fc.assert(
    fc.property(text, text, fc.nat(4), (before, after, context) => {
      control.set_options({ texts: [before, after], context });
      expect(applyPatch(before, control.get_text())).toBe(after);
    }),
  );
});

test('texts with thousands of changes are still compared line by line', async () => {
  const before = numbered(9000);
  const { control } = await view({ texts: [before, before.replaceAll('0\n', '0 \n')] });
  expect(control.get_counts()).toEqual({ added: 900, removed: 900 });
});

test('with 256 colours, added and removed lines are still green and red', async () => {
  const { ui } = await view({ text: '-gone\n+come' }, { env: { TERM: 'xterm-256color', COLORTERM: '' } });
  expect([cellOf(ui, 'gone').bg, cellOf(ui, 'come').bg]).toEqual([win.ansi(52), win.ansi(22)]);
});

test("a patch with git's header and no @@ line still shows its changes", async () => {
  const file = (name) => `diff --git a/${name} b/${name}\n--- a/${name}\n+++ b/${name}\n-old\n+new\n`;
  const { control } = await view({ text: file('one') + file('two') });
  expect(control.get_counts()).toEqual({ added: 2, removed: 2 });
});

test('the signature under a mailed patch is not a removed line', async () => {
  const mail = (removed) => `--- a/x\n+++ b/x\n@@ -1 +1 @@\n${removed}\n+new\n-- \n2.39.5\n`;
  const { control } = await view({ text: mail('-old') });
  expect(control.get_counts()).toEqual({ added: 1, removed: 1 });
  control.set_text(mail('-- '));
  expect(control.get_counts()).toEqual({ added: 1, removed: 1 });
});

test('a missing last line end does not split a change', async () => {
  const text = '@@ -1 +1 @@\n-an old word\n\\ No newline at end of file\n+an new word\n';
  const { ui, control } = await view({ text }, NO_COLOR);
  expect(ui.screen()).toMatch(/-an old word\n\\ No newline at end of file\n.*\+an new word/);
  expect([cellOf(ui, 'old').underline, cellOf(ui, 'word').underline]).toEqual([true, false]);
  control.set_side_by_side(true);
  await ui.wait_for(/-an old word.*\+an new word *\n\\ No newline/);
});
