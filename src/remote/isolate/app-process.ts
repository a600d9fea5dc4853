import type { ChildProcess } from 'node:child_process';
import { Socket } from 'node:net';
import { UsageError } from '../../system/errors.js';
import { SocketConnection, trusting, type Connection } from '../protocol/connection.js';
import { spawnWin } from '../protocol/spawn-win.js';
import { CONNECTION_FILE, LIFELINE_FILE, type AppMessage, type HostMessage } from './messages.js';

/** How much of what the process last printed is searched for the cause of a crash. */
const TAIL_LENGTH = 8192;
/** A program that the app has started may hold its pipes open after it has ended. */
const LAST_OUTPUT_MS = 200;

/** The operating system's side of an isolated app. */
export class AppProcess {
  readonly connection: Connection<AppMessage, HostMessage>;
  /** Comes to how it ended, in words, once all that it sent has been read. */
  readonly ended: Promise<string>;
  readonly #child: ChildProcess;
  #tail = '';

  /** `log` is given what the process writes to its descriptors directly, as Node does when it crashes. */
  constructor(name: string, log: (text: string) => void) {
    // In a process group of its own, it is not reached by the keys and signals of the desktop's terminal.
    const child = spawnWin(['--isolated-app', name], {
      detached: true,
      windowsHide: true,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
    });
    this.#child = child;
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('exit', (code, signal) => {
        const report = (): void => resolve(this.#describeEnd(code, signal));
        child.on('close', report);
        setTimeout(() => setImmediate(report), LAST_OUTPUT_MS).unref();
      });
    });
    const socket = child.stdio?.[CONNECTION_FILE];
    if (!(socket instanceof Socket)) throw new UsageError('the system would not start another process');
    this.connection = new SocketConnection(socket, trusting());
    child.stdio[LIFELINE_FILE]?.on('error', () => {});
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        this.#tail = (this.#tail + text).slice(-TAIL_LENGTH);
        log(text);
      });
    }
  }

  #describeEnd(code: number | null, signal: string | null): string {
    const how = signal ? `its process was ended by ${signal}` : `its process ended with code ${code}`;
    const cause = this.#tail.match(/^(FATAL ERROR|\w*Error)\b.*/gm)?.at(-1);
    return cause ? `${how}. ${cause}` : how;
  }

  /** Lets it clean up, if it still can, and has it killed soon after. The same happens when the desktop dies. */
  end(): void {
    this.connection.close();
    this.#child.stdio[LIFELINE_FILE]?.destroy();
  }

  kill(): void {
    this.#child.kill('SIGKILL');
  }
}
