import { countUpTo } from '../../document/sorted.js';
import { BOLD } from '../../render/style.js';
import { asStyled, PLAIN_FORMAT, StyledText, type StyledRun } from '../../render/styled-text.js';
import { textWidth } from '../../text/width.js';
import { wrapRanges } from '../../text/wrap.js';
import { TAB_SPACES, withWideTabs } from '../code-colors.js';
import { EMPTY_ROW, wrappedRow, type TextRow, type TextRows } from '../text-view/rows.js';
import type { Entry, SourceLine } from './entries.js';
import { colorOfKind, type LineKind, type LineLook } from './line-look.js';

const SIGNS = { same: ' ', removed: '-', added: '+' };
const DIVIDER: StyledRun = { ...PLAIN_FORMAT, fore: 'wnd_dim', text: '│' };
const HEADINGS = {
  file: { ...PLAIN_FORMAT, style: BOLD },
  hunk: { ...PLAIN_FORMAT, fore: 'wnd_accent' },
  remark: { ...PLAIN_FORMAT, fore: 'wnd_dim' },
};

/** A line of one of the texts, as it stands in its column. */
interface Cell {
  kind: LineKind;
  line: SourceLine;
  /** Its numbers: in both texts for a unified diff, else in its own. 0 is left blank. */
  numbers: number[];
  /** The line that it replaces, or is replaced by. */
  counterpart?: SourceLine | undefined;
}

/** What takes one row, or more if it is wrapped: a heading, or a cell for each column. */
type Band =
  Extract<Entry, { text: string }> | { kind: 'cells'; cells: (Cell | undefined)[]; startsChange?: boolean };

function bandsOf(entry: Entry, isSideBySide: boolean): Band[] {
  if (entry.kind === 'same') {
    const { before, after } = entry;
    const cell = (line: SourceLine, ...numbers: number[]): Cell => ({ kind: 'same', line, numbers });
    const cells = isSideBySide
      ? [cell(before, before.number), cell(after, after.number)]
      : [cell(after, before.number, after.number)];
    return [{ kind: 'cells', cells }];
  }
  if (entry.kind !== 'change') return [entry];
  const removed = entry.removed.map((line, index): Cell => {
    const numbers = isSideBySide ? [line.number] : [line.number, 0];
    return { kind: 'removed', line, numbers, counterpart: entry.added[index] };
  });
  const added = entry.added.map((line, index): Cell => {
    const numbers = isSideBySide ? [line.number] : [0, line.number];
    return { kind: 'added', line, numbers, counterpart: entry.removed[index] };
  });
  const rows = isSideBySide
    ? Array.from({ length: Math.max(removed.length, added.length) }, (_, index) => [
        removed[index],
        added[index],
      ])
    : [...removed, ...added].map((cell) => [cell]);
  const bands = rows.map((cells, index): Band => ({ kind: 'cells', cells, startsChange: index === 0 }));
  if (entry.remark)
    bands.splice(isSideBySide ? bands.length : removed.length, 0, { kind: 'remark', text: entry.remark });
  return bands;
}

function rowsNeeded(text: string, room: number): number {
  const shown = text.replaceAll('\t', TAB_SPACES);
  return textWidth(shown) <= room ? 1 : wrapRanges(shown, room).length;
}

/** The rows of a diff: in one column, or with the two texts side by side. Long lines wrap. */
export class DiffRows implements TextRows {
  readonly margin = 0;
  readonly tabWidth = TAB_SPACES.length;
  /** Set by the window, which does not exist yet when this is made. */
  look: LineLook | undefined;
  #bands: Band[] = [];
  #columns = 1;
  #digits = 0;
  /** The column that is selected from. */
  #side = 0;
  #width = 0;
  /** For the last two widths that were asked about: the first row of each band, and then the number of rows. */
  readonly #tops = new Map<number, number[]>();

  get count(): number {
    return this.heightAt(this.#width);
  }

  get width(): number {
    return this.#width;
  }

  show(entries: readonly Entry[], isSideBySide: boolean): void {
    this.#bands = entries.flatMap((entry) => bandsOf(entry, isSideBySide));
    this.#columns = isSideBySide ? 2 : 1;
    this.#side = this.#columns - 1;
    this.#tops.clear();
    let highest = 0;
    for (const band of this.#bands)
      for (const cell of band.kind === 'cells' ? band.cells : [])
        highest = Math.max(highest, ...(cell?.numbers ?? []));
    this.#digits = highest > 0 ? String(highest).length : 0;
  }

  /** Takes the window's width. Gives the row that now shows what row `top` did. */
  fit(width: number, top: number): number {
    const band = this.#bandOfRow(top);
    this.#width = width;
    return this.#topsAt(width)[band] ?? 0;
  }

  heightAt(width: number): number {
    return this.#topsAt(width).at(-1) ?? 0;
  }

  /** The cells of a column. The window's last is left for a scroll bar. */
  #columnWidth(width: number): number {
    return Math.floor((width - this.#columns) / this.#columns);
  }

  /** The cells for the text of a line, after its numbers and its sign. */
  #room(width: number): number {
    const numbers = this.#digits > 0 ? (this.#columns === 1 ? 2 : 1) * (this.#digits + 1) : 0;
    return Math.max(1, this.#columnWidth(width) - numbers - 1);
  }

  #topsAt(width: number): number[] {
    let tops = this.#tops.get(width);
    if (tops) return tops;
    const room = this.#room(width);
    let top = 0;
    tops = [top];
    for (const band of width > 0 ? this.#bands : []) {
      if (band.kind !== 'cells') top += rowsNeeded(band.text, Math.max(1, width - 1));
      else top += Math.max(...band.cells.map((cell) => rowsNeeded(cell?.line.text ?? '', room)));
      tops.push(top);
    }
    for (const other of this.#tops.keys()) if (other !== this.#width) this.#tops.delete(other);
    this.#tops.set(width, tops);
    return tops;
  }

  #bandOfRow(y: number): number {
    const tops = this.#topsAt(this.#width);
    return Math.max(0, countUpTo(tops, y) - 1);
  }

  /** The first row of each change. */
  get changeRows(): number[] {
    const tops = this.#topsAt(this.#width);
    return this.#bands.flatMap((band, index) =>
      band.kind === 'cells' && band.startsChange ? (tops[index] ?? []) : [],
    );
  }

  chooseSide(x: number): void {
    this.#side = this.#columns > 1 && x > this.#columnWidth(this.#width) ? 1 : 0;
  }

  at(y: number): TextRow {
    const index = this.#bandOfRow(y);
    const band = this.#bands[index];
    if (!band || y >= this.count) return EMPTY_ROW;
    const part = y - (this.#topsAt(this.#width)[index] ?? 0);
    if (band.kind !== 'cells') {
      const text = new StyledText([{ ...HEADINGS[band.kind], text: band.text.replaceAll('\t', TAB_SPACES) }]);
      return wrappedRow(
        text,
        wrapRanges(text.text, Math.max(1, this.#width - 1)),
        part,
        withWideTabs(band.text),
      );
    }
    const [left = EMPTY_ROW, right] = band.cells.map((cell) => this.#cellRow(cell, part));
    if (!right) return left;
    const text = new StyledText([...asStyled(left.text).runs, DIVIDER, ...asStyled(right.text).runs]);
    const offset = String(left.text).length + DIVIDER.text.length;
    if (this.#side === 0) return { ...left, text };
    const copied = ' '.repeat(offset) + (right.copied ?? '');
    return { ...right, text, copied, from: offset + right.from, to: offset + right.to };
  }

  /** One row of a cell, as wide as its column. */
  #cellRow(cell: Cell | undefined, part: number): TextRow {
    const { look } = this;
    const columnWidth = Math.max(0, this.#columnWidth(this.#width));
    if (!cell || !look) return { text: ' '.repeat(columnWidth), from: 0, to: 0, separator: '' };
    const { kind, line, numbers, counterpart } = cell;
    const format = look.formatOf(kind);
    const whole = look.textOf(line, kind, counterpart);
    const ranges = wrapRanges(whole.text, this.#room(this.#width));
    const row =
      part < ranges.length
        ? wrappedRow(whole, ranges, part, withWideTabs(line.text))
        : { ...EMPTY_ROW, separator: '' };
    const shownNumbers = numbers.map((number) =>
      `${(part === 0 && number) || ''} `.padStart(this.#digits + 1),
    );
    const gutter = this.#digits > 0 ? shownNumbers.join('') : '';
    const padding = Math.max(0, columnWidth - gutter.length - 1 - textWidth(String(row.text)));
    const text = new StyledText([
      { ...format, fore: 'wnd_dim', text: gutter },
      { ...format, fore: colorOfKind(kind), style: BOLD, text: part === 0 ? SIGNS[kind] : ' ' },
      ...asStyled(row.text).runs,
      { ...format, text: ' '.repeat(padding) },
    ]);
    // A unified diff is copied as a patch, with its signs. A column of a side-by-side diff is copied as plain lines.
    const from = gutter.length + (this.#columns === 1 && part === 0 ? 0 : 1);
    const copied = text.text.slice(0, gutter.length + 1) + (row.copied ?? '');
    return { text, copied, from, to: gutter.length + 1 + row.to, separator: row.separator };
  }
}
