import { SELECTION } from '../../render/style.js';
import { StyledText, type StyledRun } from '../../render/styled-text.js';
import { TAB_SPACES } from '../code-colors.js';
import { EMPTY_ROW, type Place, type TextRow, type TextRows } from '../text-view/rows.js';
import { MarkdownDocument } from './document.js';
import { Link } from './inline.js';
import { Typeset } from './typeset.js';

/** The columns left and right of the text. The last is also the room for a scroll bar. */
const LEFT_MARGIN = 1;
const RIGHT_MARGIN = 2;
/** A layout asks about a natural width, and that of a `scrollWindow` with and without its bar. */
export const KEPT_WIDTHS = 3;
/** The addresses that the terminal is told of, and may open. A relative one means nothing to it. */
const FOR_TERMINAL = /^(?:https?|mailto):/i;

/** As GitHub names headings. */
const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const runsOf = ({ text }: TextRow): readonly StyledRun[] => (typeof text === 'string' ? [] : text.runs);

/** The rows that a Markdown window shows, with its links. */
export class MarkdownRows implements TextRows {
  readonly margin = LEFT_MARGIN;
  readonly tabWidth = TAB_SPACES.length;
  /** The link that is drawn as selected. */
  marked: Link | undefined;
  #document = new MarkdownDocument();
  #wrapsCode = false;
  /** The document at the width that shows; undefined while that is 0. */
  #shown: Typeset | undefined;
  /** The document at the widths that were last asked about, the latest first. */
  #typesets: Typeset[] = [];

  get count(): number {
    return this.#shown?.count ?? 0;
  }

  get widest(): number {
    return LEFT_MARGIN + (this.#shown?.widest ?? 0);
  }

  /** Starts again with no text. */
  clear(): void {
    this.#document = new MarkdownDocument();
    this.setWrapsCode(this.#wrapsCode);
  }

  setWrapsCode(on: boolean): void {
    this.#wrapsCode = on;
    this.#shown = this.#shown && new Typeset(this.#document, this.#shown.width, on);
    this.#typesets = [];
  }

  append(text: string): void {
    const first = this.#document.append(text);
    this.#shown?.changed(first);
    for (const typeset of this.#typesets) typeset.changed(first);
  }

  #typesetFor(windowWidth: number): Typeset {
    const width = windowWidth - LEFT_MARGIN - RIGHT_MARGIN;
    if (this.#shown?.width === width) return this.#shown;
    const known = this.#typesets.find((typeset) => typeset.width === width);
    const typeset = known ?? new Typeset(this.#document, width, this.#wrapsCode);
    if (!known) this.#keep(typeset);
    return typeset;
  }

  #keep(typeset: Typeset): void {
    this.#typesets = [typeset, ...this.#typesets.filter((other) => other !== typeset)].slice(0, KEPT_WIDTHS);
  }

  /** The rows that a window of this width needs, with one for a scroll bar if a table is too wide. */
  heightAt(windowWidth: number): number {
    const { count, widest } = this.#typesetFor(windowWidth);
    return count + Number(LEFT_MARGIN + widest > windowWidth);
  }

  isFitFor(windowWidth: number): boolean {
    return this.#shown ? this.#shown.width === windowWidth - LEFT_MARGIN - RIGHT_MARGIN : windowWidth === 0;
  }

  /** Sets the text for a window of this width. Gives the row that now shows what row `top` did. */
  fit(windowWidth: number, top: number): number {
    const old = this.#shown;
    const shown = windowWidth > 0 ? this.#typesetFor(windowWidth) : undefined;
    this.#shown = shown;
    if (old) this.#keep(old);
    if (!old || !shown || top === 0) return 0;
    const piece = old.pieceOfRow(top);
    const share =
      (top - old.rowOfPiece(piece)) / Math.max(1, old.rowOfPiece(piece + 1) - old.rowOfPiece(piece));
    return (
      shown.rowOfPiece(piece) +
      Math.floor(Math.max(0, share) * (shown.rowOfPiece(piece + 1) - shown.rowOfPiece(piece)))
    );
  }

  at(y: number): TextRow {
    const row = this.#shown?.at(y) ?? EMPTY_ROW;
    const runs = runsOf(row);
    return runs.some((run) => run.data)
      ? { ...row, text: new StyledText(runs.map((run) => this.#linked(run))) }
      : row;
  }

  #linked(run: StyledRun): StyledRun {
    if (!(run.data instanceof Link)) return run;
    const address = run.data.address();
    const link = FOR_TERMINAL.test(address) ? address : undefined;
    if (run.data !== this.marked) return { ...run, link };
    return { ...run, link, fore: 'selected_text', back: 'selected_back', style: run.style | SELECTION };
  }

  /** The links that a row has a part of, from the left. */
  linksIn(y: number): Link[] {
    return [...new Set(runsOf(this.at(y)).flatMap(({ data }) => (data instanceof Link ? [data] : [])))];
  }

  /** The link that the character after a place is part of. */
  linkAt({ row, index }: Place): Link | undefined {
    const { text } = this.at(row);
    const data = typeof text === 'string' ? undefined : text.slice(index, index + 1).runs[0]?.data;
    return data instanceof Link ? data : undefined;
  }

  /** The row of the heading that has this name in links, if any. Where a name is taken, `-1`, `-2` and so on follow it. */
  rowOfHeading(name: string): number | undefined {
    const document = this.#document;
    /** Each name that is taken, with the last number that was put behind it. */
    const taken = new Map<string, number>();
    const index = document.pieces.findIndex(({ block }, first) => {
      if (block.kind !== 'prose' || block.level === 0 || block.first !== first) return false;
      let title = '';
      for (let next = first; document.pieces[next]?.block === block; next++)
        title += document.inline(next).join('');
      const plain = anchorOf(title);
      let anchor = plain;
      let number = taken.get(plain) ?? 0;
      while (taken.has(anchor)) anchor = `${plain}-${++number}`;
      taken.set(anchor, 0).set(plain, number);
      return name === anchor || name === encodeURI(anchor).toLowerCase();
    });
    return index < 0 ? undefined : this.#shown?.rowOfPiece(index);
  }
}
