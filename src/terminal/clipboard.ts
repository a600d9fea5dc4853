/** Setting the system's clipboard through the terminal (OSC 52). */
import type { Capabilities } from './capabilities.js';

/** Terminals drop, or choke on, much longer strings. */
const MAX_BYTES = 750_000;
/** urxvt prints what follows the first 32 KB of a string, and base64 makes a text a third longer. */
const MAX_BYTES_IN_RXVT = 24_000;
/** GNU screen prints what follows the first 768 bytes of a string, and older versions the first 256. */
const SCREEN_STRING_BYTES = 250;

/** The most bytes of UTF-8 that can be copied to the system's clipboard; 0 if the terminal has no way. */
export function clipboardLimit({ xterm, dialect }: Capabilities): number {
  if (!xterm) return 0;
  // The terminal outside GNU screen gets the sequence as it is, and may be urxvt.
  return ['rxvt', 'screen', 'screen-or-tmux'].includes(dialect) ? MAX_BYTES_IN_RXVT : MAX_BYTES;
}

/** GNU screen does not know OSC 52, but hands the content of each DCS string to the terminal outside. */
function throughScreen(sequence: string): string {
  let strings = '';
  for (let start = 0; start < sequence.length; start += SCREEN_STRING_BYTES)
    strings += `\x1bP${sequence.slice(start, start + SCREEN_STRING_BYTES)}\x1b\\`;
  return strings;
}

/** What to send to put `text` on the system's clipboard. It is empty if the terminal cannot take that much. */
export function copySequence(can: Capabilities, text: string): string {
  // The length is looked at first, since counting the bytes of a huge text takes long.
  const limit = clipboardLimit(can);
  if (!can.xterm || text.length > limit || Buffer.byteLength(text) > limit) return '';
  const sequence = `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`;
  if (can.dialect === 'screen') return throughScreen(sequence);
  // Each of the two ignores the other's form, as long as tmux's is too short for screen to print.
  if (can.dialect === 'screen-or-tmux')
    return throughScreen(sequence) + (sequence.length < 768 ? sequence : '');
  return sequence;
}
