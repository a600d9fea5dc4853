/** Menus, bars, and signs of work. */
import * as win from '../../index.js';
import { define, kindOf } from '../component.js';
import type { Component, TextProps } from '../props.js';

/** Menus of commands. */
export const MenuBar: Component<win.menuBarWindow> = define(kindOf(win.menuBarWindow));

/** WIN's menu: a list that answers with an item's `data`, in `onMenuCmd`. */
export const Menu: Component<win.menuWindow> = define(kindOf(win.menuWindow));

/** The keys of the frame's commands. */
export const Footer: Component<win.footerWindow> = define(kindOf(win.footerWindow));

/** A message, and `parts` that can be clicked. */
export const StatusBar: Component<win.statusBarWindow, TextProps> = define({
  ...kindOf(win.statusBarWindow),
  holds: 'text',
});

/** Work of known length: `value` goes from 0 to 1. */
export const Progress: Component<win.progressWindow> = define(kindOf(win.progressWindow));

/** Work of unknown length. */
export const Spinner: Component<win.spinnerWindow, TextProps> = define({
  ...kindOf(win.spinnerWindow),
  holds: 'text',
});
