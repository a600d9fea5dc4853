import type { GDI } from '../render/gdi.js';
import { clamp } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { finiteNumber, wrong } from './arguments.js';
import { panelWindow } from './panel.js';

/** The line between the panes. It reports how many cells the user wants it to move. */
class divider extends window {
  constructor(
    parent: window,
    private readonly sideBySide: boolean,
    private readonly shift: (cells: number) => void,
  ) {
    super(parent);
    this[NODE].fore = this[NODE].back = undefined;
  }

  override draw(gdi: GDI): void {
    const node = this[NODE];
    const line = (this.sideBySide ? '│┃' : '─━').charAt(node.hasFocus ? 1 : 0);
    gdi.set_colors(node.subtleColor(node.hasFocus ? 'frame_accent' : 'frame_border'));
    for (let y = 0; y < node.height; y++) gdi.write(line.repeat(node.width), 0, y);
  }

  override on_key(key: number, ctrl: boolean): Handled {
    const [back, forth] = this.sideBySide ? [keys.KEY_LEFT, keys.KEY_RIGHT] : [keys.KEY_UP, keys.KEY_DOWN];
    const step = ctrl ? 5 : 1;
    const cells = { [back]: -step, [forth]: step, [keys.KEY_HOME]: -Infinity, [keys.KEY_END]: Infinity }[key];
    if (cells) this.shift(cells);
    return cells !== undefined;
  }

  /** A drag leaves the focus in its pane. */
  override on_left_click(): Handled {
    return true;
  }

  override on_left_drag(x: number, y: number): Handled {
    this.shift(this.sideBySide ? x : y);
    return true;
  }
}

/** Two panes with a line between them, which is dragged, or tabbed to and moved with the arrow keys. */
export class splitterWindow extends panelWindow {
  declare readonly notifications: { value_change: [splitter: splitterWindow] };
  /** The left or upper pane. Hide either, and the other takes all the room. */
  readonly first: panelWindow;
  /** The right or lower pane. */
  readonly second: panelWindow;
  readonly #divider: divider;
  readonly #sideBySide: boolean;
  #share: number;
  #least: [first: number, second: number] = [1, 1];

  /** A `row`, the default, has the panes side by side. `value` is the first pane's share, from 0 to 1; half by default. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    direction?: 'row' | 'column' | null,
    value?: Optional,
  ) {
    if (direction != null && direction !== 'row' && direction !== 'column')
      throw wrong('The direction', "'row' or 'column'", direction);
    const share = clamp(finiteNumber(value ?? 0.5, 'The share'), 0, 1);
    super(parent, id, x, y, width, height);
    this.#sideBySide = direction !== 'column';
    this.#share = share;
    this.first = new panelWindow(this);
    this.#divider = new divider(this, this.#sideBySide, (cells) =>
      this.set_value(this.#allowed(this.#firstSize + cells) / Math.max(1, this.#room)),
    );
    this.second = new panelWindow(this);
    this[NODE].arrange = () => this.#arrange();
    this.#arrange();
  }

  /** The cells that the two panes share. */
  get #room(): number {
    return (this.#sideBySide ? this[NODE].width : this[NODE].height) - 1;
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

  #arrange(): void {
    const { width, height } = this[NODE];
    const place = (part: window, start: number, size: number): void =>
      this.#sideBySide ? part.move(start, 0, size, height) : part.move(0, start, width, size);
    const both = this.first[NODE].shown && this.second[NODE].shown;
    const size = this.#firstSize;
    this.#divider.show(both);
    place(this.first, 0, both ? size : this.#room + 1);
    place(this.#divider, size, 1);
    place(this.second, both ? size + 1 : 0, both ? this.#room - size : this.#room + 1);
  }

  /** The first pane's share of the room, from 0 to 1. */
  get_value(): number {
    return this.#share;
  }

  /** Sets the fewest cells that each pane keeps; one by default. One that is left out stays. */
  set_min_sizes(first?: Optional, second?: Optional): void {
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
