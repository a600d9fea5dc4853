/** Marks the innermost pair of brackets around the caret, with what it encloses. */
import {
  editor1,
  editor2,
  INDIC_HIDDEN,
  notepad,
  SC_UPDATE_CONTENT,
  SC_UPDATE_SELECTION,
  SCINTILLANOTIFICATION,
  script,
  type Editor,
} from 'wintui/script';

/** So much text is read in one step. The first steps come just after the frame, and the rest in a pause. */
const STEP = 2 ** 13;
const STEPS_AT_ONCE = 3;
const PAUSE_MS = 100;

/** The position of the nearest bracket from `start` that has no partner on the way; -1 if there is none. */
function* unmatched(
  view: Editor,
  brackets: string,
  start: number,
  direction: 1 | -1,
): Generator<undefined, number> {
  const pattern = new RegExp(`[${brackets.replace(/\W/g, '\\$&')}]`, 'g');
  const { language } = view;
  const counts = (pos: number): boolean =>
    !language || !/comment|string/.test(view.TagsOfStyle(view.StyleAt[pos] ?? 0));
  const awaited: number[] = [];
  for (
    let edge = start, size = STEP;
    direction > 0 ? edge < view.Length : edge > 0;
    edge += direction * size, size = Math.min(size * 2, STEP * 8)
  ) {
    const from = direction > 0 ? edge : Math.max(0, edge - size);
    const found = [...view.textrange(from, direction > 0 ? edge + size : edge).matchAll(pattern)];
    for (const { 0: char, index } of direction > 0 ? found : found.reverse()) {
      const kind = brackets.indexOf(char);
      if (!counts(from + index)) continue;
      if (kind % 2 === Number(direction < 0)) awaited.push(kind ^ 1);
      else if (awaited.length === 0) return from + index;
      else if (awaited.pop() !== kind) return -1;
    }
    yield;
  }
  return -1;
}

function* marking(view: Editor, brackets: string, indicator: number): Generator<undefined> {
  const caret = view.CurrentPos;
  const open = yield* unmatched(view, brackets, caret, -1);
  const close = open < 0 ? -1 : yield* unmatched(view, brackets, caret, 1);
  const kindAt = (pos: number): number => brackets.indexOf(view.textrange(pos, pos + 1));
  view.markOnly(
    indicator,
    close > open + 1 && kindAt(close) === kindAt(open) + 1 ? [open, close + 1] : undefined,
  );
}

export default function bracketHighlighter(): void {
  const { settings } = script;
  const brackets = settings.text('pairs', '() [] {}').replace(/\s/g, '');
  for (const [view, other] of [
    [editor1, editor2],
    [editor2, editor1],
  ] as const) {
    // A document that shows in both views has a pair for each.
    const indicator = notepad.createIndicator(
      'straightbox',
      settings.text('colour', 'wnd_accent'),
      settings.integer('alpha', 28, 0, 255),
    );
    other.IndicStyle[indicator] = INDIC_HIDDEN;
    let cancel = (): void => {};
    function* updating(): Generator<undefined> {
      const task = marking(view, brackets, indicator);
      for (let step = 0; step < STEPS_AT_ONCE; step++) {
        if (task.next().done) return;
        yield;
      }
      // The old pair stays while the new one is looked for, if the caret is still in it.
      if (!view.IndicatorValueAt(indicator, view.CurrentPos)) view.markOnly(indicator);
      cancel = script.inBackground(task, PAUSE_MS);
    }
    const update = (): void => {
      cancel();
      cancel = script.inBackground(updating());
    };
    view.callbackSync(
      ({ updated }) => updated & (SC_UPDATE_CONTENT | SC_UPDATE_SELECTION) && update(),
      [SCINTILLANOTIFICATION.UPDATEUI],
    );
    update();
  }
  script.isSwitch = true;
}
