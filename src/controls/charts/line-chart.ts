import type { Color } from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { textWidth } from '../../text/width.js';
import { NODE } from '../../window/node.js';
import type { Optional, window } from '../../window/window.js';
import { chartWindow, shortNumber } from './chart.js';

/** One line of a chart. Its values are spread evenly over the width; one that is not finite leaves a gap. */
export interface ChartSeries {
  /** For the legend, which shows if any series has one. */
  name?: string;
  values: readonly number[];
  color?: Color;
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

  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    series: readonly ChartSeries[] = [],
  ) {
    super(parent, id, x, y, width, height);
    this.#series = series;
  }

  /** Replaces the lines, or takes up a change in their values. */
  set_series(series: readonly ChartSeries[]): void {
    this.#series = series;
    this[NODE].invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    const rows = node.height - (this.#series.some((series) => series.name) && node.height > 2 ? 1 : 0);
    const { min, max, place } = this.scaleFor(this.#series.flatMap((series) => series.values));
    const labels = new Map(
      [rows - 1, rows > 4 ? (rows - 1) >> 1 : 0, 0].map((y) => [
        y,
        shortNumber(max - ((max - min) * y) / Math.max(1, rows - 1)),
      ]),
    );
    const axis = Math.max(...[...labels.values()].map((label) => label.length));
    const columns = Math.max(0, node.width - axis - 1);
    gdi.set_colors(node.subtleColor('frame_dim'));
    for (let y = 0; y < rows; y++)
      gdi.write((labels.get(y) ?? '').padStart(axis) + (labels.has(y) ? '┤' : '│'), 0, y);

    const drawn = new Uint8Array(columns * rows);
    let legendX = axis + 1;
    this.#series.forEach(({ name, values, color }, index) => {
      gdi.set_colors(color ?? this.seriesColor(index));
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
      if (!name) return;
      gdi.write('■', legendX, rows);
      gdi.set_colors(node.foreColor);
      gdi.write(name, legendX + 2, rows);
      legendX += textWidth(name) + 4;
    });
  }
}
