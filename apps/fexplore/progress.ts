import * as win from 'wintui';
import { Job, type Supervisor } from './job.js';
import { shown } from './paths.js';

/** Work that is done sooner than this needs no popup. */
const PATIENCE_MS = 250;
const UPDATE_MS = 50;
const WIDTH = 54;

class ProgressPopup extends win.popupFrame {
  readonly #path = new win.labelWindow(this, { text: ' '.repeat(WIDTH) });
  readonly #bar = new win.progressWindow(this);

  constructor(owner: win.parentFrame, title: string, job: Job) {
    super(owner, WIDTH + 4, 8);
    this.dress(title);
    const cancel = new win.buttonWindow(this, { text: ' Cancel ' });
    // It stays until the job has stopped, and has cleared up.
    this.on_frame_close = () => {
      job.cancelled = true;
      this.set_title('Stopping');
      return true;
    };
    cancel.on('btn_click', () => this.on_frame_close());
    cancel.set_focus();
    win.set_layout(
      this,
      win.column([win.column([this.#path, this.#bar]), win.row([null, cancel])], { gap: 1, padding: 1 }),
    );
  }

  report(path: string, part: number | undefined): void {
    const letters = [...shown(path)];
    const room = Math.max(2, this.#path.width);
    this.#path.set_text(letters.length > room ? `…${letters.slice(1 - room).join('')}` : letters.join(''));
    this.#bar.set_value(part);
  }
}

/** Runs the jobs of one frame, one after the other, with their questions and a popup for their progress. */
export class JobRunner implements Supervisor {
  readonly #frame: win.parentFrame;
  readonly #jobs = new Set<Job>();
  #last: Promise<unknown> = Promise.resolve();
  #current: { job: Job; title: string; nextUpdate: number; popup?: ProgressPopup } | undefined;

  constructor(frame: win.parentFrame) {
    this.#frame = frame;
  }

  get isBusy(): boolean {
    return this.#jobs.size > 0;
  }

  /** Comes to the job when it has ended, in whatever way. */
  run(title: string, work: (job: Job) => Promise<void>): Promise<Job> {
    const job = new Job(this);
    const start = async (): Promise<Job> => {
      this.#current = { job, title, nextUpdate: Date.now() + PATIENCE_MS };
      try {
        await job.run(work);
        return job;
      } finally {
        this.#jobs.delete(job);
        void this.#current.popup?.close();
      }
    };
    this.#jobs.add(job);
    return (this.#last = this.#last.then(start, start));
  }

  /** Cancels all jobs, and settles when they have cleared up. */
  async stop(): Promise<void> {
    for (const job of this.#jobs) job.cancelled = true;
    // One that waits for an answer would wait for ever.
    this.#frame.get_popup()?.destroy_wnd();
    await this.#last.catch(() => {});
  }

  async ask(
    title: string,
    question: string,
    answers: string[],
    preferred: string,
  ): Promise<string | undefined> {
    if (this.#current?.job.cancelled) return undefined;
    const answer = await win.cmndlg.choose(
      this.#frame,
      title,
      question,
      answers,
      answers.indexOf(preferred) + 1,
    );
    if (this.#current) this.#current.nextUpdate = Date.now() + PATIENCE_MS;
    return answer;
  }

  progress(path: string, part: number | undefined): void {
    const current = this.#current;
    if (!current || Date.now() < current.nextUpdate) return;
    current.nextUpdate = Date.now() + UPDATE_MS;
    if (!current.popup)
      void (current.popup = new ProgressPopup(this.#frame, current.title, current.job)).do_modal();
    current.popup.report(path, part);
  }
}
