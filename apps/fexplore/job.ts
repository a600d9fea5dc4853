import type { BigIntStats } from 'node:fs';
import { join } from 'node:path';
import * as win from 'wintui';
import { inspect, namesIn, quoted } from './paths.js';

/** Making or removing an entry takes about as long as copying this many bytes. */
export const ENTRY_COST = 100_000;

/** Whoever has ordered a job. */
export interface Supervisor {
  /** Comes to one of the answers; to none if the question is dismissed. */
  ask(title: string, question: string, answers: string[], preferred: string): Promise<string | undefined>;
  /** Told of each step. `part` is from 0 to 1, and undefined while the work is being counted. */
  progress(path: string, part: number | undefined): void;
}

class Cancelled extends Error {}

/** One piece of long work on files: how far it has come, what the user has answered, and whether it may go on. */
export class Job {
  /** How many entries were left out after an error. */
  failures = 0;
  cancelled = false;
  /** The first entry that it made, which gets the cursor. */
  created: string | undefined;
  readonly #supervisor: Supervisor;
  /** The answers that were given for all questions of a kind. */
  readonly #standing = new Map<string, string>();
  #total = 0;
  #done = 0;

  constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor;
  }

  /** Settles when the work is done, or has stopped at a cancel. */
  async run(work: (job: Job) => Promise<void>): Promise<void> {
    try {
      await work(this);
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  }

  #report(path: string, part: number | undefined): void {
    if (this.cancelled) throw new Cancelled();
    this.#supervisor.progress(path, part);
  }

  /** Counts work as done. It is here that a job stops when it is cancelled. */
  advance(path: string, cost: number): void {
    this.#done += cost;
    this.#report(path, this.#total > 0 ? Math.min(1, this.#done / this.#total) : undefined);
  }

  /** Adds a tree to the work that lies ahead. What cannot be read is reported when its turn comes. */
  async expect(path: string, costOf: (stats: BigIntStats) => number): Promise<void> {
    this.#report(path, undefined);
    const stats = await inspect(path).catch(() => undefined);
    this.#total += stats ? costOf(stats) : 0;
    for (const name of stats?.isDirectory() ? await namesIn(path).catch(() => []) : [])
      await this.expect(join(path, name), costOf);
  }

  /** Asks, unless an answer that ends in " all" was given to a question with this title. Cancel ends the job. */
  async ask(title: string, question: string, answers: string[]): Promise<string> {
    const given =
      this.#standing.get(title) ??
      (await this.#supervisor.ask(title, question, [...answers, 'Cancel'], 'Skip'));
    this.cancelled ||= given === undefined || given === 'Cancel';
    if (given === undefined || this.cancelled) throw new Cancelled();
    if (given.endsWith(' all')) this.#standing.set(title, given);
    return given.replace(/ all$/, '');
  }

  /** Does one step; after an error the user may have it tried again. Gives whether it was done. */
  async attempt(verb: string, path: string, step: () => Promise<unknown>): Promise<boolean> {
    for (;;) {
      try {
        await step();
        return true;
      } catch (error) {
        if (error instanceof Cancelled) throw error;
        const question = `${quoted(path)}: ${win.fs.describe_error(error)}.`;
        if ((await this.ask(`Cannot ${verb}`, question, ['Retry', 'Skip', 'Skip all'])) === 'Retry') continue;
        this.failures++;
        return false;
      }
    }
  }
}
