import type { Change } from '../document/change.js';
import type { Document } from '../document/document.js';
import type { Selection } from '../document/selection.js';
import type { TextView } from '../document/text-view.js';
import { LineFlags } from './display/line-flags.js';

/** What one editor has made of one document. It follows edits also while the editor shows another. */
export class Visit {
  readonly flags: LineFlags;
  readonly end: () => void;
  #left: { selection: Selection; top: number; row: number; column: number } | undefined;

  constructor(doc: Document) {
    this.flags = new LineFlags(doc.text);
    this.end = doc.watch({ track: (change) => this.#track(change) });
  }

  #track(change: Change): void {
    this.flags.track(change);
    if (!this.#left) return;
    this.#left.selection.track(change);
    this.#left.top = change.map(this.#left.top);
  }

  leave({ selection, viewport, doc }: TextView): void {
    const { line, row } = viewport.top;
    this.flags.onChange = undefined;
    this.#left = { selection, top: doc.text.lineStart(line), row, column: viewport.left };
  }

  resume(view: TextView): void {
    const left = this.#left;
    this.#left = undefined;
    if (!left) return;
    view.selection = left.selection;
    view.viewport.scrollTo({ line: view.doc.text.lineOf(left.top), row: left.row });
    view.viewport.scrollToColumn(left.column);
  }
}
