import type { Hunks } from '../../document/hunks.js';
import { MARKER_MAX } from '../constants/marks.js';
import { LineValues } from './line-values.js';

interface Marker {
  /** Undefined for one that `mark` has added. */
  readonly handle?: number;
  readonly number: number;
}

const maskOf = (markers: readonly Marker[]): number =>
  markers.reduce((mask, { number }) => mask | (1 << number), 0);

/** For each number, what a line has that only `mark` has put that marker on. Millions of lines can share it. */
const LONE_MARKERS = Array.from({ length: MARKER_MAX + 1 }, (_, number): readonly Marker[] => [{ number }]);

/** The markers on a document's lines. A line may have the same one several times. */
export class Markers {
  /** The newest first. */
  readonly lines = new LineValues(LONE_MARKERS);
  #lastHandle = 0;

  #put(line: number, markers: readonly Marker[]): void {
    this.lines.set(line, markers.length > 0 ? markers : undefined);
  }

  maskAt(line: number): number {
    const markers = this.lines.get(line);
    return markers ? maskOf(markers) : 0;
  }

  /** Gives the new marker's handle. */
  add(line: number, number: number): number {
    this.#put(line, [{ handle: ++this.#lastHandle, number }, ...(this.lines.get(line) ?? [])]);
    return this.#lastHandle;
  }

  /** Takes one marker of that number off a line; for -1, all. */
  remove(line: number, number: number): void {
    const markers = this.lines.get(line) ?? [];
    const index = markers.findIndex((marker) => marker.number === number);
    if (markers.length > 0)
      this.#put(
        line,
        markers.filter((_, other) => number !== -1 && other !== index),
      );
  }

  /** Sees to it that a line has a marker of that number, or that it has none. */
  mark(line: number, number: number, on: boolean): void {
    const markers = this.lines.get(line);
    const lone = LONE_MARKERS[number] ?? [];
    if (!markers || markers === lone) this.lines.set(line, on ? lone : undefined);
    else if (!on)
      this.#put(
        line,
        markers.filter((marker) => marker.number !== number),
      );
    else if (!(maskOf(markers) & (1 << number))) this.#put(line, [...lone, ...markers]);
  }

  /** For -1, the markers of all numbers. */
  removeAll(number: number): void {
    if (number === -1) return this.lines.clear();
    for (let line = 0; (line = this.lines.next(line, 1)) >= 0; line++) this.mark(line, number, false);
  }

  /** Gives the line that it was on, or -1. */
  removeHandle(handle: number): number {
    const line = this.lineOf(handle);
    if (line >= 0) this.#put(line, this.lines.get(line)?.filter((marker) => marker.handle !== handle) ?? []);
    return line;
  }

  #find(from: number, direction: number, test: (markers: readonly Marker[]) => boolean): number {
    for (let line = from; (line = this.lines.next(line, direction)) >= 0; line += direction)
      if (test(this.lines.get(line) ?? [])) return line;
    return -1;
  }

  lineOf(handle: number): number {
    return this.#find(0, 1, (markers) => markers.some((marker) => marker.handle === handle));
  }

  next(from: number, direction: number, mask: number): number {
    return this.#find(from, direction, (markers) => (maskOf(markers) & mask) !== 0);
  }

  /** The markers of lines that go pass to the nearest line left, unless that has one of their number. */
  remap(lines: Hunks): void {
    for (const [markers, line] of this.lines.remap(lines)) {
      const mask = this.maskAt(line);
      const added = markers.filter(({ number }) => (mask & (1 << number)) === 0);
      if (mask === 0) this.#put(line, markers);
      else if (added.length > 0) this.#put(line, [...added, ...(this.lines.get(line) ?? [])]);
    }
  }

  /** The markers of lines that go pass to the line before, which they were joined to. */
  removeLines(at: number, count: number): void {
    const removed = this.lines.removeLines(at, count).flat();
    if (removed.length > 0) this.#put(at - 1, [...removed, ...(this.lines.get(at - 1) ?? [])]);
  }
}
