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

/** Reads the rest of a string, as far as the line goes. Says whether that took its closing quote. */
export function readToQuote(stream: LineStream, quote: string, hasEscapes = true): boolean {
  for (let char; (char = stream.next()) !== undefined;) {
    if (char === quote) return true;
    if (char === '\\' && hasEscapes) stream.next();
  }
  return false;
}
