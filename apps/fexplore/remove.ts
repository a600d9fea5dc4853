/** Deleting. A link is removed and never followed, and another disk that is mounted inside is left alone. */
import { promises as fs } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENTRY_COST, type Job } from './job.js';
import { find, namesIn, raw } from './paths.js';

async function removeEntry(job: Job, path: string): Promise<void> {
  job.advance(path, ENTRY_COST);
  await job.attempt('delete', path, async () => {
    const stats = await find(path);
    if (!stats) return;
    if (!stats.isDirectory()) return fs.unlink(raw(path));
    if (stats.dev !== (await fs.stat(raw(dirname(path)), { bigint: true })).dev)
      throw new Error('another disk is mounted there');
    const { failures } = job;
    for (const name of await namesIn(path)) await removeEntry(job, join(path, name));
    if (job.failures === failures) await fs.rmdir(raw(path));
  });
}

export async function remove(job: Job, paths: readonly string[]): Promise<void> {
  for (const path of paths) await job.expect(path, () => ENTRY_COST);
  for (const path of paths) await removeEntry(job, path);
}
