import { expect, test } from 'vitest';
import * as win from 'wintui';
import { mount } from './mount.js';

async function withFooter(options = {}, cols = 70) {
  const ran = [];
  const command = (name, key, more = {}) => ({
    name,
    title: `&${name}`,
    key,
    run: () => ran.push(name),
    ...more,
  });
  const mounted = await mount(
    (frame) => {
      frame.add_commands([
        command('Save', 'ctrl+s'),
        command('Top', 'g g'),
        command('Undo', 'u', { enabled: () => ran.length > 0 }),
        command('Keyless', undefined),
      ]);
      const footer = new win.footerWindow(frame, options);
      win.set_layout(frame, win.column([null, footer]));
      return footer;
    },
    { cols, rows: 2 },
  );
  return { ...mounted, ran, command };
}

test('a footer shows the keys of the commands, and a click runs one that is enabled', async () => {
  const { ui, ran } = await withFooter();
  expect(ui.screen()).toMatchInlineSnapshot(
    `Ctrl+S Save  g g Top  U Undo  Ctrl+P Command Palette  Ctrl+Q Quit`,
  );
  const undoColor = () => ui.cell(ui.find('Undo').x, 1).fg;
  const disabled = undoColor();
  await ui.click('Undo');
  await ui.click('Save');
  await ui.click('Undo');
  expect(ran).toEqual(['Save', 'Undo']);
  expect(undoColor()).not.toEqual(disabled);
});

test('it follows commands that come and go', async () => {
  const { ui, frame, command } = await withFooter();
  frame.remove_command('Top');
  frame.add_commands([command('New', 'f2')]);
  await ui.wait_for('Ctrl+S Save  U Undo  F2 New');
});

test('it shows the commands that it is given, as far as they have room', async () => {
  const { ui } = await withFooter({ commands: ['quit', 'Top', 'Save'] }, 26);
  expect(ui.screen().trim()).toBe('Ctrl+Q Quit  g g Top');
});
