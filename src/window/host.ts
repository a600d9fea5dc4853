/** What the toolkit does for a control. Every bundled control is written on this and on `window`'s own methods. */
import type { Color } from '../render/color.js';
import type { rect } from '../render/rect.js';
import type { InputEvent } from '../terminal/events.js';
import type { Chord, Modifiers } from '../terminal/keys.js';
import { announce } from './announcements.js';
import { frameOf } from './activation/frame-state.js';
import type { DeclaredCommand } from './commands.js';
import type { Description } from './description.js';
import type { Shell } from './desktop-api.js';
import type { Stage } from './stage.js';
import type { Measure } from './geometry.js';
import { nodeAt } from './input/pointer.js';
import { grows, growthOf, measureToPlace } from './tree/natural-size.js';
import { NODE, type WindowNode } from './tree/node.js';
import { guarded } from './scope.js';
import type { Paint, ThemeKey } from './theme.js';
import { checkPaint, type TraitChanges, type Traits } from './traits.js';
import { STAGE, window, windowOf } from './window.js';

/** What the terminal can show. */
export interface TerminalInfo {
  /** How many colours it has; 0 for none. With 16 or fewer, backgrounds that differ in the theme may look the same. */
  readonly colors: number;
  /** Whether it can show more than ASCII. */
  readonly unicode: boolean;
  /** Whether its font can be expected to have rarer symbols, such as Braille patterns. */
  readonly symbols: boolean;
  /** Whether someone follows the screen with a screen reader. Then nothing should tick, and a chart should be figures. */
  readonly screen_reader: boolean;
  /** Its environment, for the programs that a control starts. */
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** A key, a paste or something that the mouse did, and the modifiers that were held. */
export interface UserInput extends Modifiers {
  readonly type: 'key' | 'paste' | 'press' | 'release' | 'drag' | 'move' | 'wheel';
  /** Where on the screen the pointer last was; -1 before it has been seen. */
  readonly x: number;
  readonly y: number;
}

/** What a frame asks of its menu bar, wherever the focus is. */
export interface MenuBar {
  /** Opens the first menu, for F10. */
  open(): void;
  /** Offers it a key that has Ctrl or Alt and that no command has. True takes it. */
  take_key(key: Chord): boolean;
}

type Args<Declared> = Declared extends unknown[] ? Declared : never;

const MOUSE_ACTIONS: Record<string, UserInput['type']> = {
  down: 'press',
  up: 'release',
  drag: 'drag',
  move: 'move',
};

function typeOf(event: InputEvent | undefined): UserInput['type'] {
  if (event?.type === 'mouse') return MOUSE_ACTIONS[event.action] ?? 'wheel';
  return event?.type === 'paste' ? 'paste' : 'key';
}

/** Whether a window's `on_scrolled` was written with its `draw`, or in a subclass of the class that has that. */
function knowsItsDraw(wnd: object): boolean {
  for (let level: object | null = wnd; level; level = Reflect.getPrototypeOf(level)) {
    if (Object.hasOwn(level, 'on_scrolled')) return true;
    if (Object.hasOwn(level, 'draw')) return false;
  }
  return false;
}

/**
 * The toolkit's side of one window, from `get_host`. It is an object of its own so that none of its
 * names can meet one that a subclass of `window` already has.
 */
export class Host<Notifications = object> {
  readonly #node: WindowNode;
  readonly #stage: Stage<Shell>;

  /** @internal */
  constructor(wnd: window) {
    this.#node = wnd[NODE];
    this.#stage = wnd[STAGE];
  }

  /** Whether keys go to the window now. */
  get has_focus(): boolean {
    return this.#node.hasFocus;
  }

  /** Whether keys go to it, or to a window inside it. */
  get has_focus_inside(): boolean {
    return this.#node.contains(this.#stage.activation.focused);
  }

  /** Whether an overlay, such as an open menu, has taken the keys. */
  get are_keys_grabbed(): boolean {
    return this.#stage.keyboard.grabber !== undefined;
  }

  /** Whether its frame takes its height from its content, as one with `inline: true` does. */
  get frame_fits_content(): boolean {
    const inline = frameOf(this.#node)?.inline;
    return inline !== undefined && inline.rows === undefined;
  }

  /** Whether `show(false)` has hidden the window itself, whatever its ancestors are. */
  get is_hidden(): boolean {
    return !this.#node.shown;
  }

  /** Whether to draw it as disabled. Unlike `is_enabled`, this ignores a popup that blocks its frame. */
  get looks_disabled(): boolean {
    for (let node: WindowNode | undefined = this.#node; node && !node.frame; node = node.parent)
      if (!node.enabled) return true;
    return false;
  }

  /** Whether it has been destroyed. Ask after each `await`. */
  get is_destroyed(): boolean {
    return this.#node.destroyed;
  }

  /** The part of it that its ancestors do not cut off, in screen coordinates. */
  get visible_rect(): rect {
    return this.#node.visibleRect;
  }

  /** What the terminal can show. */
  get terminal(): TerminalInfo {
    const { can, terminal, hasScreenReader } = this.#stage.display;
    return {
      colors: can.colors,
      unicode: can.unicode,
      symbols: can.unicode && can.xterm,
      screen_reader: hasScreenReader,
      env: terminal.env,
    };
  }

  /** The input that is being handled now. Undefined while a timer or the app's own code runs. */
  get input(): UserInput | undefined {
    const stage = this.#stage;
    return stage.input.isDispatching ? this.#describeInput(stage.lastEvent) : undefined;
  }

  #describeInput(event: InputEvent | undefined): UserInput {
    const { pointer, modifiers } = this.#stage;
    const { ctrl, alt, shift } = modifiers;
    const { x = -1, y = -1 } = (event?.type === 'mouse' ? event : pointer.last) ?? {};
    return { type: typeOf(event), x, y, ctrl, alt, shift };
  }

  /** Its traits as they are now. */
  get traits(): Readonly<Traits> {
    return this.#node.traits;
  }

  /** Changes some traits. One that is left out, or is `null`, stays. */
  set_traits(changes: TraitChanges): void {
    this.#node.setTraits(changes);
  }

  /** A paint as a colour: a theme colour's name gives what the theme has now. */
  color(paint: Paint): Color {
    return this.#node.resolve(checkPaint(paint));
  }

  /** A muted theme colour, if that can be read on the window's background; else its text colour. */
  muted_color(key: ThemeKey): Color {
    return this.#node.mutedColor(key);
  }

  /** The size that the window asks for, at a width if that is known. A container asks its children's hosts. */
  measure(width?: number): Required<Measure> {
    const measure = measureToPlace(this.#node, width);
    return { ...measure, grows: growthOf(grows(measure, 'width'), grows(measure, 'height')) };
  }

  /** What `on_describe` says, with the name from `set_accessible_name`, and `disabled` where that holds. */
  describe(): Description {
    const node = this.#node;
    const own = node.attempt('describe', () => node.face.on_describe()) ?? { role: 'generic' };
    const state = [...(own.state ?? []), ...(this.looks_disabled ? ['disabled'] : [])];
    return { ...own, name: node.accessibleName || own.name, state };
  }

  /** Has a screen reader say a message, if the window shows and its app is in front. */
  announce(message: string): void {
    announce(this.#node, 'message', String(message));
  }

  /** Says that text was added to the window's end. It may be cut anywhere: a screen reader gets whole lines. */
  announce_appended(text: string): void {
    announce(this.#node, 'appended', String(text));
  }

  /** Runs `task` once before the next paint, however often the same function is given. */
  before_paint(task: () => void): void {
    this.#node.beforePaint(task);
  }

  /** Does now the layout and the tasks that wait for the next paint, so that sizes and positions can be read. */
  settle(): void {
    this.#stage.painter.settle();
  }

  /** Scrolls as little as it takes to show an area of its content; its top left if it does not fit. */
  reveal(x: number, y: number, width = 1, height = 1): void {
    this.#node.scroll.reveal(x, y, width, height);
  }

  /**
   * Repaints a window whose rows have moved up (down if negative), letting the terminal move them.
   * With `unchanged`, they look as they did, and only those that come into view are drawn. That
   * promise is for the `draw` of the class whose `on_scrolled` makes it: a subclass that replaces `draw`
   * is drawn whole, unless it has an `on_scrolled` of its own.
   */
  repaint_scrolled(lines: number, unchanged: boolean): void {
    this.#stage.painter.scrolled(this.#node, lines, unchanged && knowsItsDraw(this.#node.face));
  }

  /** Gives the focus to the first window inside it that can have it. False if there is none. */
  focus_first(): boolean {
    return frameOf(this.#node)?.focus.enter(this.#node) ?? false;
  }

  /** Moves the focus on from the window as Tab does, or as Shift+Tab. */
  focus_next(backwards = false): void {
    frameOf(this.#node)?.focus.step(this.#node, backwards);
  }

  /** Takes the rest of the current mouse press. `move` gets the distance from where the button went down. */
  drag(move: (dx: number, dy: number) => void, end?: () => void): void {
    this.#stage.pointer.drag(this.#node, move, end);
  }

  /**
   * Shows `listener` all input on the desktop before it is handled, with the window under the pointer,
   * until the result is called or the window is destroyed. With `moves`, the pointer is also reported
   * while no button is held.
   */
  watch_input(
    listener: (input: UserInput, under: window | undefined) => void,
    options?: { moves?: boolean },
  ): () => void {
    const node = this.#node;
    const stage = this.#stage;
    const watcher = (event: InputEvent): void => {
      const input = this.#describeInput(event);
      const under = event.type === 'mouse' ? nodeAt(stage.root, event.x, event.y) : undefined;
      // What is typed at the lock screen, or at a system box, is no app's business.
      if (event.type === 'refused' || !stage.activation.allows(node)) return;
      this.run(() => listener(input, stage.activation.allows(under) ? windowOf(under) : undefined));
    };
    const stopMoves = options?.moves ? stage.display.trackMotion() : undefined;
    const stop = (): void => void (stage.inputWatchers.delete(watcher) && stopMoves?.());
    stage.inputWatchers.add(watcher);
    const cancelCleanUp = this.add_cleanup(stop);
    return () => {
      cancelCleanUp();
      stop();
    };
  }

  /**
   * For a handler that cannot take a key or a paste yet, and so returns true. That input is sent again when `until` comes
   * to true, and dropped if it comes to false. Meanwhile all other input goes on, so Escape can cancel the wait.
   */
  postpone_input(until: Promise<boolean>): void {
    this.#stage.input.postpone(until);
  }

  /** The commands of its frame, and then those of the desktop. */
  get_commands(): DeclaredCommand[] {
    return [...(frameOf(this.#node)?.commands.all ?? []), ...this.#stage.shell.commands.all];
  }

  /** Calls `listener` before each paint, as the commands, their keys and which are enabled may then have changed. */
  watch_commands(listener: () => void): void {
    const node = this.#node;
    this.add_cleanup(this.#stage.painter.beforeEachPaint(() => node.attempt('commands', listener)));
  }

  /** The enabled command of its frame that has this key. */
  find_command(key: Chord): DeclaredCommand | undefined {
    return frameOf(this.#node)?.commands.withWholeKey(key);
  }

  /** Makes the window its frame's menu bar. */
  serve_as_menu_bar(bar: MenuBar): void {
    const node = this.#node;
    const frame = frameOf(node);
    if (!frame) return;
    frame.menuBar = {
      node,
      open: () => this.run(() => bar.open()),
      takeKey: (key) => node.call(() => bar.take_key(key)) === true,
    };
    this.add_cleanup(() => {
      if (frame.menuBar?.node === node) frame.menuBar = undefined;
    });
  }

  /** Sends a notification to the listeners of `on`, and to nobody else. */
  emit<Name extends keyof Notifications & string>(name: Name, ...args: Args<Notifications[Name]>): void {
    this.#node.emit(name, args);
  }

  /** Whether `on` has a listener for a notification. */
  has_listener(name: keyof Notifications & string): boolean {
    return Boolean(this.#node.listeners?.get(name)?.size);
  }

  /** Runs `action` as code of the window's app: its errors, also later ones, are reported and not thrown. */
  run(action: () => unknown): void {
    void guarded(this.#node.scope, action, () => {});
  }

  /** Runs `clean_up` when the window is destroyed, or soon if it has been. Call the result to cancel that. */
  add_cleanup(clean_up: () => void): () => void {
    return this.#node.onDestroy(clean_up);
  }
}

/** The host of a window: what a control asks the toolkit, and tells it. */
export function get_host<Notifications extends object>(
  wnd: window & { readonly notifications: Notifications },
): Host<Notifications> {
  if (!(wnd instanceof window)) throw new TypeError('get_host takes a window');
  return new Host(wnd);
}
