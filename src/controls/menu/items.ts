/** Menus as apps describe them, and as they are shown. */
import type { GDI } from '../../render/gdi.js';
import { textWidth } from '../../text/width.js';
import type { Command } from '../../window/commands.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { listOf, wrong } from '../arguments.js';

/** A menu of a bar, or a submenu. */
export interface Menu {
  /** A `&` marks the letter that opens it. */
  title: string;
  /** What it shows. */
  items: MenuItems;
  /** Asked each time that it is shown. */
  enabled?: boolean | (() => boolean);
}

/** A command's name, `'-'` for a separator, a submenu, or an action that only this menu has. */
export type MenuItem = string | Menu | Omit<Command, 'name' | 'key'>;
/** The items, or a function that is asked for them each time that the menu opens. */
export type MenuItems = readonly MenuItem[] | (() => readonly MenuItem[]);

/** A title without its `&`. */
export interface Label {
  text: string;
  /** The letter that picks it, and its column; empty if there is none. */
  letter: string;
  column: number;
}

export interface Entry {
  /** Undefined for a separator. */
  label?: Label;
  keyName?: string;
  enabled: boolean;
  checked?: boolean;
  submenu?: MenuItems;
  run?: () => void;
}

/** A flag that may be given as a function. */
export function evaluate(flag: boolean | (() => boolean) | undefined, otherwise: boolean): boolean {
  return typeof flag === 'function' ? flag() : (flag ?? otherwise);
}

export function parseLabel(title: string): Label {
  const label = { text: '', letter: '', column: 0 };
  for (const [part, marked] of title.matchAll(/&(\S)|[^&]+|&/gu)) {
    if (marked && marked !== '&' && label.letter === '') {
      label.letter = marked;
      label.column = textWidth(label.text);
    }
    label.text += marked ?? part;
  }
  return label;
}

export function isPickedBy(label: Label | undefined, char: string): boolean {
  return label?.letter.toLowerCase() === char.toLowerCase();
}

/** Text that is to be shown in a menu as it is. */
export function literalTitle(text: string): string {
  return text.replaceAll('&', '&&');
}

export function paintLabel(gdi: GDI, label: Label, x: number, y: number, selected: boolean): void {
  const highlight = selected ? 'selection' : undefined;
  gdi.set_style({ highlight });
  gdi.write(label.text, x, y);
  if (label.letter === '') return;
  gdi.set_style({ highlight, underline: true });
  gdi.write(label.letter, x + label.column, y);
  gdi.set_style({ highlight });
}

/** Throws for what is no list of items. What a function gives is checked when it is asked. */
export function checkItems(items: MenuItems): void {
  if (typeof items === 'function') return;
  for (const item of listOf(items, "A menu's items")) {
    if (typeof item === 'string') continue;
    if (typeof item?.title !== 'string' || !('items' in item || typeof item.run === 'function'))
      throw wrong(
        'A menu item',
        "a command's name, '-', or an object with a title and either run or items",
        item,
      );
  }
}

/** Lists that are put together at run time may have separators with nothing between them. */
function withoutIdleSeparators(items: readonly MenuItem[]): MenuItem[] {
  const last = items.findLastIndex((item) => item !== '-');
  return items.filter((item, at) => item !== '-' || (at > 0 && at < last && items[at - 1] !== '-'));
}

/** Looks the commands up in `owner`'s frame and then in the desktop, and asks for their state. */
export function resolveItems(owner: window, items: MenuItems): Entry[] {
  const given = listOf(typeof items === 'function' ? items() : items, "A menu's items");
  checkItems(given);
  const shown = withoutIdleSeparators(given);
  if (shown.length === 0) return [{ label: parseLabel('(empty)'), enabled: false }];
  const host = get_host(owner);
  const commands = host.get_commands();
  return shown.map((item): Entry => {
    if (item === '-') return { enabled: false };
    if (typeof item === 'string') {
      const command = commands.find(({ name }) => name === item);
      if (!command)
        throw new Error(`A menu names the command "${item}", which add_commands has not declared`);
      const { title, key_name: keyName, enabled, checked } = command;
      return { label: parseLabel(title), keyName, enabled, checked, run: () => command.run() };
    }
    const label = parseLabel(item.title);
    if ('items' in item) return { label, enabled: evaluate(item.enabled, true), submenu: item.items };
    const run = (): void => host.run(() => item.run());
    return { label, enabled: evaluate(item.enabled, true), checked: evaluate(item.checked, false), run };
  });
}
