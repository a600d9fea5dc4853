/** Selecting more places that have the selected text. */
import type { Target } from '../search/target.js';
import { Range, spot } from '../../document/range.js';
import type { TextView } from '../../document/text-view.js';
import { flagQuery, matchesIn } from '../search/find.js';

/** Selects the word at the caret; after that, adds up to `count` more places in the target that have its text. */
export function selectOccurrences(view: TextView, target: Target, count: number): void {
  const { doc, selection } = view;
  if (selection.isEmpty || !view.options.multiple) {
    const start = doc.words.skip(view.caret, -1, 'word');
    view.select(spot(doc.words.skip(start, 1, 'word')), spot(start));
    selection.ranges = selection.ranges.filter(
      (other) => other === selection.main || !other.yieldTo(selection.main),
    );
    return;
  }
  const start = selection.main.start.pos;
  const end = selection.main.end.pos;
  if (start === end) return;
  const query = flagQuery(doc.text.slice(start, end), target.flags);
  const low = doc.text.clamp(target.start);
  const high = doc.text.clamp(target.end);
  const areas: [number, number][] =
    start <= high && end >= low
      ? [
          [end, high],
          [low, start],
        ]
      : [[low, high]];
  // Matches never overlap each other, so from a lone selection there is nothing to make way.
  const isAlone = selection.ranges.length === 1;
  for (const [from, to] of areas) {
    for (const { pos, len } of count > 0 ? matchesIn(doc, query, from, to) : []) {
      selection[isAlone ? 'append' : 'add'](new Range(spot(pos + len), spot(pos)));
      if (--count === 0) break;
    }
  }
  view.revealCaret();
}
