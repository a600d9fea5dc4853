import type { List, Piece, Prose } from './pieces.js';

const formOf = (whole: List | Prose): string =>
  'level' in whole ? `${whole.level}` : `${whole.isLoose} ${whole.digits}`;

/** What has changed in a draft. */
export interface Changes {
  /** The index of the first piece that must be laid out again. */
  first: number;
  /** The labels of links that have become defined, or are no longer. */
  labels: string[];
}

/**
 * The pieces of a document that is still coming. An unfinished line may turn out to mean something else,
 * so what it did can be taken back.
 */
export class Draft {
  readonly pieces: Piece[] = [];
  /** The addresses of `[label]: address` lines, by their labels. */
  readonly definitions = new Map<string, string>();
  /** Set while changes are on trial. */
  #undo: (() => void)[] | undefined;
  #firstChanged = 0;
  /** How lists, paragraphs and labels were before the changes that `takeChanges` will report. */
  readonly #oldForms = new Map<List | Prose, string>();
  readonly #wasDefined = new Map<string, boolean>();

  /** From here on, changes can be taken back. */
  startTrial(): void {
    this.#undo = [];
  }

  /** Keeps the changes since `startTrial`, or takes them back. */
  endTrial(keeps: boolean): void {
    const undo = this.#undo ?? [];
    this.#undo = undefined;
    if (!keeps) for (const step of undo.reverse()) step();
  }

  push(piece: Piece): void {
    const { length } = this.pieces;
    this.pieces.push(piece);
    this.#firstChanged = Math.min(this.#firstChanged, length);
    this.#undo?.push(() => this.truncate(length));
  }

  /** Drops the pieces from this index on. */
  truncate(length: number): void {
    const dropped = this.pieces.splice(length);
    this.#firstChanged = Math.min(this.#firstChanged, length);
    this.#undo?.push(() => dropped.forEach((piece) => this.push(piece)));
  }

  /** Changes a property that affects all the pieces of a list or a paragraph. */
  revise<Whole extends List | Prose, Key extends keyof Whole>(
    whole: Whole,
    key: Key,
    value: Whole[Key],
  ): void {
    const old = whole[key];
    if (old === value) return;
    if (!this.#oldForms.has(whole)) this.#oldForms.set(whole, formOf(whole));
    whole[key] = value;
    this.#undo?.push(() => this.revise(whole, key, old));
  }

  /** The first definition of a label counts. */
  define(label: string, address: string): void {
    if (this.definitions.has(label)) return;
    this.#noteLabel(label);
    this.definitions.set(label, address);
    this.#undo?.push(() => {
      this.#noteLabel(label);
      this.definitions.delete(label);
    });
  }

  #noteLabel(label: string): void {
    if (!this.#wasDefined.has(label)) this.#wasDefined.set(label, this.definitions.has(label));
  }

  /** What has changed since the last call. A change that was undone and then made again does not count. */
  takeChanges(): Changes {
    let first = this.#firstChanged;
    for (const [whole, form] of this.#oldForms)
      if (formOf(whole) !== form) first = Math.min(first, whole.first);
    const labels = [...this.#wasDefined].flatMap(([label, was]) =>
      this.definitions.has(label) === was ? [] : [label],
    );
    this.#firstChanged = this.pieces.length;
    this.#oldForms.clear();
    this.#wasDefined.clear();
    return { first, labels };
  }
}
