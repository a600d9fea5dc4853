import { indentationOf, indentSize } from '../../document/indentation.js';
import type { Wrapping } from '../../document/line-layout.js';
import type { Point, Ruler } from '../../document/ruler.js';
import type { TextView } from '../../document/text-view.js';
import { wrappedRowEnd } from '../../document/word-wrap.js';
import * as sci from '../constants/display.js';
import type { Settings } from './settings.js';

/** An indent that would leave a row fewer columns than this is given up. */
const MIN_ROW = 15;

/** Breaks lines as an editor's settings say, at the width of its view or at a fixed one. */
export class Wrapper implements Wrapping {
  constructor(
    readonly view: TextView,
    readonly settings: Settings,
    readonly fixedWidth?: number,
  ) {}

  /** The caret needs a cell after a full row, and so does the mark of a row that goes on. */
  get width(): number {
    return Math.max(1, this.fixedWidth ?? this.view.viewport.width - (this.settings.marginRight > 0 ? 0 : 1));
  }

  indentOf(lineStart: number): number {
    if (this.fixedWidth !== undefined) return 0;
    const { wrapIndentMode: mode, wrapStartIndent, wrapFlags } = this.settings;
    const { doc } = this.view;
    let indent = wrapStartIndent;
    if (mode !== sci.SC_WRAPINDENT_FIXED) {
      indent =
        indentationOf(doc, doc.text.lineOf(lineStart)) + (mode - sci.SC_WRAPINDENT_SAME) * indentSize(doc);
    }
    if (indent > this.width - MIN_ROW) indent = wrapStartIndent < this.width / 2 ? wrapStartIndent : 0;
    return Math.max(indent, wrapFlags & sci.SC_WRAPVISUALFLAG_START ? 1 : 0);
  }

  rowEnd(ruler: Ruler, start: Point, lineEnd: number): number {
    const { wrapMode } = this.settings;
    const breaks =
      wrapMode === sci.SC_WRAP_CHAR ? 'character' : wrapMode === sci.SC_WRAP_WHITESPACE ? 'space' : 'word';
    return wrappedRowEnd(ruler, start, lineEnd, this.width, breaks);
  }
}
