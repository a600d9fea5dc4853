/** The answer to "which keys work here?". */
import { parseLabel } from '../controls/menu/items.js';
import type { Description } from '../window/description.js';
import { get_host } from '../window/host.js';
import type { WindowNode } from '../window/tree/node.js';
import { windowOf } from '../window/window.js';
import { ownDescription } from './names.js';

const IN_ROWS = 'Up and Down move, Home and End go to the ends';

/** The keys of each kind of control, which are no commands. */
const KEYS_BY_ROLE: Record<string, string> = {
  button: 'Enter or Space presses it',
  checkbox: 'Space checks or clears it',
  combobox: 'Up and Down go through the choices',
  document: 'Up, Down, Page Up and Page Down scroll',
  grid: `${IN_ROWS}, Left and Right go along the row, Enter opens`,
  listbox: `${IN_ROWS}, letters find an item, Enter picks it`,
  log: 'Up, Down, Page Up and Page Down scroll',
  menu: 'Up and Down move, Left and Right go to other menus, Enter picks, Escape closes',
  radiogroup: 'Up and Down choose',
  separator: 'The arrows move it',
  slider: 'Left and Right change it',
  spinbutton: 'Type a number, or change it with Up and Down',
  tablist: 'Left and Right choose a tab',
  terminal: 'Keys go to the program. Ctrl+Alt+O leaves it',
  textbox: 'The arrows move, with Ctrl by words, and with Shift they select',
  tree: `${IN_ROWS}, Right opens a branch, Left closes it`,
};

function controlKeys(description: Description, node: WindowNode): string[] {
  const own = KEYS_BY_ROLE[description.role];
  const keepsTab = description.role === 'menu' || node.wantsKeys('tab') || node.wantsKeys('all');
  return [...(own ? [own] : []), ...(keepsTab ? [] : ['Tab and Shift+Tab go to the other controls'])];
}

/** The focused control's keys, and then those of the commands that can be used now. */
export function keysInWords(frame: WindowNode, focus: WindowNode | undefined): string[] {
  const commands = get_host(windowOf(frame))
    .get_commands()
    .filter((command) => command.key_name !== '' && command.enabled);
  return [
    ...(focus ? controlKeys(ownDescription(focus), focus) : []),
    ...commands.map((command) => `${parseLabel(command.title).text}: ${command.key_name}`),
  ];
}
