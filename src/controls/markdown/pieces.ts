/**
 * A Markdown document is a flat list of small pieces: a line of code, a row of a table, a few hundred
 * characters of a paragraph. Text that is added changes only the last few, however long its block is.
 */

/** What the items of a list share. A later item can change `isLoose` and `digits` for all of them. */
export interface List {
  /** Its bullet, or what follows its numbers. Another one starts another list. */
  readonly mark: string;
  /** The index of its first piece. */
  readonly first: number;
  /** Whether its items have blank lines between them. */
  isLoose: boolean;
  /** The digits of its highest number; 0 if it has bullets. */
  digits: number;
}

export interface Quote {
  readonly kind: 'quote';
  readonly parent: Container | undefined;
}

export interface Item {
  readonly kind: 'item';
  readonly parent: Container | undefined;
  readonly list: List;
  /** Its number, in a list that has them. */
  readonly number: number;
  /** The columns by which its further lines are indented in the source. */
  readonly indent: number;
  /** For an item of a task list. */
  readonly isChecked: boolean | undefined;
}

/** What holds blocks. */
export type Container = Quote | Item;

interface BlockBase {
  readonly container: Container | undefined;
  /** The index of its first piece. */
  readonly first: number;
}

/** A paragraph or a heading. */
export interface Prose extends BlockBase {
  readonly kind: 'prose';
  /** 0 for a paragraph, which a line of `=` or `-` under it can still make a heading. */
  level: number;
}

/** Code, or HTML, which is shown as code. */
export interface Code extends BlockBase {
  readonly kind: 'code';
  /** The first word after its fence. */
  readonly language: string;
}

export type Alignment = 'left' | 'center' | 'right';

export interface Table extends BlockBase {
  readonly kind: 'table';
  /** One for each column. */
  readonly alignments: readonly Alignment[];
}

/** A horizontal rule, or the one row of an item or a quotation that holds nothing. */
export interface SingleRow extends BlockBase {
  readonly kind: 'rule' | 'nothing';
}

export type Block = Prose | Code | Table | SingleRow;

/** A piece never changes: one that has grown is replaced by another. */
export interface Piece {
  readonly block: Block;
  /** Its source, without the marks of its containers. */
  readonly text: string;
  /** It is the rest of a line of code that was too long for one piece. */
  readonly isRest?: boolean;
}

/** The containers of a block, from the outermost. */
export function pathOf(container: Container | undefined): Container[] {
  const path: Container[] = [];
  for (let inner = container; inner; inner = inner.parent) path.unshift(inner);
  return path;
}

/** The cells of a row of a table. */
export function cellsOf(line: string): string[] {
  const cells = [''];
  for (const [part] of line.trim().matchAll(/\\[^]?|\||[^\\|]+/g)) {
    if (part === '|') cells.push('');
    else cells.push(`${cells.pop()}${part === '\\|' ? '|' : part}`);
  }
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.trim());
}
