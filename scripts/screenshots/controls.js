import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';

/** A grid of titled groups. Each function fills one, and gives what goes in its layout. */
function sheet(groups, columns, rows, finish) {
  const main = () => {
    const frame = win.create_app_frame();
    const boxes = Object.entries(groups).map(([title, fill]) => {
      const box = new win.groupWindow(frame, 0, 0, 0, undefined, undefined, title);
      win.set_layout(box, win.column([fill(box)].flat(), { padding: [0, 1] }));
      return box;
    });
    const tracks = (count) => Array.from({ length: count }, () => '1fr');
    const grid = win.grid(boxes, { columns: tracks(columns), rows: tracks(boxes.length / columns) });
    win.set_layout(frame, finish?.(frame, grid) ?? grid);
    return frame.run_app();
  };
  return launch(main, { cols: 96, rows });
}

/** A control with no place of its own, after `prepare` has had it. */
function make(Control, parent, prepare) {
  const control = new Control(parent);
  prepare(control);
  return control;
}

const wave = (count, phase) =>
  Array.from({ length: count }, (_, n) => 50 + 30 * Math.sin(n / 5 + phase) + 15 * Math.sin(n / 2));
const FRUIT = ['Apple', 'Cherry', 'Fig', 'Pear', 'Plum', 'Quince', 'Rhubarb', 'Sloe', 'Walnut'];

export default {
  choices: () =>
    sheet(
      {
        buttonWindow: (box) =>
          win.row(
            [' Ok ', ' Cancel '].map((text) => new win.buttonWindow(box, 0, 0, 0, text)),
            { gap: 1 },
          ),
        checkWindow: (box) =>
          ['Wrap', 'Line numbers'].map((text, n) => new win.checkWindow(box, 0, 0, 0, text, n === 0)),
        radioWindow: (box) => new win.radioWindow(box, 0, 0, 0, ['Small', 'Medium', 'Large'], 2),
        dropDownWindow: (box) => make(win.dropDownWindow, box, (list) => list.set_items(FRUIT)),
        numberWindow: (box) => make(win.numberWindow, box, (number) => number.set_value(12)),
        sliderWindow: (box) => make(win.sliderWindow, box, (slider) => slider.set_value(60)),
      },
      3,
      10,
    ),
  text: () =>
    sheet(
      {
        inputWindow: (box) =>
          win.column(
            [
              make(win.inputWindow, box, (input) => input.set_banner('A hint')),
              make(win.inputWindow, box, (input) => (input.set_text('secret'), input.set_mask_char('•'))),
              make(
                win.inputWindow,
                box,
                (input) => (input.set_validator(() => 'Digits only'), input.set_text('80a')),
              ),
            ],
            { gap: 1 },
          ),
        editWindow: (box) =>
          make(win.editWindow, box, (edit) =>
            edit.set_text('Many lines,\nin any script:\nΕλληνικά, русский'),
          ),
        markdownWindow: (box) =>
          make(win.markdownWindow, box, (view) =>
            view.set_text('With **bold**, `code` and [links](a.md).\n\n- Lists\n- and quotes\n\n> Like this'),
          ),
        logWindow: (box) =>
          make(win.logWindow, box, (log) => {
            for (let job = 1; job < 20; job++)
              log.add_line(`\x1b[${job % 4 ? '32m done' : '91mretry'}\x1b[0m job ${job}`);
          }),
      },
      2,
      16,
    ),
  data: () =>
    sheet(
      {
        listWindow: (box) =>
          make(win.listWindow, box, (list) => (list.set_items(FRUIT), list.set_cur_sel(2), list.set_focus())),
        tableWindow: (box) =>
          make(win.tableWindow, box, (table) => {
            table.set_columns(['Crop', { title: 'Kilos', align: 'right' }]);
            table.set_rows(FRUIT.map((name, n) => [name, (n * 37 + 11) % 90]));
            table.sort(2, true);
            table.set_scroll_org(0, 0);
          }),
        treeWindow: (box) =>
          make(win.treeWindow, box, (tree) => {
            const branch = (text, from) => ({
              text,
              children: FRUIT.slice(from, from + 3).map((text) => ({ text })),
            });
            const items = [branch('North bed', 0), branch('South bed', 3)];
            tree.set_items(items);
            void tree.expand(items[0]);
          }),
        sparklineWindow: (box) => new win.sparklineWindow(box, 0, 0, 0, 28, 6, wave(28, 0)),
        barChartWindow: (box) =>
          make(win.barChartWindow, box, (chart) =>
            chart.set_bars(FRUIT.slice(0, 5).map((label, n) => ({ label, value: (n * 37 + 20) % 90 }))),
          ),
        lineChartWindow: (box) =>
          make(win.lineChartWindow, box, (chart) =>
            chart.set_series([{ values: wave(40, 0) }, { values: wave(40, 3) }]),
          ),
      },
      3,
      18,
    ),
  async containers() {
    const label = (parent, text) => new win.labelWindow(parent, 0, 1, 1, text);
    const ui = await sheet(
      {
        scrollWindow: (box) =>
          make(win.scrollWindow, box, (area) =>
            FRUIT.map((text, y) => new win.checkWindow(area, 0, 22, y, text)),
          ),
        tabsWindow: (box) =>
          make(win.tabsWindow, box, (tabs) =>
            ['One', 'Two', 'Three'].map((title) => label(tabs.add_tab(title), 'A page')),
          ),
        splitterWindow: (box) =>
          make(win.splitterWindow, box, ({ first, second }) => [
            label(first, 'First'),
            label(second, 'Second'),
          ]),
        'progressWindow, spinnerWindow': (box) => [
          make(win.progressWindow, box, (bar) => bar.set_value(0.62)),
          new win.spinnerWindow(box, 0, 0, 0, 'Working'),
        ],
      },
      2,
      16,
      (frame, grid) => {
        frame.add_commands([
          { name: 'wrap', title: '&Wrap', key: 'alt+z', checked: true, run() {} },
          { name: 'fold', title: '&Fold', key: 'f9', enabled: false, run() {} },
        ]);
        const menus = [
          { title: '&View', items: ['wrap', 'fold', '-', { title: '&Zoom', items: ['wrap'] }] },
          { title: '&Help', items: ['palette'] },
        ];
        const status = make(
          win.statusBarWindow,
          frame,
          (bar) => (bar.set_text('Ready'), bar.set_parts(['Line 1', 'UTF-8'])),
        );
        return win.column([make(win.menuBarWindow, frame, (bar) => bar.set_menus(menus)), grid, status]);
      },
    );
    await ui.press('f10', 'down');
    return ui;
  },
};
