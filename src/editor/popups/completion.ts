import type { CallTip } from './call-tip.js';
import type { Notifier } from '../notify/notifier.js';
import type { TextStore } from '../../document/text-store.js';
import type { Document } from '../../document/document.js';
import type { TextView } from '../../document/text-view.js';
import { fill } from '../../document/editing.js';
import { Range, spot } from '../../document/range.js';
import { clamp } from '../../render/rect.js';
import * as sci from '../constants/text.js';

/** What a completion list needs of its editor. */
interface ListOwner {
  readonly view: TextView;
  readonly doc: Document;
  readonly text: TextStore;
  readonly notifier: Notifier;
  readonly callTip: CallTip;
}

/** A list that is open. */
export interface OpenList {
  readonly items: readonly string[];
  /** 0 for an auto-completion; else the number of a user list. */
  readonly type: number;
  /** The caret when it opened, and the start of the word that was typed so far. */
  readonly caret: number;
  readonly wordStart: number;
  /** -1 for none. */
  current: number;
}

/** The list of completions, or of a script's own choices, at the caret. */
export class Completion {
  list: OpenList | undefined;
  separator = 0x20;
  typeSeparator = 0x3f;
  stops = '';
  fillUps = '';
  cancelsAtStart = true;
  choosesSingle = false;
  ignoresCase = false;
  caseBehaviour: number = sci.SC_CASEINSENSITIVEBEHAVIOUR_RESPECTCASE;
  multi: number = sci.SC_MULTIAUTOC_ONCE;
  order: number = sci.SC_ORDER_PRESORTED;
  hidesItself = true;
  dropsRestOfWord = false;
  maxHeight = 5;
  maxWidth = 0;
  /** Outlasts the list, as in Scintilla. */
  lastCaret = 0;

  constructor(readonly editor: ListOwner) {}

  get isActive(): boolean {
    return this.list !== undefined;
  }

  #fold(text: string): string {
    return this.ignoresCase ? text.toUpperCase() : text;
  }

  show(entered: number, itemList: string, type: number): void {
    const { view, callTip } = this.editor;
    const typeMark = String.fromCodePoint(this.typeSeparator);
    const items = itemList
      .split(String.fromCodePoint(this.separator))
      .map((item) => item.split(typeMark, 1)[0] ?? '');
    if (items.at(-1) === '') items.pop();
    if (this.order === sci.SC_ORDER_PERFORMSORT)
      items.sort((a, b) => Number(this.#fold(a) > this.#fold(b)) - Number(this.#fold(a) < this.#fold(b)));
    const { caret } = view;
    const wordStart = clamp(caret - entered, 0, caret);
    callTip.cancel();
    this.list = undefined;
    if (this.choosesSingle && type === 0 && items.length === 1) {
      const [text = ''] = items;
      this.#insert(wordStart, caret, text);
      return this.editor.notifier.send('AUTOCCOMPLETED', {
        position: wordStart,
        text,
        ch: 0,
        listCompletionMethod: sci.SC_AC_SINGLE_CHOICE,
        listType: 0,
      });
    }
    this.list = { items, type, caret, wordStart, current: items.length > 0 ? 0 : -1 };
    this.lastCaret = caret;
    if (entered > 0 || items.length === 0) this.#selectTyped();
  }

  cancel(): void {
    if (!this.list) return;
    this.list = undefined;
    this.editor.view.touch();
    this.editor.notifier.send('AUTOCCANCELLED', {});
  }

  /** Selects the first item that starts with `prefix`. */
  select(prefix: string): void {
    const { list } = this;
    if (!list) return;
    const folded = this.#fold(prefix);
    const prefersExact = this.caseBehaviour === sci.SC_CASEINSENSITIVEBEHAVIOUR_RESPECTCASE;
    list.current = prefersExact ? list.items.findIndex((item) => item.startsWith(prefix)) : -1;
    if (list.current < 0) list.current = list.items.findIndex((item) => this.#fold(item).startsWith(folded));
    if (list.current < 0 && this.hidesItself) this.cancel();
  }

  #selectTyped(): void {
    if (this.list) this.select(this.editor.text.slice(this.list.wordStart, this.editor.view.caret));
  }

  move(count: number): void {
    const { list } = this;
    if (list) list.current = Math.min(list.items.length - 1, Math.max(0, list.current + count));
    this.editor.view.touch();
  }

  /** A callback of the selection may cancel it. */
  complete(method: number, ch = 0): void {
    const { list } = this;
    const { notifier, view, doc } = this.editor;
    const text = list?.items[list.current];
    if (!list || text === undefined) return this.cancel();
    const choice = { position: list.wordStart, text, ch, listCompletionMethod: method, listType: list.type };
    notifier.send(list.type > 0 ? 'USERLISTSELECTION' : 'AUTOCSELECTION', { ...choice });
    if (this.list !== list) return;
    this.list = undefined;
    const end = this.dropsRestOfWord ? doc.words.skip(view.caret, 1, 'word') : view.caret;
    if (list.type > 0 || end < list.wordStart) return;
    this.#insert(list.wordStart, end, text);
    notifier.send('AUTOCCOMPLETED', choice);
  }

  #insert(from: number, to: number, text: string): void {
    const { view, doc } = this.editor;
    if (this.multi === sci.SC_MULTIAUTOC_ONCE) view.setCaret(doc.replace(from, to, text));
    else {
      const before = view.caret - from;
      const after = to - view.caret;
      doc.group(() => {
        for (const range of view.selection.ranges) {
          const word = new Range(
            spot(doc.text.clamp(range.end.pos + after)),
            spot(doc.text.clamp(range.start.pos - before)),
          );
          fill(view, word, text);
          range.set(word.caret);
        }
      });
    }
    view.revealCaret();
    view.rememberColumn();
  }

  /** Says whether the list has used the command up. */
  takes(command: string): boolean {
    if (!this.list) return false;
    const page = this.maxHeight;
    const all = this.list.items.length;
    const moves: Record<string, number> = {
      LineDown: 1,
      LineUp: -1,
      PageDown: page,
      PageUp: -page,
      LineEnd: all,
      VCHome: -all,
    };
    const count = moves[command];
    if (count !== undefined) this.move(count);
    else if (command === 'Tab' || command === 'NewLine')
      this.complete(command === 'Tab' ? sci.SC_AC_TAB : sci.SC_AC_NEWLINE);
    else {
      if (!command.startsWith('DeleteBack')) this.cancel();
      return false;
    }
    return true;
  }

  /** After a deletion, which is the only command that leaves the list open. */
  afterDeleting(): void {
    const { list } = this;
    if (!list) return;
    const { caret } = this.editor.view;
    if (caret < list.wordStart || (this.cancelsAtStart && caret <= list.caret)) this.cancel();
    else this.#selectTyped();
    this.editor.notifier.send('AUTOCCHARDELETED', {});
  }

  afterTyping(text: string): void {
    if (this.stops.includes(text)) this.cancel();
    else this.#selectTyped();
  }
}
