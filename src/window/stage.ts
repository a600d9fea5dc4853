import type { Display } from '../terminal/display.js';
import type { InputEvent } from '../terminal/events.js';
import type { Modifiers } from '../terminal/keys.js';
import type { Shortcut } from '../terminal/shortcuts.js';
import { Activation } from './activation/activation.js';
import { frameOf } from './activation/frame-state.js';
import { CB_EMPTY, CB_TEXT } from './constants.js';
import { IdleClock } from './idle.js';
import { Keyboard, type SystemKeys } from './input/keyboard.js';
import { Pointer } from './input/pointer.js';
import { InputQueue } from './input/queue.js';
import { Painter } from './paint/painter.js';
import type { desktopTheme } from './theme.js';
import { Timers } from './timers.js';
import { dispatchNow, type Routing } from './tree/events.js';
import { NODE, type Tree, type WindowNode } from './tree/node.js';

/** What the stage needs of the desktop. */
export interface StageShell extends SystemKeys {
  /** @internal */
  readonly desktop: { readonly [NODE]: WindowNode };
  toast(message: string): void;
}

/** What all the windows on one screen share. It joins the tree, the painter and the input, which know little of each other. */
export class Stage<Shell extends StageShell = StageShell> implements Tree {
  readonly painter: Painter = new Painter(this);
  readonly input: InputQueue = new InputQueue(this);
  readonly keyboard: Keyboard = new Keyboard(this);
  readonly pointer: Pointer = new Pointer(this);
  readonly activation: Activation = new Activation(this);
  readonly timers = new Timers();
  readonly idle = new IdleClock();
  /** The events that each window asked for with `want_event`. */
  readonly subscriptions = new Map<WindowNode, Set<string>>();
  /** `[keys]` of win.ini, by command name in lower case. */
  keyBindings: ReadonlyMap<string, readonly Shortcut[]> = new Map();
  /** Those of the latest key or mouse event. */
  modifiers: Modifiers = { ctrl: false, alt: false, shift: false };
  clipboard: { type: number; data: unknown } = { type: CB_EMPTY, data: undefined };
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

  get keyTarget(): WindowNode | undefined {
    return this.keyboard.grabber ?? this.activation.focused;
  }

  /** Starts on an event. What is left to do is in the result. */
  route(event: InputEvent): Routing | undefined {
    this.lastEvent = event;
    if (event.type === 'key' || event.type === 'mouse') this.modifiers = event;
    this.display.handling(event);
    if (this.inputWatchers.size > 0) for (const watcher of [...this.inputWatchers]) watcher(event);
    if (event.type === 'paste' || (event.type === 'mouse' && event.action === 'down'))
      this.keyboard.endSequences();
    if (event.type === 'refused') return void this.shell.toast(event.reason);
    if (event.type === 'paste') return this.keyboard.paste(event.text);
    return event.type === 'key' ? this.keyboard.key(event) : this.pointer.route(event);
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

  interruptInput(old: WindowNode | undefined): void {
    this.keyboard.dismissGrabs();
    this.keyboard.endSequences();
    if (old) this.pointer.release(old);
  }

  inputLost(node: WindowNode): void {
    const frame = frameOf(node);
    this.pointer.release(node);
    if (!node.frame) frame?.focus.leave(node);
    else if (frame && !node.shown) this.activation.leave(frame);
  }

  inputRegained(node: WindowNode): void {
    frameOf(node)?.focus.regain();
  }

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
