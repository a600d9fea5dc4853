import { History, type Edit } from './history.js';
import { splitLines } from './line-ends.js';

/** An edit that is a record by itself. */
export const EU_REPLACE = 0;
/** Typing. It joins the typing just before it. */
export const EU_TYPE = 1;
/** Deleting forwards. It joins a deletion at the same position. */
export const EU_DELETE = 2;
/** Deleting backwards. It joins a deletion just after it. */
export const EU_BACKSPACE = 3;

/** The kinds of edit that `editUndo.record` takes. */
export type UndoAction = typeof EU_REPLACE | typeof EU_TYPE | typeof EU_DELETE | typeof EU_BACKSPACE;

/** One undo step: at `pos`, the lines `removed` gave way to the lines `inserted`. */
export interface UndoRecord {
  pos: number;
  inserted: string[];
  removed: string[];
  action: typeof EU_REPLACE;
}

/** The one replacement that a run of adjacent edits amounts to. */
function recordOf(edits: readonly Edit[] | undefined): UndoRecord | undefined {
  if (!edits) return undefined;
  let pos = Infinity;
  let inserted = '';
  let removed = '';
  for (const edit of edits) {
    if (edit.kind === 'mark' || edit.kind === 'rewrite') continue;
    if (edit.kind === 'insert') inserted += edit.text;
    else removed = edit.pos < pos ? edit.text + removed : removed + edit.text;
    pos = Math.min(pos, edit.pos);
  }
  return { pos, inserted: splitLines(inserted), removed: splitLines(removed), action: EU_REPLACE };
}

function joinLines(lines: readonly string[], what: string): string {
  if (Array.isArray(lines) && lines.every((line) => typeof line === 'string')) return lines.join('\n');
  throw new TypeError(`editUndo.record: ${what} must be a list of lines`);
}

/** The editing engine's undo history, for a control that keeps its own text. A line break counts as 1. */
export class editUndo {
  readonly #history = new History();
  /** The record that may still grow, and the position at which an edit must touch it. */
  #open: { action: UndoAction; pos: number } | undefined;

  /** Notes an edit, and drops what awaited redo. It joins the last record if it goes on from there. */
  record(pos: number, inserted: readonly string[], removed: readonly string[], action: UndoAction): void {
    if (!Number.isInteger(pos)) throw new TypeError(`editUndo.record: ${String(pos)} is not a position`);
    const added = joinLines(inserted, 'inserted');
    const taken = joinLines(removed, 'removed');
    const touches = action === EU_BACKSPACE ? pos + taken.length : pos;
    const isPure = action === EU_TYPE || added === '';
    this.#history.begin(isPure && this.#open?.action === action && this.#open.pos === touches);
    this.#history.add({ kind: 'delete', pos, text: taken });
    this.#history.add({ kind: 'insert', pos, text: added });
    this.#history.end();
    this.#open = action !== EU_REPLACE && isPure ? { action, pos: pos + added.length } : undefined;
  }

  /** Closes the last record, so that the next edit starts a new one. */
  end_action(): void {
    this.#open = undefined;
  }

  /** Whether there is a record to undo. */
  can_undo(): boolean {
    return this.#history.canUndo;
  }

  /** Whether there is a record to redo. */
  can_redo(): boolean {
    return this.#history.canRedo;
  }

  /** Steps back, and gives the record for the caller to take back; undefined if there is none. */
  undo(): UndoRecord | undefined {
    if (this.can_undo()) this.end_action();
    return recordOf(this.#history.undo());
  }

  /** Steps forward, and gives the record for the caller to apply again; undefined if there is none. */
  redo(): UndoRecord | undefined {
    if (this.can_redo()) this.end_action();
    return recordOf(this.#history.redo());
  }

  /** Forgets all records. */
  reset(): void {
    this.end_action();
    this.#history.clear();
  }
}
