import type { Environment } from './capabilities.js';

/** What a terminal asks of its viewer, and tells it. */
export interface TerminalListener {
  /** The terminal is being taken over, at the start or after a suspend. Gives the sequences that do it. */
  entering(): string;
  /** The terminal is being given back. Gives the sequences that do it. */
  leaving(): string;
  input(text: string): void;
  /** The size changed, or the screen was lost and must be drawn afresh. */
  reset(): void;
  /** The terminal is no longer behind. */
  caughtUp(): void;
  /** The process printed something that would have landed on this terminal. */
  printed(text: string): void;
}

/** A way to a terminal: `Tty` is the process's own, and `MemoryTerminal` the one for tests. No call may block. */
export interface Terminal {
  readonly env: Environment;
  readonly cols: number;
  readonly rows: number;
  /** Whether this is the process's own terminal. */
  readonly isProcessTerminal: boolean;
  /** Whether a frame would only queue behind earlier output. Its viewer then writes nothing until `caughtUp`. */
  readonly isBehind: boolean;
  /** Takes the terminal over. From here on it sends `listener.leaving()` however the process ends or stops. */
  open(listener: TerminalListener): void;
  /** The bytes may be overwritten as soon as this returns. */
  write(bytes: Uint8Array): void;
  /** Gives the terminal to the shell until that continues the process. */
  suspend(): void;
  close(): void;
}
