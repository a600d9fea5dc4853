import type { Mode } from '../mode.js';
import { copyNested, innermost, readNested, startNested, type ModeFinder, type Nested } from './nested.js';
import { readByRules, type Rule } from './rules.js';

const RULES: readonly Rule[] = [
  [/^#{1,6}(\s.*|$)/y, 'header'],
  [/^\s*>.*/y, 'comment'],
  [/^(={3,}|-{3,}|\*{3,})\s*$/y, 'meta'],
  [/^\s*([-*+]|\d+[.)])\s/y, 'keyword'],
  [/\\./y, null],
  [/`[^`]+`/y, 'string'],
  [/<!--.*?-->/y, 'comment'],
  [/(\*\*|__)\S.*?\1/y, 'strong'],
  [/([*_])[^\s*_][^*_]*\1/y, 'emphasis'],
  [/!?\[[^[\]]*\]\([^)]*\)|<?https?:\/\/[^\s>)]+>?/y, 'link'],
];

/** The marks of a fence, and the first word after them. It may open on the line of a list item. */
const OPENING = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})\s*\{?\.?([\w+#-]*)/;

interface MarkdownState {
  /** The marks that opened the fence, or empty outside one. */
  fence: string;
  code: Nested | undefined;
}

const closes = (line: string, fence: string): boolean =>
  /^\s*(`+|~+)\s*$/.exec(line)?.[1]?.startsWith(fence) ?? false;

/** Markdown, with each fence in the language that it names. */
export function markdown(find: ModeFinder): Mode<MarkdownState> {
  return {
    startState: () => ({ fence: '', code: undefined }),
    copyState: ({ fence, code }) => ({ fence, code: copyNested(code) }),
    blankLine: ({ code }, indentUnit) => code?.mode.blankLine?.(code.state, indentUnit),
    embeddedAt: ({ fence, code }, stream) =>
      code && !closes(stream.string, fence) ? innermost(code, stream) : undefined,
    token(stream, state) {
      if (state.fence === '') {
        const [, fence, name = ''] = (stream.sol() && OPENING.exec(stream.string)) || [];
        if (!fence) return readByRules(stream, RULES);
        state.fence = fence;
        state.code = startNested(find(name), stream.indentUnit);
      } else if (stream.sol() && closes(stream.string, state.fence)) {
        state.fence = '';
        state.code = undefined;
      } else if (state.code) return readNested(state.code, stream, stream.string.length);
      else {
        stream.skipToEnd();
        return 'string';
      }
      stream.skipToEnd();
      return 'meta';
    },
  };
}
