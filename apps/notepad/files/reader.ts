import * as win from 'wintui';
import { fs } from './builtins.js';
import {
  checkEditable,
  extended,
  isSameContent,
  MAX_FILE_BYTES,
  NO_BYTES,
  OVER_LIMIT,
  stampOf,
  statOf,
} from './disk.js';
import type { DiskState, Fingerprint } from './disk.js';
import type { FileStyle } from './editorconfig.js';

/** The first piece fills a screen. The others are small enough to let keys in between them. */
const FIRST_PIECE = 2 ** 17;
const PIECE = 2 ** 20;
/** How much of what was read last is kept, to tell a file that grew from one that was written anew. */
const ENDING = 256;

/** One buffer serves all readers, since none keeps its bytes beyond a call. */
let scratch = Buffer.alloc(0);

function readAt(file: number, position: number, length: number): Buffer {
  if (scratch.length < length) scratch = Buffer.allocUnsafeSlow(length);
  let filled = 0;
  for (let got = -1; got !== 0 && filled < length; filled += got)
    got = fs.readSync(file, scratch, filled, length - filled, position + filled);
  return scratch.subarray(0, filled);
}

function openPlainFile(path: string): number {
  // Merely opening a device or a pipe can have effects, or wait for ever.
  checkEditable(fs.statSync(path, { bigint: true }));
  return fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
}

/** Comes to the fingerprint of the file's first `size` bytes. Yields its progress. */
function* fingerprinting(file: number, size: number): Generator<number, Fingerprint> {
  for (let sum = NO_BYTES; ;) {
    const piece = readAt(file, sum.size, Math.min(PIECE, size - sum.size));
    if (piece.length === 0) return sum;
    sum = extended(sum, piece);
    yield sum.size / size;
  }
}

/** As `fingerprinting`, for the file that is at a path now. */
export function* fingerprintingFile(path: string, size: number): Generator<number, Fingerprint> {
  const file = openPlainFile(path);
  try {
    return yield* fingerprinting(file, size);
  } finally {
    fs.closeSync(file);
  }
}

/** The length of a piece without a last character that may be cut short, if the piece is UTF-8. */
function endOfWhole(piece: Buffer): number {
  const lead = piece.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? piece.length : piece.length - 3 + lead;
}

/** Reads a file as text, a piece at a time. It must be closed. */
export class Reader {
  readonly decoder: win.PieceDecoder;
  /** The size of the file when it was opened. */
  readonly size: number;
  /** Whether the last piece reached the end of the file. */
  isAtEnd = false;
  readonly #file: number;
  /** From before the first read, so that a change during the reading is noticed afterwards. */
  #stamp: string;
  #read = NO_BYTES;
  #ending = Buffer.alloc(0);

  /** Throws if the file cannot be edited, with the cause. Without `encoding`, that is detected; a legacy charset in the style takes the place of a guess. */
  constructor(
    private readonly path: string,
    encoding?: win.TextEncoding,
    { encoding: declared }: FileStyle = {},
  ) {
    this.decoder = win.string.decoder(
      encoding?.name,
      declared?.name.startsWith('UTF') ? undefined : declared?.name,
    );
    this.#file = openPlainFile(path);
    const stats = fs.fstatSync(this.#file, { bigint: true });
    this.size = Number(stats.size);
    this.#stamp = stampOf(stats);
  }

  /** From 0 to 1. */
  get progress(): number {
    return Math.min(1, this.#read.size / Math.max(1, this.size));
  }

  /** What has been read. */
  get state(): DiskState {
    return { ...this.#read, stamp: this.#stamp };
  }

  /** With `mayGrow`, half a character at the end of the file waits for its other half. */
  next(mayGrow = false): string {
    return this.decoder.write(this.#nextBytes(), this.isAtEnd && !mayGrow);
  }

  /** As `next`, but valid UTF-8 stays bytes. They hold only until any reader reads again. */
  nextUndecoded(): string | Uint8Array {
    return this.decoder.write_undecoded(this.#nextBytes(), this.isAtEnd);
  }

  /** What an editor's `inSteps.load` takes: the pieces that were read already, and then the rest with the progress. */
  *pieces(...earlier: string[]): Generator<string | Uint8Array | number> {
    yield* earlier;
    while (!this.isAtEnd) {
      yield this.progress;
      yield this.nextUndecoded();
    }
  }

  #nextBytes(): Buffer {
    const wanted = this.#read.size === 0 ? FIRST_PIECE : PIECE;
    let piece = readAt(this.#file, this.#read.size, wanted);
    if (this.#read.size + piece.length > MAX_FILE_BYTES) throw new Error(OVER_LIMIT);
    this.isAtEnd = piece.length < wanted;
    // To join the halves of a character, the decoder would have to copy all of the next piece.
    if (!this.isAtEnd && this.decoder.encoding?.unmarked.name === 'UTF-8')
      piece = piece.subarray(0, endOfWhole(piece));
    this.#read = extended(this.#read, piece);
    this.#ending = Buffer.concat([this.#ending, piece.subarray(-ENDING)]).subarray(-ENDING);
    return piece;
  }

  /**
   * Comes to whether the file still starts with what has been read. If it was written to meanwhile, the pieces may be
   * of different versions, and only reading it again can tell.
   */
  *verifying(): Generator<number, boolean> {
    const stats = fs.fstatSync(this.#file, { bigint: true });
    if (stampOf(stats) === this.#stamp) return true;
    const isSame = isSameContent(yield* fingerprinting(this.#file, this.#read.size), this.#read);
    if (isSame && Number(stats.size) === this.#read.size) this.#stamp = stampOf(stats);
    return isSame;
  }

  /** Whether the file was truncated, written anew, or had another put in its place. */
  isSuperseded(): boolean {
    const named = statOf(this.path);
    const opened = fs.fstatSync(this.#file, { bigint: true });
    if (named && (named.ino !== opened.ino || named.dev !== opened.dev)) return true;
    const { length } = this.#ending;
    return !readAt(this.#file, this.#read.size - length, length).equals(this.#ending);
  }

  close(): void {
    fs.closeSync(this.#file);
  }
}
