/** Which columns and rows each item of a layout takes. What is hidden leaves no gap. */

export interface Spans {
  span?: number;
  row_span?: number;
}

/** The first track that an item takes on each axis, from 0, and how many. */
export interface Slot<Item> {
  item: Item;
  width: [start: number, count: number];
  height: [start: number, count: number];
}

/**
 * Fills a grid row by row. A row is left out if something in it is hidden and nothing in it shows;
 * `rows` has the number that each of the others had before that.
 */
export function fillGrid<Item extends Spans>(
  items: readonly Item[],
  columns: number,
  stateOf: (item: Item) => 'shown' | 'hidden' | 'space',
): { slots: Slot<Item>[]; rows: number[] } {
  /** For each column, the first row that is free. */
  const free = Array<number>(columns).fill(0);
  let row = 0;
  let column = 0;
  const all = items.map((item) => {
    const span = Math.min(columns, item.span ?? 1);
    while (column + span > columns || free.slice(column, column + span).some((first) => first > row))
      [row, column] = column + span >= columns ? [row + 1, 0] : [row, column + 1];
    const end = row + (item.row_span ?? 1);
    free.fill(end, column, column + span);
    return { item, state: stateOf(item), column, span, row, end };
  });
  const states = Array.from({ length: Math.max(...free) }, () => new Set<string>());
  for (const { state, row, end } of all) for (const found of states.slice(row, end)) found.add(state);
  const rows = states.flatMap((found, at) => (found.has('hidden') && !found.has('shown') ? [] : [at]));
  const slots = all.flatMap(({ item, state, column, span, row, end }): Slot<Item>[] =>
    state === 'shown' ? [{ item, width: [column, span], height: [rows.indexOf(row), end - row] }] : [],
  );
  return { slots, rows };
}
