/** How a text ends its lines and indents them, so that new text can do the same. */
import { SC_EOL_CR, SC_EOL_CRLF, SC_EOL_LF, type Editor } from 'wintui/editor';

export const LINE_ENDS = [
  { name: 'lf', title: 'Unix (LF)', mode: SC_EOL_LF, text: '\n' },
  { name: 'crlf', title: 'Windows (CR LF)', mode: SC_EOL_CRLF, text: '\r\n' },
  { name: 'cr', title: 'Macintosh (CR)', mode: SC_EOL_CR, text: '\r' },
] as const;

export type LineEnd = (typeof LINE_ENDS)[number];

/** So many lines from the top decide. */
const SAMPLE_LINES = 500;
const SAMPLE_LENGTH = 2 ** 14;

export function lineEndOf(editor: Editor): LineEnd {
  return LINE_ENDS.find(({ mode }) => mode === editor.EOLMode) ?? LINE_ENDS[0];
}

/** The commonest of some values; of equals, the first. */
function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Undefined if the text has no line end. A CR at its very end counts only if `isWhole`. */
export function usualLineEnd(text: string, isWhole: boolean): LineEnd | undefined {
  if (!text.includes('\r')) return LINE_ENDS.find((end) => end.text === '\n' && text.includes('\n'));
  const ends: string[] = [];
  for (const [end] of text.matchAll(isWhole ? /\r\n|\n|\r/g : /\r\n|\n|\r(?!$)/g))
    if (ends.push(end) === SAMPLE_LINES) break;
  // Programs redraw a line with a lone CR, so their logs have many that end nothing.
  const usual = commonest(ends.filter((end) => end !== '\r')) ?? ends[0];
  return LINE_ENDS.find(({ text }) => text === usual);
}

/** `'\t'`, or the spaces of one level. Undefined if the text does not show. */
export function usualIndent(text: string): string | undefined {
  const indents = text.slice(0, SAMPLE_LENGTH).match(/^[ \t]*(?=[^\s*])/gm) ?? [];
  const steps = indents.flatMap((indent, index) => {
    const step = indent.slice(indents[index - 1]?.length);
    return /^(\t| {2,8})$/.test(step) ? [step] : [];
  });
  return commonest(steps);
}
