import type { Environment } from './capabilities.js';

/**
 * Why a terminal is given back: for good, for a while, or because another program has had it behind our
 * back, so that nothing is known of what it shows.
 */
export type Leaving = 'end' | 'pause' | 'lost';

/** A program, and all that it is started with. */
export interface ProgramLaunch {
  file: string;
  args: string[];
  cwd: string;
  env: Record<string, string>;
}

/** What a terminal asks of its viewer, and tells it. */
export interface TerminalListener {
  /** The terminal is being taken over, at the start or after a suspend. Gives the sequences that do it. */
  entering(): string;
  /** The terminal is being given back. Gives the sequences that do it. By default it is for good. */
  leaving(why?: Leaving): string;
  input(text: string): void;
  /** The size changed, or the screen was lost and must be drawn afresh. */
  reset(): void;
  /** The terminal is no longer behind. */
  caughtUp(): void;
  /** The process printed something that would have landed on this terminal. */
  printed(text: string): void;
}

/** A way to a terminal: `Tty` is the process's own, and `MemoryTerminal` the one for tests. */
export interface Terminal {
  /** Lets go of this terminal while the desktop runs on. Only one that is attached from elsewhere has this. */
  readonly detach?: (() => void) | undefined;
  readonly env: Environment;
  readonly cols: number;
  readonly rows: number;
  /** Whether this is the process's own terminal. */
  readonly isProcessTerminal: boolean;
  /** Whether the program was started at a shell's prompt here, so that it can draw below that. */
  readonly hasPrompt?: boolean;
  /** Whether a frame would only queue behind earlier output. Its viewer then writes nothing until `caughtUp`. */
  readonly isBehind: boolean;
  /** Takes the terminal over. From here on it sends `listener.leaving()` however the process ends or stops. */
  open(listener: TerminalListener): void;
  /** Never blocks. The bytes may be overwritten as soon as this returns. */
  write(bytes: Uint8Array): void;
  /** Is told what undoes the modes that are about to be set. For a terminal that may outlive its connection to us. */
  noteModes?(undo: string): void;
  /** Blocks until the terminal has taken what was written. Only for a process that prints faster than it is read. */
  drain?(): void;
  /** Gives the terminal to a program until that ends, and comes to its exit code. Not every terminal can be lent. */
  lend?(launch: ProgramLaunch): Promise<number>;
  /** Gives the terminal to the shell until that continues the process. */
  suspend(): void;
  close(): void;
}
