/** One language inside another. */
import type { LineStream } from '../line-stream.js';
import { copyState, readToken, type Embedded, type Mode } from '../mode.js';

/** Finds a language by its name or its extension, and loads it. */
export type ModeFinder = (name: string) => { readonly name: string; readonly mode: Mode } | undefined;

/** A language that is being read inside another. */
export interface Nested {
  readonly name: string;
  readonly mode: Mode;
  readonly state: unknown;
}

export function startNested(found: ReturnType<ModeFinder>, indentUnit: number): Nested | undefined {
  return found && { ...found, state: found.mode.startState?.(indentUnit) ?? {} };
}

export function copyNested(nested: Nested | undefined): Nested | undefined {
  return nested && { ...nested, state: copyState(nested.mode, nested.state) };
}

/** Reads a token that ends by `end`, where the outer language goes on. */
export function readNested(
  { mode, state }: Omit<Nested, 'name'>,
  stream: LineStream,
  end: number,
): ReturnType<Mode['token']> {
  const line = stream.string;
  stream.string = line.slice(0, end);
  try {
    return readToken(mode, stream, state);
  } finally {
    stream.string = line;
  }
}

/** The innermost language at the stream's position. */
export function innermost({ name, mode, state }: Nested, stream: LineStream): Embedded {
  return mode.embeddedAt?.(state, stream) ?? { name };
}

/** Where a global expression next matches in the line; the line's length if it does not. */
export function nextIndex(stream: LineStream, form: RegExp): number {
  form.lastIndex = stream.pos;
  return form.exec(stream.string)?.index ?? stream.string.length;
}
