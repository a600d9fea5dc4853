import { isSafeOn, patternFor } from './pattern.js';
import { withinTimeLimit } from './time-limit.js';

/** `replace`, `match`, `split` and `test` all come down to `exec`. */
class GuardedRegExp extends RegExp {
  override exec(text: string): RegExpExecArray | null {
    const { length } = String(text);
    if (isSafe(this, length)) return super.exec(text);
    let result: RegExpExecArray | null = null;
    withinTimeLimit(this, length, () => (result = super.exec(text)));
    return result;
  }
}

const isSafe = (regex: RegExp, length: number): boolean =>
  isSafeOn(patternFor(regex, { syntax: 'full', matchCase: true, staysOnLine: false }), length);

/** A regular expression that throws if a match runs away, as the editor's own searches do. A harmless one is given back as it is. */
export function guardRegExp(regex: RegExp): RegExp {
  // A single repeat takes at worst the square of a text's length, and so needs a huge line to hurt.
  return regex instanceof RegExp && !isSafe(regex, 5000) ? new GuardedRegExp(regex) : regex;
}
