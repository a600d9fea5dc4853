import type { Color } from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import { clamp, type rect } from '../../render/rect.js';
import { textWidth } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import { get_host } from '../../window/host.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, window } from '../../window/window.js';
import { listOf, stringsOf, wrong } from '../arguments.js';
import { plainPen } from '../pens.js';
import { chartWindow, drawAsFigures, shortNumber, summaryOf } from './chart.js';

/** One line of a chart. Its values are spread evenly over the width; one that is not finite leaves a gap. */
export interface ChartSeries {
  /** For the legend, which shows if any series has one. */
  name?: string;
  /** From left to right. */
  values: readonly number[];
  /** By default each line has another. */
  color?: Color;
}

function checked(series: readonly ChartSeries[] | null | undefined): readonly ChartSeries[] {
  for (const line of listOf(series, 'The series'))
    if (!Array.isArray(line?.values)) throw wrong('A series', 'an object with an array of values', line);
  return series ?? [];
}

/** The labels of the top, middle and bottom rows, with as many digits as tell them apart. */
function axisLabels(min: number, max: number, rows: number): Map<number, string> {
  const marked = [...new Set([rows - 1, rows > 4 ? (rows - 1) >> 1 : 0, 0])];
  for (let digits = 3; ; digits++) {
    const labelOf = (y: number): string => {
      if (y === 0 || y === rows - 1) return shortNumber(y === 0 ? max : min, digits);
      const value = min + ((max - min) * (rows - 1 - y)) / (rows - 1);
      // The middle of a scale from -1 to 0.99999 is 0, as far as the chart can show.
      return shortNumber(Math.abs(value) < (max - min) / 10 ** digits ? 0 : value, digits);
    };
    const labels = new Map(marked.map((y) => [y, labelOf(y)]));
    if (digits >= 12 || new Set(labels.values()).size === labels.size) return labels;
  }
}

/** The bit of each of a Braille cell's dots, by row and column. */
// prettier-ignore
const DOTS = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

/** The dots of each cell, row by row, for a line through heights from 0 to 1. */
function plot(heights: readonly number[], columns: number, rows: number): Uint8Array {
  const cells = new Uint8Array(columns * rows);
  let last: [x: number, y: number] | undefined;
  heights.forEach((height, index) => {
    const x = Math.round((index * (columns * 2 - 1)) / Math.max(1, heights.length - 1));
    const y = Math.round((1 - height) * (rows * 4 - 1));
    const [fromX, fromY] = last ?? [x, y];
    last = Number.isNaN(y) ? undefined : [x, y];
    const steps = Math.max(1, x - fromX, Math.abs(y - fromY));
    for (let step = 0; step <= steps; step++) {
      const dotX = Math.round(fromX + ((x - fromX) * step) / steps);
      const dotY = Math.round(fromY + ((y - fromY) * step) / steps);
      const at = (dotY >> 2) * columns + (dotX >> 1);
      cells[at] = (cells[at] ?? 0) | (DOTS[dotY & 3]?.[dotX & 1] ?? 0);
    }
  });
  return cells;
}

/** Lines of Braille dots beside a labelled axis. */
export class lineChartWindow extends chartWindow {
  #series: readonly ChartSeries[];
  #labels: string[] = [];

  /** With no width or height, it takes what a layout has to spare. */
  constructor(parent: window, options?: Options<lineChartWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    series?: readonly ChartSeries[] | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<lineChartWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    series?: readonly ChartSeries[] | null,
  ) {
    const first = checked(series);
    super(parent, idOf(id), x, y, width, height);
    this.#series = first;
    startWith(this, id);
  }

  /** Replaces the lines, or takes up a change in their values. */
  set_series(series: readonly ChartSeries[]): void {
    this.#series = checked(series);
    this.invalidate();
  }

  /** Sets labels that are spread evenly under the lines, such as times. Those that have no room are left out. */
  set_labels(labels: readonly string[]): void {
    this.#labels = stringsOf(labels, 'The labels');
    this.invalidate();
  }

  #drawLabels(gdi: GDI, left: number, columns: number, y: number): void {
    let free = 0;
    this.#labels.forEach((label, index) => {
      const width = textWidth(label);
      const middle = Math.round((index * (columns - 1)) / Math.max(1, this.#labels.length - 1));
      const x = clamp(middle - (width >> 1), 0, columns - width);
      if (x < free) return;
      gdi.write(label, left + x, y);
      free = x + width + 1;
    });
  }

  override on_describe(): Description {
    const lines = this.#series.map(({ name, values }) => (name ? `${name}: ` : '') + summaryOf(values));
    return { role: 'img', name: this.get_text(), value: lines.join('; ') || 'no values' };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    if (drawAsFigures(this, gdi)) return;
    const hasLegend = this.#series.some((series) => series.name) && this.height > 2;
    const hasLabels = this.#labels.length > 0 && this.height > 3;
    const rows = this.height - Number(hasLegend) - Number(hasLabels);
    const { min, max, place } = this.scaleFor(this.#series.flatMap((series) => series.values));
    const labels = axisLabels(min, max, rows);
    const axis = Math.max(...[...labels.values()].map((label) => label.length));
    const columns = Math.max(0, this.width - axis - 1);
    gdi.set_colors(get_host(this).muted_color('frame_dim'));
    for (let y = 0; y < rows; y++)
      gdi.write((labels.get(y) ?? '').padStart(axis) + (labels.has(y) ? '┤' : '│'), 0, y);
    if (hasLabels) this.#drawLabels(gdi, axis + 1, columns, rows);

    const drawn = new Uint8Array(columns * rows);
    let legendX = axis + 1;
    this.#series.forEach(({ name, values, color }, index) => {
      gdi.set_colors(this.seriesColor(index, color));
      const heights = values.map((value) => (Number.isFinite(value) ? place(value) : NaN));
      plot(heights, columns, rows).forEach((dots, at) => {
        // Lines that cross share a cell, in the colour of the later one.
        if (dots)
          gdi.write(
            String.fromCharCode(0x2800 + (drawn[at] = (drawn[at] ?? 0) | dots)),
            axis + 1 + (at % columns),
            Math.floor(at / columns),
          );
      });
      if (!name || !hasLegend) return;
      gdi.write('■', legendX, this.height - 1);
      plainPen(this, gdi);
      gdi.write(name, legendX + 2, this.height - 1);
      legendX += textWidth(name) + 4;
    });
  }
}
