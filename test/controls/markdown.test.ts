import { expect, test } from 'vitest';
import * as win from 'wintui';
import { fill } from './mount.js';

const view = (text, options = {}) =>
  fill((frame) => new win.markdownWindow(frame, 1, 0, 0, 0, 0, text), { cols: 30, ...options });

test('it sets each kind of block', async () => {
  const blocks = [
    '\ufeff# Title',
    'Some **bold**, *slanted* and `a<b` text &amp; a<br>break.',
    '<!-- unseen -->',
    '9. nine\n10. ten\n    - [x] done',
    '> quoted',
    '```\nlet a;\n```',
    '| City | People |\n|-|-:|\n| 東京 | 37 |',
    '---',
    '![logo](a.png) \x1b[2J',
  ];
  const { ui } = await view(blocks.join('\n\n').replaceAll('\n', '\r\n'), { rows: 24 });
  expect(ui.screen()).toMatchInlineSnapshot(`
    Title
     ━━━━━

     Some bold, slanted and a<b
     text & a
     break.

      9. nine
     10. ten
         [x] done

     │ quoted

      let a;

     City │ People
     ─────┼───────
     東京 │     37

     ───────────────────────────

     [logo] ␛[2J
  `);
  const cellOf = (text) => ui.cell(ui.find(text).x, ui.find(text).y);
  expect([cellOf('bold').bold, cellOf('slanted').italic, cellOf('Some').bold]).toEqual([true, true, false]);
});

test('it wraps again after a resize, also in the cells of a table', async () => {
  const { ui } = await view('| Key | Does |\n|-|-|\n| F1 | Shows the help page |');
  await ui.resize(20, 6);
  expect(ui.screen()).toMatchInlineSnapshot(`
    Key │ Does
     ────┼────────────
     F1  │ Shows the
         │ help page
  `);
});

test('links are clicked, or walked with Left and Right', async () => {
  const { ui, control } = await view('See [one](a.md) and [two](b.md).');
  const links = [];
  control.on('link_click', (_, href) => links.push(href));
  await ui.click('See');
  await ui.click('two');
  await ui.press('right', 'enter', 'left', 'enter');
  expect(links).toEqual(['b.md', 'a.md', 'b.md']);
});

test('a link to a heading scrolls there, and Right goes on from what shows', async () => {
  const filler = 'text\n\n'.repeat(9);
  const { ui, control } = await view(
    `[Go](#next-steps)\n\n${filler}## Next steps!\n[far](far.md)\n\n${filler}`,
  );
  const links = [];
  control.on('link_click', (_, href) => links.push(href));
  await ui.click('Go');
  expect(ui.screen()).toMatch(/^ Next steps!/);
  await ui.press('right', 'enter');
  expect([links, control.go_to('#nowhere')]).toEqual([['#next-steps', 'far.md'], false]);
});

test('every entity is read, except in code', async () => {
  const { ui } = await view('&rarr; &NotEqualTilde; &#x41;&#0; &nope; &amp;lt; `&rarr;`', { cols: 40 });
  expect(ui.screen().trim()).toBe('→ ≂̸ A\ufffd &nope; &lt; &rarr;');
});
