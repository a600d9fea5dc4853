import { expect, test } from 'vitest';
import { launch } from 'wintui/testing';
import main from './app.js';

test('adds, ticks, renames and deletes a task', async () => {
  const ui = await launch(main);
  await ui.type('Buy milk\nWater the plants\n');
  await ui.press('tab', 'down', 'enter');
  await ui.wait_for('1 of 2 done');

  await ui.press('f2');
  await ui.type(' twice\n');
  expect(ui.screen()).toMatch(/✓.*Water the plants twice/);

  await ui.press('ctrl+d');
  await ui.click(' Ok ');
  await ui.wait_for('0 of 1 done');
  await ui.close();
});
