import { Change, type Origin } from './change.js';
import { chunksOfUtf8, SMALL, type Chunk } from './chunk.js';
import { Digest } from './digest.js';
import { History, type Edit } from './history.js';
import type { LineEnd } from './line-ends.js';
import type { Rewrite } from './rewrite.js';
import { TextStore } from './text-store.js';
import { Words } from './words.js';

/** Follows what happens to a document. */
export interface Watcher {
  /** May give other text to insert. */
  inserting?(pos: number, text: string): string;
  changing?(change: Change | Rewrite): void;
  /** The text has changed: move what is anchored in it. Runs for all watchers before any `changed`. */
  track?(change: Change | Rewrite): void;
  changed?(change: Change | Rewrite): void;
  /** Whether many edits must come as one `Rewrite`, however few they are. */
  needsRewrite?(): boolean;
  /** Whether many edits must be made one by one, however many they are. `inBulk` overrules it. */
  needsEachEdit?(): boolean;
  /** An edit is about to be refused. Clearing `readOnly` lets it through. */
  refusing?(): void;
  /** The text came to be as it was saved, or ceased to. */
  savedChanged?(saved: boolean): void;
  /** A mark in the history was undone or redone. */
  marked?(token: number, origin: Origin): void;
}

/** Has a say in each new edit of a document. */
export interface EditGuard {
  /** Whether `text` may take the place of a range. */
  readonly allows: (from: number, to: number, text: string) => boolean;
  /** While this is false, `allows` is not asked. */
  readonly isOn: () => boolean;
}

/** After so many single edits in one group, the rest are summed up in a `Digest`, and undone as one change. */
const MANY_EDITS = 1000;

/** A text with its history and its rules for words, tabs and line ends. Several views may share one. */
export class Document {
  readonly text = new TextStore();
  readonly history = new History();
  readonly words = new Words(this.text);
  readOnly = false;
  /** Asked before each new edit, which is left out if it says no. Undo, redo and loading do not ask. */
  guard: EditGuard | undefined;
  collectsUndo = true;
  /** What a new line ends with. */
  lineEnd: LineEnd = '\n';
  tabWidth = 8;
  /** The columns of one level of indentation; 0 for the tab width. */
  indent = 0;
  useTabs = true;
  tabIndents = true;
  backspaceUnindents = false;
  /** Whether the user's keys avoid making one line end of a CR and an LF, which would lose a line. */
  keepsLineEndsApart = false;
  /** Goes up with each change of the text. */
  version = 0;
  /** Replaced, never changed, so that a watcher may leave while all are being told. */
  #watchers: readonly Watcher[] = [];
  #isInBulk = false;
  #isChanging = false;
  #wasSaved = true;
  /** How many edits in a row the open group has recorded one by one. */
  #singleEdits = 0;
  #digest: Digest | undefined;

  /** Gives a function that ends the watch. */
  watch(watcher: Watcher): () => void {
    this.#watchers = [...this.#watchers, watcher];
    return () => (this.#watchers = this.#watchers.filter((other) => other !== watcher));
  }

  /** Whether an edit may go ahead, after the watchers have had their say. */
  mayEdit(): boolean {
    this.#refuseNesting();
    if (this.readOnly) for (const watcher of this.#watchers) watcher.refusing?.();
    return !this.readOnly;
  }

  /** The guard, if it is on. */
  get activeGuard(): EditGuard | undefined {
    return this.guard?.isOn() ? this.guard : undefined;
  }

  #refuses(from: number, to: number, text: string): boolean {
    return this.activeGuard?.allows(from, to, text) === false;
  }

  /** Gives the length of what went in: 0 if the document is read-only or `pos` is outside it. */
  insert(pos: number, text: string): number {
    if (text === '' || pos < 0 || pos > this.text.length || !this.mayEdit()) return 0;
    if (this.#refuses(pos, pos, text)) return 0;
    this.#isChanging = true;
    try {
      for (const watcher of this.#watchers) text = watcher.inserting?.(pos, text) ?? text;
    } finally {
      this.#isChanging = false;
    }
    if (text !== '') this.#edit({ kind: 'insert', pos, text });
    return text.length;
  }

  /** Does nothing unless the whole range is in the text. */
  delete(from: number, to: number): void {
    if (from < 0 || to <= from || to > this.text.length || !this.mayEdit()) return;
    if (this.#refuses(from, to, '')) return;
    this.#edit({ kind: 'delete', pos: from, text: this.text.copy(from, to) });
  }

  /** One undo step. Gives the end of the new text, or `to` if the guard says no. */
  replace(from: number, to: number, text: string): number {
    if (!this.readOnly && this.#refuses(from, to, text)) return to;
    return to + this.replaceEach([[from, to, text]]);
  }

  /**
   * Makes edits that the guard has allowed, one by one, as one undo step. They ascend, in positions of the
   * text before the first. Gives how far the end of the last one has moved.
   */
  replaceEach(edits: readonly (readonly [from: number, to: number, text: string])[]): number {
    const { guard } = this;
    let shift = 0;
    this.guard = undefined;
    try {
      this.group(() => {
        for (const [from, to, text] of edits) {
          this.delete(from + shift, to + shift);
          shift += this.insert(from + shift, text) - (to - from);
        }
      });
    } finally {
      this.guard = guard;
    }
    return shift;
  }

  get needsEachEdit(): boolean {
    return !this.#isInBulk && this.#watchers.some((watcher) => watcher.needsEachEdit?.());
  }

  /** The edits that `action` starts to prepare may come as one `Rewrite`, whatever the watchers want. */
  inBulk<Result>(action: () => Result): Result {
    const wasInBulk = this.#isInBulk;
    this.#isInBulk = true;
    try {
      return action();
    } finally {
      this.#isInBulk = wasInBulk;
    }
  }

  get needsRewrite(): boolean {
    return this.#watchers.some((watcher) => watcher.needsRewrite?.());
  }

  /** One undo step. The rewrite must have been built from the text as it is now. */
  rewrite(rewrite: Rewrite): void {
    this.#refuseNesting();
    this.group(() => this.#apply(rewrite, this.collectsUndo ? { kind: 'rewrite', rewrite } : undefined));
    this.#reportSaved();
  }

  /** Makes the edits of `action` one undo step, unless `needed` is false. */
  group<Result>(action: () => Result, needed = true): Result {
    if (!needed) return action();
    this.history.begin();
    try {
      return action();
    } finally {
      this.history.end();
    }
  }

  /** Starts afresh with these pieces of text: saved, and with nothing to undo. */
  load(pieces: readonly (string | readonly Chunk[])[]): void {
    this.#refuseNesting();
    const { text } = this;
    if (text.length > 0) this.#apply(new Change(text, 'delete', 0, text.chunksIn(0, text.length), 'load'));
    for (const piece of pieces) this.loadMore(piece);
    this.clearHistory();
  }

  /** Adds to the end as if it had always been there: the history and the save point stay as they are. Bytes must be valid UTF-8. */
  loadMore(piece: string | Buffer | readonly Chunk[]): void {
    this.#refuseNesting();
    if (piece.length === 0) return;
    let content = piece;
    // Short bytes go in as text, which joins them into chunks of a fair size.
    if (Buffer.isBuffer(content))
      content = content.length <= SMALL ? content.toString() : chunksOfUtf8(content);
    this.#apply(new Change(this.text, 'insert', this.text.length, content, 'load'));
  }

  #refuseNesting(): void {
    if (this.#isChanging) throw new Error('The text cannot be edited while a change to it is being reported');
  }

  clearHistory(): void {
    this.history.clear();
    this.#reportSaved();
  }

  setSaved(saved: boolean): void {
    this.history.setSaved(saved);
    this.#reportSaved();
  }

  /** Puts a token of the application's in the history. */
  mark(token: number, standsAlone: boolean): void {
    this.history.add({ kind: 'mark', token, standsAlone });
    this.#reportSaved();
  }

  /** Takes back one step. Gives the place for the caret, or undefined if it may stay where it is. */
  undo(): number | undefined {
    const edits = this.collectsUndo && this.mayEdit() ? this.history.undo() : undefined;
    return edits && this.#replay(edits.toReversed(), 'undo');
  }

  redo(): number | undefined {
    const edits = this.collectsUndo && this.mayEdit() ? this.history.redo() : undefined;
    return edits && this.#replay(edits, 'redo');
  }

  #edit(edit: Edit & { kind: Change['kind'] }): void {
    const change = new Change(this.text, edit.kind, edit.pos, edit.text, 'edit');
    this.#apply(change, this.collectsUndo ? edit : undefined);
    this.#reportSaved();
  }

  #replay(edits: readonly Edit[], origin: 'undo' | 'redo'): number | undefined {
    let caret: number | undefined;
    let restored: Change | undefined;
    for (const [index, edit] of edits.entries()) {
      if (edit.kind === 'mark') {
        for (const watcher of this.#watchers) watcher.marked?.(edit.token, origin);
        continue;
      }
      const change = this.#changeToReplay(edit, origin);
      if (!change) {
        // Edits that were not recorded have moved the text. Going on would damage it.
        this.history.clear();
        this.history.setSaved(false);
        break;
      }
      change.isOneOfMany = edits.length > 1;
      change.isLast = index === edits.length - 1;
      this.#apply(change);
      if (change.kind === 'insert') {
        // After a run of deletions is undone, the caret goes to the end of all that came back.
        const adjoins = origin === 'undo' && (change.pos === restored?.pos || change.pos === restored?.end);
        caret = adjoins ? (caret ?? change.pos) + change.text.length : change.end;
      } else if (change.kind === 'delete') caret = change.pos;
      else if (origin === 'redo' && edit.kind === 'rewrite' && edit.caret !== undefined) caret = edit.caret;
      else if (caret !== undefined) caret = change.map(caret);
      restored = change.kind === 'insert' ? change : undefined;
    }
    this.#reportSaved();
    return caret;
  }

  /** Undefined if the text is not what the edit expects. */
  #changeToReplay(
    edit: Exclude<Edit, { kind: 'mark' }>,
    origin: 'undo' | 'redo',
  ): Change | Rewrite | undefined {
    if (edit.kind === 'rewrite') {
      const rewrite = edit.rewrite.replayed(origin);
      return this.text.holds(rewrite.pos, rewrite.removed) ? rewrite : undefined;
    }
    const { kind, pos, text } = edit;
    const inserts = (kind === 'insert') === (origin === 'redo');
    const fits = inserts ? pos <= this.text.length : this.text.slice(pos, pos + text.length) === text;
    return fits ? new Change(this.text, inserts ? 'insert' : 'delete', pos, text, origin) : undefined;
  }

  #apply(change: Change | Rewrite, record?: Edit): void {
    const watchers = this.#watchers;
    this.#isChanging = true;
    try {
      for (const watcher of watchers) watcher.changing?.(change);
      const digest = this.#record(change, record);
      if (change.kind === 'rewrite') this.text.replaceChunks(change.pos, change.end, change.inserted);
      else if (change.kind === 'delete') this.text.replace(change.pos, change.end, '');
      else if (typeof change.content === 'string') this.text.replace(change.pos, change.pos, change.content);
      else this.text.append(change.content);
      this.version++;
      digest?.add(change);
      for (const watcher of watchers) watcher.track?.(change);
      for (const watcher of watchers) watcher.changed?.(change);
    } finally {
      this.#isChanging = false;
    }
  }

  /** Puts an edit that is about to be made in the history, or gives the digest that is to take it in afterwards. */
  #record(change: Change | Rewrite, edit: Edit | undefined): Digest | undefined {
    const isSmall = edit && (change.kind !== 'rewrite' || change.positions.count <= MANY_EDITS);
    const last = isSmall ? this.history.lastInGroup : undefined;
    if (this.#digest?.isOpen && this.#digest === last) return this.#digest;
    this.#digest?.close();
    this.#digest = undefined;
    this.#singleEdits = last ? this.#singleEdits + 1 : 0;
    if (this.#singleEdits >= MANY_EDITS && !this.needsEachEdit) {
      this.#singleEdits = 0;
      this.history.add((this.#digest = new Digest(this.text)));
    } else if (edit) change.isFirst = this.history.add(edit);
    return this.#digest;
  }

  #reportSaved(): void {
    const saved = this.history.isSaved;
    if (saved === this.#wasSaved) return;
    this.#wasSaved = saved;
    for (const watcher of this.#watchers) watcher.savedChanged?.(saved);
  }
}
