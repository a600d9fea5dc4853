/** From buffers to files. */
import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';
import { extended, isSameFile, isWriteProtected, NO_BYTES, stampOf, type DiskState } from '../files/disk.js';
import { rawByteOf } from '../files/encodings.js';
import type { TextBuffer } from './buffer.js';
import { NOTIFICATION, type Events } from './events.js';
import type { Followers } from './following.js';
import { checkingDisk } from './watching.js';
import { part, type Task, type Work } from './work.js';

/** About so much is encoded and written in one step. */
const BATCH = 2 ** 21;
/** Encodings other than UTF-8 take longer. */
const SLOW_BATCH = 2 ** 20;
/** The most bytes that UTF-8 has for one code unit. */
const MAX_UTF8_BYTES = 3;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export interface Saving {
  readonly events: Pick<Events, 'notify' | 'message' | 'outcome'>;
  readonly followers: Pick<Followers, 'stop'>;
  readonly work: Pick<Work, 'cleanUp'>;
  bufferAt(path: string): TextBuffer | undefined;
  /** Makes the changes that the user wants in every text that is saved under this path. */
  tidying(buffer: TextBuffer, path: string): Task;
  renamed(buffer: TextBuffer, oldPath: string | undefined): void;
}

export interface SaveOptions {
  /** Saves it under this name, which it keeps. A file that is there is replaced. */
  path?: string | undefined;
  /** Writes over a file that something else has changed. */
  overwrite?: boolean | undefined;
}

/** Why nothing was written. Of a character that cannot be encoded: where it is, and an encoding that would do. */
export type Obstacle =
  { kind: 'changed' | 'failed' } | { kind: 'unencodable'; position: number; remedy: string | undefined };

/** A save did not happen. The file is as it was, and the buffer is still modified. */
export class SaveError extends Error {
  constructor(
    name: string,
    readonly reason: string,
    readonly obstacle: Obstacle = { kind: 'failed' },
  ) {
    super(`${name} was not saved: ${reason}`);
  }
}

const hex = (number: number, digits: number): string =>
  number.toString(16).toUpperCase().padStart(digits, '0');

function encode({ encoding, fileEncoding }: TextBuffer, text: string): Uint8Array | undefined {
  // A byte that could not be decoded has no meaning, so it cannot be converted to another encoding.
  const hasRawBytes = encoding.unmarked !== fileEncoding.unmarked && LONE_SURROGATE.test(text);
  return hasRawBytes ? undefined : encoding.encode(text);
}

/** Names the first character of `text`, which starts at `start`, that cannot be written. */
function unencodable(buffer: TextBuffer, text: string, start: number): SaveError {
  const { editor, encoding, fileEncoding } = buffer;
  const fitting = new Set<string>();
  let position = start;
  let culprit = '';
  for (culprit of text) {
    if (!fitting.has(culprit) && !encode(buffer, culprit)) break;
    fitting.add(culprit);
    position += culprit.length;
  }
  const line = editor.LineFromPosition(position);
  const byte = rawByteOf(culprit);
  const place = `line ${line + 1}, column ${editor.CountCharacters(editor.PositionFromLine(line), position) + 1}`;
  const cause =
    byte === undefined
      ? `${encoding.name} cannot hold "${culprit}" (U+${hex(culprit.codePointAt(0) ?? 0, 4)}) at ${place}`
      : `the byte ${hex(byte, 2)} at ${place} is not ${fileEncoding.name}, so it cannot be converted`;
  const remedy = byte !== undefined ? fileEncoding.name : LONE_SURROGATE.test(culprit) ? undefined : 'UTF-8';
  return new SaveError(buffer.name, cause, { kind: 'unencodable', position, remedy });
}

/** The text in parts that encode as they would together: each ends behind white space, if it has any. */
function* batchesOf(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < SLOW_BATCH) continue;
    const end = Math.max(batch.lastIndexOf('\n'), batch.lastIndexOf(' ')) + 1 || batch.length;
    yield batch.slice(0, end);
    batch = batch.slice(end);
  }
  yield batch;
}

/** Bytes in pieces, each of which holds only until the next is asked for. A number ends a step, and gives the progress. */
type Pieces = Generator<Uint8Array | number, void>;

function* encodedText(buffer: TextBuffer): Pieces {
  const { editor } = buffer;
  let done = 0;
  for (const text of batchesOf(editor.pieces())) {
    const bytes = encode(buffer, text);
    if (!bytes) throw unencodable(buffer, text, done);
    yield bytes;
    done += text.length;
    if (done < editor.Length) yield done / editor.Length;
  }
}

/** As `encodedText` for UTF-8, of which the editor may have much ready. One block of memory serves for all the pieces. */
function* utf8Text(buffer: TextBuffer): Pieces {
  const { editor } = buffer;
  const block = Buffer.allocUnsafe(Math.min(BATCH, editor.Length * MAX_UTF8_BYTES));
  let size = 0;
  let done = 0;
  for (const piece of editor.undecodedPieces()) {
    if (size + piece.length * (typeof piece === 'string' ? MAX_UTF8_BYTES : 1) > block.length) {
      yield block.subarray(0, size);
      yield Math.min(1, (done += size) / editor.Length);
      size = 0;
    }
    if (typeof piece === 'string' && !LONE_SURROGATE.test(piece)) {
      size += block.write(piece, size);
      continue;
    }
    const bytes = typeof piece === 'string' ? encode(buffer, piece) : piece;
    // These pieces have no positions. `encodedText` finds the same character, and throws an error that says where it is.
    if (!bytes) return yield* findingUnencodable(buffer);
    block.set(bytes, size);
    size += bytes.length;
  }
  yield block.subarray(0, size);
}

function* findingUnencodable(buffer: TextBuffer): Generator<number, never> {
  for (const piece of encodedText(buffer)) if (typeof piece === 'number') yield piece;
  throw new SaveError(buffer.name, `${buffer.encoding.name} cannot hold its text`);
}

/** The bytes of the buffer's file. */
function* encodedFile(buffer: TextBuffer): Pieces {
  const { encoding, fileEncoding, trailer } = buffer;
  if (encoding.mark.length > 0) yield encoding.mark;
  yield* encoding.unmarked.name === 'UTF-8' ? utf8Text(buffer) : encodedText(buffer);
  if (encoding.unmarked === fileEncoding.unmarked && trailer.length > 0) yield trailer;
}

function saveErrorOf(error: unknown, path: string): SaveError {
  if (error instanceof SaveError) return error;
  const folder = paths.dirname(path);
  const isMissing =
    error instanceof Error && 'code' in error && error.code === 'ENOENT' && !fs.existsSync(folder);
  return new SaveError(
    paths.basename(path),
    isMissing ? `there is no folder ${folder}` : win.fs.describe_error(error),
  );
}

/** Stops the writing of a file, if that has not ended. One that is written in place takes steps to get its old content back. */
function* stopping(steps: Task, path: string): Task {
  const stop = new Error('the writing was stopped');
  try {
    for (let step = steps.throw(stop); !step.done; step = steps.next()) yield step.value;
  } catch (error) {
    if (error !== stop) throw saveErrorOf(error, path);
  }
}

/**
 * Writes a buffer to a file, and starts again if a script changes it meanwhile. Comes to the file's new state, or to
 * undefined if the buffer is closed first. Cancelled, it leaves the file as it was. `check` runs once all the text
 * is encoded and before the file is touched, and may throw.
 */
export function* writing(
  { work }: Pick<Saving, 'work'>,
  buffer: TextBuffer,
  path: string,
  check?: () => Task,
): Task<DiskState> {
  let fingerprint = NO_BYTES;
  function* content(): Pieces {
    fingerprint = NO_BYTES;
    for (const piece of encodedFile(buffer)) {
      if (typeof piece !== 'number') fingerprint = extended(fingerprint, piece);
      yield piece;
    }
    if (check) yield* part(1, 1, check());
  }
  while (!buffer.isClosed) {
    const { version, encoding } = buffer;
    const steps = win.fs.write_file_in_steps(path, content);
    try {
      while (!buffer.isClosed && buffer.version === version && buffer.encoding === encoding) {
        const { done, value } = steps.next();
        if (done) return { ...fingerprint, stamp: stampOf(fs.statSync(path, { bigint: true })) };
        yield value;
      }
      steps.return();
    } catch (error) {
      throw saveErrorOf(error, path);
    } finally {
      work.cleanUp(stopping(steps, path));
    }
  }
  return undefined;
}

/** Comes to true, or throws a `SaveError`. */
export function* saving(notepad: Saving, buffer: TextBuffer, options: SaveOptions = {}): Task<true> {
  const { events } = notepad;
  const oldPath = buffer.path;
  const path = options.path ?? oldPath;
  if (path === undefined) throw new SaveError(buffer.name, 'it has no file name yet');
  const isOwnFile = oldPath !== undefined && isSameFile(oldPath, path);
  const name = paths.basename(path);
  if (buffer.source === 'loading') throw new SaveError(name, 'it is still being read');
  if (buffer.source === 'following' && isOwnFile) throw new SaveError(name, 'it is being followed');
  if (isOwnFile && buffer.isLocked && isWriteProtected(path)) throw new SaveError(name, 'it is read-only');
  if (!isOwnFile && notepad.bufferAt(path)) throw new SaveError(name, 'it is open in another tab');
  function* checkingUnchanged(): Task {
    if (isOwnFile && !options.overwrite && (yield* checkingDisk(buffer)) === 'changed')
      throw new SaveError(name, 'something else has changed it on disk', { kind: 'changed' });
  }
  yield* checkingUnchanged();
  notepad.followers.stop(buffer);

  yield* notepad.tidying(buffer, path);
  // Listeners see the name that it is being saved under, as that is what a rule by extension needs.
  buffer.path = path;
  try {
    events.notify(NOTIFICATION.FILEBEFORESAVE, buffer.id);
  } finally {
    buffer.path = oldPath;
  }
  const { failedScript } = buffer;
  buffer.failedScript = undefined;
  if (failedScript !== undefined)
    throw new SaveError(
      name,
      `the script ${failedScript} failed while it changed the text, and is switched off. Undo takes its change back`,
    );
  const disk = yield* writing(notepad, buffer, path, checkingUnchanged);
  if (!disk) throw new SaveError(name, 'it was closed');

  if (buffer.encoding.unmarked !== buffer.fileEncoding.unmarked) buffer.trailer = Buffer.alloc(0);
  if (buffer.encoding !== buffer.fileEncoding) {
    buffer.chosenEncoding = buffer.encoding;
    buffer.otherEncodings = [];
  }
  buffer.path = path;
  buffer.fileEncoding = buffer.encoding;
  buffer.matchDisk(disk);
  if (path !== oldPath) notepad.renamed(buffer, oldPath);
  events.notify(NOTIFICATION.FILESAVED, buffer.id);
  events.message.send(`Saved ${name}`);
  events.outcome.send('saved', path);
  return true;
}
