import type { Stats } from 'node:fs';
import { complete, type Steps } from '../text/steps.js';
import { canCopyAttributes, copyAttributes } from './attributes.js';
import { nodeFs, nodePath } from './builtins.js';
import {
  creatingFile,
  gathering,
  isUnsupported,
  removeFile,
  syncFolder,
  uniqueName,
  unlinking,
  writingContent,
  type Content,
} from './disk-writes.js';
import { errorCode } from './errors.js';
import { overwriting } from './overwrite.js';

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

/** A folder that we may not write to, another's file, a file that is mounted by itself, or a simple file system. */
function forbidsReplacing(error: unknown): boolean {
  return (
    isUnsupported(error) || ['EACCES', 'EPERM', 'EBUSY', 'EROFS', 'EXDEV'].includes(errorCode(error) ?? '')
  );
}

/** Writes a new file beside the old one, and swaps them. Gives false if it could not get the old one's attributes. */
function* replacing(path: string, content: Content, old: Stats | undefined, mode: number): Steps<boolean> {
  const folder = nodePath.dirname(path);
  const temporary = nodePath.join(folder, `.win-${uniqueName()}.tmp`);
  let isCreated = false;
  try {
    // Until it has the old file's permissions, only its owner can read it.
    const hasAttributes = yield* creatingFile(temporary, old ? 0o600 : mode, function* (file) {
      if (old) nodeFs.fchownSync(file, old.uid, old.gid);
      yield* writingContent(file, content);
      return !old || copyAttributes(path, old, file);
    });
    isCreated = true;
    if (!hasAttributes) return false;
    unlinking(path, () => {
      nodeFs.renameSync(temporary, path);
      syncFolder(folder);
    });
    return true;
  } catch (error) {
    if (old && forbidsReplacing(error)) return false;
    if (error instanceof Error) error.message = error.message.replace(temporary, () => path);
    throw error;
  } finally {
    if (isCreated) removeFile(temporary);
  }
}

/**
 * Writes a file so that a failure, which throws, leaves the old one whole and nothing beside it. Symbolic links,
 * hard links, owner, mode, ACLs and extended attributes are kept. `mode` is for a file that is new.
 */
export function write_file(path: string, data: string | Uint8Array, mode = 0o666): void {
  complete(write_file_in_steps(path, data, mode));
}

/**
 * As `write_file`, a few megabytes at each `next()`, which gives the progress from 0 to 1. `data` may be a function
 * that gives the bytes in pieces, with a number for the progress wherever a step should end; it may be called twice.
 * Ending it early leaves the old file as it was: `return()` sees to that at once, and `throw()` in further steps.
 */
export function* write_file_in_steps(
  path: string,
  data: string | Uint8Array | (() => Iterable<Uint8Array | number>),
  mode = 0o666,
): Generator<number, void, void> {
  const content = typeof data === 'string' ? Buffer.from(data) : data;
  const target = followLinks(path);
  const old = nodeFs.statSync(target, { throwIfNoEntry: false });
  if (!old) return void (yield* replacing(target, content, undefined, mode));
  if (!old.isFile()) throw new Error(`${path} is ${old.isDirectory() ? 'a folder' : 'not a plain file'}`);
  nodeFs.accessSync(target, nodeFs.constants.W_OK);
  const isReplaced =
    old.nlink === 1 && canCopyAttributes(target) && (yield* replacing(target, content, old, mode));
  if (!isReplaced) yield* overwriting(target, yield* gathering(content), old);
}
