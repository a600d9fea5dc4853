import type { Terminal } from '../../terminal/terminal.js';
import type { Size } from './messages.js';

/** What a desktop starts on when its viewers are all elsewhere. It gives the first size, and shows nothing. */
export function noTerminal({ cols, rows }: Size): Terminal {
  const nothing = (): void => {};
  return {
    env: process.env,
    cols,
    rows,
    // The process is the desktop's, so errors that belong to no app are too.
    isProcessTerminal: true,
    isBehind: true,
    open: nothing,
    write: nothing,
    suspend: nothing,
    close: nothing,
  };
}
