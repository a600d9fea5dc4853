/** Menus as apps describe them, and as they are shown. */
import type { GDI } from '../../render/gdi.js';
import { textWidth } from '../../text/width.js';
import { evaluate, type Command } from '../../window/commands.js';
import type { WindowNode } from '../../window/node.js';

/** A menu. `items` may be a function, which is asked each time that the menu opens. */
export interface Menu {
  /** A `&` marks the letter that opens it. */
  title: string;
  items: MenuItems;
}

/** A command's name, `'-'` for a separator, a submenu, or an action that only this menu has. */
export type MenuItem = string | Menu | Omit<Command, 'name' | 'key'>;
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

/** Looks the commands up in `owner`'s frame and then in the desktop, and asks for their state. */
export function resolveItems(owner: WindowNode, items: MenuItems): Entry[] {
  return (typeof items === 'function' ? items() : items).map((item): Entry => {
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
    if ('items' in item) return { label, enabled: true, submenu: item.items };
    const run = (): void => void owner.call(async () => void (await item.run()));
    return { label, enabled: evaluate(item.enabled, true), checked: evaluate(item.checked, false), run };
  });
}
