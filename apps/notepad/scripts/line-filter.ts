/** Shows only the lines that match, as you type. Each buffer has a filter of its own. */
import {
  editor,
  editor1,
  editor2,
  notepad,
  NOTIFICATION,
  SC_MOD_DELETETEXT,
  SC_MOD_INSERTTEXT,
  SC_PERFORMED_USER,
  SCFIND_MATCHCASE,
  SCFIND_REGEXP,
  SCFIND_WHOLEWORD,
  SCINTILLANOTIFICATION,
  script,
  SearchTimeoutError,
  type Editor,
  type InputBar,
  type SearchMatch,
} from 'wintui/script';

/** About so much text is searched between two keys. */
const SLICE = 2 ** 17;
/** After an edit the filter waits for a pause in the typing. */
const PAUSE_MS = 250;
/** The matches of a pattern that takes longer than this are not marked. */
const MARKING_MS = 40;
/** Filtering that takes long shows its progress at this interval. */
const PROGRESS_MS = 300;
/** The box starts with at most so much of the selection. */
const LONGEST_SEED = 200;
const OPTIONS = ['match_case', 'whole_word', 'regex', 'inverted'];

type Filter = Pick<InputBar, 'text' | 'checked'>;

interface ViewState {
  readonly view: Editor;
  readonly index: number;
  /** While the filter waits for a pause in the typing: the time at which it is applied again. Else 0. */
  dueAt: number;
  /** Stops the filtering that is due or under way. */
  cancel: () => void;
  /** Set while the margins are tinted. */
  untint?: (() => void) | undefined;
}

const flagsOf = ({ checked: [matchCase, wholeWord, regex] }: Filter): number =>
  (matchCase ? SCFIND_MATCHCASE : 0) | (wholeWord ? SCFIND_WHOLEWORD : 0) | (regex ? SCFIND_REGEXP : 0);

/** Marks the matches in a range that is in sight. */
function markMatches(view: Editor, filter: Filter, start: number, end: number): void {
  const mark = ({ pos, len }: SearchMatch): void => view.IndicatorFillRange(pos, len);
  if (!filter.checked[2]) return view.search(filter.text, mark, flagsOf(filter), start, end);
  const deadline = performance.now() + MARKING_MS;
  const steps = view.inSteps.research(filter.text, mark, flagsOf(filter), start, end);
  while (!steps.next().done) if (performance.now() > deadline) steps.return();
}

/** Hides what does not pass, but for the line `spared`. Comes to the number of lines that pass. */
function* filtering(
  view: Editor,
  filter: Filter,
  spared: number,
  showProgress: (text: string) => void,
): Generator<unknown, number, void> {
  let count = 0;
  let progressAt = performance.now() + PROGRESS_MS;
  for (let first = 0, last: number; first < view.LineCount; first = last + 1) {
    last = view.LineFromPosition(view.PositionFromLine(first) + SLICE);
    const lines = new Set(
      yield* view.inSteps.findLines(
        filter.text,
        flagsOf(filter),
        view.PositionFromLine(first),
        view.LineEndPosition[last] ?? 0,
      ),
    );
    const isInverted = filter.checked[3];
    // What follows the last line end is no line.
    const isEmptyEnd = view.PositionFromLine(last) === view.Length;
    if (isEmptyEnd) lines.delete(last);
    count += isInverted ? last - first + 1 - lines.size - Number(isEmptyEnd) : lines.size;
    view.filterLines(first, last, (line) => line === spared || lines.has(line) !== isInverted);
    if (performance.now() > progressAt) {
      progressAt = performance.now() + PROGRESS_MS;
      showProgress(`Filtering ${Math.floor((100 * last) / view.LineCount)}%`);
    }
    yield;
  }
  return count;
}

function start(state: ViewState, task: Generator<unknown, void, void>, waitMs: number): void {
  const stop = script.inBackground(task, waitMs);
  state.cancel = () => {
    stop();
    // This ends the thread of a slow search at once.
    task.return();
  };
}

export default function lineFilter(): void {
  const { settings } = script;
  const colour = settings.text('colour', 'syntax_meta');
  const empty: Filter = { text: '', checked: OPTIONS.map((name) => settings.flag(name, false)) };
  const filters = new Map<number, Filter>();
  const proven = new WeakSet<Filter>();
  const mark = notepad.createIndicator('roundbox', colour);
  const bar = notepad.showInputBar({
    label: 'Filter',
    checks: ['&Case', '&Word', 'Rege&x', 'In&vert'],
    onChange: change,
    onClose: script.exit,
  });
  const views = [editor1, editor2].map((view, index): ViewState => ({ view, index, dueAt: 0, cancel() {} }));
  const repaint = notepad.decorate([mark], (view, start, end, bufferID) => {
    const filter = filters.get(bufferID);
    // A pattern is tried on the lines in sight only once it has proved not to run away.
    if (filter && (!filter.checked[2] || proven.has(filter))) markMatches(view, filter, start, end);
  });

  function* applying(state: ViewState, filter: Filter, isEdit: boolean): Generator<unknown, void, void> {
    const { view, index } = state;
    const wait = state.dueAt - performance.now();
    if (wait > 1) return start(state, applying(state, filter, isEdit), wait);
    state.dueAt = 0;
    const caretLine = view.LineFromPosition(view.CurrentPos);
    // The line that is being edited stays. A hidden one that the caret falls into does not show, or the next key would change it.
    const keepsCaretLine = isEdit && view.LineVisible[caretLine];
    const showStatus = (text: string, isError = false): void => {
      if (index === notepad.getCurrentView()) bar.setStatus(text, isError);
    };
    let count: number;
    try {
      count = yield* filtering(view, filter, keepsCaretLine ? caretLine : -1, showStatus);
    } catch (error) {
      if (!(error instanceof SearchTimeoutError)) throw error;
      proven.delete(filter);
      return showStatus('Too slow', true);
    }
    const isNew = !isEdit || !proven.has(filter);
    proven.add(filter);
    if (!isEdit) view.moveCaretToShownLine();
    if (isNew) repaint();
    showStatus(`${count} ${count === 1 ? 'line' : 'lines'}`, count === 0);
  }

  function apply(state: ViewState, isEdit: boolean): void {
    const { view } = state;
    const filter = filters.get(notepad.getCurrentBufferID(state.index));
    state.cancel();
    state.dueAt = isEdit && filter ? performance.now() + PAUSE_MS : 0;
    if (!isEdit) {
      if (filter) state.untint ??= view.tintMargins(colour, 50);
      else {
        state.untint?.();
        state.untint = undefined;
        view.ShowLines(0, view.LineCount - 1);
      }
      view.sparesHiddenLines = filter !== undefined;
    }
    if (filter) start(state, applying(state, filter, isEdit), isEdit ? PAUSE_MS : 0);
  }

  function change({ text, checked }: Filter): void {
    const bufferID = notepad.getCurrentBufferID();
    try {
      editor.findLines(text, flagsOf({ text, checked }), 0, 0);
    } catch {
      return bar.setStatus('Bad pattern', true);
    }
    if (text === '') filters.delete(bufferID);
    else filters.set(bufferID, { text, checked });
    if (text === '') bar.setStatus('');
    for (const state of views) if (notepad.getCurrentBufferID(state.index) === bufferID) apply(state, false);
    if (text === '') repaint();
  }

  function follow(): void {
    const { text, checked } = filters.get(notepad.getCurrentBufferID()) ?? empty;
    bar.text = text;
    bar.checked = checked;
    bar.setStatus('');
    for (const state of views) apply(state, false);
  }

  for (const state of views) {
    state.view.callbackSync(
      ({ modificationType }) => {
        if (state.dueAt === 0) apply(state, true);
        // Only the user's own edits put the filter off again, since a followed log may never stop growing.
        else if (modificationType & SC_PERFORMED_USER) state.dueAt = performance.now() + PAUSE_MS;
      },
      [SCINTILLANOTIFICATION.MODIFIED],
      { acceptsBulkEdits: true, modEventMask: SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT },
    );
  }
  notepad.callback(follow, [NOTIFICATION.BUFFERACTIVATED, NOTIFICATION.FILECLOSED]);
  script.isSwitch = true;
  script.onStop(() => {
    for (const { view, cancel } of views) {
      cancel();
      view.sparesHiddenLines = false;
    }
  });

  const caret = editor.CurrentPos;
  const from = editor.SelectionNStart[editor.MainSelection] ?? 0;
  const seed = editor.SelectionEmpty
    ? editor.textrange(editor.WordStartPosition(caret, true), editor.WordEndPosition(caret, true))
    : editor.textrange(from, Math.min(from + LONGEST_SEED, editor.SelectionNEnd[editor.MainSelection] ?? 0));
  bar.text = /^.*/.exec(seed.slice(0, LONGEST_SEED))?.[0] ?? '';
  bar.checked = empty.checked;
  bar.focus();
  change(bar);
}
