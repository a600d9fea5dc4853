/** Menus, bars, and signs of work. */
import * as win from '../../index.js';
import { define, kindOf } from '../component.js';
import type { ControlComponent, TextProps } from '../props.js';

/** Menus of commands. */
export const MenuBar: ControlComponent<win.menuBarWindow> = define(kindOf(win.menuBarWindow));

/** WIN's menu: a list that answers with an item's `data`, in `onMenuCmd`. */
export const Menu: ControlComponent<win.menuWindow> = define(kindOf(win.menuWindow));

/** The keys of the frame's commands. */
export const Footer: ControlComponent<win.footerWindow> = define(kindOf(win.footerWindow));

/** A message, and `parts` that can be clicked. */
export const StatusBar: ControlComponent<win.statusBarWindow, TextProps> = define({
  ...kindOf(win.statusBarWindow),
  holds: 'text',
});

/** Work of known length: `value` goes from 0 to 1. */
export const Progress: ControlComponent<win.progressWindow> = define(kindOf(win.progressWindow));

/** Work of unknown length. */
export const Spinner: ControlComponent<win.spinnerWindow, TextProps> = define({
  ...kindOf(win.spinnerWindow),
  holds: 'text',
});
