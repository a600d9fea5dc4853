/** The three line ends. A document may mix them, and keeps each as it is. */
export type LineEnd = '\n' | '\r\n' | '\r';

export const CR = 13;
export const LF = 10;

const ANY_LINE_END = /\r\n?|\n/g;

export function isLineEndCode(code: number): boolean {
  return code === LF || code === CR;
}

export function hasLineEnd(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

/** `text` with `replacement` in place of each line end. */
export function withLineEnds(text: string, replacement: string): string {
  let cr = text.indexOf('\r');
  if (cr < 0 && replacement === '\n') return text;
  let lf = text.indexOf('\n');
  let converted = '';
  let start = 0;
  // This takes half as long as `replace` with a pattern.
  while (cr >= 0 || lf >= 0) {
    const end = cr >= 0 && (lf < 0 || cr < lf) ? cr : lf;
    converted += text.slice(start, end) + replacement;
    start = end === cr && lf === cr + 1 ? end + 2 : end + 1;
    if (cr >= 0 && cr < start) cr = text.indexOf('\r', start);
    if (lf >= 0 && lf < start) lf = text.indexOf('\n', start);
  }
  return converted + text.slice(start);
}

/** The line end of `text` that ends at `index`. */
export function lineEndBefore(text: string, index: number): LineEnd {
  if (text.charCodeAt(index - 1) === CR) return '\r';
  return index > 1 && text.charCodeAt(index - 2) === CR ? '\r\n' : '\n';
}

export function splitLines(text: string): string[] {
  return text.split(ANY_LINE_END);
}

/** The first line end in `text`. */
export function firstLineEnd(text: string): LineEnd | undefined {
  const index = text.search(ANY_LINE_END);
  if (index < 0) return undefined;
  return text[index] === '\n' ? '\n' : text[index + 1] === '\n' ? '\r\n' : '\r';
}

/** Counts the line ends in `text`, and writes to `starts` the index that follows each. */
export function scanLineEnds(text: string, starts?: Uint16Array): number {
  let count = 0;
  let cr = text.indexOf('\r');
  let lf = text.indexOf('\n');
  while (lf >= 0 || cr >= 0) {
    const end = cr >= 0 && (lf < 0 || cr + 1 < lf) ? cr : lf;
    if (starts) starts[count] = end + 1;
    count++;
    if (cr >= 0 && cr <= end) cr = text.indexOf('\r', end + 1);
    if (lf === end) lf = text.indexOf('\n', end + 1);
  }
  return count;
}
