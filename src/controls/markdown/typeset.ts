import { countWhile } from '../../document/sorted.js';
import { BOLD } from '../../render/style.js';
import { PLAIN_FORMAT, StyledText, type StyledRun, type TextFormat } from '../../render/styled-text.js';
import { textWidth } from '../../text/width.js';
import { wrapRanges } from '../../text/wrap.js';
import { CodeColors, TAB_SPACES, tokenizerFor, withSpacesForTabs, withWideTabs } from '../code-colors.js';
import { EMPTY_ROW, type TextRow } from '../text-view/rows.js';
import type { MarkdownDocument } from './document.js';
import type { Block, Code, Piece, Prose, Table } from './pieces.js';
import { gapBetween, prefixOf, prefixWidth, uncopiedWidth } from './prefix.js';
import {
  fitColumns,
  FITTED_ROWS,
  headerRule,
  rowHeight,
  rowLine,
  totalWidth,
  widenColumns,
} from './table.js';

const MAX_KEPT_ROWS = 400;
const CODE: TextFormat = { fore: 'bar_text', back: 'bar_back', style: 0 };

/** A piece, laid out at one width. Its rows are made only when they are asked for. */
interface SetPiece {
  /** The number of the row after its last. */
  readonly end: number;
  /** The cells of the widest row so far. */
  readonly widest: number;
  /** Whether its first row is the empty one between two blocks. */
  readonly hasGap: boolean;
  /** For prose: the last, unfinished row of the piece before it, with which its own first row starts. */
  readonly carried?: Carried | undefined;
  /** For prose: what the next piece starts with. */
  readonly leftOver?: Carried | undefined;
  /** For a table: the widths of its columns, for the rows up to this one. */
  readonly widths?: readonly number[] | undefined;
}

interface Carried {
  readonly runs: readonly StyledRun[];
  readonly separator: string;
}

/** A row without its prefix. `margin` characters at its start and `padding` at its end are not copied. */
interface Content {
  runs: readonly StyledRun[];
  /** What is copied, if that is not what shows. */
  copied?: string;
  separator?: string;
  margin?: number;
  padding?: number;
}

const decoration = (runs: StyledRun[]): Content => ({ runs, separator: '', margin: Infinity });

function separatorBefore(
  text: string,
  ranges: readonly (readonly [number, number])[],
  index: number,
  first: string,
): string {
  const above = ranges[index - 1];
  return above ? text.slice(above[1], ranges[index]?.[0]) : first;
}

const colorsOfBlock = new WeakMap<Code, CodeColors<Piece> | undefined>();

/** A document, laid out in rows at one width. Only code, and a table of many columns, may be wider. */
export class Typeset {
  readonly #document: MarkdownDocument;
  readonly #set: SetPiece[] = [];
  /** The pieces before this one are as they were when they were set. */
  #valid = 0;
  /** A cache of recent rows, as a token changes few of them. A table's row is valid only for the same column widths. */
  readonly #made = new Map<number, { row: TextRow; columns: string | undefined }>();
  /** The rows of the piece that was last asked about, as the next row is nearly always in it too. */
  #latest: { piece: SetPiece; contents: Content[] } | undefined;

  /** With `wrapsCode`, no line of code is wider than `width`. */
  constructor(
    document: MarkdownDocument,
    readonly width: number,
    readonly wrapsCode: boolean,
  ) {
    this.#document = document;
  }

  /** To be called when the pieces from this index on have changed. */
  changed(first: number): void {
    this.#valid = Math.min(this.#valid, first);
  }

  get count(): number {
    return this.#last?.end ?? 0;
  }

  get widest(): number {
    return this.#last?.widest ?? 0;
  }

  get #last(): SetPiece | undefined {
    const { pieces } = this.#document;
    if (this.#valid < pieces.length || this.#set.length !== pieces.length) this.#update();
    return this.#set.at(-1);
  }

  #update(): void {
    const { pieces } = this.#document;
    // The piece before the first that changed may have been the last of its block, or may have become that.
    let index = Math.max(0, Math.min(this.#valid, pieces.length) - 1);
    const firstStaleRow = this.#set[index - 1]?.end ?? 0;
    for (const y of this.#made.keys()) if (y >= firstStaleRow) this.#made.delete(y);
    const block = pieces[index]?.block;
    const oldColumns = this.#set[block?.first ?? 0]?.widths?.join();
    if (block?.kind === 'table' && index - block.first < FITTED_ROWS) index = block.first;
    this.#set.length = index;
    for (const piece of pieces.slice(index)) this.#set.push(this.#setPiece(piece, index++));
    // Other columns wrap the rows of a table differently, and so move them.
    if (this.#set[block?.first ?? 0]?.widths?.join() !== oldColumns) this.#made.clear();
    this.#valid = pieces.length;
    this.#latest = undefined;
  }

  #roomIn(block: Block): number {
    return Math.max(1, this.width - prefixWidth(block.container));
  }

  #setPiece({ block, text }: Piece, index: number): SetPiece {
    const above = this.#set[index - 1];
    const blockAbove = this.#document.pieces[index - 1]?.block;
    const isFirst = block !== blockAbove;
    const hasGap =
      isFirst && blockAbove !== undefined && gapBetween(blockAbove.container, block.container) !== undefined;
    const room = this.#roomIn(block);
    const placed = (rows: number, width: number): SetPiece => ({
      end: (above?.end ?? 0) + Number(hasGap) + rows,
      widest: Math.max(above?.widest ?? 0, prefixWidth(block.container) + width),
      hasGap,
    });
    if (block.kind === 'prose') {
      const carried = isFirst ? undefined : above?.leftOver;
      const { ranges, leftOver, isUnderlined } = this.#flow(block, index, carried);
      return { ...placed(ranges.length + Number(isUnderlined), 0), carried, leftOver };
    }
    if (block.kind === 'table') {
      const widths = this.#columns(block, index);
      const rows = rowHeight(this.#document.inline(index), widths) + Number(isFirst);
      return { ...placed(rows, totalWidth(widths)), widths };
    }
    if (block.kind !== 'code') return placed(1, 0);
    const shown = text.replaceAll('\t', TAB_SPACES);
    const width = 1 + textWidth(shown);
    return this.wrapsCode && width > room
      ? placed(wrapRanges(shown, Math.max(1, room - 1)).length, 0)
      : placed(1, width);
  }

  /** Wraps a piece of prose. Unless it is the last of its block, its last row is left to the next. */
  #flow(block: Prose, index: number, carried: Carried | undefined) {
    const [own = new StyledText([])] = this.#document.inline(index);
    const before = carried?.runs.at(-1)?.text;
    // A row does not start with a space.
    const added =
      (before === undefined || before.endsWith(' ')) && own.text.startsWith(' ') ? own.slice(1) : own;
    const text = carried ? new StyledText([...carried.runs, ...added.runs]) : added;
    const ranges = wrapRanges(text.text, this.#roomIn(block));
    const isLast = this.#document.pieces[index + 1]?.block !== block;
    const firstSeparator = carried?.separator ?? '\n';
    const [start = 0, end = 0] = ranges.at(-1) ?? [];
    const separator = separatorBefore(text.text, ranges, ranges.length - 1, firstSeparator);
    if (!isLast || (start === end && ranges.length > 1)) ranges.pop();
    const leftOver = isLast ? undefined : { runs: text.slice(start, end).runs, separator };
    return { text, ranges, firstSeparator, leftOver, isUnderlined: isLast && block.level === 1 };
  }

  #columns(block: Table, index: number): readonly number[] {
    const document = this.#document;
    const above = index > block.first ? this.#set[index - 1]?.widths : undefined;
    if (above)
      return index - block.first < FITTED_ROWS
        ? above
        : widenColumns(above, document.inline(index), this.#roomIn(block));
    const rows = [];
    for (let row = index; row < index + FITTED_ROWS && document.pieces[row]?.block === block; row++)
      rows.push(document.inline(row));
    return fitColumns(rows, this.#roomIn(block));
  }

  /** The index of the piece that has a row. */
  pieceOfRow(y: number): number {
    return y >= this.count
      ? this.#set.length
      : countWhile(this.#set.length, (index) => (this.#set[index]?.end ?? 0) <= y);
  }

  /** The first row of a piece, below its gap. */
  rowOfPiece(index: number): number {
    return Math.min(this.count, (this.#set[index - 1]?.end ?? 0) + Number(this.#set[index]?.hasGap ?? 0));
  }

  at(y: number): TextRow {
    const index = this.pieceOfRow(y);
    const piece = this.#document.pieces[index];
    const set = this.#set[index];
    if (!piece || !set) return EMPTY_ROW;
    const columns = piece.block.kind === 'table' ? this.#finalColumns(piece.block).join() : undefined;
    const made = this.#made.get(y);
    if (made && made.columns === columns) return made.row;
    if (this.#made.size >= MAX_KEPT_ROWS) this.#made.clear();
    const row = this.#makeRow(y, piece, index, set);
    this.#made.set(y, { row, columns });
    return row;
  }

  #makeRow(y: number, piece: Piece, index: number, set: SetPiece): TextRow {
    const { pieces } = this.#document;
    const { container, first } = piece.block;
    const line = y - this.rowOfPiece(index);
    const above = pieces[first - 1]?.block.container;
    if (line < 0) {
      const inside = gapBetween(above, container)?.inside;
      const text = new StyledText(prefixOf(inside, inside));
      return { text, from: text.text.length, to: text.text.length, separator: '\n' };
    }
    if (this.#latest?.piece !== set)
      this.#latest = { piece: set, contents: this.#contents(piece, index, set) };
    const {
      runs,
      copied,
      separator = '\n',
      margin = 0,
      padding = 0,
    } = this.#latest.contents[line] ?? { runs: [] };
    const prefix = new StyledText(prefixOf(container, y === this.rowOfPiece(first) ? above : container));
    const text = new StyledText([...prefix.runs, ...runs]);
    const to = text.text.length - padding;
    const isWholeLine = separator === '\n' && margin === 0;
    const from = isWholeLine ? uncopiedWidth(container) : prefixWidth(container) + margin;
    return { text, copied: copied && prefix.text + copied, from: Math.min(from, to), to, separator };
  }

  #contents(piece: Piece, index: number, set: SetPiece): Content[] {
    const { block } = piece;
    if (block.kind === 'prose') return this.#proseRows(block, index, set);
    if (block.kind === 'code') return this.#codeRows(block, piece, index);
    if (block.kind === 'table') return this.#tableRows(block, index);
    return [
      {
        runs:
          block.kind === 'rule'
            ? [{ ...PLAIN_FORMAT, fore: 'wnd_dim', text: '─'.repeat(this.#roomIn(block)) }]
            : [],
      },
    ];
  }

  #proseRows(block: Prose, index: number, { carried }: SetPiece): Content[] {
    const { text, ranges, firstSeparator, isUnderlined } = this.#flow(block, index, carried);
    const fore = block.level <= 2 ? 'wnd_accent' : undefined;
    const asHeading = (run: StyledRun): StyledRun => ({
      ...run,
      fore: run.fore ?? fore,
      style: run.style | BOLD,
    });
    const rows = ranges.map((range, line): Content => {
      const { runs } = text.slice(...range);
      return {
        runs: block.level > 0 ? runs.map(asHeading) : runs,
        separator: separatorBefore(text.text, ranges, line, firstSeparator),
      };
    });
    const width = textWidth(text.text.slice(...(ranges[0] ?? [0, 0])));
    if (isUnderlined) rows.push(decoration([{ ...PLAIN_FORMAT, fore, text: '━'.repeat(width) }]));
    return rows;
  }

  #codeRows(block: Code, piece: Piece, index: number): Content[] {
    if (!colorsOfBlock.has(block)) {
      const tokenizer = tokenizerFor(block.language);
      colorsOfBlock.set(block, tokenizer && new CodeColors(tokenizer));
    }
    const colors = piece.isRest ? undefined : colorsOfBlock.get(block);
    const runs = colors?.runsOf(this.#document.pieces, block.first, index, CODE) ?? [
      { ...CODE, text: piece.text },
    ];
    const text = withSpacesForTabs(runs);
    const source = withWideTabs(piece.text);
    const room = this.#roomIn(block);
    const isWrapped = this.wrapsCode && 1 + text.width > room;
    const ranges = isWrapped
      ? wrapRanges(text.text, Math.max(1, room - 1))
      : [[0, text.text.length] as const];
    return ranges.map(([start, end], line) => {
      const part = text.slice(start, end);
      const padding = Math.max(0, room - 1 - part.width);
      return {
        runs: [{ ...CODE, text: ' ' }, ...part.runs, { ...CODE, text: ' '.repeat(padding) }],
        copied: ` ${source.slice(start, end)}`,
        separator: separatorBefore(source, ranges, line, piece.isRest ? '' : '\n'),
        margin: 1,
        padding,
      };
    });
  }

  #finalColumns(block: Table): readonly number[] {
    const { pieces } = this.#document;
    const end = countWhile(this.#set.length, (other) => (pieces[other]?.block.first ?? 0) <= block.first);
    return this.#set[end - 1]?.widths ?? [];
  }

  #tableRows(block: Table, index: number): Content[] {
    const widths = this.#finalColumns(block);
    const cells = this.#document.inline(index);
    const isHeader = index === block.first;
    const rows = Array.from(
      { length: rowHeight(cells, this.#set[index]?.widths ?? widths) },
      (_, line): Content => ({
        runs: rowLine(cells, { widths, alignments: block.alignments }, line, isHeader),
      }),
    );
    return isHeader ? [...rows, { runs: headerRule(widths) }] : rows;
  }
}
