import { expect, test } from 'vitest';
import * as win from 'wintui';
import { fill, mount, NO_COLOR } from './mount.js';

const copied = (wnd) => wnd.get_clipboard()[1];
const LONG = 'one two three four five six seven eight';

test.each([
  ['text', (frame) => new win.textWindow(frame, { text: `${LONG}\nnine` })],
  ['Markdown', (frame) => new win.markdownWindow(frame, { text: `${LONG}  \nnine` })],
  ['a log', (frame) => new win.logWindow(frame, { wrap: true, text: `${LONG}\nnine` })],
])('the mouse selects in %s, and wrapped lines copy as one', async (_, make) => {
  const { ui, control } = await fill(make);
  await ui.drag(ui.find('two'), { x: 20, y: ui.find('nine').y });
  expect(copied(control)).toBe('two three four five six seven eight\nnine');
  const { x, y } = ui.find('seven');
  expect(ui.cell(x, y).bg).toBe(control.get_colors().selected_back);
  await ui.resize(12, 9);
  expect(control.get_selected_text()).toBe('two three four five six seven eight\nnine');
});

test('two clicks select a word, three a line, and one nothing', async () => {
  const { ui, control } = await fill(
    (frame) => new win.textWindow(frame, { text: `See (/etc/a.conf). ${LONG}\nnine` }),
  );
  await ui.click('etc');
  expect(copied(control)).toBeUndefined();
  await ui.click('etc');
  expect(copied(control)).toBe('/etc/a.conf');
  await ui.click('etc');
  expect(copied(control)).toBe(`See (/etc/a.conf). ${LONG}`);
});

test('text takes no focus, but Ctrl+C copies from it until the user goes on elsewhere', async () => {
  const { ui, frame, control } = await mount((frame) => {
    new win.textWindow(frame, { y: 1, text: 'some words' });
    return new win.inputWindow(frame, { text: 'typed' });
  });
  await ui.drag(ui.find('some'), ui.find(' words'));
  expect(frame.get_focus()).toBe(control);
  frame.set_clipboard('other');
  await ui.press('ctrl+c');
  expect(copied(frame)).toBe('some');
  await ui.press('ctrl+a', 'ctrl+c');
  expect(copied(frame)).toBe('typed');
});

test('Shift and the arrows select from what shows, and it is inverse without colours', async () => {
  const { ui, control } = await fill(
    (frame) => new win.textWindow(frame, { text: `東😀 ${LONG}`, want_focus: true }),
    NO_COLOR,
  );
  await ui.press('shift+right', 'shift+right', 'ctrl+c');
  expect([copied(control), ui.cell(0, 0).inverse, ui.cell(5, 0).inverse]).toEqual(['東😀', true, false]);
  await ui.press('ctrl+shift+right', 'ctrl+c');
  expect(copied(control)).toBe('東😀 one');
  await ui.press('shift+down', 'shift+end', 'ctrl+c');
  expect(copied(control)).toBe(`東😀 ${LONG}`);
  await ui.press('escape');
  expect(control.get_selected_text()).toBe('');
});

test('a caret lets the keys start a selection anywhere', async () => {
  const { ui, control } = await fill(
    (frame) => new win.markdownWindow(frame, { text: 'A [link](a)\n\nTwo words' }),
  );
  await ui.press('ctrl+alt+space', 'down', 'down', 'ctrl+right', 'right', 'shift+end', 'enter');
  expect([copied(control), control.get_selected_text()]).toEqual(['words', '']);
});

test('Markdown copies without its decoration, and code as it is written', async () => {
  const text = `# Title\n> - ${LONG}\n>   - inner\n\n1. step\n\n   \`\`\`\n   if (a)\n     b();\n   \`\`\``;
  const { ui, control } = await fill((frame) => new win.markdownWindow(frame, { text }));
  await ui.press('ctrl+a', 'ctrl+c');
  expect(copied(control)).toBe(`Title\n\n• ${LONG}\n  • inner\n\n1. step\n\nif (a)\n  b();`);
});

test('a selection in a log stays on its text while old lines go', async () => {
  const { ui, control, picture } = await fill(
    (frame) => new win.logWindow(frame, { max_lines: 4, text: 'a\nb\nc\nd\n' }),
  );
  await ui.drag({ x: 0, y: 1 }, { x: 5, y: 2 });
  control.add_line('e');
  expect(control.get_selected_text()).toBe('b\nc');
  control.add_line('f');
  expect(control.get_selected_text()).toBe('c');
  control.set_text('new');
  expect([control.get_selected_text(), (await picture()).trim()]).toEqual(['', 'new']);
});

async function transcript() {
  const messages = [];
  const app = await fill((frame) => {
    const scroller = new win.scrollWindow(frame);
    messages.push(
      new win.textWindow(scroller, { text: 'A question' }),
      new win.markdownWindow(scroller, { text: `**${LONG}**`, fit_content: true, want_focus: false }),
      new win.textWindow(scroller, { text: 'Thanks' }),
      new win.textWindow(scroller, { text: 'Out of sight' }),
    );
    win.set_layout(scroller, win.column(messages, { gap: 1 }));
    return scroller;
  });
  return { ...app, messages };
}

test('the mouse selects across the messages of a transcript, in either direction', async () => {
  const { ui, control } = await transcript();
  await ui.drag(ui.find('question'), ui.find('ks'));
  expect(copied(control)).toBe(`question\n\n${LONG}\n\nThan`);
  await ui.drag(ui.find('ks'), ui.find('eight'));
  expect([copied(control), control.get_selected_text()]).toEqual(['eight\n\nThan', 'eight\n\nThan']);
});

test('so do the keys, which scroll it, and a message that is destroyed drops out', async () => {
  const { ui, control, messages } = await transcript();
  await ui.press('shift+down', 'shift+down', 'shift+down', 'shift+down', 'shift+end', 'ctrl+c');
  expect(copied(control)).toBe(`A question\n\n${LONG}\n\nThanks\n\nOut of sight`);
  expect(ui.screen()).toContain('Out of sight');
  messages[3].destroy_wnd();
  await ui.press('shift+up', 'shift+end', 'ctrl+c');
  expect(copied(control)).toBe(`A question\n\n${LONG}\n\nThanks`);
});

test('select_by_keys borrows the focus from a prompt, and gives it back', async () => {
  let text;
  const { ui, frame, control } = await mount((frame) => {
    text = new win.textWindow(frame, { y: 1, text: 'some words' });
    return new win.inputWindow(frame);
  });
  text.select_by_keys();
  await ui.press('ctrl+shift+right', 'enter');
  expect([copied(frame), frame.get_focus() === control, text.get_want_focus()]).toEqual([
    'some',
    true,
    false,
  ]);
});

const RECIPE = 'all:\n\t\tcc -o a\tb c\t\td    e\tf';
test.each([
  ['a fence', (frame) => new win.markdownWindow(frame, { text: `\`\`\`\n${RECIPE}\n\`\`\`` }), RECIPE],
  [
    'a wrapped fence',
    (frame) => new win.markdownWindow(frame, { fit_content: true, text: `\`\`\`make\n${RECIPE}\n\`\`\`` }),
    RECIPE,
  ],
  [
    'a diff',
    (frame) => new win.diffWindow(frame, { texts: ['', `${RECIPE}\n`] }),
    RECIPE.replace(/^/gm, '+'),
  ],
  [
    'a diff side by side',
    (frame) => new win.diffWindow(frame, { side_by_side: true, texts: ['', `${RECIPE}\n`] }),
    RECIPE,
  ],
])('tabs in %s are copied as tabs, wherever it is wrapped', async (_, make, text) => {
  const { ui, control } = await fill(make, { rows: 20 });
  control.select_all();
  for (let cols = 20; cols < 32; cols++) {
    await ui.resize(cols, 20);
    control.copy();
    expect(copied(control)).toContain(text);
  }
});
