/** The files that git opens in an editor. */
import { readToken, type Mode } from '../mode.js';
import { readByRules, type Rule } from './rules.js';

/** Tools that show a commit's subject cut it off here. */
const SUBJECT_LENGTH = 72;
/** `git commit --verbose` puts the diff below this line. */
const SCISSORS = /^# -+ >8 -+$/;

const BODY: readonly Rule[] = [
  [/^#.*/y, 'comment'],
  [/^(?:[A-Z][a-z]*(?:-[A-Za-z]+)+|Fixes|Closes|Refs|Link|Cc):(?= )/y, 'property'],
  [/https?:\/\/\S+/y, 'link'],
];

/** A commit's message. `diff` reads what `--verbose` adds. */
export function gitCommit(diff: Mode): Mode<{ part: 'subject' | 'body' | 'diff' }> {
  return {
    startState: () => ({ part: 'subject' }),
    embeddedAt: ({ part }) => (part === 'diff' ? { name: 'diff' } : undefined),
    token(stream, state) {
      if (state.part === 'diff') return readToken(diff, stream, {});
      if (SCISSORS.test(stream.string)) state.part = 'diff';
      if (state.part !== 'subject' || stream.string.startsWith('#')) return readByRules(stream, BODY);
      const token = stream.sol() ? 'heading' : 'error';
      if (stream.sol()) stream.pos = [...stream.string].slice(0, SUBJECT_LENGTH).join('').length;
      else stream.skipToEnd();
      if (stream.eol()) state.part = 'body';
      return token;
    },
  };
}

const TODO: readonly Rule[] = [
  [/^\s*#.*/y, 'comment'],
  [/^\s*(?:d|drop)(?!\S)/y, 'deleted'],
  [
    /^\s*(?:[presfxbltmu]|pick|reword|edit|squash|fixup|exec|break|label|reset|merge|update-ref|noop)(?!\S)/y,
    'keyword',
  ],
  [/^\s*\S+/y, 'error'],
  [/(?<=^\s*(?:x|exec)\s+)\S.*/y, 'string'],
  [/(?<=^\s*\w+\s+)-[cC](?!\S)/y, 'meta'],
  [/(?<=^\s*\w+\s+(?:-[cC]\s+)?)[\da-f]{4,}(?!\S)/y, 'number'],
];

/** The list of an interactive rebase. */
export const gitRebase: Mode = { token: (stream) => readByRules(stream, TODO) };
