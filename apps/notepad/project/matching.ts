/** Finding a file among very many by a few letters of its path. */
import type { Task } from '../model/work.js';

/** So many of the best are kept. */
const KEPT = 100;
/** So many paths are scored between two pauses. */
const BATCH = 500;
const SEPARATORS = '/-_. ';

/** How well the letters match `path` from `from` on, taking each at its first place. Undefined if one is missing. */
function scoreFrom(path: string, letters: string, from: number): number | undefined {
  const whole = path.indexOf(letters, from);
  let score = 0;
  let last = (whole < 0 ? from : whole) - 1;
  for (let index = 0; index < letters.length; index++) {
    const at = path.indexOf(letters.charAt(index), last + 1);
    if (at < 0) return undefined;
    if (index > 0 && at === last + 1) score += 4;
    if (at === 0 || SEPARATORS.includes(path.charAt(at - 1))) score += 3;
    last = at;
  }
  return score;
}

/** Higher is better. A match within the file's name beats one that needs its folders, and a short path a long one. */
function scoreOf(path: string, letters: string): number | undefined {
  const inPath = scoreFrom(path, letters, 0);
  if (inPath === undefined) return undefined;
  const inName = scoreFrom(path, letters, path.lastIndexOf('/') + 1);
  return Math.max(inPath, inName === undefined ? 0 : inName + 6) - path.length / 100;
}

/** The paths that have the letters of a query in order, in any case. The list of paths may still be growing. */
export class PathMatcher {
  /** How many match. */
  count = 0;
  readonly #best: { path: string; score: number }[] = [];
  readonly #letters: string;
  #scored = 0;

  constructor(
    private readonly paths: readonly string[],
    query: string,
  ) {
    this.#letters = query.toLowerCase().replace(/\s/g, '').replaceAll('\\', '/');
  }

  /** The best of them, the very best first. */
  get best(): string[] {
    return this.#best.map(({ path }) => path);
  }

  /** Scores the paths that have been added since the last time. */
  *catchingUp(): Task {
    const best = this.#best;
    while (this.#scored < this.paths.length) {
      const path = this.paths[this.#scored++] ?? '';
      const score = scoreOf(path.toLowerCase(), this.#letters);
      if (score !== undefined) this.count++;
      if (score !== undefined && score > (best[KEPT - 1]?.score ?? -Infinity)) {
        best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { path, score });
        best.length = Math.min(best.length, KEPT);
      }
      if (this.#scored % BATCH === 0) yield this.#scored / this.paths.length;
    }
  }
}
