import { withoutSequences } from '../../render/styled-text.js';
import { addLine, type Entry, type SourceLine } from './entries.js';

const HUNK = /^@@(?: -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@)?/;
/** Git's header lines, which add nothing to the name of the file. */
const REDUNDANT = /^(?:diff --git |index [\da-f]+\.\.)/;

/** `git format-patch` ends a patch with this line, and then its version. */
const SIGNATURE = '-- ';

/** One side of the hunk that is being read. `left` is how many lines its `@@` has promised and not yet given. */
interface Side {
  lines: SourceLine[];
  number: number;
  left: number;
}

const side = (start?: string, count?: string): Side => ({
  lines: [],
  number: Number(start ?? 0),
  left: start === undefined ? 0 : Number(count ?? 1),
});

/** The name in a `---` or `+++` line, without git's `a/` and diff's date. */
const fileOf = (line: string): string =>
  line
    .slice('--- '.length)
    .replace(/\t.*/, '')
    .replace(/^("?)[ab]\//, '$1');

function titleOf(before: string, after: string): string {
  if (before === '/dev/null') return `${after} (new)`;
  if (after === '/dev/null') return `${before} (deleted)`;
  return before === after ? after : `${before} → ${after}`;
}

/**
 * Reads a unified diff, as git and `diff -u` write it, with or without their colours. Patches that people
 * and models write often have wrong counts or no `@@` at all, so no line is refused: it is kept as a remark.
 */
export function readPatch(patch: string): Entry[] {
  const lines = withoutSequences(patch)
    .replace(/^\ufeff/, '')
    .split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  const entries: Entry[] = [];
  let before = side();
  let after = side();
  let file = '';
  // What stands above the first `@@` of a patch that has one, such as a commit's message, is not a change.
  let isInHunk = !lines.some((line) => line.startsWith('@@'));
  const take = (from: Side, line: string): SourceLine => {
    from.left--;
    return addLine(from.lines, line.slice(1), from.number && from.number++, file);
  };
  for (let index = 0, line; (line = lines[index]) !== undefined; index++) {
    const next = lines[index + 1] ?? '';
    const isPromised = before.left > 0 || after.left > 0;
    const hunk = HUNK.exec(line);
    const last = entries.at(-1);
    if (
      line.startsWith('--- ') &&
      next.startsWith('+++ ') &&
      (!isPromised || lines[index + 2]?.startsWith('@@'))
    ) {
      entries.push({ kind: 'file', text: titleOf(fileOf(line), fileOf(next)) });
      file = fileOf(fileOf(next) === '/dev/null' ? line : next);
      before = side();
      after = side();
      isInHunk = true;
      index++;
    } else if (line === SIGNATURE && !isPromised && /^\d/.test(next)) {
      entries.push({ kind: 'remark', text: line });
      isInHunk = false;
    } else if (hunk) {
      entries.push({ kind: 'hunk', text: line });
      before = side(hunk[1], hunk[2]);
      after = side(hunk[3], hunk[4]);
      isInHunk = true;
    } else if (isInHunk && /^[-+]/.test(line)) {
      const joins = last?.kind === 'change' && (line.startsWith('+') || last.added.length === 0);
      const change: Entry = joins ? last : { kind: 'change', removed: [], added: [] };
      if (!joins) entries.push(change);
      if (line.startsWith('-')) change.removed.push(take(before, line));
      else change.added.push(take(after, line));
    } else if (
      line.startsWith('\\') &&
      next.startsWith('+') &&
      last?.kind === 'change' &&
      last.added.length === 0
    ) {
      // "\ No newline at end of file", in any language.
      last.remark = line;
    } else if (isInHunk && (line.startsWith(' ') || (line === '' && (isPromised || /^[-+ ]/.test(next))))) {
      entries.push({ kind: 'same', before: take(before, line), after: take(after, line) });
    } else {
      if (/^(?:diff |commit |From )/.test(line)) isInHunk = false;
      // Without `---` and `+++`, as for a binary file, git's first line is all that names the file.
      const isNamedBelow = lines
        .slice(index + 1, index + 8)
        .find((below) => /^(?:--- |diff |Binary )/.test(below))
        ?.startsWith('-');
      if (!REDUNDANT.test(line) || (line.startsWith('diff') && !isNamedBelow))
        entries.push({ kind: 'remark', text: line });
    }
  }
  return entries;
}
