/** Giving a new file all that an old one carries besides its content. */
import type { Stats } from 'node:fs';
import { nodeFs } from './builtins.js';

const PERMISSIONS = 0o7777;
const CP_TIMEOUT_MS = 10_000;
/** NFS, CIFS, SMB2, FUSE and 9P, as `statfs` numbers them. Their servers may keep permissions that cp cannot see. */
const REMOTE_FILE_SYSTEMS = new Set([0x6969, 0xff534d42, 0xfe534d42, 0x65735546, 0x01021997]);

/** Runs cp with `file` as its descriptor 3. Gives what it printed, or undefined if it failed. */
function runCp(args: readonly string[], file?: number): string | undefined {
  const { status, stdout } = process.getBuiltinModule('node:child_process').spawnSync('cp', args, {
    stdio: ['ignore', 'pipe', 'ignore', file ?? 'ignore'],
    encoding: 'latin1',
    timeout: CP_TIMEOUT_MS,
  });
  return status === 0 ? stdout : undefined;
}

let isGnu: boolean | undefined;

/** Node cannot read ACLs, extended attributes or security labels. GNU cp can copy them, and no other cp is trusted to. */
function hasGnuCp(): boolean {
  // Before version 8.17, cp emptied the file that it gave the attributes to.
  return (isGnu ??=
    process.platform === 'linux' &&
    /^cp \(GNU coreutils\) (8\.(1[7-9]|[2-9]\d)|9|\d\d)/.test(runCp(['--version']) ?? ''));
}

/** Whether `copyAttributes` can be relied on for the file at `path`. */
export function canCopyAttributes(path: string): boolean {
  return hasGnuCp() && !REMOTE_FILE_SYSTEMS.has(nodeFs.statfsSync(path).type);
}

/**
 * Gives the open `file` the owner, mode, ACL, extended attributes and security label of the one at `path`, and
 * says whether all of that worked. Call it after writing, as a write clears setuid and capabilities.
 */
export function copyAttributes(path: string, old: Stats, file: number): boolean {
  // Naming xattr makes a failure to copy one an error, where `all` alone would pass over it.
  const options = [
    '--attributes-only',
    '--preserve=all',
    '--preserve=xattr',
    '--no-preserve=timestamps,links',
  ];
  // By descriptor, because in a shared folder someone could put a link in the place of the new file's name.
  if (runCp([...options, '--', path, '/proc/self/fd/3'], file) === undefined) return false;
  const { uid, gid, mode } = nodeFs.fstatSync(file);
  return uid === old.uid && gid === old.gid && mode === old.mode;
}

/** Puts back the setuid and setgid bits, which the system clears when a file is written. Only its owner can. */
export function restoreMode(file: number, old: Stats): void {
  try {
    if (nodeFs.fstatSync(file).mode !== old.mode) nodeFs.fchmodSync(file, old.mode & PERMISSIONS);
  } catch {
    // The file is saved all the same. Without those bits it grants less than before, and never more.
  }
}
