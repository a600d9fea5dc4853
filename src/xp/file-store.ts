import { nodeFs, nodePath } from '../system/builtins.js';
import { describeError, errorCode } from '../system/errors.js';
import { Claim } from './claim.js';
import { formatTotals, parseTotals } from './format.js';
import type { Store, Totals } from './store.js';

/** How long another process may hold the file before it is taken to be stuck. Doubles with each attempt. */
const PATIENCE_MS = 2000;
const MAX_ATTEMPTS = 5;

/** The totals that are being changed now, by real path. Two stores of one process may share a file. */
const changing = new Map<string, Totals>();

/** Gives a system error the name of the file, where it would have that of a claim or none. */
function naming<Result>(path: string, verb: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const error = new Error(`${path} cannot be ${verb}: ${describeError(cause)}`, { cause });
    throw Object.assign(error, { code: errorCode(cause) });
  }
}

/** Where a path leads through symbolic links, even if that does not exist yet. */
function realPath(path: string): string {
  try {
    return nodeFs.realpathSync.native(path);
  } catch (error) {
    const { dir, base } = nodePath.parse(path);
    if (errorCode(error) !== 'ENOENT' || base === '') throw error;
    const folder = realPath(dir);
    const isLink = nodeFs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink
      ? realPath(nodePath.resolve(folder, nodeFs.readlinkSync(path)))
      : nodePath.join(folder, base);
  }
}

/** Totals in a file that any number of processes share. It is made by the first update. */
export class FileStore implements Store {
  readonly #locate: () => string;
  /** Comparing the bytes is much quicker than parsing them, and unlike the file's time it cannot mislead. */
  #known: { bytes: Buffer; totals: Totals } | undefined;

  /** `locate` is asked at each use. */
  constructor(locate: () => string) {
    this.#locate = locate;
  }

  #path(): string {
    const path = this.#locate();
    return naming(path, 'read', () => realPath(path));
  }

  #load(path: string): ReadonlyMap<string, number> {
    const bytes = naming(path, 'read', () => {
      const stats = nodeFs.statSync(path, { throwIfNoEntry: false });
      if (stats && !stats.isFile()) throw new Error('it is not a plain file');
      return stats && nodeFs.readFileSync(path);
    });
    if (!bytes) return new Map();
    if (!this.#known?.bytes.equals(bytes)) this.#known = { bytes, totals: parseTotals(bytes, path) };
    return this.#known.totals;
  }

  read(): ReadonlyMap<string, number> {
    const path = this.#path();
    return changing.get(path) ?? this.#load(path);
  }

  update<Result>(change: (totals: Totals) => Result): Result {
    const path = this.#path();
    const joined = changing.get(path);
    if (joined) return change(joined);
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const claim = new Claim(path);
      try {
        naming(path, 'written', () => {
          nodeFs.mkdirSync(nodePath.dirname(path), { recursive: true, mode: 0o700 });
          claim.acquire(PATIENCE_MS * 2 ** attempt);
        });
        const finish = this.#attempt(path, claim, change);
        if (finish) return finish();
      } finally {
        changing.delete(path);
        claim.release();
      }
    }
    throw new Error(`${path} cannot be written: other processes keep taking it over`);
  }

  /** Gives what returns or throws as `change` did, or nothing if the claim was lost. */
  #attempt<Result>(
    path: string,
    claim: Claim,
    change: (totals: Totals) => Result,
  ): (() => Result) | undefined {
    const before = this.#load(path);
    const totals = new Map(before);
    changing.set(path, totals);
    let finish: () => Result;
    try {
      const result = change(totals);
      finish = () => result;
    } catch (error) {
      // Updates that joined this one have been announced as done, so those are stored even now.
      if ([...totals].every(([name, total]) => before.get(name) === total)) throw error;
      finish = () => {
        throw error;
      };
    }
    const bytes = formatTotals(totals);
    if (!naming(path, 'written', () => claim.commit(bytes))) return undefined;
    this.#known = { bytes, totals };
    return finish;
  }
}
