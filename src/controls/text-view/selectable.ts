import type { GDI } from '../../render/gdi.js';
import { withoutColors } from '../../render/styled-text.js';
import { clusterEnd } from '../../text/clusters.js';
import { textWidth } from '../../text/width.js';
import { get_host, type Host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { ScrollArea } from '../scroll-area.js';
import {
  columnOf,
  comparePlaces,
  partOf,
  placeAt,
  type Place,
  type PlaceRange,
  type TextRow,
  type TextRows,
} from './rows.js';

const byWindow = new WeakMap<window, Selectable>();

const isSame = (a: Place | undefined, b: Place | undefined): boolean =>
  a && b ? comparePlaces(a, b) === 0 : a === b;

/** The nearest container around a window whose children scroll. */
function scrollerAround(wnd: window): window | undefined {
  let outer = wnd.get_parent();
  while (outer && !get_host(outer).traits.scrolls_children) outer = outer.get_parent();
  return outer;
}

/** The rows of one window, and the part of them that is selected. */
export class Selectable {
  readonly host: Host;
  readonly area: ScrollArea;
  #range: PlaceRange | undefined;
  #caret: Place | undefined;

  constructor(
    readonly wnd: window,
    readonly rows: TextRows,
  ) {
    this.host = get_host(wnd);
    this.area = new ScrollArea(wnd);
    byWindow.set(wnd, this);
  }

  /** The texts that show in a window and in the windows inside it, in reading order. */
  static within(outer: window): Selectable[] {
    const found: { text: Selectable; x: number; y: number }[] = [];
    const visit = (wnd: window): void => {
      if (get_host(wnd).is_hidden) return;
      const text = byWindow.get(wnd);
      const [x, y] = wnd.wnd_to_screen(0, 0);
      if (text?.rows.count) found.push({ text, x, y });
      for (let index = 1, child; (child = wnd.get_child(index)); index++) visit(child);
    };
    visit(outer);
    return found.sort((a, b) => a.y - b.y || a.x - b.x).map(({ text }) => text);
  }

  /** How far a selection that starts here can reach: over its `scrollWindow`, unless it scrolls by itself. */
  get reach(): window {
    return (this.area.hasVerticalBar ? undefined : scrollerAround(this.wnd)) ?? this.wnd;
  }

  get range(): PlaceRange | undefined {
    return this.#range;
  }

  /** Sets what shows as selected, and where the caret of a selection by keys is. */
  show(range: PlaceRange | undefined, caret?: Place): void {
    const old = this.#range;
    if (isSame(old?.[0], range?.[0]) && isSame(old?.[1], range?.[1]) && isSame(this.#caret, caret)) return;
    this.#range = range;
    this.#caret = caret;
    this.area.invalidate();
  }

  /** The place nearest to a position on the screen. */
  placeOnScreen(x: number, y: number): Place {
    return placeAt(this.rows, ...this.wnd.wnd_to_scroll(...this.wnd.screen_to_wnd(x, y)));
  }

  /** The first and the last of its rows that can be seen; undefined if none can. */
  get rowsInSight(): [first: number, last: number] | undefined {
    const { x, y, height } = this.host.visible_rect;
    if (height <= 0) return undefined;
    return [
      this.placeOnScreen(x, y).row,
      this.placeOnScreen(x, y + Math.min(height, this.area.height) - 1).row,
    ];
  }

  /** Scrolls it, and the containers around it, until a place shows with `around` rows above and below it. */
  reveal(place: Place, around = 0): void {
    const column = columnOf(this.rows, place);
    this.host.reveal(column, place.row - around, 1, 1 + 2 * around);
    for (let outer = scrollerAround(this.wnd); outer; outer = scrollerAround(outer)) {
      const onScreen = this.wnd.wnd_to_screen(...this.wnd.scroll_to_wnd(column, place.row));
      get_host(outer).reveal(...outer.wnd_to_scroll(...outer.screen_to_wnd(...onScreen)));
    }
  }

  /** Draws a part of a row again, in the pen's colours alone. */
  repaintPart(gdi: GDI, row: TextRow, y: number, range: PlaceRange): void {
    const [from, to] = partOf(row, y, range);
    if (from >= to) return;
    const x = this.rows.margin + textWidth(String(row.text).slice(0, from));
    gdi.write(withoutColors(row.text.slice(from, to)), x, y);
  }

  /** Draws the selection and the caret over a row. */
  paintSelection(gdi: GDI, row: TextRow, y: number): void {
    const caret = this.#caret;
    if (this.#range) {
      gdi.set_colors(this.host.color('selected_text'), this.host.color('selected_back'));
      gdi.set_style({ highlight: 'selection' });
      this.repaintPart(gdi, row, y, this.#range);
    }
    if (caret?.row !== y) return;
    const text = String(row.text);
    gdi.set_colors(this.wnd.get_color(), this.wnd.get_bg_color());
    gdi.set_style({ inverse: true, underline: true });
    gdi.write(text.slice(caret.index, clusterEnd(text, caret.index)) || ' ', columnOf(this.rows, caret), y);
  }
}
