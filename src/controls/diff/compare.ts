/** Finding the differences between two texts, and between two lines. The `diff` package finds the shortest edit. */
import { countWhile } from '../../document/sorted.js';
import { onDemand } from '../../text/on-demand.js';
import { addLine, type Entry, type SourceLine } from './entries.js';

const diff = onDemand<typeof import('diff')>('diff');

/** The search for the shortest edit takes a time that grows with the square of its length, so it stops at this. */
const MAX_EDITS = 1000;
/** How many such searches may fail before what is left is shown as replaced whole. */
const MAX_FAILURES = 4;
/** The words of a longer line are not compared. */
const MAX_WORDED_LINE = 1000;

/** A line of the first text, and the same line in the second. */
type Match = readonly [before: number, after: number];

/** The longest sequence of lines that occur once in each text, and in the same order, as in patience diff. */
function uniqueMatches(before: readonly string[], after: readonly string[]): Match[] {
  const places = (lines: readonly string[]): Map<string, number> => {
    const found = new Map<string, number>();
    lines.forEach((line, index) => found.set(line, found.has(line) ? -1 : index));
    return found;
  };
  const inAfter = places(after);
  interface Chain {
    match: Match;
    earlier: Chain | undefined;
  }
  /** For each length, the chain of that length which ends first. */
  const chains: Chain[] = [];
  for (const [line, index] of places(before)) {
    const other = inAfter.get(line) ?? -1;
    if (index < 0 || other < 0) continue;
    const length = countWhile(chains.length, (at) => (chains[at]?.match[1] ?? 0) < other);
    chains[length] = { match: [index, other], earlier: chains[length - 1] };
  }
  const matches: Match[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.earlier) matches.push(chain.match);
  return matches.reverse();
}

/** The lines that two texts share. Texts that differ a lot are compared in parts, between their unique lines. */
function matchLines(before: string[], after: string[]): Match[] {
  const matches: Match[] = [];
  let failures = 0;
  const matchPart = ([from, to]: Match, [fromEnd, toEnd]: Match): boolean => {
    if (from === fromEnd || to === toEnd) return true;
    const parts =
      failures < MAX_FAILURES
        ? diff().diffArrays(before.slice(from, fromEnd), after.slice(to, toEnd), { maxEditLength: MAX_EDITS })
        : undefined;
    for (const { added, removed, count } of parts ?? []) {
      for (let line = 0; !added && !removed && line < count; line++) matches.push([from + line, to + line]);
      if (!added) from += count;
      if (!removed) to += count;
    }
    if (!parts) failures++;
    return parts !== undefined;
  };
  const end: Match = [before.length, after.length];
  let start: Match = [0, 0];
  if (matchPart(start, end)) return matches;
  for (const match of uniqueMatches(before, after)) {
    matchPart(start, match);
    matches.push(match);
    start = [match[0] + 1, match[1] + 1];
  }
  if (matches.length > 0) matchPart(start, end);
  return matches;
}

function linesOf(text: string): SourceLine[] {
  const lines: SourceLine[] = [];
  for (const line of text.replace(/^\ufeff/, '').split(/\r\n?|\n/)) addLine(lines, line, lines.length + 1);
  if (lines.at(-1)?.text === '') lines.pop();
  return lines;
}

/** All the lines of two texts, as kept or changed. Their kinds of line end do not count. */
export function compareTexts(beforeText: string, afterText: string): Entry[] {
  const before = linesOf(beforeText);
  const after = linesOf(afterText);
  const entries: Entry[] = [];
  const matches = matchLines(
    before.map(({ text }) => text),
    after.map(({ text }) => text),
  );
  let from = 0;
  let to = 0;
  for (const [fromEnd, toEnd] of [...matches, [before.length, after.length] as const]) {
    if (from < fromEnd || to < toEnd)
      entries.push({ kind: 'change', removed: before.slice(from, fromEnd), added: after.slice(to, toEnd) });
    const kept = before[fromEnd];
    const same = after[toEnd];
    if (kept && same) entries.push({ kind: 'same', before: kept, after: same });
    from = fromEnd + 1;
    to = toEnd + 1;
  }
  return entries;
}

/** What differs between two texts besides their lines, in words; undefined if nothing does. */
export function remarkOn(before: string, after: string): string | undefined {
  if (before === '' || after === '') return undefined;
  const endsInBreak = (text: string): boolean => /[\r\n]/.test(text.slice(-1));
  const kindOfBreak = (text: string): string | undefined => /\r\n?|\n/.exec(text)?.[0];
  const kinds = [kindOfBreak(before), kindOfBreak(after)];
  if (kinds.every(Boolean) && kinds[0] !== kinds[1]) return '\\ The line ends are of another kind';
  if (endsInBreak(before) === endsInBreak(after)) return undefined;
  return `\\ The line break at the end was ${endsInBreak(after) ? 'added' : 'removed'}`;
}

/** The changes of a comparison as hunks, each with its `@@` and `context` lines around it. */
export function inHunks(entries: readonly Entry[], context: number): Entry[] {
  const ranges: { from: number; to: number; lines: Match }[] = [];
  let before = 0;
  let after = 0;
  entries.forEach((entry, index) => {
    const last = ranges.at(-1);
    if (entry.kind === 'change') {
      const lead = Math.min(context, index);
      if (last && index - lead <= last.to) last.to = index + context + 1;
      else ranges.push({ from: index - lead, to: index + context + 1, lines: [before - lead, after - lead] });
    }
    before += entry.kind === 'change' ? entry.removed.length : 1;
    after += entry.kind === 'change' ? entry.added.length : 1;
  });
  return ranges.flatMap(({ from, to, lines }) => {
    const hunk = entries.slice(from, to);
    const span = (above: number, side: 'removed' | 'added'): string => {
      const count = hunk.reduce((sum, entry) => sum + (entry.kind === 'change' ? entry[side].length : 1), 0);
      return `${above + Math.min(1, count)},${count}`;
    };
    return [
      { kind: 'hunk', text: `@@ -${span(lines[0], 'removed')} +${span(lines[1], 'added')} @@` },
      ...hunk,
    ];
  });
}

/** The parts of `line` that `other` lacks. None if the two have too little in common for that to help. */
export function changedParts(line: string, other: string, isAdded: boolean): [from: number, to: number][] {
  if (Math.max(line.length, other.length) > MAX_WORDED_LINE) return [];
  const words = isAdded ? diff().diffWordsWithSpace(other, line) : diff().diffWordsWithSpace(line, other);
  const parts: [from: number, to: number][] = [];
  let index = 0;
  let shared = 0;
  for (const { value, added, removed } of words) {
    if (isAdded ? removed : added) continue;
    if (added || removed) parts.push([index, index + value.length]);
    else shared += value.trim().length;
    index += value.length;
  }
  return shared * 3 >= Math.min(line.trim().length, other.trim().length) ? parts : [];
}
