/** Breaking text into lines. */
import { clusterEnd } from './clusters.js';
import { clusterWidth, textWidth } from './width.js';

interface Line {
  end: number;
  /** Where the following line starts; the break between the two belongs to neither. */
  next: number;
  cause: 'end' | 'break' | 'mid-word';
}

/** A line always takes one cluster, even where that is wider than `cells`, so that wrapping ends. */
function takeLine(text: string, start: number, cells: number, spaces: readonly string[]): Line {
  let width = 0;
  let space = -1;
  for (let index = start, next: number; index < text.length; index = next) {
    const code = text.charCodeAt(index);
    // A printable ASCII character before another is a cluster of one cell, and most text is such.
    if (code >= 0x20 && code < 0x7f && text.charCodeAt(index + 1) < 0x7f) {
      next = index + 1;
      if (code === 0x20) space = index;
      width++;
    } else {
      next = clusterEnd(text, index);
      const cluster = text.slice(index, next);
      if (cluster[0] === '\n' || cluster[0] === '\r') return { end: index, next, cause: 'break' };
      if (spaces.includes(cluster)) space = index;
      width += clusterWidth(cluster);
    }
    if (width > cells && index > start) {
      if (space >= 0) return { end: space, next: space + 1, cause: 'break' };
      return { end: index, next: index, cause: 'mid-word' };
    }
  }
  return { end: text.length, next: text.length, cause: 'end' };
}

/**
 * Takes the first line of at most `len` cells from `src`: up to a line break, else up to the last
 * space that fits, else as much as fits. The break or space itself is dropped.
 */
export function splice(
  src: string,
  len: number,
): [str: string, remaining: string | undefined, new_line: boolean, mid_word: boolean] {
  const { end, next, cause } = takeLine(src, 0, len, [' ']);
  return [src.slice(0, end), src.slice(next) || undefined, cause !== 'end', cause === 'mid-word'];
}

/** Where each line of `wrap` starts and ends in `src`. */
export function wrapRanges(src: string, len: number): [start: number, end: number][] {
  const ranges: [start: number, end: number][] = [];
  for (let start = 0; ;) {
    const { end, next, cause } = takeLine(src, start, len, [' ', '\t']);
    ranges.push([start, end]);
    if (cause === 'end') return ranges;
    start = next;
  }
}

/** Breaks `src` into lines of at most `len` cells, at line breaks and white space. Gives at least one. */
export function wrap(src: string, len: number): string[] {
  return wrapRanges(src, len).map(([start, end]) => src.slice(start, end));
}

/** The width in cells and the height of a list of lines; 0, 0 for anything but a list. */
export function wrap_size(lines: readonly string[]): [width: number, height: number] {
  if (!Array.isArray(lines)) return [0, 0];
  let width = 0;
  for (const line of lines) width = Math.max(width, textWidth(String(line)));
  return [width, lines.length];
}
