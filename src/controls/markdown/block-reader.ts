import type { Draft } from './draft.js';
import { pushCode, pushProse, SHORTEST_PIECE, type Tail } from './leaves.js';
import {
  alignmentsOf,
  BLANK_LINE,
  bulletOf,
  closesFence,
  CODE_INDENT,
  COMMENT_END,
  definitionOf,
  fenceOf,
  headingOf,
  htmlEndOf,
  isRule,
  isSettled,
  isTitle,
  LineRest,
  MAX_MARKUP_LINE,
  taskOf,
  underlineLevel,
} from './line-syntax.js';
import { cellsOf, pathOf, type Code, type Container, type Item, type Prose, type Table } from './pieces.js';

/** Marks of containers that are nested deeper are shown as text. */
const MAX_DEPTH = 32;
/** A paragraph of more pieces cannot become a heading, which would change them all. */
const MAX_HEADING_PIECES = 16;

interface OpenParagraph {
  readonly kind: 'paragraph';
  readonly block: Prose;
  readonly tail: Tail;
  /** Its last line, which may turn out to be the header of a table, and how it was before that line. */
  readonly line: string;
  readonly earlier: { readonly pieces: number; readonly tail: Tail } | undefined;
}

interface OpenCode {
  readonly kind: 'code';
  readonly block: Code;
  /** A fence, or for HTML what its last line matches. Indented code has neither. */
  readonly end: string | RegExp | undefined;
  /** The columns that are taken off each line. */
  readonly indent: number;
  /** Blank lines, which show only if more code follows. */
  readonly blanks: number;
  readonly isEmpty: boolean;
}

type Leaf =
  | OpenParagraph
  | OpenCode
  | { readonly kind: 'table'; readonly block: Table }
  | { readonly kind: 'comment' | 'definition' };

/** Where the reader is after a line. It never changes, so a copy is all that it takes to go back. */
export interface ReaderState {
  /** The innermost container that is open. */
  readonly container: Container | undefined;
  /** The block that the next line may continue. */
  readonly leaf: Leaf | undefined;
  /** An item that has ended with nothing after it yet, so that the next may join its list. */
  readonly lastItem: Item | undefined;
  readonly isAfterBlank: boolean;
}

/**
 * Reads the blocks of Markdown line by line. `marked` cannot do that: it reads a list, a table or a
 * paragraph as a whole, and so would read a long one again for each word that is added.
 */
export class BlockReader {
  state: ReaderState = { container: undefined, leaf: undefined, lastItem: undefined, isAfterBlank: false };
  readonly #draft: Draft;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  #set(changes: Partial<ReaderState>): void {
    this.state = { ...this.state, ...changes };
  }

  /** Reads a line, or the start of one. Gives whether its meaning is settled, so that `extendLine` can add the rest. */
  readLine(line: string): boolean {
    const rest = new LineRest(line);
    const { container: innermost, leaf } = this.state;
    let container = this.#matchContainers(rest);
    if (container === innermost && leaf) {
      if (leaf.kind === 'comment') return this.#readComment(rest.text, container);
      const isCode =
        leaf.kind === 'code' && (leaf.end !== undefined || rest.text === '' || rest.indent >= CODE_INDENT);
      if (isCode) return this.#readCode(leaf, rest);
    }
    if (rest.text === '') {
      this.#closeTo(container);
      this.#set({ isAfterBlank: true });
      return false;
    }
    for (let inner; (inner = this.#openContainer(rest, container));) container = inner;
    return rest.text !== '' && this.#readLeaf(rest, container);
  }

  /** Adds to a line that `readLine` has called settled. */
  extendLine(more: string): void {
    const draft = this.#draft;
    const { leaf } = this.state;
    const last = draft.pieces.at(-1);
    if (!last || more === '') return;
    draft.truncate(draft.pieces.length - 1);
    if (leaf?.kind === 'code') pushCode(draft, leaf.block, last.text + more, last.isRest);
    if (leaf?.kind !== 'paragraph') return;
    const line = (leaf.line + more.slice(0, MAX_MARKUP_LINE)).slice(0, MAX_MARKUP_LINE + 1);
    this.#set({ leaf: { ...leaf, line, tail: pushProse(draft, leaf.block, leaf.tail, more) } });
  }

  /** Takes the marks of the open containers that the line stays in, and gives the innermost of those. */
  #matchContainers(rest: LineRest): Container | undefined {
    for (const open of pathOf(this.state.container)) {
      if (open.kind === 'quote') {
        if (!rest.takeQuoteMark()) return open.parent;
      } else if (rest.text === '' ? this.#holdsNothing(open) : rest.indent < open.indent) return open.parent;
      else rest.takeIndent(open.indent);
    }
    return this.state.container;
  }

  #holdsNothing(container: Container | undefined): boolean {
    const block = this.#draft.pieces.at(-1)?.block;
    return block?.kind === 'nothing' && block.container === container;
  }

  /** Ends the open block, and the containers inside `container`. */
  #closeTo(container: Container | undefined): void {
    let { lastItem } = this.state;
    for (let inner = this.state.container; inner && inner !== container; inner = inner.parent)
      lastItem = inner.kind === 'item' ? inner : undefined;
    this.#set({ container, lastItem, leaf: undefined });
  }

  /** Makes room for a block or a container inside `container`, and gives the index of its first piece. */
  #startIn(container: Container | undefined, joined?: Item): number {
    const draft = this.#draft;
    const item = joined ?? container;
    const isFirst = this.#holdsNothing(container);
    if (isFirst) draft.truncate(draft.pieces.length - 1);
    else if (this.state.isAfterBlank && item?.kind === 'item') draft.revise(item.list, 'isLoose', true);
    this.state = { container, leaf: undefined, lastItem: undefined, isAfterBlank: false };
    return draft.pieces.length;
  }

  #enter(container: Container): Container {
    const draft = this.#draft;
    draft.push({ block: { kind: 'nothing', container, first: draft.pieces.length }, text: '' });
    this.#set({ container });
    return container;
  }

  /** Opens the quotation or the item that the rest of the line starts with, if it does. */
  #openContainer(rest: LineRest, parent: Container | undefined): Container | undefined {
    if (rest.indent >= CODE_INDENT || pathOf(parent).length >= MAX_DEPTH) return undefined;
    if (rest.takeQuoteMark()) {
      this.#startIn(parent);
      return this.#enter({ kind: 'quote', parent });
    }
    const bullet = bulletOf(rest.text);
    if (!bullet || isRule(rest.text)) return undefined;
    const isEmpty = rest.text.slice(bullet.length).trim() === '';
    const interrupts = this.state.leaf?.kind === 'paragraph' && this.state.container === parent;
    if (interrupts && (isEmpty || (bullet.number ?? 1) !== 1)) return undefined;

    const before = rest.indent;
    rest.takeMark(bullet.length);
    const gap = isEmpty || rest.indent > CODE_INDENT ? 1 : rest.indent;
    rest.takeIndent(gap);
    const isChecked = rest.indent === 0 ? taskOf(rest.text) : undefined;
    if (isChecked !== undefined) {
      rest.takeMark('[ ]'.length);
      rest.takeIndent(Infinity);
    }

    this.#closeTo(parent);
    const { lastItem } = this.state;
    const joined = lastItem?.parent === parent && lastItem?.list.mark === bullet.mark ? lastItem : undefined;
    const first = this.#startIn(parent, joined);
    const list = joined?.list ?? { mark: bullet.mark, first, isLoose: false, digits: 0 };
    const number = joined ? joined.number + 1 : (bullet.number ?? 0);
    if (bullet.number !== undefined) this.#draft.revise(list, 'digits', String(number).length);
    return this.#enter({
      kind: 'item',
      parent,
      list,
      number,
      indent: before + bullet.length + gap,
      isChecked,
    });
  }

  #readLeaf(rest: LineRest, container: Container | undefined): boolean {
    const { text } = rest;
    const { leaf } = this.state;
    const isInSameContainer = container === this.state.container;
    const paragraph = leaf?.kind === 'paragraph' ? leaf : undefined;
    if (rest.indent < CODE_INDENT) {
      if (paragraph && isInSameContainer && this.#reinterpret(paragraph, text)) return false;
      // People write a table right under an item, with no indent and no blank line.
      const isUnderItem = !isInSameContainer && this.state.container?.kind === 'item';
      if (paragraph?.earlier && isUnderItem && this.#startTable(paragraph, text, container)) return false;
      if (this.#startMarkedBlock(rest, container, paragraph !== undefined)) return false;
    }
    // A paragraph goes on also in a line that lacks the marks of its containers.
    if (paragraph) {
      const draft = this.#draft;
      const earlier = { pieces: draft.pieces.length, tail: paragraph.tail };
      draft.truncate(draft.pieces.length - 1);
      const tail = pushProse(draft, paragraph.block, paragraph.tail, `\n${text}`);
      this.#set({ leaf: { ...paragraph, tail, line: text.slice(0, MAX_MARKUP_LINE + 1), earlier } });
      // Under a lone `[label]:`, the line may still turn out to be an address.
      return isSettled(text) && !(paragraph.line.startsWith('[') && paragraph.line.trimEnd().endsWith(']:'));
    }
    if (rest.indent >= CODE_INDENT)
      return this.#readCode(this.#startCode(container, '', undefined, CODE_INDENT), rest);
    if (leaf?.kind === 'table' && isInSameContainer) {
      this.#draft.push({ block: leaf.block, text });
      return false;
    }
    if (leaf?.kind === 'definition' && isTitle(text)) {
      this.#set({ leaf: undefined });
      return false;
    }
    if (this.#define(text, container)) return false;
    this.#startParagraph(text, container);
    return isSettled(text);
  }

  #startParagraph(text: string, container: Container | undefined): void {
    const block: Prose = { kind: 'prose', container, first: this.#startIn(container), level: 0 };
    const tail = pushProse(this.#draft, block, { text: '', nextCut: SHORTEST_PIECE }, text);
    this.#set({
      leaf: { kind: 'paragraph', block, tail, line: text.slice(0, MAX_MARKUP_LINE + 1), earlier: undefined },
    });
  }

  #define(text: string, container: Container | undefined): boolean {
    const definition = definitionOf(text);
    if (!definition) return false;
    this.#closeTo(container);
    this.#draft.define(definition.label, definition.address);
    this.#set({ leaf: { kind: 'definition' } });
    return true;
  }

  /** For a line that makes a heading, a table or a definition of the paragraph above it. Gives whether it is one. */
  #reinterpret(paragraph: OpenParagraph, text: string): boolean {
    const draft = this.#draft;
    const { block, line } = paragraph;
    const level = underlineLevel(text);
    if (level > 0 && draft.pieces.length - block.first <= MAX_HEADING_PIECES) {
      draft.revise(block, 'level', level);
      this.#set({ leaf: undefined });
      return true;
    }
    if (this.#startTable(paragraph, text, block.container)) return true;
    if (paragraph.earlier || !line.startsWith('[') || !this.#define(`${line}\n${text}`, block.container))
      return false;
    draft.truncate(block.first);
    return true;
  }

  /** Makes a table's header of a paragraph's last line, if `text` is the row of dashes for that. Gives whether it is. */
  #startTable(
    { block: prose, line, earlier }: OpenParagraph,
    text: string,
    container: Container | undefined,
  ): boolean {
    const alignments = alignmentsOf(text);
    if (!alignments || line.length > MAX_MARKUP_LINE || cellsOf(line).length !== alignments.length)
      return false;
    const draft = this.#draft;
    draft.truncate(earlier ? earlier.pieces - 1 : prose.first);
    if (earlier) draft.push({ block: prose, text: earlier.tail.text });
    const block: Table = { kind: 'table', container, first: draft.pieces.length, alignments };
    draft.push({ block, text: line });
    this.#set({ container, leaf: { kind: 'table', block } });
    return true;
  }

  /** Starts the heading, rule, fenced code or HTML that the line is. Gives whether it is one. */
  #startMarkedBlock(rest: LineRest, container: Container | undefined, isInParagraph: boolean): boolean {
    const { text } = rest;
    const heading = headingOf(text);
    const fence = fenceOf(text);
    const htmlEnd = htmlEndOf(text, isInParagraph);
    if (heading) {
      const first = this.#startIn(container);
      this.#draft.push({
        block: { kind: 'prose', container, first, level: heading.level },
        text: heading.title,
      });
    } else if (isRule(text)) {
      this.#draft.push({ block: { kind: 'rule', container, first: this.#startIn(container) }, text: '' });
    } else if (fence) this.#startCode(container, fence.language, fence.fence, rest.indent);
    else if (htmlEnd === COMMENT_END) this.#readComment(text, container);
    else if (htmlEnd) this.#readCode(this.#startCode(container, 'html', htmlEnd, 0), rest);
    else return false;
    return true;
  }

  /** A comment is not shown, but what follows it on its last line is. */
  #readComment(text: string, container: Container | undefined): false {
    const end = text.indexOf('-->');
    this.#closeTo(container);
    this.#set({ lastItem: undefined, leaf: end < 0 ? { kind: 'comment' } : undefined });
    const after = end < 0 ? '' : text.slice(end + '-->'.length).trimStart();
    if (after !== '') this.#startParagraph(after, container);
    return false;
  }

  #startCode(
    container: Container | undefined,
    language: string,
    end: OpenCode['end'],
    indent: number,
  ): OpenCode {
    const block: Code = { kind: 'code', container, first: this.#startIn(container), language };
    const leaf: OpenCode = { kind: 'code', block, end, indent, blanks: 0, isEmpty: true };
    // Code that has no line yet shows as one empty row.
    this.#draft.push({ block, text: '' });
    this.#set({ leaf });
    return leaf;
  }

  #readCode(leaf: OpenCode, rest: LineRest): boolean {
    const draft = this.#draft;
    const { block, end } = leaf;
    const { text } = rest;
    const isFenced = typeof end === 'string';
    if (text === '') {
      this.#set({
        leaf: end === BLANK_LINE ? undefined : { ...leaf, blanks: leaf.blanks + 1 },
        isAfterBlank: !isFenced,
      });
      return false;
    }
    if (isFenced && rest.indent < CODE_INDENT && closesFence(text, end)) {
      this.#set({ leaf: undefined });
      return false;
    }
    if (leaf.isEmpty) draft.truncate(block.first);
    for (let count = 0; count < leaf.blanks; count++) draft.push({ block, text: '' });
    rest.takeIndent(leaf.indent);
    pushCode(draft, block, rest.whole);
    const hasEndMark = end instanceof RegExp && end !== BLANK_LINE;
    this.#set({
      leaf: hasEndMark && end.test(text) ? undefined : { ...leaf, blanks: 0, isEmpty: false },
      isAfterBlank: false,
    });
    // Only a closing fence can still change what a line of code is.
    return !hasEndMark && (!isFenced || /[^`~\s]/.test(text));
  }
}
