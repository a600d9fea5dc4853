import type { Environment } from './capabilities.js';
import type { Modes } from './modes.js';

export interface TerminalListener {
  input(text: string): void;
  /** The size changed, or the screen was lost and must be drawn afresh. */
  reset(): void;
  /** It is no longer behind. */
  caughtUp(): void;
}

/** All that wintui needs of a terminal. `Tty` is the real one, `MemoryTerminal` the one for tests. */
export interface Terminal {
  readonly env: Environment;
  readonly cols: number;
  readonly rows: number;
  /** Whether this is the process's own terminal, which its `console` would write over. */
  readonly isProcessTerminal: boolean;
  /** Whether much of what was written has yet to reach the screen, so that a frame would only queue. */
  readonly isBehind: boolean;
  /** Takes the terminal over. From here on it sends `modes.leave` however the process ends or stops. */
  open(modes: Modes, listener: TerminalListener): void;
  /** The bytes may be overwritten as soon as this returns. */
  write(bytes: Uint8Array): void;
  /** Gives the terminal to the shell until that continues the process. */
  suspend(): void;
  close(): void;
}
