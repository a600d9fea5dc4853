import type { Chord } from '../../terminal/keys.js';
import { CommandSet, type CommandContext } from '../commands.js';
import type { Border, FrameRole, WindowNode } from '../tree/node.js';
import { noteFollowUp } from '../scope.js';
import { Focus } from './focus.js';
import type { Face, Handled } from '../tree/face.js';

/** How an application frame stands among the others. */
export type WindowState = 'maximized' | 'normal' | 'minimized';

/** What window management adds to an application frame: a place, and a border outside its rectangle. */
export interface Chrome extends Border {
  /** What a title bar shows before its close button. */
  readonly buttons: string;
  state: WindowState;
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
export class FrameState implements FrameRole {
  readonly focus: Focus;
  readonly commands: CommandSet;
  kind: 'app' | 'popup' | 'page' = 'app';
  owner: FrameState | undefined;
  popup: FrameState | undefined;
  chrome: Chrome | undefined;
  inline: InlineWish | undefined;
  /** False if its app, when it runs alone, does not want the inspector. */
  allowsInspector = true;
  /** It has been built, and has begun to run. */
  started = false;
  /** It has a title bar of its own. */
  dressed = false;
  menuBar: { node: WindowNode; open(): void; takeKey(chord: Chord): boolean } | undefined;
  #modal: { ended: Promise<unknown>; end: (result: unknown) => void } | undefined;

  constructor(
    readonly node: WindowNode,
    readonly face: Face & { on_frame_activate(active: boolean): Handled },
    context: CommandContext,
  ) {
    this.focus = new Focus(node);
    this.commands = new CommandSet(node, context);
  }

  /** The last popup of the chain that it is in. */
  get top(): FrameState {
    let top = this.popup;
    while (top?.popup) top = top.popup;
    return top ?? this;
  }

  /** The frame that owns the chain that it is in. */
  get bottom(): FrameState {
    return this.owner?.bottom ?? this;
  }

  get isActive(): boolean {
    return this.node.tree.activation.active === this;
  }

  get usableMenuBar(): FrameState['menuBar'] {
    return this.menuBar?.node.isShown && this.menuBar.node.isEnabled ? this.menuBar : undefined;
  }

  announce(active: boolean): void {
    this.node.invalidateFootprint();
    if (!this.node.destroyed) void this.node.call(() => this.face.on_frame_activate(active));
  }

  closing(): void {
    this.chrome?.closing?.();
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
    this.started = true;
    this.focus.ensure();
    return this.#modal.ended;
  }

  endModal(result: unknown): void {
    noteFollowUp();
    this.#modal?.end(result);
    this.#modal = undefined;
  }

  /** Runs the command, or opens the menu, that has this key. */
  takeKey(chord: Chord): boolean {
    return this.commands.runKey(chord) || (this.usableMenuBar?.takeKey(chord) ?? false);
  }
}

/** The frame that a window is, or is in. */
export function frameOf(node: WindowNode | undefined): FrameState | undefined {
  const frame = node?.nearestFrame;
  return frame instanceof FrameState ? frame : undefined;
}
