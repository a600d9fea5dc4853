import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Button: a click, Enter or Space works it. */
export function button(page: Page): void {
  const go = new win.buttonWindow(page, {
    x: 1,
    y: 1,
    text: ' Go ',
  });
  let count = 0;
  go.on('btn_click', () => page.say(`Click ${++count}`));

  new win.buttonWindow(page, {
    x: 7,
    y: 1,
    text: ' No ',
    enabled: false,
  });
}

/** Check box: on or off. */
export function check(page: Page): void {
  const box = new win.checkWindow(page, {
    x: 1,
    y: 1,
    text: 'Wrap',
    checked: true,
  });
  box.on('check_change', () =>
    page.say(`Wrap: ${box.get_checked()}`),
  );
}

/** Check list: Space or a click checks; Ctrl+A checks all. */
export function checkList(page: Page): void {
  const steps = new win.checkListWindow(page, {
    x: 1,
    y: 1,
    items: ['Lint', 'Test', 'Build', 'Deploy'],
    checked: [1, 2],
  });
  steps.on('check_change', () =>
    page.say(`Checked: ${steps.get_checked().join()}`),
  );
}

/** Radio group: one of a few, by the arrow keys or a letter. */
export function radio(page: Page): void {
  const all = ['Small', 'Medium', 'Large'];
  const size = new win.radioWindow(page, {
    x: 1,
    y: 1,
    items: all,
  });
  size.on('selection_change', () =>
    page.say(`Size: ${size.get_string()}`),
  );
}

/** Drop-down: one of many, in one row. */
export function dropDown(page: Page): void {
  const zone = new win.dropDownWindow(page, {
    x: 1,
    y: 1,
    width: 32,
    items: Intl.supportedValuesOf('timeZone'),
  });
  zone.on('selection_change', () =>
    page.say(`Zone: ${zone.get_string()}`),
  );
}

/** Number: type it, or step it with the keys or the wheel. */
export function number(page: Page): void {
  const kilos = new win.numberWindow(page, {
    x: 1,
    y: 1,
    width: 12,
    range: { min: 0, max: 10, step: 0.5 },
    value: 2.5,
  });
  kilos.on('value_change', () =>
    page.say(`${kilos.get_value()} kg`),
  );
}

/** Slider: drag the knob, or use the arrow keys. */
export function slider(page: Page): void {
  const dial = new win.sliderWindow(page, {
    x: 1,
    y: 1,
    width: 40,
    range: { max: 255, step: 5 },
  });
  const lamp = new win.panelWindow(page, {
    x: 1,
    y: 3,
    width: 40,
    height: 2,
  });
  dial.on('value_change', () => {
    const red = dial.get_value();
    lamp.set_bg_color(win.rgb(red, 120, 255 - red));
  });
  dial.set_value(60);
}
