import type { rect } from '../../render/rect.js';
import { keys, type Chord } from '../../terminal/keys.js';
import { CommandSet } from '../commands.js';
import type { WindowNode } from '../tree/node.js';
import { noteSequel } from '../scope.js';
import { Focus } from './focus.js';
import type { parentFrame } from '../frames/parent-frame.js';

/** How an application frame stands among the others. */
export type WindowState = 'maximized' | 'normal' | 'minimized';

/** What window management adds to an application frame: a place, and a border outside its rectangle. */
export interface Chrome {
  /** Whether the frame is one window among others, and so has a border. */
  readonly isWindowed: boolean;
  /** What a title bar shows before its close button. */
  readonly buttons: string;
  outerRect(): rect;
  state: WindowState;
  /** Draws the border with the desktop's GDI. */
  paint(): void;
  /** A button went down on the border or the title bar, at a screen position. */
  press(x: number, y: number, button: number, count: number): void;
  /** Fits the frame to a changed work area. */
  refit(): void;
  /** Brings back a frame that its app has moved so far that its title bar cannot be reached. */
  keepInReach(): void;
  unminimize(): void;
  /** The frame is about to be destroyed, and is still whole. */
  closing?(): void;
}

/** What a frame that asked to be inline wants. */
export interface InlineWish {
  /** Undefined for as many as its content needs. */
  readonly rows: number | undefined;
  readonly clearsOnExit: boolean;
}

/** The state that only frames have: focus, the chain of popups, the modal run and commands. */
export class FrameState {
  readonly focus: Focus;
  readonly commands: CommandSet;
  kind: 'app' | 'popup' | 'page' = 'app';
  owner: FrameState | undefined;
  popup: FrameState | undefined;
  chrome: Chrome | undefined;
  inline: InlineWish | undefined;
  /** It has been built, and has begun to run. */
  started = false;
  /** It has a title bar of its own. */
  dressed = false;
  menuBar: { node: WindowNode; open(): void; takeKey(chord: Chord): boolean } | undefined;
  #modal: { ended: Promise<unknown>; end: (result: unknown) => void } | undefined;

  constructor(
    readonly node: WindowNode,
    readonly face: parentFrame,
  ) {
    this.focus = new Focus(node);
    this.commands = new CommandSet(node);
  }

  /** The last popup of the chain that it is in. */
  get top(): FrameState {
    return this.popup?.top ?? this;
  }

  /** The frame that owns the chain that it is in. */
  get bottom(): FrameState {
    return this.owner?.bottom ?? this;
  }

  get isActive(): boolean {
    return this.node.stage.activation.active === this;
  }

  get usableMenuBar(): FrameState['menuBar'] {
    return this.menuBar?.node.isShown && this.menuBar.node.isEnabled ? this.menuBar : undefined;
  }

  announce(active: boolean): void {
    this.node.invalidateFootprint();
    if (!this.node.destroyed) void this.node.call(() => this.face.on_frame_activate(active));
  }

  /** Takes a frame that is being destroyed out of its chain. Its popups go with it. */
  unlink(): void {
    this.popup?.node.destroy();
    if (this.owner) this.owner.popup = undefined;
  }

  runModal(): Promise<unknown> {
    if (!this.#modal) {
      let end: (result: unknown) => void = () => {};
      this.#modal = { ended: new Promise((resolve) => (end = resolve)), end };
    }
    const { ended } = this.#modal;
    const { activation, input } = this.node.stage;
    this.started = true;
    this.focus.ensure();
    // The dialog of an app in the background waits there, and does not take the keys from another.
    if (!this.owner?.bottom.started || activation.isInFront(this)) activation.activate(this);
    input.releaseHolds();
    return ended;
  }

  endModal(result: unknown): void {
    noteSequel();
    this.#modal?.end(result);
    this.#modal = undefined;
  }

  /** Runs the command, or opens the menu, that has this key. */
  takeKey(chord: Chord): boolean {
    return this.commands.runKey(chord) || (this.usableMenuBar?.takeKey(chord) ?? false);
  }

  /** For a key that no handler wanted. */
  takeLeftoverKey({ key, ctrl, alt, shift }: Chord): boolean {
    const target = this.focus.current;
    if (ctrl || alt) return false;
    if (key === keys.KEY_F10 && shift && target) {
      const { x, y } = this.node.stage.painter.cursor;
      return this.openContextMenu(target, x, y);
    }
    if (key === keys.KEY_TAB && !target) {
      this.node.stage.keyboard.spentKeys++;
      if (!this.focus.ensure()) this.focus.step(undefined, shift);
      return this.focus.current !== undefined;
    }
    if (key !== keys.KEY_ESCAPE || this.kind !== 'popup') return false;
    void this.face.send_event('frame_close');
    return true;
  }

  /** Opens the context menu of `target`, or of the nearest window around it that has one. */
  openContextMenu(target: WindowNode | undefined, x: number, y: number): boolean {
    if (!target) return false;
    const { face, screenX, screenY } = target;
    const open =
      target.contextMenu ??
      (face.on_context_menu && (() => face.on_context_menu?.(x - screenX, y - screenY)));
    if (!open) return this.openContextMenu(target.parent, x, y);
    void target.call(() => open(x, y));
    return true;
  }
}
