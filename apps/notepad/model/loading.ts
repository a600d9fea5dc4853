/** From files and pipes into buffers. */
import type { Readable } from 'node:stream';
import * as win from 'wintui';
import { isWriteProtected, MAX_FILE_BYTES, OVER_LIMIT, statOf } from '../files/disk.js';
import type { Place } from '../files/places.js';
import { Reader } from '../files/reader.js';
import type { TextBuffer } from './buffer.js';
import type { Events } from './events.js';
import type { Followers } from './following.js';
import type { View } from './view.js';
import { part, type Task } from './work.js';

/** Up to this size a reload can be undone. Beyond it, keeping both texts would cost too much. */
export const UNDOABLE_BYTES = 8 * 2 ** 20;

export interface OpenOptions {
  place?: Place | undefined;
  /** Without it, the encoding is detected. */
  encoding?: win.TextEncoding | undefined;
  /** Returns once there is enough for a screen, and reads the rest in the background. */
  inBackground?: boolean;
}

/**
 * Fills an empty buffer from its file, if there is one. After the first step it has enough for a screen, and may be
 * edited. If the file was rewritten meanwhile, the buffer's `diskStatus` says so.
 */
export function* loading(buffer: TextBuffer, path: string): Task {
  if (!statOf(path)) return buffer.beginNewFile();
  const reader = new Reader(path, buffer.chosenEncoding, buffer.style);
  try {
    buffer.source = 'loading';
    buffer.isLocked = isWriteProtected(path);
    for (;;) {
      buffer.append(reader.nextUndecoded(), reader.isAtEnd);
      buffer.adoptEncoding(reader.decoder);
      buffer.partRead = { ...reader.state, encoding: reader.decoder.encoding?.name ?? '' };
      if (reader.isAtEnd) break;
      yield reader.progress;
      // The lines are counted piece by piece, so that no later jump has to count them all at once.
      void buffer.editor.LineCount;
    }
    const isIntact = yield* part(1, 1, reader.verifying());
    buffer.endLoading(reader.state, isIntact ? 'same' : 'changed');
  } finally {
    reader.close();
  }
}

export interface Reloading {
  readonly views: readonly View[];
  readonly followers: Pick<Followers, 'stop'>;
}

/** Reads a small file whole, and makes it the buffer's text in a way that can be undone, if possible. Says whether it can. */
function* replacingSmall(buffer: TextBuffer, reader: Reader, first: string): Task<boolean> {
  const pieces = [first];
  while (!reader.isAtEnd) {
    yield reader.progress;
    pieces.push(reader.next());
  }
  // Undoing a change of encoding would bring back text that belongs to the old one.
  const isRecoded =
    (reader.decoder.encoding ?? buffer.fileEncoding).unmarked !== buffer.fileEncoding.unmarked;
  if (isRecoded) buffer.editor.load(pieces);
  else buffer.replaceText(pieces.join(''));
  return !isRecoded;
}

/** Gives a buffer the text of its file. It is not touched until all has been read. */
export function* reloading(
  { views, followers }: Reloading,
  buffer: TextBuffer,
  encoding: win.TextEncoding | undefined = buffer.chosenEncoding,
): Task<true> {
  const { editor, path } = buffer;
  if (path === undefined) throw new Error('it has no file');
  followers.stop(buffer);
  const reader = new Reader(path, encoding, buffer.style);
  try {
    const places = views
      .filter(({ current }) => current === buffer)
      .map(({ editor }) => ({ editor, caret: editor.CurrentPos, top: editor.FirstVisibleLine }));
    const first = reader.next();
    const isWhole = reader.isAtEnd;
    const isSmall = Math.max(reader.size, editor.Length) <= UNDOABLE_BYTES;
    const isUndoable = isSmall && (yield* replacingSmall(buffer, reader, first));
    if (!isSmall) yield* editor.inSteps.load(reader.pieces(first));
    buffer.learnConventions(first, true, isWhole);
    buffer.encoding = buffer.fileEncoding;
    buffer.chosenEncoding = encoding;
    buffer.adoptEncoding(reader.decoder);
    buffer.matchDisk(reader.state);
    for (const { editor, caret, top } of isUndoable ? [] : places) {
      editor.SetEmptySelection(caret);
      editor.FirstVisibleLine = top;
    }
    return true;
  } finally {
    reader.close();
  }
}

/** Adds what comes through a pipe to a buffer, as it comes. */
export function pipeInto(events: Pick<Events, 'warning'>, buffer: TextBuffer, pipe: Readable): void {
  const decoder = win.string.decoder();
  let size = 0;
  const add = (bytes: Buffer, isLast: boolean): void => {
    const piece = decoder.write_undecoded(bytes, isLast);
    // What comes after a save is not in the file. That is declared first, as only a modified buffer has a journal.
    if (buffer.disk && piece.length > 0) buffer.editor.setModified();
    buffer.append(piece, isLast);
    buffer.adoptEncoding(decoder);
  };
  const end = (cause?: string): void => {
    if (buffer.isClosed || buffer.source !== 'piping') return;
    pipe.destroy();
    add(Buffer.alloc(0), true);
    buffer.source = undefined;
    if (cause) events.warning.send(`Only part of the input was read: ${cause}`);
  };
  buffer.source = 'piping';
  buffer.closed.on(() => pipe.destroy());
  pipe.on('data', (bytes: Buffer) => {
    if ((size += bytes.length) > MAX_FILE_BYTES) return end(OVER_LIMIT);
    if (buffer.isClosed) return;
    add(bytes, false);
  });
  pipe.on('end', () => end()).on('error', (error) => end(win.fs.describe_error(error)));
}
