import * as win from 'wintui';
import { SCINTILLANOTIFICATION, type SearchMatch } from 'wintui/editor';
import { counted } from '../model/events.js';
import type { Macros } from '../model/macros.js';
import { paint, unpaint, within, type Range } from '../model/ranges.js';
import { INDICATOR } from '../model/slots.js';
import type { View } from '../model/view.js';
import { Work, type Task } from '../model/work.js';
import type { Finder, Searching } from './finder.js';
import { AT_ONCE_MS, visiting } from './query.js';

/** A text up to this length is searched within the key. A longer one waits for its turn, in the background. */
const SHORT_TEXT = 2 ** 18;
/** Beyond so many matches only their count is kept, and not which of them is selected. */
const MAX_NUMBERED = 1_000_000;

interface Tally {
  count: number;
  starts: number[];
  ends: number[];
}

export interface Previewing extends Searching {
  readonly views: readonly View[];
  readonly finder: Finder;
  readonly macros: Pick<Macros, 'recordAs'>;
}

/** Searching as you type: selects the nearest match, marks those in sight, and counts them all. */
export class Preview {
  readonly #moving = new Work();
  readonly #counting = new Work();
  readonly #marking = new Work();
  readonly #stops: (() => void)[];
  #buffer;
  #version = -1;
  /** Where the search starts, and what is selected again when the query is emptied. */
  #origin: Range;
  /** What it selected itself. Any other selection is the user's, and the new origin. */
  #selected: Range | undefined;
  /** Undefined while the matches are counted. */
  #tally: Tally | undefined;
  #hasFailed = false;
  /** Whether it has selected a match, and a macro does not know that yet. */
  #hasMoved = false;

  constructor(
    private readonly notepad: Previewing,
    private readonly show: (tally: string, isWrong: boolean) => void,
  ) {
    this.#buffer = notepad.buffer;
    this.#origin = this.#selected = this.#selection;
    this.#stops = notepad.views.map((view) =>
      view.editor.callbackSync(
        () => view === notepad.view && this.#update(),
        [SCINTILLANOTIFICATION.UPDATEUI],
      ),
    );
    this.#update();
  }

  get #selection(): Range {
    return [this.notepad.editor.SelectionStart, this.notepad.editor.SelectionEnd];
  }

  /** The query has changed. */
  search(): void {
    this.#followUser();
    this.#hasFailed = false;
    this.#run(this.#moving, this.#selecting());
    this.#version = -1;
    this.#update();
  }

  /** Makes a search that is still under way Notepad's own work, so that the next command waits and starts from its match. */
  settle(): void {
    const { work } = this.notepad;
    if (this.#moving.cancel()) work.run('Searching', this.#selecting()).catch((error) => this.#fail(error));
    work.whenIdle(() => this.#record());
  }

  #record(): void {
    const { notepad } = this;
    const { finder } = notepad;
    const { query } = finder;
    function* again(): Task {
      finder.query = query;
      const match = yield* finder.nearest(notepad.editor.SelectionStart, 1);
      if (match) notepad.view.reveal(...match);
    }
    if (this.#hasMoved) notepad.macros.recordAs(again, () => {});
    this.#hasMoved = false;
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#record();
    this.#moving.cancel();
    this.#counting.cancel();
    this.#clear();
  }

  #clear(): void {
    this.#marking.cancel();
    if (this.#buffer.isClosed) return;
    for (const indicator of [INDICATOR.match, INDICATOR.scope]) unpaint(this.#buffer.editor, indicator);
  }

  #followUser(): void {
    const { editor, finder } = this.notepad;
    const [start, end] = this.#selection;
    if (start === this.#selected?.[0] && end === this.#selected[1]) return;
    this.#moving.cancel();
    this.#origin = this.#selected = [start, end];
    if (start < end && !finder.isMatch(this.#origin)) finder.selectionBefore = editor.selectionRanges();
  }

  #fail(error: unknown): void {
    this.#hasFailed = true;
    this.#counting.cancel();
    this.show('Bad pattern', true);
    this.notepad.events.message.send(win.fs.describe_error(error));
  }

  #run(work: Work, task: Task): void {
    work.cancel();
    if (this.#hasFailed) return;
    void work.later('', this.#showingFailure(task));
    if (this.notepad.editor.Length <= SHORT_TEXT) work.finish(AT_ONCE_MS);
  }

  *#showingFailure(task: Task<unknown>): Task {
    try {
      yield* task;
    } catch (error) {
      this.#fail(error);
    }
  }

  *#selecting(): Task {
    const { finder, view, events } = this.notepad;
    const match = finder.query.text === '' ? undefined : yield* finder.nearest(this.#origin[0], 1);
    view.reveal(...(match ?? this.#origin));
    this.#selected = this.#selection;
    this.#hasMoved = match !== undefined;
    if (match) events.outcome.send('found', finder.query.text);
  }

  *#tallying(): Task {
    const { finder, editor } = this.notepad;
    const tally: Tally = { count: 0, starts: [], ends: [] };
    const note = ({ pos, len }: SearchMatch): void => {
      if (tally.count++ >= MAX_NUMBERED) return;
      tally.starts.push(pos);
      tally.ends.push(pos + len);
    };
    if (finder.query.text !== '') yield* visiting(editor, finder.query, finder.ranges, note);
    this.#tally = tally;
    this.#markInSight();
    this.#showTally();
  }

  #showTally(): void {
    const { text } = this.notepad.finder.query;
    if (this.#hasFailed) return;
    if (text === '' || !this.#tally) return this.show(text && 'Counting…', false);
    const { count, starts, ends } = this.#tally;
    if (count === 0) return this.show('No matches', true);
    const [start, end] = this.#selection;
    const index = starts.indexOf(start);
    this.show(ends[index] === end ? `${index + 1} of ${count}` : counted(count, 'match', 'matches'), false);
  }

  /** Runs before each frame in which the text, the selection or the scroll position has changed. */
  #update(): void {
    const { buffer, finder, work } = this.notepad;
    if (work.isBusy) return;
    if (buffer !== this.#buffer) {
      this.#clear();
      this.#selected = finder.selectionBefore = undefined;
    }
    this.#followUser();
    if (buffer !== this.#buffer || buffer.version !== this.#version) {
      this.#buffer = buffer;
      this.#version = buffer.version;
      this.#tally = undefined;
      this.#run(this.#counting, this.#tallying());
    }
    this.#markInSight();
    this.#showTally();
  }

  /** A slow pattern is marked in the background, and only once the count has shown that it does not run away. */
  #markInSight(): void {
    const { editor, finder } = this.notepad;
    this.#marking.cancel();
    unpaint(editor, INDICATOR.match);
    if (this.#hasFailed || finder.query.text === '') return;
    const ranges = editor.visibleRanges().flatMap((inSight) => within(finder.ranges, ...inSight));
    const marking = visiting(editor, finder.query, ranges, (match) =>
      paint(editor, INDICATOR.match, [match.span()]),
    );
    void this.#marking.later('', this.#showingFailure(marking));
    this.#marking.finish(AT_ONCE_MS);
    if (!this.#tally) this.#marking.cancel();
  }
}
