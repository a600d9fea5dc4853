import type { Hunks } from '../../document/hunks.js';
import { LineValues } from './line-values.js';

interface Marker {
  readonly handle: number;
  readonly number: number;
}

const maskOf = (markers: readonly Marker[]): number =>
  markers.reduce((mask, { number }) => mask | (1 << number), 0);

/** The markers on a document's lines. A line may have the same one several times. */
export class Markers {
  /** The newest first. */
  readonly lines = new LineValues<readonly Marker[]>();
  #lastHandle = 0;

  #put(line: number, markers: readonly Marker[]): void {
    this.lines.set(line, markers.length > 0 ? markers : undefined);
  }

  maskAt(line: number): number {
    return maskOf(this.lines.get(line) ?? []);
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

  removeAll(number: number): void {
    for (const [line, markers] of this.lines.entries()) {
      this.#put(
        line,
        markers.filter((marker) => number !== -1 && marker.number !== number),
      );
    }
  }

  /** Gives the line that it was on, or -1. */
  removeHandle(handle: number): number {
    const line = this.lineOf(handle);
    if (line >= 0) this.#put(line, this.lines.get(line)?.filter((marker) => marker.handle !== handle) ?? []);
    return line;
  }

  #find(from: number, direction: number, test: (markers: readonly Marker[]) => boolean): number {
    for (const [line, markers] of this.lines.entries(from, direction)) if (test(markers)) return line;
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
      if (added.length > 0) this.#put(line, [...added, ...(this.lines.get(line) ?? [])]);
    }
  }

  /** The markers of lines that go pass to the line before, which they were joined to. */
  removeLines(at: number, count: number): void {
    const removed = this.lines.removeLines(at, count).flat();
    if (removed.length > 0) this.#put(at - 1, [...removed, ...(this.lines.get(at - 1) ?? [])]);
  }
}
