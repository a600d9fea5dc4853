import type { Color } from '../../render/color.js';
import { StyledText, type Text } from '../../render/styled-text.js';
import type { Command } from '../commands.js';
import { keys } from '../../terminal/keys.js';
import type { Description } from '../description.js';
import type { Desktop } from '../desktop-api.js';
import type { Handled } from '../handlers.js';
import { NODE } from '../tree/node.js';
import { STAGE, window, windowOf, type Optional, type Switch } from '../window.js';
import { FrameState } from '../activation/frame-state.js';
import type { popupFrame } from './popup-frame.js';

/** Where a frame keeps its state; see `NODE`. */
export const FRAME = Symbol('frame');

/** A window directly on the desktop. It keeps the focus of its children, and may own a popup. */
export class parentFrame extends window {
  /** @internal */
  readonly [FRAME]: FrameState;
  #placeDressing: (() => void) | undefined;

  /** Apps use `create_app_frame` and `popupFrame` instead. */
  constructor(
    desktop: Desktop,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(desktop, id, x, y, width, height);
    const node = this[NODE];
    node.setTraits({ color: 'frame_text', bg_color: 'frame_back' });
    node.wantFocus = false;
    node.frame = this[FRAME] = new FrameState(node, this, this[STAGE]);
    node.onDestroy(() => this[FRAME].endModal(undefined));
  }

  /** Adds a title bar on row 0, with a close button that takes the focus, unless a `focus` option has given that away. */
  dress(title: Text): void {
    this.#placeDressing ??= this[STAGE].shell.dress(this);
    this.set_title(title);
  }

  /** Sets its text, which the title bar and the task bar show. */
  set_title(title: Text): void {
    this.set_text(title);
  }

  override set_text(text?: Text | null): void {
    super.set_text(text);
    this.#placeDressing?.();
    this[NODE].invalidateFootprint();
    for (const watcher of this[STAGE].activation.watchers) watcher();
  }

  override move(x?: Optional, y?: Optional, width?: Optional, height?: Optional, z?: Optional): void {
    const node = this[NODE];
    node.place(x ?? node.x, y ?? node.y, width ?? node.width, height ?? node.height);
    // Here and not in `on_move`, which apps replace.
    this.#placeDressing?.();
    super.move(undefined, undefined, undefined, undefined, z);
  }

  /** Makes a popup that it owns. Gives nothing if it has one already. */
  create_popup(width?: number, height?: number): popupFrame | undefined {
    return this[FRAME].popup ? undefined : this[STAGE].shell.createPopup(this, width, height);
  }

  /** The popup that it owns. */
  get_popup(): popupFrame | undefined {
    return this[FRAME].popup?.face as popupFrame | undefined;
  }

  /** The frame that owns it, or itself if none does. */
  get_owner(): parentFrame {
    return frameWindowOf(this[FRAME].owner) ?? this;
  }

  /** The last of its chain of popups, or itself if it has none. */
  get_active_frame(): parentFrame {
    return frameWindowOf(this[FRAME].top);
  }

  /** Brings it to the front, under its popups. False if it is hidden or destroyed. */
  set_active_top_frame(): boolean {
    return this[STAGE].activation.activate(this[FRAME]);
  }

  /** Shows a message in a popup, and settles when that is dismissed. Other apps go on meanwhile. */
  msgbox(title: string, message: string, bgcolor?: Color | null): Promise<void> {
    return this[STAGE].shell.msgbox(this, title, message, bgcolor);
  }

  /** Shows a short message in a corner of the screen for some seconds (4), without taking the focus. */
  toast(message: Text, seconds?: Optional): void {
    this[STAGE].shell.toast(message instanceof StyledText ? message : String(message), seconds);
  }

  /** Keeps further input waiting until `work` has settled or a popup opens, for 3 seconds at most. Gives `work`. */
  hold_input<Result>(work: Promise<Result>): Promise<Result> {
    this[STAGE].input.holdFor(work);
    return work;
  }

  /** Comes to the value given to `end_modal`; to undefined if the frame is destroyed first. */
  run_modal(): Promise<unknown> {
    if (this[NODE].destroyed) return Promise.resolve(undefined);
    const state = this[FRAME];
    const { activation, input } = this[STAGE];
    const ended = state.runModal();
    // The dialog of an app in the background waits there, and does not take the keys from another.
    if (!state.owner?.bottom.started || activation.isInFront(state)) activation.activate(state);
    input.releaseHolds();
    return ended;
  }

  /** Ends `run_modal`. */
  end_modal(result?: unknown): void {
    this[FRAME].endModal(result);
  }

  /** The child behind `child`, or the first. With `focusable`, only one that is shown and enabled. */
  next_wnd(child?: window | null, focusable?: Switch): window | undefined {
    return this.#neighbour(1, child, focusable);
  }

  /** The child in front of `child`, or the last. With `focusable`, only one that is shown and enabled. */
  prior_wnd(child?: window | null, focusable?: Switch): window | undefined {
    return this.#neighbour(-1, child, focusable);
  }

  #neighbour(step: 1 | -1, child: window | null | undefined, focusable: Switch): window | undefined {
    const order = step > 0 ? this[NODE].children : this[NODE].children.toReversed();
    const rest = order.slice(order.findIndex((node) => node.face === child) + 1);
    return windowOf(rest.find((node) => !focusable || (node.shown && node.enabled)));
  }

  /** Gives the focus to a window inside it, or with none to the nearest that can have it. */
  set_focus_wnd(child?: window | null): boolean {
    return child ? this[FRAME].focus.moveTo(child[NODE]) : this[FRAME].focus.ensure();
  }

  /** Declares commands, for its menus, its keys and the palette. One with a name in use replaces that. */
  add_commands(commands: readonly Command[]): void {
    this[FRAME].commands.add(commands);
    this[STAGE].painter.cursorMoved();
  }

  /** Takes a command away. False if it has none of that name. */
  remove_command(name: string): boolean {
    this[STAGE].painter.cursorMoved();
    return this[FRAME].commands.remove(name);
  }

  /** Runs a command by name: its own, or the desktop's `redraw`. False if it has none of that name, or that is disabled. */
  run_command(name: string): boolean {
    const desktops = name === 'redraw' ? this[STAGE].shell.commands.get(name) : undefined;
    const command = this[FRAME].commands.get(name) ?? desktops;
    if (!command?.enabled) return false;
    command.run();
    return true;
  }

  override on_describe(): Description {
    return { role: this[FRAME].kind === 'popup' ? 'dialog' : 'application', name: this[NODE].text };
  }

  /** It became the active frame, or stopped being that. */
  on_frame_activate(_active: boolean): Handled {
    return false;
  }

  /** Moves the focus on Tab and Shift+Tab. Give false for Tab to let a child have it. */
  override on_child_key(child: window, key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key !== keys.KEY_TAB || ctrl || alt || child[NODE].wantsKeys(shift ? 'shift+tab' : 'tab'))
      return false;
    this[STAGE].keyboard.suppressCharacter();
    this[FRAME].focus.step(child[NODE], shift);
    return true;
  }
}

/** @internal The public window of a frame. */
export function frameWindowOf(frame: FrameState): parentFrame;
/** @internal */
export function frameWindowOf(frame: FrameState | undefined): parentFrame | undefined;
export function frameWindowOf(frame: FrameState | undefined): parentFrame | undefined {
  return frame?.face instanceof parentFrame ? frame.face : undefined;
}
