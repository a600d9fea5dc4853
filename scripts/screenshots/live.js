import { fileURLToPath } from 'node:url';
import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';

function accountForm() {
  const frame = win.create_app_frame();
  frame.dress('New Account');
  const form = new win.formWindow(frame, {
    fields: {
      mail: { label: 'Mail', required: true, validator: (text) => text.includes('@') || 'It needs an @' },
      seats: { label: 'Seats', type: 'number', value: 5 },
      plan: { label: 'Plan', type: 'radio', items: ['Free', 'Team'], value: 'Team', required: true },
      until: { label: 'Until', type: 'date', value: '2031-01-15' },
    },
    focus: true,
  });
  win.set_layout(frame, win.column([form], { padding: 1 }));
  return frame.run_app();
}

export default {
  async form() {
    const ui = await launch(accountForm, { cols: 64, rows: 19 });
    await ui.type('example.org\t\t\t');
    await ui.press('alt+down');
    return ui;
  },
  async chat() {
    const app = fileURLToPath(new URL('../../examples/chat/app.ts', import.meta.url));
    const ui = await launch(app, { cols: 80, rows: 24 });
    await ui.type('Why is the mean NaN?\n');
    await ui.wait_for('// 0', { timeout: 30_000 });
    await ui.click('Ran npm test');
    return ui;
  },
  async dashboard() {
    const app = fileURLToPath(new URL('../../examples/dashboard/app.ts', import.meta.url));
    const ui = await launch(app, { cols: 96, rows: 22 });
    await ui.click('data (');
    await ui.press('right', 'tab', 'down', 'space', 'down', 'down');
    await ui.wait_for(/(replaces[^]*){3}/, { timeout: 30_000 });
    return ui;
  },
};
