import type { Cells } from '../render/cells.js';
import type { Capabilities } from './capabilities.js';
import type { Cursor, TerminalSize } from './encoder.js';
import type { Modes } from './modes.js';
import type { Leaving } from './terminal.js';

/** The screen at one moment. Every viewer is given the same frame. */
export interface Frame {
  /** Their marks of what was written cover the time since the frame before. */
  readonly cells: Cells;
  readonly cursor: Cursor;
  /** Whether something on the screen wants to know when the pointer moves. */
  readonly tracksMotion: boolean;
}

/** A way to show the screen on a terminal, such as over all of it. It remembers what it has sent. */
export interface Encoding {
  /** The modes that `enter` sets, if it sets any. */
  readonly modes?: Modes;
  /** The sequences that take the terminal over. */
  enter(): string;
  /** The sequences that give the terminal back. */
  leave(why: Leaving): string;
  /** The terminal was resized, or may show anything. The next frame must be sent whole. */
  forget(): void;
  /** Takes note of a frame that will not be sent, because the terminal is behind. */
  skip(frame: Frame): void;
  /** The bytes that bring the terminal up to date. They are valid until the next call. */
  encode(frame: Frame): Uint8Array;
  /** Shows what the process has printed. Without this method, that text goes to the log. */
  print?(text: string): void;
  /** Takes text for the clipboard. Without this method, the terminal is sent it. */
  copy?(text: string): void;
}

/** What an encoding knows of its viewer. */
export interface EncodingHost {
  readonly can: Capabilities;
  readonly terminal: TerminalSize;
  /** Has `encode` called now, or once the terminal has caught up. For output that no frame has caused. */
  flush(): void;
  /** Writes what `encode` gives even if the terminal is behind, and waits for it. Does nothing while it is lent. */
  sendNow(encode: () => Uint8Array): void;
  /** Adds printed text to the log. */
  log(text: string): void;
}

/** How a viewer serves a screen reader or a braille display. docs/accessibility.md describes the modes. */
export const ACCESSIBILITY_MODES = ['off', 'cursor', 'linear'] as const;
export type AccessibilityMode = (typeof ACCESSIBILITY_MODES)[number];

export type EncodingFactory = (host: EncodingHost) => Encoding;
