/** Reading an error's stack: where in the app it was thrown, and the source around that. */
import { nodeFs, nodePath } from '../../system/builtins.js';
import { UsageError } from '../../system/errors.js';
import { packagePath } from '../../system/folders.js';
import { decodeText } from '../../text/encodings/decoder.js';

const LINES_AROUND = 3;
const MAX_EXCERPTS = 4;
const MAX_SOURCE_BYTES = 20_000_000;
const LONGEST_LINE = 200;

export interface Place {
  file: string;
  /** From 1. */
  line: number;
}

/** Undefined for a line that names no file, such as one of Node's own. */
function placeOf(frame: string): Place | undefined {
  const [, name, line] =
    /^\s+at (?:async )?(?:.*? \()?((?:file:|\/|[a-z]:[\\/]).*):(\d+):\d+\)?$/i.exec(frame) ?? [];
  if (name === undefined) return undefined;
  const isUrl = name.startsWith('file:');
  return {
    file: isUrl ? process.getBuiltinModule('node:url').fileURLToPath(name) : name,
    line: Number(line),
  };
}

/** The places in an error's stack, the innermost first. */
function placesIn(error: unknown): Place[] {
  try {
    // A UsageError is the user's slip, and no fault in the code.
    if (!(error instanceof Error) || error instanceof UsageError || typeof error.stack !== 'string')
      return [];
    // The message comes first, and may have lines that look like a stack's.
    const frames = error.stack.replace(error.message, '').split('\n');
    return frames.flatMap((frame) => placeOf(frame) ?? []);
  } catch {
    // Reporting an error must not throw another.
    return [];
  }
}

const isInstalled = ({ file }: Place): boolean => /[\\/]node_modules[\\/]/.test(file);

const isToolkit = ({ file }: Place): boolean =>
  ['src', 'dist'].some((folder) => file.startsWith(packagePath(folder) + nodePath.sep));

/** The places that the app's author wrote; if there are none, those of packages, and else wintui's own. */
export function placesInApp(error: unknown): Place[] {
  const all = placesIn(error);
  const outside = all.filter((place) => !isToolkit(place));
  return [outside.filter((place) => !isInstalled(place)), outside].find(({ length }) => length > 0) ?? all;
}

/** The numbered lines around a place, with a mark on its own. None if the file cannot be read. */
function excerpt({ file, line }: Place): string[] {
  try {
    const stats = nodeFs.statSync(file);
    if (!stats.isFile() || stats.size > MAX_SOURCE_BYTES) return [];
    const first = Math.max(1, line - LINES_AROUND);
    const lines = decodeText(nodeFs.readFileSync(file))
      .split(/\r\n|\r|\n/)
      .slice(first - 1, line + LINES_AROUND);
    const digits = String(line + LINES_AROUND).length;
    const rows = lines.map((text, index) => {
      const number = first + index;
      const shown = text.slice(0, LONGEST_LINE).replaceAll('\t', '  ');
      return `${number === line ? '>' : ' '} ${String(number).padStart(digits)} | ${shown}`;
    });
    return [`${file}:${line}`, ...rows, ''];
  } catch {
    return [];
  }
}

/** The source around the app's innermost places, and then the whole error with its stack and causes. */
export function describeStack(error: unknown): string {
  const distinct = new Map(placesInApp(error).map((place) => [`${place.file}:${place.line}`, place]));
  const excerpts = [...distinct.values()].slice(0, MAX_EXCERPTS).flatMap(excerpt);
  return [...excerpts, process.getBuiltinModule('node:util').inspect(error)].join('\n');
}
