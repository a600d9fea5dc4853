/** What each complete sequence of bytes means, in the dialects of xterm, rxvt, Linux and kitty. */
import type { KeyEvent, MouseEvent } from './events.js';
import { keyOfCharacter, keys } from './keys.js';

/** The modifier bits of xterm and kitty. A sequence carries their sum plus one. */
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
const SUPER_HYPER_META = 8 | 16 | 32;
const CAPS_LOCK = 64;
const NUM_LOCK = 128;

/** Keys by the final byte of `CSI 1;m X` or `SS3 X`. */
// prettier-ignore
export const LETTER_KEYS: Record<string, number> = {
  A: keys.KEY_UP, B: keys.KEY_DOWN, C: keys.KEY_RIGHT, D: keys.KEY_LEFT, H: keys.KEY_HOME, F: keys.KEY_END,
  P: keys.KEY_F1, Q: keys.KEY_F2, R: keys.KEY_F3, S: keys.KEY_F4,
};

/** Keys by the number in `CSI n;m ~`. */
// prettier-ignore
export const TILDE_KEYS: Record<number, number> = {
  1: keys.KEY_HOME, 2: keys.KEY_INSERT, 3: keys.KEY_DELETE, 4: keys.KEY_END, 5: keys.KEY_PAGEUP,
  6: keys.KEY_PAGEDOWN, 7: keys.KEY_HOME, 8: keys.KEY_END, 11: keys.KEY_F1, 12: keys.KEY_F2, 13: keys.KEY_F3,
  14: keys.KEY_F4, 15: keys.KEY_F5, 17: keys.KEY_F6, 18: keys.KEY_F7, 19: keys.KEY_F8, 20: keys.KEY_F9,
  21: keys.KEY_F10, 23: keys.KEY_F11, 24: keys.KEY_F12,
};
/** Shift+F3 to Shift+F10 on rxvt; the Linux console counts them from F1. */
const SHIFTED_FUNCTION_KEYS = [25, 26, 28, 29, 31, 32, 33, 34];
const TILDE_MODIFIERS: Record<string, number> = { '~': 0, $: SHIFT, '^': CTRL, '@': CTRL | SHIFT };

/** Keys by the number in `CSI n u`, where that is not a character. */
// prettier-ignore
const KITTY_KEYS: Record<number, number> = {
  8: keys.KEY_BACKSPACE, 9: keys.KEY_TAB, 13: keys.KEY_ENTER, 27: keys.KEY_ESCAPE, 127: keys.KEY_BACKSPACE,
  57358: keys.KEY_CAPS, 57414: keys.KEY_ENTER, 57417: keys.KEY_LEFT, 57418: keys.KEY_RIGHT, 57419: keys.KEY_UP,
  57420: keys.KEY_DOWN, 57421: keys.KEY_PAGEUP, 57422: keys.KEY_PAGEDOWN, 57423: keys.KEY_HOME,
  57424: keys.KEY_END, 57425: keys.KEY_INSERT, 57426: keys.KEY_DELETE, 57441: keys.KEY_SHIFT,
  57442: keys.KEY_CTRL, 57443: keys.KEY_ALT, 57447: keys.KEY_SHIFT, 57448: keys.KEY_CTRL, 57449: keys.KEY_ALT,
};
const KITTY_KEYPAD_START = 57399;
const KITTY_KEYPAD = '0123456789./*-+\r=,';
const KITTY_RELEASE = 3;

/** A key press. Backspace, Tab, Enter and Escape type their control character, as they do in WIN. */
export function keyEvent(key: number, modifiers = 0, text = ''): KeyEvent {
  const command = (modifiers & (CTRL | ALT)) !== 0;
  return {
    type: 'key',
    key,
    ctrl: (modifiers & CTRL) !== 0,
    alt: (modifiers & ALT) !== 0,
    shift: (modifiers & SHIFT) !== 0,
    text: command ? '' : key > 0 && key < 0x20 ? String.fromCharCode(key) : text,
  };
}

/** The key that types a printable character. A capital counts as typed with Shift. */
export function typedKey(code: number, modifiers = 0): KeyEvent {
  const capital = code >= 0x41 && code <= 0x5a ? SHIFT : 0;
  return keyEvent(keyOfCharacter(code), modifiers | capital, String.fromCodePoint(code));
}

/** A character that came by itself, or after an Escape that stands for Alt. */
export function decodeCharacter(code: number, modifiers: number): KeyEvent | undefined {
  if (code === 0x7f) return keyEvent(keys.KEY_BACKSPACE, modifiers);
  if (code >= 0x80 && code < 0xa0) return undefined;
  if (code >= 0x20) return typedKey(code, modifiers);
  if (code === keys.KEY_TAB || code === keys.KEY_ENTER || code === keys.KEY_ESCAPE)
    return keyEvent(code, modifiers);
  if (code === keys.KEY_LINE)
    return { ...keyEvent(code, modifiers), otherwise: keyEvent(keys.KEY_ENTER, modifiers) };
  const chord = keyEvent(code === 0 ? keys.KEY_SPACE : code + 0x40, modifiers | CTRL);
  if (code === keys.KEY_BACKSPACE) return { ...chord, otherwise: keyEvent(code, modifiers) };
  return code === 0x1f ? { ...keyEvent(keys.KEY_DIVIDE, modifiers | CTRL), otherwise: chord } : chord;
}

/** `SS3 modifier? final`: cursor and keypad keys in application mode, and F1 to F4. */
export function decodeSs3(parameters: string, final: string): KeyEvent | undefined {
  const modifiers = (Number(parameters.split(';').at(-1)) || 1) - 1;
  const key = LETTER_KEYS[final.toUpperCase()];
  if (key && final < 'a') return keyEvent(key, modifiers);
  if (key && final <= 'd') return keyEvent(key, CTRL);
  if (final === 'M' || (final >= 'j' && final <= 'y'))
    return decodeCharacter(final.charCodeAt(0) - 0x40, modifiers);
  return undefined;
}

function isPrintable(code: number): boolean {
  const control = code < 0x20 || (code >= 0x7f && code < 0xa0);
  return !control && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

const isLetter = (key: number): boolean => key >= keys.KEY_A && key <= keys.KEY_Z;

/** Shift+1 is `!` with no Shift, as it is where the terminal sends only the character. */
function withoutUsedShift(key: number, modifiers: number): number {
  return isLetter(key) || key === keys.KEY_SPACE ? modifiers : modifiers & ~SHIFT;
}

/** `CSI 27 ; modifiers ; code ~` of xterm's modifyOtherKeys. Shift and Caps Lock have already acted on the code. */
function decodeModifiedKey(code: number, modifiers: number): KeyEvent | undefined {
  const special = KITTY_KEYS[code];
  if (special) return keyEvent(special, modifiers);
  if (!isPrintable(code)) return undefined;
  const key = keyOfCharacter(code);
  return keyEvent(key, withoutUsedShift(key, modifiers), String.fromCodePoint(code));
}

/** `CSI code:shifted:base ; modifiers ; text u` of the kitty keyboard protocol. */
function decodeKitty(
  [code = 0, shifted = 0, base = 0]: number[],
  modifiers: number,
  typed: number[],
): KeyEvent | undefined {
  const special = KITTY_KEYS[code];
  if (special) return keyEvent(special, modifiers);
  code = KITTY_KEYPAD.codePointAt(code - KITTY_KEYPAD_START) ?? code;
  const functional = code >= 0xe000 && code <= 0xf8ff;
  const produced = modifiers & SHIFT && shifted ? shifted : code;
  let ownText = isPrintable(produced) && !functional ? String.fromCodePoint(produced) : '';
  if (modifiers & (SHIFT | CAPS_LOCK) && !shifted) ownText = ownText.toUpperCase();
  const text = String.fromCodePoint(...typed.filter(isPrintable)) || ownText;
  // Other text than the key's own was composed with Option, AltGr or a dead key, and is no shortcut.
  // Windows reports AltGr as Ctrl+Alt; Ctrl alone composes nothing.
  if ((modifiers & (CTRL | ALT)) !== CTRL && text.toUpperCase() !== ownText.toUpperCase())
    return text.length === 1 ? decodeCharacter(text.charCodeAt(0), 0) : keyEvent(0, 0, text);
  // The base layout only stands in for keys outside ASCII, so that Dvorak's Ctrl+C stays Ctrl+C.
  const key = keyOfCharacter(produced) || keyOfCharacter(code) || keyOfCharacter(base);
  if (produced !== code && key === produced) modifiers = withoutUsedShift(key, modifiers);
  return key || text ? keyEvent(key, modifiers, text) : undefined;
}

/** A mouse report, from its button code and 1-based position. */
export function decodeMouse(
  code: number,
  column: number,
  row: number,
  released: boolean,
): MouseEvent | undefined {
  if (!(code < 128)) return undefined;
  const button = [1, 3, 2, 0][code & 3] ?? 0;
  const wheel =
    code & 64 ? (['wheel-up', 'wheel-down', 'wheel-left', 'wheel-right'] as const)[code & 3] : undefined;
  if (wheel && released) return undefined;
  const motion = button === 0 ? 'move' : 'drag';
  return {
    type: 'mouse',
    action: wheel ?? (code & 32 ? motion : released || button === 0 ? 'up' : 'down'),
    button: wheel ? 0 : button,
    x: Math.max(0, column - 1),
    y: Math.max(0, row - 1),
    shift: (code & 4) !== 0,
    alt: (code & 8) !== 0,
    ctrl: (code & 16) !== 0,
  };
}

/** `CSI parameters final`. Replies to queries, key releases and unknown sequences give nothing. */
export function decodeCsi(
  parameters: string,
  final: string,
  linux: boolean,
): KeyEvent | MouseEvent | undefined {
  if (parameters === '') {
    if (final === 'Z') return keyEvent(keys.KEY_TAB, SHIFT);
    const key = LETTER_KEYS[final.toUpperCase()];
    return key && final <= 'd' ? keyEvent(key, final >= 'a' ? SHIFT : 0) : undefined;
  }
  const mouse = /^<(\d+);(-?\d+);(-?\d+)$/.exec(parameters);
  if (mouse && (final === 'M' || final === 'm')) {
    return decodeMouse(Number(mouse[1]), Number(mouse[2]), Number(mouse[3]), final === 'm');
  }
  if (!/^[\d;:]+$/.test(parameters)) return undefined;
  const [first = [], second = [], third = []] = parameters
    .split(';')
    .map((field) => field.split(':').map(Number));
  const number = first[0] ?? 0;
  const modifiers = (second[0] || 1) - 1;
  if (second[1] === KITTY_RELEASE || modifiers & SUPER_HYPER_META) return undefined;
  if (final === 'u') return decodeKitty(first, modifiers, third);
  if (final === '~' && number === 27) return decodeModifiedKey(third[0] ?? 0, modifiers);
  if (final === 'Z') return keyEvent(keys.KEY_TAB, modifiers | SHIFT);
  const suffix = TILDE_MODIFIERS[final];
  if (suffix !== undefined) {
    const shiftedKey = SHIFTED_FUNCTION_KEYS.indexOf(number);
    if (shiftedKey >= 0) return keyEvent((linux ? keys.KEY_F1 : keys.KEY_F3) + shiftedKey, modifiers | SHIFT);
    const key = TILDE_KEYS[number];
    return key ? keyEvent(key, modifiers | suffix) : undefined;
  }
  // A cursor position report also ends in R. Only what F3 with a modifier or a lock would send is taken for F3.
  const couldBeF3 = modifiers > 0 && (modifiers & ~(SHIFT | ALT | CTRL | CAPS_LOCK | NUM_LOCK)) === 0;
  if (number !== 1 || (final === 'R' && !couldBeF3)) return undefined;
  const key = LETTER_KEYS[final];
  return key ? keyEvent(key, modifiers) : undefined;
}
