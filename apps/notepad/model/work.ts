import { Signal } from './events.js';

/** Long work. It yields how far it is, from 0 to 1, and cleans up in `finally` if it is cancelled. */
export type Task<Result = void> = Generator<number, Result | undefined, void>;

/** Work goes on for this long before the screen and the keys get their turn. */
const TURN_MS = 15;
/** The user types while a file is read or a journal is written, so a key should not have to wait as long. */
const SHORT_TURN_MS = 2;
/** Work that is done within this time shows no progress. */
const UNNOTICED_MS = 40;

/** Marks a task as the reading of a file, which the user need not wait for. */
export interface Reading {
  /** False while cancelling would lose something. */
  mayCancel(): boolean;
}

interface Job {
  readonly label: string;
  readonly reading: Reading | undefined;
  /** Whether it cleans up after a cancelled task, and so must run to its end. */
  readonly isCleanUp: boolean;
  progress: number;
  /** Says whether there is more to do. */
  step(): boolean;
  cancel(): void;
}

const isCancellable = ({ reading, isCleanUp }: Job): boolean => !isCleanUp && (reading?.mayCancel() ?? true);

/** Runs a task to its end at once. */
export function complete<Result>(task: Task<Result>): Result | undefined {
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}

/** As `complete`, but a task that takes longer than this is cancelled. */
export function completeWithin<Result>(milliseconds: number, task: Task<Result>): Result | undefined {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
    if (performance.now() > deadline) return void task.return(undefined);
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

function* inTurn(tasks: readonly Task[]): Task<never> {
  for (const task of tasks) yield* task;
  return undefined;
}

/** Runs tasks in the background, one after the other. */
export class Work {
  /** It has begun, advanced or ended. */
  readonly changed = new Signal();
  readonly #jobs: Job[] = [];
  #timer: NodeJS.Immediate | undefined;
  #isStepping = false;
  /** Each is told once, when nothing is under way any more or the user cancels. */
  readonly #waiters: ((isDone: boolean) => void)[] = [];

  /** While a task is being cancelled: what it has handed to `cleanUp`. */
  #cleanUps: Task[] | undefined;

  /** Work in the background may be given the work that the user waits for. It then pauses while that holds the input. */
  constructor(private readonly foreground?: Pick<Work, 'holdsInput'>) {}

  /** What is under way, as the status bar says it. */
  get status(): string | undefined {
    const [job] = this.#jobs;
    return job && `${job.label} ${Math.floor(job.progress * 100)}%`;
  }

  get isBusy(): boolean {
    return this.#jobs.length > 0;
  }

  get isReading(): boolean {
    return this.#jobs.some(({ reading }) => reading);
  }

  /** Whether input must wait. It need not while files are only being read, unless something else waits for them and would be overtaken. */
  get holdsInput(): boolean {
    return this.isBusy && (this.#waiters.length > 0 || this.#jobs.some(({ reading }) => !reading));
  }

  /** Whether `cancel` would call anything off. */
  get canCancel(): boolean {
    return this.holdsInput || this.#jobs.some(isCancellable);
  }

  /** Whether there is work, and the caller is not a part of it. */
  get isInBackground(): boolean {
    return this.isBusy && !this.#isStepping;
  }

  /** Comes to the task's result, or to undefined if it is cancelled. It begins after the next frame. */
  later<Result>(label: string, task: Task<Result>, reading?: Reading): Promise<Result | undefined> {
    return this.#add(label, task, reading, false);
  }

  #add<Result>(
    label: string,
    task: Task<Result>,
    reading: Reading | undefined,
    isCleanUp: boolean,
  ): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const job: Job = {
        label,
        reading,
        isCleanUp,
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
        cancel: () => {
          const cleanUps: Task[] = (this.#cleanUps = []);
          try {
            task.return(undefined);
            if (cleanUps.length === 0) resolve(undefined);
          } catch (error) {
            reject(error);
          }
          this.#cleanUps = undefined;
          if (cleanUps.length > 0) resolve(this.#add('Cancelling', inTurn(cleanUps), undefined, true));
        },
      };
      if (isCleanUp) this.#jobs.unshift(job);
      else this.#jobs.push(job);
      this.#timer ??= setImmediate(() => this.#schedule());
    });
  }

  /**
   * For the `finally` of a task, which cannot pause. If the user is cancelling, all but the first step of `task` is
   * done in the background, before any other work. Otherwise it is all done now.
   */
  cleanUp(task: Task): void {
    if (!this.#cleanUps) complete(task);
    else if (!task.next().done) this.#cleanUps.push(task);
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

  /** Calls `action` once nothing is under way: now, if that is so. Cancelling calls it off. */
  whenIdle(action: () => void): void {
    if (!this.isBusy) return action();
    this.#waiters.push((isDone) => isDone && action());
  }

  /** Comes to true once nothing is under way, or to false when the user cancels. */
  finished(): Promise<boolean> {
    return this.isBusy ? new Promise((resolve) => this.#waiters.push(resolve)) : Promise.resolve(true);
  }

  /** Calls off the tasks that can be, and all that waits for any. Says whether there was anything to cancel. */
  cancel(): boolean {
    if (!this.canCancel || this.#isStepping) return false;
    const jobs = this.#jobs.splice(0);
    const cancelled = jobs.filter(isCancellable);
    this.#jobs.push(...jobs.filter((job) => !cancelled.includes(job)));
    for (const waiter of this.#waiters.splice(0)) waiter(false);
    for (const job of cancelled) job.cancel();
    this.#schedule();
    this.changed.send();
    return true;
  }

  /** As `cancel`, for when there will be no later turn: it does not return before all is cleaned up. */
  stop(): void {
    this.cancel();
    while (this.#jobs[0]?.isCleanUp && !this.#isStepping) this.#advance(0);
  }

  #schedule(): void {
    clearImmediate(this.#timer);
    this.#timer = this.isBusy ? setImmediate(() => this.#takeTurn()) : undefined;
  }

  #takeTurn(): void {
    if (this.foreground?.holdsInput) this.#schedule();
    else this.#advance(this.holdsInput && !this.foreground ? TURN_MS : SHORT_TURN_MS);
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
    if (!this.isBusy) for (const waiter of this.#waiters.splice(0)) waiter(true);
    this.changed.send();
  }
}
