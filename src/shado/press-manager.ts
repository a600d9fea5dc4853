import { checkPosition } from './checks.js';
import { checkObject, type RouteResult, type ShadoObject } from './object.js';

const keyOf = (x: number, y: number): string =>
  `${checkPosition(x, "A button's x")},${checkPosition(y, "A button's y")}`;

/** Routes the presses of a grid's buttons, and sends each release to the object that took the press. */
export class PressManager {
  readonly #root: ShadoObject;
  readonly #held = new Map<string, RouteResult>();

  constructor(root: ShadoObject) {
    this.#root = checkObject(root, "A press manager's root");
  }

  /** Releases the button if it is held. Then, unless `how` is 0, presses it. */
  press(x: number, y: number, how = 1): void {
    this.release(x, y);
    const result = how === 0 ? undefined : this.#root.routePress00(x, y);
    if (!result) return;
    // The handler may itself have pressed this button, and that press is owed a release too.
    const inner = this.#held.get(keyOf(x, y));
    this.#held.set(keyOf(x, y), result);
    inner?.release();
  }

  /** Releases the button if it is held. Its taker is told even if it has since been moved or removed. */
  release(x: number, y: number): void {
    const key = keyOf(x, y);
    const result = this.#held.get(key);
    this.#held.delete(key);
    result?.release();
  }
}
