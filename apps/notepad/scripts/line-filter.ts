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
  type Editor,
  type InputBar,
} from 'wintui/script';

/** About so much text is searched between two keys. */
const SLICE = 2 ** 17;
/** After an edit the filter waits for a pause in the typing. */
const PAUSE_MS = 250;
const OPTIONS = ['match_case', 'whole_word', 'regex', 'inverted'];

type Filter = Pick<InputBar, 'text' | 'checked'>;

const flagsOf = ({ checked: [matchCase, wholeWord, regex] }: Filter): number =>
  (matchCase ? SCFIND_MATCHCASE : 0) | (wholeWord ? SCFIND_WHOLEWORD : 0) | (regex ? SCFIND_REGEXP : 0);

/** Hides what does not pass, but for the line `spared`. Comes to the number of lines that pass. */
function* filtering(view: Editor, filter: Filter, spared: number): Generator<undefined, number> {
  let count = 0;
  for (let first = 0, last: number; first < view.LineCount; first = last + 1) {
    last = view.LineFromPosition(view.PositionFromLine(first) + SLICE);
    const lines = new Set(
      view.findLines(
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
    yield;
  }
  return count;
}

export default function lineFilter(): void {
  const { settings } = script;
  const colour = settings.text('colour', 'syntax_meta');
  const empty: Filter = { text: '', checked: OPTIONS.map((name) => settings.flag(name, false)) };
  const filters = new Map<number, Filter>();
  const mark = notepad.createIndicator('roundbox', colour);
  const bar = notepad.showInputBar({
    label: 'Filter',
    checks: ['&Case', '&Word', 'Rege&x', 'In&vert'],
    onChange: change,
    onClose: script.exit,
  });
  const views = [editor1, editor2].map((view, index) => ({
    view,
    index,
    bufferID: 0,
    isWaiting: false,
    cancel() {},
    untint() {},
  }));
  const repaint = notepad.decorate([mark], (view, start, end, bufferID) => {
    const filter = filters.get(bufferID);
    if (filter)
      view[filter.checked[2] ? 'research' : 'search'](
        filter.text,
        ({ pos, len }) => view.IndicatorFillRange(pos, len),
        flagsOf(filter),
        start,
        end,
      );
  });

  function* applying(state: (typeof views)[number], filter: Filter, isEdit: boolean): Generator<undefined> {
    const { view, index } = state;
    state.isWaiting = false;
    const caretLine = view.LineFromPosition(view.CurrentPos);
    // The line that is being edited stays. A hidden one that the caret falls into does not show, or the next key would change it.
    const keepsCaretLine = isEdit && view.LineVisible[caretLine];
    const count = yield* filtering(view, filter, keepsCaretLine ? caretLine : -1);
    if (!isEdit) view.moveCaretToShownLine();
    if (!isEdit) repaint();
    if (index === notepad.getCurrentView())
      bar.setStatus(`${count} ${count === 1 ? 'line' : 'lines'}`, count === 0);
  }

  function apply(state: (typeof views)[number], isEdit: boolean): void {
    const { view } = state;
    const filter = filters.get((state.bufferID = notepad.getCurrentBufferID(state.index)));
    state.cancel();
    state.isWaiting = isEdit && filter !== undefined;
    if (!isEdit) {
      state.untint();
      if (filter) state.untint = view.tintMargins(colour, 50);
      else view.filterLines(0, view.LineCount - 1, () => true);
      view.sparesHiddenLines = filter !== undefined;
    }
    if (filter) state.cancel = script.inBackground(applying(state, filter, isEdit), isEdit ? PAUSE_MS : 1);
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
        // Only the user's own edits put the filter off again, since a followed log may never stop growing.
        const putsOff = !state.isWaiting || modificationType & SC_PERFORMED_USER;
        if (putsOff && modificationType & (SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT)) apply(state, true);
      },
      [SCINTILLANOTIFICATION.MODIFIED],
    );
  }
  notepad.callback(follow, [NOTIFICATION.BUFFERACTIVATED, NOTIFICATION.FILECLOSED]);
  script.isSwitch = true;
  script.onStop(() => views.forEach(({ view }) => (view.sparesHiddenLines = false)));

  const caret = editor.CurrentPos;
  const seed = editor.SelectionEmpty
    ? editor.textrange(editor.WordStartPosition(caret, true), editor.WordEndPosition(caret, true))
    : editor.GetSelText();
  bar.text = /^.{0,200}/.exec(seed)?.[0] ?? '';
  bar.checked = empty.checked;
  bar.focus();
  change(bar);
}
