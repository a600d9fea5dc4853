/** The bytes that an xterm would send for keys and for the mouse. */
import { ALT, CTRL, LETTER_KEYS, SHIFT, TILDE_KEYS } from './key-sequences.js';
import { keys, type Chord } from './keys.js';

/** What the program on the other side has asked for. */
export interface KeyModes {
  applicationCursor: boolean;
  /** It reads `CSI u`, so keys that old terminals cannot tell apart can be sent. */
  kitty: boolean;
}

const codeOf = <Code extends string | number>(table: Record<Code, number>, key: number): string | undefined =>
  Object.keys(table).find((code) => table[code as Code] === key);

/** Keys outside @ to _ that xterm also turns into a control character. */
// prettier-ignore
const CONTROL_ALIASES: Record<string, string> = {
  2: '\0', 3: '\x1b', 4: '\x1c', 5: '\x1d', 6: '\x1e', 7: '\x1f', 8: '\x7f', '/': '\x1f', '-': '\x1f', '?': '\x7f',
};

function classicBytes({ key, ctrl, shift }: Chord): string {
  const char = String.fromCharCode(key);
  if (key === keys.KEY_BACKSPACE) return ctrl ? '\b' : '\x7f';
  if (ctrl && (key === keys.KEY_SPACE || (key >= keys.KEY_AT && key <= keys.KEY_UNDERSCORE)))
    return String.fromCharCode(key & 0x1f);
  const alias = ctrl ? CONTROL_ALIASES[char] : undefined;
  if (alias) return alias;
  return shift ? char : char.toLowerCase();
}

/** Whether the classic bytes would be read as another key, or only after a wait. */
function isAmbiguous({ key, ctrl, alt, shift }: Chord): boolean {
  const isLetter = key >= keys.KEY_A && key <= keys.KEY_Z;
  if (key === keys.KEY_ESCAPE || (alt && /[[\]_OP]/.test(classicBytes({ key, ctrl, alt, shift }))))
    return true;
  return ctrl
    ? shift || !isLetter || 'IJM'.includes(String.fromCharCode(key))
    : shift && key <= keys.KEY_SPACE;
}

export function keyBytes(chord: Chord, modes: KeyModes): string {
  const { key, ctrl, alt, shift } = chord;
  const modifiers = 1 + (shift ? SHIFT : 0) + (alt ? ALT : 0) + (ctrl ? CTRL : 0);
  const letter = codeOf(LETTER_KEYS, key);
  const number = codeOf(TILDE_KEYS, key);
  if (letter && modifiers > 1) return `\x1b[1;${modifiers}${letter}`;
  if (letter) return (modes.applicationCursor || key >= keys.KEY_F1 ? '\x1bO' : '\x1b[') + letter;
  if (number) return `\x1b[${number}${modifiers > 1 ? `;${modifiers}` : ''}~`;
  if (key === keys.KEY_TAB && shift && !ctrl && !alt) return '\x1b[Z';
  if (modes.kitty && isAmbiguous(chord)) {
    const code = key === keys.KEY_BACKSPACE ? 127 : String.fromCharCode(key).toLowerCase().charCodeAt(0);
    return `\x1b[${code};${modifiers}u`;
  }
  return (alt ? '\x1b' : '') + classicBytes(chord);
}

export interface MouseReport {
  action: 'down' | 'up' | 'drag' | 'move' | 'wheel-up' | 'wheel-down';
  /** 1 left, 2 right, 3 middle. */
  button?: number | undefined;
  x: number;
  y: number;
  ctrl?: boolean | undefined;
  alt?: boolean | undefined;
  shift?: boolean | undefined;
}

/** In SGR form, or for a program that has not asked for that in the old one, which ends at column 95. */
export function mouseBytes({ action, button = 1, x, y, ctrl, alt, shift }: MouseReport, sgr = true): string {
  const pressed = [0, 0, 2, 1][button] ?? 0;
  const base = {
    down: pressed,
    up: sgr ? pressed : 3,
    drag: pressed + 32,
    move: 35,
    'wheel-up': 64,
    'wheel-down': 65,
  }[action];
  const code = base + (shift ? 4 : 0) + (alt ? 8 : 0) + (ctrl ? 16 : 0);
  if (sgr) return `\x1b[<${code};${x + 1};${y + 1}${action === 'up' ? 'm' : 'M'}`;
  return x < 95 && y < 95 ? `\x1b[M${String.fromCharCode(code + 32, x + 33, y + 33)}` : '';
}

/** A paste's line breaks are CR. Nothing in it may end the brackets early. */
export function pasteBytes(text: string, bracketed: boolean): string {
  const body = text.replace(/\r?\n/g, '\r');
  return bracketed ? `\x1b[200~${body.replace(/\x1b(?=\[201~)/g, '')}\x1b[201~` : body;
}
