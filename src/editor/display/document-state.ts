import type { Change } from '../../document/change.js';
import type { Rewrite } from '../../document/rewrite.js';
import type { Document } from '../../document/document.js';
import type { Selection } from '../../document/selection.js';
import type { TextView } from '../../document/text-view.js';
import { FOLDED, LineFlags } from './line-flags.js';

/** One editor's folds, hidden lines, selection and scroll position in one document. They follow edits also while the editor shows another. */
export class DocumentState {
  readonly flags: LineFlags;
  readonly end: () => void;
  #parked: { selection: Selection; top: number; row: number; column: number } | undefined;

  constructor(doc: Document) {
    this.flags = new LineFlags(doc.text);
    this.end = doc.watch({
      track: (change) => this.#track(change),
      // Single edits open the folds that they touch. A rewrite leaves them shut.
      needsRewrite: () => this.flags.unseenCount > 0 && this.flags.next(0, FOLDED) >= 0,
    });
  }

  #track(change: Change | Rewrite): void {
    this.flags.track(change);
    if (!this.#parked) return;
    this.#parked.selection.track(change);
    this.#parked.top = change.map(this.#parked.top);
  }

  leave({ selection, viewport, doc }: TextView): void {
    const { line, row } = viewport.top;
    this.flags.onChange = undefined;
    this.#parked = { selection, top: doc.text.lineStart(line), row, column: viewport.left };
  }

  resume(view: TextView): void {
    const parked = this.#parked;
    this.#parked = undefined;
    if (!parked) return;
    view.selection = parked.selection;
    view.viewport.scrollTo({ line: view.doc.text.lineOf(parked.top), row: parked.row });
    view.viewport.scrollToColumn(parked.column);
  }
}
