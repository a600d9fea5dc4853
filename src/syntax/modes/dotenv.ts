import type { Mode } from '../mode.js';
import { readByRules, readToQuote, type Rule } from './rules.js';

const RULES: readonly Rule[] = [
  [/(?<=^|\s)#.*/y, 'comment'],
  [/(?<=^\s*)export(?=\s)/y, 'keyword'],
  [/(?<=^\s*(?:export\s+)?)[\w.-]+/y, 'property'],
  [/=(?<=^[^=]*=)/y, 'operator'],
  [/\$(?:\{[^}]*\}|\w+)/y, 'variableName.special'],
  [/[^\s$]+/y, 'string'],
];

/** Files of environment variables. A value in quotes may go on over several lines. */
export const dotenv: Mode<{ quote: string }> = {
  startState: () => ({ quote: '' }),
  token(stream, state) {
    if (state.quote === '' && /^[^=#]*=\s*$/.test(stream.string.slice(0, stream.pos)))
      state.quote = stream.eat(/["'`]/) ?? '';
    if (state.quote === '') return readByRules(stream, RULES);
    if (readToQuote(stream, state.quote, state.quote === '"')) state.quote = '';
    return 'string';
  },
};
