import { keys, type Chord } from '../terminal/keys.js';
import type { Description } from '../window/description.js';
import type { Measure, Size } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import type { Optional, Switch, window } from '../window/window.js';
import { contains } from './ancestry.js';
import { panelWindow } from './panel.js';
import { scrollByKey } from './row-keys.js';
import { ScrollArea } from './scroll-area.js';
import { selectAll, selectByKey, startCaret } from './text-view/selection-keys.js';
import { TextSelection } from './text-view/selection.js';

const SCROLL_KEYS: number[] = [keys.KEY_UP, keys.KEY_DOWN, keys.KEY_PAGEUP, keys.KEY_PAGEDOWN];

/**
 * A container whose children scroll, by its bars, the wheel, and the keys that they do not use. The focus is kept
 * in view. A selection can run over all the text, Markdown and diffs in it.
 */
export class scrollWindow extends panelWindow {
  readonly #host = get_host(this);
  readonly #area = new ScrollArea(this);
  /** The size that the positional form gave it; 0 where it gave none. */
  readonly #givenSize: Size;
  #follows = false;
  /** Whether its end was in view when it was last scrolled. */
  #wasAtEnd = true;

  /** With no width or height, it takes what a layout has to spare. */
  constructor(parent: window, options?: Options<scrollWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional, height?: Optional);
  constructor(
    parent: window,
    id?: Optional | Options<scrollWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, idOf(id), x, y, width, height);
    this.#givenSize = { width: width || 0, height: height || 0 };
    this.#host.set_traits({ scrolls_children: true });
    // Its children cover it, so only the cursor can show that it has the focus itself.
    this.#area.setCursor(0, 0, true);
    startWith(this, id);
  }

  /** Scrolls a window that is inside it into view. */
  ensure_visible(inner: window): void {
    if (!contains(this, inner)) return;
    this.#host.settle();
    const { x, y, width, height } = inner.get_screen_rect();
    this.#host.reveal(...this.wnd_to_scroll(...this.screen_to_wnd(x, y)), width, height);
  }

  /** Goes to its end, and stays there as its content grows, except while the user has scrolled up. `false` ends that. */
  set_follow(on?: Switch): void {
    this.#follows = on !== false;
    this.#wasAtEnd = true;
    if (this.#follows) this.#area.scrollToEnd();
  }

  /** Whether it follows its end now. */
  is_following(): boolean {
    return this.#follows && this.#wasAtEnd;
  }

  /** The text that is selected in the windows inside it. Wrapped lines are whole again. */
  get_selected_text(): string {
    return TextSelection.of(this)?.text ?? '';
  }

  /** Selects the text of all the windows inside it. */
  select_all(): void {
    selectAll(this);
  }

  /** Shows a caret that the arrow keys move, and Shift selects from. Enter copies; Escape cancels. */
  select_by_keys(): void {
    startCaret(this, this);
  }

  /** Copies the selected text. */
  copy(): void {
    TextSelection.of(this)?.copy();
  }

  override on_measure(width?: number): Measure {
    const given = this.#givenSize;
    // A transcript is never meant to fit, so its size does not depend on its content.
    const content: Measure = this.#follows ? given : super.on_measure(width);
    // An inline frame grows with what is in it, so spare rows would only stay blank.
    const isSnug = this.#host.frame_fits_content && (content.grows === 'none' || content.grows === 'width');
    const keepsHeight = given.height > 0 || isSnug;
    const grows = given.width ? (keepsHeight ? 'none' : 'height') : keepsHeight ? 'width' : 'both';
    return { ...content, grows };
  }

  override on_arrange(): void {
    if (this.#follows && this.#wasAtEnd) this.#area.scrollToEnd();
    this.#decideOnFocus();
  }

  /** It takes the focus if nothing inside it does, as the keys could not scroll it otherwise. */
  readonly #decideOnFocus = (): void => {
    if (this.#host.looks_disabled) return;
    const wantsFocus = this.#host.has_focus || !hasFocusable(this);
    if (wantsFocus !== super.get_want_focus()) super.set_want_focus(wantsFocus);
  };

  override on_blur(focused?: window): Handled {
    this.#host.before_paint(this.#decideOnFocus);
    return super.on_blur(focused);
  }

  override on_scrolled(_dx: number, _dy: number): void {
    const area = this.#area;
    this.#wasAtEnd = area.isAtEnd;
    super.set_cursor_pos(area.left, area.top);
  }

  override on_focus_inside(focused: window): void {
    const { input } = this.#host;
    // What is clicked shows already, and must not move from under the pointer.
    const isClicked = input?.type === 'press' && get_host(focused).visible_rect.contains(input.x, input.y);
    if (!isClicked) this.#host.before_paint(() => this.ensure_visible(focused));
  }

  override on_key_inside(chord: Chord, leftover: boolean): boolean {
    if ((leftover || TextSelection.of(this)?.hasCaret) && selectByKey(this, this, chord)) return true;
    return leftover && !chord.alt && SCROLL_KEYS.includes(chord.key) && scrollByKey(this, chord.key);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    return selectByKey(this, this, { key, ctrl, alt, shift }) || (!alt && scrollByKey(this, key));
  }

  override on_describe(): Description {
    return { role: this.#follows ? 'log' : 'group', name: this.get_text() || undefined };
  }
}

function hasFocusable(outer: window): boolean {
  for (let index = 1, child; (child = outer.get_child(index)); index++) {
    if (!child.get_want_focus() && child.children() === 0) continue;
    const host = get_host(child);
    if (!host.is_hidden && !host.looks_disabled && (child.get_want_focus() || hasFocusable(child)))
      return true;
  }
  return false;
}
