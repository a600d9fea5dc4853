import { outsidePair } from '../../document/characters.js';
import type { TextView } from '../../document/text-view.js';
import type { Description } from '../../window/description.js';

/** Of a very long line, a screen reader is given this much on either side of the caret. */
const AROUND_CARET = 1000;
/** Of a very long text, it reads this much, from the start of the caret's line. */
const MAX_READ = 100_000;

/** The caret and its line. The whole text may be of any size, so it is only given when asked for. */
export function describeCaret({
  doc: { text },
  selection,
}: TextView): Pick<Description, 'value' | 'caret' | 'read'> {
  const position = selection.main.caret.pos;
  const line = text.lineOf(position);
  const from = Math.max(text.lineStart(line), outsidePair(text, text.clamp(position - AROUND_CARET), -1));
  const to = Math.min(text.lineEnd(line), outsidePair(text, text.clamp(position + AROUND_CARET), 1));
  return {
    value: text.slice(from, to),
    caret: {
      line: line + 1,
      index: position - from,
      position,
      anchor: selection.main.anchor.pos,
      length: text.length,
    },
    read: () => (text.length <= MAX_READ ? text.slice() : text.slice(from, text.clamp(from + MAX_READ))),
  };
}
