import { labelWindow } from '../../controls/label.js';
import { progressWindow, spinnerWindow } from '../../controls/progress.js';
import { printError } from '../../terminal/tty-output.js';
import { withoutControls } from '../../text/width.js';
import { get_host } from '../../window/host.js';
import { column, row, set_layout } from '../../window/layout/layout.js';
import { promptFrame } from './prompt-frame.js';

/** Tells `prompt.progress` how much is done, from 0 to 1 if that is known, and what is being done. */
export type ReportProgress = (done?: number | null, detail?: string) => void;

/** Shows the progress of some work. */
export interface Meter {
  readonly report: ReportProgress;
  succeed(): void;
  fail(error: unknown): void;
}

/** A spinner, and a bar once the work has said how far it is. */
export class progressPrompt extends promptFrame<undefined> implements Meter {
  readonly #bar: progressWindow;
  readonly #detail: labelWindow;

  constructor(label: string) {
    super(label);
    const spinner = new spinnerWindow(this, { text: this.get_text() });
    this.#bar = new progressWindow(this, { width: 24, shown: false });
    this.#detail = new labelWindow(this);
    this.#bar.set_accessible_name(this.get_text());
    this.remove_command('prompt.cancel');
    set_layout(this, column([row([spinner, this.#bar, { item: this.#detail, size: '1fr' }], { gap: 1 })]));
  }

  /** Shows it, and leaves the keys with a question that is waiting for them. */
  start(): Meter {
    const question = this.get_desktop().get_active_frame();
    // The error of the work is thrown by `prompt.progress` itself.
    this.run().catch(() => {});
    if (question instanceof promptFrame) question.set_active_top_frame();
    return this;
  }

  readonly report: ReportProgress = (done, detail) => {
    if (get_host(this).is_destroyed) return;
    this.#bar.show(done != null);
    if (done != null) this.#bar.set_value(done);
    if (detail !== undefined) this.#detail.set_text(detail);
  };

  succeed(): void {
    this.finish(undefined, 'done');
  }
}

/** A detail that has changed gets a line of its own this often at most. */
const DETAIL_EVERY_MS = 5000;

/** For a log: lines on standard error at the start, at each quarter, and at the end. */
export function plainMeter(label: string): Meter {
  const print = (text: string): void => printError(`${withoutControls(`${label}: ${text}`)}\n`);
  let last = { quarter: 0, detail: '', at: -Infinity };
  print('started');
  return {
    report(done, detail = '') {
      const quarter = Math.min(3, Math.floor((done ?? 0) * 4));
      const hasNewDetail = detail !== '' && detail !== last.detail && Date.now() - last.at >= DETAIL_EVERY_MS;
      if (!(quarter > last.quarter || hasNewDetail)) return;
      last = { quarter: Math.max(quarter, last.quarter) || 0, detail, at: Date.now() };
      print(`${done == null ? '' : `${Math.floor(Math.min(1, done) * 100) || 0}%`} ${detail}`.trim());
    },
    succeed: () => print('done'),
    fail: () => print('failed'),
  };
}
