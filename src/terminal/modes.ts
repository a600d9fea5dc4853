/** The sequences that take a terminal over, and those that give it back. */
import type { Capabilities } from './capabilities.js';

export interface Modes {
  enter: string;
  leave: string;
}

type Mode = [on: string, off: string];

const privateMode = (number: number): Mode => [`\x1b[?${number}h`, `\x1b[?${number}l`];

const ALTERNATE_SCREEN = privateMode(1049);
const WIPED_SCREEN: Mode = ['', '\x1b[H\x1b[2J'];
/** No wrapping, so that a glyph wider than we think cannot scroll the screen. */
const DRAWING: Mode = ['\x1b[?7l\x1b[?25l', '\x1b[0m\x1b[r\x1b[?7h\x1b[?25h'];
const XTERM_INPUT: Mode[] = [
  privateMode(1000), // clicks
  privateMode(1002), // drags
  ['', '\x1b[?1003l'], // motion, which is turned on only while something needs it
  privateMode(1006), // in SGR form
  privateMode(2004), // bracketed paste
  ['\x1b[>4;2m', '\x1b[>4m'], // xterm's modifyOtherKeys
  ['\x1b[>29u', '\x1b[<u'], // kitty: every key, with its alternates and its text, but no releases
];

export function modesFor({ alternateScreen, xterm }: Capabilities): Modes {
  const modes = [alternateScreen ? ALTERNATE_SCREEN : WIPED_SCREEN, DRAWING, ...(xterm ? XTERM_INPUT : [])];
  return {
    enter: modes.map(([on]) => on).join(''),
    leave: modes.reduceRight((all, [, off]) => all + off, ''),
  };
}
