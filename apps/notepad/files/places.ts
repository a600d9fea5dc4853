import { fs } from './builtins.js';

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  line: number;
  column?: number | undefined;
}

/** A file that the command line names; `-` is standard input. */
export interface Wanted {
  path: string;
  place?: Place | undefined;
}

function placeOf(line: string | undefined, column: string | undefined): Place | undefined {
  return line === undefined ? undefined : { line: Number(line), column: Number(column ?? 1) };
}

/** Reads `12` or `12:5`. */
export function parsePlace(text: string): Place | undefined {
  const [, line, column] = /^\s*(\d+)(?:\s*[:, ]\s*(\d+))?\s*$/.exec(text) ?? [];
  return placeOf(line, column);
}

/**
 * Reads `a.txt b.js:12:5`, and the `+12 a.txt` that programs pass to `$EDITOR`. A file that exists
 * under such a name is taken as it is, and so is every word after `--`.
 */
export function parseArguments(words: readonly string[], resolve: (path: string) => string): Wanted[] {
  const wanted: Wanted[] = [];
  let place: Place | undefined;
  let areNames = false;
  for (const word of words) {
    const isName: boolean = areNames || fs.existsSync(resolve(word));
    const ahead = !isName && word.startsWith('+') ? parsePlace(word.slice(1)) : undefined;
    if (word === '--' && !areNames) areNames = true;
    else if (ahead) place = ahead;
    else {
      const [, path = word, line, column] = (!isName && /^(.+?):(\d+)(?::(\d+))?:?$/s.exec(word)) || [];
      const isPipe = path === '-' && !areNames;
      wanted.push({ path: isPipe ? path : resolve(path), place: placeOf(line, column) ?? place });
      place = undefined;
    }
  }
  return wanted;
}
