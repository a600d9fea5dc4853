/** Selecting without a mouse: the keys move a cursor over the screen and the scrollback. */
import { clamp } from '../../render/rect.js';
import { keys, type Chord } from '../../terminal/keys.js';
import type { Host } from '../../window/host.js';
import { rowAfterKey } from '../row-keys.js';
import type { TerminalScreen } from './screen.js';
import type { Place } from './selection.js';

export function startSelecting(screen: TerminalScreen): void {
  const { cursorX, cursorY } = screen.xterm.buffer.active;
  screen.selection.begin(screen.placeAt(cursorX, cursorY), 'cell');
  screen.selectingByKeys = true;
  screen.show();
}

function placeAfter({ key, ctrl }: Chord, { x, y }: Place, { xterm }: TerminalScreen): Place | undefined {
  const buffer = xterm.buffer.active;
  const step = key === keys.KEY_LEFT ? -1 : key === keys.KEY_RIGHT ? 1 : 0;
  if (step !== 0) return { x: clamp(x + step, 0, xterm.cols - 1), y };
  const row = rowAfterKey(key, y, buffer.length, xterm.rows);
  if (row === undefined) return undefined;
  if (key !== keys.KEY_HOME && key !== keys.KEY_END) return { x, y: row };
  return { x: key === keys.KEY_HOME ? 0 : xterm.cols - 1, y: ctrl ? row : y };
}

/** A movement key moves the cursor, and with Shift selects on the way. */
export function moveSelection(host: Host, screen: TerminalScreen, chord: Chord): void {
  const { selection } = screen;
  const place = placeAfter(chord, selection.head ?? screen.placeAt(0, 0), screen);
  if (!place) return;
  if (chord.shift && selection.head) selection.extend(place);
  else selection.begin(place, 'cell');
  host.reveal(0, place.y);
  screen.show();
}
