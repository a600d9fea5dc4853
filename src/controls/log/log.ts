import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { StyledText, textOf, type Text } from '../../render/styled-text.js';
import type { Description } from '../../window/description.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { finiteNumber } from '../arguments.js';
import { DRAW_EMPTY } from '../pane.js';
import { TextSelection } from '../text-view/selection.js';
import { dropSelection, keepSelection, textViewWindow, VIEW } from '../text-view/text-view.js';
import { LogLines } from './lines.js';

const maxLinesOf = (given: Optional): number =>
  Math.max(1, Math.floor(finiteNumber(given ?? 10_000, 'max_lines')));

/** A stream of lines, with their ANSI colours. It scrolls as lines arrive, until the user scrolls up; End resumes that. */
export class logWindow extends textViewWindow {
  readonly #lines: LogLines;
  #maxLines: number;
  #wraps = false;
  /** Whether it followed its end before a change of size, which moves that end. */
  #wasFollowing = true;

  /** It keeps the last `max_lines` lines; 10,000 by default. */
  constructor(parent: window, options?: Options<logWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    max_lines?: Optional,
  );
  constructor(
    parent: window,
    id?: Optional | Options<logWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    max_lines?: Optional,
  ) {
    const most = maxLinesOf(max_lines);
    const lines = new LogLines();
    super(parent, [idOf(id), x, y, width, height], lines);
    this.#lines = lines;
    this.#maxLines = most;
    startWith(this, id);
  }

  /** How many lines it holds. */
  count(): number {
    return this.#lines.lineCount;
  }

  /** Whether its end is in view, so that new lines scroll it. */
  is_following(): boolean {
    return this[VIEW].area.isAtEnd;
  }

  /** Adds output as it comes: it may end in the middle of a line or of a colour sequence. */
  append(text: Text): void {
    const added = text instanceof StyledText ? text : String(text);
    this.#lines.append(added);
    this.#showChange();
    this[VIEW].host.announce_appended(String(added));
  }

  /** Adds a whole line. */
  add_line(text: Text): void {
    if (!(text instanceof StyledText)) return this.append(`${text}\n`);
    this.append(text);
    this.append('\n');
  }

  /** Its lines, without their colours. */
  override get_text(): string {
    return this.#lines.text;
  }

  /** Replaces all lines; with no text, empties it. */
  override set_text(text?: Text | null): void {
    dropSelection(this[VIEW]);
    this.#lines.clear();
    this[VIEW].area.setContentSize(0, 0);
    this.append(textOf(text));
  }

  /** Sets how many lines it keeps. The oldest go first. */
  set_max_lines(lines?: Optional): void {
    this.#maxLines = maxLinesOf(lines);
    this.#showChange();
  }

  /** Whether long lines are wrapped. */
  get_wrap(): boolean {
    return this.#wraps;
  }

  /** Wraps long lines, or with `false` lets them run on to the right, as they do by default. */
  set_wrap(on?: Switch): void {
    this.#wraps = on !== false;
    this.#wasFollowing = this.is_following();
    this.#fit();
  }

  #showChange(): void {
    const view = this[VIEW];
    const { area } = view;
    const following = this.is_following();
    const dropped = this.#lines.keep(this.#maxLines);
    const top = area.top - dropped;
    if (dropped > 0 && view.range) TextSelection.of(this)?.rowsDropped(view, dropped);
    this.#setScrollSize();
    area.scrollTo(area.left, following ? Infinity : top);
    this.#wasFollowing = following;
    area.invalidate();
  }

  #setScrollSize(): void {
    const lines = this.#lines;
    // A subclass may count more lines than are stored, and draw those itself.
    const extra = this.count() - lines.lineCount;
    this[VIEW].area.setContentSize(this.#wraps ? 0 : lines.widest, lines.count + extra);
  }

  /** Wraps the lines for its width, less a column for the scroll bar. The line at the top stays there. */
  #fit(): void {
    const { area } = this[VIEW];
    const lines = this.#lines;
    const [width] = area.outerSize;
    const wrapWidth = this.#wraps && width > 0 ? Math.max(1, width - 1) : 0;
    if (wrapWidth !== lines.wrapWidth) {
      const topLine = lines.lineOfRow(area.top);
      keepSelection(this[VIEW], () => lines.wrapAt(wrapWidth));
      this.#setScrollSize();
      area.scrollTo(0, lines.rowOfLine(topLine));
      area.invalidate();
    }
    if (this.#wasFollowing) area.scrollToEnd();
  }

  override on_arrange(): void {
    this.#fit();
    super.on_arrange();
  }

  override on_describe(): Description {
    return { ...super.on_describe(), role: 'log' };
  }

  override draw(gdi: GDI, bounds: rect): void {
    this.#wasFollowing = this.is_following();
    this.#lines.background = this.get_bg_color();
    if (this.count() === 0) this[DRAW_EMPTY](gdi);
    else if (this.#lines.count > 0) super.draw(gdi, bounds);
  }
}
