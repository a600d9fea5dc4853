import type { MouseEvent } from '../../terminal/events.js';
import { deliver, dispatch, type Routing } from '../tree/events.js';
import type { WindowNode } from '../tree/node.js';
import type { Activation } from '../activation/activation.js';
import { frameOf } from '../activation/frame-state.js';
import { openContextMenu } from './context-menu.js';
import type { Keyboard } from './keyboard.js';

/** What the pointer needs of the stage. */
interface PointerHost {
  readonly root: WindowNode;
  readonly theme: { readonly double_click: number };
  readonly activation: Pick<Activation, 'allows' | 'activateByClick'>;
  readonly keyboard: Pick<Keyboard, 'grabber' | 'isInGrabber' | 'dismissGrabs'>;
}

interface Drag {
  node: WindowNode;
  move(dx: number, dy: number): void;
  end?: (() => void) | undefined;
}

/** The deepest, topmost window of `node`'s tree at a screen position. A frame's border counts as the frame. */
export function nodeAt(
  node: WindowNode,
  x: number,
  y: number,
  disabled = true,
  hidden = false,
): WindowNode | undefined {
  if (!(hidden || node.shown) || !(disabled || node.isEnabled)) return undefined;
  const left = x - node.screenX;
  const top = y - node.screenY;
  if (!node.outerRect.contains(left + node.x, top + node.y)) return undefined;
  if (left < 0 || top < 0 || left >= node.scroll.clientWidth || top >= node.scroll.clientHeight) return node;
  for (const child of node.children) {
    const found = nodeAt(child, x, y, disabled, hidden);
    if (found) return found;
  }
  return node;
}

/** Decides who gets each mouse event. */
export class Pointer {
  captor: WindowNode | undefined;
  /** The latest event, for its position. */
  last: MouseEvent | undefined;
  readonly #host: PointerHost;
  #pressed: WindowNode | undefined;
  #drag: Drag | undefined;
  #click = { x: -1, y: -1, button: 0, time: 0, count: 0 };

  constructor(host: PointerHost) {
    this.#host = host;
  }

  /** Takes the rest of the current press: `move` gets the distance from where the button went down. */
  drag(node: WindowNode, move: Drag['move'], end?: () => void): void {
    this.#drag = { node, move, end };
  }

  /** Ends the capture, press and drag of any window in `node`'s tree. */
  release(node: WindowNode): void {
    if (node.contains(this.captor)) this.captor = undefined;
    if (node.contains(this.#pressed)) this.#pressed = undefined;
    if (node.contains(this.#drag?.node)) this.#drag = undefined;
  }

  *route(event: MouseEvent): Routing {
    const { action, x, y, button } = event;
    this.last = event;
    if (action === 'down') return yield* this.#press(event);
    if (action.startsWith('wheel')) return yield* this.#wheel(event);
    if (action === 'move') return;
    const drag = this.#drag;
    const target = this.captor ?? this.#pressed;
    if (action === 'up') this.#drag = this.#pressed = undefined;
    if (drag) {
      yield drag.node.call(() =>
        action === 'up' ? drag.end?.() : drag.move(x - this.#click.x, y - this.#click.y),
      );
    } else if (target?.isEnabled) {
      yield* dispatch(target, action === 'up' ? 'mouse_up' : 'mouse_drag', [
        x,
        y,
        button || this.#click.button,
      ]);
    }
  }

  /** The window at a position, unless a system box or the lock screen keeps the mouse from it. */
  #reachableAt(x: number, y: number): WindowNode | undefined {
    const node = nodeAt(this.#host.root, x, y);
    return this.#host.activation.allows(node) ? node : undefined;
  }

  #countClick({ x, y, button }: MouseEvent): number {
    const last = this.#click;
    const time = Date.now();
    const repeated = last.x === x && last.y === y && last.button === button;
    const count = repeated && time - last.time <= this.#host.theme.double_click * 1000 ? last.count + 1 : 1;
    this.#click = { x, y, button, time, count };
    return count;
  }

  *#press(event: MouseEvent): Routing {
    const { x, y, button } = event;
    const { keyboard, activation } = this.#host;
    this.#drag = this.#pressed = undefined;
    const target = this.captor ?? this.#reachableAt(x, y);
    if (keyboard.grabber && !keyboard.isInGrabber(target)) return keyboard.dismissGrabs();
    if (!target) return;
    const count = this.#countClick(event);
    const frame = frameOf(target);
    if (frame && !this.captor) activation.activateByClick(frame);
    if (target.frame && frame?.chrome && !this.captor && !target.screenRect.contains(x, y)) {
      return frame.chrome.press(x, y, button, count);
    }
    if (!target.isEnabled) return;
    this.#pressed = target;
    const handled = yield* dispatch(target, 'click', [x, y, count, button]);
    if (!handled && button === 2 && frame) openContextMenu(target, x, y);
  }

  *#wheel({ action, x, y, shift }: MouseEvent): Routing {
    const direction = action === 'wheel-up' || action === 'wheel-left' ? -1 : 1;
    const sideways = action === 'wheel-left' || action === 'wheel-right' || shift;
    const target = this.captor ?? this.#reachableAt(x, y);
    const { keyboard } = this.#host;
    if (keyboard.grabber && !keyboard.isInGrabber(target)) return;
    for (let node = target; node; node = node.parent) {
      if (!node.isEnabled || (node !== target && !node.traits.scrolls_children)) continue;
      if (
        yield sideways
          ? deliver(node, 'hbar_scroll', [direction, false])
          : deliver(node, 'mouse_scroll', [direction, x, y])
      )
        return;
    }
  }
}
