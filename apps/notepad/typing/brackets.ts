/** Brackets and quotes that close themselves. */
import {
  SC_MOD_DELETETEXT,
  SC_MOD_INSERTTEXT,
  SCINTILLANOTIFICATION,
  type Editor,
  type Modification,
} from 'wintui/editor';
import { insertAtCarets } from './carets.js';

const { CHARADDED, MODIFIED } = SCINTILLANOTIFICATION;
const CLOSERS = new Map(['()', '[]', '{}', '""', "''", '``'].map((pair) => [pair.charAt(0), pair.charAt(1)]));
/** A bracket is closed only before one of these, so that typing one in front of a word adds nothing. */
const MAY_FOLLOW = /^$|[\s)\]},;:]/;

/** After one of these, a quote is an apostrophe or ends something. The pattern is slow to build, so that is not done at the start. */
const isWordOrQuote = (char: string): boolean => /[\p{L}\p{N}_\\"'`]/u.test(char);

/** Adds the partner of a typed bracket. Typing that partner steps over it, and Backspace between the two takes both. */
export class BracketCloser {
  /** Where the partners that it has added are, until the caret leaves them. */
  #added = new Set<number>();
  #document: number;

  constructor(private readonly editor: Editor) {
    this.#document = editor.DocPointer;
    editor.callbackSync(({ ch }) => this.#afterTyping(String.fromCodePoint(ch)), [CHARADDED]);
    editor.callbackSync((change) => this.#follow(change), [MODIFIED], {
      acceptsBulkEdits: true,
      modEventMask: SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT,
    });
  }

  #follow({ modificationType: type, position, length }: Modification): void {
    if (this.#added.size === 0) return;
    const moved = (added: number): number[] => {
      if (added < position) return [added];
      if (type & SC_MOD_INSERTTEXT) return [added + length];
      return added < position + length ? [] : [added - length];
    };
    this.#added = new Set([...this.#added].flatMap(moved));
  }

  get #carets(): number[] {
    return Array.from(
      { length: this.editor.Selections },
      (_, index) => this.editor.SelectionNCaret[index] ?? 0,
    );
  }

  #charAt(position: number): string {
    const isInside = position >= 0 && position < this.editor.Length;
    return isInside ? this.editor.textrange(position, position + 1) : '';
  }

  /** Forgets the partners that no caret is before any more, on its line. */
  #prune(): void {
    const { editor } = this;
    if (editor.DocPointer !== this.#document) this.#added.clear();
    this.#document = editor.DocPointer;
    const caretsByLine = new Map(
      this.#carets.toReversed().map((caret) => [editor.LineFromPosition(caret), caret]),
    );
    for (const added of this.#added)
      if ((caretsByLine.get(editor.LineFromPosition(added)) ?? Infinity) > added) this.#added.delete(added);
  }

  #afterTyping(char: string): void {
    const { editor } = this;
    this.#prune();
    const carets = this.#carets;
    if (carets.every((caret) => this.#added.has(caret) && this.#charAt(caret) === char)) {
      editor.applyEdits(carets.sort((a, b) => a - b).map((caret) => [caret, caret + 1, '']));
      return;
    }
    const closer = CLOSERS.get(char);
    const mayClose = (caret: number): boolean =>
      MAY_FOLLOW.test(this.#charAt(caret)) && !(closer === char && isWordOrQuote(this.#charAt(caret - 2)));
    if (closer === undefined || editor.Overtype || !carets.every(mayClose)) return;
    insertAtCarets(editor, () => ['', closer]);
    for (const caret of this.#carets) this.#added.add(caret);
  }

  /** For Backspace: deletes an empty pair whose partner it added. Says whether there was one at every caret. */
  deletePair(): boolean {
    const { editor } = this;
    if (this.#added.size === 0 || !editor.SelectionEmpty) return false;
    this.#prune();
    const isInPair = (caret: number): boolean =>
      this.#added.has(caret) && CLOSERS.get(this.#charAt(caret - 1)) === this.#charAt(caret);
    if (!this.#carets.every(isInPair)) return false;
    editor.BeginUndoAction();
    editor.Clear();
    editor.DeleteBack();
    editor.EndUndoAction();
    return true;
  }
}
