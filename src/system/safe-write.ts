import type { Stats } from 'node:fs';
import { nodeFs, nodePath } from './builtins.js';
import { errorCode } from './errors.js';

/** A name that no other process will choose. */
export function uniqueName(): string {
  return process.getBuiltinModule('node:crypto').randomBytes(6).toString('hex');
}

/** The file that a path leads to through symbolic links, even if it does not exist yet. */
function followLinks(path: string): string {
  for (let depth = 0; depth < 40; depth++) {
    // Only the system knows where `..` leads behind a link. Node's own functions strike it out as text.
    const folder = nodeFs.realpathSync.native(nodePath.dirname(path));
    path = nodePath.join(folder, nodePath.basename(path));
    if (!nodeFs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const link = nodeFs.readlinkSync(path);
    path = nodePath.isAbsolute(link) ? link : folder + nodePath.sep + link;
  }
  throw Object.assign(new Error(`Too many symbolic links at ${path}`), { code: 'ELOOP' });
}

function writeAt(file: number, bytes: Uint8Array, position: number, progress = { done: 0 }): void {
  while (progress.done < bytes.length) {
    progress.done += nodeFs.writeSync(
      file,
      bytes,
      progress.done,
      bytes.length - progress.done,
      position + progress.done,
    );
  }
}

/** Writes a new file beside the old one, and swaps them. Gives false where that could not keep the owner. */
function replace(path: string, bytes: Uint8Array, old: Stats | undefined, mode: number): boolean {
  const temporary = nodePath.join(nodePath.dirname(path), `.win-${uniqueName()}.tmp`);
  let file: number | undefined;
  try {
    file = nodeFs.openSync(temporary, 'wx', old ? 0o600 : mode);
    if (old) nodeFs.fchownSync(file, old.uid, old.gid);
    writeAt(file, bytes, 0);
    if (old) nodeFs.fchmodSync(file, old.mode & 0o7777);
    nodeFs.fsyncSync(file);
    nodeFs.renameSync(temporary, path);
    return true;
  } catch (error) {
    if (file !== undefined) nodeFs.rmSync(temporary, { force: true });
    // A folder that we may not write to, another's file, or a file that is mounted by itself.
    if (old && ['EACCES', 'EPERM', 'EBUSY', 'EROFS', 'EINVAL'].includes(errorCode(error) ?? '')) return false;
    if (error instanceof Error) error.message = error.message.replace(temporary, path);
    throw error;
  } finally {
    if (file !== undefined) nodeFs.closeSync(file);
  }
}

/** Writes into the file itself. It grows first, so that a full disk shows before an old byte is touched. */
function overwrite(path: string, bytes: Uint8Array): void {
  const old = nodeFs.readFileSync(path);
  const file = nodeFs.openSync(path, 'r+');
  const progress = { done: 0 };
  try {
    writeAt(file, bytes.subarray(old.length), old.length);
    writeAt(file, bytes.subarray(0, old.length), 0, progress);
    nodeFs.fsyncSync(file);
    nodeFs.ftruncateSync(file, bytes.length);
  } catch (error) {
    nodeFs.ftruncateSync(file, old.length);
    writeAt(file, old.subarray(0, progress.done), 0);
    throw error;
  } finally {
    nodeFs.closeSync(file);
  }
}

/**
 * Writes a file so that a failure, which throws, leaves the old one whole and nothing beside it.
 * Symbolic links, hard links, mode and owner are kept. `mode` is for a file that is new.
 */
export function write_file(path: string, data: string | Uint8Array, mode = 0o666): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const target = followLinks(path);
  const old = nodeFs.statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile())
    throw new Error(`${path} is ${old.isDirectory() ? 'a folder' : 'not a plain file'}`);
  if (old) nodeFs.accessSync(target, nodeFs.constants.W_OK);
  if ((old && old.nlink > 1) || !replace(target, bytes, old, mode)) overwrite(target, bytes);
}
