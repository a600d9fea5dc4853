import { blend, colors, DEFAULT_COLOR, type Color } from '../../render/color.js';
import type { Device } from '../../render/gdi.js';
import { clamp, encloses, intersection, rect } from '../../render/rect.js';
import type { Display } from '../../terminal/display.js';
import type { Cursor } from '../../terminal/encoder.js';
import { Damage } from './damage.js';
import type { WindowNode } from '../tree/node.js';
import { report, runInScope } from '../scope.js';
import { childCovering, coversOf, isInside, uncovered, visibleChildren } from './covers.js';
import { paintScrollBars } from './scroll-bars.js';
import type { desktopTheme } from '../theme.js';
import { Surface } from './surface.js';
import { ThemeCheck } from './theme-check.js';

/** Layouts and draws that keep invalidating get this many passes in one frame. */
const MAX_PASSES = 4;

const darken = (color: Color): Color => (color === DEFAULT_COLOR ? color : blend(color, colors.black, 0.4));

/** What the painter needs of the stage. */
export interface PaintedScreen {
  readonly display: Pick<Display, 'cells' | 'can' | 'present'>;
  readonly root: WindowNode;
  readonly theme: desktopTheme;
  readonly closed: boolean;
  /** The window that gets the keys, and so has the cursor. */
  readonly keyTarget: WindowNode | undefined;
  /** While input is being handled, a frame is going to be sent anyway. */
  readonly input: { readonly isDispatching: boolean };
  afterFrame(): void;
}

/** Collects what is dirty, repaints it into the cells, and sends the frame. */
export class Painter implements Device {
  readonly name = 'term';
  cursor: Cursor = { x: 0, y: 0, visible: false };
  readonly #screen: PaintedScreen;
  readonly #damage = new Damage();
  readonly #themeCheck = new ThemeCheck();
  #deferred = new Set<() => void>();
  /** The tasks of `beforeEachPaint`. */
  readonly #standing = new Set<() => void>();
  /** Windows whose GDI is in use outside `draw`. */
  readonly #lent = new Set<WindowNode>();
  readonly #surfaces = new WeakMap<WindowNode, Surface>();
  #cursorStale = true;
  #scheduled: NodeJS.Immediate | undefined;
  #painting = false;
  /** Whether a frame has been asked for since the last one was sent. */
  #isAskedFor = false;

  constructor(screen: PaintedScreen) {
    this.#screen = screen;
  }

  get width(): number {
    return this.#screen.display.cells.width;
  }

  get height(): number {
    return this.#screen.display.cells.height;
  }

  surfaceOf(node: WindowNode): Surface {
    let surface = this.#surfaces.get(node);
    if (!surface) this.#surfaces.set(node, (surface = new Surface(node, this, this.#screen.display)));
    return surface;
  }

  hasDrawn(node: WindowNode): boolean {
    return this.#surfaces.has(node);
  }

  invalidate(node: WindowNode, area?: rect): void {
    this.#damage.add(node, area);
    this.#schedule();
  }

  validate(node: WindowNode): void {
    this.#damage.remove(node);
  }

  cursorMoved(): void {
    this.#cursorStale = true;
    this.#schedule();
  }

  /** Runs `task` once before the next paint, however often it is asked for. */
  beforePaint(task: () => void): void {
    this.#deferred.add(task);
    this.#schedule();
  }

  /** Runs `task` before every paint, until the result is called. */
  beforeEachPaint(task: () => void): () => void {
    this.#standing.add(task);
    this.#schedule();
    return () => void this.#standing.delete(task);
  }

  /** Lets the terminal move a window's rows itself. If they look as they did, they are not drawn again. */
  scrolled(node: WindowNode, lines: number, lookTheSame: boolean): void {
    if (lookTheSame) this.#damage.shift(node, lines);
    else this.#damage.add(node);
    this.#schedule();
    const { cells } = this.#screen.display;
    const { y: top, height } = node.visibleRect;
    const bottom = top + Math.min(height, node.scroll.clientHeight);
    const hint = cells.scrollHint;
    if (hint?.top === top && hint.bottom === bottom) hint.lines += lines;
    else cells.scrollHint = { top, bottom, lines };
  }

  /** A surface to draw on outside `draw`. What covers the window is put back before each frame. */
  lend(node: WindowNode): Surface {
    const surface = this.surfaceOf(node);
    if (this.#painting) return surface;
    if (!this.#lent.has(node)) {
      this.paint();
      surface.resetPen();
      surface.canvas.painted = new rect();
    }
    this.#lent.add(node);
    this.#aimAtVisiblePart(node);
    this.#schedule();
    return surface;
  }

  takeBack(node: WindowNode): void {
    if (!this.#lent.delete(node)) return;
    this.#restoreCovers(node);
    this.surfaceOf(node).aim(0, 0, new rect());
    this.#schedule();
  }

  #aimAtVisiblePart(node: WindowNode): void {
    const { x, y } = node.screenRect;
    this.surfaceOf(node).aim(x, y, node.isShown ? node.visibleRect : new rect());
  }

  #restoreCovers(node: WindowNode): void {
    const painted = node.visibleRect;
    for (const area of coversOf(node))
      if (area.overlap(painted)) this.#screen.root.invalidate(intersection(area, painted));
  }

  /** Input is followed by a frame anyway. This is for changes made by timers and promises. */
  #schedule(): void {
    this.#isAskedFor = true;
    if (this.#scheduled || this.#screen.input.isDispatching || this.#screen.closed) return;
    this.#scheduled = runInScope(undefined, () => setImmediate(() => this.flush()));
  }

  /** Paints what is dirty and sends the difference to the terminal. */
  flush(): void {
    if (this.#painting || this.#screen.closed) return;
    if (this.#lent.size > 0) for (const node of this.#lent) this.#restoreCovers(node);
    this.#screen.root.attempt('paint', () => this.paint());
    this.#isAskedFor = this.#hasWork();
    if (this.#scheduled) clearImmediate(this.#scheduled);
    this.#scheduled = undefined;
    const { x, y, visible, shape = 0 } = this.cursor;
    const { display } = this.#screen;
    const { width, height } = display.cells;
    display.present({ x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1), visible, shape });
    this.#screen.afterFrame();
  }

  /** As `flush`, just after one: it sends a frame only if something has been changed since. */
  flushChanges(): void {
    if (this.#screen.closed) return;
    if (this.#standing.size > 0) for (const task of this.#standing) task();
    if (this.#isAskedFor || this.#lent.size > 0) this.flush();
    else this.#screen.afterFrame();
  }

  #hasWork(): boolean {
    return !this.#damage.isEmpty || this.#deferred.size > 0;
  }

  /** Brings the cells up to date. `painted` grows to hold the screen area that it paints. */
  paint(painted?: rect): void {
    if (this.#painting) return;
    const fault = this.#themeCheck.mend(this.#screen.theme);
    if (fault) this.#reportTheme(fault);
    if (this.#standing.size > 0) for (const task of this.#standing) task();
    for (let pass = 0; pass < MAX_PASSES && this.#hasWork(); pass++) {
      this.settle();
      this.#placeCursor();
      this.#painting = true;
      try {
        const { root, display } = this.#screen;
        this.#damage.take(display.cells).forEach((area) => {
          this.#paintWindow(root, 0, 0, area);
          painted?.bound(area);
        });
      } finally {
        this.#painting = false;
      }
    }
    this.#placeCursor();
    if (this.#lent.size > 0) for (const node of this.#lent) this.#aimAtVisiblePart(node);
  }

  #reportTheme(fault: Error): void {
    const { root } = this.#screen;
    root.invalidate();
    report(root.scope, fault);
  }

  /** Runs the deferred tasks now, so that positions can be read. */
  settle(): void {
    for (let pass = 0; pass < MAX_PASSES && this.#deferred.size > 0; pass++) {
      const tasks = this.#deferred;
      const { root } = this.#screen;
      this.#deferred = new Set();
      tasks.forEach((task) => void root.call(task));
    }
  }

  #placeCursor(): void {
    if (!this.#cursorStale) return;
    this.#cursorStale = false;
    const node = this.#screen.keyTarget;
    if (!node) {
      this.cursor = { ...this.cursor, visible: false };
      return;
    }
    const { cursor, scroll, screenRect: client } = node;
    client.width = scroll.clientWidth;
    client.height = scroll.clientHeight;
    const room = intersection(node.visibleRect, client);
    const x = client.x + cursor.x - scroll.x;
    const y = client.y + cursor.y - scroll.y;
    const isInRoom = room.contains(x, y);
    this.cursor = {
      x: isInRoom ? x : clamp(x, room.x, room.x + room.width - 1),
      y: isInRoom ? y : clamp(y, room.y, room.y + room.height - 1),
      visible: cursor.visible && isInRoom,
      shape: node.traits.cursor_shape,
    };
  }

  /** `clip` is a screen area inside the window, which is at `x`, `y`. */
  #paintWindow(node: WindowNode, x: number, y: number, clip: rect): void {
    const { scroll } = node;
    const scrolls = node.traits.scrolls_children;
    const left = scrolls ? x - scroll.x : x;
    const top = scrolls ? y - scroll.y : y;
    const reachesBars =
      clip.x + clip.width > x + scroll.clientWidth || clip.y + clip.height > y + scroll.clientHeight;
    const cover = reachesBars ? undefined : childCovering(node, clip, left, top);
    if (cover) return this.#paintWindow(cover, left + cover.x, top + cover.y, clip);

    const surface = this.surfaceOf(node);
    surface.aim(x, y, clip);
    const inner = surface.clientClip;
    if (node.children.length > 0) this.#paintWithChildren(node, surface, clip, left, top);
    else if (inner.width > 0) this.#draw(node, surface, clip);
    if (reachesBars) {
      surface.resetPen();
      node.attempt('scroll bars', () => paintScrollBars(node, surface.gdi));
    }
  }

  /** The children's places count from `left`, `top` on the screen. */
  #paintWithChildren(node: WindowNode, surface: Surface, clip: rect, left: number, top: number): void {
    const inner = surface.clientClip;
    const local = shifted(inner, -left, -top);
    const visible = visibleChildren(node, local);
    const lowest = visible.at(-1);
    if (!inner.is_empty() && !(lowest && (isInside(lowest, local) || encloses(lowest.outerRect, local))))
      this.#draw(node, surface, clip);
    const topmost = visible[0];
    for (const child of visible.reverse()) {
      if (isInside(child, local)) {
        const seen = topmost && topmost !== child ? shifted(uncovered(local, topmost), left, top) : inner;
        this.#paintWindow(child, left + child.x, top + child.y, seen);
        continue;
      }
      if (child.hasShadow) this.#castShadow(shifted(child.outerRect, left, top), inner);
      const chrome = child.frame?.chrome;
      if (chrome?.isWindowed) child.attempt('border', () => chrome.paint());
      const area = intersection(inner, new rect(left + child.x, top + child.y, child.width, child.height));
      if (!area.is_empty()) this.#paintWindow(child, left + child.x, top + child.y, area);
    }
  }

  #draw(node: WindowNode, surface: Surface, clip: rect): void {
    surface.resetPen();
    surface.canvas.blank(clip, clip);
    node.attempt('draw', () => node.face.draw(surface.gdi, surface.bounds));
  }

  #castShadow({ x, y, width, height }: rect, clip: rect): void {
    const { cells, can } = this.#screen.display;
    if (can.colors <= 16) return;
    cells.recolor(intersection(new rect(x + width, y + 1, 1, height), clip), darken);
    cells.recolor(intersection(new rect(x + 1, y + height, width - 1, 1), clip), darken);
  }
}

function shifted({ x, y, width, height }: rect, dx: number, dy: number): rect {
  return new rect(x + dx, y + dy, width, height);
}
