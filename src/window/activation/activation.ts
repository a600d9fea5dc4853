import { BAND, type WindowNode } from '../tree/node.js';
import { announceFocus } from './focus.js';
import { frameOf, type FrameState } from './frame-state.js';

/** What activation needs of the stage. */
export interface ActivationHost {
  readonly root: WindowNode;
  readonly closed: boolean;
  /** Ends what belongs to the frame that was active: open menus, a sequence of keys, a press of the mouse. */
  interruptInput(old: WindowNode | undefined): void;
  broadcast(event: string, args: unknown[]): void;
}

const blocksInput = (node: WindowNode): boolean =>
  node.band > BAND.frames && node.frame !== undefined && node.shown;

/** Which frame is in front and gets the keys. */
export class Activation {
  /** The frame that has been told that it is active. */
  active: FrameState | undefined;
  /** Called after the active frame, or the order of the frames, has changed. */
  readonly watchers = new Set<() => void>();
  readonly #host: ActivationHost;
  /** The frame that is active whenever no system box or lock screen is up. */
  #chosen: FrameState | undefined;

  constructor(host: ActivationHost) {
    this.#host = host;
  }

  get focused(): WindowNode | undefined {
    return this.active?.focus.current;
  }

  /** Front to back. */
  get frames(): FrameState[] {
    return this.#host.root.children.flatMap((node) => (node.destroyed ? [] : (frameOf(node) ?? [])));
  }

  /** The system box or lock screen that keeps input from everything below it. */
  get blocker(): FrameState | undefined {
    const node = this.#host.root.children.find(blocksInput);
    return node && frameOf(node);
  }

  allows(node: WindowNode | undefined): boolean {
    const { blocker } = this;
    return !blocker || blocker.node.contains(node);
  }

  /** Whether the app that `frame` belongs to is the one in front. */
  isInFront(frame: FrameState): boolean {
    return !this.#chosen || this.#chosen.bottom === frame.bottom;
  }

  /** Raises a frame with its owners and popups, and gives the keys to the topmost of them. */
  activate(frame: FrameState): boolean {
    if (frame.node.destroyed || !frame.node.parent) return false;
    frame.bottom.chrome?.unminimize();
    if (!frame.node.shown) return false;
    if (frame.node.band === BAND.frames) {
      // A page that was raised hides all apps. It goes back under them when any one is wanted.
      for (const other of this.frames)
        if (other.kind === 'page' && frame.bottom.kind !== 'page') other.node.restack(Infinity);
      this.#chosen = frame.top;
    }
    for (let link: FrameState | undefined = frame.bottom; link; link = link.popup) link.node.restack(0);
    this.#announce();
    return true;
  }

  /** As `activate`, but a page stays under the windows that show over it. */
  activateByClick(frame: FrameState): void {
    if (frame.top === this.active) return;
    if (frame.kind !== 'page' || frame.popup) return void this.activate(frame);
    this.#chosen = frame;
    this.#announce();
  }

  /** Passes the keys on from a frame that was hidden: to its owner, or else the next in line. */
  leave(frame: FrameState): void {
    if (this.#chosen === frame) {
      const next = this.frames.filter(
        ({ node, started }) => started && node.shown && node.band === BAND.frames,
      );
      const app = next.find((other) => other.kind !== 'page');
      this.#chosen = frame.owner?.node.shown && !frame.owner.node.destroyed ? frame.owner : undefined;
      if (!this.#chosen && app) return void this.activate(app);
      this.#chosen ??= next[0];
    }
    this.#announce();
  }

  #announce(): void {
    const old = this.active;
    const next = this.blocker ?? this.#chosen;
    if (old !== next && !this.#host.closed) {
      this.#host.interruptInput(old?.node);
      this.active = undefined;
      next?.focus.ensure();
      old?.announce(false);
      announceFocus(old?.focus.current, undefined);
      // A handler may have activated another frame meanwhile.
      if (!this.active && next && next === (this.blocker ?? this.#chosen)) {
        this.active = next;
        announceFocus(undefined, next.focus.current);
        next.announce(true);
        this.#host.broadcast('frame_activate', [next.face]);
      }
      this.#host.root.tree.painter.cursorMoved();
    }
    for (const watcher of this.watchers) watcher();
  }
}
