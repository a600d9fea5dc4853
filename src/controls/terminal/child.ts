import { nodeFs, nodePath } from '../../system/builtins.js';
import { spawnPty, type PtyProcess } from '../../terminal/pty.js';
import { run_outside_app } from '../../window/outside-app.js';
import { InputPipe } from './input-pipe.js';
import type { Launch } from './launch.js';

/** With more output than this unread, the program has to wait. So little is left to show after a Ctrl+C. */
const MAX_UNREAD_BYTES = 16_384;
/** How long a program gets after a hang-up before it is killed, and how long when this process is exiting. */
const GRACE_MS = 2000;
const EXIT_GRACE_MS = 500;

export interface ChildListener {
  /** Call `done` when the bytes have been read. */
  output(bytes: Uint8Array, done: () => void): void;
  /** Follows all output. A signal counts as 128 + its number. */
  exit(code: number): void;
}

const living = new Set<Child>();

/** Gives whether there was a process to take it. A negative id is a process group. */
function signal(id: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(id, name);
  } catch {
    return false;
  }
}

/** The process group in the foreground of a process's terminal; 0 if that cannot be told. */
function foregroundGroup(pid: number): number {
  try {
    if (process.platform !== 'linux') {
      const { execFileSync } = process.getBuiltinModule('node:child_process');
      return Number(execFileSync('ps', ['-o', 'tpgid=', '-p', String(pid)], { encoding: 'utf8' }));
    }
    const stat = nodeFs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    return Number(stat.slice(stat.lastIndexOf(')') + 2).split(' ')[5]);
  } catch {
    return 0;
  }
}

/** No timer runs after `exit`, so this waits by blocking. */
function endAll(): void {
  const children = [...living];
  for (const child of children) child.hangUp();
  const deadline = Date.now() + EXIT_GRACE_MS;
  while (children.some(({ pid }) => signal(pid, 0)) && Date.now() < deadline)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  for (const { pid } of children) if (signal(pid, 0)) signal(-pid, 'SIGKILL');
}

/** A program on a pseudo-terminal. It cannot write faster than it is read, nor outlive this process. */
export class Child {
  readonly #pty: PtyProcess;
  readonly #listener: ChildListener;
  readonly #input: { write(text: string): void };
  #unread = 0;
  #open = true;
  #killer: NodeJS.Timeout | undefined;

  constructor({ file, args, cwd, env }: Launch, cols: number, rows: number, listener: ChildListener) {
    this.#listener = listener;
    // Outside the app's scope, whose timers end with the app.
    const pty = (this.#pty = run_outside_app(() => spawnPty(file, args, { cols, rows, cwd, env })));
    const { fd } = pty;
    this.#input =
      fd === undefined || process.platform === 'win32' ? pty : new InputPipe(fd, () => this.#open);
    pty.on('close', () => (this.#open = false));
    // As bytes, so that `#readRest` can go on in the middle of a character.
    pty.setEncoding('latin1');
    pty.onData((data) => this.#take(Buffer.from(data, 'latin1')));
    pty.on('end', () => this.#readRest());
    pty.onExit(({ exitCode, signal: number }) => {
      this.#open = false;
      clearTimeout(this.#killer);
      if (living.delete(this) && living.size === 0) process.off('exit', endAll);
      listener.exit(number ? 128 + number : exitCode);
    });
    if (living.add(this).size === 1) process.on('exit', endAll);
  }

  get pid(): number {
    return this.#pty.pid;
  }

  /** The name of the job that it has put in the foreground, if it has. */
  get job(): string | undefined {
    if (!this.#open || process.platform === 'win32') return undefined;
    const group = foregroundGroup(this.pid);
    return group > 0 && group !== this.pid ? nodePath.basename(this.#pty.process) : undefined;
  }

  #take(bytes: Uint8Array): void {
    this.#unread += bytes.length;
    // node-pty drops what is still unread soon after the program has ended.
    if (this.#unread > MAX_UNREAD_BYTES && signal(this.pid, 0)) this.#pty.pause();
    this.#listener.output(bytes, () => {
      if ((this.#unread -= bytes.length) === 0) this.#pty.resume();
    });
  }

  /** libuv takes a hang-up after a short read for the end, though a pseudo-terminal may hold more. */
  #readRest(): void {
    const { fd } = this.#pty;
    this.#open = false;
    if (fd === undefined || process.platform === 'win32') return;
    try {
      for (;;) {
        const bytes = Buffer.allocUnsafe(4096);
        const count = nodeFs.readSync(fd, bytes);
        if (count === 0) return;
        this.#take(bytes.subarray(0, count));
      }
    } catch {
      // EIO is how a pseudo-terminal says that there is no more.
    }
  }

  write(text: string): void {
    if (this.#open && text !== '') this.#input.write(text);
  }

  resize(cols: number, rows: number): void {
    try {
      if (this.#open) this.#pty.resize(cols, rows);
    } catch {
      // The program has closed its terminal, and its exit is on the way.
    }
  }

  /** Does what closing a terminal does, and kills the program if it then stays. */
  hangUp(): void {
    if (!living.has(this) || this.#killer) return;
    this.#open = false;
    signal(-this.pid, 'SIGHUP');
    this.#pty.destroy();
    this.#killer = run_outside_app(() => setTimeout(() => signal(-this.pid, 'SIGKILL'), GRACE_MS));
  }
}
