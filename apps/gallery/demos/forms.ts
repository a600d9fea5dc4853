import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Date: type a day, or open the calendar with Alt+Down. */
export function date(page: Page): void {
  const due = new win.dateWindow(page, {
    x: 1,
    y: 1,
    accessible_name: 'Due',
    range: { min: new Date() },
  });
  due.on('value_change', () =>
    page.say(`Due: ${due.get_value() ?? 'never'}`),
  );
}

/** Calendar: the page keys turn the months; T is today. */
export function calendar(page: Page): void {
  const month = new win.calendarWindow(page, { x: 1 });
  month.on('item_activate', (_, day) => page.say(day));
}

/** Validator: its reason shows while the text is wrong. */
export function validator(page: Page): void {
  const taken = async (name: string) =>
    ['ann', 'root'].includes(name);
  const user = new win.inputWindow(page, {
    banner: 'User name',
    text: 'root',
    validator: async (name) =>
      !(await taken(name)) || 'That name is taken',
  });
  win.set_layout(
    page,
    win.column([user], { padding: 1 }),
  );
}

/** Form: Enter submits it, or goes to the first wrong field. */
export function form(page: Page): void {
  const form = new win.formWindow(page, {
    fields: {
      host: { label: 'Host', required: true },
      port: {
        label: 'Port',
        type: 'number',
        value: 22,
        range: { min: 1, max: 65535 },
      },
      until: { label: 'Until', type: 'date' },
    },
    submit_text: 'Connect',
  });
  form.on('form_submit', (_, { host, port }) =>
    page.say(`To ${host}:${port}`),
  );
  win.set_layout(
    page,
    win.row([form], { padding: [0, 1] }),
  );
}
