import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { fill, mount } from './mount.js';

test('a sparkline has the newest value at the right, and gaps for what is no number', async () => {
  const { control, picture } = await mount(
    (frame) => new win.sparklineWindow(frame, 1, 0, 0, 8, 1, [9, 0, 1, 2, NaN, 4, 5, 6]),
  );
  control.add_value(7);
  expect(await picture()).toMatchInlineSnapshot(`▁▂▃ ▅▆▇█`);
  control.set_range(0, 14);
  expect(await picture()).toMatchInlineSnapshot(`▁▂▂ ▃▄▄▅`);
});

test('bars start at zero, to both sides', async () => {
  const bars = [
    { label: '東京', value: 3000 },
    { label: 'Oslo', value: 1250 },
    { label: 'Loss', value: -1000 },
    { label: 'None', value: NaN },
  ];
  const { ui } = await fill((frame) => new win.barChartWindow(frame, 1, 0, 0, 0, 0, bars), { cols: 27 });
  expect(ui.screen()).toMatchInlineSnapshot(`
    東京     ████████████    3k
    Oslo     █████        1.25k
    Loss ████               -1k
    None                      -
  `);
});

describe('lineChartWindow', () => {
  const chart = (series, rows = 7) =>
    fill((frame) => new win.lineChartWindow(frame, 1, 0, 0, 0, 0, series), { rows });

  test('has an axis, labels and a legend', async () => {
    const { control, picture } = await chart([
      { name: 'up', values: [0, 100] },
      { name: 'gap', values: [50, 50, NaN, 50, 50] },
    ]);
    control.set_labels(['Mon', 'Tue', 'Wed']);
    expect(await picture()).toMatchInlineSnapshot(`
      100┤                ⣀⠤⠒⠉
         │            ⣀⠤⠒⠉
       50┤⠤⠤⠤⠤⠤⠄  ⣀⠤⠒⠉  ⠠⠤⠤⠤⠤⠤
         │    ⣀⠤⠒⠉
        0┤⣀⠤⠒⠉
          Mon      Tue     Wed
          ■ up  ■ gap
    `);
  });

  test.each([
    [
      [1000, 1001],
      ['1.001k', '1k'],
    ],
    [
      [5, 5],
      ['10', '5'],
    ],
    [[], ['1', '0']],
    [
      [1e-7, 2e21],
      ['2e+21', '1e-7'],
    ],
  ])('tells the ends of %j apart', async (values, labels) => {
    const { ui } = await chart([{ values }], 2);
    expect(ui.screen().match(/\S+(?=┤)/g)).toEqual(labels);
  });
});

test('the middle of a scale around zero is 0', async () => {
  const series = [{ values: [-0.99999, 0.999999] }];
  const { ui } = await fill((frame) => new win.lineChartWindow(frame, 1, 0, 0, 0, 0, series), { rows: 5 });
  expect(ui.screen().match(/\S+(?=┤)/g)).toEqual(['1', '0', '-1']);
});
