/** What lists, tables, trees and menus have in common: one current row among many. */
import type { GDI } from '../render/gdi.js';
import { clamp, rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { Paint, WindowNode } from '../window/node.js';

const TYPE_AHEAD_MS = 1000;

/** The row, from 0, that a movement key leads to from `row` (-1 for none); undefined for other keys. */
export function rowAfterKey(key: number, row: number, count: number, pageRows: number): number | undefined {
  const page = Math.max(1, pageRows - 1);
  const to = (target: number): number => (count === 0 ? -1 : clamp(target, 0, count - 1));
  if (key === keys.KEY_UP) return to(row - 1);
  if (key === keys.KEY_DOWN) return to(row + 1);
  if (key === keys.KEY_PAGEUP) return to(row - page);
  if (key === keys.KEY_PAGEDOWN) return to(Math.max(0, row) + page);
  if (key === keys.KEY_HOME) return to(0);
  return key === keys.KEY_END ? to(count - 1) : undefined;
}

/** Scrolls as a movement key says. Gives whether it is one. */
export function scrollByKey({ scroll }: WindowNode, key: number): boolean {
  const sideways = key === keys.KEY_LEFT ? -1 : key === keys.KEY_RIGHT ? 1 : 0;
  const y = rowAfterKey(key, scroll.y, Math.max(1, scroll.contentHeight), scroll.clientHeight);
  if (y === undefined && sideways === 0) return false;
  scroll.scrollTo(scroll.x + sideways, y ?? scroll.y);
  return true;
}

/** Marks one row of the content for repainting. */
export function invalidateRow(node: WindowNode, row: number): void {
  const y = row - node.scroll.y;
  if (y >= 0 && y < node.height) node.invalidate(new rect(0, y, node.width, 1));
}

/** Sets the pen for a selected row, and fills the row. Theme colours are muted while the focus is elsewhere. */
export function paintSelection(node: WindowNode, gdi: GDI, row: number, fore?: Paint, back?: Paint): void {
  const { hasFocus, scroll } = node;
  gdi.set_colors(
    node.resolve(fore ?? (hasFocus ? 'selected_text' : 'selected_blur_text')),
    node.resolve(back ?? (hasFocus ? 'selected_back' : 'selected_blur_back')),
  );
  gdi.set_style({ highlight: hasFocus ? 'focused-selection' : 'selection' });
  gdi.clear(scroll.x, row, scroll.clientWidth, 1);
}

/** Goes back to the window's own colours. */
export function resetPen(node: WindowNode, gdi: GDI): void {
  gdi.set_colors(node.foreColor, node.backColor);
  gdi.set_style();
}

/** Finds rows by the start of their text, as it is typed. */
export class TypeAhead {
  #typed = '';
  #at = 0;

  /** Whether a word is being typed, so that a space belongs to it. */
  get isTyping(): boolean {
    return Date.now() - this.#at <= TYPE_AHEAD_MS;
  }

  /** The row to go to from `row`, if one fits. One letter repeated steps through the rows that start with it. */
  find(char: string, row: number, count: number, textOf: (row: number) => string): number | undefined {
    if (char < ' ' || (char === ' ' && !this.isTyping)) return undefined;
    const letter = char.toLowerCase();
    const typed = (this.#typed = (this.isTyping ? this.#typed : '') + letter);
    const search = (prefix: string, from: number): number | undefined => {
      for (let step = 0; step < count; step++) {
        const candidate = (from + step) % count;
        if (textOf(candidate).slice(0, prefix.length).toLowerCase() === prefix) return candidate;
      }
      return undefined;
    };
    const found = typed === letter ? undefined : search(typed, Math.max(0, row));
    const result = found ?? (typed.replaceAll(letter, '') === '' ? search(letter, row + 1) : undefined);
    this.#at = Date.now();
    return result;
  }

  /** Another key has ended the word. */
  reset(): void {
    this.#at = 0;
  }
}
