import type { IMarker, Terminal as Xterm } from '@xterm/headless';

/** A cell of the buffer. Rows count from the top of the scrollback. */
export interface Place {
  x: number;
  y: number;
}

export type Unit = 'cell' | 'word' | 'line';

/** A path or an address is one word. */
const SEPARATOR = /^[\s()[\]{}<>'"`,;|│]?$/;

const isBefore = (a: Place, b: Place): boolean => a.y < b.y || (a.y === b.y && a.x < b.x);

/** What is selected in a terminal. It stays on its text while old lines leave the scrollback. */
export class Selection {
  readonly #xterm: Xterm;
  #state: { anchor: Place; head: Place; unit: Unit; marker: IMarker | undefined } | undefined;

  constructor(xterm: Xterm) {
    this.#xterm = xterm;
  }

  get #current(): { anchor: Place; head: Place; unit: Unit } | undefined {
    const state = this.#state;
    if (!state?.marker) return state;
    if (state.marker.isDisposed) return undefined;
    state.head.y = Math.max(0, state.head.y + state.marker.line - state.anchor.y);
    state.anchor.y = state.marker.line;
    return state;
  }

  /** The end that moves. */
  get head(): Place | undefined {
    return this.#current?.head;
  }

  begin(place: Place, unit: Unit): void {
    this.clear();
    const { baseY, cursorY, type } = this.#xterm.buffer.active;
    const marker = type === 'normal' ? this.#xterm.registerMarker(place.y - baseY - cursorY) : undefined;
    this.#state = { anchor: { ...place }, head: { ...place }, unit, marker };
  }

  extend(place: Place): void {
    const current = this.#current;
    if (current) current.head = { ...place };
  }

  clear(): void {
    this.#state?.marker?.dispose();
    this.#state = undefined;
  }

  #line(y: number): ReturnType<Xterm['buffer']['active']['getLine']> {
    // The buffer is a ring, which gives a line for any number.
    const buffer = this.#xterm.buffer.active;
    return y >= 0 && y < buffer.length ? buffer.getLine(y) : undefined;
  }

  /** The next cell of the same line, which may be wrapped over several rows. */
  #neighbour({ x, y }: Place, step: 1 | -1): Place | undefined {
    const { cols } = this.#xterm;
    if (x + step >= 0 && x + step < cols) return { x: x + step, y };
    if (step > 0) return this.#line(y + 1)?.isWrapped ? { x: 0, y: y + 1 } : undefined;
    return y > 0 && this.#line(y)?.isWrapped ? { x: cols - 1, y: y - 1 } : undefined;
  }

  #isSecondHalf({ x, y }: Place): boolean {
    return this.#line(y)?.getCell(x)?.getWidth() === 0;
  }

  #isInWord(place: Place): boolean {
    return (
      this.#isSecondHalf(place) || !SEPARATOR.test(this.#line(place.y)?.getCell(place.x)?.getChars() ?? '')
    );
  }

  #widen(from: Place, step: 1 | -1, unit: Unit): Place {
    const joins = (place: Place, next: Place): boolean =>
      unit === 'line' ||
      this.#isSecondHalf(step > 0 ? next : place) ||
      (unit === 'word' && this.#isInWord(place) && this.#isInWord(next));
    let place = from;
    for (let next; (next = this.#neighbour(place, step)) && joins(place, next);) place = next;
    return place;
  }

  /** The first and the last cell. A selection by cells is empty until it has moved. */
  get range(): [first: Place, last: Place] | undefined {
    const current = this.#current;
    if (!current) return undefined;
    const { anchor, head, unit } = current;
    if (unit === 'cell' && anchor.x === head.x && anchor.y === head.y) return undefined;
    const [first, last] = isBefore(head, anchor) ? [head, anchor] : [anchor, head];
    return [this.#widen(first, -1, unit), this.#widen(last, 1, unit)];
  }

  get text(): string {
    const { range } = this;
    return range ? this.textBetween(...range) : '';
  }

  /** Rows that the terminal wrapped are joined again, and the blanks at the ends of lines left out. */
  textBetween(first: Place, last: Place): string {
    const rows = [];
    for (let y = first.y; y <= last.y; y++) {
      const end = y === last.y ? last.x + 1 : this.#xterm.cols;
      const row = this.#line(y)?.translateToString(true, y === first.y ? first.x : 0, end) ?? '';
      if (y < last.y && this.#line(y + 1)?.isWrapped) rows.push(row);
      else rows.push(row.trimEnd(), y < last.y ? '\n' : '');
    }
    return rows.join('');
  }
}
