/** The rule that what a filter hides is not changed. Every edit passes through here, whichever key or command makes it. */
import { CallbackOwner, type Editor } from 'wintui/editor';
import type { TextBuffer } from './buffer.js';
import { CANCELLED, counted, type Events } from './events.js';
import { isFilteredOut } from './ranges.js';
import type { Current } from './tabs.js';

const isLineEnd = (char: string | undefined): boolean => char === '\n' || char === '\r';

/** Whether putting `text` in place of a range would change a hidden line, or join another line to it. */
function touchesHiddenLine(editor: Editor, from: number, to: number, text: string): boolean {
  const shown =
    from === to ? 0 : editor.shownRanges(from, to).reduce((sum, [start, end]) => sum + end - start, 0);
  if (shown < to - from) return true;
  const line = editor.LineFromPosition(to);
  if (!isFilteredOut(editor, line)) return false;
  if (editor.PositionFromLine(line) !== to) return true;
  const before = text.at(-1) ?? (from === 0 ? '\n' : editor.textrange(from - 1, from));
  // A CR before the LF of an empty line would make one line end of the two.
  return !isLineEnd(before) || (before === '\r' && editor.textrange(to, to + 1) === '\n');
}

/** Whether the guard will leave out this edit, if it is made now in the current editor. */
export function isLeftOut(editor: Editor, from: number, to: number, text: string): boolean {
  if (!editor.sparesHiddenLines || CallbackOwner.current) return false;
  return touchesHiddenLine(editor, from, to, text);
}

/** What one key or command has done under a filter. */
class Tally {
  /** Whether an edit was left out. */
  hasRefused = false;
  /** What the command has said itself. */
  message = '';
  readonly #changed = new Set<number>();
  #removed = 0;

  /** `version` is that of the text before the key or command. */
  constructor(
    readonly buffer: TextBuffer,
    readonly version = buffer.version,
  ) {}

  get lines(): number {
    return this.#changed.size + this.#removed;
  }

  /** Counts the lines of an edit that is about to be made. */
  add(editor: Editor, from: number, to: number, text: string): void {
    let first = editor.LineFromPosition(from);
    if (from === to && !/[\r\n]/.test(text)) return void this.#changed.add(first);
    const removed = editor.LineFromPosition(to) - first;
    const added = text.match(/\r\n|\n|\r/g)?.length ?? 0;
    const startsLine = editor.PositionFromLine(first) === from;
    const endsBeforeLine = editor.PositionFromLine(first + removed) === to;
    const startsAtLineEnd = editor.LineEndPosition[first] === from;
    const endsAtLineEnd = editor.LineEndPosition[first + removed] === to;
    if (text === '' && ((startsLine && endsBeforeLine) || (startsAtLineEnd && endsAtLineEnd))) {
      this.#removed += removed;
      return;
    }
    let last = first + Math.max(removed, added);
    if (endsBeforeLine && (text === '' || isLineEnd(text.at(-1)))) last--;
    else if (from === to && startsAtLineEnd && isLineEnd(text[0]) && text !== '\r') first++;
    else if (text === '\r') last = first;
    for (let line = first; line <= Math.max(first, last); line++) this.#changed.add(line);
  }

  describe(): string {
    const lines = counted(this.lines, 'line');
    const changed = this.message.endsWith(` ${lines}`) ? '' : `Changed ${lines}`;
    const refusal = this.hasRefused ? 'Hidden lines are left alone' : '';
    return [this.message, changed, refusal].filter(Boolean).join(' · ');
  }
}

/** Leaves out the user's edits to hidden lines, and says how many lines were changed. Undo, reloading and scripts pass. */
export class FilterGuard {
  #tally: Tally | undefined;

  constructor(
    private readonly current: Current,
    private readonly events: Pick<Events, 'message'>,
  ) {
    events.message.on((text) => this.#tally && (this.#tally.message = text));
  }

  protect(buffer: TextBuffer): void {
    const isOn = (): boolean =>
      this.current.editor.sparesHiddenLines &&
      buffer === this.current.buffer &&
      !buffer.isRestoring &&
      !CallbackOwner.current;
    buffer.editor.guardEdits((from, to, text) => {
      const { editor } = this.current;
      const tally = this.#tally ?? this.#beginKey();
      const isRefused = touchesHiddenLine(editor, from, to, text);
      if (isRefused) tally.hasRefused = true;
      else tally.add(editor, from, to, text);
      return !isRefused;
    }, isOn);
  }

  /** Runs a command, and reports once it has finished. With `isEdit` it does so also if no line was changed. */
  reporting(isEdit: boolean, run: () => unknown): unknown {
    if (!this.current.editor.sparesHiddenLines) return run();
    const tally = (this.#tally = new Tally(this.current.buffer));
    const report = (): void => this.#report(tally, isEdit ? 0 : 1);
    let result: unknown;
    try {
      result = run();
      return result instanceof Promise ? result.finally(report) : result;
    } finally {
      if (!(result instanceof Promise)) report();
    }
  }

  /** For an edit outside any command. Typing within one line is not worth a message. */
  #beginKey(): Tally {
    const tally = (this.#tally = new Tally(this.current.buffer));
    queueMicrotask(() => this.#report(tally, 2));
    return tally;
  }

  #report(tally: Tally, leastLines: number): void {
    if (tally !== this.#tally) return;
    this.#tally = undefined;
    if (tally.message === CANCELLED) return;
    // Deleting a line leaves the caret in the hidden one behind it, where the next key could do nothing.
    const { editor, buffer } = this.current;
    const isAstray =
      editor.SelectionEmpty && isFilteredOut(editor, editor.LineFromPosition(editor.CurrentPos));
    if (isAstray && buffer === tally.buffer && buffer.version !== tally.version)
      editor.moveCaretToShownLine();
    if (tally.lines >= leastLines || tally.hasRefused) this.events.message.send(tally.describe());
  }
}
