/** The white space at the start of a line. */
import type { Document } from './document.js';
import { gapFiller } from './line-ends-apart.js';
import type { TextStore } from './text-store.js';

const TAB = 9;
const SPACE = 32;

export function isBlankCode(code: number): boolean {
  return code === SPACE || code === TAB;
}

export function nextTabStop(column: number, tabWidth: number): number {
  return column - (column % tabWidth) + tabWidth;
}

/** The columns of one level. */
export function indentSize(doc: Document): number {
  return doc.indent || doc.tabWidth;
}

/** The position after a line's indentation. */
export function indentEnd(text: TextStore, line: number): number {
  let pos = text.lineStart(line);
  while (isBlankCode(text.codeAt(pos))) pos++;
  return pos;
}

export function isBlankLine(text: TextStore, line: number): boolean {
  return indentEnd(text, line) >= text.lineEnd(line);
}

/** A line's indentation, in columns. */
export function indentationOf({ text, tabWidth }: Document, line: number): number {
  let column = 0;
  for (let pos = text.lineStart(line); isBlankCode(text.codeAt(pos)); pos++) {
    column = text.codeAt(pos) === TAB ? nextTabStop(column, tabWidth) : column + 1;
  }
  return column;
}

/** The white space that indents by so many columns. */
export function blanksFor({ useTabs, tabWidth }: Document, columns: number): string {
  const tabs = useTabs ? Math.floor(columns / tabWidth) : 0;
  return '\t'.repeat(tabs) + ' '.repeat(columns - tabs * tabWidth);
}

/** Gives the position after the new indentation. */
export function setIndentation(doc: Document, line: number, columns: number): number {
  const end = indentEnd(doc.text, line);
  columns = Math.max(0, columns);
  if (columns === indentationOf(doc, line)) return end;
  const start = doc.text.lineStart(line);
  const filler = columns === 0 ? gapFiller(doc, start, end) : '';
  const after = doc.replace(start, end, blanksFor(doc, columns) + filler);
  return filler === '' ? after : indentEnd(doc.text, line);
}
