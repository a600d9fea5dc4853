import { chordName, keyOfCharacter, keys, type Chord, type Modifiers } from '../../terminal/keys.js';
import * as sci from '../constants/keys.js';

// prettier-ignore
const KEY_CODES: Record<number, number> = {
  [sci.SCK_DOWN]: keys.KEY_DOWN, [sci.SCK_UP]: keys.KEY_UP, [sci.SCK_LEFT]: keys.KEY_LEFT, [sci.SCK_RIGHT]: keys.KEY_RIGHT,
  [sci.SCK_HOME]: keys.KEY_HOME, [sci.SCK_END]: keys.KEY_END, [sci.SCK_PRIOR]: keys.KEY_PAGEUP, [sci.SCK_NEXT]: keys.KEY_PAGEDOWN,
  [sci.SCK_DELETE]: keys.KEY_DELETE, [sci.SCK_INSERT]: keys.KEY_INSERT, [sci.SCK_ESCAPE]: keys.KEY_ESCAPE,
  [sci.SCK_BACK]: keys.KEY_BACKSPACE, [sci.SCK_TAB]: keys.KEY_TAB, [sci.SCK_RETURN]: keys.KEY_ENTER,
  [sci.SCK_ADD]: keys.KEY_ADD, [sci.SCK_SUBTRACT]: keys.KEY_SUBTRACT, [sci.SCK_DIVIDE]: keys.KEY_DIVIDE,
};

/** A key that moves, with Shift to extend and, if `rectangle` is set, Alt+Shift for a rectangle. */
function moves(key: string, command: string, rectangle = false): Record<string, string> {
  const plain = { [key]: command, [key.replace(/[^+]+$/, 'Shift+$&')]: `${command}Extend` };
  return rectangle ? { ...plain, [`Alt+Shift+${key}`]: `${command}RectExtend` } : plain;
}

/** Scintilla's keys, by the names that menus show. */
// prettier-ignore
const DEFAULTS: Readonly<Record<string, string>> = {
  ...moves('Down', 'LineDown', true), ...moves('Up', 'LineUp', true),
  ...moves('Left', 'CharLeft', true), ...moves('Right', 'CharRight', true),
  ...moves('Home', 'VCHome', true), ...moves('End', 'LineEnd', true),
  ...moves('PgUp', 'PageUp', true), ...moves('PgDn', 'PageDown', true),
  ...moves('Ctrl+Left', 'WordLeft'), ...moves('Ctrl+Right', 'WordRight'),
  ...moves('Ctrl+Home', 'DocumentStart'), ...moves('Ctrl+End', 'DocumentEnd'),
  ...moves('Ctrl+[', 'ParaUp'), ...moves('Ctrl+]', 'ParaDown'),
  ...moves('Ctrl+/', 'WordPartLeft'), ...moves('Ctrl+\\', 'WordPartRight'),
  'Alt+Home': 'HomeDisplay', 'Alt+End': 'LineEndDisplay', 'Ctrl+Down': 'LineScrollDown', 'Ctrl+Up': 'LineScrollUp',
  Del: 'Clear', 'Shift+Del': 'Cut', 'Ctrl+Del': 'DelWordRight', 'Ctrl+Shift+Del': 'DelLineRight',
  Ins: 'EditToggleOvertype', 'Shift+Ins': 'Paste', 'Ctrl+Ins': 'Copy', Esc: 'Cancel',
  Backspace: 'DeleteBack', 'Shift+Backspace': 'DeleteBack', 'Ctrl+Shift+Backspace': 'DelLineLeft',
  // Many terminals cannot tell Ctrl+Backspace from Backspace, so their users delete words with Alt.
  'Ctrl+Backspace': 'DelWordLeft', 'Alt+Backspace': 'DelWordLeft',
  Tab: 'Tab', 'Shift+Tab': 'BackTab', Enter: 'NewLine', 'Shift+Enter': 'NewLine',
  'Ctrl+Z': 'Undo', 'Ctrl+Y': 'Redo', 'Ctrl+Shift+Z': 'Redo', 'Ctrl+X': 'Cut', 'Ctrl+C': 'Copy', 'Ctrl+V': 'Paste',
  'Ctrl+A': 'SelectAll', 'Ctrl+L': 'LineCut', 'Ctrl+Shift+L': 'LineDelete', 'Ctrl+Shift+T': 'LineCopy',
  'Ctrl+T': 'LineTranspose', 'Ctrl+D': 'SelectionDuplicate', 'Ctrl+U': 'LowerCase', 'Ctrl+Shift+U': 'UpperCase',
};

export function modifierFlags({ shift, ctrl, alt }: Modifiers): number {
  return (shift ? sci.SCMOD_SHIFT : 0) | (ctrl ? sci.SCMOD_CTRL : 0) | (alt ? sci.SCMOD_ALT : 0);
}

/** The command that each key runs in one editor. */
export class Keymap {
  #commands = DEFAULTS;

  commandOf(chord: Chord): string | undefined {
    return this.#commands[chordName(chord)];
  }

  /** A key or a modifier that terminals do not send is ignored. With no command, the key is freed. */
  assign(keycode: number, modifiers: number, command: string | undefined): void {
    const key = KEY_CODES[keycode] ?? keyOfCharacter(keycode);
    if (key === 0 || modifiers & (sci.SCMOD_SUPER | sci.SCMOD_META)) return;
    const has = (flag: number): boolean => (modifiers & flag) !== 0;
    const name = chordName({
      key,
      ctrl: has(sci.SCMOD_CTRL),
      alt: has(sci.SCMOD_ALT),
      shift: has(sci.SCMOD_SHIFT),
    });
    const others = Object.entries(this.#commands).filter(([other]) => other !== name);
    this.#commands = Object.fromEntries(command === undefined ? others : [...others, [name, command]]);
  }

  clear(): void {
    this.#commands = {};
  }
}
