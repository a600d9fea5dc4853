import { copyState, readToken, type Mode } from '../mode.js';
import {
  copyNested,
  innermost,
  nextIndex,
  readNested,
  startNested,
  type ModeFinder,
  type Nested,
} from './nested.js';

interface HtmlState {
  markup: unknown;
  /** Whether the next token is text, and not inside a tag or a comment. */
  isInText: boolean;
  /** The tag that is being read, as far as it has come. */
  tag: string;
  /** Finds the end tag of the script or style that is being read. */
  endTag: RegExp | undefined;
  /** Undefined for one in a language that is not known. */
  code: Nested | undefined;
}

const END_TAGS: Readonly<Record<string, RegExp>> = {
  script: /<\/script(?![\w-])/gi,
  style: /<\/style(?![\w-])/gi,
};
/** The `type` of a script that holds markup, which is read as the rest of the page is. */
const TEMPLATE = /template|html|handlebars/;

/** The language of a script or a style, by its start tag. */
function languageIn(element: string, tag: string): string {
  const named = /\s(?:lang|type)\s*=\s*["']?([^\s"'>;]+)/i.exec(tag)?.[1]?.toLowerCase() ?? '';
  if (element === 'style') return /less|scss/.exec(named)?.[0] ?? 'css';
  if (/json|importmap|speculationrules/.test(named)) return 'json';
  return /^$|module|babel|ecmascript/.test(named) ? 'javascript' : named.replace(/^.*\/(x-)?/, '');
}

/** HTML, with its scripts and styles in their own languages. `markup` reads the tags. */
export function html(markup: Mode, find: ModeFinder): Mode<HtmlState> {
  return {
    startState: (indentUnit) => ({
      markup: markup.startState?.(indentUnit),
      isInText: true,
      tag: '',
      endTag: undefined,
      code: undefined,
    }),
    copyState: (state) => ({
      ...state,
      markup: copyState(markup, state.markup),
      code: copyNested(state.code),
    }),
    blankLine: ({ code }, indentUnit) => code?.mode.blankLine?.(code.state, indentUnit),
    embeddedAt({ code, endTag }, stream) {
      if (!code || !endTag) return undefined;
      const end = nextIndex(stream, endTag);
      const startsWithEndTag = end < stream.string.length && stream.string.slice(0, end).trim() === '';
      return startsWithEndTag ? undefined : innermost(code, stream);
    },
    token(stream, state) {
      const end = state.endTag ? nextIndex(stream, state.endTag) : stream.pos;
      if (end > stream.pos && state.code) return readNested(state.code, stream, end);
      if (end > stream.pos) return void (stream.pos = end);
      state.endTag = state.code = undefined;
      // In HTML, unlike XML, a `<` that no name follows is text.
      if (state.isInText && stream.match(/^<(?![a-z/!?])/i)) return null;
      const from = stream.pos;
      const token = readToken(markup, stream, state.markup);
      const text = stream.string.slice(from, stream.pos);
      if (state.isInText && !text.startsWith('<')) return token;
      if (state.isInText) state.tag = text;
      else if (/^<[a-z]*$|^<s(cript|tyle)\s/i.test(state.tag)) state.tag += from === 0 ? ` ${text}` : text;
      state.isInText =
        token !== 'string' && text.endsWith('>') && (token !== 'comment' || text.endsWith('-->'));
      if (!state.isInText) return token;
      const element = /^<(script|style)(?:\s[^]*)?(?<!\/)>$/i.exec(state.tag)?.[1]?.toLowerCase();
      const language = element && languageIn(element, state.tag);
      state.tag = '';
      if (element && language && !TEMPLATE.test(language)) {
        state.endTag = END_TAGS[element];
        state.code = startNested(find(language), stream.indentUnit);
      }
      return token;
    },
  };
}
