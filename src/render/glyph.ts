/**
 * What a cell shows, as one number. The low 21 bits are a code point, or above Unicode's range the
 * number of a longer cluster. Then come two bits of width - 1, and two that say which of the
 * cluster's cells this is. So each cell of a wide glyph can be drawn, clipped and covered alone.
 */
import { controlSymbol } from '../text/width.js';

export const SPACE = 0x20;
export const WIDTH_SHIFT = 21;
export const PART_SHIFT = 23;
export const CODE_MASK = (1 << WIDTH_SHIFT) - 1;
const FIRST_CLUSTER = 0x110000;

const REPLACEMENT = 0xfffd;
/** Clusters are never forgotten, as a cell may still hold one. This bounds what hostile text can cost. */
const MAX_CLUSTERS = 100_000;

const clusters: string[] = [];
const codes = new Map<string, number>();

function codeOf(cluster: string): number {
  const first = cluster.codePointAt(0) ?? SPACE;
  if (cluster.length === (first > 0xffff ? 2 : 1)) return first;
  let code = codes.get(cluster);
  if (code === undefined) {
    if (clusters.length >= MAX_CLUSTERS) return REPLACEMENT;
    // A slice of a large string would keep all of that string alive.
    const copy = Array.from(cluster).join('');
    code = FIRST_CLUSTER + clusters.push(copy) - 1;
    codes.set(copy, code);
  }
  return code;
}

/** The glyph for the first cell of a cluster. A control character becomes its symbol. */
export function glyphOf(cluster: string, width: number): number {
  return codeOf(controlSymbol(cluster) ?? cluster) | ((width - 1) << WIDTH_SHIFT);
}

export function glyphText(glyph: number): string {
  const code = glyph & CODE_MASK;
  return code < FIRST_CLUSTER ? String.fromCodePoint(code) : (clusters[code - FIRST_CLUSTER] ?? ' ');
}

export function glyphWidth(glyph: number): number {
  return ((glyph >> WIDTH_SHIFT) & 3) + 1;
}
