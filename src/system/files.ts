/** WIN's functions on files and folders. */
import { nodeFs, nodePath } from './builtins.js';
import { uniqueName } from './disk-writes.js';
import { errorMessage } from './errors.js';

/** Whether it succeeded, how many files and folders it dealt with, and why it failed. */
export type FileResult = [result: boolean, count: number, msg: string | undefined];

function counting(work: (count: () => void) => void): FileResult {
  let done = 0;
  try {
    work(() => done++);
    return [true, done, undefined];
  } catch (error) {
    return [false, done, errorMessage(error)];
  }
}

/** Whether `sub` lies below `parent`. It compares the strings, and does not look at the disk. */
export function is_sub_of(parent: string, sub: string): boolean {
  const segments = (path: string): string[] => nodePath.normalize(path).split(nodePath.sep).filter(Boolean);
  const outer = segments(parent);
  const inner = segments(sub);
  const sameKind = nodePath.isAbsolute(parent) === nodePath.isAbsolute(sub);
  return sameKind && inner.length > outer.length && outer.every((segment, index) => segment === inner[index]);
}

/** A path in the system's temporary folder that nothing has. It makes no file. */
export function tmpfile(prefix?: string | null): string {
  return nodePath.join(process.getBuiltinModule('node:os').tmpdir(), `${prefix ?? 'tmp'}${uniqueName()}`);
}

/** A slash at the end would make the system follow a link. */
function withoutFinalSlash(path: string): string {
  if (path === '') throw new Error('The path is empty');
  return path.replace(/(?<=[^/])\/+$/, '');
}

/** Paths inside a folder are bytes, as a name need not be UTF-8. */
const namesIn = (folder: Buffer): Buffer[] => nodeFs.readdirSync(folder, 'buffer');
const inside = (folder: Buffer, name: Buffer): Buffer =>
  Buffer.concat([folder, Buffer.from(nodePath.sep), name]);

/** Deletes a file, a link (never what it points to), or a folder: one with content only with `recurse`. */
export function rm(path: string, recurse?: boolean | null): FileResult {
  return counting((count) => {
    const remove = (target: Buffer): void => {
      if (nodeFs.lstatSync(target).isDirectory()) {
        if (recurse) for (const name of namesIn(target)) remove(inside(target, name));
        nodeFs.rmdirSync(target);
      } else nodeFs.unlinkSync(target);
      count();
    };
    const target = withoutFinalSlash(path);
    if (/^\.{0,2}$/.test(nodePath.basename(target))) throw new Error(`Refusing to delete "${path}"`);
    remove(Buffer.from(target));
  });
}

/** The real path of something that may not exist yet. */
function realPath(path: string): string {
  if (nodeFs.existsSync(path)) return nodeFs.realpathSync.native(path);
  return nodePath.join(realPath(nodePath.dirname(path)), nodePath.basename(path));
}

function copyEntry(from: Buffer, to: Buffer, recurse: boolean, count: () => void): void {
  const source = nodeFs.lstatSync(from);
  if (source.isDirectory()) {
    const existing = nodeFs.lstatSync(to, { throwIfNoEntry: false });
    if (existing && !existing.isDirectory())
      throw new Error(`Cannot copy the folder ${from} over the file ${to}`);
    if (!existing) nodeFs.mkdirSync(to, { mode: source.mode | 0o700 });
    count();
    for (const name of recurse ? namesIn(from) : []) {
      copyEntry(inside(from, name), inside(to, name), true, count);
    }
    return;
  }
  if (!source.isFile() && !source.isSymbolicLink()) throw new Error(`${from} is not a file, folder or link`);
  // By way of a new name, so that a copy that fails leaves the file that it would have replaced.
  const temporary = inside(
    to.subarray(0, to.lastIndexOf(nodePath.sep)),
    Buffer.from(`.win-${uniqueName()}.tmp`),
  );
  try {
    if (source.isFile()) nodeFs.copyFileSync(from, temporary);
    else nodeFs.symlinkSync(nodeFs.readlinkSync(from, 'buffer'), temporary);
    nodeFs.renameSync(temporary, to);
  } catch (error) {
    nodeFs.rmSync(temporary, { force: true });
    throw new Error(
      errorMessage(error).replace(String(temporary), () => String(to)),
      { cause: error },
    );
  }
  count();
}

/**
 * Copies a file or folder to `destpath`, over what is there. A folder's content is copied only with
 * `recurse`, and links inside it stay links. It refuses to copy something into or onto itself.
 */
export function cp(srcpath: string, destpath: string, recurse?: boolean | null): FileResult {
  return counting((count) => {
    const from = nodeFs.realpathSync.native(srcpath);
    const to = realPath(withoutFinalSlash(destpath));
    if (from === to || is_sub_of(from, to)) throw new Error(`Cannot copy ${srcpath} into itself`);
    nodeFs.mkdirSync(nodePath.dirname(to), { recursive: true });
    copyEntry(Buffer.from(from), Buffer.from(to), Boolean(recurse), count);
  });
}
