/** Key codes, and the names that people write for them. */

/**
 * The codes that `on_key` gets. A letter has its capital's code, with or without Shift. A key that
 * has no code here, such as `é`, arrives in `on_char` alone.
 */
// prettier-ignore
export const keys = Object.freeze({
  KEY_BACKSPACE: 8, KEY_TAB: 9, KEY_LINE: 10, KEY_ENTER: 13, KEY_ESCAPE: 27, KEY_ESC: 27,
  KEY_SPACE: 32, KEY_EXCLAIM: 33, KEY_QUOTE: 34, KEY_HASH: 35, KEY_CURRENCY: 36, KEY_PERCENT: 37,
  KEY_AMP: 38, KEY_APOSTROPHE: 39, KEY_OPENPAREN: 40, KEY_CLOSEPAREN: 41, KEY_MULTIPLY: 42,
  KEY_ADD: 43, KEY_COMMA: 44, KEY_SUBTRACT: 45, KEY_DOT: 46, KEY_DIVIDE: 47,
  KEY_0: 48, KEY_1: 49, KEY_2: 50, KEY_3: 51, KEY_4: 52, KEY_5: 53, KEY_6: 54, KEY_7: 55, KEY_8: 56, KEY_9: 57,
  KEY_COLON: 58, KEY_SEMICOLON: 59, KEY_LESS: 60, KEY_EQUAL: 61, KEY_GREATER: 62, KEY_QUESTION: 63, KEY_AT: 64,
  KEY_A: 65, KEY_B: 66, KEY_C: 67, KEY_D: 68, KEY_E: 69, KEY_F: 70, KEY_G: 71, KEY_H: 72, KEY_I: 73,
  KEY_J: 74, KEY_K: 75, KEY_L: 76, KEY_M: 77, KEY_N: 78, KEY_O: 79, KEY_P: 80, KEY_Q: 81, KEY_R: 82,
  KEY_S: 83, KEY_T: 84, KEY_U: 85, KEY_V: 86, KEY_W: 87, KEY_X: 88, KEY_Y: 89, KEY_Z: 90,
  KEY_OPENSQUARE: 91, KEY_SLASH: 92, KEY_CLOSESQUARE: 93, KEY_CARET: 94, KEY_UNDERSCORE: 95, KEY_TICK: 96,
  KEY_OPENBRACE: 123, KEY_BAR: 124, KEY_CLOSEBRACE: 125, KEY_TILDE: 126,
  KEY_DELETE: 127, KEY_INSERT: 128, KEY_HOME: 129, KEY_END: 130, KEY_PAGEUP: 131, KEY_PAGEDOWN: 132,
  KEY_SHIFT: 133, KEY_CAPS: 134, KEY_CTRL: 135, KEY_ALT: 136,
  KEY_UP: 137, KEY_DOWN: 138, KEY_LEFT: 139, KEY_RIGHT: 140,
  KEY_F1: 141, KEY_F2: 142, KEY_F3: 143, KEY_F4: 144, KEY_F5: 145, KEY_F6: 146,
  KEY_F7: 147, KEY_F8: 148, KEY_F9: 149, KEY_F10: 150, KEY_F11: 151, KEY_F12: 152,
});

export interface Modifiers {
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
}

/** A key with the modifiers that are held. */
export interface Chord extends Modifiers {
  readonly key: number;
}

/** The first name of a key is the one shown. */
// prettier-ignore
const NAMES: [name: string, key: number][] = [
  ['Backspace', keys.KEY_BACKSPACE], ['Tab', keys.KEY_TAB], ['Enter', keys.KEY_ENTER], ['Return', keys.KEY_ENTER],
  ['Esc', keys.KEY_ESCAPE], ['Escape', keys.KEY_ESCAPE], ['Space', keys.KEY_SPACE],
  ['Del', keys.KEY_DELETE], ['Delete', keys.KEY_DELETE], ['Ins', keys.KEY_INSERT], ['Insert', keys.KEY_INSERT],
  ['Home', keys.KEY_HOME], ['End', keys.KEY_END], ['PgUp', keys.KEY_PAGEUP], ['PageUp', keys.KEY_PAGEUP],
  ['PgDn', keys.KEY_PAGEDOWN], ['PageDown', keys.KEY_PAGEDOWN],
  ['Up', keys.KEY_UP], ['Down', keys.KEY_DOWN], ['Left', keys.KEY_LEFT], ['Right', keys.KEY_RIGHT],
];

/** The code of the key for a printable ASCII character, or 0. */
export function keyOfCharacter(code: number): number {
  if (code >= 0x61 && code <= 0x7a) return code - 0x20;
  return code >= 0x20 && code < 0x7f ? code : 0;
}

function keyNamed(name: string): number {
  if (name.length === 1) return keyOfCharacter(name.charCodeAt(0));
  if (/^f([1-9]|1[0-2])$/.test(name)) return keys.KEY_F1 + Number(name.slice(1)) - 1;
  return NAMES.find(([known]) => known.toLowerCase() === name)?.[1] ?? 0;
}

/** Reads a name such as `ctrl+shift+s`, in any case. Throws if it is none. */
export function parseChord(text: string): Chord {
  const [, held = '', name = ''] =
    /^((?:(?:ctrl|alt|shift)\+)*)(.*)$/.exec(text.toLowerCase().replace(/\s/g, '')) ?? [];
  const key = keyNamed(name);
  if (key === 0) {
    throw new Error(
      `"${text}" is not a key. Write ctrl+, alt+ or shift+, then a character, f1 to f12, or one of: ` +
        'enter, escape, tab, space, backspace, delete, insert, home, end, pageup, pagedown, up, down, left, right',
    );
  }
  return { key, ctrl: held.includes('ctrl'), alt: held.includes('alt'), shift: held.includes('shift') };
}

const SHOWN = new Map(NAMES.toReversed().map(([name, key]) => [key, name]));

/** A chord as menus show it: `Ctrl+Shift+S`. */
export function chordName({ key, ctrl, alt, shift }: Chord): string {
  const name =
    SHOWN.get(key) ?? (key >= keys.KEY_F1 ? `F${key - keys.KEY_F1 + 1}` : String.fromCharCode(key));
  return `${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${name}`;
}

export function sameChord(a: Chord, b: Chord): boolean {
  return a.key === b.key && a.ctrl === b.ctrl && a.alt === b.alt && a.shift === b.shift;
}
