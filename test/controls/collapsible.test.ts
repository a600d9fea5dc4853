import { expect, test } from 'vitest';
import * as win from 'wintui';
import { mount, NO_COLOR } from './mount.js';

function build(frame) {
  const fold = new win.collapsibleWindow(frame, { text: 'Details' });
  const inner = [
    new win.textWindow(fold.body, { text: 'Words that wrap at the edge of it' }),
    new win.checkWindow(fold.body, { text: 'Inner' }),
  ];
  win.set_layout(fold.body, win.column(inner));
  win.set_layout(frame, win.column([fold, new win.buttonWindow(frame, { text: 'After' })]));
  return fold;
}

test('a collapsible opens to the size of its content, and closes again', async () => {
  const { ui, control, events } = await mount(build);
  const changes = [];
  control.on('expanded_change', (fold) => changes.push(fold.get_expanded()));
  expect(ui.screen()).toMatchInlineSnapshot(`
    ▸ Details
    After
  `);
  await ui.press('enter');
  expect(ui.screen()).toMatchInlineSnapshot(`
    ▾ Details
      Words that wrap at the
      edge of it
        Inner
    After
  `);
  await ui.press('left');
  await ui.click('Details');
  expect([changes, events]).toEqual([[true, false, true], []]);
  expect(win.get_host(control).describe()).toEqual({ role: 'button', name: 'Details', state: ['expanded'] });
});

test('Tab skips a closed body, and closing one takes the focus out of it', async () => {
  const { ui, control, frame } = await mount(build);
  await ui.press('tab');
  expect(frame.get_focus().get_text()).toBe('After');
  await ui.press('shift+tab', 'right', 'tab');
  expect(frame.get_focus().get_text()).toBe('Inner');
  control.set_expanded(false);
  expect(frame.get_focus()).toBe(control);
});

test('a group can show that the focus is inside it, also with no colours', async () => {
  const { ui } = await mount((frame) => {
    const groups = ['One', 'Two'].map((text) => new win.groupWindow(frame, { text, show_focus: true }));
    const inputs = groups.map((group) => new win.inputWindow(group, { width: 8 }));
    groups.forEach((group, at) => win.set_layout(group, win.row([inputs[at]])));
    win.set_layout(frame, win.column([win.row(groups)]));
    return inputs[0];
  }, NO_COLOR);
  await ui.press('tab');
  expect(ui.screen()).toMatchInlineSnapshot(`
    ┌ One ───┐┏ Two ━━━┓
    │        │┃        ┃
    └────────┘┗━━━━━━━━┛
  `);
});

test('content that is made in it, and not in its body, is reported', async () => {
  const { ui, frame, control } = await mount(build);
  const errors = [];
  frame.on_error = (error) => errors.push(error.message) > 0;
  const badge = new win.labelWindow(control, { x: 12, text: 'New' });
  await ui.wait_for('New');
  expect(errors).toEqual([]);
  win.set_layout(control, win.column([badge]));
  await ui.wait_for(() => errors.length > 0);
  expect(errors).toEqual([expect.stringContaining('in its body')]);
});
