/** What stands before the rows of a block: the bars of quotations, and the bullets and indents of lists. */
import { PLAIN_FORMAT, type StyledRun } from '../../render/styled-text.js';
import { pathOf, type Container } from './pieces.js';

const BAR = '│ ';

function markOf(container: Container): string {
  if (container.kind === 'quote') return BAR;
  const { isChecked, list, number } = container;
  if (isChecked !== undefined) return isChecked ? '[x] ' : '[ ] ';
  return list.digits > 0 ? `${String(number).padStart(list.digits)}. ` : '• ';
}

export function prefixWidth(container: Container | undefined): number {
  return container ? markOf(container).length + prefixWidth(container.parent) : 0;
}

/** The prefix of a row. `above` is the container of the row above: an item gets its bullet only in its first row. */
export function prefixOf(container: Container | undefined, above: Container | undefined): StyledRun[] {
  const pathAbove = pathOf(above);
  return pathOf(container).map((outer, depth) => {
    if (outer.kind === 'quote') return { ...PLAIN_FORMAT, fore: 'wnd_dim', text: BAR };
    const mark = markOf(outer);
    return {
      ...PLAIN_FORMAT,
      fore: 'wnd_accent',
      text: pathAbove[depth] === outer ? ' '.repeat(mark.length) : mark,
    };
  });
}

/** How much of a prefix is not copied with its line: all up to the last bar. */
export function uncopiedWidth(container: Container | undefined): number {
  if (!container) return 0;
  return container.kind === 'quote' ? prefixWidth(container) : uncopiedWidth(container.parent);
}

/** Whether an empty row stands between two blocks, and if so, the container that it is in. */
export function gapBetween(
  above: Container | undefined,
  below: Container | undefined,
): { inside: Container | undefined } | undefined {
  const upper = pathOf(above);
  const lower = pathOf(below);
  let depth = 0;
  while (depth < upper.length && upper[depth] === lower[depth]) depth++;
  const inside = upper[depth - 1];
  const ended = upper[depth];
  const started = lower[depth];
  const isNextItem = ended?.kind === 'item' && started?.kind === 'item' && ended.list === started.list;
  const item = isNextItem ? started : inside;
  return item?.kind !== 'item' || item.list.isLoose ? { inside } : undefined;
}
