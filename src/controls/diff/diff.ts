import type { Text } from '../../render/styled-text.js';
import type { Description } from '../../window/description.js';
import type { Measure } from '../../window/geometry.js';
import type { Handled } from '../../window/handlers.js';
import { startWith, type Options } from '../../window/options.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { wrong } from '../arguments.js';
import { sideways } from '../row-keys.js';
import { TextSelection } from '../text-view/selection.js';
import { dropSelection, keepSelection, textViewWindow, VIEW } from '../text-view/text-view.js';
import { compareTexts, inHunks, remarkOn } from './compare.js';
import { countLines, patchOf, type Entry } from './entries.js';
import { LineLook } from './line-look.js';
import { readPatch } from './read-patch.js';
import { DiffRows } from './rows.js';

const DEFAULT_CONTEXT = 3;
/** The width that it asks for when it fits its content. It takes more if there is more. */
const NATURAL_WIDTH = 60;
/** `go_to_change` leaves this many rows in view above the change. */
const ROWS_ABOVE_CHANGE = 2;

/**
 * What has changed between two texts, or what a patch changes, with the changed words marked.
 * Left and Right go from change to change.
 */
export class diffWindow extends textViewWindow {
  readonly #rows: DiffRows;
  readonly #look = new LineLook(this);
  /** A patch as it was given, or the comparison of two texts, which is not cut into hunks yet. */
  #source: { patch: string } | { compared: Entry[]; remark: string | undefined } = { patch: '' };
  #entries: Entry[] = [];
  #counts = { added: 0, removed: 0 };
  #isSideBySide = false;
  #context = DEFAULT_CONTEXT;
  #fitsContent = false;

  /** With no width or height, it takes what a layout has to spare. */
  constructor(parent: window, options?: Options<diffWindow>) {
    const rows = new DiffRows();
    super(parent, [0, 0, 0, 0, 0], rows);
    rows.look = this.#look;
    this.#rows = rows;
    super.set_banner('No differences');
    startWith(this, options);
  }

  /** The patch that it was given, or the unified diff of its two texts. */
  override get_text(): string {
    return 'patch' in this.#source ? this.#source.patch : patchOf(this.#entries);
  }

  /** Shows a unified diff, as from `git diff`. A line that belongs to no hunk is shown as a remark. */
  override set_text(patch?: Text | null): void {
    this.#source = { patch: String(patch ?? '') };
    this.#update();
  }

  /** Compares two texts, and shows the changes from the first to the second. */
  set_texts(texts: readonly [before: string, after: string]): void {
    const given: unknown = texts;
    if (!Array.isArray(given) || given.length !== 2 || given.some((text) => typeof text !== 'string'))
      throw wrong('The texts of a diff', 'two strings: [before, after]', given);
    this.#source = { compared: compareTexts(...texts), remark: remarkOn(...texts) };
    this.#update();
  }

  /** Whether the two texts stand side by side. */
  get_side_by_side(): boolean {
    return this.#isSideBySide;
  }

  /** Puts the two texts side by side, or with `false` in one column, as by default. */
  set_side_by_side(on?: Switch): void {
    const change = this.#rows.changeRows.findIndex((row) => row >= this[VIEW].area.top);
    const isAtStart = this[VIEW].area.top === 0;
    this.#isSideBySide = on !== false;
    this.#update();
    if (!isAtStart) this.#showRow(this.#rows.changeRows.at(change) ?? 0);
  }

  /** Sets how many lines show around each change of two texts: 3 by default, and `Infinity` for all. */
  set_context(lines?: Optional): void {
    if (lines != null && !(typeof lines === 'number' && lines >= 0))
      throw wrong('The context', 'a number of lines', lines);
    this.#context = Math.floor(lines ?? DEFAULT_CONTEXT);
    this.#update();
  }

  /** Gives the lines the syntax colours of a language, by its name or a file name. By default a patch's file names choose it. */
  set_language(name?: string | null): void {
    this.#look.language = String(name ?? '');
    this.invalidate();
  }

  /** Makes it as high as its content, as for a message in a `scrollWindow`. */
  set_fit_content(on?: Switch): void {
    this.#fitsContent = on !== false;
    this.remeasure();
  }

  /** How many lines are added, and how many removed. */
  get_counts(): { added: number; removed: number } {
    return { ...this.#counts };
  }

  /** Scrolls to the next change, or to the one before. False if there is none, or it cannot scroll further. */
  go_to_change(backwards?: Switch): boolean {
    const { host, area } = this[VIEW];
    host.settle();
    const { top } = area;
    const rows = this.#rows.changeRows;
    const current = top + ROWS_ABOVE_CHANGE;
    const row = backwards ? rows.findLast((other) => other < current) : rows.find((other) => other > current);
    if (row !== undefined) this.#showRow(row);
    return area.top !== top;
  }

  #showRow(row: number): void {
    this.set_scroll_org(0, row - ROWS_ABOVE_CHANGE);
    this.set_cursor_pos(0, row);
  }

  #update(): void {
    const source = this.#source;
    const { area } = this[VIEW];
    if ('patch' in source) this.#entries = readPatch(source.patch);
    else {
      this.#entries = inHunks(source.compared, this.#context);
      if (source.remark) this.#entries.push({ kind: 'remark', text: source.remark });
    }
    this.#counts = countLines(this.#entries);
    dropSelection(this[VIEW]);
    this.#rows.show(this.#entries, this.#isSideBySide);
    area.setContentSize(0, this.#rows.count);
    area.scrollTo(0, 0);
    area.invalidate();
    if (this.#fitsContent) super.remeasure();
  }

  override on_arrange(): void {
    const view = this[VIEW];
    const rows = this.#rows;
    const [width] = view.area.outerSize;
    let { top } = view.area;
    if (width !== rows.width) keepSelection(view, () => (top = rows.fit(width, top)));
    view.area.setContentSize(0, rows.count);
    view.area.scrollTo(0, top);
    super.on_arrange();
  }

  override on_measure(width?: number): Measure {
    if (!this.#fitsContent) return super.on_measure(width);
    const height = this.#rows.heightAt(width ?? (this.#rows.width || NATURAL_WIDTH));
    return { width: NATURAL_WIDTH, height: Math.max(1, height), grows: 'width' };
  }

  override on_describe(): Description {
    const { added, removed } = this.#counts;
    const value = `${added} added, ${removed} removed`;
    return { role: 'document', value, state: ['readonly'], read: () => patchOf(this.#entries) };
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const step = ctrl || alt || shift || TextSelection.of(this)?.hasCaret ? 0 : sideways(key);
    if (step === 0) return super.on_key(key, ctrl, alt, shift);
    this.go_to_change(step < 0);
    return true;
  }
}
