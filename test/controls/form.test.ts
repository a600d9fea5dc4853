import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';
import { fill } from './mount.js';

const FIELDS = {
  name: { label: 'Name', required: true },
  port: { label: 'Port', type: 'number', value: 22, range: { min: 1, max: 65535 } },
  until: { label: 'Until', type: 'date' },
  size: { label: 'Size', type: 'drop_down', items: ['S', 'M'], value: 'M' },
  tags: { label: 'Tags', type: 'check_list', items: ['web', 'db'], value: ['db'] },
  terms: { label: '', type: 'check', text: 'I agree', required: true },
};

async function form(options, room = { cols: 40, rows: 12 }) {
  const mounted = await fill((frame) => new win.formWindow(frame, options), room);
  const submitted = [];
  mounted.control.on('form_submit', (_, values) => submitted.push(values));
  const hasFocus = (name) => win.get_host(mounted.control.get_control(name)).has_focus_inside;
  return { ...mounted, submitted, hasFocus };
}

test('shows every reason, goes to the first wrong field, and then gives typed values', async () => {
  const { ui, submitted, hasFocus, control } = await form({ fields: FIELDS, submit_text: 'Save' });
  await ui.type('web\t99999\t2031-1-5');
  await ui.click('Save');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Name *  web
    Port    99999   - +
            The most allowed is 65535
    Until   2031-01-05  ▾
    Size     M                            ▾
    Tags    [ ] web
            [x] db
              I agree
            This is required

             Save
  `);
  expect([submitted, hasFocus('port')]).toEqual([[], true]);
  expect(win.get_host(control.get_focus()).describe()).toMatchObject({
    name: 'Port',
    state: ['invalid'],
    detail: 'The most allowed is 65535',
  });
  await ui.type('80');
  expect(ui.find('The most')).toBeUndefined();
  await ui.press('enter');
  expect(hasFocus('terms')).toBe(true);
  await ui.press('space', 'tab', 'enter');
  expect(submitted).toEqual([
    { name: 'web', port: 80, until: '2031-01-05', size: 'M', tags: ['db'], terms: true },
  ]);
});

test('calls a field wrong when it is left, and not while it is first typed', async () => {
  const { ui } = await form({
    fields: { mail: { validator: (text) => text.includes('@') || 'No @' }, other: {} },
  });
  await ui.type('a');
  expect(ui.find('No @')).toBeUndefined();
  await ui.press('tab');
  expect(ui.find('No @')).toBeDefined();
});

test('waits for async validators, submits once, and not at all if the value changes meanwhile', async () => {
  const answers = [];
  const validator = () => new Promise((done) => answers.push(done));
  const { ui, submitted, picture } = await form({ fields: { user: { validator } } });
  await ui.type('ann\n');
  answers[0]('Taken');
  await ui.wait_for('Taken');
  await ui.type('e\nt');
  answers[1](true);
  await picture();
  expect(submitted).toEqual([]);
  await ui.type('\n\n');
  answers[2](true);
  await expect.poll(() => submitted).toEqual([{ user: 'annet' }]);
  expect([answers.length, await picture()]).toEqual([3, expect.not.stringContaining('Taken')]);
});

test('a validator that fails is reported, and lets nothing through', async () => {
  const validator = () => Promise.reject(new Error('No network'));
  const { ui, submitted } = await form({ fields: { user: { validator } } }, { cols: 60, rows: 16 });
  await ui.type('ann\n');
  await ui.wait_for('No network');
  expect(submitted).toEqual([]);
});

test("the form's validator, and the app, can object to a field until it changes", async () => {
  const fields = { first: { mask_char: '*' }, again: { mask_char: '*' } };
  const validator = ({ first, again }) => ({ again: first !== again && 'They differ' });
  const { ui, control, submitted, hasFocus, picture } = await form({ fields, validator });
  await ui.type('ab\ta\t\n');
  expect(hasFocus('again')).toBe(true);
  await ui.press('tab', 'tab', 'end');
  expect(ui.find('They differ')).toBeDefined();
  await ui.type('b\n');
  expect(submitted).toEqual([{ first: 'ab', again: 'ab' }]);
  control.report_problem('first', 'Too short');
  expect([await picture(), hasFocus('first')]).toEqual([expect.stringContaining('Too short'), true]);
});

test('scrolls to a wrong field and its reason, and leaves out fields that are hidden', async () => {
  const fields = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [`f${at}`, { required: at === 3 || at === 15 }]),
  );
  const { ui, control, hasFocus } = await form({ fields }, { cols: 30, rows: 5 });
  control.get_control('f3').show(false);
  await ui.wait_for('f5');
  await ui.press('enter');
  expect([hasFocus('f15'), ui.screen()]).toEqual([
    true,
    expect.stringMatching(/f15 \*.*\n.*This is required/),
  ]);
});

test('holds any control that has a value, and many lines', async () => {
  const fields = {
    level: {
      type: 'custom',
      make: (parent) => new win.sliderWindow(parent),
      value: 40,
      validator: (level) => level > 40 || 'Too low',
    },
    notes: { type: 'lines' },
    kind: { type: 'radio', items: ['a', 'b'], required: true },
  };
  const { ui, control, hasFocus } = await form({ fields });
  expect(await control.submit()).toBeUndefined();
  await ui.press('right', 'tab');
  await ui.type('one\ntwo\t');
  expect(hasFocus('kind')).toBe(true);
  await ui.type('b');
  expect(await control.submit()).toEqual({ level: 41, notes: 'one\ntwo', kind: 'b' });
});

test('is filled by set_values, and names each mistake of its author', async () => {
  const { control, frame } = await form({ fields: FIELDS, values: { name: 'db', tags: [] } });
  expect(control.get_values()).toEqual({
    name: 'db',
    port: 22,
    until: undefined,
    size: 'M',
    tags: [],
    terms: false,
  });
  expect(() => control.set_values({ nmae: 'x' })).toThrow('no field "nmae". Did you mean "name"?');
  expect(() => control.set_values({ port: '80' })).toThrow('The value of "port" must be a number, not "80"');
  expect(() => control.set_values({ size: 'XL' })).toThrow('must be one of its items, not "XL"');
  const make = (fields) => () => new win.formWindow(frame, { fields });
  expect(make(undefined)).toThrow("A form's fields must be an object");
  expect(make({ a: { type: 'dropdown' } })).toThrow('Did you mean "drop_down"?');
  expect(make({ a: { baner: 'x' } })).toThrow('Did you mean "banner"?');
  expect(frame.children()).toBe(1);
});

test('as a dialog, it grows with its reasons and comes to the values', async () => {
  const { ui, frame } = await show(() => {}, { cols: 60, rows: 12 });
  const fields = { name: FIELDS.name, port: FIELDS.port };
  const answer = win.cmndlg.form(frame, 'Connect', { fields });
  await ui.wait_for('Connect');
  await ui.click('Ok');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Connect                      x
        │                                                  │
        │ Name *                                           │
        │         This is required                         │
        │ Port    22      - +                              │
        │                                                  │
        │                                     Ok   Cancel  │
        ╰──────────────────────────────────────────────────╯
  `);
  await ui.type('web\n');
  expect(await answer).toEqual({ name: 'web', port: 22 });
  const cancelled = win.cmndlg.form(frame, 'Connect', { fields });
  await ui.press('escape');
  expect(await cancelled).toBeUndefined();
});

test('an async validator sees the new value of a custom control that sends no value_change', async () => {
  let point = { x: 0 };
  const make = (parent) =>
    Object.assign(new win.window(parent), { get_value: () => point, set_value: () => {} });
  const validator = async ({ x }) => x > 0 || 'Too far left';
  const { control } = await form({ fields: { point: { type: 'custom', make, validator } } });
  expect(await control.submit()).toBeUndefined();
  point = { x: 1 };
  expect(await control.submit()).toEqual({ point: { x: 1 } });
});

test.each(['show', 'enable'])("the form's validator cannot fault a field after %s(false)", async (method) => {
  const { control } = await form({ fields: { a: {}, b: {} }, validator: () => ({ b: 'Wrong' }) });
  control.get_control('b')[method](false);
  expect(await control.submit()).toEqual({ a: '', b: '' });
  control.get_control('b')[method](true);
  expect(await control.submit()).toBeUndefined();
});

test.each(['show', 'enable'])(
  "the form's validator still counts after the form's %s(false)",
  async (method) => {
    const { control } = await form({ fields: { a: {} }, validator: () => ({ a: 'Wrong' }) });
    control[method](false);
    expect(await control.submit()).toBeUndefined();
  },
);
