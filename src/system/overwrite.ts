/** Writing into a file itself, which keeps all that it carries, behind a copy that outlasts a crash. */
import type { Stats } from 'node:fs';
import { restoreMode } from './attributes.js';
import { nodeFs, nodePath } from './builtins.js';
import { createFile, isUnsupported, syncFile, syncFolder, uniqueName } from './disk-writes.js';
import { describeError, errorCode } from './errors.js';

/** How much of the file's name goes into its copy's, which must stay within the system's limit. */
const NAME_CHARACTERS = 50;

/**
 * Writes a copy that only this user can read, beside the file or else in the temporary folder. Throws if there
 * is no room for it. Gives undefined if neither folder may be written to, as in a read-only container.
 */
function backUp(path: string, content: Buffer): string | undefined {
  const name = `${Array.from(nodePath.basename(path)).slice(0, NAME_CHARACTERS).join('')}.win-${uniqueName()}.bak`;
  let lackOfRoom: unknown;
  for (const folder of [nodePath.dirname(path), process.getBuiltinModule('node:os').tmpdir()]) {
    const copy = nodePath.join(folder, name);
    try {
      createFile(copy, 0o600, (file) => nodeFs.writeFileSync(file, content));
      syncFolder(folder);
      return copy;
    } catch (error) {
      if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(errorCode(error) ?? '')) lackOfRoom ??= error;
    }
  }
  if (lackOfRoom instanceof Error) throw lackOfRoom;
  return undefined;
}

function writeAt(file: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;)
    done += nodeFs.writeSync(file, bytes, done, bytes.length - done, position + done);
}

/** The file grows first, so that a full disk shows before an old byte is touched. */
function writeOver(path: string, bytes: Uint8Array, old: Stats): void {
  const file = nodeFs.openSync(path, 'r+');
  try {
    const { size } = nodeFs.fstatSync(file);
    writeAt(file, bytes.subarray(size), size);
    writeAt(file, bytes.subarray(0, size), 0);
    nodeFs.ftruncateSync(file, bytes.length);
    syncFile(file);
  } finally {
    restoreMode(file, old);
    nodeFs.closeSync(file);
  }
}

function put(path: string, bytes: Uint8Array, old: Stats): void {
  try {
    writeOver(path, bytes, old);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
    // Some network mounts can only write a file from its start to its end.
    nodeFs.writeFileSync(path, bytes);
  }
}

/** Gives whether the file has its old content again. */
function rollBack(path: string, content: Buffer, old: Stats): boolean {
  try {
    // Cutting off what was added gives back the room that a full disk needs, and is often all that there is to undo.
    if (nodeFs.statSync(path).size > content.length) nodeFs.truncateSync(path, content.length);
    if (!nodeFs.readFileSync(path).equals(content)) put(path, content, old);
    return true;
  } catch {
    return false;
  }
}

/** Undefined for a file that may be written but not read. */
function contentOf(path: string): Buffer | undefined {
  try {
    return nodeFs.readFileSync(path);
  } catch (error) {
    if (errorCode(error) === 'EACCES') return undefined;
    throw error;
  }
}

/** If it fails, the old content is put back. If that fails too, the error says where the copy is. */
export function overwrite(path: string, bytes: Uint8Array, old: Stats): void {
  const content = contentOf(path);
  if (!content) return nodeFs.writeFileSync(path, bytes);
  const copy = backUp(path, content);
  try {
    put(path, bytes, old);
  } catch (cause) {
    if (!rollBack(path, content, old)) {
      const rescue = copy ? `Its old content is in ${copy}` : 'No copy of it could be made';
      throw new Error(`${describeError(cause)}, and the file may be damaged. ${rescue}`, { cause });
    }
    if (copy) nodeFs.rmSync(copy, { force: true });
    throw cause;
  }
  if (copy) nodeFs.rmSync(copy, { force: true });
}
