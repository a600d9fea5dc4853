import type { Document } from '../../document/document.js';
import { SC_STATUS_OK, SC_STATUS_WARN_REGEX } from '../constants/text.js';
import { find, flagQuery } from './find.js';
import type { Match } from './match.js';

/** The range that searches look in and replacements replace, and what the last search found. */
export class Target {
  start = 0;
  end = 0;
  flags = 0;
  /** Where `SearchNext` and `SearchPrev` start. */
  anchor = 0;
  status: number = SC_STATUS_OK;
  /** Its groups are the tags. */
  lastMatch: Match | undefined;

  constructor(private readonly view: { readonly doc: Document }) {}

  set(start: number, end: number): void {
    this.start = start;
    this.end = end;
  }

  /** The nearest match from `from` to `to`, in either direction. */
  find(text: string, flags: number, from: number, to: number): Match | undefined {
    try {
      const match = find(this.view.doc, flagQuery(text, flags), from, to);
      this.lastMatch = match ?? this.lastMatch;
      return match;
    } catch (error) {
      this.status = SC_STATUS_WARN_REGEX;
      throw error;
    }
  }

  /** The target becomes the new text. */
  replace(text: string): number {
    this.end = this.view.doc.replace(this.start, this.end, text);
    return text.length;
  }
}
