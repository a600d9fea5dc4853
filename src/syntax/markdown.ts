import type { Mode } from './mode.js';

const AT_LINE_START: [RegExp, string][] = [
  [/^#{1,6}(\s.*|$)/, 'header'],
  [/^\s*>.*/, 'comment'],
  [/^(={3,}|-{3,}|\*{3,})\s*$/, 'meta'],
  [/^\s*([-*+]|\d+[.)])\s/, 'keyword'],
];

const INLINE: [RegExp, string | null][] = [
  [/^\\./, null],
  [/^`[^`]+`/, 'string'],
  [/^<!--.*?-->/, 'comment'],
  [/^(\*\*|__)\S.*?\1/, 'strong'],
  [/^([*_])[^\s*_][^*_]*\1/, 'emphasis'],
  [/^!?\[[^[\]]*\]\([^)]*\)|^<?https?:\/\/[^\s>)]+>?/, 'link'],
  [/^\w+|^\s+|^[^]/, null],
];

/** Markdown, which the legacy modes lack. */
export const markdown: Mode<{ fence: string }> = {
  startState: () => ({ fence: '' }),
  token(stream, state) {
    const fence = stream.sol() ? /^\s*(`{3,}|~{3,})/.exec(stream.string)?.[1] : undefined;
    if (fence || state.fence) {
      if (!state.fence) state.fence = fence ?? '';
      else if (fence?.startsWith(state.fence)) state.fence = '';
      stream.skipToEnd();
      return fence ? 'meta' : 'string';
    }
    const rules = stream.sol() ? [...AT_LINE_START, ...INLINE] : INLINE;
    return rules.find(([pattern]) => stream.match(pattern))?.[1];
  },
};
