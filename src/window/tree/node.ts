import { checkColor, contrast, type Color } from '../../render/color.js';
import { clamp, intersection, rect } from '../../render/rect.js';
import type { Chord } from '../../terminal/keys.js';
import { KEYINPUT_NONE } from '../constants.js';
import type { FrameState } from '../activation/frame-state.js';
import { NO_EDGES, type Axis, type Edges, type Measure, type Size } from '../geometry.js';
import type { Handled, KeyKind } from '../handlers.js';
import { destroyWithOwner, guarded, report, runInScope, type Scope } from '../scope.js';
import { Scroller } from './scroller.js';
import type { Stage } from '../stage.js';
import type { Surface } from '../paint/surface.js';
import type { Paint, ThemeKey } from '../theme.js';
import type { window } from '../window.js';

/** Where a `window` keeps its node. A symbol, so that no field of a subclass can collide with it. */
export const NODE = Symbol('node');

/** What a `set_colors` argument makes of a paint: one that is left out stays. */
export function repaint<Old>(old: Old, color: Color | null | undefined): Old | Color {
  return color == null ? old : checkColor(color);
}

/** The children of the desktop are stacked by band first. */
export const BAND = { frames: 0, taskBar: 1, systemBox: 2, overlay: 3, lock: 4 } as const;

export type { Axis, Edges, Paint, Size };

/** Places a window's children. */
export interface ChildLayout {
  measure(width?: number): Measure;
  places(child: WindowNode): boolean;
  arrange(size: Size): void;
}

/** The tree is walked by recursion, which must not run out of stack half way through a repaint. */
const MAX_DEPTH = 200;
const always = (): boolean => true;

/** The state of one window, and its place in the tree. `window` is its public face. */
export class WindowNode {
  parent: WindowNode | undefined;
  /** Topmost first, which is also the Tab order. */
  readonly children: WindowNode[] = [];
  band: number = BAND.frames;
  id = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  text = '';
  /** Undefined takes the parent's. */
  fore: Paint | undefined;
  back: Paint | undefined;
  /** The background while it has the focus, if that differs. */
  focusBack: Paint | undefined;
  shown = true;
  enabled = true;
  destroyed = false;
  wantFocus = true;
  keyInput = KEYINPUT_NONE;
  isReadOnly: (() => boolean) | undefined;
  /** It hosts another program, which gets every key that the desktop can spare. */
  takesAllKeys = false;
  /** Whether Tab is for it, and does not move the focus. */
  takesTab: ((shift: boolean) => boolean) | undefined;
  /** Its children move with its content, and the wheel over them scrolls it. */
  scrollsChildren = false;
  shadow = false;
  /** In a layout it keeps its natural width, as a button does. */
  snug = false;
  /** Outside a layout, it reaches to its parent's right edge at any size. */
  stretches = false;
  /** The rows and columns at its edges that its own border or title takes. A layout stays inside them. */
  inset: Edges = NO_EDGES;
  /** Opens its context menu at a screen position. */
  contextMenu: ((x: number, y: number) => void) | undefined;
  readonly scroll = new Scroller(this);
  /** In scrolled coordinates. A hidden cursor still tells screen readers where the focus is. */
  readonly cursor = { x: 0, y: 0, visible: false, shape: 0 };
  /** Set on frames only. */
  frame: FrameState | undefined;
  surface: Surface | undefined;
  listeners: Map<string, Set<(...args: never[]) => unknown>> | undefined;
  /** The size that it asks of a layout, at a width if that is known; by default, the size that it was given. */
  measure: ((width?: number) => Size) | undefined;
  /** Whether it can use all the room that a layout has; by default, if it asks for none. */
  grows: ((axis: Axis) => boolean) | undefined;
  /** What `set_layout` gave it. */
  layout: ChildLayout | undefined;
  /** A control's own work after its size, or that of a child, has changed. It replaces the layout's. */
  arrange: (() => void) | undefined;
  #rearrange: (() => void) | undefined;
  /** Offered the keys of a window inside it: before that window, and again if nothing wanted them. */
  onKeyInside: ((chord: Chord, leftover: boolean) => boolean) | undefined;
  /** Told when the focus comes to a window inside it. */
  onFocusInside: ((focused: WindowNode) => void) | undefined;
  /** While it is out of the tree, its app destroys it on ending. This calls that off. */
  #disown: (() => void) | undefined;
  /** The size that it had before a layout first changed it. */
  givenSize: Size | undefined;
  /** Its `width` and `height` options; 0 where it has none. */
  askedSize: Size | undefined;
  accessibleName = '';
  /** Its starting options are being set, which is no change to notify anyone of. */
  isQuiet = false;
  #cleanUps: Set<() => void> | undefined;
  /** The jobs of `attempt` that threw last time. */
  #failing: Set<string> | undefined;
  #tasks: WeakMap<() => void, () => void> | undefined;
  #vetoFailures = 0;

  constructor(
    readonly face: window,
    readonly stage: Stage,
    public scope: Scope,
  ) {}

  /** Runs a handler of this window. An error in it is reported, and counts as "handled". */
  call(handler: () => Handled): Handled {
    return guarded(this.scope, handler, always);
  }

  /**
   * Runs a handler that may veto closing. The first error in it is a veto, as the work may not be saved.
   * A later one is not, or the window could never be closed.
   */
  ask(handler: () => Handled): Handled {
    return guarded(this.scope, handler, () => this.#vetoFailures++ === 0);
  }

  /**
   * Runs a handler that the toolkit calls again and again, such as `draw`. Gives undefined if it throws.
   * Only the first error in a row is reported, as the box that shows it would bring on the next.
   */
  attempt<Result>(job: string, handler: () => Result): Result | undefined {
    try {
      const result = runInScope(this.scope, handler);
      this.#failing?.delete(job);
      return result;
    } catch (error) {
      if (!this.#failing?.has(job)) this.stage.painter.beforePaint(() => report(this.scope, error));
      (this.#failing ??= new Set()).add(job);
      return undefined;
    }
  }

  /** Runs a task of this window before the next paint, once however often it is asked for. */
  beforePaint(task: () => void): void {
    const tasks = (this.#tasks ??= new WeakMap<() => void, () => void>());
    const guardedTask = tasks.get(task) ?? (() => void (this.destroyed || this.call(task)));
    tasks.set(task, guardedTask);
    this.stage.painter.beforePaint(guardedTask);
  }

  /** Calls the listeners of `on`. */
  emit(name: string, args: unknown[]): void {
    if (this.listeners) this.tell(this.listeners, undefined, name, args);
  }

  /** Whether the window takes keys of a kind that would else go to its frame. */
  wantsKeys(kind: KeyKind): boolean {
    if (kind === 'all' && this.takesAllKeys) return true;
    if (kind === 'text' && this.isReadOnly?.()) return false;
    if ((kind === 'tab' || kind === 'shift+tab') && this.takesTab) return this.takesTab(kind !== 'tab');
    return this.attempt('keys', () => this.face.on_wants_keys(kind)) === true;
  }

  /** Sends a notification to its listeners and then its parent; given, as it may have lost both by now. */
  tell(
    listeners: WindowNode['listeners'],
    parent: WindowNode | undefined,
    name: string,
    args: unknown[],
  ): void {
    for (const listener of [...(listeners?.get(name) ?? [])]) {
      void this.call(() => Reflect.apply(listener, undefined, args) as Handled);
    }
    if (parent && !parent.destroyed) void parent.face.send_event(name, ...args);
  }

  get isShown(): boolean {
    return this.shown && (this.parent ? this.parent.isShown : this === this.stage.root);
  }

  get isEnabled(): boolean {
    const { parent, stage } = this;
    if (!this.enabled || this.frame?.popup) return false;
    return !parent || (parent.isEnabled && (parent !== stage.root || stage.activation.allows(this)));
  }

  /** Whether keys go to it now. */
  get hasFocus(): boolean {
    return this.stage.activation.focused === this;
  }

  /** The frame that it is, or is in. */
  get nearestFrame(): FrameState | undefined {
    return this.frame ?? this.parent?.nearestFrame;
  }

  get #depth(): number {
    return this.parent ? this.parent.#depth + 1 : 0;
  }

  /** How many levels of windows are inside it. */
  get #levels(): number {
    return this.children.reduce((most, child) => Math.max(most, child.#levels + 1), 0);
  }

  contains(other: WindowNode | undefined): boolean {
    return other !== undefined && (other === this || this.contains(other.parent));
  }

  resolve(paint: Paint): Color {
    return typeof paint === 'number' ? paint : this.stage.theme.color[paint];
  }

  get foreColor(): Color {
    return this.fore === undefined ? (this.parent?.foreColor ?? 0) : this.resolve(this.fore);
  }

  get backColor(): Color {
    const paint = this.focusBack !== undefined && this.hasFocus ? this.focusBack : this.back;
    return paint === undefined ? (this.parent?.backColor ?? 0) : this.resolve(paint);
  }

  /** A muted colour of the theme if that suits its background, as it does a frame's; else its text colour. */
  subtleColor(key: ThemeKey): Color {
    const color = this.resolve(key);
    return contrast(color, this.backColor) >= (key.endsWith('_border') ? 1.5 : 4.5) ? color : this.foreColor;
  }

  get childShiftX(): number {
    return this.scrollsChildren ? this.scroll.x : 0;
  }

  get childShiftY(): number {
    return this.scrollsChildren ? this.scroll.y : 0;
  }

  get screenX(): number {
    return this.parent ? this.x + this.parent.screenX - this.parent.childShiftX : this.x;
  }

  get screenY(): number {
    return this.parent ? this.y + this.parent.screenY - this.parent.childShiftY : this.y;
  }

  get screenRect(): rect {
    return new rect(this.screenX, this.screenY, this.width, this.height);
  }

  /** The screen area that its ancestors let it paint. */
  get visibleRect(): rect {
    const { parent } = this;
    if (!parent) return this.screenRect;
    const { clientWidth, clientHeight } = parent.scroll;
    const room = intersection(
      parent.visibleRect,
      new rect(parent.screenX, parent.screenY, clientWidth, clientHeight),
    );
    return intersection(this.screenRect, room);
  }

  /** In the parent's coordinates, with the border that a frame may have around it. */
  get outerRect(): rect {
    return this.frame?.chrome?.outerRect() ?? new rect(this.x, this.y, this.width, this.height);
  }

  get hasShadow(): boolean {
    return this.shadow || this.frame?.chrome?.isWindowed === true;
  }

  /** As `outerRect`, with the shadow too. */
  get footprint(): rect {
    const area = this.outerRect;
    return this.hasShadow ? new rect(area.x, area.y, area.width + 1, area.height + 1) : area;
  }

  /** Marks an area in window coordinates for repainting; by default all of it. */
  invalidate(area?: rect): void {
    this.stage.painter.invalidate(this, area);
  }

  /** Marks all that it covers in its parent. */
  invalidateFootprint(): void {
    const { parent } = this;
    if (!parent) return this.invalidate();
    const area = this.footprint;
    area.offset(-parent.childShiftX, -parent.childShiftY);
    parent.invalidate(area);
  }

  setCursor(x: number, y: number, visible = this.cursor.visible): void {
    const { cursor } = this;
    if (cursor.x === x && cursor.y === y && cursor.visible === visible) return;
    cursor.x = x;
    cursor.y = y;
    cursor.visible = visible;
    this.stage.painter.cursorMoved();
  }

  /** Takes its `width` and `height` options. One that is left out stays. */
  askSize(width: number | undefined, height: number | undefined): void {
    const asked = this.askedSize;
    this.askedSize = { width: width ?? asked?.width ?? 0, height: height ?? asked?.height ?? 0 };
    if ((width ?? height) == null) return;
    if (width) this.stretches = false;
    const given = this.givenSize ?? this;
    this.givenSize = { width: width ?? given.width, height: height ?? given.height };
    this.remeasure();
  }

  /** Gives whether anything changed. `arranges` is false while a subclass's constructor has yet to run. */
  place(x: number, y: number, width: number, height: number, arranges = true): boolean {
    if (![x, y, width, height].every(Number.isFinite)) {
      throw new TypeError(
        `A window's position and size must be numbers, not ${x}, ${y}, ${width}, ${height}`,
      );
    }
    [x, y] = [Math.floor(x), Math.floor(y)];
    [width, height] = [Math.max(0, Math.floor(width)), Math.max(0, Math.floor(height))];
    const resized = width !== this.width || height !== this.height;
    if (!resized && x === this.x && y === this.y) return false;
    this.invalidateFootprint();
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.invalidateFootprint();
    this.stage.painter.cursorMoved();
    if (resized) {
      this.scroll.refit();
      if (arranges) this.#arrangeChildren();
      else if (this.face.on_arrange) this.arrangeSoon();
    }
    // The desktop of an inline app is as high as the windows on it reach.
    const { parent } = this;
    if (parent && ((parent.scrollsChildren && !parent.layout) || parent === this.stage.root))
      this.remeasure();
    return true;
  }

  #arrangeChildren(): void {
    if (this.arrange) return this.arrange();
    for (const child of this.children) {
      if (child.stretches)
        child.place(child.x, child.y, this.width - this.inset.right - child.x, child.height);
    }
    if (!this.layout && !this.scrollsChildren && !this.face.on_arrange) return;
    this.attempt('arrange', () => {
      if (this.scrollsChildren) this.#arrangeScrolled();
      else this.layout?.arrange(this);
      this.face.on_arrange?.();
    });
  }

  /** The layout gets the width that shows, and the height that it needs at that. The children set the scroll size. */
  #arrangeScrolled(): void {
    const { layout, width, height } = this;
    let right = 0;
    let bottom = layout?.measure(width).height ?? 0;
    if (layout) {
      const room = bottom > height ? width - 1 : width;
      if (room < width) bottom = layout.measure(room).height;
      layout.arrange({ width: room, height: Math.max(height, bottom) });
    }
    for (const child of this.children) {
      if (!child.shown) continue;
      right = Math.max(right, child.x + child.width);
      bottom = Math.max(bottom, child.y + child.height);
    }
    this.scroll.setContentSize(right, bottom);
  }

  /** Arranges its children before the next paint. */
  arrangeSoon(): void {
    this.stage.painter.beforePaint((this.#rearrange ??= () => this.destroyed || this.#arrangeChildren()));
  }

  setLayout(layout: ChildLayout | undefined): void {
    this.layout = layout;
    if (layout) for (const child of this.children) child.stretches &&= !layout.places(child);
    this.#arrangeChildren();
    this.remeasure();
  }

  /** Says that its natural size, or whether it shows, has changed: layouts around it are redone. */
  remeasure(): void {
    const { parent } = this;
    if (!parent || !(parent.layout ?? parent.arrange ?? parent.face.on_arrange ?? parent.scrollsChildren))
      return;
    parent.arrangeSoon();
    parent.remeasure();
  }

  /** Puts it behind the children that `parent` has. */
  attach(parent: WindowNode): void {
    if (this.contains(parent)) throw new Error('A window cannot be put inside itself');
    if (parent.stage !== this.stage) throw new Error('A window cannot move to another desktop');
    if (parent.#depth + this.#levels >= MAX_DEPTH)
      throw new RangeError(`Windows can nest only ${MAX_DEPTH} deep`);
    if (parent.destroyed) return this.destroy();
    this.detach();
    this.#disown?.();
    this.parent = parent;
    parent.children.push(this);
    this.invalidateFootprint();
    this.remeasure();
  }

  detach(): void {
    const { parent } = this;
    if (!parent) return;
    this.#giveUpInput();
    this.invalidateFootprint();
    this.remeasure();
    // From the back, where a parent that is being destroyed takes its children from.
    parent.children.splice(parent.children.lastIndexOf(this), 1);
    this.parent = undefined;
    if (!this.destroyed) this.#disown = destroyWithOwner(this.scope, this);
  }

  /** Moves it to `index` among its siblings, as far as its band allows. */
  restack(index: number): void {
    const siblings = this.parent?.children;
    if (!siblings) return;
    const old = siblings.indexOf(this);
    siblings.splice(old, 1);
    const above = siblings.filter((other) => other.band > this.band).length;
    const level = siblings.filter((other) => other.band === this.band).length;
    index = clamp(index, above, above + level);
    siblings.splice(index, 0, this);
    if (index !== old) this.invalidateFootprint();
  }

  setShown(shown: boolean): void {
    if (shown === this.shown) return;
    this.shown = shown;
    this.invalidateFootprint();
    this.remeasure();
    if (shown) this.nearestFrame?.focus.regain();
    else this.#giveUpInput();
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.enabled) return;
    this.enabled = enabled;
    this.invalidate();
    if (enabled) this.nearestFrame?.focus.regain();
    else this.#giveUpInput();
  }

  #giveUpInput(): void {
    this.stage.pointer.release(this);
    if (!this.frame) this.nearestFrame?.focus.leave(this);
    else if (!this.shown) this.stage.activation.leave(this.frame);
  }

  /** Runs `cleanUp` when the window is destroyed, or soon if it has been. Gives a function that cancels that. */
  onDestroy(cleanUp: () => void): () => void {
    if (this.destroyed) queueMicrotask(() => void this.call(cleanUp));
    else (this.#cleanUps ??= new Set()).add(cleanUp);
    return () => void this.#cleanUps?.delete(cleanUp);
  }

  /** For a window that is made inside a destroyed one. Its handler is called once its constructor has run. */
  startDestroyed(): void {
    this.destroyed = true;
    this.shown = false;
    this.onDestroy(() => void this.face.on_destroy_wnd());
  }

  destroy(): void {
    if (!this.destroyed) this.frame?.chrome?.closing?.();
    if (this.destroyed) return;
    this.destroyed = true;
    void this.call(() => this.face.on_destroy_wnd());
    this.frame?.unlink();
    this.setShown(false);
    for (const child of this.children.toReversed()) child.destroy();
    for (const cleanUp of this.#cleanUps ?? []) void this.call(cleanUp);
    this.#cleanUps = undefined;
    this.#disown?.();
    this.stage.forget(this);
    this.detach();
    this.listeners = undefined;
  }
}
