import { ID_CLOSE } from '../constants.js';
import { dispatchNow } from '../tree/events.js';
import type { WindowNode } from '../tree/node.js';

/** Tells two windows that the focus went from one to the other. */
export function announceFocus(from: WindowNode | undefined, to: WindowNode | undefined): void {
  from?.invalidate();
  to?.invalidate();
  (from ?? to)?.tree.painter.cursorMoved();
  if (from && !from.destroyed) dispatchNow(from, 'blur', [to?.face]);
  for (let left = from; left?.parent && !left.contains(to); left = left.parent) left.emit('blur', [to?.face]);
  if (!to?.hasFocus) return; // The blur handler has moved it on.
  for (let outer = to.parent; outer; outer = outer.parent) {
    const { face } = outer;
    if (face.on_focus_inside) void outer.call(() => face.on_focus_inside?.(to.face));
  }
  dispatchNow(to, 'focus', [from?.face]);
  let entered: WindowNode | undefined = to;
  for (; entered?.parent && !entered.contains(from); entered = entered.parent)
    entered.emit('focus', [from?.face]);
}

function* descendants(node: WindowNode): Generator<WindowNode> {
  for (const child of node.children) {
    yield child;
    yield* descendants(child);
  }
}

/** The focus never falls there by itself: the next Space of someone who is typing would close the frame. */
const isCloseButton = (node: WindowNode): boolean => node.id === ID_CLOSE;

/** Which window of one frame gets the keys while that frame is active. */
export class Focus {
  current: WindowNode | undefined;
  readonly #frame: WindowNode;
  /** The window that had to give the focus up when no other could take it. */
  #vacated: WindowNode | undefined;
  /** The window that last got the focus by its `focus` option. */
  #asked: WindowNode | undefined;

  constructor(frame: WindowNode) {
    this.#frame = frame;
  }

  /** The frame's own state does not count: one that is hidden or has a popup still remembers a focus. */
  #accepts(node: WindowNode): boolean {
    if (!node.wantFocus) return false;
    let outer: WindowNode | undefined = node;
    while (outer && outer !== this.#frame && outer.shown && outer.enabled) outer = outer.parent;
    return outer === this.#frame;
  }

  /** Gives whether the window can have the focus. */
  moveTo(node: WindowNode): boolean {
    if (!this.#accepts(node)) return false;
    this.#change(node);
    return true;
  }

  /** Says that `node`, or the window inside it that has the focus, asked for it by the `focus` option. */
  keepIn(node: WindowNode): void {
    if (node.contains(this.current)) this.#asked = this.current;
  }

  /** As `moveTo`, unless the focus is where an option asked for it. */
  offer(node: WindowNode): void {
    if (!this.current || this.current !== this.#asked) this.moveTo(node);
  }

  #change(node: WindowNode | undefined): void {
    const old = this.current;
    if (old === node) return;
    this.current = node;
    this.#asked = undefined;
    this.#vacated = node ? undefined : old;
    if (this.#frame.frame?.isActive) announceFocus(old, node);
  }

  /** The windows after `from` in Tab order, through containers and round the end, that can have the focus. */
  #following(from: WindowNode | undefined): WindowNode[] {
    const all = [...descendants(this.#frame)];
    const start = from ? all.indexOf(from) + 1 : 0;
    return [...all.slice(start), ...all.slice(0, start)].filter(
      (node) => node !== from && this.#accepts(node),
    );
  }

  /** Moves the focus to the first window inside a container that can have it. Gives whether there is one. */
  enter(container: WindowNode): boolean {
    return [...descendants(container)].some((node) => this.moveTo(node));
  }

  /** Tab or Shift+Tab. */
  step(from: WindowNode | undefined, backwards: boolean): void {
    const next = this.#following(from).at(backwards ? -1 : 0);
    if (next) this.#change(next);
  }

  /** Keeps the focus where it is if it can stay, and else moves it to the nearest window. */
  ensure(): boolean {
    if (this.current && this.#accepts(this.current)) return true;
    const candidates = this.#following(this.current);
    const wasNowhere = !this.current && !this.#vacated;
    this.#change(candidates.find((node) => !isCloseButton(node)) ?? (wasNowhere ? candidates[0] : undefined));
    return this.current !== undefined;
  }

  /** Gives the focus back, once the window that lost it to nobody can have it again. */
  regain(): void {
    if (this.#vacated) this.moveTo(this.#vacated);
  }

  /** Moves the focus out of a part of the tree that is going away. */
  leave(part: WindowNode): void {
    if (!part.contains(this.current)) return;
    const candidates = this.#frame.destroyed ? [] : this.#following(this.current);
    this.#change(candidates.find((node) => !part.contains(node) && !isCloseButton(node)));
  }
}
