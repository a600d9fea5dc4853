import { expect, test } from 'vitest';
import { launch } from 'wintui/testing';
import main from './app.js';

test('greets by name', async () => {
  const ui = await launch(main, { fail_on_error: true });
  await ui.type('Ada');
  await ui.click(' Greet ');
  await ui.wait_for('Greeting');
  expect(ui.screen()).toContain('Hello, Ada!');
  await ui.close();
});
