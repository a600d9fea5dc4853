import type { GDI } from '../render/gdi.js';
import { clamp } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { Handled } from '../window/handlers.js';
import type { Description } from '../window/description.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';
import { finiteNumber, wrong } from './arguments.js';
import { panelWindow } from './panel.js';

/** The line between the panes. It reports how many cells the user wants it to move. */
class divider extends window {
  constructor(
    parent: window,
    private readonly splitter: { isSideBySide(): boolean; share(): number; shift(cells: number): void },
  ) {
    super(parent);
    get_host(this).set_traits({ color: 'parent', bg_color: 'parent' });
  }

  override on_describe(): Description {
    return { role: 'separator', name: 'Splitter', value: `${Math.round(this.splitter.share() * 100)}%` };
  }

  override draw(gdi: GDI): void {
    const host = get_host(this);
    const line = (this.splitter.isSideBySide() ? '│┃' : '─━').charAt(host.has_focus ? 1 : 0);
    gdi.set_colors(host.muted_color(host.has_focus ? 'frame_accent' : 'frame_border'));
    for (let y = 0; y < this.height; y++) gdi.write(line.repeat(this.width), 0, y);
  }

  override on_key(key: number, ctrl: boolean): Handled {
    const [back, forth] = this.splitter.isSideBySide()
      ? [keys.KEY_LEFT, keys.KEY_RIGHT]
      : [keys.KEY_UP, keys.KEY_DOWN];
    const step = ctrl ? 5 : 1;
    const cells = { [back]: -step, [forth]: step, [keys.KEY_HOME]: -Infinity, [keys.KEY_END]: Infinity }[key];
    if (cells) this.splitter.shift(cells);
    return cells !== undefined;
  }

  /** A drag leaves the focus in its pane. */
  override on_left_click(): Handled {
    return true;
  }

  override on_left_drag(x: number, y: number): Handled {
    this.splitter.shift(this.splitter.isSideBySide() ? x : y);
    return true;
  }
}

function isSideBySide(direction: 'row' | 'column' | null | undefined): boolean {
  if (direction != null && direction !== 'row' && direction !== 'column')
    throw wrong('The direction', "'row' or 'column'", direction);
  return direction !== 'column';
}

/** Two panes with a line between them, which is dragged, or tabbed to and moved with the arrow keys. */
export class splitterWindow extends panelWindow {
  declare readonly notifications: { value_change: [splitter: splitterWindow] };
  /** The left or upper pane. Hide either, and the other takes all the room. */
  readonly first: panelWindow;
  /** The right or lower pane. */
  readonly second: panelWindow;
  readonly #divider: divider;
  #sideBySide: boolean;
  #share: number;
  #least: [first: number, second: number] = [1, 1];

  /** A `row`, the default, has the panes side by side. `value` is the first pane's share, from 0 to 1; half by default. */
  constructor(parent: window, options?: Options<splitterWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    direction?: 'row' | 'column' | null,
    value?: Optional,
  );
  constructor(
    parent: window,
    id?: Optional | Options<splitterWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    direction?: 'row' | 'column' | null,
    value?: Optional,
  ) {
    const sideBySide = isSideBySide(direction);
    const share = clamp(finiteNumber(value ?? 0.5, 'The share'), 0, 1);
    super(parent, idOf(id), x, y, width, height);
    this.#sideBySide = sideBySide;
    this.#share = share;
    this.first = new panelWindow(this);
    this.#divider = new divider(this, {
      isSideBySide: () => this.#sideBySide,
      share: () => this.#share,
      shift: (cells) => this.set_value(this.#allowed(this.#firstSize + cells) / Math.max(1, this.#room)),
    });
    this.second = new panelWindow(this);
    this.#arrange();
    startWith(this, id);
  }

  /** The cells that the two panes share. */
  get #room(): number {
    return (this.#sideBySide ? this.width : this.height) - 1;
  }

  get #firstSize(): number {
    return this.#allowed(Math.round(this.#share * this.#room));
  }

  /** The nearest size that the first pane may have. Where both cannot have their least, they share the lack. */
  #allowed(cells: number): number {
    const [first, second] = this.#least;
    const room = Math.max(0, this.#room);
    return first + second > room
      ? Math.ceil((room * first) / (first + second))
      : clamp(cells, first, room - second);
  }

  override on_arrange(): void {
    this.#arrange();
  }

  #arrange(): void {
    const { width, height } = this;
    const place = (part: window, start: number, size: number): void =>
      this.#sideBySide ? part.move(start, 0, size, height) : part.move(0, start, width, size);
    const both = !get_host(this.first).is_hidden && !get_host(this.second).is_hidden;
    const size = this.#firstSize;
    this.#divider.show(both);
    place(this.first, 0, both ? size : this.#room + 1);
    place(this.#divider, size, 1);
    place(this.second, both ? size + 1 : 0, both ? this.#room - size : this.#room + 1);
  }

  /** `row` if the panes are side by side. */
  get_direction(): 'row' | 'column' {
    return this.#sideBySide ? 'row' : 'column';
  }

  /** Puts the panes side by side (`row`), or one above the other. */
  set_direction(direction: 'row' | 'column'): void {
    this.#sideBySide = isSideBySide(direction);
    this.#arrange();
  }

  /** The first pane's share of the room, from 0 to 1. */
  get_value(): number {
    return this.#share;
  }

  /** Sets the fewest cells that each pane keeps; one by default. One that is left out stays. They may be given as a pair. */
  set_min_sizes(sizes?: Optional | readonly [first: number, second: number], second_size?: Optional): void {
    const [first, second] = typeof sizes === 'object' && sizes !== null ? sizes : [sizes, second_size];
    const cells = (size: number): number => Math.max(1, Math.floor(finiteNumber(size, 'A size')));
    this.#least = [cells(first ?? this.#least[0]), cells(second ?? this.#least[1])];
    this.#arrange();
  }

  /** Sets the first pane's share. A change sends `value_change`. */
  set_value(value: number): void {
    const share = clamp(finiteNumber(value, 'The share'), 0, 1);
    if (share === this.#share) return;
    this.#share = share;
    this.#arrange();
    this.notify('value_change', this);
  }
}
