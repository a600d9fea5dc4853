/** What Notepad knows of a file on disk. */
import type { BigIntStats } from 'node:fs';
import { fs, paths } from './builtins.js';

export const MAX_FILE_BYTES = 500 * 2 ** 20;
export const OVER_LIMIT = 'it is larger than the limit of 500 MB';

/** Tells two contents apart, whatever their dates say. */
export interface Fingerprint {
  readonly size: number;
  readonly crc32: number;
}

/** A file as it was read or written. */
export interface DiskState extends Fingerprint {
  /** Differs once anything has been done to the file. */
  readonly stamp: string;
}

export const NO_BYTES: Fingerprint = { size: 0, crc32: 0 };

/** The fingerprint of a content with `bytes` added at its end. */
export function extended(before: Fingerprint, bytes: Uint8Array): Fingerprint {
  if (bytes.length === 0) return before;
  const crc32 = process.getBuiltinModule('node:zlib').crc32(bytes, before.crc32);
  return { size: before.size + bytes.length, crc32 };
}

export function isSameContent(a: Fingerprint, b: Fingerprint): boolean {
  return a.size === b.size && a.crc32 === b.crc32;
}

export function stampOf({ dev, ino, size, mtimeNs, ctimeNs }: BigIntStats): string {
  return [dev, ino, size, mtimeNs, ctimeNs].join();
}

/** Undefined if there is nothing at the path. Throws if that cannot be told. */
export function statOf(path: string): BigIntStats | undefined {
  return fs.statSync(path, { bigint: true, throwIfNoEntry: false });
}

/** Node puts U+FFFD for the bytes of a name that are not UTF-8. That name leads to no file, and must not pass for a new one. */
export function checkName(path: string): void {
  if (path.includes('\ufffd') && !fs.existsSync(path)) throw new Error('its name is not UTF-8');
}

/** Throws unless it is a plain file within the limit. */
export function checkEditable(stats: BigIntStats): void {
  if (stats.isDirectory()) throw new Error('it is a folder');
  if (stats.isFIFO()) throw new Error('it is a pipe');
  if (!stats.isFile()) throw new Error(`it is a ${stats.isSocket() ? 'socket' : 'device'}`);
  if (stats.size > MAX_FILE_BYTES) throw new Error(OVER_LIMIT);
}

/** A file with no write permission at all counts as protected, also for the superuser, who could write it. */
export function isWriteProtected(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return (fs.statSync(path).mode & 0o222) === 0;
  } catch {
    return fs.existsSync(path);
  }
}

/** Whether two paths lead to one file, also through links. */
export function isSameFile(a: string, b: string): boolean {
  if (paths.resolve(a) === paths.resolve(b)) return true;
  try {
    const first = statOf(a);
    const second = statOf(b);
    return first !== undefined && first.ino !== 0n && first.ino === second?.ino && first.dev === second.dev;
  } catch {
    return false;
  }
}
