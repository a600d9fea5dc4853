/** Making the copy of one file or link. It has its name only when it is whole. */
import { randomBytes } from 'node:crypto';
import { constants, promises as fs, type BigIntStats } from 'node:fs';
import { dirname, join } from 'node:path';
import { find, raw } from './paths.js';

const CHUNK_BYTES = 1 << 20;

export interface Duplication {
  from: string;
  to: string;
  stats: BigIntStats;
  /** The user has agreed that what is at `to` goes. */
  replaces: boolean;
  /** The original is going to be deleted, so the copy takes its owner too. */
  moves: boolean;
  /** May throw, to stop it. */
  onBytes(count: number): void;
}

const seconds = (nanoseconds: bigint): Date | number =>
  nanoseconds < 0 ? new Date(Number(nanoseconds / 1_000_000n)) : Number(nanoseconds / 1000n) / 1e6;

/** Not every disk has owners, modes and times, and a copy without them is still worth having. */
export async function copyAttributes(path: string, stats: BigIntStats, withOwner: boolean): Promise<void> {
  const works = (change: Promise<void>): Promise<boolean> =>
    change.then(
      () => true,
      () => false,
    );
  const owned = withOwner && (await works(fs.lchown(raw(path), Number(stats.uid), Number(stats.gid))));
  // A program must not come to run with the rights of whoever copied it.
  const kept = owned || stats.isDirectory() ? 0o7777 : 0o777;
  if (!stats.isSymbolicLink()) await works(fs.chmod(raw(path), Number(stats.mode) & kept));
  await works(fs.lutimes(raw(path), seconds(stats.atimeNs), seconds(stats.mtimeNs)));
}

async function copyBytes({ from, stats, replaces, moves, onBytes }: Duplication, to: string): Promise<void> {
  // If it has been swapped for a pipe or a link by now, neither wait nor follow.
  const source = await fs.open(raw(from), constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
  try {
    const target = await fs.open(raw(to), 'wx', 0o600);
    try {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, Number(stats.size) + 4096));
      for (let count; (count = (await source.read(chunk)).bytesRead) > 0; onBytes(count))
        await target.writeFile(chunk.subarray(0, count));
      // Something is about to be deleted on the strength of this copy.
      if (replaces || moves) await target.sync();
    } finally {
      await target.close();
    }
  } finally {
    await source.close();
  }
}

/** If it fails or is stopped, it leaves nothing behind, and what was at `to` is still there. */
export async function duplicate(order: Duplication): Promise<void> {
  const { from, to, stats } = order;
  if (!stats.isFile() && !stats.isSymbolicLink()) throw new Error('it is not a file, a folder or a link');
  const temporary = join(dirname(to), `.win-${randomBytes(6).toString('hex')}.part`);
  try {
    if (stats.isFile()) await copyBytes(order, temporary);
    else await fs.symlink(await fs.readlink(raw(from), 'buffer'), raw(temporary));
    await copyAttributes(temporary, stats, order.moves);
    if (!order.replaces && (await find(to))) throw new Error('something else has taken its name meanwhile');
    await fs.rename(raw(temporary), raw(to));
  } catch (error) {
    await fs.unlink(raw(temporary)).catch(() => {});
    throw error;
  }
}
