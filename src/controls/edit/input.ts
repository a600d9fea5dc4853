import { outsideCluster } from '../../document/characters.js';
import { paste, selectedText } from '../../document/clipboard.js';
import { withLineEnds } from '../../document/line-ends.js';
import { keys } from '../../terminal/keys.js';
import { clusterEnd } from '../../text/clusters.js';
import { controlSymbol } from '../../text/width.js';
import { KEYINPUT_LINE } from '../../window/constants.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/node.js';
import type { Optional, window } from '../../window/window.js';
import { Suggestions, type SuggestionSource } from '../suggestions.js';
import { LINE_KEYS } from './driver.js';
import { TEXT, textControl, wholeNumber } from './text-control.js';

// A file's name may hold a line break. It is kept as one of Unicode's noncharacters, on the one line.
const hideBreaks = (text: string): string => text.replaceAll('\n', '\ufdd0').replaceAll('\r', '\ufdd1');
const showBreaks = (text: string): string => text.replaceAll('\ufdd0', '\n').replaceAll('\ufdd1', '\r');

/** Pasted lines are joined by spaces. */
function oneLine(text: string): string {
  return withLineEnds(withLineEnds(text, '\n').replace(/\n$/, ''), ' ');
}

/** Gives the reason why a text is wrong, or `false`; anything else means that it is right. */
export type InputValidator = (text: string) => string | boolean | null | undefined;

/** A field for one line of text. It leaves Enter, Tab, Escape, Up and Down to its frame. */
export class inputWindow extends textControl {
  declare readonly notifications: {
    /** The text has changed, by the user or by a method. */
    input_edit: [input: inputWindow];
    /** It lost the focus, with other text than when it got it. */
    input_change: [input: inputWindow];
    /** Enter was pressed. */
    input_enter: [input: inputWindow];
  };
  #mask: string | undefined;
  #maxLength = 0;
  #textAtFocus: string;
  #validator: InputValidator | undefined;
  #suggestions: Suggestions | undefined;

  /** `banner` is a hint that shows while it is empty. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    text?: string | null,
    banner?: string | null,
  ) {
    super(parent, [id, x, y, width, 1], banner, { isOneLine: true, keymap: LINE_KEYS });
    const [node, parts] = [this[NODE], this[TEXT]];
    const { screen } = parts;
    const { clipboard } = screen;
    node.keyInput = KEYINPUT_LINE;
    node.scroll.allowHorizontal = node.scroll.allowVertical = false;
    node.measure = () => ({ width: width || 20, height: 1 });
    node.arrange = () => {
      screen.sync();
      this.#scrollBack();
      screen.sync();
    };
    parts.admit = hideBreaks;
    parts.run = (action) => this.#run(action);
    screen.clipboard = {
      read: () => oneLine(clipboard.read() ?? ''),
      write: (copied) => this.#mask === undefined && clipboard.write(showBreaks(copied)),
    };
    this.#substitute();
    this.#load((this.#textAtFocus = String(text ?? '')));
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
    viewport.scrollToColumn(Math.min(viewport.left, line.xOf(line.end) + 1 - viewport.width));
    view.revealCaret();
  }

  #run<Result>(action: () => Result): Result {
    const { text } = this[TEXT].view.doc;
    const before = text.slice();
    const result = action();
    this.#cutExcess();
    if (text.slice() !== before) {
      this.#scrollBack();
      if (this.#validator) this.set_error(this.get_problem() !== undefined);
      this.notify('input_edit', this);
      const { hasFocus, stage } = this[NODE];
      if (hasFocus && stage.input.isDispatching && text.length > 0) this.#suggestions?.offer(this.get_text());
      else this.#suggestions?.close();
    }
    return result;
  }

  override get_text(): string {
    return showBreaks(this[TEXT].view.doc.text.slice());
  }

  /** Replaces the text, puts the caret at its end, and clears the undo history. */
  override set_text(text?: string | null): void {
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

  /** Checks the text at each change, and when the focus leaves. While it is wrong, it has the error background. */
  set_validator(validator?: InputValidator | null): void {
    this.#validator = validator ?? undefined;
    this.set_error(this.get_text() !== '' && this.get_problem() !== undefined);
  }

  /** What the validator has against the text; undefined if nothing. */
  get_problem(): string | undefined {
    const verdict = this.#validator?.(this.get_text());
    return verdict === false
      ? 'This value is not allowed'
      : (typeof verdict === 'string' && verdict) || undefined;
  }

  /** Offers texts in a list below it as the user types, or presses Down. With no source it stops. */
  set_suggestions(source?: SuggestionSource | null): void {
    this.#suggestions?.close();
    this.#suggestions = source
      ? new Suggestions(this[NODE], source, (text) => this.set_text(text))
      : undefined;
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (!ctrl && !alt && this.#suggestions?.key(key, this.get_text())) return true;
    if (key === keys.KEY_ENTER && !ctrl && !alt) this.notify('input_enter', this);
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
    if (this.#validator) this.set_error(this.get_problem() !== undefined);
    const before = this.#textAtFocus;
    this.#textAtFocus = this.get_text();
    if (this.#textAtFocus !== before) this.notify('input_change', this);
    return super.on_blur(focused);
  }
}
