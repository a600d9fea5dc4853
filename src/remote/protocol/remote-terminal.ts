import type { Environment } from '../../terminal/capabilities.js';
import type { Terminal, TerminalListener } from '../../terminal/terminal.js';
import type { Connection } from './connection.js';
import { CONFIRM_EVERY_BYTES, type DesktopMessage, type Size, type ViewerMessage } from './messages.js';

/** With more than this unconfirmed, the viewer is sent no frame. So a stalled one costs this and one frame. */
const MAX_UNCONFIRMED_BYTES = 2 * CONFIRM_EVERY_BYTES;
/** A faulty viewer may confirm bytes that it has not read. It still counts as behind when this much waits for it. */
const MAX_BACKLOG_BYTES = 1 << 22;

/** The desktop's end of a viewer's connection, as a terminal. It can be opened again after `close`. */
export class RemoteTerminal implements Terminal {
  readonly isProcessTerminal = false;
  cols: number;
  rows: number;
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  #listener: TerminalListener | undefined;
  #unconfirmed = 0;
  #isEntered = false;

  constructor(
    private readonly connection: Pick<Connection<unknown, DesktopMessage>, 'send' | 'sendData' | 'backlog'>,
    readonly env: Environment,
    size: Size,
    readonly detach?: () => void,
  ) {
    this.cols = size.cols;
    this.rows = size.rows;
  }

  get isBehind(): boolean {
    return this.#unconfirmed > MAX_UNCONFIRMED_BYTES || this.connection.backlog > MAX_BACKLOG_BYTES;
  }

  open(listener: TerminalListener): void {
    this.#listener = listener;
    this.#enter(listener);
  }

  #enter(listener: TerminalListener): void {
    this.#isEntered = true;
    this.connection.send({ type: 'enter', sequences: listener.entering() });
  }

  #leave(suspend: boolean): void {
    if (!this.#isEntered || !this.#listener) return;
    this.#isEntered = false;
    this.connection.send({
      type: 'leave',
      sequences: this.#listener.leaving(suspend ? 'pause' : 'end'),
      suspend,
    });
  }

  write(bytes: Uint8Array): void {
    this.#unconfirmed += bytes.length;
    this.connection.sendData(bytes);
  }

  noteModes(undo: string): void {
    this.connection.send({ type: 'modes', undo });
  }

  suspend(): void {
    this.#leave(true);
  }

  close(): void {
    this.#leave(false);
    this.#listener = undefined;
  }

  /** Takes what was typed at the viewer. */
  takeData(bytes: Uint8Array): void {
    const text = this.#decoder.decode(bytes, { stream: true });
    if (text !== '') this.#listener?.input(text);
  }

  /** Takes one of the viewer's messages after its hello. */
  takeMessage(message: ViewerMessage): void {
    const listener = this.#listener;
    if (message.type === 'size') {
      this.cols = message.cols;
      this.rows = message.rows;
      listener?.reset();
    } else if (message.type === 'shown') {
      this.#unconfirmed = Math.max(0, this.#unconfirmed - message.bytes);
      if (!this.isBehind) listener?.caughtUp();
    } else if (message.type === 'resume' && listener && this.connection.backlog <= MAX_BACKLOG_BYTES) {
      // A viewer that was stopped by a signal has left its terminal without telling us.
      if (this.#isEntered) listener.leaving('lost');
      this.#enter(listener);
      listener.reset();
    }
  }
}
