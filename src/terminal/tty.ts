import type { WriteStream } from 'node:tty';
import { exitProcess, nodeFs } from '../system/builtins.js';
import { errorCode, UsageError } from '../system/errors.js';
import { detectCapabilities } from './capabilities.js';
import { Link, PROBE } from './link.js';
import { modesFor } from './modes.js';
import type { Leaving, ProgramLaunch, Terminal, TerminalListener } from './terminal.js';
import { clearTimeout, setTimeout } from './timers.js';
import {
  checkKeyboard,
  closeKeyboard,
  findScreen,
  openKeyboard,
  pause,
  readKeyboard,
  refreshSize,
  reopen,
  WINDOWS,
  type Device,
  type Keyboard,
} from './tty-device.js';
import { captureOutput } from './tty-output.js';
import { FATAL_SIGNALS } from './tty-absent.js';
import { TtyWriter } from './tty-writer.js';

/** On leaving, a terminal that has never answered is given this long to. */
const FIRST_ANSWER_MS = 150;
/** On leaving, a terminal that takes no output is given this long; less if a signal is ending the process. */
const STALL_MS = 10_000;
const STALL_AFTER_SIGNAL_MS = 500;
/** The mouse counts as in use if it reported this shortly before the latest input. */
const MOUSE_IN_USE_MS = 500;
const MOUSE_REPORT = /\x1b\[[<M]/;

/** Settles when the last of the programs that were lent the terminal has ended. Undefined while there is none. */
let loan: Promise<void> | undefined;

/** Lets one program after the other have the terminal. */
function queueLoan(run: () => Promise<number>): Promise<number> {
  const result = loan ? loan.then(run) : run();
  const finish = (): void => {
    if (loan === mine) loan = undefined;
  };
  const mine = result.then(finish, finish);
  loan = mine;
  return result;
}

/** Runs a program for a process that has no terminal, on that process's standard streams. */
export async function runWithoutTerminal(launch: ProgramLaunch): Promise<number> {
  const { runOnTty } = await import('./tty-loan.js');
  return (await runOnTty(undefined, launch)).code;
}

/** Listens to an event until the result is called. */
function subscribe(source: NodeJS.EventEmitter, event: string, handler: (text: string) => void): () => void {
  source.on(event, handler);
  return () => source.off(event, handler);
}

/** The process's own terminal. Every way out, from a crash to a suspend, goes through `#leave`. */
export class Tty implements Terminal {
  readonly env = process.env;
  readonly isProcessTerminal = true;
  readonly hasPrompt = true;
  readonly #screen: Device<WriteStream>;
  readonly #link = new Link();
  #catchUp: NodeJS.Timeout | undefined;
  /** From `open` to `close`. */
  #user: { listener: TerminalListener; writer: TtyWriter; undo: (() => void)[] } | undefined;
  /** From `#enter` to `#leave`. */
  #keyboard: (Keyboard & { undo: (() => void)[] }) | undefined;
  #signalHandlers: (() => void)[] = [];
  #mouseReportedAt = -Infinity;
  #inputAt = 0;

  /** Throws a `UsageError` if the process has no terminal. `openKeys` is called each time that it is taken over. */
  constructor(private readonly openKeys = openKeyboard) {
    this.#screen = findScreen();
    if (this.env.TERM === 'dumb')
      throw new UsageError('needs a terminal that can move its cursor, and TERM is "dumb"');
    checkKeyboard();
    // Nothing has watched the size since the last screen closed.
    refreshSize(this.#screen);
  }

  get cols(): number {
    return this.#screen.stream.columns || 80;
  }

  get rows(): number {
    return this.#screen.stream.rows || 24;
  }

  get isBehind(): boolean {
    return this.#link.isBehind || this.#user?.writer.hasQueue === true;
  }

  open(listener: TerminalListener): void {
    const writer = new TtyWriter(this.#screen, () => {
      this.#link.progressed();
      this.#checkLink();
    });
    const undo = [
      captureOutput((text) => listener.printed(text)),
      subscribe(this.#screen.stream, 'resize', () => listener.reset()),
      subscribe(process, 'SIGWINCH', () => refreshSize(this.#screen)),
      subscribe(process, 'exit', () => this.close()),
    ];
    this.#user = { listener, writer, undo };
    if (loan) return this.#resumeAfterLoan();
    this.#handleSignals();
    this.#enter();
  }

  close(): void {
    this.#leave('end');
    this.#releaseSignals();
    for (const undo of this.#user?.undo ?? []) undo();
    this.#user?.writer.close();
    this.#user = undefined;
  }

  #die(signal: number): never {
    this.#leave('end', STALL_AFTER_SIGNAL_MS);
    return exitProcess(128 + signal);
  }

  write(bytes: Uint8Array): void {
    if (!this.#keyboard || !this.#user) return;
    this.#user.writer.write(bytes);
    if (WINDOWS || !this.#link.sent(bytes.length)) return;
    this.#user.writer.write(Buffer.from(PROBE));
    this.#watchLink();
  }

  drain(): void {
    this.#user?.writer.drain(Infinity);
    this.#link.progressed();
  }

  /** Checks again when the wait for an answer runs out. If that answer was lost, the frame that was held back is sent then. */
  #watchLink(): void {
    clearTimeout(this.#catchUp);
    if (this.#link.isBehind)
      this.#catchUp = setTimeout(() => this.#checkLink(), this.#link.patience + 1).unref();
  }

  #checkLink(): void {
    this.#watchLink();
    if (!this.isBehind) this.#user?.listener.caughtUp();
  }

  #read(input: string): void {
    const { expectsAnswer } = this.#link;
    const wasBehind = expectsAnswer && this.#link.isBehind;
    const text = expectsAnswer ? this.#link.received(input) : input;
    this.#inputAt = Date.now();
    if (text.length > 1 && MOUSE_REPORT.test(text)) this.#mouseReportedAt = this.#inputAt;
    if (text !== '') this.#user?.listener.input(text);
    // An answer that came in pieces is not taken out of the text.
    if (text !== input || (wasBehind && !this.#link.isBehind)) this.#checkLink();
  }

  /** Stops the whole process group, as the terminal's own Ctrl+Z would. Without job control it returns at once. */
  suspend(): void {
    if (!WINDOWS && this.#keyboard) this.#stop(0, 'SIGTSTP');
  }

  lend(launch: ProgramLaunch): Promise<number> {
    const result = queueLoan(async () => {
      this.#leave('pause');
      // The keys' signals are the program's. Ctrl+Z stops it and us together, which gives the shell its prompt.
      this.#dieOn(['SIGHUP', 'SIGTERM']);
      try {
        const { runOnTty } = await import('./tty-loan.js');
        const { code, wasKilled } = await runOnTty(this.#screen.file, launch);
        if (wasKilled) this.#undoOthersModes();
        return code;
      } finally {
        this.#releaseSignals();
      }
    });
    this.#resumeAfterLoan();
    return result;
  }

  /**
   * Undoes the modes that a killed program may have left on. They are all set first, because undoing one that
   * is not set can do harm: leaving the full screen would erase the shell's.
   */
  #undoOthersModes(): void {
    const can = detectCapabilities(this.env);
    if (!can.xterm) return;
    const { enter, leave } = modesFor(can);
    const writer = new TtyWriter(this.#screen, () => {});
    writer.write(Buffer.from(enter + leave));
    writer.drain(STALL_MS);
    writer.close();
  }

  #resumeAfterLoan(): void {
    if (loan) return void loan.then(() => this.#resumeAfterLoan());
    if (!this.#user || this.#keyboard) return;
    this.#handleSignals();
    this.#resume();
  }

  #dieOn(signals: readonly string[]): void {
    this.#releaseSignals();
    this.#signalHandlers = Object.entries(FATAL_SIGNALS)
      .filter(([signal]) => signals.includes(signal))
      .map(([signal, number]) => subscribe(process, signal, () => this.#die(number)));
  }

  #handleSignals(): void {
    this.#dieOn(Object.keys(FATAL_SIGNALS));
    if (WINDOWS) return;
    this.#signalHandlers.push(
      subscribe(process, 'SIGTSTP', () => this.#stop(process.pid, 'SIGSTOP')),
      // After a SIGSTOP, which cannot be caught, the shell has had the terminal behind our back.
      subscribe(process, 'SIGCONT', () => {
        this.#leave('lost');
        this.#resume();
      }),
    );
  }

  #releaseSignals(): void {
    for (const undo of this.#signalHandlers.splice(0)) undo();
  }

  #stop(pid: number, signal: NodeJS.Signals): void {
    this.#leave('pause');
    this.#releaseSignals();
    process.kill(pid, signal); // Returns when the process is continued.
    this.#handleSignals();
    this.#resume();
  }

  #resume(): void {
    refreshSize(this.#screen);
    this.#enter();
    this.#user?.listener.reset();
  }

  #enter(): void {
    if (!this.#user) return;
    const keyboard = this.openKeys();
    const hangUp = (): void => this.#die(FATAL_SIGNALS.SIGHUP);
    const undo = [
      readKeyboard(keyboard, this.#read.bind(this)),
      subscribe(keyboard.stream, 'end', hangUp),
      subscribe(keyboard.stream, 'error', () => this.#keyboard && hangUp()),
    ];
    // Raw mode first: in the background this stops us, before anything is written over the shell.
    keyboard.stream.setRawMode(true);
    this.#keyboard = { ...keyboard, undo };
    this.write(Buffer.from(this.#user.listener.entering()));
    keyboard.stream.setEncoding('utf8').resume();
  }

  #leave(why: Leaving, patience = STALL_MS): void {
    const keyboard = this.#keyboard;
    if (!keyboard || !this.#user) return;
    const { listener, writer } = this.#user;
    this.#keyboard = undefined;
    clearTimeout(this.#catchUp);
    writer.write(Buffer.from(listener.leaving(why)));
    // Reports that the mouse made before the terminal read this far all come before the answer to a probe.
    if (!WINDOWS && this.#inputAt - this.#mouseReportedAt < MOUSE_IN_USE_MS) {
      writer.write(Buffer.from(PROBE));
      this.#link.probed();
    }
    if (writer.drain(patience)) this.#takeAnswers(keyboard.file, patience);
    keyboard.stream.setRawMode(false);
    for (const undo of keyboard.undo) undo();
    closeKeyboard(keyboard);
  }

  /**
   * Reads up to the last answer that is due, which would else be typed into the shell. What is read cannot be
   * put back, so this reads a byte at a time, and nothing at all when no answer is due.
   */
  #takeAnswers(keyboardFile: number, patience: number): void {
    const link = this.#link;
    const file = link.patience > 0 ? reopen(keyboardFile, { waits: false }) : undefined;
    if (file === undefined) return;
    const deadline = Date.now() + (link.hasAnswered ? patience : FIRST_ANSWER_MS);
    const byte = Buffer.alloc(1);
    while (link.patience > 0 && Date.now() < deadline) {
      try {
        if (nodeFs.readSync(file, byte) === 0) break;
        link.received(byte.toString('latin1'));
      } catch (error) {
        if (errorCode(error) !== 'EAGAIN') break;
        pause();
      }
    }
    nodeFs.closeSync(file);
  }
}
