import * as win from 'wintui';
import type { TextBuffer } from '../model/buffer.js';
import type { Events, Signal } from '../model/events.js';
import type { Settings } from '../model/settings.js';
import { Work, type Task } from '../model/work.js';
import { Journal } from './journal.js';

/** An edit is on disk this long after it was made. */
const DELAY_MS = 500;
/** After a failure the whole text may have to be written, so that is not tried for every key. */
const RETRY_MS = 10_000;

interface Recorded {
  readonly settings: Pick<Settings, 'recovery'>;
  readonly events: Pick<Events, 'warning'>;
  readonly work: Pick<Work, 'holdsInput'>;
  readonly buffers: readonly TextBuffer[];
  readonly added: Signal<[buffer: TextBuffer]>;
}

/** Keeps a journal for each buffer. */
export class Recorder {
  readonly #journals = new Map<TextBuffer, Journal>();
  readonly #due = new Set<Journal>();
  /** A large journal is written between keys, and after a command that the user waits for. That may be a save, which makes it needless. */
  readonly #work: Work;
  #timer: NodeJS.Timeout | undefined;
  #isFailing = false;
  /** A signal or a hang-up ends the process by way of `exit`, so then not even the last key is lost. */
  readonly #onExit = (): void => void this.flush();

  constructor(
    private readonly notepad: Recorded,
    readonly folder: string,
  ) {
    this.#work = new Work(notepad.work);
    if (!notepad.settings.recovery) return;
    for (const buffer of notepad.buffers) this.#record(buffer);
    notepad.added.on((buffer) => this.#record(buffer));
    process.on('exit', this.#onExit);
  }

  #record(buffer: TextBuffer): void {
    const journal = new Journal(
      buffer,
      this.folder,
      () => this.#journals.has(buffer) && this.#schedule(journal),
    );
    this.#journals.set(buffer, journal);
    buffer.closed.on(() => {
      if (this.#journals.delete(buffer)) journal.discard();
      this.#due.delete(journal);
    });
  }

  #schedule(journal: Journal): void {
    this.#due.add(journal);
    this.#timer ??= setTimeout(() => this.startFlush(), this.#isFailing ? RETRY_MS : DELAY_MS);
  }

  *#flushing(): Task {
    const wasFailing = this.#isFailing;
    this.#isFailing = false;
    for (const journal of [...this.#due]) {
      try {
        if (this.#due.delete(journal)) yield* journal.flushing();
      } catch (error) {
        if (!wasFailing && !this.#isFailing)
          this.notepad.events.warning.send(
            `Unsaved changes are not safe from a crash: ${win.fs.describe_error(error)} (${this.folder})`,
          );
        this.#isFailing = true;
        this.#schedule(journal);
      }
    }
  }

  /** Writes what is due: a little at once, and more in the background. */
  startFlush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#due.size === 0) return;
    void this.#work.later('', this.#flushing());
    this.#work.finish(0);
  }

  /** Writes all that is due before it returns. Says whether that worked. */
  flush(): boolean {
    this.startFlush();
    this.#work.finish();
    return !this.#isFailing;
  }

  /** Ends the recording. Unless the user has decided about the unsaved changes, they stay on offer. */
  stop(isDecided: boolean): void {
    if (!isDecided) this.flush();
    this.#work.cancel();
    clearTimeout(this.#timer);
    process.off('exit', this.#onExit);
    for (const journal of this.#journals.values()) {
      if (isDecided) journal.discard();
      else journal.abandon();
    }
    this.#journals.clear();
    this.#due.clear();
  }
}
