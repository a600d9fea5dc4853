import { selectedText } from '../../document/clipboard.js';
import { typeText } from '../../document/editing.js';
import { nextTabStop } from '../../document/indentation.js';
import { firstLineEnd, splitLines, withLineEnds } from '../../document/line-ends.js';
import type { Range } from '../../document/range.js';
import { everyLine } from '../../document/shown-lines.js';
import type { TextStore } from '../../document/text-store.js';
import type { Text } from '../../render/styled-text.js';
import { keys } from '../../terminal/keys.js';
import { KEYINPUT_EDIT } from '../../window/constants.js';
import type { Description } from '../../window/description.js';
import type { Measure, Size } from '../../window/geometry.js';
import type { Handled, KeyKind } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { ScrollArea } from '../scroll-area.js';
import { describeCaret } from './describe.js';
import { PAGE_KEYS, PlainInputHandler, PROMPT_KEYS, type Keymap } from './input-handler.js';
import { TEXT, textControl, wholeNumber } from './text-control.js';
import { countRows, wordWrapping, wrappedLines } from './wrapping.js';

/** Wrapped text asks its layout for no more rows than this, so that a long text need not be measured. */
const MAX_ASKED_ROWS = 200;

/** The position that `index` stands for where a CR LF counts as 1. */
function positionOf(text: TextStore, index: number): number {
  let low = text.clamp(index);
  let high = text.clamp(index * 2);
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (middle - text.crlfsBefore(middle) <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * A field for many lines of text, of any size. It keeps each line end as it is, but in its positions
 * every line break counts as 1. `Editor`, of `wintui/editor`, makes it a code editor.
 */
export class editWindow extends textControl {
  declare readonly notifications: {
    /** The caret or the selection has moved, or `set_sel` was called. */
    selection_change: [edit: editWindow];
    /** What `get_modified` gives has changed. */
    modified: [edit: editWindow];
    /** The text has changed, by the user or by a method. */
    edit_change: [edit: editWindow];
    /** Enter was pressed, after `set_enter_submits`. */
    edit_submit: [edit: editWindow];
  };
  readonly #host = get_host(this);
  readonly #input: PlainInputHandler;
  #wraps = false;
  #enterSubmits = false;
  #notifiedVersion: number;
  /** The size that the positional form gave it; 0 where it gave none. */
  readonly #givenSize: Size;
  #tabWidth = 0;
  #wasModified = false;
  #notifiedSelection: Range[];

  /** `banner` is a hint that shows while it is empty. */
  constructor(parent: window, options?: Options<editWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    text?: string | null,
    banner?: string | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<editWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    text?: string | null,
    banner?: string | null,
  ) {
    super(parent, [idOf(id), x, y, width, height], banner, { isOneLine: false, keymap: PAGE_KEYS });
    const parts = this[TEXT];
    const { view } = parts;
    super.set_want_key_input(KEYINPUT_EDIT);
    this.#givenSize = { width: width || 0, height: height || 0 };
    this.#input = new PlainInputHandler(view, this.#keymap());
    parts.input = this.#input;
    parts.admit = (admitted) => withLineEnds(admitted, view.doc.lineEnd);
    parts.toIndex = (pos) => pos - view.doc.text.crlfsBefore(pos);
    parts.toPos = (index) => positionOf(view.doc.text, index);
    parts.run = (action) => this.#run(action);
    this.#load(String(text ?? ''));
    this.#notifiedSelection = view.selection.snapshot();
    this.#notifiedVersion = view.doc.version;
    startWith(this, id);
  }

  #keymap(): Keymap {
    const keymap = this.#enterSubmits ? PROMPT_KEYS : PAGE_KEYS;
    return { ...keymap, Tab: () => this.#tab() };
  }

  /** Whether long lines are wrapped. */
  get_wrap(): boolean {
    return this[TEXT].view.layout.wrapping !== undefined;
  }

  /** Wraps long lines. Unless it has a height, it then asks its layout for as many rows as its text takes. */
  set_wrap(on?: Switch): void {
    const parts = this[TEXT];
    const { view } = parts;
    const area = new ScrollArea(this);
    this.#wraps = on !== false;
    if (parts.setWrap) parts.setWrap(this.#wraps);
    else {
      view.layout.setWrapping(this.#wraps ? wordWrapping(() => area.outerSize[0]) : undefined);
      view.lines = this.#wraps ? wrappedLines(view) : everyLine(() => view.doc.text);
    }
    view.viewport.scrollToColumn(0);
    view.redraw();
    view.revealCaret();
    super.remeasure();
  }

  /** Makes Enter send `edit_submit`. Alt+Enter then starts a new line, as does Shift+Enter where the terminal can send it. */
  set_enter_submits(on?: Switch): void {
    this.#enterSubmits = on !== false;
    this.#input.keymap = this.#keymap();
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (!this.#enterSubmits || key !== keys.KEY_ENTER || ctrl || alt || shift)
      return super.on_key(key, ctrl, alt, shift);
    this.#host.emit('edit_submit', this);
    return true;
  }

  override on_measure(room?: number): Measure {
    const { width, height } = this.#givenSize;
    if (this.#wraps && !height) {
      const rows = countRows(this[TEXT].view, room ?? (width || 20), MAX_ASKED_ROWS);
      return { width: width || 20, height: rows, grows: width ? 'none' : 'width' };
    }
    const grows = width ? (height ? 'none' : 'height') : height ? 'width' : 'both';
    return { width: width || 20, height: height || 3, grows };
  }

  /** Its value is the line that the caret is on, as the whole text may be of any size. */
  override on_describe(): Description {
    const { view } = this[TEXT];
    const state = ['multiline'];
    if (view.doc.readOnly) state.push('readonly');
    if (this.get_error()) state.push('invalid');
    return { role: 'textbox', name: this.get_banner() || undefined, ...describeCaret(view), state };
  }

  #load(text: string): void {
    const { view, screen } = this[TEXT];
    view.doc.load([text]);
    view.doc.lineEnd = firstLineEnd(text) ?? view.doc.lineEnd;
    view.setCaret(Infinity);
    view.viewport.scrollToColumn(0);
    screen.forgetWidths();
  }

  #tab(): boolean {
    const { view } = this[TEXT];
    if (this.#tabWidth === 0) return false;
    const x = view.layout.xOf(view.selection.main.start);
    view.gesture('type', () => typeText(view, ' '.repeat(nextTabStop(x, this.#tabWidth) - x)));
    return true;
  }

  /** Notifications follow the whole action, so that their listeners find it done and may edit. */
  #run<Result>(action: () => Result): Result {
    const result = action();
    this.#notifyIfChanged();
    this.#notifyIfModified();
    const { selection } = this[TEXT].view;
    if (!selection.matches(this.#notifiedSelection)) {
      this.#notifiedSelection = selection.snapshot();
      this.notify('selection_change', this);
    }
    return result;
  }

  #notifyIfChanged(): void {
    const { version } = this[TEXT].view.doc;
    if (version === this.#notifiedVersion) return;
    this.#notifiedVersion = version;
    if (this.#wraps) super.remeasure();
    this.#host.emit('edit_change', this);
  }

  #notifyIfModified(): void {
    if (this.get_modified() === this.#wasModified) return;
    this.#wasModified = !this.#wasModified;
    this.notify('modified', this);
  }

  /** The text, with `eol` (by default LF) for each line break. */
  override get_text(eol?: string | null): string {
    return withLineEnds(this.get_exact_text(), eol ?? '\n');
  }

  /** The text, with each line end as it is. */
  get_exact_text(): string {
    return this[TEXT].view.doc.text.slice();
  }

  /**
   * Replaces the text, and shows its start with the caret at its end. It is then not modified, and has
   * nothing to undo. New lines will end as its first line does.
   */
  override set_text(text?: Text | null): void {
    this.change(() => this.#load(String(text ?? '')));
  }

  override set_sel(start: number, end?: Optional, auto_scroll?: Switch): void {
    this.#notifiedSelection = [];
    super.set_sel(start, end, auto_scroll);
  }

  /** The lines of the selected text. */
  get_selection(): string[] {
    return splitLines(selectedText(this[TEXT].view));
  }

  /** The selected text, with `eol` (by default LF) for each line break. */
  get_selected_text(eol?: string | null): string {
    return withLineEnds(selectedText(this[TEXT].view), eol ?? '\n');
  }

  /** How many lines there are; at least 1. */
  lines(): number {
    return this[TEXT].view.doc.text.lineCount;
  }

  /** The length of the text. A line break counts as 1, or with `long_eol` as 2. */
  get_text_len(long_eol?: Switch): number {
    const { view, toIndex } = this[TEXT];
    return toIndex(view.doc.text.length) + (long_eol ? this.lines() - 1 : 0);
  }

  /** The position at which a line starts. Lines count from 0. */
  line_index(line: number): number {
    const { text } = this[TEXT].view.doc;
    return this[TEXT].toIndex(text.lineStart(text.clampLine(wholeNumber(line, 'A line'))));
  }

  /** The line that holds a position, and how far into it that is. */
  line_from_char(index: number): [line: number, column: number] {
    const { text } = this[TEXT].view.doc;
    const pos = this[TEXT].toPos(wholeNumber(index, 'A position'));
    const line = text.lineOf(pos);
    return [line, pos - text.lineStart(line)];
  }

  /** The position nearest to a cell, in window coordinates. */
  char_from_point(x: number, y: number): number {
    const { view, screen, toIndex } = this[TEXT];
    return toIndex(view.viewport.spotAt(wholeNumber(x, 'x') - screen.look.gutter, wholeNumber(y, 'y')).pos);
  }

  /** Whether the text differs from when it was set or saved. Undoing back to there makes it false. */
  get_modified(): boolean {
    return !this[TEXT].view.doc.history.isSaved;
  }

  /** Marks it as modified, or with `false` as saved. A change sends `modified` unless `fire_event` is false. */
  set_modified(on?: Switch, fire_event?: Switch): void {
    if (fire_event === false) this.#wasModified = on !== false;
    this[TEXT].view.doc.setSaved(on === false);
    this.#notifyIfModified();
  }

  /** While it is read-only, letters are left to the frame's commands. */
  override on_wants_keys(kind: KeyKind): boolean {
    return !(kind === 'text' && this.get_read_only()) && super.on_wants_keys(kind);
  }

  /** Whether the user is kept from editing. */
  get_read_only(): boolean {
    return this[TEXT].view.doc.readOnly;
  }

  /** Keeps the user from editing, or with `false` lets them. Its own methods still edit. */
  set_read_only(on?: Switch): void {
    this[TEXT].view.doc.readOnly = on !== false;
  }

  /** The distance between the stops that Tab pads to; 0 if it does not. */
  get_tab_width(): number {
    return this.#tabWidth;
  }

  /** Makes Tab type spaces up to the next stop; 0 turns that off. The frame must let Tab through. */
  set_tab_width(width?: Optional): void {
    const { view } = this[TEXT];
    this.#tabWidth = Math.max(0, Math.min(256, wholeNumber(width ?? 0, 'A tab width')));
    if (this.#tabWidth === 0) return;
    view.doc.tabWidth = this.#tabWidth;
    view.doc.useTabs = false;
    view.redraw();
  }
}
