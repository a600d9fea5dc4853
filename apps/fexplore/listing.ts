/** What is in a folder. Sizes and dates are read only for the entries that need them. */
import { lstatSync, promises as fs, statSync, type Dirent, type Stats } from 'node:fs';
import { join } from 'node:path';
import { fromBytes, raw } from './paths.js';

function tryStat(read: (path: string | Buffer) => Stats, path: string): Stats | undefined {
  try {
    return read(raw(path));
  } catch {
    return undefined;
  }
}

export class Entry {
  readonly name: string;
  readonly isLink: boolean;
  /** Also for a link that leads to one. */
  readonly isFolder: boolean;
  /** Any case, with numbers by their size. */
  readonly sortKey: string;
  readonly #folder: string;
  #stats: [Stats | undefined] | undefined;

  constructor(folder: string, found: Dirent<Buffer>) {
    this.#folder = folder;
    this.name = fromBytes(found.name);
    this.isLink = found.isSymbolicLink();
    this.isFolder = this.isLink ? (this.stats?.isDirectory() ?? false) : found.isDirectory();
    this.sortKey = this.name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  }

  get path(): string {
    return join(this.#folder, this.name);
  }

  /** Of what a link leads to. Undefined if that is not there, or may not be seen. */
  get stats(): Stats | undefined {
    return (this.#stats ??= [tryStat(this.isLink ? statSync : lstatSync, this.path)])[0];
  }

  get isProgram(): boolean {
    return this.stats !== undefined && this.stats.isFile() && (this.stats.mode & 0o111) !== 0;
  }
}

export async function readFolder(folder: string): Promise<Entry[]> {
  const found = await fs.readdir(raw(folder), { withFileTypes: true, encoding: 'buffer' });
  return found.map((entry) => new Entry(folder, entry));
}

export type Order = 'name' | 'size' | 'date';

const MEASURES: Record<Order, (entry: Entry) => number> = {
  name: () => 0,
  size: (entry) => (entry.isFolder ? 0 : (entry.stats?.size ?? 0)),
  date: (entry) => entry.stats?.mtimeMs ?? 0,
};

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Folders come first, in either direction. */
export function sortEntries(entries: Entry[], order: Order, descending = false): Entry[] {
  const measure = MEASURES[order];
  const sign = descending ? -1 : 1;
  return entries.sort(
    (a, b) =>
      Number(b.isFolder) - Number(a.isFolder) ||
      sign * (measure(a) - measure(b) || compare(a.sortKey, b.sortKey) || compare(a.name, b.name)),
  );
}
