/** The sequences that take a terminal over, and those that give it back. */
import type { Capabilities } from './capabilities.js';

export interface Modes {
  enter: string;
  leave: string;
}

type Mode = [on: string, off: string];

const privateMode = (number: number): Mode => [`\x1b[?${number}h`, `\x1b[?${number}l`];

const ALTERNATE_SCREEN = privateMode(1049);
/**
 * The picture is erased on leaving, even from the alternate screen: mosh and GNU screen ignore the request
 * for one, and nothing tells us so. Erasing from the top down adds nothing to the scrollback, as `CSI 2J` may.
 */
const WHOLE_SCREEN: Mode = ['', '\x1b[r\x1b[H\x1b[J'];
/** No wrapping, so that a glyph wider than we think cannot scroll the screen. */
const DRAWING: Mode = ['\x1b[?7l\x1b[?25l', '\x1b[0m\x1b[?7h\x1b[?25h'];
const MOUSE: Mode[] = [
  privateMode(1000), // clicks
  privateMode(1002), // drags
  ['', '\x1b[?1003l'], // motion, which is turned on only while something needs it
  privateMode(1006), // in SGR form
];

/**
 * Flags 1 and 4 of kitty's protocol: a chord comes as `CSI u`, with its shifted and base keys, and text stays text.
 * Flag 8, which reports every key, would lose what dead keys compose in kitty 0.26 and in older Ghostty.
 */
const KITTY_KEYS: Mode = ['\x1b[>5u', '\x1b[<u'];
const MODIFY_OTHER_KEYS: Mode = ['\x1b[>4;2m', '\x1b[>4m'];
const BRACKETED_PASTE = privateMode(2004);
/** Without this, st sends Delete as F1, and Insert and Shift+End as sequences of its own. */
const APPLICATION_KEYPAD: Mode = ['\x1b=', '\x1b>'];

function keyboardModes({ xterm, dialect }: Capabilities): Mode[] {
  if (!xterm) return [];
  return [BRACKETED_PASTE, MODIFY_OTHER_KEYS, KITTY_KEYS, ...(dialect === 'st' ? [APPLICATION_KEYPAD] : [])];
}

function combine(modes: Mode[]): Modes {
  return {
    enter: modes.map(([on]) => on).join(''),
    leave: modes.reduceRight((all, [, off]) => all + off, ''),
  };
}

/** For a program that takes the whole screen. */
export function modesFor(can: Capabilities): Modes {
  return combine([
    ...(can.alternateScreen ? [ALTERNATE_SCREEN] : []),
    WHOLE_SCREEN,
    DRAWING,
    ...(can.mouse ? MOUSE : []),
    ...keyboardModes(can),
  ]);
}

/**
 * For a program that only writes lines, for a screen reader. Keys stay in their classic form: a reader that sits
 * between us and the terminal has keys of its own to recognise, and yasr would speak the requests for other forms.
 */
export function linearModesFor(can: Capabilities): Modes {
  return combine(keyboardModes(can).filter((mode) => mode !== MODIFY_OTHER_KEYS && mode !== KITTY_KEYS));
}

/** For a program that draws below the prompt. The cursor stays where it is, and the mouse stays the terminal's. */
export function inlineModesFor(can: Capabilities): Modes {
  return combine([DRAWING, ...keyboardModes(can)]);
}
