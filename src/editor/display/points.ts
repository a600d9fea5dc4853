/** Between positions in the text and cells of the window. */
import type { TextStore } from '../../document/text-store.js';
import type { TextView } from '../../document/text-view.js';
import { spot } from '../../document/range.js';

/** A view, right of its margins. */
export interface TextArea {
  readonly view: TextView;
  readonly text: TextStore;
  readonly gutter: { readonly width: number };
}

export function pointOf({ view, gutter, text }: TextArea, pos: number): [x: number, y: number] {
  const { viewport, layout, lines } = view;
  const row = viewport.rowAt((pos = text.clamp(pos)));
  let y = viewport.distance(viewport.top, row, viewport.height);
  if (Math.abs(y) >= viewport.height)
    y =
      Math.sign(y) *
      Math.max(viewport.height, Math.abs(lines.firstRowOf(row.line) + row.row - viewport.topNumber));
  return [gutter.width + layout.xOf(spot(pos)) - viewport.left, y];
}

/** The position nearest to a cell, or of the character that covers it. With `onText`, -1 where there is none. */
export function positionAt(
  { view, gutter }: TextArea,
  x: number,
  y: number,
  { onText, ofCharacter }: { onText?: boolean; ofCharacter?: boolean },
): number {
  const { viewport } = view;
  const row = viewport.step(viewport.top, y);
  const layout = view.layout.ofLine(row.line);
  const column = x - gutter.width + viewport.left;
  if (!layout.hasRow(row.row)) return onText ? -1 : layout.end;
  const { pos } = layout.pointAt(row.row, column);
  const isInside = x >= gutter.width && x < gutter.width + viewport.width && y >= 0 && y < viewport.height;
  if (
    onText &&
    (!isInside || pos >= layout.rowEnd(row.row) || viewport.distance(viewport.top, row, y + 1) !== y)
  )
    return -1;
  return ofCharacter ? pos : layout.spotAt(row.row, column).pos;
}

/** The stretches of text that are in sight, in order. Those of lines that follow each other are joined. */
export function rangesInSight(
  { view, text }: TextArea,
  rows = view.viewport.rows(),
): [start: number, end: number][] {
  const { viewport } = view;
  const ranges: [number, number][] = [];
  // A pattern needs its whole line; only of a very long one is a part taken.
  const reach = 1000;
  let reached = -1;
  for (const { line, row } of rows) {
    const layout = view.layout.ofLine(line);
    if (!layout.hasRow(row)) continue;
    let { start, end } = layout;
    if (end - start > reach * 2) {
      start = Math.max(start, layout.pointAt(row, viewport.left).pos - reach);
      end = Math.min(end, layout.pointAt(row, viewport.left + viewport.width).pos + reach);
    }
    const last = ranges.at(-1);
    if (last && start <= reached) last[1] = end;
    else ranges.push([start, end]);
    reached = end === layout.end ? text.lineStart(line + 1) : end;
  }
  return ranges;
}
