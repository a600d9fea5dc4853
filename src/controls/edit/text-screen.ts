import type { Range } from '../../document/range.js';
import { countWhile } from '../../document/sorted.js';
import type { Clipboard, TextView, ViewHost } from '../../document/text-view.js';
import type { Row } from '../../document/viewport.js';
import type { GDI } from '../../render/gdi.js';
import { rect } from '../../render/rect.js';
import { CB_TEXT } from '../../window/constants.js';
import { get_host, type Host } from '../../window/host.js';
import { window } from '../../window/window.js';
import { ScrollArea } from '../scroll-area.js';
import type { Look } from './look.js';
import { RowCells } from './row-cells.js';

/** Lines from `first` to `last`, both included. */
interface Lines {
  readonly first: number;
  readonly last: number;
}

const NO_LINES: Lines = { first: Infinity, last: -Infinity };

/** One span that holds both. It is cheaper to test than two, and as a rule the same. */
const around = (one: Lines, other: Lines): Lines => ({
  first: Math.min(one.first, other.first),
  last: Math.max(one.last, other.last),
});

/** The index of the first of some rows that belongs to `line` or a later one. */
function firstRowOf(rows: readonly Row[], line: number): number {
  const guess = line - (rows[0]?.line ?? 0);
  // Unless lines are wrapped or hidden, the guess is right.
  if (rows[guess]?.line === line && (guess === 0 || rows[guess - 1]?.line !== line)) return guess;
  return countWhile(rows.length, (index) => (rows[index]?.line ?? 0) < line);
}

/** Shows a view in a window: keeps its scroll bars and cursor in step, and repaints the rows that changed. */
export class TextScreen implements ViewHost {
  clipboard: Clipboard;
  /** The rows in sight, as of the last `sync`. */
  rows: readonly Row[] = [];
  /** Whether all that is drawn scrolls with the text, so that rows which stay in sight need no repainting. */
  scrollsAsOne = (): boolean => false;
  readonly #host: Host;
  readonly #area: ScrollArea;
  #cells = new RowCells(0);
  #gutterCells = new RowCells(0);
  #selection: Range[] = [];
  #selectedLines = NO_LINES;
  #damage = { from: 0, to: Infinity, version: 0 };
  /** The window's scroll origin, as last set from here. */
  #origin = { x: 0, y: 0 };
  /** Where the line after `rows` starts. */
  #bottom = 0;
  #widest = 0;
  #isSyncing = false;

  constructor(
    wnd: window,
    readonly view: TextView,
    public look: Look,
    /** Whether the text never has more than one line, and never a scroll bar. */
    private readonly isOneLine: boolean,
  ) {
    this.#host = get_host(wnd);
    this.#area = new ScrollArea(wnd);
    this.clipboard = {
      read() {
        const [type, data] = window.prototype.get_clipboard.call(wnd);
        return type === CB_TEXT && typeof data === 'string' ? data : undefined;
      },
      write: (text) => window.prototype.set_clipboard.call(wnd, text),
    };
    view.host = this;
    this.#fit();
    this.touched();
  }

  touched(): void {
    this.#host.before_paint(this.#prepare);
  }

  damaged(from: number, to: number): void {
    const damage = this.#damage;
    // An earlier range of this frame has moved if the text has changed since.
    const isStale = damage.from <= damage.to && damage.version !== this.view.doc.version;
    damage.from = Math.min(damage.from, from);
    damage.to = isStale ? Infinity : Math.max(damage.to, to);
    damage.version = this.view.doc.version;
    this.touched();
  }

  /** To be called when the whole text is another. */
  forgetWidths(): void {
    this.#widest = 0;
  }

  readonly #prepare = (): void => {
    this.look.prepare();
    this.sync();
    this.look.placed?.(this.rows);
  };

  /** To be called when the window's scroll origin has moved, by `dx` columns. */
  scrolled(dx: number): void {
    // The rows are compared with the last ones, so only a step sideways makes all dirty.
    if (dx !== 0) this.#area.invalidate();
    if (this.#isSyncing) return;
    const { x, y } = this.#area.origin;
    const { viewport } = this.view;
    const rows = y - this.#origin.y;
    if (Math.abs(rows) <= viewport.height) viewport.scrollBy(rows);
    else viewport.topNumber = y;
    if (x !== this.#origin.x) viewport.scrollToColumn(x);
    this.#origin = { x, y };
    this.touched();
  }

  /** Gives the viewport the room that the window has. A caret that was in sight stays so. */
  #fit(): boolean {
    const { view, look } = this;
    const { viewport } = view;
    const room = this.#area.size;
    const width = Math.max(0, room[0] - look.gutter - look.rightGap);
    const height = room[1];
    if (width === viewport.width && height === viewport.height) return false;
    const { x, y } = this.#caretCell(viewport.rows());
    const wasInSight = y >= 0 && x >= 0 && x < viewport.width;
    viewport.width = width;
    viewport.height = height;
    if (view.layout.wrapping) view.remeasure();
    if (wasInSight) view.revealCaret();
    view.redraw();
    return true;
  }

  /** Where the line after some rows starts. */
  #bottomOf(rows: readonly Row[]): number {
    return this.view.doc.text.lineStart((rows[rows.length - 1]?.line ?? 0) + 1);
  }

  /** In the text area. Its y is -1 when it is not on one of `rows`. */
  #caretCell(rows: readonly Row[], bottom = this.#bottomOf(rows)): { x: number; y: number } {
    const { layout, selection, viewport, doc } = this.view;
    const caret = this.view.clamp(selection.leading.caret);
    // Asked first, so that lines are not counted as far as a caret that is out of sight.
    if (rows.length === 0 || caret.pos > bottom) return { x: 0, y: -1 };
    const line = doc.text.lineOf(caret.pos);
    let y = firstRowOf(rows, line);
    if (rows[y]?.line !== line) return { x: 0, y: -1 };
    const cells = layout.ofLine(line);
    const row = cells.rowOf(caret.pos);
    y += row - (rows[y]?.row ?? 0);
    const isInSight = rows[y]?.line === line && rows[y]?.row === row;
    return { x: cells.xOf(caret.pos) + caret.virtual - viewport.left, y: isInSight ? y : -1 };
  }

  /** Brings the window up to date with the view. */
  sync(): void {
    if (this.#isSyncing) return;
    this.#isSyncing = true;
    try {
      const isResized = this.#fit();
      if (this.isOneLine && !isResized && this.rows.length === 1) return this.#syncOneLine();
      // A scroll bar that appears takes room from the text.
      for (let pass = 0; pass < 3; pass++) {
        this.view.viewport.scrollBy(0);
        this.#takeRows();
        this.#setScrollBars();
        if (!this.#fit()) break;
      }
    } finally {
      this.#isSyncing = false;
    }
    const { x, y } = this.#caretCell(this.rows, this.#bottom);
    const shows = this.look.showsCursor && y >= 0 && x >= 0;
    this.#area.setCursor(this.look.gutter + x + this.#origin.x, y + this.#origin.y, shows);
  }

  /** All that `sync` has to do for one line that stays in its place. */
  #syncOneLine(): void {
    const { layout, selection, viewport } = this.view;
    const { left } = viewport;
    const line = layout.ofLine(0);
    if (this.#damage.from <= this.#damage.to || !selection.matches(this.#selection)) {
      this.#area.invalidate();
      this.#selection = selection.snapshot();
      this.#damage = { from: Infinity, to: -1, version: 0 };
    }
    this.#scrollTo(Math.max(line.estimatedWidth + 1, left && left + viewport.width), 1, left, 0);
    const x = line.xOf(selection.main.caret.pos) - left;
    this.#area.setCursor(x + this.#origin.x, 0, x >= 0);
  }

  /** Gives the window its content's size, and its scroll origin. */
  #scrollTo(columns: number, rows: number, left: number, top: number): void {
    this.#area.setContentSize(columns, rows);
    if (left === 0 && top === 0 && this.#origin.x === 0 && this.#origin.y === 0) return;
    this.#area.scrollTo(left, top);
    this.#origin = this.#area.origin;
  }

  /** The first and last line of the rows that the range from `from` to `to` touches. */
  #linesOf(from: number, to: number): Lines {
    const { text } = this.view.doc;
    if (from > this.#bottom || from > to) return NO_LINES;
    const first = text.lineOf(from);
    return { first, last: to === from ? first : text.lineOf(Math.min(to, this.#bottom)) };
  }

  /** Moves the rows that stay in sight to their new places, and gives what is then at each. */
  #shifted(old: readonly Row[], rows: readonly Row[]): readonly (Row | undefined)[] {
    const indexIn = (list: readonly Row[], first: Row | undefined): number =>
      list.findIndex(({ line, row }) => line === first?.line && row === first.row);
    const down = indexIn(old, rows[0]);
    const lines = down >= 0 ? down : -Math.max(0, indexIn(rows, old[0]));
    if (lines === 0) return old;
    this.#host.repaint_scrolled(lines, this.scrollsAsOne());
    return lines > 0 ? old.slice(lines) : [...Array<undefined>(-lines), ...old];
  }

  #takeRows(): void {
    const { view } = this;
    const area = this.#area;
    const rows = view.viewport.rows();
    const old = rows === this.rows ? rows : this.#shifted(this.rows, rows);
    this.rows = rows;
    this.#bottom = this.#bottomOf(rows);
    let stale = this.#linesOf(this.#damage.from, this.#damage.to);
    const { start, end } = view.selection.extent;
    const selectedLines = this.#linesOf(start.pos, end.pos);
    if (!view.selection.matches(this.#selection)) {
      stale = around(stale, around(this.#selectedLines, selectedLines));
      this.#selection = view.selection.snapshot();
    }
    this.#selectedLines = selectedLines;
    this.#damage = { from: Infinity, to: -1, version: 0 };

    const measuresAll = view.lines.nearest((rows.at(-1)?.line ?? 0) + 1, 1) < 0 && !area.hasVerticalBar;
    if (measuresAll || view.layout.wrapping) this.#widest = 0;
    const { first, last } = stale;
    // If the rows are where they were, only those of the stale lines need a look.
    const isSteady = old === rows && !measuresAll;
    const stop = isSteady ? firstRowOf(rows, last + 1) : Math.max(rows.length, old.length);
    for (let y = isSteady ? firstRowOf(rows, first) : 0; y < stop; y++) {
      const row = rows[y];
      const line = row?.line ?? -1;
      const isStale = line !== old[y]?.line || row?.row !== old[y]?.row || (line >= first && line <= last);
      if (isStale) area.invalidate(new rect(0, y, area.width, 1));
      if ((isStale || measuresAll) && line >= 0 && !view.layout.wrapping) {
        this.#widest = Math.max(this.#widest, view.layout.ofLine(line).estimatedWidth + 1);
      }
    }
  }

  #setScrollBars(): void {
    const { view, look, rows } = this;
    const { viewport } = view;
    const { left, topNumber: top } = viewport;
    const columns = view.layout.wrapping
      ? 0
      : Math.max(look.scrollWidth(this.#widest), left && left + viewport.width);
    const slack = viewport.endsAtLastLine ? 0 : viewport.height - 1;
    const last = rows[rows.length - 1];
    const below = last && viewport.neighbour(last, 1) ? 1 : 0;
    const known = top + (top > 0 ? viewport.height : rows.length) + below;
    const total = Math.max(known, view.lines.estimatedRowCount(last?.line ?? 0) + slack);
    this.#scrollTo(columns && columns + look.gutter + look.rightGap, total, left, top);
  }

  #rangesInSight(): readonly Range[] {
    const { doc, selection } = this.view;
    if (selection.ranges.length === 1) return selection.ranges;
    const from = doc.text.lineStart(this.rows[0]?.line ?? 0);
    const to = this.#bottomOf(this.rows);
    return selection.ranges.filter(({ start, end }) => end.pos >= from && start.pos <= to);
  }

  /** `style` is given to every cell. */
  draw(gdi: GDI, bounds: rect, style: number): void {
    const { view, look, rows } = this;
    const { x: left, y: top } = this.#area.origin;
    const [fore, back] = gdi.get_colors();
    look.begin?.(fore, back);
    const width = Math.max(0, this.#area.size[0] - look.gutter);
    if (this.#cells.width !== width) this.#cells = new RowCells(width);
    if (this.#gutterCells.width !== look.gutter) this.#gutterCells = new RowCells(look.gutter);
    const ranges = this.#rangesInSight();
    for (let y = bounds.y; y < bounds.y + bounds.height; y++) {
      const row = rows[y - top];
      const layout = row && view.layout.ofLine(row.line);
      this.#cells.clear(fore, back, style);
      if (row && layout?.hasRow(row.row)) this.#cells.load(layout, row.row, view.viewport.left);
      look.paintRow(this.#cells, row, ranges);
      gdi.writeCells(this.#cells, left + look.gutter, y);
      if (look.gutter > 0) {
        this.#gutterCells.clear(fore, back, 0);
        look.paintGutter?.(this.#gutterCells, row);
        gdi.writeCells(this.#gutterCells, left, y);
      }
    }
  }
}
