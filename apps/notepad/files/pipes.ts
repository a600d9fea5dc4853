/** Pipes that are given in the place of a file: `-`, a named pipe, or the shell's `<(command)`. */
import type { Readable } from 'node:stream';
import { fs, paths } from './builtins.js';
import { statOf } from './disk.js';

export interface Pipe {
  /** For its tab. */
  label: string;
  stream: Readable;
}

function standardInput(): Pipe {
  const isTaken = process.stdin.isTTY || process.stdin.destroyed || process.stdin.listenerCount('data') > 0;
  if (isTaken) throw new Error('"-" reads a pipe, and there is none. Try: COMMAND | win notepad -');
  return { label: 'stdin', stream: process.stdin };
}

function isPipe(path: string): boolean {
  try {
    return statOf(path)?.isFIFO() ?? false;
  } catch {
    // Opening it as a file will name the cause.
    return false;
  }
}

/** Undefined if the path is not that of a pipe. */
export function openPipe(path: string): Pipe | undefined {
  if (path === '-') return standardInput();
  if (!isPipe(path)) return undefined;
  // Without O_NONBLOCK, opening a named pipe would stop the whole desktop until something writes to it.
  const fd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  const name = paths.basename(path);
  const { Socket } = process.getBuiltinModule('node:net');
  return { label: /^\d+$/.test(name) ? `pipe ${name}` : name, stream: new Socket({ fd, writable: false }) };
}
