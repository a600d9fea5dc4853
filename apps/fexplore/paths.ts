/**
 * Paths as strings, though on the disk they are bytes that need not be UTF-8. Each byte of such a name
 * that is not ASCII is kept as a lone surrogate, so that the file can still be copied, renamed and deleted.
 */
import { isUtf8 } from 'node:buffer';
import { promises as fs, type BigIntStats } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';

const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BASE = 0xdc00;

export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : STRAY_BASE + byte)).join('');
}

export function isUnicode(path: string): boolean {
  return !STRAY_BYTE.test(path);
}

/** A path as Node's functions need it. */
export function raw(path: string): string | Buffer {
  if (isUnicode(path)) return path;
  const parts = path.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, index) =>
      Buffer.from(index % 2 ? [part.charCodeAt(0) - STRAY_BASE] : Buffer.from(part)),
    ),
  );
}

/** A path as the user sees it: on one line, and with nothing that turns the text round. */
export function shown(path: string): string {
  return path
    .replace(/[\udc80-\udcff\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/[\0-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

/** The last part of a path, to be put in a message. */
export function quoted(path: string): string {
  return `"${shown(basename(path) || path)}"`;
}

/** Why a text cannot be the name of a file, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (name.trim() === '') return 'The name is empty.';
  if (name === '.' || name === '..') return `"${name}" cannot be a name.`;
  const forbidden = (process.platform === 'win32' ? /[\0/\\:*?"<>|]/ : /[\0/]/).exec(name);
  return forbidden ? `A name cannot have "${shown(forbidden[0])}" in it.` : undefined;
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.some((code) => code === error.code);
}

/** What is at a path, and not what a link there leads to. Inode numbers can be too large for a double. */
export function inspect(path: string): Promise<BigIntStats> {
  return fs.lstat(raw(path), { bigint: true });
}

/** As `inspect`, but undefined if nothing is there. */
export async function find(path: string): Promise<BigIntStats | undefined> {
  try {
    return await inspect(path);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  return a.dev === b.dev && a.ino === b.ino;
}

export async function namesIn(folder: string): Promise<string[]> {
  return (await fs.readdir(raw(folder), { encoding: 'buffer' })).map(fromBytes).sort();
}

/** Whether `path` is `folder` or lies in it, by whatever links or mounts it is reached. */
export async function isWithin(path: string, folder: BigIntStats): Promise<boolean> {
  let real = fromBytes(await fs.realpath(raw(path), { encoding: 'buffer' }));
  while (!isSameFile(await inspect(real), folder)) {
    if (real === dirname(real)) return false;
    real = dirname(real);
  }
  return true;
}

/** A path like this one that nothing has: `notes (2).txt`. */
export async function freePath(path: string, isFolder: boolean): Promise<string> {
  const name = basename(path);
  const ending = isFolder ? '' : (/.(\.tar\.\w+)$/.exec(name)?.[1] ?? extname(name));
  const stem = name.slice(0, name.length - ending.length).replace(/ \(\d+\)$/, '');
  for (let number = 2; ; number++) {
    const candidate = join(dirname(path), `${stem} (${number})${ending}`);
    if (!(await find(candidate))) return candidate;
  }
}
