import type { LineStream } from '../line-stream.js';

/** A sticky expression, which sees the whole line, and the kind of token that it matches. */
export type Rule = readonly [form: RegExp, token: string | null];

const WORD_OR_CHARACTER: Rule = [/\w+|\s+|[^]/uy, null];

/** Reads a token by the first rule that matches. Anything else is plain. */
export function readByRules(stream: LineStream, rules: readonly Rule[]): string | null {
  const [form, token] =
    rules.find(([form]) => {
      form.lastIndex = stream.pos;
      return form.test(stream.string) && form.lastIndex > stream.pos;
    }) ?? WORD_OR_CHARACTER;
  form.lastIndex = stream.pos;
  stream.pos = form.test(stream.string) ? form.lastIndex : stream.string.length;
  return token;
}

/**
 * Reads a block comment, or a string in one of `quotes`, as far as the line goes. Undefined if none is here.
 * `state.until` holds what ends one that goes on in the next line, and is empty otherwise.
 */
export function readCommentOrString(
  stream: LineStream,
  state: { until: string },
  quotes: RegExp,
  hasEscapes: boolean,
): 'comment' | 'string' | undefined {
  if (state.until === '') state.until = stream.match('/*') ? '*/' : (stream.eat(quotes) ?? '');
  if (state.until === '') return undefined;
  if (state.until === '*/') {
    if (stream.match(/^.*?\*\//)) state.until = '';
    else stream.skipToEnd();
    return 'comment';
  }
  if (readToQuote(stream, state.until, hasEscapes)) state.until = '';
  return 'string';
}

/** Reads the rest of a string, as far as the line goes. Says whether that took its closing quote. */
export function readToQuote(stream: LineStream, quote: string, hasEscapes: boolean): boolean {
  for (let char; (char = stream.next()) !== undefined;) {
    if (char === quote) return true;
    if (char === '\\' && hasEscapes) stream.next();
  }
  return false;
}
