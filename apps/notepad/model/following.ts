import * as win from 'wintui';
import { Reader } from '../files/reader.js';
import type { TextBuffer } from './buffer.js';
import type { Events } from './events.js';
import type { View } from './view.js';

const POLL_MS = 200;

interface Following {
  readonly views: readonly View[];
  readonly events: Pick<Events, 'message' | 'warning'>;
}

/** Keeps a buffer the same as a file that grows, is truncated or is rotated. */
class Follower {
  #reader: Reader;
  #timer: NodeJS.Timeout | undefined;
  /** Until the file has been read once, the buffer keeps its old text, and the new waits here. */
  #catchingUp: string[] | undefined = [];

  constructor(
    private readonly notepad: Following,
    private readonly buffer: TextBuffer,
    private readonly path: string,
    private readonly giveUp: () => void,
  ) {
    this.#reader = this.#open();
    buffer.source = 'following';
    this.#timer = setTimeout(() => this.#poll(), 0);
  }

  #open(): Reader {
    return new Reader(this.path, this.buffer.chosenEncoding, this.buffer.style);
  }

  #poll(): void {
    const { notepad, buffer } = this;
    try {
      if (this.#reader.isSuperseded()) this.#startOver();
      this.#take(this.#reader.next(true));
      this.#timer = setTimeout(() => this.#poll(), this.#reader.isAtEnd ? POLL_MS : 0);
    } catch (error) {
      this.giveUp();
      notepad.events.warning.send(`${buffer.name} is no longer followed: ${win.fs.describe_error(error)}`);
    }
  }

  #startOver(): void {
    const reader = this.#open();
    this.#reader.close();
    this.#reader = reader;
    this.#catchingUp = [];
    this.notepad.events.message.send(`${this.buffer.name} was truncated or replaced`);
  }

  #take(text: string): void {
    const { buffer } = this;
    const earlier = this.#catchingUp;
    earlier?.push(text);
    if (earlier ? !this.#reader.isAtEnd : text === '') return;
    // A view whose caret was moved off the last line stays where the user is reading.
    const trailing = this.notepad.views.filter(
      ({ current, editor }) =>
        current === buffer &&
        (earlier || editor.LineFromPosition(editor.CurrentPos) === editor.LineCount - 1),
    );
    if (earlier) this.#catchUp(earlier);
    else buffer.append(text, false);
    buffer.adoptEncoding(this.#reader.decoder);
    buffer.matchDisk(this.#reader.state);
    for (const { editor } of trailing) editor.GotoLine(editor.LineCount - 1);
  }

  /** Where the file has only grown, the text that is there stays, with its bookmarks. */
  #catchUp(pieces: readonly string[]): void {
    const { buffer } = this;
    const { editor } = buffer;
    const known = editor.Length;
    const added: string[] = [];
    let position = 0;
    const hasGrown = pieces.every((piece) => {
      const overlap = Math.max(0, Math.min(piece.length, known - position));
      const start = Math.min(known, position);
      position += piece.length;
      added.push(piece.slice(overlap));
      return editor.textrange(start, start + overlap) === piece.slice(0, overlap);
    });
    const keeps = hasGrown && position >= known;
    if (!keeps) editor.load('');
    for (const piece of keeps ? added : pieces) buffer.append(piece, false);
    this.#catchingUp = undefined;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#reader.close();
    this.buffer.source = undefined;
  }
}

/** Follow mode, for each buffer that has it on. */
export class Followers {
  readonly #all = new Map<TextBuffer, Follower>();

  constructor(private readonly notepad: Following) {}

  /** Throws, with the cause, if the buffer cannot be followed. */
  start(buffer: TextBuffer): void {
    if (this.#all.has(buffer)) return;
    try {
      if (buffer.path === undefined) throw new Error('it has no file');
      if (buffer.isModified) throw new Error('it has unsaved changes');
      this.#all.set(buffer, new Follower(this.notepad, buffer, buffer.path, () => this.stop(buffer)));
    } catch (error) {
      throw new Error(`${buffer.name} cannot be followed: ${win.fs.describe_error(error)}`, { cause: error });
    }
  }

  stop(buffer: TextBuffer): void {
    this.#all.get(buffer)?.stop();
    this.#all.delete(buffer);
  }
}
