import { intersection, rect } from '../render/rect.js';
import { changed } from './changes.js';
import { checkPosition, checkSize } from './checks.js';
import { LampState } from './lamp-state.js';
import { checkObject, offerPress, type RouteResult, type ShadoObject } from './object.js';
import { LAY, type Sheet } from './sheet.js';

/** A rectangular opening over another object. Outside it, nothing shows and no press gets through. */
export class Mask implements ShadoObject {
  /** What it lies over. That keeps its own coordinates, wherever the mask is. */
  readonly content: ShadoObject;
  /** How many lamps the opening has across. */
  readonly width: number;
  /** How many lamps the opening has down. */
  readonly height: number;
  #x: number;
  #y: number;

  /** `x` and `y` are the opening's top left. */
  constructor(content: ShadoObject, x: number, y: number, width: number, height: number) {
    this.content = checkObject(content, "A mask's content");
    this.#x = checkPosition(x, "A mask's x");
    this.#y = checkPosition(y, "A mask's y");
    this.width = checkSize(width, "A mask's width");
    this.height = checkSize(height, "A mask's height");
  }

  /** The opening's left edge. */
  getX(): number {
    return this.#x;
  }

  /** The opening's top edge. */
  getY(): number {
    return this.#y;
  }

  /** Slides the opening sideways. */
  setX(x: number): void {
    this.#x = checkPosition(x, "A mask's x");
    changed();
  }

  /** Slides the opening up or down. */
  setY(y: number): void {
    this.#y = checkPosition(y, "A mask's y");
    changed();
  }

  /** Whether a position is in the opening. */
  inRange(x: number, y: number): boolean {
    return x >= this.#x && x < this.#x + this.width && y >= this.#y && y < this.#y + this.height;
  }

  /** The content's lamp; THRU outside the opening. */
  getLamp(x: number, y: number): LampState {
    return this.inRange(x, y) ? this.content.getLamp(x, y) : LampState.THRU;
  }

  /** @internal */
  [LAY](sheet: Sheet, area: rect, dx: number, dy: number): boolean {
    if (this.getLamp !== Mask.prototype.getLamp || this.inRange !== Mask.prototype.inRange) return false;
    const opening = new rect(this.#x + dx, this.#y + dy, this.width, this.height);
    sheet.lay(this.content, intersection(area, opening), dx, dy);
    return true;
  }

  /** Override or assign it to take presses before the content does. The opening's top left is 1, 1. */
  press(_x: number, _y: number, _how: number): unknown {
    return false;
  }

  /** Offers a press in the opening to the mask, and then to its content. */
  routePress00(x: number, y: number): RouteResult | undefined {
    if (!this.inRange(x, y)) return undefined;
    return offerPress(this, x - this.#x + 1, y - this.#y + 1) ?? this.content.routePress00(x, y);
  }
}
