import { outsidePair } from '../../document/characters.js';
import { copy, cut, paste } from '../../document/clipboard.js';
import { replaceSelection, undoOrRedo } from '../../document/editing.js';
import { spot } from '../../document/range.js';
import { TextView } from '../../document/text-view.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { FOCUS, UNDERLINE_SHIFT } from '../../render/style.js';
import { keys, type Modifiers } from '../../terminal/keys.js';
import type { Handled, KeyKind } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import type { Paint } from '../../window/theme.js';
import { window, type Optional, type Switch } from '../../window/window.js';
import { PlainInputHandler, type InputHandler, type Keymap } from './input-handler.js';
import { plainLook } from './look.js';
import { TextScreen } from './text-screen.js';

/** Where a text control keeps its workings. */
export const TEXT = Symbol('text');

/** The workings of a text control, and what its kind adds to them. */
export interface TextParts {
  readonly view: TextView;
  readonly screen: TextScreen;
  input: InputHandler;
  /** Runs everything that the user or a method does to the view. */
  run<Result>(action: () => Result): Result;
  /** From text that a method is given to what the document holds. */
  admit(text: string): string;
  /** From a document position to one that counts each line break as 1, and back. */
  toIndex(pos: number): number;
  toPos(index: number): number;
  /** Gives it the theme's window colours in place of the input colours, except where the app has set its own. */
  usePageColors(): void;
  /** Set by an `Editor`, which wraps in its own way. */
  setWrap?(on: boolean): void;
}

/** `value` as a whole number; an error names `what` if it is no number. */
export function wholeNumber(value: number, what: string): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return Math.floor(value);
  throw new TypeError(`${what} must be a number, not ${String(value)}`);
}

/** Whether the text is one control character, or empty. */
function isControl(text: string): boolean {
  return text.length < 2 && (text < ' ' || (text >= '\x7f' && text < '\xa0'));
}

const NO_MODIFIERS: Modifiers = { ctrl: false, alt: false, shift: false };

/** What `inputWindow` and `editWindow` share. Positions count UTF-16 code units, from 0. */
export abstract class textControl extends window {
  /** @internal */
  readonly [TEXT]: TextParts;
  readonly #host = get_host(this);
  #banner: string;
  #hasError = false;
  readonly #paints: Record<'back' | 'focus' | 'banner' | 'error', Paint> = {
    back: 'input_back',
    focus: 'input_focus',
    banner: 'input_banner',
    error: 'input_error',
  };
  readonly #isOneLine: boolean;

  /** @internal */
  constructor(
    parent: window,
    place: [id: Optional, x: Optional, y: Optional, width: Optional, height: Optional],
    banner: string | null | undefined,
    kind: { isOneLine: boolean; keymap: Keymap },
  ) {
    super(parent, ...place);
    const host = this.#host;
    const view = new TextView();
    this.#banner = String(banner ?? '');
    this.#isOneLine = kind.isOneLine;
    this[TEXT] = {
      view,
      screen: new TextScreen(this, view, plainLook(host, !kind.isOneLine), kind.isOneLine),
      input: new PlainInputHandler(view, kind.keymap),
      run: (action) => action(),
      admit: (text) => text,
      toIndex: (pos) => pos,
      toPos: (index) => view.doc.text.clamp(index),
      usePageColors: () => {
        if (typeof host.traits.color === 'string') host.set_traits({ color: 'wnd_text' });
        const paints = this.#paints;
        if (typeof paints.back === 'string') paints.back = 'wnd_back';
        if (typeof paints.focus === 'string') paints.focus = paints.back;
        this.#applyPaints();
      },
    };
    // What an app draws over the text may be meant to stay in place.
    this[TEXT].screen.scrollsAsOne = () => this.draw === textControl.prototype.draw;
    host.set_traits({ color: 'input_text' });
    this.#applyPaints();
  }

  #applyPaints(): void {
    const { back, focus, error } = this.#paints;
    this.#host.set_traits({
      bg_color: this.#hasError ? error : back,
      focus_bg_color: this.#hasError ? error : focus,
    });
  }

  /** For the user's input. The window catches up before the next frame. */
  #handle<Result>(action: (input: InputHandler) => Result): Result {
    const parts = this[TEXT];
    parts.screen.touched();
    return parts.run(() => action(parts.input));
  }

  /** @internal For methods, which read-only text does not stop. The window catches up at once. */
  protected change(action: (view: TextView) => void): void {
    const { view, screen, run } = this[TEXT];
    run(() => {
      const { doc } = view;
      const { readOnly } = doc;
      doc.readOnly = false;
      try {
        action(view);
      } finally {
        doc.readOnly = readOnly;
      }
      screen.touched();
      screen.sync();
    });
  }

  /**
   * Selects from `start` to `end`, where the caret goes; -1 is the end of the text. With no `end`
   * nothing is selected. The caret is scrolled into view unless `auto_scroll` is false.
   */
  set_sel(start: number, end?: Optional, auto_scroll?: Switch): void {
    const { view, toPos } = this[TEXT];
    const { text } = view.doc;
    const place = (index: number): number =>
      index === -1 ? text.length : outsidePair(text, toPos(index), -1);
    const anchor = place(wholeNumber(start, 'The start of a selection'));
    const caret = end == null ? anchor : place(wholeNumber(end, 'The end of a selection'));
    this.change(() => {
      view.selection.reset(spot(caret), spot(anchor));
      view.endGesture();
      view.rememberColumn();
      if (auto_scroll !== false) view.revealCaret();
    });
  }

  /** Where the selection starts, and where its caret is; with `normalise`, the lower one first. */
  get_sel(normalise?: Switch): [start: number, end: number] {
    const { view, toIndex } = this[TEXT];
    const { anchor, caret, start, end } = view.selection.main;
    return normalise ? [toIndex(start.pos), toIndex(end.pos)] : [toIndex(anchor.pos), toIndex(caret.pos)];
  }

  /** Puts text in place of the selection, as one undo step. The caret lands after it. */
  replace_sel(text?: string | null, auto_scroll?: Switch): void {
    this.change((view) => {
      replaceSelection(view, this[TEXT].admit(String(text ?? '')));
      if (auto_scroll !== false) view.revealCaret();
    });
  }

  /** Moves the selected text to the clipboard. */
  cut(): void {
    this.change(cut);
  }

  /** Copies the selected text to the clipboard. */
  copy(): void {
    copy(this[TEXT].view);
  }

  /** Puts the clipboard's text in place of the selection. */
  paste(): void {
    this.change((view) => paste(view));
  }

  /** Takes back the last edit. */
  undo(): void {
    this.change((view) => undoOrRedo(view, 'undo'));
  }

  /** Makes again the edit that was last taken back. */
  redo(): void {
    this.change((view) => undoOrRedo(view, 'redo'));
  }

  /** Whether there is an edit to take back. */
  can_undo(): boolean {
    return this[TEXT].view.doc.history.canUndo;
  }

  /** Whether there is an edit to make again. */
  can_redo(): boolean {
    return this[TEXT].view.doc.history.canRedo;
  }

  /** The hint that shows while there is no text. */
  get_banner(): string {
    return this.#banner;
  }

  /** Changes the hint that shows while there is no text. */
  set_banner(text?: string | null): void {
    this.#banner = String(text ?? '');
    super.invalidate();
  }

  /** Whether it is marked as holding a wrong value. */
  get_error(): boolean {
    return this.#hasError;
  }

  /** Gives it the error background, or with `false` takes that away. */
  set_error(on?: Switch): void {
    this.#hasError = on !== false;
    this.#applyPaints();
  }

  /** Sets its colours. One that is left out stays. */
  set_colors(
    text?: Paint | null,
    back?: Paint | null,
    focus?: Paint | null,
    banner?: Paint | null,
    error?: Paint | null,
  ): void {
    const paints = this.#paints;
    const chosen = (paint: Paint | null | undefined, old: Paint): Paint => {
      // This throws for an invalid colour.
      if (paint != null) this.#host.color(paint);
      return paint ?? old;
    };
    this.#host.set_traits({ color: text });
    paints.back = chosen(back, paints.back);
    paints.focus = chosen(focus, paints.focus);
    paints.banner = chosen(banner, paints.banner);
    paints.error = chosen(error, paints.error);
    this.#applyPaints();
  }

  override set_bg_color(color: Paint): void {
    this.set_colors(undefined, color);
  }

  override on_arrange(): void {
    this[TEXT].screen.sync();
  }

  override on_scrolled(dx: number, _dy: number): boolean {
    this[TEXT].screen.scrolled(dx);
    return true;
  }

  override on_wants_keys(kind: KeyKind): boolean {
    const { input } = this[TEXT];
    if (kind === 'tab' || kind === 'shift+tab') return input.wantsTab?.(kind === 'shift+tab') ?? false;
    return super.on_wants_keys(kind);
  }

  /** Whether it has this background of the theme, and that is the same as its parent's. */
  #hasNoBackground(key: 'input_back' | 'input_error'): boolean {
    return this.#host.traits.bg_color === key && this.get_bg_color() === this.get_parent()?.get_bg_color();
  }

  override draw(gdi: GDI, bounds: rect): void {
    const host = this.#host;
    const { screen, view } = this[TEXT];
    // Without colours, one line shows the focus by an underline. Many lines show it by the cursor alone.
    const isMarked = this.#isOneLine && host.has_focus;
    if (host.looks_disabled) gdi.set_colors(host.color('disabled_text'));
    else if (this.#hasError && this.#hasNoBackground('input_error'))
      gdi.set_colors(host.color('syntax_error'));
    // A field whose background is that of its surroundings is a line to write on.
    const underline = this.#isOneLine && this.#hasNoBackground(this.#hasError ? 'input_error' : 'input_back');
    screen.draw(gdi, bounds, (isMarked ? FOCUS : 0) | (underline ? 1 << UNDERLINE_SHIFT : 0));
    if (view.doc.text.length > 0) return;
    gdi.set_colors(host.color(this.#paints.banner));
    gdi.set_style({ italic: true, underline, highlight: isMarked ? 'focus' : undefined });
    gdi.write(this.#banner, screen.look.gutter, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    // A key that types is dealt with as its character.
    const types = !ctrl && !alt && key >= keys.KEY_SPACE && key <= keys.KEY_TILDE;
    if (types && !this[TEXT].input.bindsTypingKeys) return false;
    return this.#handle((input) => input.key({ key, ctrl, alt, shift }));
  }

  override on_char(char: string, _code: number): Handled {
    // Enter, Tab and the like have been dealt with as keys.
    if (isControl(char)) return false;
    this.#handle((input) => input.type(char));
    return true;
  }

  override on_clipboard(text: string): Handled {
    this.#handle((input) => input.paste(text));
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (super.on_left_click(x, y, count)) return true;
    this.#handle((input) => input.press(x, y, count, this.#host.input ?? NO_MODIFIERS));
    return true;
  }

  override on_left_drag(x: number, y: number): Handled {
    return this.#handle((input) => input.drag(x, y, this.#host.input ?? NO_MODIFIERS));
  }

  override on_left_up(_x: number, _y: number): Handled {
    this[TEXT].input.release();
    return true;
  }

  override on_right_click(x: number, y: number, _count: number): Handled {
    return this[TEXT].input.askMenu?.(x, y) ?? false;
  }

  override on_focus(_blurred?: window): Handled {
    this[TEXT].input.focus?.(true);
    return false;
  }

  override on_blur(_focused?: window): Handled {
    this[TEXT].view.endGesture();
    this[TEXT].input.focus?.(false);
    return false;
  }
}
