import { checkColor, type Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import { rect } from '../render/rect.js';
import { StyledText, type Text } from '../render/styled-text.js';
import { frameOf } from './activation/frame-state.js';
import { CB_TEXT, KEYINPUT_NONE, WND_BOTTOM, WND_TOP } from './constants.js';
import type { Description } from './description.js';
import type { Desktop, Shell, Workspace } from './desktop-api.js';
import { deliver } from './tree/events.js';
import type { applicationFrame } from './frames/application-frame.js';
import type { parentFrame } from './frames/parent-frame.js';
import type { Measure } from './geometry.js';
import type { Handled, KeyKind } from './handlers.js';
import { nodeAt } from './input/pointer.js';
import { defaultMeasure, fitSoon, fitToContent } from './tree/natural-size.js';
import { NODE, WindowNode } from './tree/node.js';
import { callSetters, checkOptions, idOf, startWith, type Options, type OptionsOf } from './options.js';
import { currentScope, type Scope } from './scope.js';
import type { Stage } from './stage.js';
import { clickScrollBar, hitTest } from './paint/scroll-bars.js';
import { isThemeKey, type desktopTheme, type Paint, type ThemeColors } from './theme.js';
import { windowViewport, type Optional, type Switch } from './viewport.js';

/** @internal Where a window keeps its stage; see `NODE`. */
export const STAGE = Symbol('stage');

export type { Optional, Switch };

/** What `on` can listen to on every window. The windows inside a container count as part of it. */
export interface WindowNotifications {
  /** The focus has come into it, from `blurred` if another window had it. */
  focus: [blurred: window | undefined];
  /** The focus has left it, for `focused` if another window gets it. */
  blur: [focused: window | undefined];
  /** A key has come to it. The window handles the key afterwards, whatever the listener gives. */
  key: [key: number, ctrl: boolean, alt: boolean, shift: boolean];
}

const whole = (value: Optional): number => Math.floor(value ?? 0) || 0;

type Listener<Args> = Args extends unknown[] ? (...args: Args) => unknown : never;

/**
 * A rectangle on the screen that draws itself and takes events; the base of every control and frame.
 * Coordinates are cells, from 0. Children count from 1, which is the topmost and the first in Tab order.
 */
export class window extends windowViewport {
  /** @internal */
  readonly [NODE]: WindowNode;
  /** @internal */
  readonly [STAGE]: Stage<Shell>;
  /** A type only: each notification that `on` accepts, with its arguments. Redeclare it in a control. */
  declare readonly notifications: object;
  /** Its starting options are being set, which is no change to notify anyone of. */
  #isQuiet = false;

  /** It starts shown, enabled, focusable, black on white, and behind its siblings. Apps use ids 1-65535. */
  constructor(parent: window, options?: Options<window>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional, height?: Optional);
  /** @internal The root of a screen. */
  constructor(desktop: Scope & { stage: Stage<Shell> });
  constructor(
    parent: window | (Scope & { stage: Stage<Shell> }),
    id?: Optional | Options<window>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super();
    const outer = parent instanceof window ? parent[NODE] : undefined;
    const stage = parent instanceof window ? parent[STAGE] : parent?.stage;
    if (!stage) throw new TypeError(`A ${new.target.name} needs a parent window as its first argument`);
    const inherited = parent instanceof window ? parent[NODE].scope : parent;
    // What an app puts directly on the desktop is the app's.
    const running = outer && !outer.parent ? currentScope() : undefined;
    const scope = running?.parent === inherited ? running : inherited;
    const node = (this[NODE] = new WindowNode(this, stage, scope, !outer));
    this[STAGE] = stage;
    node.id = idOf(id) ?? 0;
    node.place(x ?? 0, y ?? 0, width ?? 0, height ?? 0, false);
    if (outer?.destroyed) node.startDestroyed();
    else if (outer) node.attach(outer);
    startWith(this, id);
  }

  /**
   * Calls the setter of each option: `{ text: 'Ok' }` is `set_text('Ok')`. A key that it does not have
   * throws. Until it has been drawn or has a listener, options are its starting state, and send no notification.
   */
  set_options<Self extends window>(this: Self, options?: OptionsOf<Self> | null): void {
    if (options == null) return;
    checkOptions(this, options);
    const node = this[NODE];
    const { x, y, width, height } = options;
    this.#isQuiet = !this[STAGE].painter.hasDrawn(node) && !node.listeners && !node.askedSize;
    try {
      node.askSize(width, height);
      if ((x ?? y ?? width ?? height) != null) this.move(x, y, width ?? undefined, height ?? undefined);
      callSetters(this, options);
    } finally {
      this.#isQuiet = false;
    }
    if (options.focus) frameOf(node.parent)?.focus.keepIn(node);
    fitSoon(node);
  }

  /** The left edge, in the parent. Setting it calls `move`. */
  get x(): number {
    return this[NODE].x;
  }
  set x(x: number) {
    this.move(x, this.y);
  }

  /** The top edge, in the parent. Setting it calls `move`. */
  get y(): number {
    return this[NODE].y;
  }
  set y(y: number) {
    this.move(this.x, y);
  }

  /** The width, with any scroll bar. Setting it calls `move`. */
  get width(): number {
    fitToContent(this[NODE]);
    return this[NODE].width;
  }
  set width(width: number) {
    this.move(this.x, this.y, width);
  }

  /** The height, with any scroll bar. Setting it calls `move`. */
  get height(): number {
    fitToContent(this[NODE]);
    return this[NODE].height;
  }
  set height(height: number) {
    this.move(this.x, this.y, undefined, height);
  }

  /** The id that it was made with. */
  get_id(): number {
    return this[NODE].id;
  }

  /** Changes the id. */
  set_id(id: number): void {
    this[NODE].id = id;
  }

  /** Its text: a control's label or content, or a frame's title. */
  get_text(): string {
    return this[NODE].text;
  }

  /** As `get_text`, but with its colours and links if it was given styled text. */
  get_styled_text(): Text {
    const text = this.get_text();
    return text === this[NODE].text ? this[NODE].givenText : text;
  }

  /** Changes its text, and repaints. */
  set_text(text?: Text | null): void {
    this[NODE].styledText = text instanceof StyledText ? text : undefined;
    this[NODE].text = String(text ?? '');
    this[NODE].invalidate();
    this[NODE].remeasure();
  }

  /** The text colour. */
  get_color(): Color {
    return this[NODE].foreColor;
  }

  /** Sets the text colour: a fixed one, or the name of a theme colour to follow. */
  set_color(color: Paint): void {
    this[NODE].setTraits({ color: isThemeKey(color) ? color : checkColor(color) });
  }

  /** The background colour. */
  get_bg_color(): Color {
    return this[NODE].backColor;
  }

  /** Sets the background colour: a fixed one, or the name of a theme colour to follow. */
  set_bg_color(color: Paint): void {
    this[NODE].setTraits({ bg_color: isThemeKey(color) ? color : checkColor(color) });
  }

  /** Whether it takes the focus. */
  get_want_focus(): boolean {
    return this[NODE].wantFocus;
  }

  /** Says whether it takes the focus; by default it does. */
  set_want_focus(on?: Switch): void {
    const node = this[NODE];
    node.wantFocus = on !== false;
    const focus = frameOf(node)?.focus;
    if (focus?.current === node) focus.ensure();
  }

  /** What kind of text it takes: one of the `KEYINPUT_` constants. */
  get_want_key_input(): number {
    return this[NODE].keyInput;
  }

  /** Says what kind of text it takes. While it takes any, no command gets a key that types. */
  set_want_key_input(kind: number): void {
    this[NODE].keyInput = kind;
  }

  /**
   * Moves, resizes and restacks it, then calls `on_move`. What is left out stays. `z` is `WND_TOP`,
   * `WND_BOTTOM`, or a number of places to go back (forward if negative).
   */
  move(x?: Optional, y?: Optional, width?: Optional, height?: Optional, z?: Optional): void {
    const node = this[NODE];
    node.place(x ?? node.x, y ?? node.y, width ?? node.width, height ?? node.height);
    if (z === WND_TOP || z === WND_BOTTOM) node.restack(z);
    else if (z != null) node.restack((node.parent?.children.indexOf(node) ?? 0) + z);
    void node.call(() => this.on_move());
  }

  /** Shows it, or with `false` hides it, which gives up the focus and the mouse. */
  show(on?: Switch): void {
    this[NODE].setShown(on !== false && !this[NODE].destroyed);
  }

  /** Enables it, or with `false` disables it, which gives up the focus and the mouse. */
  enable(on?: Switch): void {
    this[NODE].setEnabled(on !== false);
  }

  /** Whether it and all its ancestors are shown. */
  is_shown(): boolean {
    return this[NODE].isShown;
  }

  /** Whether it and all its ancestors are enabled. A frame is not while it has a popup. */
  is_enabled(): boolean {
    return this[NODE].isEnabled;
  }

  /** How many children it has. */
  children(): number {
    return this[NODE].children.length;
  }

  /** The child at `index`, from 1. */
  get_child(index: number): window | undefined {
    return windowOf(this[NODE].children[index - 1]);
  }

  /** A child's index, from 1; 0 if it is not one. */
  child_index(child: window): number {
    return this[NODE].children.findIndex((node) => node.face === child) + 1;
  }

  /** Makes a window its last child. */
  add_child(child: window): void {
    child[NODE].attach(this[NODE]);
  }

  /** Takes a child out of the tree without destroying it. False if it is not a child. */
  remove_child(child: window): boolean {
    if (child?.[NODE]?.parent !== this[NODE]) return false;
    child[NODE].detach();
    return true;
  }

  /** The window that it is in. */
  get_parent(): window | undefined {
    return windowOf(this[NODE].parent);
  }

  /** Moves it into another window, or out of the tree. */
  set_parent(parent?: window | null): void {
    if (parent) this[NODE].attach(parent[NODE]);
    else this[NODE].detach();
  }

  /** Finds a child by id, and then, unless `recursive` is false, a window deeper down. */
  get_wnd_by_id(id: number, recursive?: Switch): window | undefined {
    const { children } = this[NODE];
    let found = windowOf(children.find((child) => child.id === id));
    if (recursive !== false) for (const child of children) found ??= windowOf(child).get_wnd_by_id(id);
    return found;
  }

  /** The nearest frame that it is inside. */
  get_parent_frame(): parentFrame | undefined {
    // Only a `parentFrame` makes its node a frame. Its class cannot be imported here, as it extends this one.
    return frameOf(this[NODE].parent)?.face as parentFrame | undefined;
  }

  /** The frame of the app that it belongs to. */
  get_app_frame(): applicationFrame | undefined {
    const frame = frameOf(this[NODE])?.bottom;
    return frame?.kind === 'app' ? (frame.face as applicationFrame) : undefined;
  }

  /** The desktop that it is on. */
  get_desktop(): Desktop {
    return this[STAGE].shell.desktop;
  }

  /** The system that the desktop belongs to. */
  get_workspace(): Workspace {
    return this.get_desktop().get_workspace();
  }

  /** The desktop's theme. */
  get_theme(): desktopTheme {
    return this[STAGE].theme;
  }

  /** The theme's colours. Read them in `draw`, and the window follows a change of theme. */
  get_colors(): ThemeColors {
    return this[STAGE].theme.color;
  }

  /** The desktop's name. */
  get_dir(): string {
    return this[STAGE].painter.name;
  }

  /** Calls `on_destroy_wnd`, then removes it with its popup, timers, subscriptions and children. */
  destroy_wnd(): void {
    this[NODE].destroy();
  }

  /** Marks an area, in window coordinates, for repainting; by default all of it. */
  invalidate(x?: Optional, y?: Optional, width?: Optional, height?: Optional): void {
    if ((x ?? y ?? width ?? height) == null) return this[NODE].invalidate();
    const area = new rect(whole(x), whole(y), whole(width ?? this.width), whole(height ?? this.height));
    this[NODE].invalidate(area);
  }

  /** Takes back what `invalidate` marked. */
  validate(): void {
    this[STAGE].painter.validate(this[NODE]);
  }

  /** Repaints now what is marked (with `force`, all of it), and gives the screen area that it painted. */
  update(force?: Switch): rect {
    const node = this[NODE];
    if (force) node.invalidate();
    const painted = new rect();
    this[STAGE].painter.paint(painted);
    painted.clip(node.screenRect);
    this[STAGE].painter.flush();
    return painted;
  }

  /** Override it to paint. `bounds` is the area to paint, in scrolled coordinates; it starts erased. */
  draw(_gdi: GDI, _bounds: rect): void {}

  /**
   * Override it to say what size it asks of a layout, at a width if that is known. By default that is the
   * size that it was made with, or else what its own layout needs.
   */
  on_measure(width?: number): Measure {
    return defaultMeasure(this[NODE], width);
  }

  /** Says that `on_measure` would now give another size. The layouts around it are redone before the next paint. */
  remeasure(): void {
    this[NODE].remeasure();
  }

  /** Override it to say what it is, in words, for screen readers. */
  on_describe(): Description {
    return { role: 'generic', name: this[NODE].text };
  }

  /** Gives it a name for screen readers, in place of its own or that of the label beside it. */
  set_accessible_name(text?: string | null): void {
    this[NODE].accessibleName = String(text ?? '');
  }

  /** Override it to take keys that would else go to the frame. By default it wants `text` if it takes any key input. */
  on_wants_keys(kind: KeyKind): boolean {
    return kind === 'text' && this[NODE].keyInput !== KEYINPUT_NONE;
  }

  /** A GDI to paint with outside `draw`. What it paints lasts until the next repaint. */
  get_GDI(): GDI {
    return this[STAGE].painter.lend(this[NODE]).gdi;
  }

  /** Ends the painting that `get_GDI` began. */
  release_GDI(): void {
    this[STAGE].painter.takeBack(this[NODE]);
  }

  /** Its rectangle in its parent. */
  get_wnd_rect(): rect {
    return new rect(this.x, this.y, this.width, this.height);
  }

  /** Its rectangle on the screen. */
  get_screen_rect(): rect {
    fitToContent(this[NODE]);
    return this[NODE].screenRect;
  }

  /** Its size without the scroll bars. */
  get_client_size(): [width: number, height: number] {
    const { scroll } = this[NODE];
    return [scroll.clientWidth, scroll.clientHeight];
  }

  /** The deepest window of its tree at a screen position. Disabled and hidden ones count only if asked for. */
  wnd_at_point(x: number, y: number, disabled?: Switch, hidden?: Switch): window | undefined {
    return windowOf(nodeAt(this[NODE], x, y, Boolean(disabled), Boolean(hidden)));
  }

  /** The window of its tree that a click at a screen position would reach. */
  wnd_from_point(x: number, y: number): window | undefined {
    const node = nodeAt(this[NODE], x, y);
    return node?.isEnabled ? windowOf(node) : undefined;
  }

  /** Which part is at a position in window coordinates: one of the `HT_` constants. */
  hit_test(x: number, y: number): number {
    return hitTest(this[NODE], x, y);
  }

  /** Makes it the focus of its frame. False if it is hidden, disabled or does not take the focus. */
  set_focus(): boolean {
    return (frameOf(this[NODE])?.face as parentFrame | undefined)?.set_focus_wnd(this) ?? false;
  }

  /** The focus of its frame. */
  get_focus(): window | undefined {
    return windowOf(frameOf(this[NODE])?.focus.current);
  }

  /** Sends it every mouse event until `release_mouse`. */
  capture_mouse(): void {
    const node = this[NODE];
    if (node.isShown && node.isEnabled && this[STAGE].activation.allows(node))
      this[STAGE].pointer.captor = node;
  }

  /** Ends its capture of the mouse. */
  release_mouse(): void {
    const { pointer } = this[STAGE];
    if (pointer.captor === this[NODE]) pointer.captor = undefined;
  }

  /** The window that has captured the mouse, if any has. */
  captured_mouse(): window | undefined {
    return windowOf(this[STAGE].pointer.captor);
  }

  /** What the desktop's clipboard holds; the type is `CB_EMPTY`, `CB_TEXT` or an app's own. */
  get_clipboard(): [type: number, data: unknown] {
    const { type, data } = this[STAGE].clipboard;
    return [type, data];
  }

  /** Fills the desktop's clipboard, or with no data empties it. Text also goes to the system's. */
  set_clipboard(data?: unknown, type?: Optional): void {
    this[STAGE].setClipboard(data, type ?? CB_TEXT);
  }

  /** Calls `on_timer` once, after a time. Gives the timer's id, or 0 if the time is not positive. */
  start_timer(seconds: number): number {
    return this[STAGE].timers.start(this[NODE], 'timer', seconds * 1000);
  }

  /** Calls `on_alarm` once, at a date or a `Date.now()` time. Gives its id, or 0 if that has passed. */
  set_alarm(time: Date | number): number {
    return this[STAGE].timers.start(this[NODE], 'alarm', Number(time) - Date.now());
  }

  /** Cancels a timer. */
  kill_timer(id: number): void {
    this[STAGE].timers.kill(this[NODE], 'timer', id);
  }

  /** Cancels an alarm. */
  kill_alarm(id: number): void {
    this[STAGE].timers.kill(this[NODE], 'alarm', id);
  }

  /** Whether exactly these modifiers were held at the latest key or mouse event. */
  combo_keys(ctrl?: Switch, alt?: Switch, shift?: Switch): boolean {
    const held = this[STAGE].modifiers;
    return held.ctrl === Boolean(ctrl) && held.alt === Boolean(alt) && held.shift === Boolean(shift);
  }

  /** Calls its handler for an event now, with no preview. Mouse events carry screen coordinates. */
  send_event(event: string, ...args: unknown[]): Handled {
    return deliver(this[NODE], event, args);
  }

  /** Subscribes `on_event` to what the desktop broadcasts under a name; `*` is all. False if it already was. */
  want_event(name: string): boolean {
    const stage = this[STAGE];
    const { destroyed } = this[NODE];
    const names = stage.subscriptions.get(this[NODE]) ?? new Set<string>();
    if (destroyed || names.has(name)) return false;
    stage.subscriptions.set(this[NODE], names.add(name));
    return true;
  }

  /** Ends one subscription, or all. False if there was none. */
  unwant_event(name?: string | null): boolean {
    const { subscriptions } = this[STAGE];
    const names = subscriptions.get(this[NODE]);
    const had = name == null ? names !== undefined : (names?.delete(name) ?? false);
    if (name == null || names?.size === 0) subscriptions.delete(this[NODE]);
    return had;
  }

  /** Listens to one of its notifications, which its parent's `on_event` gets too. Call the result to stop. */
  on<Declared extends object, Name extends keyof Declared & string>(
    this: { readonly notifications: Declared },
    name: Name,
    listener: Listener<Declared[Name]>,
  ): () => void;
  /** The same, for a call that gives the name as its type argument. */
  on<Name extends keyof this['notifications'] & string>(
    name: Name,
    listener: Listener<this['notifications'][Name]>,
  ): () => void;
  /** Listens to its focus or its keys, and leaves its own handlers at work. Call the result to stop. */
  on<Name extends keyof WindowNotifications>(
    name: Name,
    listener: Listener<WindowNotifications[Name]>,
  ): () => void;
  on(name: string, listener: (...args: never[]) => unknown): () => void {
    if (typeof listener !== 'function') throw new TypeError(`The listener for ${name} must be a function`);
    return this[NODE].listen(name, listener);
  }

  /** For controls: sends a notification to the listeners of `on`, and then to the parent. */
  notify(name: string, ...args: unknown[]): void {
    if (this.#isQuiet) return;
    // A listener may destroy this window, or move it.
    const { parent } = this[NODE];
    this[NODE].emit(name, args);
    if (parent && !parent.destroyed) void parent.face.send_event(name, ...args);
  }

  /** The left button went down, for the `count`th time in a row. Takes the focus; true on a scroll bar. */
  on_left_click(x: number, y: number, _count: number): Handled {
    if (this[NODE].wantFocus) this.set_focus();
    return clickScrollBar(this[NODE], x, y, this[STAGE].pointer);
  }
}

/** @internal The public window of a node. */
export function windowOf(node: WindowNode): window;
/** @internal */
export function windowOf(node: WindowNode | undefined): window | undefined;
export function windowOf(node: WindowNode | undefined): window | undefined {
  return node?.face instanceof window ? node.face : undefined;
}

/** From a window's coordinates to the screen's. */
export function wnd_to_screen(wnd: window, x: number, y: number): [x: number, y: number] {
  return wnd.wnd_to_screen(x, y);
}

/** From screen coordinates to a window's. */
export function screen_to_wnd(wnd: window, x: number, y: number): [x: number, y: number] {
  return wnd.screen_to_wnd(x, y);
}
