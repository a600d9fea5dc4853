/** Menus as apps describe them, and as they are shown. */
import type { GDI } from '../../render/gdi.js';
import { textWidth } from '../../text/width.js';
import { evaluate, type Command } from '../../window/commands.js';
import type { WindowNode } from '../../window/node.js';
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
export function resolveItems(owner: WindowNode, items: MenuItems): Entry[] {
  const given = listOf(typeof items === 'function' ? items() : items, "A menu's items");
  checkItems(given);
  const shown = withoutIdleSeparators(given);
  if (shown.length === 0) return [{ label: parseLabel('(empty)'), enabled: false }];
  return shown.map((item): Entry => {
    if (item === '-') return { enabled: false };
    if (typeof item === 'string') {
      const command = owner.nearestFrame?.commands.get(item) ?? owner.stage.shell.commands.get(item);
      if (!command)
        throw new Error(`A menu names the command "${item}", which add_commands has not declared`);
      const { spec, keyName, isEnabled: enabled } = command;
      return {
        label: parseLabel(spec.title),
        keyName,
        enabled,
        checked: evaluate(spec.checked, false),
        run: () => command.run(),
      };
    }
    const label = parseLabel(item.title);
    if ('items' in item) return { label, enabled: evaluate(item.enabled, true), submenu: item.items };
    const run = (): void => void owner.call(async () => void (await item.run()));
    return { label, enabled: evaluate(item.enabled, true), checked: evaluate(item.checked, false), run };
  });
}
