/** Finds the process's terminal: its standard streams, or the controlling terminal where those are pipes. */
import type { ReadStream, WriteStream } from 'node:tty';
import { nodeFs } from '../system/builtins.js';
import { UsageError } from '../system/errors.js';

export const WINDOWS = process.platform === 'win32';
const CONTROLLING = WINDOWS
  ? { input: '\\\\.\\CONIN$', output: '\\\\.\\CONOUT$' }
  : { input: '/dev/tty', output: '/dev/tty' };

const nodeTty = (): typeof import('node:tty') => process.getBuiltinModule('node:tty');

/** One direction of the terminal, as a stream and as a file descriptor. */
export interface Device<Stream> {
  readonly stream: Stream;
  readonly file: number;
}

let controllingScreen: Device<WriteStream> | undefined;

function openControlling(direction: 'input' | 'output'): number {
  try {
    return nodeFs.openSync(CONTROLLING[direction], 'r+');
  } catch {
    throw new UsageError(`needs a terminal, and standard ${direction} is not one`);
  }
}

/** Throws a `UsageError` if the process has no terminal to draw on. */
export function findScreen(): Device<WriteStream> {
  if (process.stdout.isTTY) return { stream: process.stdout, file: 1 };
  if (controllingScreen) return controllingScreen;
  const file = openControlling('output');
  return (controllingScreen = { stream: new (nodeTty().WriteStream)(file), file });
}

/** Throws a `UsageError` if the process has no terminal to read keys from. */
export function checkKeyboard(): void {
  if (!nodeTty().isatty(0)) nodeFs.closeSync(openControlling('input'));
}

export function openKeyboard(): Device<ReadStream> {
  if (nodeTty().isatty(0)) return { stream: process.stdin, file: 0 };
  const file = openControlling('input');
  return { stream: new (nodeTty().ReadStream)(file), file };
}

/** Stops reading, so that the next program gets the keys. Only standard input does that on a mere pause. */
export function closeKeyboard({ stream, file }: Device<ReadStream>): void {
  stream.pause();
  if (file === 0) return;
  // Node has usually opened the terminal a second time, and closes only that descriptor.
  const handle: unknown = Reflect.get(stream, '_handle');
  const hasOwnFile = !WINDOWS && handle instanceof Object && 'fd' in handle && handle.fd !== file;
  stream.destroy();
  if (hasOwnFile) nodeFs.closeSync(file);
}

/** Has the stream read its size again, and emit `resize` if that changed. Node does so only for its own streams. */
export function refreshSize({ stream }: Device<WriteStream>): void {
  if ('_refreshSize' in stream && typeof stream._refreshSize === 'function') stream._refreshSize();
}

/**
 * Opens a terminal anew, so that whether calls on it wait is our own choice: the descriptor that the process
 * was given shares that with the shell. Undefined if it cannot be done. The caller closes the result.
 */
export function reopen(file: number, { waits }: { waits: boolean }): number | undefined {
  if (WINDOWS) return undefined;
  const { O_RDWR, O_NOCTTY, O_NONBLOCK } = nodeFs.constants;
  // Only Linux has the first, and after `su` it belongs to another user.
  for (const path of [`/proc/self/fd/${file}`, CONTROLLING.output]) {
    try {
      return nodeFs.openSync(path, O_RDWR | O_NOCTTY | (waits ? 0 : O_NONBLOCK));
    } catch {
      continue;
    }
  }
  return undefined;
}

let sleeper: Int32Array | undefined;

/** Stops the thread for a tenth of a millisecond, while the terminal gets on with its work. */
export function pause(): void {
  Atomics.wait((sleeper ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0, 0.1);
}
