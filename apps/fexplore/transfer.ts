/** Copying and moving. Nothing is replaced unasked, and an original goes only when all of its copy is safe. */
import { promises as fs, type BigIntStats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { copyAttributes, duplicate } from './duplicate.js';
import { formatDate, formatSize } from './format.js';
import { ENTRY_COST, type Job } from './job.js';
import { find, freePath, hasCode, inspect, isSameFile, isWithin, namesIn, quoted, raw } from './paths.js';

export type Mode = 'copy' | 'move';

/** Where an entry goes, and whether something is there: a file to replace, or a folder to merge with. */
interface Place {
  to: string;
  taken: boolean;
}

const costOf = (stats: BigIntStats): number => ENTRY_COST + (stats.isFile() ? Number(stats.size) : 0);
const describe = (stats: BigIntStats): string =>
  `${stats.isSymbolicLink() ? 'a link' : formatSize(stats.size)}, ${formatDate(stats.mtime)}`;
const follow = (path: string): Promise<BigIntStats | undefined> =>
  fs.stat(raw(path), { bigint: true }).catch(() => undefined);

/** Some systems cannot sync a folder. */
async function syncFolder(path: string): Promise<void> {
  const handle = await fs.open(raw(path), 'r').catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** The copy or move of one entry, with all that is in it. */
class Transfer {
  /** The originals that are to go at the end, each folder after its content. */
  readonly #copied: [path: string, stats: BigIntStats][] = [];
  readonly #filledFolders = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly mode: Mode,
  ) {}

  async run(from: string, to: string): Promise<void> {
    const { job, mode } = this;
    const { failures } = job;
    await job.attempt(mode, from, async () => {
      const stats = await inspect(from);
      const source = await follow(dirname(from));
      const target = await fs.stat(raw(dirname(to)), { bigint: true });
      if (stats.isDirectory() && (await isWithin(dirname(to), stats)))
        throw new Error('a folder cannot go into itself');
      const staysPut = source && isSameFile(source, target) && basename(from) === basename(to);
      if (!staysPut) await this.#entry(from, to);
      else if (mode === 'copy') await this.#entry(from, await freePath(to, stats.isDirectory()));
    });
    if (job.failures === failures) await this.#removeOriginals();
  }

  async #entry(from: string, wanted: string): Promise<void> {
    const { job, mode } = this;
    job.advance(from, ENTRY_COST);
    await job.attempt(mode, from, async () => {
      const stats = await inspect(from);
      const place = await this.#findPlace(from, stats, wanted);
      if (!place) return;
      job.created ??= place.to;
      const merges = place.taken && stats.isDirectory();
      if (mode === 'move' && !merges && (await this.#rename(from, place.to))) return;
      if (stats.isDirectory()) await this.#folder(from, stats, place);
      else {
        const onBytes = (count: number): void => job.advance(from, count);
        await duplicate({
          from,
          to: place.to,
          stats,
          replaces: place.taken,
          moves: mode === 'move',
          onBytes,
        });
      }
      if (mode === 'copy') return;
      this.#copied.push([from, stats]);
      this.#filledFolders.add(dirname(place.to));
    });
  }

  /** False if the two are on different disks. */
  async #rename(from: string, to: string): Promise<boolean> {
    try {
      await fs.rename(raw(from), raw(to));
      return true;
    } catch (error) {
      if (hasCode(error, 'EXDEV')) return false;
      throw error;
    }
  }

  async #folder(from: string, stats: BigIntStats, { to, taken }: Place): Promise<void> {
    const names = await namesIn(from);
    if (!taken) await fs.mkdir(raw(to), 0o700);
    try {
      for (const name of names) await this.#entry(join(from, name), join(to, name));
    } finally {
      if (!taken) await copyAttributes(to, stats, this.mode === 'move');
    }
  }

  /** Undefined if the user would rather skip it. */
  async #findPlace(from: string, stats: BigIntStats, to: string): Promise<Place | undefined> {
    const other = await find(to);
    if (!other) return { to, taken: false };
    if (isSameFile(stats, other)) {
      // On a disk that ignores letter case, a rename that changes only that finds the file itself.
      const changesCase =
        from.toLowerCase() === to.toLowerCase() && !(await namesIn(dirname(to))).includes(basename(to));
      if (changesCase && this.mode === 'move') return { to, taken: false };
      throw new Error('it is there already, as the same file');
    }
    const linked = stats.isSymbolicLink() ? await follow(from) : undefined;
    if (linked && isSameFile(linked, other))
      throw new Error('this link would replace the file that it leads to');
    if (other.isDirectory() && (await isWithin(dirname(from), other)))
      throw new Error('it would replace a folder that it is in');
    const answer = await this.#askAbout(to, stats, other);
    if (answer === 'Skip') return undefined;
    return answer === 'Keep both'
      ? { to: await freePath(to, stats.isDirectory()), taken: false }
      : { to, taken: true };
  }

  #askAbout(to: string, stats: BigIntStats, other: BigIntStats): Promise<string> {
    const there = `${quoted(dirname(to))} has a ${other.isDirectory() ? 'folder' : 'file'} ${quoted(to)} already.`;
    const others = ['Keep both', 'Skip', 'Skip all'];
    if (stats.isDirectory() && other.isDirectory())
      return this.job.ask('Merge?', there, ['Merge', 'Merge all', ...others]);
    if (stats.isDirectory() || !(other.isFile() || other.isSymbolicLink()))
      return this.job.ask('The name is taken', there, others);
    const question = `${there}\n\nOld: ${describe(other)}\nNew: ${describe(stats)}`;
    return this.job.ask('Replace?', question, ['Replace', 'Replace all', ...others]);
  }

  /** Only what was copied goes, and only if it is still as it was copied. */
  async #removeOriginals(): Promise<void> {
    for (const folder of this.#filledFolders) await syncFolder(folder);
    for (const [path, copied] of this.#copied) {
      this.job.advance(path, 0);
      await this.job.attempt('remove the original', path, async () => {
        const now = await find(path);
        if (!now) return;
        // A folder stays for what was skipped, or has come into it since.
        if (copied.isDirectory()) return (await namesIn(path)).length > 0 ? undefined : fs.rmdir(raw(path));
        if (!isSameFile(now, copied) || now.size !== copied.size || now.mtimeNs !== copied.mtimeNs)
          throw new Error('it has changed since it was copied');
        return fs.unlink(raw(path));
      });
    }
  }
}

/** Copies or moves each entry to its new path. */
export async function transfer(
  job: Job,
  mode: Mode,
  pairs: readonly (readonly [from: string, to: string])[],
): Promise<void> {
  for (const [from, to] of pairs) {
    const isRename =
      mode === 'move' && (await follow(dirname(from)))?.dev === (await follow(dirname(to)))?.dev;
    if (!isRename) await job.expect(from, costOf);
  }
  for (const [from, to] of pairs) await new Transfer(job, mode).run(from, to);
}
