import { expect, test } from 'vitest';
import { notepad } from './notepad.js';

test.each([
  ['a.bat', 'REMOTE', 'REM REMOTE'],
  ['a.bat', 'rem a\n:: b\n@REM c\nREM', 'a\nb\nc\n'],
  ['a.html', '<!-- a -->\n<p>', '<!-- <!-- a --> -->\n<!-- <p> -->'],
  ['a.html', '<!-- <!-- a --> -->\n<!-- <p> -->', '<!-- a -->\n<p>'],
  ['a.css', '/* a */ b /* c */', '/* /* a */ b /* c */ */'],
  ['a.css', '/* /* a */ b /* c */ */', '/* a */ b /* c */'],
  ['a.css', '/*/', '/* /*/ */'],
])('Toggle Comment in %s makes of %j %j', async (name, text, toggled) => {
  const { ui, model } = await notepad({ [name]: text });
  await ui.press('ctrl+a', 'ctrl+/');
  expect(model.editor.GetText()).toBe(toggled);
});
