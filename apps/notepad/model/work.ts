import { Signal } from './events.js';

/** Long work. It yields how far it is, from 0 to 1, and cleans up in `finally` if it is cancelled. */
export type Task<Result = void> = Generator<number, Result | undefined, void>;

/** Work goes on for this long before the screen and the keys get their turn. */
const TURN_MS = 15;
/** Work that is done within this time shows no progress. */
const UNNOTICED_MS = 40;

interface Job {
  readonly label: string;
  progress: number;
  /** Says whether there is more to do. */
  step(): boolean;
  cancel(): void;
}

/** Runs a task to its end at once. */
export function complete<Result>(task: Task<Result>): Result | undefined {
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}

/** Runs a task as the part of a larger one that takes its progress from `from` to `to`. */
export function* part<Result>(from: number, to: number, task: Task<Result>): Task<Result> {
  try {
    for (;;) {
      const { done, value } = task.next();
      if (done) return value;
      yield from + value * (to - from);
    }
  } finally {
    task.return(undefined);
  }
}

/** Runs tasks in the background, one after the other. */
export class Work {
  /** It has begun, advanced or ended. */
  readonly changed = new Signal();
  readonly #jobs: Job[] = [];
  #timer: NodeJS.Immediate | undefined;
  #isStepping = false;
  #cancels = 0;
  #finished: Promise<boolean> | undefined;

  /** What is under way, as the status bar says it. */
  get status(): string | undefined {
    const [job] = this.#jobs;
    return job && `${job.label} ${Math.floor(job.progress * 100)}%`;
  }

  get isBusy(): boolean {
    return this.#jobs.length > 0;
  }

  /** Whether there is work, and the caller is not a part of it. */
  get isInBackground(): boolean {
    return this.isBusy && !this.#isStepping;
  }

  /** Comes to the task's result, or to undefined if it is cancelled. It begins after the next frame. */
  later<Result>(label: string, task: Task<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const job: Job = {
        label,
        progress: 0,
        step() {
          try {
            const { done, value } = task.next();
            if (done) resolve(value);
            else job.progress = value;
            return !done;
          } catch (error) {
            reject(error);
            return false;
          }
        },
        cancel() {
          try {
            task.return(undefined);
            resolve(undefined);
          } catch (error) {
            reject(error);
          }
        },
      };
      this.#jobs.push(job);
      this.#timer ??= setImmediate(() => this.#schedule());
    });
  }

  /**
   * As `later`, but it begins at once, so that short work is done when this returns. From inside
   * a task it is all done at once, as a part of that.
   */
  async run<Result>(label: string, task: Task<Result>): Promise<Result | undefined> {
    if (this.#isStepping) return complete(task);
    const result = this.later(label, task);
    this.#advance(UNNOTICED_MS);
    return result;
  }

  /** Does all that is left now, or as much as there is time for. From inside a task it does nothing. */
  finish(milliseconds = Infinity): void {
    if (this.isBusy) this.#advance(milliseconds);
  }

  /** Calls `action` once nothing is under way: now, if that is so. */
  whenIdle(action: () => void): void {
    if (!this.isBusy) return action();
    const stop = this.changed.on(() => {
      if (this.isBusy) return;
      stop();
      action();
    });
  }

  /** Comes to true once nothing is under way, or to false if that is because it was cancelled. */
  finished(): Promise<boolean> {
    if (!this.isBusy) return Promise.resolve(true);
    const cancels = this.#cancels;
    return (this.#finished ??= new Promise((resolve) =>
      this.whenIdle(() => {
        this.#finished = undefined;
        resolve(cancels === this.#cancels);
      }),
    ));
  }

  /** Says whether there was anything to cancel. */
  cancel(): boolean {
    if (!this.isBusy || this.#isStepping) return false;
    this.#cancels++;
    for (const job of this.#jobs.splice(0)) job.cancel();
    this.#advance(0);
    return true;
  }

  #schedule(): void {
    clearImmediate(this.#timer);
    this.#timer = this.isBusy ? setImmediate(() => this.#advance(TURN_MS)) : undefined;
  }

  #advance(milliseconds: number): void {
    if (this.#isStepping) return;
    this.#isStepping = true;
    for (const deadline = performance.now() + milliseconds; this.isBusy;) {
      if (!this.#jobs[0]?.step()) this.#jobs.shift();
      if (performance.now() > deadline) break;
    }
    this.#isStepping = false;
    this.#schedule();
    this.changed.send();
  }
}
