/** The steps of writing that every way of saving shares. */
import type { Steps } from '../text/steps.js';
import { nodeFs } from './builtins.js';
import { errorCode } from './errors.js';

/** So much is read or written in one step. */
export const STEP_BYTES = 2 ** 21;

/**
 * What a file is to hold. A function gives it in pieces, from the start each time that it is called. A piece is used
 * up before the next is asked for. A number among them ends a step, and says how far they are, from 0 to 1.
 */
export type Content = Uint8Array | (() => Iterable<Uint8Array | number>);

/** A name that no other process will choose. */
export function uniqueName(): string {
  return process.getBuiltinModule('node:crypto').randomBytes(6).toString('hex');
}

/** Whether a file system has refused a call because it does not have it, as some network mounts do. */
export function isUnsupported(error: unknown): boolean {
  return ['ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL'].includes(errorCode(error) ?? '');
}

/** Waits until what was written is on the disk, where the file system can tell. */
export function syncFile(file: number): void {
  try {
    nodeFs.fsyncSync(file);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

/** Makes a new name in a folder outlast a power cut. */
export function syncFolder(folder: string): void {
  let handle: number | undefined;
  try {
    handle = nodeFs.openSync(folder, 'r');
    nodeFs.fsyncSync(handle);
  } catch {
    // Windows and some network file systems cannot. The name is there all the same.
  } finally {
    if (handle !== undefined) nodeFs.closeSync(handle);
  }
}

/** Writes at `position`, or with null where the file stands. Each step waits for the disk, so that no later sync takes long. */
export function* writing(file: number, bytes: Uint8Array, position: number | null): Steps {
  for (let done = 0; done < bytes.length;) {
    const length = Math.min(STEP_BYTES, bytes.length - done);
    if (position === null) {
      nodeFs.writeFileSync(file, bytes.subarray(done, done + length));
      done += length;
    } else done += nodeFs.writeSync(file, bytes, done, length, position + done);
    if (done === bytes.length || bytes.length <= STEP_BYTES) continue;
    syncFile(file);
    yield done / bytes.length;
  }
}

/**
 * Has another thread start to put a file on the disk. It uses a descriptor of its own, because Linux reports a failed
 * write once to each: `syncFile` still hears of it.
 */
function startSync(file: number): void {
  if (process.platform !== 'linux') return;
  try {
    const own = nodeFs.openSync(`/proc/self/fd/${file}`, 'r');
    nodeFs.fdatasync(own, () => nodeFs.close(own, () => {}));
  } catch {
    // `syncFile` does all the work then.
  }
}

/**
 * Writes where the file stands. The disk takes the pieces of one step while those of the next are made, and is waited
 * for before they are written, so that no later sync takes long.
 */
export function* writingContent(file: number, content: Content): Steps {
  if (typeof content !== 'function') return yield* writing(file, content, null);
  let state: 'synced' | 'written' | 'syncing' = 'synced';
  for (const piece of content()) {
    if (typeof piece === 'number') {
      if (state === 'written') {
        startSync(file);
        state = 'syncing';
      }
      yield piece;
      continue;
    }
    if (state === 'syncing') syncFile(file);
    nodeFs.writeFileSync(file, piece);
    state = 'written';
  }
}

/** Comes to the whole of a content, in one buffer. */
export function* gathering(content: Content): Steps<Uint8Array> {
  if (typeof content !== 'function') return content;
  const pieces: Buffer[] = [];
  for (const piece of content()) {
    if (typeof piece === 'number') yield piece;
    else pieces.push(Buffer.from(piece));
  }
  const whole = Buffer.allocUnsafe(pieces.reduce((size, { length }) => size + length, 0));
  let size = 0;
  let sizeAtPause = 0;
  for (const piece of pieces) {
    size += piece.copy(whole, size);
    if (size > sizeAtPause + STEP_BYTES) yield (sizeAtPause = size) / whole.length;
  }
  return whole;
}

/**
 * Runs `action`, which takes a file's name away. The system frees a file when it is last closed, and for a large one
 * that takes long. So it is held open meanwhile, and closed on another thread.
 */
export function unlinking(path: string, action: () => void): void {
  let file: number | undefined;
  try {
    if (process.platform === 'linux' && nodeFs.lstatSync(path).size > STEP_BYTES)
      file = nodeFs.openSync(path, nodeFs.constants.O_RDONLY | nodeFs.constants.O_NONBLOCK);
  } catch {
    // It is not there, or may not be read. Then `action` frees it, if anything does.
  }
  try {
    action();
  } finally {
    if (file !== undefined) nodeFs.close(file, () => {});
  }
}

/** Does nothing if there is no such file. */
export function removeFile(path: string): void {
  unlinking(path, () => nodeFs.rmSync(path, { force: true }));
}

/** Makes a file that must not exist yet, lets `fill` write to it, and syncs it. If that fails or is dropped, the file is removed. */
export function* creatingFile<Result>(
  path: string,
  mode: number,
  fill: (file: number) => Steps<Result>,
): Steps<Result> {
  const file = nodeFs.openSync(path, 'wx', mode);
  let isWhole = false;
  try {
    let result: Result;
    try {
      result = yield* fill(file);
      syncFile(file);
    } finally {
      // A network file system may report a failed write only here.
      nodeFs.closeSync(file);
    }
    isWhole = true;
    return result;
  } finally {
    if (!isWhole) removeFile(path);
  }
}
