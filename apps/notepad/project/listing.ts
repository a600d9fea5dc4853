/** The files of a project, as git sees them. */
import ignore, { type Ignore } from 'ignore';
import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';
import { foldersAbove } from '../files/folders.js';
import type { Task } from '../model/work.js';

/** A folder that is no project, such as a home folder, may hold more files than are worth keeping. */
export const MAX_FILES = 500_000;
/** So many names are looked at between two pauses. */
const BATCH = 100;

/** The patterns of one file. They apply to the paths below `prefix`, which is empty or ends in a slash. */
interface Rules {
  prefix: string;
  patterns: Ignore;
}

/** The nearest folder, from `folder` up, that is a git repository. If there is none, `otherwise`. */
export function projectRoot(folder: string, otherwise: string): string {
  return foldersAbove(folder).find((above) => fs.existsSync(paths.join(above, '.git'))) ?? otherwise;
}

function rulesIn(file: string, prefix: string): Rules[] {
  try {
    if (!fs.statSync(file).isFile()) return [];
    const options = { ignorecase: process.platform !== 'linux', allowRelativePaths: true };
    return [{ prefix, patterns: ignore(options).add(win.string.decode(fs.readFileSync(file))) }];
  } catch {
    return [];
  }
}

/** `rules` has those of the deepest folder first, since the deepest that has a say decides. */
function isIgnored(path: string, rules: readonly Rules[]): boolean {
  for (const { prefix, patterns } of rules) {
    const { ignored, unignored } = patterns.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const isFolder = entry.isDirectory();
      // A link to a folder is not entered, as it may lead in a circle.
      const isFile =
        entry.isFile() || (entry.isSymbolicLink() && leadsToFile(paths.join(folder, entry.name)));
      return (isFolder || isFile) && entry.name !== '.git' ? { name: entry.name, isFolder } : [];
    });
  } catch {
    return [];
  }
}

function leadsToFile(link: string): boolean {
  try {
    return fs.statSync(link).isFile();
  } catch {
    return false;
  }
}

/** Adds to `files` the paths below `root`, with slashes, that no `.gitignore` leaves out. Those nearest the root come first. */
export function* listingProject(root: string, files: string[]): Task {
  const waiting = [{ prefix: '', outer: rulesIn(paths.join(root, '.git', 'info', 'exclude'), '') }];
  for (const [done, { prefix, outer }] of waiting.entries()) {
    const entries = entriesOf(paths.join(root, prefix));
    const hasRules = entries.some(({ name }) => name === '.gitignore');
    const rules = hasRules ? [...rulesIn(paths.join(root, prefix, '.gitignore'), prefix), ...outer] : outer;
    for (const [index, { name, isFolder }] of entries.entries()) {
      if (index % BATCH === 0) yield done / waiting.length;
      const path = prefix + name + (isFolder ? '/' : '');
      if (isIgnored(path, rules)) continue;
      if (isFolder) waiting.push({ prefix: path, outer: rules });
      else if (files.push(path) === MAX_FILES) return;
    }
  }
}
