import type { KeyEvent } from '../../terminal/events.js';
import { keys } from '../../terminal/keys.js';
import type { CommandSet } from '../commands.js';
import { deliver, dispatch, preview, type Routing } from '../tree/events.js';
import type { FrameState } from '../activation/frame-state.js';
import type { WindowNode } from '../tree/node.js';
import type { Stage } from '../stage.js';

function offerToContainers(inner: WindowNode | undefined, event: KeyEvent, leftover: boolean): boolean {
  const outer = inner?.parent;
  if (!outer) return false;
  const { face } = outer;
  if (face.on_key_inside && outer.call(() => face.on_key_inside?.(event, leftover)) === true) return true;
  return outer.onKeyInside?.(event, leftover) || offerToContainers(outer, event, leftover);
}

function isTyping(target: WindowNode | undefined, { text }: KeyEvent): boolean {
  return text >= ' ' && target !== undefined && target.wantsKeys('text');
}

/** Decides who gets each key and paste. */
export class Keyboard {
  readonly #stage: Stage;
  /** Open menus and the like, innermost last. They take the keys while the focus stays where it is. */
  #grabs: { node: WindowNode; dismiss: () => void; companion?: WindowNode | undefined }[] = [];
  /** Counts the keys whose character must not be typed: those of commands, and a Tab that moves the focus. */
  spentKeys = 0;
  /** A window that the mouse may reach without dismissing the grabs: the bar of an open menu. */
  companion: WindowNode | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get grabber(): WindowNode | undefined {
    return this.#grabs.at(-1)?.node;
  }

  /** Sends all keys to `node` until `ungrab`. A click outside, or a change of frame or size, calls `dismiss`. */
  grab(node: WindowNode, dismiss: () => void): void {
    this.#grabs.push({ node, dismiss });
    this.#stage.painter.cursorMoved();
  }

  /** Sends all keys to an overlay until it is destroyed. The grabs that its owner is not inside end first. */
  grabFor(overlay: WindowNode, owner: WindowNode, isOwnerClickable: boolean): void {
    while (this.grabber && !this.grabber.contains(owner)) this.#grabs.pop()?.dismiss();
    this.#grabs.push({
      node: overlay,
      dismiss: () => overlay.destroy(),
      companion: isOwnerClickable ? owner : undefined,
    });
    this.#stage.painter.cursorMoved();
  }

  ungrab(node: WindowNode): void {
    if (this.#grabs.length === 0) return;
    this.#grabs = this.#grabs.filter((grab) => grab.node !== node);
    this.#stage.painter.cursorMoved();
  }

  /** Whether `node` is in one of the windows that grabbed the keys. */
  isInGrabber(node: WindowNode | undefined): boolean {
    return (
      (node !== undefined && node === this.companion) ||
      this.#grabs.some((grab) => grab.node.contains(node) || grab.companion?.contains(node))
    );
  }

  dismissGrabs(): void {
    for (const { node, dismiss } of this.#grabs.toReversed()) {
      this.ungrab(node);
      dismiss();
    }
  }

  get #commandSets(): CommandSet[] {
    const { activation, shell } = this.#stage;
    return activation.active ? [activation.active.commands, shell.commands] : [shell.commands];
  }

  /** Forgets the first keys of a sequence such as `g g`. */
  endSequences(): void {
    for (const commands of this.#commandSets) commands.endSequence();
  }

  *paste(text: string): Routing {
    const target = this.grabber ?? this.#stage.activation.focused;
    if (target?.isEnabled) yield* dispatch(target, 'clipboard', [text]);
  }

  *key(event: KeyEvent): Routing {
    const { activation, shell } = this.#stage;
    if (this.#commandSets.some((commands) => commands.continueSequence(event))) return;
    if (shell.takeSystemKey(event)) return;
    const { grabber, spentKeys } = this;
    const frame = activation.active;
    const { focused } = activation;
    const handled = event.key !== 0 && (yield* this.#keyDown(event, frame));
    if (!handled && event.otherwise) return yield* this.key(event.otherwise);

    // The character belongs to the key: it is not typed into a dialog, menu or control that the key led to.
    const target = (): WindowNode | undefined => {
      if (handled && !grabber && activation.focused !== focused) return undefined;
      const node =
        activation.active === frame && this.grabber === grabber ? (grabber ?? activation.focused) : undefined;
      return node?.isEnabled ? node : undefined;
    };
    let node: WindowNode | undefined;
    for (const char of spentKeys === this.spentKeys ? event.text : '') {
      if ((node = target())) yield* dispatch(node, 'char', [char, char.codePointAt(0)]);
    }
    if (event.key !== 0 && (node = target())) yield* dispatch(node, 'key_up', [event.key]);
  }

  #runCommand(frame: FrameState, event: KeyEvent): boolean {
    const isTaken = frame.takeKey(event);
    if (isTaken) this.spentKeys++;
    return isTaken;
  }

  *#keyDown(event: KeyEvent, frame: FrameState | undefined): Routing<boolean> {
    const { key, ctrl, alt, shift } = event;
    const args = [key, ctrl, alt, shift];
    if (this.grabber) return yield deliver(this.grabber, 'key', args);
    if (frame?.node.isEnabled) {
      const target = frame.focus.current;
      // A command's key comes before the control, unless typing or moving about needs that key.
      const wantsAll = target?.wantsKeys('all');
      const commandFirst = (ctrl || alt || key >= keys.KEY_F1) && !wantsAll;
      if (target && !wantsAll && (yield preview(target, 'key', args))) return true;
      if (commandFirst && this.#runCommand(frame, event)) return true;
      for (let node = target; node; node = node.parent) node.emit('key', args);
      if (offerToContainers(target, event, false)) return true;
      if (target && (target.destroyed || (yield deliver(target, 'key', args)))) return true;
      if (!commandFirst && !isTyping(target, event) && this.#runCommand(frame, event)) return true;
      if (offerToContainers(target, event, true) || frame.takeLeftoverKey(event)) return true;
    }
    return this.#stage.shell.takeLeftoverKey(event);
  }
}
