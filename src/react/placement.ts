/** From props to layouts. */
import {
  column,
  get_host,
  set_layout,
  WND_BOTTOM,
  type LayoutCell,
  type LayoutOptions,
  type window,
} from '../index.js';
import type { Cell } from './kind.js';
import type { AnyProps } from './snapshot.js';

/** The props with which a child asks something of its parent's layout, and their names there. */
const CELL_PROPS: Readonly<Record<string, keyof LayoutCell>> = {
  size: 'size',
  minSize: 'min',
  maxSize: 'max',
  span: 'span',
  rowSpan: 'row_span',
  align: 'align',
  valign: 'valign',
};

/** If the app's own control has an option of the same name, the prop is that option. */
export const isCellProp = (wnd: window, prop: string): boolean =>
  Object.hasOwn(CELL_PROPS, prop) && !(`set_${prop}` in wnd);

/** What a child asks of its parent's layout. Throws for a wrong value. */
export function cellOf(item: window, props: AnyProps): Cell {
  const cell: Cell = { item };
  for (const [prop, name] of Object.entries(CELL_PROPS))
    if (props[prop] != null && isCellProp(item, prop)) Reflect.set(cell, name, props[prop]);
  // A layout checks its cells. It is done here, where the error can be passed to this child's boundary.
  column([cell]);
  return cell;
}

/** Puts windows in this order among their siblings, which is the order of Tab. */
export function putInOrder(parent: window, windows: readonly window[]): void {
  let ordered = 0;
  for (let index = 1; index <= parent.children(); index++)
    if (parent.get_child(index) === windows[ordered]) ordered++;
  for (const wnd of windows.slice(ordered)) wnd.move(null, null, null, null, WND_BOTTOM);
}

/** Gives a window the size that it measures. With `fillsWidth`, it reaches to its parent's right edge. */
export function fitContent(wnd: window, fillsWidth: boolean): void {
  const host = get_host(wnd);
  const parent = wnd.get_parent();
  host.set_traits({ fills_width: fillsWidth });
  const width =
    fillsWidth && parent ? parent.width - get_host(parent).traits.inset.right - wnd.x : host.measure().width;
  const { height } = host.measure(width);
  if (width !== wnd.width || height !== wnd.height) wnd.move(null, null, width, height);
}

export function arrangeColumn(parent: window, cells: Cell[], spacing: LayoutOptions): void {
  set_layout(parent, column(cells, spacing));
}
