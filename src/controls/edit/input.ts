import { outsideCluster } from '../../document/characters.js';
import { paste, selectedText } from '../../document/clipboard.js';
import { withLineEnds } from '../../document/line-ends.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import { clusterEnd } from '../../text/clusters.js';
import { controlSymbol, textWidth } from '../../text/width.js';
import type { Text } from '../../render/styled-text.js';
import { KEYINPUT_LINE } from '../../window/constants.js';
import type { Description } from '../../window/description.js';
import type { Measure } from '../../window/geometry.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { optionalFunction } from '../arguments.js';
import { ProblemNote } from '../problem-note.js';
import { Suggestions, type SuggestionSource } from '../suggestions.js';
import { describeCaret } from './describe.js';
import { LINE_KEYS } from './input-handler.js';
import { TEXT, textControl, wholeNumber } from './text-control.js';
import { NOT_ALLOWED, Validation, type Answer, type AsyncValidator } from './validation.js';

// A file's name may hold a line break. It is kept as one of Unicode's noncharacters, on the one line.
const hideBreaks = (text: string): string => text.replaceAll('\n', '\ufdd0').replaceAll('\r', '\ufdd1');
const showBreaks = (text: string): string => text.replaceAll('\ufdd0', '\n').replaceAll('\ufdd1', '\r');

/** Pasted lines are joined by spaces. */
function oneLine(text: string): string {
  return withLineEnds(withLineEnds(text, '\n').replace(/\n$/, ''), ' ');
}

const ENTER = { key: keys.KEY_ENTER, ctrl: false, alt: false };

/** A field for one line of text. It leaves Enter, Tab, Escape, Up and Down to its frame. */
export class inputWindow extends textControl {
  declare readonly notifications: {
    /** The text has changed, by the user or by a method. */
    input_edit: [input: inputWindow];
    /** It lost the focus, with other text than when it got it. */
    input_change: [input: inputWindow];
    /** Enter was pressed. With an async validator, it comes when that has answered. */
    input_enter: [input: inputWindow];
    /** Its validator has judged the text. `problem` is undefined if the text is right. */
    input_validate: [input: inputWindow, problem: string | undefined];
  };
  readonly #host = get_host(this);
  readonly #givenWidth: number;
  #mask: string | undefined;
  #maxLength = 0;
  #textAtFocus: string;
  /** The text as its listeners last knew it. */
  #notified: { version: number; text: string };
  #validation: Validation | undefined;
  /** The validator's last message, which a screen reader is told even while the next check is pending. */
  #shownProblem: string | undefined;
  /** The answer that a press of Enter waits for. */
  #enterWaitsFor: Promise<void> | undefined;
  #suggestions: Suggestions | undefined;
  /** The message that is drawn. There is none while a check is pending. */
  #problem: string | undefined;
  #showsProblem = true;
  readonly #note = new ProblemNote(this, () => this.#suggestions?.describe() !== undefined);

  /** `banner` is a hint that shows while it is empty. */
  constructor(parent: window, options?: Options<inputWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    text?: string | null,
    banner?: string | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<inputWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    text?: string | null,
    banner?: string | null,
  ) {
    super(parent, [idOf(id), x, y, width, 1], banner, { isOneLine: true, keymap: LINE_KEYS });
    const parts = this[TEXT];
    const { screen } = parts;
    const { clipboard } = screen;
    super.set_want_key_input(KEYINPUT_LINE);
    this.#host.set_traits({ scroll_bars: 'none' });
    this.#host.add_cleanup(() => this.#validation?.cancel());
    this.#givenWidth = width || 0;
    parts.admit = hideBreaks;
    parts.run = (action) => this.#run(action);
    screen.clipboard = {
      read: () => oneLine(clipboard.read() ?? ''),
      write: (copied) => this.#mask === undefined && clipboard.write(showBreaks(copied)),
    };
    this.#substitute();
    this.#textAtFocus = String(text ?? '');
    this.#load(this.#textAtFocus);
    this.#notified = { version: parts.view.doc.version, text: parts.view.doc.text.slice() };
    startWith(this, id);
  }

  override on_measure(_width?: number): Measure {
    return { width: this.#givenWidth || 20, height: 1 };
  }

  override on_arrange(): void {
    super.on_arrange();
    this.#scrollBack();
    super.on_arrange();
  }

  /** A masked text is never given, nor is its length. */
  override on_describe(): Description {
    const isSecret = this.#mask !== undefined;
    const caret = isSecret ? undefined : describeCaret(this[TEXT].view).caret;
    const state = [];
    if (isSecret) state.push('protected');
    if (this.get_error()) state.push('invalid');
    return {
      role: this.#suggestions ? 'combobox' : 'textbox',
      name: this.get_banner() || undefined,
      value: isSecret ? undefined : this.get_text(),
      caret: caret && { ...caret, index: caret.position },
      state,
      detail: this.get_error() ? this.#shownProblem : undefined,
    };
  }

  #substitute(): void {
    const { view } = this[TEXT];
    view.layout.ruler.substitutes = {
      coverAscii: this.#mask !== undefined,
      firstPart: (cluster) => cluster,
      get: (cluster) => this.#mask ?? controlSymbol(showBreaks(cluster)),
    };
    // The words of a secret must not show in how the caret moves.
    view.doc.words.isAllOneWord = this.#mask !== undefined;
    view.remeasure();
  }

  #load(text: string): void {
    const { view } = this[TEXT];
    view.doc.load([hideBreaks(text)]);
    this.#cutExcess();
    view.doc.clearHistory();
    view.setCaret(Infinity);
    this.#scrollBack();
  }

  #cutExcess(): void {
    const { doc } = this[TEXT].view;
    if (this.#maxLength === 0 || doc.text.length <= this.#maxLength) return;
    doc.history.begin(true);
    doc.delete(outsideCluster(doc.text, this.#maxLength, -1), doc.text.length);
    doc.history.end();
  }

  /** Leaves no more room after the text than the caret needs. */
  #scrollBack(): void {
    const { view } = this[TEXT];
    const { viewport } = view;
    const line = view.layout.ofLine(0);
    const spare = viewport.width - line.xOf(line.end) - 1;
    if (spare >= 0 && viewport.left === 0) return view.touch();
    viewport.scrollToColumn(Math.min(viewport.left, -spare));
    view.revealCaret();
  }

  #run<Result>(action: () => Result): Result {
    const { doc } = this[TEXT].view;
    const { text } = doc;
    const result = action();
    if (this.#maxLength > 0) this.#cutExcess();
    if (doc.version === this.#notified.version) return result;
    const before = this.#notified.text;
    this.#notified = { version: doc.version, text: text.slice() };
    if (this.#notified.text !== before) {
      this.#scrollBack();
      this.#enterWaitsFor = undefined;
      this.#validate();
      this.notify('input_edit', this);
      if (this.#suggestions && this.#host.has_focus && this.#host.input && text.length > 0)
        this.#suggestions.offer(this.get_text());
      else this.#suggestions?.close();
    }
    return result;
  }

  override get_text(): string {
    return showBreaks(this[TEXT].view.doc.text.slice());
  }

  /** Replaces the text, puts the caret at its end, and clears the undo history. */
  override set_text(text?: Text | null): void {
    this.change(() => this.#load(String(text ?? '')));
  }

  /** The selected text. */
  get_selection(): string {
    return showBreaks(selectedText(this[TEXT].view));
  }

  /** The character that stands for each typed one, if there is one. */
  get_mask_char(): string | undefined {
    return this.#mask;
  }

  /** Shows `char` for every character, as for a password, which then cannot be copied. Nothing ends that. */
  set_mask_char(char?: string | null): void {
    const mask = String(char ?? '');
    this.#mask = mask.slice(0, clusterEnd(mask, 0)) || undefined;
    this.#substitute();
    this.#scrollBack();
  }

  /** The most code units that it holds; 0 for no limit. */
  get_max_len(): number {
    return this.#maxLength;
  }

  /** Limits the length; 0 for no limit. What is too much is cut from the end, by whole characters. */
  set_max_len(length?: Optional): void {
    this.#maxLength = Math.max(0, wholeNumber(length ?? 0, 'The greatest length'));
    this.change(() => this.#cutExcess());
  }

  /**
   * Checks the text at each change, and when the focus leaves. While it is wrong, it has the error
   * background and shows the reason. Of an async validator only the answer for the latest text counts, and Enter waits for it.
   */
  set_validator(validator?: AsyncValidator | null): void {
    optionalFunction(validator, 'A validator');
    this.#validation?.cancel();
    this.#enterWaitsFor = undefined;
    this.#validation = validator
      ? new Validation(validator, {
          answered: (problem) => this.#showProblem(problem),
          run: (task) => this.#host.run(task),
        })
      : undefined;
    this.#problem = undefined;
    this.set_error(false);
    if (this.get_text() !== '') this.#validate();
  }

  /** With `false` it does not show the validator's message. The app can get that from `input_validate`. */
  set_show_problem(on?: Switch): void {
    this.#showsProblem = on !== false;
    super.invalidate();
  }

  /** The validator's message for the text; undefined if it is valid. A text that is still being checked is not valid yet. */
  get_problem(): string | undefined {
    return this.#validation?.ask(this.get_text()).problem;
  }

  /** Checks the text now, and shows the result. Resolves to the validator's message, or to undefined if the text is valid. */
  async check_text(): Promise<string | undefined> {
    this.#validation?.forgetFailure();
    let answer = this.#validate();
    // The text may change meanwhile, and then the answer is for an old one.
    while (answer?.pending) {
      await answer.pending;
      if (this.#host.is_destroyed) break;
      answer = this.#validation?.ask(this.get_text());
    }
    return answer?.problem;
  }

  #validate(): Answer | undefined {
    if (!this.#validation) return undefined;
    // A subclass may add checks of its own to `get_problem`.
    const problem = this.get_problem();
    const { pending } = this.#validation;
    if (pending) this.#problem = undefined;
    else this.#showProblem(problem);
    super.invalidate();
    return { problem, pending };
  }

  #showProblem(problem: string | undefined): void {
    this.#shownProblem = problem;
    this.#problem = problem;
    this.set_error(problem !== undefined);
    this.#host.emit('input_validate', this, problem);
  }

  /** Postpones Enter until an async validator has answered, and returns whether it did. An edit cancels that Enter. */
  #putOffEnter(shift: boolean): boolean {
    this.#validation?.forgetFailure();
    const pending = this.#validation?.ask(this.get_text()).pending;
    if (!pending) return false;
    this.#enterWaitsFor = pending;
    this.#host.run(async () => {
      await pending;
      if (this.#enterWaitsFor !== pending || this.#host.is_destroyed) return;
      this.#enterWaitsFor = undefined;
      this.notify('input_enter', this);
      if (this.#host.has_focus) this.#host.find_command({ ...ENTER, shift })?.run();
    });
    return true;
  }

  /** Offers texts in a list below it as the user types, or presses Down. With no source it stops. */
  set_suggestions(source?: SuggestionSource | null): void {
    this.#suggestions?.close();
    this.#suggestions = source ? new Suggestions(this, source, (text) => this.set_text(text)) : undefined;
  }

  override draw(gdi: GDI, bounds: rect): void {
    super.draw(gdi, bounds);
    const shows =
      this.#showsProblem && this.#problem !== NOT_ALLOWED && super.get_error() && !this.#host.looks_disabled;
    if (!shows) return this.#note.draw(gdi, undefined, 0);
    const line = this[TEXT].view.layout.ofLine(0);
    this.#note.draw(gdi, this.#problem, line.xOf(line.end) || textWidth(super.get_banner()));
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (!ctrl && !alt && this.#suggestions?.key(key, this.get_text())) return true;
    if (key === keys.KEY_ENTER && !ctrl && !alt) {
      if (this.#putOffEnter(shift)) return true;
      this.notify('input_enter', this);
    }
    return super.on_key(key, ctrl, alt, shift);
  }

  override on_clipboard(text: string): Handled {
    const { view, run } = this[TEXT];
    run(() => paste(view, oneLine(text)));
    return true;
  }

  override on_focus(blurred?: window): Handled {
    this.#textAtFocus = this.get_text();
    return super.on_focus(blurred);
  }

  override on_blur(focused?: window): Handled {
    this.#suggestions?.close();
    this.#note.close();
    this.#validate();
    const before = this.#textAtFocus;
    this.#textAtFocus = this.get_text();
    if (this.#textAtFocus !== before) this.notify('input_change', this);
    return super.on_blur(focused);
  }
}
