/**
 * Lets one process at a time replace a file. Each puts an empty claim beside it, and goes on once that
 * is the only one. The new content is written into the claim, which is then renamed over the file.
 *
 * So a claim that seems abandoned can safely be deleted: if its owner is alive after all, the rename
 * fails, and the owner starts again. A plain lock file would let both write.
 */
import type { Stats } from 'node:fs';
import { copyAttributes } from '../system/attributes.js';
import { nodeFs, nodePath } from '../system/builtins.js';
import { isUnsupported, syncFile, syncFolder } from '../system/disk-writes.js';
import { errorCode } from '../system/errors.js';

/** What follows the file's name in a claim's: the time, the process id and a random part. */
const CLAIM = /^\.\d+-(\d+)-[a-z\d]+\.claim$/;
const POLL_MS = 1;

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'EPERM';
  }
}

/** Where not all that the old file carries can be copied, the new one gets what Node can give it. */
function copyOwnerAndMode(old: Stats, handle: number): void {
  try {
    // Under sudo, the file must not become one that its user can no longer read.
    if (process.getuid?.() === 0) nodeFs.fchownSync(handle, old.uid, old.gid);
    nodeFs.fchmodSync(handle, old.mode & 0o777);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

export class Claim {
  readonly #target: string;
  readonly #path: string;
  /** Open while the claim is in place. Opening it again by name could bring a deleted claim back. */
  #handle: number | undefined;

  constructor(target: string) {
    const random = Math.random().toString(36).slice(2);
    this.#target = target;
    this.#path = `${target}.${Date.now()}-${process.pid}-${random}0.claim`;
  }

  /** The paths of the other claims. Those of processes that have ended are deleted on the way. */
  #rivals(): string[] {
    const { dir, base } = nodePath.parse(this.#target);
    return nodeFs.readdirSync(dir).flatMap((name) => {
      const pid = name.startsWith(base) && CLAIM.exec(name.slice(base.length))?.[1];
      if (!pid) return [];
      const path = nodePath.join(dir, name);
      if (path === this.#path) return [];
      if (!hasEnded(Number(pid))) return [path];
      nodeFs.rmSync(path, { force: true });
      return [];
    });
  }

  /** Waits for its turn. A rival that stays for `patience` milliseconds is taken to be stuck. */
  acquire(patience: number): void {
    const firstSeen = new Map<string, number>();
    for (;;) {
      if (!nodeFs.existsSync(this.#path)) {
        this.release();
        this.#handle = nodeFs.openSync(this.#path, 'wx', 0o600);
      }
      const rivals = this.#rivals();
      if (rivals.length === 0) return;
      // The oldest claim stays in place, so a busy process cannot keep another out.
      if (rivals.some((rival) => rival < this.#path)) this.release();
      const now = performance.now();
      for (const rival of rivals) {
        if (!firstSeen.has(rival)) firstSeen.set(rival, now);
        if (now - (firstSeen.get(rival) ?? now) > patience) nodeFs.rmSync(rival, { force: true });
      }
      sleep(POLL_MS * (1 + Math.random() * rivals.length));
    }
  }

  /** Replaces the file, keeping its attributes. False, with the file untouched, if the claim was taken away. */
  commit(bytes: Uint8Array): boolean {
    const handle = this.#handle;
    if (handle === undefined) return false;
    const old = nodeFs.statSync(this.#target, { throwIfNoEntry: false });
    if (old) nodeFs.accessSync(this.#target, nodeFs.constants.W_OK);
    nodeFs.writeFileSync(handle, bytes);
    if (old && !copyAttributes(this.#target, old, handle)) copyOwnerAndMode(old, handle);
    syncFile(handle);
    try {
      nodeFs.renameSync(this.#path, this.#target);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return false;
      throw error;
    }
    syncFolder(nodePath.dirname(this.#target));
    return true;
  }

  /** Takes the claim away, if it is still there. */
  release(): void {
    if (this.#handle === undefined) return;
    nodeFs.closeSync(this.#handle);
    this.#handle = undefined;
    nodeFs.rmSync(this.#path, { force: true });
  }
}
