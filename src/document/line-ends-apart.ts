/** A CR and an LF that an edit brings together read as one line end, and a line is lost. `keepsLineEndsApart` prevents that. */
import type { Document } from './document.js';
import { CR, LF } from './line-ends.js';

/** What to insert for `text` at a position, or in place of a range. A line end of it that would join its neighbour becomes a CR LF. */
export function keptApart(doc: Document, text: string, from: number, to = from): string {
  if (!doc.keepsLineEndsApart) return text;
  const before = text.startsWith('\n') && doc.text.codeAt(from - 1) === CR ? '\r' : '';
  const after = text.endsWith('\r') && doc.text.codeAt(to) === LF ? '\n' : '';
  return before + text + after;
}

/** Whether a range has a CR just before it and an LF just after it. */
export function isBetweenCrAndLf({ text }: Document, from: number, to: number): boolean {
  return text.codeAt(from - 1) === CR && text.codeAt(to) === LF;
}

/** What to leave in place of a range that is deleted: between a CR and an LF a CR, which makes the LF a CR LF. */
export function gapFiller(doc: Document, from: number, to: number): string {
  return doc.keepsLineEndsApart && from < to && isBetweenCrAndLf(doc, from, to) ? '\r' : '';
}

/** Deletes a range, and leaves its `gapFiller`. */
export function deleteKeepingApart(doc: Document, from: number, to: number): void {
  const filler = gapFiller(doc, from, to);
  if (filler === '') doc.delete(from, to);
  else doc.replace(from, to, filler);
}
