import * as win from 'wintui';
import { fs } from './builtins.js';
import { checkEditable, extended, MAX_FILE_BYTES, NO_BYTES, OVER_LIMIT, stampOf, statOf } from './disk.js';
import type { DiskState, Fingerprint } from './disk.js';
import type { FileStyle } from './editorconfig.js';

/** The first piece fills a screen. The others are small enough to let keys in between them. */
const FIRST_PIECE = 2 ** 17;
const PIECE = 2 ** 21;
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

/** The fingerprint of a file as it is now. */
export function fingerprintOf(path: string): Fingerprint {
  const file = openPlainFile(path);
  try {
    for (let sum = NO_BYTES; ;) {
      const piece = readAt(file, sum.size, PIECE);
      if (piece.length === 0) return sum;
      sum = extended(sum, piece);
    }
  } finally {
    fs.closeSync(file);
  }
}

/** Reads a file as text, a piece at a time. It must be closed. */
export class Reader {
  readonly decoder: win.PieceDecoder;
  /** Whether the last piece reached the end of the file. */
  isAtEnd = false;
  readonly #file: number;
  readonly #size: number;
  /** From before the first read, so that a change during the reading is noticed afterwards. */
  readonly #stamp: string;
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
    this.#size = Number(stats.size);
    this.#stamp = stampOf(stats);
  }

  /** From 0 to 1. */
  get progress(): number {
    return Math.min(1, this.#read.size / Math.max(1, this.#size));
  }

  /** What has been read. */
  get state(): DiskState {
    return { ...this.#read, stamp: this.#stamp };
  }

  /** With `mayGrow`, half a character at the end of the file waits for its other half. */
  next(mayGrow = false): string {
    const wanted = this.#read.size === 0 ? FIRST_PIECE : PIECE;
    const piece = readAt(this.#file, this.#read.size, wanted);
    if (this.#read.size + piece.length > MAX_FILE_BYTES) throw new Error(OVER_LIMIT);
    this.#read = extended(this.#read, piece);
    this.#ending = Buffer.concat([this.#ending, piece.subarray(-ENDING)]).subarray(-ENDING);
    this.isAtEnd = piece.length < wanted;
    return this.decoder.write(piece, this.isAtEnd && !mayGrow);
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
