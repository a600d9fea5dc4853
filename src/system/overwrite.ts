/** Writing into a file itself, which keeps all that it carries, behind a copy that outlasts a crash. */
import type { Stats } from 'node:fs';
import { complete, type Steps } from '../text/steps.js';
import { restoreMode } from './attributes.js';
import { nodeFs, nodePath } from './builtins.js';
import {
  creatingFile,
  isUnsupported,
  removeFile,
  STEP_BYTES,
  syncFile,
  syncFolder,
  uniqueName,
  writing,
} from './disk-writes.js';
import { describeError, errorCode } from './errors.js';

/** How much of the file's name goes into its copy's, which must stay within the system's limit. */
const NAME_CHARACTERS = 50;

/**
 * Writes a copy that only this user can read, beside the file or else in the temporary folder. Throws if there
 * is no room for it. Gives undefined if neither folder may be written to, as in a read-only container.
 */
function* backingUp(path: string, content: Buffer): Steps<string | undefined> {
  const name = `${Array.from(nodePath.basename(path)).slice(0, NAME_CHARACTERS).join('')}.win-${uniqueName()}.bak`;
  let lackOfRoom: unknown;
  for (const folder of [nodePath.dirname(path), process.getBuiltinModule('node:os').tmpdir()]) {
    const copy = nodePath.join(folder, name);
    try {
      yield* creatingFile(copy, 0o600, (file) => writing(file, content, null));
      syncFolder(folder);
      return copy;
    } catch (error) {
      const code = errorCode(error);
      // An error with no code is not the system's. The caller has thrown it in, to stop the writing.
      if (code === undefined) throw error;
      if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) lackOfRoom ??= error;
    }
  }
  if (lackOfRoom instanceof Error) throw lackOfRoom;
  return undefined;
}

/** The file grows first, so that a full disk shows before an old byte is touched. */
function* writingOver(path: string, bytes: Uint8Array, old: Stats): Steps {
  const file = nodeFs.openSync(path, 'r+');
  try {
    const { size } = nodeFs.fstatSync(file);
    yield* writing(file, bytes.subarray(size), size);
    yield* writing(file, bytes.subarray(0, size), 0);
    nodeFs.ftruncateSync(file, bytes.length);
    syncFile(file);
  } finally {
    restoreMode(file, old);
    nodeFs.closeSync(file);
  }
}

/** As `writingOver`, on any file system. */
function* putting(path: string, bytes: Uint8Array, old: Stats): Steps {
  try {
    yield* writingOver(path, bytes, old);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
    // Some network mounts can only write a file from its start to its end.
    nodeFs.writeFileSync(path, bytes);
  }
}

/** Comes to undefined for a file that may be written but not read. */
function* reading(path: string): Steps<Buffer | undefined> {
  let file: number;
  try {
    file = nodeFs.openSync(path, 'r');
  } catch (error) {
    if (errorCode(error) === 'EACCES') return undefined;
    throw error;
  }
  try {
    const content = Buffer.allocUnsafe(nodeFs.fstatSync(file).size);
    let done = 0;
    for (let got = -1; got !== 0 && done < content.length; done += got) {
      if (done > 0) yield 0;
      got = nodeFs.readSync(file, content, done, Math.min(STEP_BYTES, content.length - done), null);
    }
    return content.subarray(0, done);
  } finally {
    nodeFs.closeSync(file);
  }
}

/** Comes to whether a file holds these bytes. */
function* holding(path: string, content: Buffer): Steps<boolean> {
  const found = yield* reading(path);
  if (found?.length !== content.length) return false;
  for (let from = 0; from < content.length; from += STEP_BYTES) {
    if (from > 0) yield 0;
    if (!found.subarray(from, from + STEP_BYTES).equals(content.subarray(from, from + STEP_BYTES)))
      return false;
  }
  return true;
}

/** Comes to whether the file has its old content again. */
function* rollingBack(path: string, content: Buffer, old: Stats): Steps<boolean> {
  try {
    // Cutting off what was added gives back the room that a full disk needs, and is often all that there is to undo.
    if (nodeFs.statSync(path).size > content.length) nodeFs.truncateSync(path, content.length);
    if (!(yield* holding(path, content))) yield* putting(path, content, old);
    return true;
  } catch {
    return false;
  }
}

/** If it fails or is dropped, the old content is put back. If that fails too, the error says where the copy is. */
export function* overwriting(path: string, bytes: Uint8Array, old: Stats): Steps {
  const content = yield* reading(path);
  if (!content) return nodeFs.writeFileSync(path, bytes);
  const copy = yield* backingUp(path, content);
  let cause: unknown = new Error('the writing was stopped');
  let isWhole = false;
  const end = (): void => {
    if (!isWhole && !complete(rollingBack(path, content, old))) {
      const rescue = copy ? `Its old content is in ${copy}` : 'No copy of it could be made';
      throw new Error(`${describeError(cause)}, and the file may be damaged. ${rescue}`, { cause });
    }
    if (copy) removeFile(copy);
  };
  try {
    yield* putting(path, bytes, old);
    isWhole = true;
  } catch (error) {
    cause = error;
    isWhole = yield* rollingBack(path, content, old);
    throw error;
  } finally {
    // After a `return()` there are no more steps, so what is left to put back is put back at once.
    end();
  }
}
