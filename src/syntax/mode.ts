import type { LineStream } from './line-stream.js';

/** A tokenizer in the form of CodeMirror's stream modes. It changes its state in place as it reads. */
export interface Mode<State = unknown> {
  startState?(indentUnit: number): State;
  /** Reads one token, and names its kind. */
  token(stream: LineStream, state: State): string | null | undefined;
  blankLine?(state: State, indentUnit: number): void;
  copyState?(state: State): State;
  /** For a mode that embeds others: which is in force at the stream's position. Undefined for its own. */
  embeddedAt?(state: State, stream: LineStream): Embedded | undefined;
}

/** A language inside another, with the comment marks that hold there if they are not its usual ones. */
export interface Embedded {
  readonly name: string;
  readonly comment?: readonly [start: string, end: string];
}

/** A mode may look at a token several times before it moves on, but not for ever. */
const MAX_TRIES = 10;

/** Has a mode read one token, of at least one code unit. */
export function readToken(mode: Mode, stream: LineStream, state: unknown): ReturnType<Mode['token']> {
  const from = stream.pos;
  let token: ReturnType<Mode['token']>;
  for (let tries = 0; tries < MAX_TRIES && stream.pos <= from; tries++) token = mode.token(stream, state);
  stream.pos = Math.min(stream.string.length, Math.max(stream.pos, from + 1));
  return token;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function copyState(mode: Mode, state: unknown): unknown {
  if (mode.copyState) return mode.copyState(state);
  if (!isObject(state)) return state;
  const copy = { ...state };
  for (const [key, value] of Object.entries(copy)) if (Array.isArray(value)) copy[key] = value.slice();
  return copy;
}

/** Whether lexing goes on alike from both. Where that is hard to tell, the answer is no. */
export function sameState(a: unknown, b: unknown, depth = 16): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b) || depth === 0) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameState(a[key], b[key], depth - 1));
}
