/** Layouts, and the controls that hold others. */
import * as win from '../../index.js';
import { define, kindOf } from '../component.js';
import type { Cell, Kind } from '../kind.js';
import { arrangeColumn, putInOrder } from '../placement.js';
import type { ControlComponent, ContainerProps, ValueProps } from '../props.js';
import { chosenIndex, ownValue } from './values.js';

interface TitleProps extends ContainerProps {
  title: win.Text;
}

const TITLE = { title: { set: (wnd: win.window, title: win.Text | null) => wnd.set_text(title) } };

const panel = (name: string): Kind<win.panelWindow> => ({
  ...kindOf(win.panelWindow),
  name,
  holds: 'windows',
});

/** Children one below the other. */
export const Column: ControlComponent<win.panelWindow, ContainerProps> = define(panel('Column'));

/** A plain container. Like every container, it makes a column of the children that have no `x` or `y`. */
export const Panel: ControlComponent<win.panelWindow, ContainerProps> = define(panel('Panel'));

/** Children side by side. */
export const Row: ControlComponent<win.panelWindow, ContainerProps> = define({
  ...panel('Row'),
  arrange: (wnd, cells, spacing) => win.set_layout(wnd, win.row(cells, spacing)),
});

/** Children in columns, row by row. */
export const Grid: ControlComponent<win.panelWindow, ContainerProps & win.GridOptions> = define({
  ...panel('Grid'),
  layoutProps: ['columns', 'rows'],
  arrange: (wnd, cells, props: Partial<win.GridOptions>) =>
    win.set_layout(wnd, win.grid(cells, { ...props, columns: props.columns ?? [] })),
});

/** Empty space, which takes what its row or column has left, or one cell of a grid. */
export const Spacer: ControlComponent<win.panelWindow> = define({
  name: 'Spacer',
  make: (parent) => new win.panelWindow(parent),
  role: 'space',
});

/** A border with a title. */
export const Group: ControlComponent<win.groupWindow, TitleProps> = define({
  ...kindOf(win.groupWindow),
  holds: 'windows',
  options: TITLE,
});

/** Children that scroll, with the focus kept in view. */
export const Scroll: ControlComponent<win.scrollWindow, ContainerProps> = define({
  ...kindOf(win.scrollWindow),
  holds: 'windows',
});

/** A window over all frames. Its `x` and `y` are on the screen. */
export const Overlay: ControlComponent<win.overlayWindow, ContainerProps> = define({
  ...kindOf(win.overlayWindow),
  holds: 'windows',
  role: 'overlay',
});

interface ExpandedProps extends Pick<ValueProps<boolean>, 'onChange'> {
  /** As `value` of other controls. */
  expanded: boolean;
  defaultExpanded: boolean;
}

/** A title that shows and hides its children. */
export const Collapsible: ControlComponent<win.collapsibleWindow, TitleProps & ExpandedProps> =
  define<win.collapsibleWindow>({
    ...kindOf(win.collapsibleWindow),
    holds: 'windows',
    bodyOf: (collapsible) => collapsible.body,
    options: TITLE,
    value: {
      prop: 'expanded',
      event: 'expanded_change',
      get: (collapsible) => collapsible.get_expanded(),
      set: (collapsible, on) => collapsible.set_expanded(Boolean(on)),
    },
  });

type Children = Pick<ContainerProps, 'children'>;

/** Pages under a row of tabs. Its children are `Tab`s, and its value is the index of the one that shows, from 1. */
export const Tabs: ControlComponent<win.tabsWindow, Children & ValueProps<number>> = define<win.tabsWindow>({
  ...kindOf(win.tabsWindow),
  holds: 'tabs',
  placesAll: true,
  options: { cur_sel: { default: 1 } },
  value: chosenIndex(1),
  arrange(tabs, cells) {
    for (const [at, { item }] of cells.entries()) {
      let from = at + 1;
      while (from < tabs.count() && tabs.get_page(from) !== item) from++;
      if (from !== at + 1) tabs.move_tab(from, at + 1);
    }
    tabs.remeasure();
  },
});

/** A page of `Tabs`. It stays mounted while another shows. */
export const Tab: ControlComponent<win.panelWindow, TitleProps> = define({
  name: 'Tab',
  make(tabs) {
    if (tabs instanceof win.tabsWindow) return tabs.add_tab('');
    throw new TypeError('<Tab> must be directly inside <Tabs>');
  },
  holds: 'windows',
  role: 'tab',
  options: TITLE,
});

/** Makes children fill a pane, which is hidden if none of them shows. */
function fillPane(pane: win.window, cells: Cell[]): void {
  const windows = cells.flatMap(({ item }) => item ?? []);
  for (const wnd of windows) if (wnd.get_parent() !== pane) wnd.set_parent(pane);
  putInOrder(pane, windows);
  arrangeColumn(pane, cells.length === 1 ? cells.map((cell) => ({ size: '1fr', ...cell })) : cells, {});
  pane.show(windows.some((wnd) => !win.get_host(wnd).is_hidden));
}

/** Two children with a line to drag between them. The value is the first one's share, from 0 to 1. */
export const Splitter: ControlComponent<
  win.splitterWindow,
  Children & ValueProps<number> & { minSizes: readonly [first: number, second: number] }
> = define<win.splitterWindow>({
  ...kindOf(win.splitterWindow),
  holds: 'windows',
  placesAll: true,
  bodyOf: (splitter) => splitter.first,
  options: {
    min_sizes: { default: [1, 1] },
  },
  value: ownValue,
  arrange(splitter, cells) {
    const focused = splitter.get_focus();
    splitter.second.show();
    fillPane(splitter.second, cells.slice(1));
    fillPane(splitter.first, cells.slice(0, 1));
    // A window that moves to the other pane loses the focus.
    focused?.set_focus();
  },
});
