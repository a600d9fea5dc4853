import { expect, test } from 'vitest';
import * as win from 'wintui';
import { fill, mount } from './mount.js';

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

const paragraphs = (count) => Array.from({ length: count }, (_, index) => `p${index + 1}\n\n`).join('');

test('append follows the end, unless the reader has scrolled up', async () => {
  const { ui, control, picture } = await view(paragraphs(9));
  control.append('**la');
  control.append('st**');
  expect(await picture()).toMatch(/last +▾$/);
  await ui.press('up', 'up');
  const reading = control.get_scroll_org();
  control.append(`\n\n${paragraphs(9)}`);
  expect([control.get_scroll_org(), control.is_following()]).toEqual([reading, false]);
  await ui.press('end');
  control.append('the very end of it');
  await ui.resize(12, 3);
  expect(ui.screen()).toMatch(/of it +▾$/);
  expect(control.get_text()).toBe(`${paragraphs(9)}**last**\n\n${paragraphs(9)}the very end of it`);
});

test('set_text keeps the place with a text that extends the present one, and else shows the start', async () => {
  const { control, picture } = await view(paragraphs(20));
  control.set_scroll_org(0, 10);
  control.set_text(paragraphs(30));
  expect([control.get_scroll_org(), control.get_scroll_size()[1]]).toEqual([[0, 10], 59]);
  control.set_text(`Other\n\n${paragraphs(30)}`);
  expect(await picture()).toMatch(/^ Other/);
});

test('what is being read stays at the top through a resize', async () => {
  const { ui, control } = await view(`${'long words '.repeat(99)}\n\n## Here\n\n${paragraphs(9)}`);
  control.go_to('#here');
  await ui.resize(70, 6);
  expect(ui.screen()).toMatch(/^ Here/);
});

test('fences have syntax colours, by a name or an extension, and so have diffs', async () => {
  const source =
    '```ts\n/* a\nb */ let c\n```\n```python\ndef f\n```\n```diff\n-old\n+new\n```\n```nope\nlet d\n```';
  const { ui, control } = await view(source, { rows: 12 });
  const color = control.get_colors();
  const colors = ['b */', 'let c', 'def', '-old', '+new', 'let d'].map(
    (text) => ui.cell(ui.find(text).x, ui.find(text).y).fg,
  );
  expect(colors).toEqual(
    ['syntax_comment', 'syntax_keyword', 'syntax_keyword', 'syntax_error', 'syntax_string', 'bar_text'].map(
      (key) => color[key],
    ),
  );
});

test('a link may be defined after its use, and only web and mail addresses go to the terminal', async () => {
  const { ui, control, picture } = await view('[web][1] [file](a.md) [bad](javascript:x)\n\n', { cols: 40 });
  for (const char of '[1]: https://example.com/a "Title"') control.append(char);
  expect((await picture()).trim()).toBe('web file bad');
  expect([1, 5, 10].map((x) => ui.cell(x, 0).link)).toEqual(['https://example.com/a', undefined, undefined]);
});

test('emphasis and links are whole wherever they stand in a long paragraph', async () => {
  const source =
    'Some **bold and *slanted* words**, `a * b` and [a long link](http://a.b "its title") too. '.repeat(40);
  const { control } = await view(source);
  control.select_all();
  expect(control.get_selected_text()).toBe(
    'Some bold and slanted words, a * b and a long link too. '.repeat(40).trim(),
  );
});

test('it can be as high as its text, and grows with it', async () => {
  const { control, picture } = await mount((frame) => {
    const message = new win.markdownWindow(frame, { text: 'One', fit_content: true });
    win.set_layout(frame, win.column([message, new win.labelWindow(frame, { text: 'Below' })]));
    return message;
  });
  expect(await picture()).toMatch(/^ One\nBelow/);
  control.append('\n```\nconst wrapped = code(of, a, line);');
  expect(await picture()).toMatchInlineSnapshot(`
    One

      const wrapped =
      code(of, a, line);
    Below
  `);
});

test('a table right under an item is a table', async () => {
  const { ui } = await view('- item\n| a | b |\n|-|-|\n| 1 | 2 |');
  expect(ui.screen()).toMatch(/• item\n+ +a │ b\n.*\n +1 │ 2/);
});

test("entities in a link's address are read, but not in a bare address", async () => {
  const { ui, control } = await view('[one](a?b&amp;c) [two]\n\n<http://x/?b&amp;c>\n\n[two]: d?e&amp;f', {
    cols: 40,
  });
  const links = [];
  control.on('link_click', (_, href) => links.push(href));
  for (const text of ['one', 'two', 'http']) await ui.click(text);
  expect(links).toEqual(['a?b&c', 'd?e&f', 'http://x/?b&amp;c']);
});

test('headings of one name are numbered in links, as on GitHub', async () => {
  const titles = ['Né', 'Né 1', 'Né', 'Né'];
  const source = titles
    .map((title, index) => `# ${title}\n\nunder ${index}\n\n${paragraphs(9)}`)
    .join('\n\n');
  const { control, picture } = await view(source);
  for (const [index, anchor] of ['#né', '#né-1', '#né-2', '#n%C3%A9-3'].entries()) {
    expect(control.go_to(anchor)).toBe(true);
    expect(await picture()).toContain(`under ${index}`);
  }
  expect(control.go_to('#né-4')).toBe(false);
});
