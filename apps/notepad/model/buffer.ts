import type { PieceDecoder, TextEncoding } from 'wintui';
import * as sci from 'wintui/editor';
import { paths } from '../files/builtins.js';
import type { DiskState, Fingerprint } from '../files/disk.js';
import type { FileStyle } from '../files/editorconfig.js';
import { encodingNamed } from '../files/encodings.js';
import { LINE_ENDS, usualIndent, usualLineEnd } from './conventions.js';
import { Signal } from './events.js';
import type { Settings } from './settings.js';
import type { Task } from './work.js';

const { MODIFIED, SAVEPOINTLEFT, SAVEPOINTREACHED } = sci.SCINTILLANOTIFICATION;
const FIRST_LINE_LENGTH = 200;
/** A caret is put on a line once so many more have been read, to fill the screen below it. */
const LINES_BELOW = 500;
/** The undo history has a token for each conversion of line ends: this, plus 4 times the old mode, plus the new. */
const CONVERSION = 0x7e01_0000;

/** Where text that is not the user's is still coming from. */
export type Source = 'loading' | 'following' | 'piping';

/** A deletion or an insertion that has just been made. The two are given as lengths, since the text may be huge. */
export interface TextChange {
  position: number;
  deleted: number;
  inserted: number;
  /** False for what was loaded. */
  isOwn: boolean;
}

/** Line ends and indentation are ASCII, so bytes need no decoding to show them. */
function sampleOf(piece: string | Uint8Array): string {
  if (typeof piece === 'string') return piece;
  return Buffer.from(piece.buffer, piece.byteOffset, piece.length).toString('latin1');
}

/** One text that is open, with what ties it to its file. It may show in both views, or in neither. */
export class TextBuffer {
  /** Has no screen, and always holds this text. */
  readonly editor = new sci.Editor();
  readonly edited = new Signal<[change: TextChange]>();
  /** Something other than its text has changed. */
  readonly changed = new Signal();
  /** Its text is that of its file again, or for the first time. */
  readonly settled = new Signal();
  readonly closed = new Signal();
  /** Undefined until it is saved. */
  path: string | undefined;
  /** The encoding of the next save. */
  encoding: TextEncoding;
  /** The encoding that it was read or last saved in. */
  fileEncoding: TextEncoding;
  /** The encoding that the user has had it read in, which a reload keeps. */
  chosenEncoding: TextEncoding | undefined;
  /** If `fileEncoding` is an unsure guess, the names of the others that the file may be in. */
  otherEncodings: readonly string[] = [];
  /** Bytes at the end of the file that are no part of the text: the odd one of UTF-16. */
  trailer: Uint8Array = Buffer.alloc(0);
  /** The file as it was read or last saved; undefined if there was none. */
  disk: DiskState | undefined;
  /** While it loads: the bytes that have been read, and their encoding, which is '' while all has been ASCII. */
  partRead: (Fingerprint & { encoding: string }) | undefined;
  /** What has happened to the file since. */
  diskStatus: 'same' | 'changed' | 'deleted' = 'same';
  /** Goes up with each change of the text. */
  version = 0;
  /** What `.editorconfig` says of its file. */
  style: FileStyle = {};
  isClosed = false;
  /** Set while its text is put back from its file or from recovery data. A filter does not hold those edits back. */
  isRestoring = false;
  /** The script that has failed half way through preparing the text for the save that is under way. */
  failedScript: string | undefined;
  readonly #loader: sci.DocumentLoader;
  readonly #document: number;
  #source: Source | undefined;
  #isLocked = false;
  #knowsLineEnd = false;
  #isRewriting = false;
  #awaitedLines: { line: number; action: () => void }[] = [];

  constructor(
    readonly id: number,
    /** What it is called while it has no path. */
    public label: string,
    private readonly settings: Settings,
  ) {
    const { editor } = this;
    this.#loader = editor.CreateLoader(0, 0);
    editor.DocPointer = this.#document = this.#loader.ConvertToDocument();
    this.encoding = this.fileEncoding = encodingNamed(settings.encoding);
    editor.EOLMode = (LINE_ENDS.find(({ name }) => name === settings.line_end) ?? LINE_ENDS[0]).mode;
    editor.TabWidth = settings.tab_width;
    editor.UseTabs = settings.use_tabs;
    editor.BackSpaceUnIndents = true;
    editor.keepsLineEndsApart = true;
    editor.ModEventMask = sci.SC_MOD_INSERTTEXT | sci.SC_MOD_DELETETEXT | sci.SC_MOD_CONTAINER;
    editor.callbackSync((change) => this.#noteChange(change), [MODIFIED], { acceptsBulkEdits: true });
    editor.callbackSync(() => this.changed.send(), [SAVEPOINTLEFT]);
    editor.callbackSync(() => this.#isRewriting || this.#settle(), [SAVEPOINTREACHED]);
  }

  #noteChange({ modificationType: type, position, length, token }: sci.Modification): void {
    const { editor } = this;
    if (type & sci.SC_MOD_CONTAINER) {
      if (token >> 4 === CONVERSION >> 4)
        editor.EOLMode = (type & sci.SC_PERFORMED_UNDO ? token >> 2 : token) & 3;
      return;
    }
    const isOwn =
      this.#isRewriting ||
      (type & (sci.SC_PERFORMED_USER | sci.SC_PERFORMED_UNDO | sci.SC_PERFORMED_REDO)) !== 0;
    this.version++;
    // `Modify` goes by the undo history, and so would miss this edit.
    if (isOwn && !editor.UndoCollection) editor.setModified();
    const inserted = type & sci.SC_MOD_INSERTTEXT ? length : 0;
    this.edited.send({ position, deleted: length - inserted, inserted, isOwn });
  }

  /**
   * Runs a call after which the editor takes its text for saved, such as `EmptyUndoBuffer`. The text may still differ
   * from the file, so the buffer stays modified.
   */
  rewrite(call: () => unknown): void {
    const { version } = this;
    const wasModified = this.editor.Modify;
    this.#isRewriting = true;
    try {
      call();
    } finally {
      this.#isRewriting = false;
      if (wasModified || this.version !== version) this.editor.setModified();
    }
  }

  /** For `DocPointer`. */
  get document(): number {
    return this.#document;
  }

  /** As its tab shows it. */
  get name(): string {
    return this.path === undefined ? this.label : paths.basename(this.path);
  }

  /** Whether the user has changed its text or its encoding. */
  get isModified(): boolean {
    return this.editor.Modify || this.encoding !== this.fileEncoding;
  }

  /** Whether closing it would lose something. */
  get isUnsaved(): boolean {
    const isEmptyDraft = this.path === undefined && this.editor.Length === 0;
    return (this.isModified && !isEmptyDraft) || this.diskStatus === 'deleted';
  }

  /** A new tab that was never used, and so may make way for a file. */
  get isPristine(): boolean {
    return this.path === undefined && this.version === 0 && this.#source === undefined;
  }

  get source(): Source | undefined {
    return this.#source;
  }

  /** A file that is followed cannot be edited. */
  set source(source: Source | undefined) {
    this.#source = source;
    this.#applyLock();
  }

  /** Set for a write-protected file, or by the user. */
  get isLocked(): boolean {
    return this.#isLocked;
  }

  set isLocked(isLocked: boolean) {
    this.#isLocked = isLocked;
    this.#applyLock();
  }

  #applyLock(): void {
    this.editor.ReadOnly = this.#isLocked || this.#source === 'following';
    this.changed.send();
  }

  #settle(): void {
    this.settled.send();
    this.changed.send();
  }

  /** The language that its name and first line suggest. */
  guessLanguage(): sci.Language | undefined {
    const [firstLine] = this.editor
      .textrange(0, Math.min(this.editor.Length, FIRST_LINE_LENGTH))
      .split(/[\r\n]/);
    return sci.languageOf(this.path ?? '', firstLine);
  }

  /** Adds a piece of its file, or of a pipe, at the end: text, or valid UTF-8. That is no edit. */
  append(piece: string | Uint8Array, isLast: boolean): void {
    const isFirst = this.editor.Length === 0;
    if (isFirst || !this.#knowsLineEnd) this.learnConventions(sampleOf(piece), isFirst, isLast);
    this.#loader.AddData(piece);
    this.#reachLines();
  }

  /** Whether something waits for more of its file, to put the caret there. */
  get isAwaited(): boolean {
    return this.#awaitedLines.length > 0;
  }

  /** Calls `action` once a line, counted from 1, can be shown: now, unless its file is still being read. */
  whenRead(line: number, action: () => void): void {
    this.#awaitedLines.push({ line, action });
    this.#reachLines();
  }

  #reachLines(): void {
    if (!this.isAwaited) return;
    const last = this.#source === 'loading' ? this.editor.LineCount - LINES_BELOW : Infinity;
    // They go in their order, since the last one decides where the caret stays.
    while (this.#awaitedLines[0] && this.#awaitedLines[0].line <= last) this.#awaitedLines.shift()?.action();
  }

  /** Says that no more of its file will come. Edits that were made meanwhile stay unsaved, and can be undone. */
  endLoading(disk: DiskState | undefined, status: TextBuffer['diskStatus']): void {
    this.disk = disk;
    this.diskStatus = status;
    this.partRead = undefined;
    this.source = undefined;
    this.#reachLines();
  }

  /** Cuts its tie to a file of which only a part could be read, so that no save takes the part for the whole. */
  keepAsPart(): void {
    this.label = `part of ${this.name}`;
    this.path = undefined;
    this.editor.setModified();
    this.endLoading(undefined, 'same');
  }

  /** Makes new lines and indentation follow those of a piece of text. */
  learnConventions(text: string, isFirst: boolean, isLast: boolean): void {
    const { editor } = this;
    const lineEnd = this.#knowsLineEnd && !isFirst ? undefined : usualLineEnd(text, isLast);
    if (lineEnd) editor.EOLMode = lineEnd.mode;
    this.#knowsLineEnd ||= lineEnd !== undefined;
    const indent = isFirst && this.settings.detect_indent ? usualIndent(text) : undefined;
    if (indent !== undefined) this.indentWith(indent);
    if (isFirst && /^(gnu)?makefile$|\.mk$/i.test(this.name)) this.indentWith('\t');
    if (isFirst) this.applyStyle();
  }

  /** Takes the indentation from `style`, and the line ending unless its text has one of its own. */
  applyStyle(): void {
    const { editor, style } = this;
    editor.UseTabs = style.usesTabs ?? editor.UseTabs;
    editor.TabWidth = style.tabWidth ?? editor.TabWidth;
    editor.Indent = style.indentSize ?? (style.usesTabs ? 0 : editor.Indent);
    const lineEnd = LINE_ENDS.find(({ name }) => name === style.lineEnd);
    if (lineEnd && !this.#knowsLineEnd && editor.LineCount === 1) editor.EOLMode = lineEnd.mode;
  }

  /** Gives an untitled text the line ends and the charset of the file that it is to become, unless the user has chosen others. */
  *takingStyle(style: FileStyle): Task {
    const lineEnd = LINE_ENDS.find(({ name }) => name === style.lineEnd);
    if (lineEnd && !this.#knowsLineEnd) yield* this.convertingLineEnds(lineEnd.mode);
    if (style.encoding && this.encoding === this.fileEncoding) this.encoding = style.encoding;
  }

  /** For a path at which there is no file yet. */
  beginNewFile(): void {
    this.encoding = this.fileEncoding = this.style.encoding ?? this.encoding;
    this.learnConventions('', true, true);
  }

  /** `'\t'`, or the spaces of one level. */
  indentWith(indent: string): void {
    this.editor.UseTabs = indent === '\t';
    this.editor.Indent = indent === '\t' ? 0 : indent.length;
  }

  /** Gives every line, old and new, this ending. One Undo takes back both. */
  *convertingLineEnds(mode: number): Task {
    const { editor, version } = this;
    editor.BeginUndoAction();
    try {
      yield* editor.inSteps.ConvertEOLs(mode);
      if (this.version !== version) editor.AddUndoAction(CONVERSION + 4 * editor.EOLMode + mode, 0);
    } finally {
      editor.EndUndoAction();
    }
    this.endLinesWith(mode);
  }

  /** Gives new lines this ending, whatever the rest of its file turns out to have. */
  endLinesWith(mode: number): void {
    this.editor.EOLMode = mode;
    this.#knowsLineEnd = true;
    this.changed.send();
  }

  /** Takes on the encoding that a decoder has found so far. Plain ASCII is taken for UTF-8. */
  adoptEncoding({ encoding, alternatives, held }: PieceDecoder): void {
    const isConverted = this.encoding !== this.fileEncoding;
    const usual = this.style.encoding ?? encodingNamed(this.settings.encoding);
    const extendsAscii = usual.mark.length === 0 && usual.encode('a+')?.toString() === 'a+';
    this.fileEncoding = encoding ?? (extendsAscii ? usual : encodingNamed('UTF-8'));
    if (!isConverted) this.encoding = this.fileEncoding;
    this.trailer = held;
    const isNews = alternatives.join() !== this.otherEncodings.join();
    this.otherEncodings = alternatives;
    if (isNews) this.changed.send();
  }

  /** Declares its text to be that of the file in this state. */
  matchDisk(disk: DiskState): void {
    this.disk = disk;
    this.diskStatus = 'same';
    this.editor.SetSavePoint();
    this.#settle();
  }

  /** Makes its text `text` in one undo step, and leaves alone what is the same at the start and the end. */
  replaceText(text: string): void {
    const { editor } = this;
    const old = editor.GetText();
    const shortest = Math.min(old.length, text.length);
    let head = 0;
    let tail = 0;
    while (head < shortest && old.charCodeAt(head) === text.charCodeAt(head)) head++;
    while (
      tail < shortest - head &&
      old.charCodeAt(old.length - tail - 1) === text.charCodeAt(text.length - tail - 1)
    )
      tail++;
    this.splice([[head, old.length - head - tail, text.slice(head, text.length - tail)]]);
  }

  /** Makes these edits exactly, in one undo step, also while it is read-only. */
  splice(edits: Iterable<[position: number, deleted: number, inserted: string]>): void {
    const { editor } = this;
    editor.ReadOnly = false;
    this.isRestoring = true;
    editor.BeginUndoAction();
    try {
      for (const [position, deleted, inserted] of edits) {
        editor.DeleteRange(position, deleted);
        editor.InsertText(position, inserted);
      }
    } finally {
      editor.EndUndoAction();
      this.isRestoring = false;
      this.#applyLock();
    }
  }

  dispose(): void {
    this.isClosed = true;
    this.closed.send();
    this.editor.DocPointer = 0;
    this.editor.ReleaseDocument(this.#document);
  }
}
