/** Commands that work on, or make, several selections. */
import type { Target } from '../search/target.js';
import { Range, spot } from '../../document/range.js';
import type { TextView } from '../../document/text-view.js';
import { flagQuery, matchesIn } from '../search/find.js';

/** Changes only the part of each selection that differs, and keeps it selected. */
export function mapSelectedText(view: TextView, map: (text: string) => string): void {
  const { doc } = view;
  doc.group(() => {
    view.selection.editEach((range) => {
      const { start, end, caret } = range;
      const old = doc.text.slice(start.pos, end.pos);
      const text = map(old);
      if (text === old || view.isProtected(start.pos, end.pos) || !doc.mayEdit()) return;
      let head = 0;
      let tail = 0;
      while (old[head] === text[head]) head++;
      while (tail < Math.min(old.length, text.length) - head && old.at(-1 - tail) === text.at(-1 - tail))
        tail++;
      const newEnd = spot(
        doc.replace(start.pos + head, end.pos - tail, text.slice(head, text.length - tail)) + tail,
        end.virtual,
      );
      range.set(caret === start ? start : newEnd, caret === start ? newEnd : start);
    });
  });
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
