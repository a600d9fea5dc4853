/** How many terminal cells text takes. */
import { clusterEnd, plainWidth } from './clusters.js';
import { onDemand } from './on-demand.js';

/** Some Indic clusters measure more than two cells; none is given more than this. */
export const MAX_CLUSTER_WIDTH = 4;
const MAX_CACHED = 10_000;

const stringWidth = onDemand<typeof import('string-width')>('string-width');
const widths = new Map<string, number>();

/** C1 controls, line separators, bidirectional overrides and halves of surrogate pairs. */
const UNSAFE = /[\x80-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/u;

/** What is drawn for a cluster that a terminal would act on, or undefined if it is safe to send. */
export function controlSymbol(cluster: string): string | undefined {
  const code = cluster.charCodeAt(0);
  if (cluster === '\r\n') return '\u2424';
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  if (code === 0x7f) return '\u2421';
  return UNSAFE.test(cluster) ? '\ufffd' : undefined;
}

/** The cells of one cluster: 1 for a control character's symbol, 0 for what is invisible. */
export function clusterWidth(cluster: string): number {
  const plain = cluster.length === 1 ? plainWidth(cluster.charCodeAt(0)) : 0;
  if (plain !== 0) return plain;
  let width = widths.get(cluster);
  if (width === undefined) {
    const isSymbol = cluster === '\ufffd' || controlSymbol(cluster) !== undefined;
    width = isSymbol ? 1 : Math.min(MAX_CLUSTER_WIDTH, stringWidth().default(cluster));
    if (widths.size >= MAX_CACHED) widths.clear();
    widths.set(cluster, width);
  }
  return width;
}

const PRINTABLE_ASCII = /^[\x20-\x7e]*$/;

/** The cells that `text` takes on one row. */
export function textWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let width = 0;
  for (let start = 0, end: number; start < text.length; start = end) {
    end = clusterEnd(text, start);
    width += clusterWidth(text.slice(start, end));
  }
  return width;
}

/** The end of the longest run of whole clusters from `start` that fits in `cells`. */
export function fittingEnd(text: string, cells: number, start = 0): number {
  let index = start;
  while (index < text.length) {
    const end = clusterEnd(text, index);
    cells -= clusterWidth(text.slice(index, end));
    if (cells < 0) break;
    index = end;
  }
  return index;
}

/** `text`, cut short with an ellipsis if it is wider than `cells`. */
export function ellipsize(text: string, cells: number): string {
  if (fittingEnd(text, cells) === text.length) return text;
  return cells < 1 ? '' : text.slice(0, fittingEnd(text, cells - 1)) + '…';
}

/** As `ellipsize`, but it keeps the end. */
export function ellipsizeStart(text: string, cells: number): string {
  const excess = textWidth(text) - cells;
  if (excess <= 0) return text;
  return cells < 1 ? '' : '…' + text.slice(clusterEnd(text, fittingEnd(text, excess)));
}

/** Text that is safe to print outside the cell buffer: only its line breaks and tabs still act. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (char) => controlSymbol(char) ?? char);
}
