import type { Environment } from './capabilities.js';
import type { Terminal, TerminalListener } from './terminal.js';

/** A terminal with nothing behind it: its owner types into it, and gets what is written. */
export class MemoryTerminal implements Terminal {
  readonly isProcessTerminal = false;
  hasPrompt = false;
  #isBehind = false;
  #listener: TerminalListener | undefined;

  constructor(
    readonly env: Environment,
    public cols: number,
    public rows: number,
    private readonly output: (bytes: Uint8Array) => void,
  ) {}

  /** Its owner sets this while it cannot take more output. */
  get isBehind(): boolean {
    return this.#isBehind;
  }

  set isBehind(isBehind: boolean) {
    this.#isBehind = isBehind;
    if (!isBehind) this.#listener?.caughtUp();
  }

  open(listener: TerminalListener): void {
    this.#listener = listener;
    this.write(Buffer.from(listener.entering()));
  }

  write(bytes: Uint8Array): void {
    this.output(Uint8Array.from(bytes));
  }

  /** There is no shell to go to, so this comes straight back. */
  suspend(): void {
    this.#listener?.reset();
  }

  close(): void {
    if (this.#listener) this.write(Buffer.from(this.#listener.leaving()));
    this.#listener = undefined;
  }

  type(text: string): void {
    this.#listener?.input(text);
  }

  resize(cols: number, rows: number): void {
    this.cols = cols;
    this.rows = rows;
    this.#listener?.reset();
  }
}
