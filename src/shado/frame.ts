import type { rect } from '../render/rect.js';
import { changed } from './changes.js';
import { checkPosition, show } from './checks.js';
import { LampState } from './lamp-state.js';
import { Mask } from './mask.js';
import { checkObject, offerPress, type RouteResult, type ShadoObject } from './object.js';
import { LAY, type Sheet } from './sheet.js';

interface Layer {
  readonly item: ShadoObject;
  /** How far the item's origin is from the frame's. */
  readonly dx: number;
  readonly dy: number;
  readonly visible: boolean;
}

function offsetOf(x: number, y: number): Pick<Layer, 'dx' | 'dy'> {
  return { dx: checkPosition(x, "An item's x") - 1, dy: checkPosition(y, "An item's y") - 1 };
}

/** A stack of objects, each at its own position. It has no edges. */
export class Frame implements ShadoObject {
  /** Bottom first. */
  readonly #layers: Layer[] = [];

  #indexOf(item: ShadoObject): number {
    const index = this.#layers.findIndex((layer) => layer.item === item);
    if (index < 0) throw new Error(`The item is not in this frame: ${show(item)}`);
    return index;
  }

  #take(item: ShadoObject): Layer[] {
    const taken = this.#layers.splice(this.#indexOf(item), 1);
    changed();
    return taken;
  }

  /** A layer is replaced and never altered, so that a press on its way keeps the stack that it began with. */
  #replace(item: ShadoObject, change: Partial<Layer>): void {
    const index = this.#indexOf(item);
    this.#layers.splice(index, 0, ...this.#take(item).map((layer) => ({ ...layer, ...change })));
  }

  #isWithin(outermost: ShadoObject): boolean {
    const reached = new Set([outermost]);
    for (const object of reached) {
      if (object instanceof Mask) reached.add(object.content);
      if (object instanceof Frame) for (const { item } of object.#layers) reached.add(item);
    }
    return reached.has(this);
  }

  /** Puts an item on top, with its origin at `x`, `y`. Throws if it is there already, or is or holds this frame. */
  add(item: ShadoObject, x: number, y: number): this {
    checkObject(item, "A frame's item");
    if (this.#layers.some((layer) => layer.item === item))
      throw new Error('The item is already in this frame');
    if (this.#isWithin(item)) throw new Error('A frame cannot be put inside itself');
    this.#layers.push({ item, ...offsetOf(x, y), visible: true });
    changed();
    return this;
  }

  /** Takes an item out. Like the other methods that name an item, it throws if that is not there. */
  remove(item: ShadoObject): this {
    this.#take(item);
    return this;
  }

  /** Raises an item above the others. */
  top(item: ShadoObject): this {
    this.#layers.push(...this.#take(item));
    return this;
  }

  /** Lowers an item below the others. */
  bottom(item: ShadoObject): this {
    this.#layers.unshift(...this.#take(item));
    return this;
  }

  /** Makes an item transparent. It still gets presses. */
  hide(item: ShadoObject): void {
    this.#replace(item, { visible: false });
  }

  /** Undoes `hide`. */
  show(item: ShadoObject): void {
    this.#replace(item, { visible: true });
  }

  /** Puts an item's origin at `x`, `y`. */
  moveTo(item: ShadoObject, x: number, y: number): this {
    this.#replace(item, offsetOf(x, y));
    return this;
  }

  /** How many items it has, hidden ones included. */
  count(): number {
    return this.#layers.length;
  }

  /** The item at an index, where 1 is the topmost. Throws if there is none. */
  get(index: number): ShadoObject {
    const layer = Number.isInteger(index) && this.#layers[this.#layers.length - index];
    if (layer) return layer.item;
    throw new RangeError(`The frame has no item ${show(index)}: it has ${this.#layers.length}`);
  }

  /** The lamps of its visible items at a position, laid over one another; THRU where there are none. */
  getLamp(x: number, y: number): LampState {
    let state = LampState.THRU;
    for (const { item, dx, dy, visible } of this.#layers) {
      if (visible) state = item.getLamp(x - dx, y - dy).cover(state);
    }
    return state;
  }

  /** @internal */
  [LAY](sheet: Sheet, area: rect, dx: number, dy: number): boolean {
    if (this.getLamp !== Frame.prototype.getLamp) return false;
    // On a sheet of its own first: with partial blends, the grouping of layers changes the result.
    const own = sheet.scratchFor(area);
    for (const layer of this.#layers) {
      if (layer.visible) own.lay(layer.item, area, dx + layer.dx, dy + layer.dy);
    }
    sheet.laySheet(own, area);
    return true;
  }

  /** Override or assign it to take presses, at any position, before the items do. */
  press(_x: number, _y: number, _how: number): unknown {
    return false;
  }

  /** Offers a press to the frame, and then to its items from the top down. Their handlers may change the stack. */
  routePress00(x: number, y: number): RouteResult | undefined {
    const own = offerPress(this, x, y);
    if (own) return own;
    for (const { item, dx, dy } of this.#layers.toReversed()) {
      const result = item.routePress00(x - dx, y - dy);
      if (result) return result;
    }
    return undefined;
  }
}
