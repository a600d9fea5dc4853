import { nodeFs, nodePath } from '../system/builtins.js';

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

/** Folders first, then by name in any case. Only links cost a system call each. Throws if it cannot be read. */
export function listFolder(folder: string): FolderEntry[] {
  const entries = nodeFs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const { name } = entry;
    const kind = entry.isSymbolicLink()
      ? (kindAt(nodePath.join(folder, name)) ?? 'broken link')
      : entry.isDirectory()
        ? 'folder'
        : 'file';
    return { name, kind, order: (kind === 'folder' ? 'a' : 'b') + name.toLowerCase() };
  });
  return entries.sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : 0));
}

/** The longest start that all the names share. */
export function commonStart([first = '', ...others]: readonly string[]): string {
  const shared = [...first];
  for (const name of others) while (!name.startsWith(shared.join(''))) shared.pop();
  return shared.join('');
}
