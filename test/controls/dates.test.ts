import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as win from 'wintui';
import { mount } from './mount.js';

const ROOM = { cols: 36, rows: 12 };

function field(options = {}) {
  return mount((frame) => {
    const date = new win.dateWindow(frame, { x: 1, ...options });
    new win.buttonWindow(frame, { x: 33, text: 'Ok' });
    return date;
  }, ROOM);
}

describe('a date field', () => {
  test('drops a calendar, which gives it a day', async () => {
    const { ui, control } = await field({ value: '2024-01-31' });
    const values = [];
    control.on('value_change', () => values.push(control.get_value()));
    await ui.press('alt+down', 'pagedown');
    expect(ui.screen()).toMatchInlineSnapshot(`
      2024-01-31  ▾                   Ok
      ╭────────────────────────────╮
      │ ◂     February 2024      ▸ │
      │ Mo  Tu  We  Th  Fr  Sa  Su │
      │              1   2   3   4 │
      │  5   6   7   8   9  10  11 │
      │ 12  13  14  15  16  17  18 │
      │ 19  20  21  22  23  24  25 │
      │ 26  27  28 [29]            │
      │                            │
      ╰────────────────────────────╯
    `);
    expect(ui.cursor()).toMatchObject({ x: ui.find('29]').x + 1, y: ui.find('29]').y });
    await ui.press('up', 'enter', 'space', 'left', 'escape');
    await ui.click('▾');
    await ui.click('◂');
    await ui.click('15');
    expect([values, ui.find('January')]).toEqual([['2024-02-22', '2024-01-15'], undefined]);
  });

  test.each(['2031-1-5', '2031/01/05', '20310105'])(
    'reads %s, with no complaint on the way',
    async (text) => {
      const { ui, control } = await field();
      for (const char of text) {
        await ui.type(char);
        expect(control.get_error()).toBe(false);
      }
      await ui.press('tab');
      expect([control.get_text(), control.get_value()]).toEqual(['2031-01-05', '2031-01-05']);
    },
  );

  test.each([
    ['2023-02-29', 'There is no such day'],
    ['2024-1', 'Write the day as YYYY-MM-DD'],
    ['5/1/2024', 'Write the day as YYYY-MM-DD'],
    ['2019-12-31', 'The first day allowed is 2020-01-01'],
    ['2024-12-25', 'We are closed'],
  ])('says what is wrong with %s', async (text, reason) => {
    const validator = (day) => !day.endsWith('12-25') || 'We are closed';
    const { ui, control } = await field({ range: { min: '2020-01-01' }, validator });
    await ui.type(`${text}\n`);
    expect(control.get_problem()).toBe(reason);
    expect(ui.screen()).toContain(reason.slice(0, 24));
  });

  test('steps the part that the caret is in, inside its range', async () => {
    const { ui, control } = await field({ value: '2024-02-28', range: { max: '2025-06-30' } });
    await ui.press('up', 'home', 'up');
    expect(control.get_value()).toBe('2025-02-28');
    await ui.press('up');
    expect(control.get_value()).toBe('2025-06-30');
  });

  test('takes the local day of a Date, and names a value that is no day', async () => {
    const { control, frame } = await field({ value: new Date(2024, 0, 5, 23, 59) });
    expect(control.get_value()).toBe('2024-01-05');
    control.set_value('0050-03-01');
    expect(control.get_value()).toBe('0050-03-01');
    control.set_value(undefined);
    expect([control.get_value(), control.get_problem()]).toEqual([undefined, undefined]);
    expect(() => control.set_value('soon')).toThrow('written YYYY-MM-DD, not "soon"');
    expect(() => control.set_value(new Date(NaN))).toThrow('a valid Date');
    expect(() => new win.dateWindow(frame, { range: { min: '2024-02-01', max: '2024-01-01' } })).toThrow(
      'must not be after',
    );
  });
});

describe('a calendar', () => {
  test('starts its weeks where it is told, and keeps to its range', async () => {
    const options = { value: '2026-08-20', week_start: 0, range: { min: '2026-08-10' } };
    const { ui, control } = await mount((frame) => new win.calendarWindow(frame, options), {
      cols: 30,
      rows: 8,
    });
    await ui.click(' 5 ');
    expect(control.get_value()).toBe('2026-08-20');
    await ui.press('home');
    expect(ui.screen()).toMatchInlineSnapshot(`
      August 2026       ▸
       Su  Mo  Tu  We  Th  Fr  Sa
                                1
        2   3   4   5   6   7   8
        9 [10] 11  12  13  14  15
       16  17  18  19  20  21  22
       23  24  25  26  27  28  29
       30  31
    `);
    await ui.press('ctrl+pagedown', 'end', 'right');
    expect(control.on_describe().value).toBe('Wednesday 1 September 2027');
  });

  test('starts on today, and goes back to it with T', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2030, 4, 17, 12) });
    onTestFinished(() => void vi.useRealTimers());
    const { ui, control } = await mount((frame) => new win.calendarWindow(frame), ROOM);
    await ui.press('down');
    expect(control.get_value()).toBe('2030-05-24');
    await ui.press('t');
    expect(control.get_value()).toBe('2030-05-17');
  });

  test('stops at the ends of time', async () => {
    const { ui, control } = await mount(
      (frame) => new win.calendarWindow(frame, { value: '9999-12-30' }),
      ROOM,
    );
    await ui.press('down', 'pagedown');
    expect(control.get_value()).toBe('9999-12-31');
  });
});
