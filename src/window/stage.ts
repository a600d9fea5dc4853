import type { Color } from '../render/color.js';
import type { rect } from '../render/rect.js';
import type { Display } from '../terminal/display.js';
import type { InputEvent, KeyEvent } from '../terminal/events.js';
import type { Modifiers } from '../terminal/keys.js';
import type { Shortcut } from '../terminal/shortcuts.js';
import type { CommandSet } from './commands.js';
import { CB_EMPTY, CB_TEXT } from './constants.js';
import type { Desktop } from './desktop-api.js';
import { dispatchNow, type Routing } from './tree/events.js';
import { Activation } from './activation/activation.js';
import type { parentFrame } from './frames/parent-frame.js';
import type { popupFrame } from './frames/popup-frame.js';
import { IdleClock } from './idle.js';
import { Keyboard } from './input/keyboard.js';
import { Pointer } from './input/pointer.js';
import { InputQueue } from './input/queue.js';
import { NODE, type WindowNode } from './tree/node.js';
import { Painter } from './paint/painter.js';
import type { desktopTheme } from './theme.js';
import { Timers } from './timers.js';

/** What windows need from the layers above them. The desktop supplies it. */
export interface Shell {
  readonly desktop: Desktop;
  readonly commands: CommandSet;
  workArea(): rect;
  /** Comes before everything else. Each of these two says whether it took the key. */
  takeSystemKey(event: KeyEvent): boolean;
  takeLeftoverKey(event: KeyEvent): boolean;
  toast(message: string, seconds?: number | null): void;
  /** Adds a title bar and a close button, and gives the function that puts them in their places. */
  dress(frame: parentFrame): () => void;
  createPopup(owner: parentFrame, width?: number, height?: number): popupFrame;
  msgbox(owner: parentFrame, title: string, message: string, back?: Color | null): Promise<void>;
}

/** What all the windows on one screen share. */
export class Stage {
  readonly painter = new Painter(this);
  readonly input = new InputQueue(this);
  readonly keyboard = new Keyboard(this);
  readonly pointer = new Pointer(this);
  readonly activation = new Activation(this);
  readonly timers = new Timers();
  readonly idle = new IdleClock();
  /** The events that each window asked for with `want_event`. */
  readonly subscriptions = new Map<WindowNode, Set<string>>();
  /** `[keys]` of win.ini, by command name in lower case. */
  keyBindings: ReadonlyMap<string, readonly Shortcut[]> = new Map();
  /** Those of the latest key or mouse event. */
  modifiers: Modifiers = { ctrl: false, alt: false, shift: false };
  clipboard: { type: number; data: unknown } = { type: CB_EMPTY, data: undefined };
  lastInput: InputEvent['type'] = 'key';
  lastEvent: InputEvent | undefined;
  /** Told of each input event before it is routed. */
  readonly inputWatchers = new Set<(event: InputEvent) => void>();
  closed = false;

  constructor(
    readonly display: Display,
    readonly shell: Shell,
    public theme: desktopTheme,
  ) {}

  get root(): WindowNode {
    return this.shell.desktop[NODE];
  }

  *route(event: InputEvent): Routing {
    this.lastInput = event.type;
    this.lastEvent = event;
    if (event.type === 'key' || event.type === 'mouse') this.modifiers = event;
    for (const watcher of [...this.inputWatchers]) watcher(event);
    if (event.type === 'paste' || (event.type === 'mouse' && event.action === 'down'))
      this.keyboard.endSequences();
    if (event.type === 'refused') return this.shell.toast(event.reason);
    if (event.type === 'paste') return yield* this.keyboard.paste(event.text);
    yield* event.type === 'key' ? this.keyboard.key(event) : this.pointer.route(event);
  }

  setClipboard(data: unknown, type: number): void {
    this.clipboard = data == null ? { type: CB_EMPTY, data: undefined } : { type, data };
    if (type === CB_TEXT && typeof data === 'string') this.display.copy(data);
  }

  broadcast(event: string, args: unknown[]): void {
    for (const [node, names] of [...this.subscriptions]) {
      if (names.has(event) || names.has('*')) dispatchNow(node, event, [...args]);
    }
  }

  afterFrame(): void {
    this.idle.watch(this.root);
  }

  /** Drops every reference to a window that is destroyed. */
  forget(node: WindowNode): void {
    this.timers.killAll(node);
    this.subscriptions.delete(node);
    this.keyboard.ungrab(node);
    this.painter.takeBack(node);
  }

  /** Gives the terminal back, and destroys every window. */
  close(): void {
    this.closed = true;
    this.idle.interrupt();
    this.root.destroy();
    this.display.close();
  }
}
