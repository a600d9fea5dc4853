import type { LineStream } from '../line-stream.js';
import { copyState, type Mode } from '../mode.js';
import { nextIndex, readNested } from './nested.js';
import { readByRules, readCommentOrString, type Rule } from './rules.js';

const NAME = '[a-z_\\x80-\\uffff][\\w\\x80-\\uffff]*';
const words = (list: string): RegExp =>
  new RegExp(`(?:${list.trim().split(/\s+/).join('|')})(?![\\w\\x80-\\uffff])`, 'iy');

const KEYWORDS = `abstract and as break case catch class clone const continue declare default die do echo else elseif
  empty enddeclare endfor endforeach endif endswitch endwhile enum eval exit extends final finally fn for foreach
  function global goto if implements include include_once instanceof insteadof interface isset list match namespace
  new or parent print private protected public readonly require require_once return self static switch throw trait
  try unset use var while xor yield`;

const RULES: readonly Rule[] = [
  [/#\[/y, 'meta'],
  // The end of PHP's part also ends such a comment.
  [/(?:\/\/|#).*?(?=\?>|$)/y, 'comment'],
  [/\$this\b/y, 'keyword'],
  [new RegExp(`\\$+${NAME}`, 'iy'), 'variableName.special'],
  [new RegExp(`(?<=->)${NAME}`, 'iy'), 'property'],
  [new RegExp(`(?<=\\b(?:function|class|interface|trait|enum)\\s+&?)${NAME}`, 'iy'), 'def'],
  [words(KEYWORDS), 'keyword'],
  [words('true false null __\\w+__'), 'atom'],
  [words('array bool callable float int iterable mixed never object string void'), 'type'],
  [new RegExp(NAME, 'iy'), 'variable'],
  [/0[xbo][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?/iy, 'number'],
  [/[-+*/%=<>!&|^~?:.@]/y, 'operator'],
];

const OPENING = /<\?(?:php\b|=|(?=\s|$))/gi;

interface PhpState {
  page: unknown;
  /** A file is a page if it starts with a tag. Else it is taken for code, as samples have no `<?php`. */
  place: 'start' | 'page' | 'code';
  /** What ends the string or comment that is being read; else empty. */
  until: string;
  /** The name that ends the heredoc that is being read; else empty. */
  heredoc: string;
}

function readCode(stream: LineStream, state: PhpState): string | null {
  if (state.heredoc !== '') {
    const closes = stream.sol() && stream.match(new RegExp(`^\\s*${state.heredoc}\\b`));
    if (closes) state.heredoc = '';
    else stream.skipToEnd();
    return 'string';
  }
  const token = readCommentOrString(stream, state, /["'`]/, true);
  if (token) return token;
  if (stream.match('?>')) {
    state.place = 'page';
    return 'meta';
  }
  if (stream.peek() !== '<') return readByRules(stream, RULES);
  if (stream.match(/^<\?(?:php\b|=)/i)) return 'meta';
  if (!stream.match(/^<<<\s*["']?\w+["']?/)) return readByRules(stream, RULES);
  state.heredoc = /\w+/.exec(stream.current())?.[0] ?? '';
  return 'string';
}

/** PHP, in a page that `html` reads. */
export function php(html: Mode): Mode<PhpState> {
  return {
    startState: (indentUnit) => ({
      page: html.startState?.(indentUnit),
      place: 'start',
      until: '',
      heredoc: '',
    }),
    copyState: (state) => ({ ...state, page: copyState(html, state.page) }),
    embeddedAt: ({ place, page }, stream) =>
      place === 'page' ? (html.embeddedAt?.(page, stream) ?? { name: 'html' }) : undefined,
    token(stream, state) {
      if (state.place === 'start') {
        if (stream.eatSpace()) return null;
        state.place = stream.peek() === '<' ? 'page' : 'code';
      }
      if (state.place === 'code') return readCode(stream, state);
      const end = nextIndex(stream, OPENING);
      if (end > stream.pos) return readNested({ mode: html, state: state.page }, stream, end);
      stream.match(/^<\?(?:php|=)?/i);
      state.place = 'code';
      return 'meta';
    },
  };
}
