/** The steps of writing that every way of saving shares. */
import { nodeFs } from './builtins.js';
import { errorCode } from './errors.js';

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
    nodeFs.fsyncSync((handle = nodeFs.openSync(folder, 'r')));
  } catch {
    // Windows and some network file systems cannot. The name is there all the same.
  } finally {
    if (handle !== undefined) nodeFs.closeSync(handle);
  }
}

/** Makes a file that must not exist yet, lets `fill` write to it, and syncs it. If that fails, the file is removed. */
export function createFile<Result>(path: string, mode: number, fill: (file: number) => Result): Result {
  const file = nodeFs.openSync(path, 'wx', mode);
  try {
    try {
      const result = fill(file);
      syncFile(file);
      return result;
    } finally {
      // A network file system may report a failed write only here.
      nodeFs.closeSync(file);
    }
  } catch (error) {
    nodeFs.rmSync(path, { force: true });
    throw error;
  }
}
