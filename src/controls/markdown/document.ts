import { StyledText } from '../../render/styled-text.js';
import { BlockReader, type ReaderState } from './block-reader.js';
import { Draft } from './draft.js';
import { readInline } from './inline.js';
import { cellsOf, type Piece } from './pieces.js';

/** A Markdown text that may still be coming, as pieces. However it is cut up, the pieces come out the same. */
export class MarkdownDocument {
  readonly #draft = new Draft();
  readonly #reader = new BlockReader(this.#draft);
  /** The start of a line whose meaning is not settled. It has been read on trial, and is read again with what follows. */
  #unsettled = '';
  #beforeTrial: ReaderState | undefined;
  /** The line so far is settled, and what follows is added to it. */
  #isInLine = false;
  #lastCharacter = '';
  /** The styled text of pieces of prose, and of the cells of rows. */
  readonly #inline = new WeakMap<Piece, StyledText[]>();
  /** For each label, the pieces whose text depends on whether it is defined. */
  readonly #users = new Map<string, Map<number, Piece>>();

  get pieces(): readonly Piece[] {
    return this.#draft.pieces;
  }

  /** Gives the index of the first piece that has changed. */
  append(text: string): number {
    if (text === '') return this.pieces.length;
    // The LF of a CR LF that was cut in two is skipped, and so is a byte order mark at the very start.
    const skipsFirst =
      this.#lastCharacter === '\r'
        ? text.startsWith('\n')
        : this.#lastCharacter === '' && text.startsWith('\ufeff');
    this.#lastCharacter = text.slice(-1);
    this.#read(text.slice(skipsFirst ? 1 : 0).replaceAll('\0', '\ufffd'));
    const changes = this.#draft.takeChanges();
    let { first } = changes;
    for (const label of changes.labels) {
      for (const [index, piece] of this.#users.get(label) ?? []) {
        if (this.pieces[index] !== piece) continue;
        this.#inline.delete(piece);
        first = Math.min(first, index);
      }
    }
    return first;
  }

  #read(text: string): void {
    const draft = this.#draft;
    const reader = this.#reader;
    draft.endTrial(false);
    reader.state = this.#beforeTrial ?? reader.state;
    this.#beforeTrial = undefined;
    const lines = text.split(/\r\n?|\n/);
    const last = lines.pop() ?? '';
    for (const line of lines) {
      if (this.#isInLine) reader.extendLine(line);
      else reader.readLine(this.#unsettled + line);
      this.#isInLine = false;
      this.#unsettled = '';
    }
    if (this.#isInLine) return reader.extendLine(last);
    this.#unsettled += last;
    if (this.#unsettled === '') return;
    const before = reader.state;
    draft.startTrial();
    this.#isInLine = reader.readLine(this.#unsettled);
    if (this.#isInLine) draft.endTrial(true);
    else this.#beforeTrial = before;
  }

  /** The styled text of a piece of prose, as the only element; or that of each cell of a table's row. */
  inline(index: number): StyledText[] {
    const piece = this.pieces[index];
    if (!piece) return [];
    let texts = this.#inline.get(piece);
    if (texts) return texts;
    const definitions = (label: string): string | undefined => {
      const users = this.#users.get(label) ?? new Map<number, Piece>();
      if (this.pieces[index] === piece) this.#users.set(label, users.set(index, piece));
      return this.#draft.definitions.get(label);
    };
    const { block, text } = piece;
    const cells = block.kind === 'table' ? cellsOf(text) : [];
    const sources =
      block.kind === 'table' ? block.alignments.map((_, column) => cells[column] ?? '') : [text.trimEnd()];
    texts = sources.map((source) => new StyledText(readInline(source, definitions)));
    this.#inline.set(piece, texts);
    return texts;
  }
}
