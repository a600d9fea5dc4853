/** A rectangle of cells. Its methods change it in place. */
export class rect {
  // With `declare`, making a rectangle is one call, and its fields are numbers from the start.
  declare x: number;
  declare y: number;
  declare width: number;
  declare height: number;

  constructor(x?: number | null, y?: number | null, width?: number | null, height?: number | null) {
    this.x = x ?? 0;
    this.y = y ?? 0;
    this.width = width ?? 0;
    this.height = height ?? 0;
  }

  /** Whether it holds no cell. */
  is_empty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  /** Sets all four fields to zero. */
  empty(): void {
    this.x = this.y = this.width = this.height = 0;
  }

  /** Takes the values of `other`. */
  copy(other: rect): void {
    this.x = other.x;
    this.y = other.y;
    this.width = other.width;
    this.height = other.height;
  }

  /** Whether all four fields are those of `other`. */
  equals(other: rect): boolean {
    return (
      this.x === other.x && this.y === other.y && this.width === other.width && this.height === other.height
    );
  }

  /** The four fields, in the constructor's order. */
  unpack(): [x: number, y: number, width: number, height: number] {
    return [this.x, this.y, this.width, this.height];
  }

  /** Becomes the part that is also in `other`; all zeros if there is none. */
  clip(other: rect): void {
    const right = Math.min(this.x + this.width, other.x + other.width);
    const bottom = Math.min(this.y + this.height, other.y + other.height);
    this.x = Math.max(this.x, other.x);
    this.y = Math.max(this.y, other.y);
    this.width = right - this.x;
    this.height = bottom - this.y;
    if (this.is_empty()) this.empty();
  }

  /** Becomes the smallest rectangle around both. An empty one does not count. */
  bound(other: rect): void {
    if (other.is_empty()) return;
    if (this.is_empty()) return this.copy(other);
    const right = Math.max(this.x + this.width, other.x + other.width);
    const bottom = Math.max(this.y + this.height, other.y + other.height);
    this.x = Math.min(this.x, other.x);
    this.y = Math.min(this.y, other.y);
    this.width = right - this.x;
    this.height = bottom - this.y;
  }

  /** Shifts it, unless it is empty. */
  offset(x: number, y: number): void {
    if (this.is_empty()) return;
    this.x += x;
    this.y += y;
  }

  /** Whether the cell is inside. The right and bottom edges are not. */
  contains(x: number, y: number): boolean {
    return x >= this.x && y >= this.y && x < this.x + this.width && y < this.y + this.height;
  }

  /** Whether the two share a cell. */
  overlap(other: rect): boolean {
    return (
      Math.max(this.x, other.x) < Math.min(this.x + this.width, other.x + other.width) &&
      Math.max(this.y, other.y) < Math.min(this.y + this.height, other.y + other.height)
    );
  }
}

/** The cells that are in both, as a new rectangle. */
export function intersection(a: rect, b: rect): rect {
  const x = a.x > b.x ? a.x : b.x;
  const y = a.y > b.y ? a.y : b.y;
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width <= 0 || height <= 0 ? new rect() : new rect(x, y, width, height);
}

/** Whether every cell of `inner` is in `outer`. */
export function encloses(outer: rect, inner: rect): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    outer.x + outer.width >= inner.x + inner.width &&
    outer.y + outer.height >= inner.y + inner.height
  );
}

/** `value`, or the nearer limit if it lies outside them. Where the limits cross, `low` wins. */
export function clamp(value: number, low: number, high: number): number {
  return value <= low || high < low ? low : value > high ? high : value;
}
