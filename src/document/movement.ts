/** Moving the carets of a view. */
import type { Motion } from './motions.js';
import { compare, Range, spot, type Spot } from './range.js';
import type { TextView } from './text-view.js';

/** What a move does to the selection: ends it, or extends it as a stream or as a rectangle. */
export type Extend = 'none' | 'stream' | 'rectangle';

function effective({ selection }: TextView, extend: Extend): Extend {
  if (extend !== 'none' || !selection.movesExtend) return extend;
  return selection.isRectangular ? 'rectangle' : 'stream';
}

function destination(view: TextView, motion: Motion, from: Spot, virtual: boolean): Spot {
  const to = motion.to(view, from, virtual);
  return view.restingPlace(to, compare(to, from) < 0 ? -1 : 1);
}

/** Moves every caret along the text. */
export function move(view: TextView, motion: Motion, wanted: Extend): void {
  const { selection, options } = view;
  if (selection.mode === 'lines') return;
  const extend = effective(view, wanted);
  if (extend === 'rectangle') {
    const { caret, anchor } = selection.leading;
    view.selectRectangle(destination(view, motion, caret, options.virtualInRectangle), anchor);
  } else if (selection.isRectangular) {
    const corner = motion.direction > 0 ? selection.extent.end : selection.extent.start;
    const movesOn = motion.leavesRectangle && extend === 'none';
    selection.mode = 'stream';
    selection.keepOnly(new Range(movesOn ? motion.to(view, corner, false) : corner));
  } else {
    if (!options.multiple || !options.typesInAll) selection.keepOnly();
    for (const range of selection.ranges) {
      const to = destination(view, motion, range.caret, options.virtualAnywhere);
      if (extend === 'stream') range.caret = to;
      else if (range.isEmpty || !motion.stopsAtSelection) range.set(to);
      else range.set(motion.direction < 0 ? range.start : range.end);
    }
  }
  view.revealCaret();
  view.rememberColumn();
}

/** Moves the main caret to a place, and drops the others unless it extends. */
export function moveTo(view: TextView, place: Spot, extend: Extend): void {
  const { selection } = view;
  const to = view.restingPlace(place, place.pos - view.caret);
  if (extend === 'stream') {
    if (selection.isRectangular && !view.options.multiple) selection.keepOnly();
    selection.mode = 'stream';
  }
  if (effective(view, extend) === 'rectangle') view.selectRectangle(to, selection.leading.anchor);
  else if (effective(view, extend) === 'stream') view.select(to, selection.main.anchor);
  else selection.reset(to);
  view.revealCaret();
}

/** The place at column `x` of the text row `rows` below that of `from`; else the document's edge. */
function spotBelow(view: TextView, from: Spot, rows: number, x: number, virtual: boolean): Spot {
  const { viewport, layout } = view;
  const direction = Math.sign(rows);
  const start = viewport.rowAt(from.pos);
  let row = viewport.step(start, rows);
  while (!layout.ofLine(row.line).hasRow(row.row)) row = viewport.neighbour(row, direction) ?? start;
  if (row.line === start.line && row.row === start.row) {
    return view.restingPlace(spot(direction < 0 ? 0 : view.doc.text.length), direction);
  }
  const to = viewport.spotOn(row, x);
  return view.restingPlace(virtual ? to : spot(to.pos), direction);
}

/** Moves every caret one row down (1) or up (-1). */
export function moveVertically(view: TextView, direction: -1 | 1, wanted: Extend): void {
  const { selection, options, layout } = view;
  const extend = effective(view, wanted);
  if (extend === 'rectangle') {
    const { caret, anchor } = selection.leading;
    const virtual = options.virtualAnywhere || options.virtualInRectangle;
    view.selectRectangle(spotBelow(view, caret, direction, view.goalX, virtual), anchor);
  } else if (selection.mode === 'lines' && selection.movesExtend) {
    const { caret, anchor } = selection.main;
    view.select(spotBelow(view, caret, direction, layout.xOf(caret), false), anchor);
  } else {
    if (!options.typesInAll || selection.isRectangular) selection.keepOnly();
    selection.mode = 'stream';
    for (const range of selection.ranges) {
      const x = range === selection.main ? view.goalX : layout.xOf(range.caret);
      const to = spotBelow(view, range.caret, direction, x, options.virtualAnywhere);
      range.set(to, extend === 'stream' ? range.anchor : to);
    }
  }
  view.revealCaret();
}

/** Scrolls by a page, and takes the caret along. */
export function moveByPage(view: TextView, direction: -1 | 1, extend: Extend): void {
  const rows = direction * Math.max(1, view.viewport.height - 1);
  const to = spotBelow(view, view.selection.leading.caret, rows, view.goalX, view.options.virtualAnywhere);
  view.viewport.scrollBy(rows);
  moveTo(view, to, extend);
}

/** Goes to the start (-1) or end (1) of the document. */
export function moveToEdge(view: TextView, direction: -1 | 1, extend: Extend): void {
  moveTo(view, spot(direction < 0 ? 0 : view.doc.text.length), extend);
  view.rememberColumn();
}

export function selectAll(view: TextView): void {
  view.selection.reset(spot(0), spot(view.doc.text.length));
}
