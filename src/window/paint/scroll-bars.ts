/** How scroll bars look, and what the mouse does to them. */
import type { GDI } from '../../render/gdi.js';
import { clamp } from '../../render/rect.js';
import * as hit from '../constants.js';
import type { WindowNode } from '../tree/node.js';

/** One bar, measured along its length: an arrow, the track with the thumb on it, and an arrow. */
class Bar {
  readonly length: number;
  readonly thumbStart: number;
  readonly thumbLength: number;
  /** How far the content can scroll. */
  readonly #range: number;

  constructor(
    { scroll }: WindowNode,
    readonly vertical: boolean,
  ) {
    const content = vertical ? scroll.contentHeight : scroll.contentWidth;
    const origin = vertical ? scroll.y : scroll.x;
    this.length = vertical ? scroll.clientHeight : scroll.clientWidth;
    this.#range = Math.max(1, content - this.length);
    const track = this.length - 2;
    this.thumbLength = track < 2 ? 0 : clamp(Math.round((track * this.length) / content), 1, track - 1);
    this.thumbStart = 1 + Math.round((this.#travel * origin) / this.#range);
  }

  get #travel(): number {
    return Math.max(1, this.length - 2 - this.thumbLength);
  }

  onThumb(position: number): boolean {
    return position >= this.thumbStart && position < this.thumbStart + this.thumbLength;
  }

  /** The origin at which the thumb starts at `position`. */
  originFor(position: number): number {
    return Math.round(((position - 1) * this.#range) / this.#travel);
  }

  /** 0 and 1 are the arrows, 2 and 3 the two sides of the track. */
  partAt(position: number): number {
    if (position === 0 || position === this.length - 1) return position === 0 ? 0 : 1;
    return position < this.thumbStart + this.thumbLength / 2 ? 2 : 3;
  }
}

function barAt(node: WindowNode, x: number, y: number): Bar | undefined {
  const { clientWidth, clientHeight } = node.scroll;
  const inside = x >= 0 && y >= 0 && x < node.width && y < node.height;
  return inside && x >= clientWidth !== y >= clientHeight ? new Bar(node, x >= clientWidth) : undefined;
}

export function hitTest(node: WindowNode, x: number, y: number): number {
  const bar = barAt(node, x, y);
  if (bar) return bar.vertical ? hit.HT_LINEUP + bar.partAt(y) : hit.HT_LINELEFT + bar.partAt(x);
  const inClient = x >= 0 && y >= 0 && x < node.scroll.clientWidth && y < node.scroll.clientHeight;
  return inClient ? hit.HT_CLIENT : hit.HT_NOWHERE;
}

/** Works the bar under a left click. Gives whether there is one. */
export function clickScrollBar(
  node: WindowNode,
  x: number,
  y: number,
  pointer: { drag(node: WindowNode, move: (dx: number, dy: number) => void): void },
): boolean {
  const bar = barAt(node, x, y);
  if (!bar) return false;
  const { scroll, face } = node;
  const position = bar.vertical ? y : x;
  if (bar.onThumb(position)) {
    pointer.drag(node, (dx, dy) => {
      if (bar.vertical) scroll.scrollTo(scroll.x, bar.originFor(bar.thumbStart + dy));
      else scroll.scrollTo(bar.originFor(bar.thumbStart + dx), scroll.y);
    });
  } else {
    const part = bar.partAt(position);
    pointer.drag(node, () => {});
    void face.send_event(bar.vertical ? 'vbar_scroll' : 'hbar_scroll', part % 2 === 0 ? -1 : 1, part >= 2);
  }
  return true;
}

export function paintScrollBars(node: WindowNode, gdi: GDI): void {
  const { color } = node.tree.theme;
  const { hasVertical, hasHorizontal, clientWidth, clientHeight } = node.scroll;
  const paint = (bar: Bar, arrows: string, thumb: string): void => {
    const write = (text: string, position: number): void =>
      bar.vertical ? gdi.write_wnd(text, clientWidth, position) : gdi.write_wnd(text, position, clientHeight);
    gdi.set_colors(color.scroll_thumb, color.scroll_track);
    if (bar.vertical) gdi.clear_wnd(clientWidth, 0, 1, node.height);
    else gdi.clear_wnd(0, clientHeight, node.width, 1);
    for (let cell = 0; cell < bar.thumbLength; cell++) write(thumb, bar.thumbStart + cell);
    gdi.set_colors(color.scroll_text, color.scroll_back);
    write(arrows.charAt(0), 0);
    write(arrows.charAt(1), bar.length - 1);
  };
  if (hasVertical) paint(new Bar(node, true), '▴▾', '█');
  if (hasHorizontal) paint(new Bar(node, false), '◂▸', '■');
}
