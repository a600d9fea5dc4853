import { clamp, rect } from '../../render/rect.js';
import type { Traits } from '../traits.js';
import type { AppCode } from './app-code.js';
import type { Face } from './face.js';

/** What scrolling asks of the painter. */
export interface ScrollPainter<Node> {
  scrolled(node: Node, lines: number, lookTheSame: boolean): void;
  cursorMoved(): void;
}

/** What a scroller needs of its window. */
interface Scrolled<Node> extends Pick<AppCode, 'attempt' | 'call'> {
  readonly width: number;
  readonly height: number;
  readonly traits: Readonly<Traits>;
  readonly face: Face;
  readonly dirty: rect[] | 'all' | undefined;
  readonly tree: { readonly painter: ScrollPainter<Node> };
  invalidate(area?: rect): void;
}

/** A window's scrolling: how large its content is, which part shows, and which bars that takes. */
export class Scroller<Node extends Scrolled<Node>> {
  contentWidth = 0;
  contentHeight = 0;
  x = 0;
  y = 0;
  hasVertical = false;
  hasHorizontal = false;
  /** The window's size without the bars. */
  clientWidth = 0;
  clientHeight = 0;
  readonly #node: Node;

  constructor(node: Node) {
    this.#node = node;
  }

  setContentSize(width: number, height: number): void {
    if (width === this.contentWidth && height === this.contentHeight) return;
    const hasBars = this.hasVertical || this.hasHorizontal;
    if (hasBars && this.#node.dirty !== 'all')
      this.#invalidateBars(width !== this.contentWidth, height !== this.contentHeight);
    // A long list that is filled row by row keeps its bars and its origin.
    const onlyGrows = this.hasVertical && width === this.contentWidth && height > this.contentHeight;
    const stillFits =
      !hasBars && this.x + this.y === 0 && width <= this.clientWidth && height <= this.clientHeight;
    this.contentWidth = width;
    this.contentHeight = height;
    if (!onlyGrows && !stillFits) this.refit();
  }

  #invalidateBars(horizontal: boolean, vertical: boolean): void {
    const node = this.#node;
    if (vertical && this.hasVertical) node.invalidate(new rect(this.clientWidth, 0, 1, node.height));
    if (horizontal && this.hasHorizontal)
      node.invalidate(new rect(0, this.clientHeight, this.clientWidth, 1));
  }

  /** Decides on the bars, and keeps the origin inside the content. */
  refit(): void {
    const node = this.#node;
    const { width, height } = node;
    const allowed = width > 1 && height > 1 ? node.traits.scroll_bars : 'none';
    const rows = allowed === 'both' || allowed === 'vertical' ? this.contentHeight : -Infinity;
    const columns = allowed === 'both' || allowed === 'horizontal' ? this.contentWidth : -Infinity;
    const horizontal = columns > width - (rows > height ? 1 : 0);
    const vertical = rows > height - (horizontal ? 1 : 0);
    this.clientWidth = vertical ? width - 1 : width;
    this.clientHeight = horizontal ? height - 1 : height;
    if (vertical !== this.hasVertical || horizontal !== this.hasHorizontal) {
      this.hasVertical = vertical;
      this.hasHorizontal = horizontal;
      node.invalidate();
    }
    if (this.x > 0 || this.y > 0) this.scrollTo(this.x, this.y);
  }

  /** Gives whether the origin changed. */
  scrollTo(x: number, y: number): boolean {
    x = clamp(Math.floor(x) || 0, 0, this.contentWidth - this.clientWidth);
    y = clamp(Math.floor(y) || 0, 0, this.contentHeight - this.clientHeight);
    if (x === this.x && y === this.y) return false;
    const node = this.#node;
    const dx = x - this.x;
    const dy = y - this.y;
    this.x = x;
    this.y = y;
    const { face } = node;
    const hasMarkedItself =
      face.on_scrolled && node.attempt('scroll', () => face.on_scrolled?.(dx, dy)) === true;
    if (!hasMarkedItself && dx === 0) node.tree.painter.scrolled(node, dy, false);
    else if (!hasMarkedItself) node.invalidate();
    this.#invalidateBars(dx !== 0, dy !== 0);
    node.tree.painter.cursorMoved();
    void node.call(() => node.face.on_scroll());
    return true;
  }

  /** Scrolls as little as it takes to show an area of the content; its top left if it does not fit. */
  reveal(x: number, y: number, width = 1, height = 1): void {
    this.scrollTo(
      Math.min(x, Math.max(this.x, x + width - this.clientWidth)),
      Math.min(y, Math.max(this.y, y + height - this.clientHeight)),
    );
  }
}
