/** The steps of writing that every way of saving shares. */
import type { Steps } from '../text/steps.js';
import { nodeFs } from './builtins.js';
import { errorCode } from './errors.js';

/** So much is read or written in one step. */
export const STEP_BYTES = 2 ** 21;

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
    if (!isWhole) nodeFs.rmSync(path, { force: true });
  }
}
