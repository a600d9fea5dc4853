/** The files that apps have declared as recently used. All of a user's desktops share the list. */
import { nodeFs, nodePath } from '../../system/builtins.js';
import { write_file } from '../../system/safe-write.js';

const VERSION = 1;
/** For each app, so that a busy one does not push the others out. */
const LIMIT = 20;

export interface RecentFile {
  path: string;
  /** What opens it: a bundled app's name, or the path of an app. */
  app: string;
}

const listPath = (stateFolder: string): string => nodePath.join(stateFolder, 'recent-files.json');

function isRecentFile(entry: unknown): entry is RecentFile {
  if (typeof entry !== 'object' || entry === null || !('path' in entry) || !('app' in entry)) return false;
  return typeof entry.path === 'string' && nodePath.isAbsolute(entry.path) && typeof entry.app === 'string';
}

/** The latest first. A list that is missing or damaged is empty. One of another version is undefined. */
function read(stateFolder: string): RecentFile[] | undefined {
  try {
    const stored: unknown = JSON.parse(nodeFs.readFileSync(listPath(stateFolder), 'utf8'));
    if (typeof stored !== 'object' || stored === null || !('version' in stored)) return [];
    if (stored.version !== VERSION) return undefined;
    return 'files' in stored && Array.isArray(stored.files) ? stored.files.filter(isRecentFile) : [];
  } catch {
    return [];
  }
}

function update(stateFolder: string, change: (old: RecentFile[]) => RecentFile[]): void {
  const old = read(stateFolder);
  if (!old) return;
  const files = change(old);
  if (JSON.stringify(files) === JSON.stringify(old)) return;
  try {
    nodeFs.mkdirSync(stateFolder, { recursive: true, mode: 0o700 });
    write_file(
      listPath(stateFolder),
      `${JSON.stringify({ version: VERSION, files }, undefined, 2)}\n`,
      0o600,
    );
  } catch {
    // The list is a convenience, and not worth an interruption.
  }
}

/** Puts files at the top of the list. Each now opens with `app`, whichever app had it before. */
export function addRecentFiles(stateFolder: string, app: string, paths: readonly string[]): void {
  update(stateFolder, (old) => {
    const added = [...new Set(paths)].map((path) => ({ path, app }));
    const all = [...added, ...old.filter(({ path }) => !paths.includes(path))];
    const dropped = all.filter((file) => file.app === app).slice(LIMIT);
    return all.filter((file) => !dropped.includes(file));
  });
}

export function clearRecentFiles(stateFolder: string, app: string): void {
  update(stateFolder, (old) => old.filter((file) => file.app !== app));
}

/** Those that are still there. They are looked for in the background, as one may be on a slow network drive. */
export async function existingRecentFiles(stateFolder: string): Promise<RecentFile[]> {
  const exists = (path: string): Promise<boolean> =>
    new Promise((resolve) => nodeFs.access(path, (error) => resolve(!error)));
  const files = read(stateFolder) ?? [];
  const found = await Promise.all(files.map(({ path }) => exists(path)));
  return files.filter((_file, index) => found[index]);
}
