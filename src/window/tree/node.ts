import { contrast, type Color } from '../../render/color.js';
import { clamp, rect } from '../../render/rect.js';
import type { StyledText, Text } from '../../render/styled-text.js';
import { KEYINPUT_NONE } from '../constants.js';
import type { Measure, Size } from '../geometry.js';
import { destroyWithOwner, type Scope } from '../scope.js';
import type { desktopTheme, Paint, ThemeKey } from '../theme.js';
import { changedTraits, DEFAULT_TRAITS, type TraitChanges, type Traits } from '../traits.js';
import { AppCode } from './app-code.js';
import type { Face, KeyKind } from './face.js';
import { arrangeScrolled } from './scrolled-children.js';
import { Scroller, type ScrollPainter } from './scroller.js';

/** Where a `window` keeps its node. A symbol, so that no field of a subclass can collide with it. */
export const NODE = Symbol('node');

/** The children of the desktop are stacked by band first. */
export const BAND = { frames: 0, taskBar: 1, systemBox: 2, overlay: 3, lock: 4 } as const;

/** What the windows of one screen report their changes to. `Stage` is that. */
export interface Tree {
  readonly root: WindowNode;
  readonly theme: desktopTheme;
  readonly painter: ScrollPainter<WindowNode> & {
    invalidate(node: WindowNode, area?: rect): void;
    beforePaint(task: () => void): void;
  };
  readonly activation: {
    readonly active: FrameRole | undefined;
    readonly focused: WindowNode | undefined;
    allows(node: WindowNode): boolean;
  };
  /** A window has been hidden, disabled or taken out of the tree, so the focus and the mouse must leave it. */
  inputLost(node: WindowNode): void;
  inputRegained(node: WindowNode): void;
  /** Drops every reference to a window that is destroyed. */
  forget(node: WindowNode): void;
}

/** What a frame is to the tree. `FrameState` is the rest. */
export interface FrameRole {
  readonly node: WindowNode;
  readonly isActive: boolean;
  readonly popup: FrameRole | undefined;
  readonly chrome: Border | undefined;
  /** The frame is about to be destroyed, and is still whole. */
  closing(): void;
  /** Takes a frame that is being destroyed out of its chain of popups. */
  unlink(): void;
}

/** The border that window management draws outside a frame's rectangle. */
export interface Border {
  /** Whether the frame is one window among others, and so has a border. */
  readonly isWindowed: boolean;
  /** Whether it lies above its neighbours, and so casts a shadow. A tiled or snapped window lies beside them. */
  readonly isFloating: boolean;
  outerRect(): rect;
  /** Draws the border with the desktop's GDI. */
  paint(): void;
}

/** Places a window's children. */
export interface ChildLayout {
  measure(width?: number): Measure;
  /** The height of `measure`, for less work. */
  heightAt(width: number): number;
  places(child: WindowNode): boolean;
  /** A child may now measure another size. */
  forget(child: WindowNode): void;
  arrange(size: Size): void;
}

/** The tree is walked by recursion, which must not run out of stack half way through a repaint. */
const MAX_DEPTH = 200;

/** The state of one window, and its place in the tree. `window` is its public face. */
export class WindowNode extends AppCode {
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
  /** The text with its colours, if it was given so. */
  styledText: StyledText | undefined;
  accessibleName = '';
  shown = true;
  enabled = true;
  wantFocus = true;
  keyInput = KEYINPUT_NONE;
  /** Changed only through `setTraits`. */
  traits: Readonly<Traits> = DEFAULT_TRAITS;
  readonly scroll: Scroller<WindowNode> = new Scroller<WindowNode>(this);
  /** In scrolled coordinates. A hidden cursor still tells screen readers where the focus is. */
  readonly cursor = { x: 0, y: 0, visible: false };
  /** What must be painted again, in its own coordinates. `Damage` keeps this. */
  dirty: rect[] | 'all' | undefined;
  /** Set on frames only. */
  frame: FrameRole | undefined;
  /** What `set_layout` gave it. */
  layout: ChildLayout | undefined;
  /** The size that it had before a layout first changed it. */
  givenSize: Size | undefined;
  /** Its `width` and `height` options; 0 where it has none. */
  askedSize: Size | undefined;
  /** For a child that scrolls with its parent, of which there may be thousands: what it last measured, by width. */
  measures: { width: number | undefined; measure: Measure }[] | undefined;
  /** Set once it has taken its size from `on_measure`, with no layout to place it: has that done again. */
  refit: (() => void) | undefined;
  #rearrange: (() => void) | undefined;
  /** While it is out of the tree, its app destroys it on ending. This calls that off. */
  #disown: (() => void) | undefined;

  constructor(
    readonly face: Face,
    readonly tree: Tree,
    scope: Scope,
    /** Whether it is the desktop. */
    readonly isRoot: boolean,
  ) {
    super(scope, tree.painter);
  }

  setTraits(changes: TraitChanges): void {
    const old = this.traits;
    const now = changedTraits(old, changes);
    if (now.shadow !== old.shadow) this.invalidateFootprint();
    this.traits = now;
    if (now.shadow !== old.shadow) this.invalidateFootprint();
    if (now.color !== old.color || now.bg_color !== old.bg_color || now.focus_bg_color !== old.focus_bg_color)
      this.invalidate();
    const movesChildren = now.inset !== old.inset || now.scrolls_children !== old.scrolls_children;
    if (movesChildren || now.keeps_width !== old.keeps_width) this.remeasure();
    if (movesChildren && this.children.length > 0) this.arrangeSoon();
    if (now.scroll_bars !== old.scroll_bars) this.scroll.refit();
    if (now.cursor_shape !== old.cursor_shape) this.tree.painter.cursorMoved();
  }

  /** Whether the window takes keys of a kind that would else go to its frame. */
  wantsKeys(kind: KeyKind): boolean {
    return this.attempt('keys', () => this.face.on_wants_keys(kind)) === true;
  }

  /** Its text, styled if it was given so. */
  get givenText(): Text {
    return this.styledText?.text === this.text ? this.styledText : this.text;
  }

  get isShown(): boolean {
    return this.shown && (this.parent ? this.parent.isShown : this.isRoot);
  }

  get isEnabled(): boolean {
    const { parent } = this;
    if (!this.enabled || this.frame?.popup) return false;
    if (!parent) return true;
    return parent.isEnabled && (!parent.isRoot || this.tree.activation.allows(this));
  }

  /** Whether keys go to it now. */
  get hasFocus(): boolean {
    return this.tree.activation.focused === this;
  }

  /** The frame that it is, or is in. */
  get nearestFrame(): FrameRole | undefined {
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
    return typeof paint === 'number' ? paint : this.tree.theme.color[paint];
  }

  get foreColor(): Color {
    const { color } = this.traits;
    return color === 'parent' ? (this.parent?.foreColor ?? 0) : this.resolve(color);
  }

  get backColor(): Color {
    const { bg_color, focus_bg_color } = this.traits;
    const paint = focus_bg_color !== 'same' && this.hasFocus ? focus_bg_color : bg_color;
    return paint === 'parent' ? (this.parent?.backColor ?? 0) : this.resolve(paint);
  }

  /** A muted colour of the theme if that suits its background, as it does a frame's; else its text colour. */
  mutedColor(key: ThemeKey): Color {
    const color = this.resolve(key);
    return contrast(color, this.backColor) >= (key.endsWith('_border') ? 1.5 : 4.5) ? color : this.foreColor;
  }

  get childShiftX(): number {
    return this.traits.scrolls_children ? this.scroll.x : 0;
  }

  get childShiftY(): number {
    return this.traits.scrolls_children ? this.scroll.y : 0;
  }

  get screenX(): number {
    return this.screenRect.x;
  }

  get screenY(): number {
    return this.screenRect.y;
  }

  get screenRect(): rect {
    let { x, y } = this;
    for (let outer = this.parent; outer; outer = outer.parent) {
      const scrolls = outer.traits.scrolls_children;
      x += scrolls ? outer.x - outer.scroll.x : outer.x;
      y += scrolls ? outer.y - outer.scroll.y : outer.y;
    }
    return new rect(x, y, this.width, this.height);
  }

  /** The screen area that its ancestors let it paint. */
  get visibleRect(): rect {
    let { x, y, width, height } = this;
    for (let outer = this.parent; outer; outer = outer.parent) {
      const { scroll } = outer;
      if (outer.traits.scrolls_children) {
        x -= scroll.x;
        y -= scroll.y;
      }
      if (x + width > scroll.clientWidth) width = scroll.clientWidth - x;
      if (y + height > scroll.clientHeight) height = scroll.clientHeight - y;
      if (x < 0) width += x;
      if (y < 0) height += y;
      if (width <= 0 || height <= 0) return new rect();
      x = x < 0 ? outer.x : outer.x + x;
      y = y < 0 ? outer.y : outer.y + y;
    }
    return new rect(x, y, width, height);
  }

  /** In the parent's coordinates, with the border that a frame may have around it. */
  get outerRect(): rect {
    return this.frame?.chrome?.outerRect() ?? new rect(this.x, this.y, this.width, this.height);
  }

  get hasShadow(): boolean {
    return this.traits.shadow || this.frame?.chrome?.isFloating === true;
  }

  /** As `outerRect`, with the shadow too. */
  get footprint(): rect {
    const area = this.outerRect;
    return this.hasShadow ? new rect(area.x, area.y, area.width + 1, area.height + 1) : area;
  }

  /** Marks an area in window coordinates for repainting; by default all of it. */
  invalidate(area?: rect): void {
    this.tree.painter.invalidate(this, area);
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
    this.tree.painter.cursorMoved();
  }

  /** Takes its `width` and `height` options. One that is left out stays. */
  askSize(width: number | undefined, height: number | undefined): void {
    const asked = this.askedSize;
    this.askedSize = { width: width ?? asked?.width ?? 0, height: height ?? asked?.height ?? 0 };
    if ((width ?? height) == null) return;
    if (width) this.setTraits({ fills_width: false });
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
    x = Math.floor(x);
    y = Math.floor(y);
    width = Math.max(0, Math.floor(width));
    height = Math.max(0, Math.floor(height));
    const resized = width !== this.width || height !== this.height;
    if (!resized && x === this.x && y === this.y) return false;
    this.invalidateFootprint();
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.invalidateFootprint();
    this.tree.painter.cursorMoved();
    if (resized) {
      this.scroll.refit();
      if (arranges) this.#arrangeChildren();
      else if (this.face.on_arrange) this.arrangeSoon();
    }
    // The desktop of an inline app is as high as the windows on it reach.
    const { parent } = this;
    if (parent && ((parent.traits.scrolls_children && !parent.layout) || parent.isRoot)) this.remeasure();
    return true;
  }

  #arrangeChildren(): void {
    for (const child of this.children) {
      if (child.traits.fills_width)
        child.place(child.x, child.y, this.width - this.traits.inset.right - child.x, child.height);
    }
    if (!this.layout && !this.traits.scrolls_children && !this.face.on_arrange) return;
    this.attempt('arrange', () => {
      if (this.traits.scrolls_children) arrangeScrolled(this);
      else this.layout?.arrange(this);
      this.face.on_arrange?.();
    });
  }

  /** Arranges its children before the next paint. */
  arrangeSoon(): void {
    this.tree.painter.beforePaint((this.#rearrange ??= () => this.destroyed || this.#arrangeChildren()));
  }

  setLayout(layout: ChildLayout | undefined): void {
    this.layout = layout;
    for (const child of this.children)
      if (child.traits.fills_width && layout?.places(child)) child.setTraits({ fills_width: false });
    this.#arrangeChildren();
    this.remeasure();
  }

  /** Says that its natural size, or whether it shows, has changed: layouts around it are redone. */
  remeasure(): void {
    this.measures = undefined;
    this.refit?.();
    const { parent } = this;
    parent?.layout?.forget(this);
    if (!parent || !(parent.layout ?? parent.face.on_arrange ?? parent.traits.scrolls_children)) return;
    parent.arrangeSoon();
    parent.remeasure();
  }

  /** Puts it behind the children that `parent` has. */
  attach(parent: WindowNode): void {
    if (this.contains(parent)) throw new Error('A window cannot be put inside itself');
    if (parent.tree !== this.tree) throw new Error('A window cannot move to another desktop');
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
    this.tree.inputLost(this);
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
    let above = 0;
    let level = 0;
    for (const { band } of siblings) {
      if (band > this.band) above++;
      else if (band === this.band) level++;
    }
    index = clamp(index, above, above + level);
    siblings.splice(index, 0, this);
    if (index !== old) this.invalidateFootprint();
  }

  setShown(shown: boolean): void {
    if (shown === this.shown) return;
    this.shown = shown;
    this.invalidateFootprint();
    this.remeasure();
    if (shown) this.tree.inputRegained(this);
    else this.tree.inputLost(this);
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.enabled) return;
    this.enabled = enabled;
    this.invalidate();
    if (enabled) this.tree.inputRegained(this);
    else this.tree.inputLost(this);
  }

  /** For a window that is made inside a destroyed one. Its handler is called once its constructor has run. */
  startDestroyed(): void {
    this.destroyed = true;
    this.shown = false;
    this.onDestroy(() => void this.face.on_destroy_wnd());
  }

  destroy(): void {
    if (!this.destroyed) this.frame?.closing();
    if (this.destroyed) return;
    this.destroyed = true;
    void this.call(() => this.face.on_destroy_wnd());
    this.frame?.unlink();
    this.setShown(false);
    for (const child of this.children.toReversed()) child.destroy();
    this.cleanUp();
    this.#disown?.();
    this.tree.forget(this);
    this.detach();
    this.listeners = undefined;
  }
}
