/** `win --attach`: this process only carries bytes between its terminal and a background desktop. */
import type { ConfigOptions } from '../../desktop/config/config.js';
import { UsageError } from '../../system/errors.js';
import { stateFolder } from '../../system/folders.js';
import { logPath } from '../../system/log.js';
import { detectCapabilities } from '../../terminal/capabilities.js';
import type { TerminalListener } from '../../terminal/terminal.js';
import { Tty } from '../../terminal/tty.js';
import { openPrivateKeyboard } from '../../terminal/tty-device.js';
import { printReason } from '../../terminal/failure.js';
import {
  SocketConnection,
  trusting,
  type Connection,
  type ConnectionListener,
} from '../protocol/connection.js';
import {
  CONFIRM_EVERY_BYTES,
  INPUT_PIECE_BYTES,
  PROTOCOL_VERSION,
  type Bye,
  type DesktopMessage,
  type ViewerMessage,
} from '../protocol/messages.js';
import { reachDesktop } from './reach.js';
import { INSIDE_VARIABLE, socketPath } from './sockets.js';

const ANSWER_WITHIN_MS = 10_000;
/** Ends whatever a frame that was cut off may have left on: a held screen, and the cursor's shape. */
const AFTER_CUT_FRAME = '\x1b[?2026l\x1b[0 q';

/** Joins the process's terminal to a connection. */
class AttachedTerminal implements TerminalListener, ConnectionListener<DesktopMessage> {
  /** `away` until the desktop takes the terminal, and `waiting` from the end of a suspend until it does so again. */
  #state: 'away' | 'waiting' | 'shown' = 'away';
  #isOpen = false;
  #enterWith: string | undefined;
  #leaveWith: string | undefined;
  #undoModes = '';
  #unconfirmed = 0;
  readonly #silence: NodeJS.Timeout;

  constructor(
    private readonly name: string,
    private readonly tty: Tty,
    private readonly connection: Connection<DesktopMessage, ViewerMessage>,
    private readonly end: (bye: Omit<Bye, 'type'>) => void,
  ) {
    const text = `win: the desktop "${name}" does not answer. An app in it may be in an endless loop`;
    this.#silence = setTimeout(() => end({ code: 1, text }), ANSWER_WITHIN_MS);
  }

  message(message: DesktopMessage): void {
    clearTimeout(this.#silence);
    if (message.type === 'bye') this.end(message);
    else if (message.type === 'enter') this.#enter(message.sequences);
    else if (message.type === 'modes') this.#undoModes = message.undo;
    else if (message.type === 'leave') {
      this.#leaveWith = message.sequences;
      this.#isOpen = message.suspend;
      if (message.suspend) this.tty.suspend();
      else this.tty.close();
    }
  }

  #enter(sequences: string): void {
    if (this.#isOpen) {
      // A desktop that restarts during a suspend sends `enter`, and then sends another to answer `resume`.
      if (this.#state === 'away') return;
      const undo = this.#state === 'shown' ? this.#undoModes : '';
      this.#state = 'shown';
      return this.tty.write(Buffer.from(undo + sequences));
    }
    this.#isOpen = true;
    this.#enterWith = sequences;
    this.tty.open(this);
  }

  data(bytes: Uint8Array): void {
    if (this.#state === 'shown') this.tty.write(bytes);
    this.#unconfirmed += bytes.length;
    if (!this.tty.isBehind) this.caughtUp();
  }

  closed(): void {
    const log = logPath(stateFolder(this.tty.env));
    this.end({ code: 1, text: `win: the desktop "${this.name}" has crashed, or was killed. See ${log}` });
  }

  entering(): string {
    const sequences = this.#enterWith;
    this.#enterWith = undefined;
    this.#state = sequences === undefined ? 'waiting' : 'shown';
    if (sequences === undefined) this.connection.send({ type: 'resume' });
    return sequences ?? '';
  }

  /** After a signal or the desktop's crash there has been no `leave`, so the modes that were last set are undone. */
  leaving(): string {
    const wasShown = this.#state === 'shown';
    const given = this.#leaveWith;
    this.#state = 'away';
    this.#leaveWith = undefined;
    if (!wasShown) return '';
    return given ?? (detectCapabilities(this.tty.env).xterm ? AFTER_CUT_FRAME : '') + this.#undoModes;
  }

  input(text: string): void {
    const bytes = Buffer.from(text);
    for (let start = 0; start < bytes.length; start += INPUT_PIECE_BYTES)
      this.connection.sendData(bytes.subarray(start, start + INPUT_PIECE_BYTES));
  }

  reset(): void {
    this.connection.send({ type: 'size', cols: this.tty.cols, rows: this.tty.rows });
  }

  caughtUp(): void {
    if (this.#unconfirmed < CONFIRM_EVERY_BYTES) return;
    this.connection.send({ type: 'shown', bytes: this.#unconfirmed });
    this.#unconfirmed = 0;
  }

  printed(): void {}
}

/** Shows the desktop of that name until it ends or detaches, and starts the app of `words` in it. Comes to the exit code. */
export async function attach(name: string, words: string[], options: ConfigOptions): Promise<number> {
  if (process.env[INSIDE_VARIABLE] === socketPath(name))
    throw new UsageError(`this shell is inside the desktop "${name}", which cannot show itself`);
  const tty = new Tty(openPrivateKeyboard);
  const socket = await reachDesktop({ name, options, words, size: { cols: tty.cols, rows: tty.rows } });
  const connection = new SocketConnection<DesktopMessage, ViewerMessage>(socket, trusting());
  const { env, cols, rows } = tty;
  connection.send({
    type: 'hello',
    version: PROTOCOL_VERSION,
    env,
    cols,
    rows,
    words,
    folder: process.cwd(),
  });
  const { code, text } = await new Promise<Omit<Bye, 'type'>>((end) =>
    connection.listen(new AttachedTerminal(name, tty, connection, end)),
  );
  tty.close();
  printReason(text);
  return code;
}
