import type { Environment } from './capabilities.js';
import type { Modes } from './modes.js';
import type { Terminal, TerminalListener } from './terminal.js';

/** A terminal with nothing behind it: its owner types into it, and gets what is written. */
export class MemoryTerminal implements Terminal {
  readonly isProcessTerminal = false;
  readonly isBehind = false;
  #session: { modes: Modes; listener: TerminalListener } | undefined;

  constructor(
    readonly env: Environment,
    public cols: number,
    public rows: number,
    private readonly output: (bytes: Uint8Array) => void,
  ) {}

  open(modes: Modes, listener: TerminalListener): void {
    this.#session = { modes, listener };
    this.write(Buffer.from(modes.enter));
  }

  write(bytes: Uint8Array): void {
    this.output(Uint8Array.from(bytes));
  }

  /** There is no shell to go to, so this comes straight back. */
  suspend(): void {
    this.#session?.listener.reset();
  }

  close(): void {
    if (this.#session) this.write(Buffer.from(this.#session.modes.leave));
    this.#session = undefined;
  }

  type(text: string): void {
    this.#session?.listener.input(text);
  }

  resize(cols: number, rows: number): void {
    this.cols = cols;
    this.rows = rows;
    this.#session?.listener.reset();
  }
}
