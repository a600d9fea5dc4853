import type { KeyEvent } from '../../terminal/events.js';
import { keys } from '../../terminal/keys.js';
import type { CommandSet } from '../commands.js';
import { deliver, dispatch, isHandled, preview, type Routing } from '../tree/events.js';
import type { Activation } from '../activation/activation.js';
import type { FrameState } from '../activation/frame-state.js';
import type { WindowNode } from '../tree/node.js';
import { openContextMenu } from './context-menu.js';

/** The desktop's own keys. */
export interface SystemKeys {
  readonly commands: CommandSet;
  /** Comes before everything else. Each of these two says whether it took the key. */
  takeSystemKey(event: KeyEvent): boolean;
  takeLeftoverKey(event: KeyEvent): boolean;
}

/** What the keyboard needs of the stage. */
interface KeyboardHost {
  readonly activation: Pick<Activation, 'active' | 'focused'>;
  readonly painter: { readonly cursor: { x: number; y: number }; cursorMoved(): void };
  readonly shell: SystemKeys;
}

interface Grab {
  readonly node: WindowNode;
  readonly clickableOwner: WindowNode | undefined;
}

function offerToContainers(inner: WindowNode | undefined, event: KeyEvent, leftover: boolean): boolean {
  for (let outer = inner?.parent; outer; outer = outer.parent) {
    const { face } = outer;
    if (face.on_key_inside && outer.call(() => face.on_key_inside?.(event, leftover)) === true) return true;
  }
  return false;
}

/** Decides who gets each key and paste. */
export class Keyboard {
  /** The innermost of the windows that have grabbed the keys. */
  grabber: WindowNode | undefined;
  readonly #host: KeyboardHost;
  /** Open menus and the like, innermost last. They take the keys while the focus stays where it is. */
  #grabs: readonly Grab[] = [];
  /** Counts the keys whose character must not be typed: those of commands, and a Tab that moves the focus. */
  #untypedKeys = 0;

  constructor(host: KeyboardHost) {
    this.#host = host;
  }

  #setGrabs(grabs: readonly Grab[]): void {
    this.#grabs = grabs;
    this.grabber = grabs.at(-1)?.node;
    this.#host.painter.cursorMoved();
  }

  /** Sends all keys to an overlay until it is destroyed. The grabs that its owner is not inside end first. */
  grab(overlay: WindowNode, owner: WindowNode, isOwnerClickable: boolean): void {
    while (this.grabber && !this.grabber.contains(owner)) {
      const inner = this.grabber;
      this.ungrab(inner);
      inner.destroy();
    }
    this.#setGrabs([...this.#grabs, { node: overlay, clickableOwner: isOwnerClickable ? owner : undefined }]);
  }

  ungrab(node: WindowNode): void {
    if (this.grabber) this.#setGrabs(this.#grabs.filter((grab) => grab.node !== node));
  }

  /** Whether `node` is in one of the windows that grabbed the keys. */
  isInGrabber(node: WindowNode | undefined): boolean {
    return this.#grabs.some((grab) => grab.node.contains(node) || grab.clickableOwner?.contains(node));
  }

  dismissGrabs(): void {
    for (const { node } of this.#grabs.toReversed()) node.destroy();
  }

  /** Says that the key which is being handled must not also type its character. */
  suppressCharacter(): void {
    this.#untypedKeys++;
  }

  /** Forgets the first keys of a sequence such as `g g`. */
  endSequences(): void {
    const { activation, shell } = this.#host;
    activation.active?.commands.endSequence();
    shell.commands.endSequence();
  }

  *paste(text: string): Routing {
    const target = this.grabber ?? this.#host.activation.focused;
    if (target?.isEnabled) yield* dispatch(target, 'clipboard', [text]);
  }

  *key(event: KeyEvent): Routing {
    const { activation, shell } = this.#host;
    if (activation.active?.commands.continueSequence(event) || shell.commands.continueSequence(event)) return;
    if (shell.takeSystemKey(event)) return;
    const { grabber } = this;
    const untypedKeys = this.#untypedKeys;
    const frame = activation.active;
    const { focused } = activation;
    const handled = event.key !== 0 && (yield* this.#keyDown(event, frame));
    if (!handled && event.otherwise) return yield* this.key(event.otherwise);

    // The character belongs to the key: it is not typed into a dialog, menu or control that the key led to.
    const target = (name: 'char' | 'key_up'): WindowNode | undefined => {
      if (activation.active !== frame || this.grabber !== grabber) return undefined;
      const node = grabber ?? activation.focused;
      if (!node || (handled && !grabber && node !== focused)) return undefined;
      return isHandled(node, name) && node.isEnabled ? node : undefined;
    };
    let node: WindowNode | undefined;
    if (event.text !== '' && untypedKeys === this.#untypedKeys)
      for (const char of event.text)
        if ((node = target('char'))) yield* dispatch(node, 'char', [char, char.codePointAt(0)]);
    if (event.key !== 0 && (node = target('key_up'))) yield* dispatch(node, 'key_up', [event.key]);
  }

  #runCommand(frame: FrameState, event: KeyEvent): boolean {
    const isTaken = frame.takeKey(event);
    if (isTaken) this.suppressCharacter();
    return isTaken;
  }

  /** What a frame does with a key that no handler wanted. */
  #takeLeftoverKey(frame: FrameState, { key, ctrl, alt, shift }: KeyEvent): boolean {
    const target = frame.focus.current;
    if (ctrl || alt) return false;
    if (key === keys.KEY_F10 && shift && target) {
      const { x, y } = this.#host.painter.cursor;
      return openContextMenu(target, x, y);
    }
    if (key === keys.KEY_TAB && !target) {
      this.suppressCharacter();
      if (!frame.focus.ensure()) frame.focus.step(undefined, shift);
      return frame.focus.current !== undefined;
    }
    if (key !== keys.KEY_ESCAPE || frame.kind !== 'popup') return false;
    void frame.face.send_event('frame_close');
    return true;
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
      const taken = target && !wantsAll && preview(target, 'key', args);
      if (taken instanceof Promise ? yield taken : taken) return true;
      if (commandFirst && this.#runCommand(frame, event)) return true;
      for (let node = target; node; node = node.parent) if (node.listeners) node.emit('key', args);
      if (offerToContainers(target, event, false)) return true;
      const handled = target && (target.destroyed || deliver(target, 'key', args));
      if (handled instanceof Promise ? yield handled : handled) return true;
      const isTyping = !commandFirst && event.text >= ' ' && target?.wantsKeys('text');
      if (!commandFirst && !isTyping && this.#runCommand(frame, event)) return true;
      if (offerToContainers(target, event, true)) return true;
      if (isTyping) return false;
      if (this.#takeLeftoverKey(frame, event)) return true;
    }
    return this.#host.shell.takeLeftoverKey(event);
  }
}
