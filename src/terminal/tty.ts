import type { ReadStream } from 'node:tty';
import { exitProcess, nodeFs } from '../system/builtins.js';
import { errorCode, UsageError } from '../system/errors.js';
import { Link, PROBE } from './link.js';
import type { Modes } from './modes.js';
import type { Terminal, TerminalListener } from './terminal.js';

const WINDOWS = process.platform === 'win32';
const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

/** On leaving, a terminal that has never answered is given this long to. */
const FIRST_ANSWER_MS = 150;

const pause = (): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);

/** The keyboard: standard input, or the controlling terminal when that is a pipe. */
function openKeyboard(): [stream: ReadStream, file: number] {
  const tty = process.getBuiltinModule('node:tty');
  if (tty.isatty(0)) return [process.stdin, 0];
  try {
    const file = nodeFs.openSync(WINDOWS ? '\\\\.\\CONIN$' : '/dev/tty', 'r+');
    return [new tty.ReadStream(file), file];
  } catch {
    throw new UsageError('needs a terminal, and standard input is not one');
  }
}

/** The process's own terminal. Every way out, from a crash to a suspend, goes through `#leave`. */
export class Tty implements Terminal {
  readonly env = process.env;
  readonly isProcessTerminal = true;
  readonly #keyboard: ReadStream;
  readonly #keyboardFile: number;
  readonly #link = new Link();
  #catchUp: NodeJS.Timeout | undefined;
  /** Taken now, because the desktop redirects `process.stdout.write` to the log. */
  readonly #writeStream = process.stdout.write.bind(process.stdout);
  #session: { modes: Modes; listener: TerminalListener } | undefined;
  #entered = false;
  #subscriptions: (() => void)[] = [];

  /** Throws a `UsageError` if the process has no terminal. */
  constructor() {
    if (!process.stdout.isTTY) throw new UsageError('needs a terminal, and standard output is not one');
    if (this.env.TERM === 'dumb')
      throw new UsageError('needs a terminal that can move its cursor, and TERM is "dumb"');
    [this.#keyboard, this.#keyboardFile] = openKeyboard();
  }

  get cols(): number {
    return process.stdout.columns || 80;
  }

  get rows(): number {
    return process.stdout.rows || 24;
  }

  get isBehind(): boolean {
    return this.#link.isBehind;
  }

  open(modes: Modes, listener: TerminalListener): void {
    this.#session = { modes, listener };
    this.#listen();
    this.#enter();
    this.#keyboard.setEncoding('utf8').resume();
  }

  write(bytes: Uint8Array): void {
    if (!this.#entered) return;

    this.#send(bytes);
    if (WINDOWS || !this.#link.sent(bytes.length)) return;
    this.#send(Buffer.from(PROBE));
    this.#watchLink();
  }

  /** An answer may be lost, and the last frame must not be lost with it. */
  #watchLink(): void {
    clearTimeout(this.#catchUp);
    if (!this.isBehind) return;
    this.#catchUp = setTimeout(() => this.#read(''), this.#link.patience + 1).unref();
  }

  #read(input: string): void {
    const text = this.#link.received(input);
    if (text !== '') this.#session?.listener.input(text);
    if (text === input && text !== '') return;
    this.#watchLink();
    if (!this.isBehind) this.#session?.listener.caughtUp();
  }

  /** An answer that came after us would be typed into the shell. */
  #takeAnswers(): void {
    const link = this.#link;
    const deadline = link.hasAnswered ? Infinity : Date.now() + FIRST_ANSWER_MS;
    const byte = Buffer.alloc(1);
    while (link.patience > 0 && Date.now() < deadline) {
      try {
        if (nodeFs.readSync(this.#keyboardFile, byte) === 0) return;
        link.received(byte.toString('latin1'));
      } catch (error) {
        if (errorCode(error) !== 'EAGAIN') return;
        pause();
      }
    }
  }

  #send(bytes: Uint8Array): void {
    // A Windows console needs libuv's translation. Elsewhere the stream only adds time.
    if (WINDOWS) return void this.#writeStream(Buffer.from(bytes));
    for (let sent = 0; sent < bytes.length;) {
      try {
        sent += nodeFs.writeSync(1, bytes, sent);
      } catch (error) {
        // Any other failure means that the terminal is gone, and the hang-up is on its way.
        if (errorCode(error) !== 'EAGAIN') return;
        pause();
      }
    }
  }

  /** Stops the whole process group, as the terminal's own Ctrl+Z would. Without job control it returns at once. */
  suspend(): void {
    if (!WINDOWS) this.#stop(0, 'SIGTSTP');
  }

  close(): void {
    this.#leave();
    this.#unlisten();
    this.#keyboard.pause();
    if (this.#keyboard !== process.stdin) this.#keyboard.destroy();
    this.#session = undefined;
  }

  #listen(): void {
    const on = (source: NodeJS.EventEmitter, event: string, handler: (text: string) => void): void => {
      source.on(event, handler);
      this.#subscriptions.push(() => source.off(event, handler));
    };
    const hangUp = (): void => exitProcess(128 + FATAL_SIGNALS.SIGHUP);
    on(this.#keyboard, 'data', (text) => this.#read(text));
    on(this.#keyboard, 'end', hangUp);
    on(this.#keyboard, 'error', () => this.#entered && hangUp());
    on(process.stdout, 'resize', () => this.#session?.listener.reset());
    on(process, 'exit', () => this.#leave());
    for (const [signal, number] of Object.entries(FATAL_SIGNALS))
      on(process, signal, () => exitProcess(128 + number));
    if (WINDOWS) return;
    on(process, 'SIGTSTP', () => this.#stop(process.pid, 'SIGSTOP'));
    // After a SIGSTOP, which cannot be caught, the shell has had the terminal behind our back.
    on(process, 'SIGCONT', () => {
      this.#leave();
      this.#resume();
    });
  }

  #unlisten(): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
  }

  #stop(pid: number, signal: NodeJS.Signals): void {
    this.#leave();
    this.#unlisten();
    process.kill(pid, signal); // Returns when the process is continued.
    this.#listen();
    this.#resume();
  }

  #resume(): void {
    this.#enter();
    this.#session?.listener.reset();
    process.kill(process.pid, 'SIGWINCH'); // Makes Node read the size, which may have changed.
  }

  #enter(): void {
    // Raw mode first: in the background this stops us, before anything is written over the shell.
    this.#keyboard.setRawMode(true);
    this.#entered = true;
    this.write(Buffer.from(this.#session?.modes.enter ?? ''));
  }

  #leave(): void {
    if (!this.#entered) return;
    this.#send(Buffer.from(this.#session?.modes.leave ?? ''));
    this.#entered = false;
    this.#takeAnswers();
    this.#keyboard.setRawMode(false);
  }
}
