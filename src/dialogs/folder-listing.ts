import { naturalKey } from '../controls/natural-order.js';
import { nodeFs, nodePath } from '../system/builtins.js';
import { describeError, errorCode } from '../system/errors.js';

export interface FolderEntry {
  name: string;
  /** For a link, that of what it points to. */
  kind: 'folder' | 'file' | 'broken link';
}

/** What is at a path, through any links; undefined if nothing is, or it cannot be reached. */
export function kindAt(path: string): FolderEntry['kind'] | undefined {
  try {
    return nodeFs.statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    try {
      return nodeFs.lstatSync(path).isSymbolicLink() ? 'broken link' : undefined;
    } catch {
      return undefined;
    }
  }
}

/** Why a path cannot be used at all, such as a folder on the way that may not be entered. Being new is no reason. */
export function obstacleAt(path: string): string | undefined {
  if (path.includes('\0')) return 'a name cannot hold a null character';
  try {
    nodeFs.lstatSync(path);
    return undefined;
  } catch (error) {
    return errorCode(error) === 'ENOENT' ? undefined : describeError(error);
  }
}

/** Folders first, then by name. Only links cost a system call each. Throws if it cannot be read. */
export function listFolder(folder: string): FolderEntry[] {
  const entries = nodeFs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const { name } = entry;
    const kind = entry.isSymbolicLink()
      ? (kindAt(nodePath.join(folder, name)) ?? 'broken link')
      : entry.isDirectory()
        ? 'folder'
        : 'file';
    return { name, kind, order: (kind === 'folder' ? 'a' : 'b') + naturalKey(name) };
  });
  return entries.sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : 0));
}

/** Whether all of a name fits a pattern of `*` and `?`. It steps back to the last star only, so it is never slow. */
function fitsPattern(name: string, pattern: string): boolean {
  let at = 0;
  let part = 0;
  let star = -1;
  let starAt = 0;
  while (at < name.length) {
    if (pattern[part] === '*') {
      star = ++part;
      starAt = at;
    } else if (pattern[part] === '?' || pattern[part] === name[at]) {
      at = at + 1;
      part = part + 1;
    } else if (star < 0) return false;
    else {
      at = ++starAt;
      part = star;
    }
  }
  return pattern.slice(part).replaceAll('*', '') === '';
}

export const isPattern = (text: string): boolean => /[*?]/.test(text);

/** The entries that start with some text, in any case; or, for a pattern, the files that fit it and all folders. */
export function entriesFitting(entries: readonly FolderEntry[], text: string): FolderEntry[] {
  const wanted = text.toLowerCase();
  const pattern = isPattern(text);
  return entries.filter(({ name, kind }) => {
    const own = name.toLowerCase();
    return own.startsWith(wanted) || (pattern && (kind === 'folder' || fitsPattern(own, wanted)));
  });
}

/** The longest start that all the names share. */
export function commonStart(names: readonly string[]): string {
  let shared = names[0] ?? '';
  for (const name of names) while (!name.startsWith(shared)) shared = [...shared].slice(0, -1).join('');
  return shared;
}
