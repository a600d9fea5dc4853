/** Lists, tables, trees and charts. */
import type { ReactNode } from 'react';
import * as win from '../../index.js';
import { define, kindOf } from '../component.js';
import type { ControlComponent, Props, ValueProps } from '../props.js';
import { LIST_OPTIONS, renderedItems, selectItem, TREE_OPTIONS } from './row-places.js';
import { chosenIndex } from './values.js';

interface RowProps<Row, Value = Row> extends ValueProps<Value> {
  /** Enter was pressed on a row, or it was double-clicked. */
  onSubmit: (row: Row) => unknown;
}

const SUBMIT = { onSubmit: { event: 'item_activate' } };

/** Strings, each with a value. The list's own value is the index of the selected one, from 1; 0 for none. */
export const List: <Data = unknown>(props: Props<win.listWindow<Data>, RowProps<number>>) => ReactNode =
  define<win.listWindow>({
    ...kindOf(win.listWindow),
    options: LIST_OPTIONS,
    value: chosenIndex(0),
    events: SUBMIT,
  });

interface SourceProps {
  /** With `getRow`, in place of `rows`: how many there are. */
  rowCount: number;
  /** Gives the cells of a row, from 1. Only the rows that show are asked for. */
  getRow: (index: number) => Parameters<win.tableWindow['set_rows']>[0][number];
}

/** Columns and rows. The value is the index of the current row, from 1. */
export const Table: ControlComponent<win.tableWindow, RowProps<number> & SourceProps> =
  define<win.tableWindow>({
    ...kindOf(win.tableWindow),
    own: ['rowCount', 'getRow'],
    options: {
      columns: {
        set(table, columns: Parameters<win.tableWindow['set_columns']>[0]) {
          const sort = table.get_sort();
          table.set_columns(columns);
          if (sort[0] > 0 && sort[0] <= columns.length) table.set_sort(sort);
        },
      },
      cur_sel: { default: 1 },
      selection: { default: [] },
    },
    update(table, { rowCount = 0, getRow, rows }: Partial<SourceProps & { rows: unknown }>, before) {
      if (getRow === before.getRow && rowCount === (before.rowCount ?? 0)) return;
      if (getRow) table.set_rows(rowCount, getRow);
      else if (!rows) table.set_rows([]);
    },
    value: chosenIndex(1),
    events: SUBMIT,
  });

type Item<Data> = win.TreeItem<Data, win.StyledText>;

/** Items that open to show others. The value is the selected item. */
export const Tree: <Data = unknown>(
  props: Props<win.treeWindow<Data, win.StyledText>, RowProps<Item<Data>, Item<Data> | undefined>>,
) => ReactNode = define<win.treeWindow<unknown, win.StyledText>>({
  name: 'Tree',
  make: (parent) => new win.treeWindow<unknown, win.StyledText>(parent, {}),
  options: TREE_OPTIONS,
  update: (tree, { items = [] }: { items?: readonly Item<unknown>[] }) => void renderedItems.set(tree, items),
  value: {
    event: 'selection_change',
    get: (tree) => tree.get_selected(),
    set: selectItem,
  },
  events: SUBMIT,
});

/** A chart of one row. */
export const Sparkline: ControlComponent<win.sparklineWindow> = define(kindOf(win.sparklineWindow));

/** A bar for each label. */
export const BarChart: ControlComponent<win.barChartWindow> = define(kindOf(win.barChartWindow));

/** Series as lines. */
export const LineChart: ControlComponent<win.lineChartWindow> = define(kindOf(win.lineChartWindow));
