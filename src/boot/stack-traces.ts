/**
 * Makes stack traces name the installed sources. A code cache holds the name that its script was compiled under,
 * wherever the package is moved afterwards. So the chunks are compiled under names that are the same everywhere,
 * and those are replaced when a stack is first read.
 */
import type { SourceMap, SourceMapPayload } from 'node:module';

const path = process.getBuiltinModule('node:path');

/** What the name of a chunk starts with. */
export const CHUNK_PREFIX = 'wintui/dist/lib/';
const PLACE = /(?<=at |\()wintui\/dist\/lib\/([^:\n]+):(\d+):(\d+)/g;

const maps = new Map<string, SourceMap | undefined>();

function readMap(chunk: string): SourceMap | undefined {
  try {
    const text = process.getBuiltinModule('node:fs').readFileSync(`${chunk}.map`, 'utf8');
    return new (process.getBuiltinModule('node:module').SourceMap)(JSON.parse(text) as SourceMapPayload);
  } catch {
    // Some people delete the source maps of their packages.
    return undefined;
  }
}

/** `file:line:column` in the sources, or else in the chunk. */
function placeInSource(chunk: string, line: number, column: number): string {
  if (!maps.has(chunk)) maps.set(chunk, readMap(chunk));
  const entry = maps.get(chunk)?.findEntry(line - 1, column - 1);
  if (!entry || !('originalSource' in entry) || !entry.originalSource) return `${chunk}:${line}:${column}`;
  const source = path.resolve(path.dirname(chunk), entry.originalSource);
  return `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

/** Leaves the rest of each stack to whatever formatted it before. `folder` holds the chunks. */
export function mapStackTraces(folder: string): void {
  const format = Error.prepareStackTrace as typeof Error.prepareStackTrace | undefined;
  Error.prepareStackTrace = (error, frames): unknown => {
    const stack: unknown = format ? format(error, frames) : [error, ...frames].join('\n    at ');
    if (typeof stack !== 'string') return stack;
    // Reading a map takes time, and packages such as Babel make errors just to look at the stack.
    const isOfPackage = /[\\/]node_modules[\\/]/.test(frames[0]?.getFileName() ?? '');
    return stack.replace(PLACE, (_, name: string, line: string, column: string) => {
      const chunk = path.join(folder, name);
      return isOfPackage ? `${chunk}:${line}:${column}` : placeInSource(chunk, Number(line), Number(column));
    });
  };
}
