/**
 * What a viewer and a desktop say to each other. Beside these messages, each side sends plain data: the viewer
 * what is typed, and the desktop what is to be shown. The browser's page uses this file too.
 */

/**
 * People upgrade while a desktop runs, so raise this with any change to the messages. These must never change,
 * as they are how two versions tell each other apart: the framing, `hello`'s `version`, `bye`, `query` and `status`.
 */
export const PROTOCOL_VERSION = 1;

export const MAX_COLS = 1000;
export const MAX_ROWS = 500;
/** The most that a viewer may send in one message. Longer input is sent in pieces. */
export const MAX_VIEWER_MESSAGE_BYTES = 1 << 20;
export const INPUT_PIECE_BYTES = 1 << 16;
/** A viewer confirms what it has shown whenever it owes this much. */
export const CONFIRM_EVERY_BYTES = 1024;

export interface Size {
  cols: number;
  rows: number;
}

/** A viewer's first message. */
export interface Hello extends Size {
  type: 'hello';
  version: number;
  env: Readonly<Record<string, string | undefined>>;
  /** An app to start, with its arguments, or nothing. */
  words: string[];
  /** Where the relative paths among `words` start. */
  folder: string;
}

export type ViewerMessage =
  | Hello
  | ({ type: 'size' } & Size)
  /** So many more bytes of data have reached the screen. */
  | { type: 'shown'; bytes: number }
  /** The terminal is back from a suspend, and waits for `enter`. */
  | { type: 'resume' }
  /** In place of `hello`: asks for `status`. The connection then stays open until the desktop ends. */
  | { type: 'query' };

/** The last message. `code` is the viewer's exit code, and `text` says why. */
export interface Bye {
  type: 'bye';
  code: number;
  text: string;
}

export interface Status {
  type: 'status';
  pid: number;
  viewers: number;
  /** The titles of the running apps. */
  apps: string[];
}

export type DesktopMessage =
  /** Take the terminal over with these sequences. Data follows. */
  | { type: 'enter'; sequences: string }
  /** Give the terminal back with these sequences; with `suspend`, to the shell's job control. */
  | { type: 'leave'; sequences: string; suspend: boolean }
  /** The sequences with which the viewer gives the terminal back by itself, after a signal or the desktop's crash. */
  | { type: 'modes'; undo: string }
  /** The title of the window in front. */
  | { type: 'title'; text: string }
  | Status
  | Bye;
