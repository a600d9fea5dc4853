/** Selecting more places that have the selected text. */
import type { Target } from '../search/target.js';
import { Range, spot } from '../../document/range.js';
import { countWhile } from '../../document/sorted.js';
import type { TextView } from '../../document/text-view.js';
import { flagQuery, matchesIn } from '../search/find.js';

/** Has a range give up what it shares with some others, which are in order. Says whether nothing is left of it. */
function yieldsToAll(range: Range, others: readonly Range[]): boolean {
  let index = countWhile(others.length, (each) => (others[each]?.end.pos ?? 0) < range.start.pos);
  for (let other; (other = others[index]) && other.start.pos <= range.end.pos; index++)
    if (range.yieldTo(other)) return true;
  return false;
}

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
  const added: Range[] = [];
  for (const [from, to] of areas) {
    for (const { pos, len } of added.length < count ? matchesIn(doc, query, from, to) : [])
      if (added.push(new Range(spot(pos + len), spot(pos))) === count) break;
  }
  const inOrder = added.toSorted((a, b) => a.start.pos - b.start.pos);
  selection.ranges = selection.ranges.filter((old) => old === selection.main || !yieldsToAll(old, inOrder));
  for (const range of added) selection.append(range);
  view.revealCaret();
}
