import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Button: a click, Enter or Space works it. */
export function button(page: Page): void {
  const go = new win.buttonWindow(page, 1, 1, 1, ' Go ');
  let count = 0;
  go.on('btn_click', () => page.say(`Click ${++count}`));

  const no = new win.buttonWindow(page, 2, 7, 1, ' No ');
  no.enable(false);
}

/** Check box: on or off. */
export function check(page: Page): void {
  const box = new win.checkWindow(page, 1, 1, 1, 'Wrap');
  box.set_checked();
  box.on('check_change', () =>
    page.say(`Wrap: ${box.get_checked()}`),
  );
}

/** Radio group: one of a few, by the arrow keys or a letter. */
export function radio(page: Page): void {
  const all = ['Small', 'Medium', 'Large'];
  const size = new win.radioWindow(page, 1, 1, 1, all);
  size.on('selection_change', () =>
    page.say(`Size: ${size.get_string()}`),
  );
}

/** Drop-down: one of many, in one row. */
export function dropDown(page: Page): void {
  const zone = new win.dropDownWindow(page, 1, 1, 1, 32);
  zone.set_items(Intl.supportedValuesOf('timeZone'));
  zone.on('selection_change', () =>
    page.say(`Zone: ${zone.get_string()}`),
  );
}

/** Number: type it, or step it with the keys or the wheel. */
export function number(page: Page): void {
  const kilos = new win.numberWindow(page, 1, 1, 1, 12);
  kilos.set_range(0, 10, 0.5);
  kilos.set_value(2.5);
  kilos.on('value_change', () =>
    page.say(`${kilos.get_value()} kg`),
  );
}

/** Slider: drag the knob, or use the arrow keys. */
export function slider(page: Page): void {
  const dial = new win.sliderWindow(page, 1, 1, 1, 40);
  const lamp = new win.panelWindow(page, 2, 1, 3, 40, 2);
  dial.on('value_change', () => {
    const red = dial.get_value();
    lamp.set_bg_color(win.rgb(red, 120, 255 - red));
  });
  dial.set_range(0, 255, 5);
  dial.set_value(60);
}
