import type { Markup } from '../markup/markup.js';
import type { Settings } from './settings.js';
import type { TextStore } from '../../document/text-store.js';
import type { TextView } from '../../document/text-view.js';
import { SC_MARGIN_NUMBER } from '../constants/all.js';
import type { MarginDefinition, Definitions } from './definitions.js';

/** What decides how wide the margins are, and which fold they highlight. */
interface GutterSource {
  readonly view: TextView;
  readonly text: TextStore;
  readonly settings: Settings;
  readonly margins: Definitions<MarginDefinition>;
  readonly markup: Markup;
}

/** A margin that has a width, and its cells. */
export interface Margin {
  definition: Readonly<MarginDefinition>;
  number: number;
  from: number;
  to: number;
}

/** The margins left of the text. */
export class Gutter {
  margins: Margin[] = [];
  width = 0;
  /** The markers that some margin shows. */
  mask = 0;
  /** The lines of the fold that is highlighted. */
  #litFold = { first: 0, last: -1 };

  constructor(private readonly editor: GutterSource) {}

  /** The margin for line numbers grows to hold them. */
  measure(): void {
    const { margins, settings, text, view } = this.editor;
    const old = this.width;
    this.margins = [];
    this.width = 0;
    this.mask = 0;
    for (let number = 0; number <= margins.last; number++) {
      const margin = margins.get(number);
      let { width = 0 } = margin;
      if (width === 0) continue;
      if (margin.type === SC_MARGIN_NUMBER)
        width = Math.max(width, String(text.estimatedLineCount(view.viewport.top.line)).length);
      this.margins.push({ definition: margin, number, from: this.width, to: (this.width += width) });
      this.mask |= margin.mask ?? 0;
    }
    this.width += settings.marginLeft ?? Number(this.width > 0);
    if (this.width !== old) view.redraw();
  }

  /** Highlights the fold that holds the caret, if the settings ask for that. */
  followCaret(): void {
    const { settings, text, view, markup } = this.editor;
    const line = settings.highlightsFold ? text.lineOf(view.caret) : -1;
    const header = line < 0 || markup.levels.isHeader(line) ? line : markup.levels.parent(line);
    const first = Math.max(0, header);
    const last = header < 0 ? -1 : markup.levels.lastChild(header);
    if (first !== this.#litFold.first || last !== this.#litFold.last) view.redraw();
    this.#litFold = { first, last };
  }

  isInLitFold(line: number): boolean {
    return line >= this.#litFold.first && line <= this.#litFold.last;
  }

  at(x: number): Margin | undefined {
    return this.margins.find(({ from, to }) => x >= from && x < to);
  }
}
