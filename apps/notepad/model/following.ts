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
  /** How much of the buffer's text has been found in the file so far. Undefined once the comparing is over. */
  #same: number | undefined = 0;
  /** Whether the file has not been read to its end yet. */
  #isCatchingUp = true;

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
      if (this.#reader.isSuperseded()) {
        this.#startOver();
        notepad.events.message.send(`${buffer.name} was truncated or replaced`);
      }
      const added = this.#read();
      if (added !== undefined) this.#add(added);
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
    this.#same = 0;
    this.#isCatchingUp = true;
  }

  /**
   * Reads a piece, and gives what the buffer lacks of it; undefined while the two are still compared. Where the file
   * has only grown, the text that is there stays, with its bookmarks. Otherwise the buffer is emptied.
   */
  #read(): string | undefined {
    const { editor } = this.buffer;
    const piece = this.#reader.next(true);
    if (this.#same === undefined) return piece;
    const known = editor.textrange(this.#same, Math.min(editor.Length, this.#same + piece.length));
    const goesOn = (this.#same += known.length) < editor.Length;
    if (!piece.startsWith(known) || (goesOn && this.#reader.isAtEnd)) {
      this.#startOver();
      editor.load('');
      return this.#read();
    }
    if (goesOn) return undefined;
    this.#same = undefined;
    return piece.slice(known.length);
  }

  #add(text: string): void {
    const { buffer } = this;
    const { decoder, state, isAtEnd } = this.#reader;
    if (text === '' && !this.#isCatchingUp) return;
    // A view whose caret was moved off the last line stays where the user is reading.
    const trailing = this.notepad.views.filter(
      ({ current, editor }) =>
        current === buffer &&
        (this.#isCatchingUp || editor.LineFromPosition(editor.CurrentPos) === editor.LineCount - 1),
    );
    this.#isCatchingUp &&= !isAtEnd;
    buffer.append(text, false);
    buffer.adoptEncoding(decoder);
    // With no stamp, a part of the file is not taken for the whole if the following stops here.
    buffer.matchDisk(isAtEnd ? state : { ...state, stamp: '' });
    for (const { editor } of trailing) editor.GotoLine(editor.LineCount - 1);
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
