import { show } from './checks.js';
import type { LampState } from './lamp-state.js';

/** A block, a frame or a mask. Positions count from 1, rightward and downward. */
export interface ShadoObject {
  /** The state of the lamp at a position; THRU where there is none. */
  getLamp(x: number, y: number): LampState;
  /** A button went down (`how` is 1) or up (0). Any result but `false`, even none, takes the press. */
  press(x: number, y: number, how: number): unknown;
  /** Offers a press to it and to what it holds. Gives the taker, if there is one. */
  routePress00(x: number, y: number): RouteResult | undefined;
}

/** Who took a press, and where in its own coordinates. */
export class RouteResult {
  constructor(
    readonly target: ShadoObject,
    readonly x: number,
    readonly y: number,
  ) {}

  /** Tells the target that the button is up, wherever the target is by now. */
  release(): void {
    this.target.press(this.x, this.y, 0);
  }
}

/** Asks one object's own handler. */
export function offerPress(target: ShadoObject, x: number, y: number): RouteResult | undefined {
  return target.press(x, y, 1) === false ? undefined : new RouteResult(target, x, y);
}

export function checkObject(object: ShadoObject | undefined, what: string): ShadoObject {
  if (typeof object?.getLamp === 'function' && typeof object.routePress00 === 'function') return object;
  throw new TypeError(`${what} must be a Block, a Frame or a Mask, not ${show(object)}`);
}
