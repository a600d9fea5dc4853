/** Narrowing two texts, which may be huge, down to the stretch in which they differ. */
import type { Editor } from 'wintui/editor';
import { counted } from '../model/events.js';
import type { Task } from '../model/work.js';

const SLICE = 2 ** 18;
/** So many lines that are the same are kept on each side. */
const CONTEXT = 3;
/** The diff view compares in one go, and more than this would hold the screen. */
const MAX_LINES = 30_000;
const MAX_LENGTH = 2 ** 22;

export interface Stretch {
  texts: [before: string, after: string];
  /** How many lines come before it, in both texts. */
  linesAbove: number;
}

/** Comes to how many code units, up to `limit`, two texts share at their starts (1) or at their ends (-1). */
function* measuringShared(a: Editor, b: Editor, limit: number, direction: 1 | -1): Task<number> {
  const read = (editor: Editor, from: number, to: number): string =>
    direction > 0 ? editor.textrange(from, to) : editor.textrange(editor.Length - to, editor.Length - from);
  let shared = 0;
  for (let size = SLICE; size >= 1 && shared < limit;) {
    const end = Math.min(limit, shared + size);
    if (read(a, shared, end) !== read(b, shared, end)) size /= 2;
    else yield (shared = end) / limit;
  }
  return shared;
}

/** Throws if the stretch is too long to compare. */
export function* narrowing(before: Editor, after: Editor): Task<Stretch> {
  const shorter = Math.min(before.Length, after.Length);
  const head = (yield* measuringShared(before, after, shorter, 1)) ?? 0;
  const tail = (yield* measuringShared(before, after, shorter - head, -1)) ?? 0;
  const linesAbove = Math.max(0, before.LineFromPosition(Math.max(0, head - 1)) - CONTEXT);
  const start = before.PositionFromLine(linesAbove);
  const lineBelow = before.LineFromPosition(before.Length - tail) + CONTEXT + 1;
  const below = lineBelow < before.LineCount ? before.Length - before.PositionFromLine(lineBelow) : 0;
  const isShort = (editor: Editor): boolean => {
    const end = editor.Length - below;
    return (
      end - start <= MAX_LENGTH && editor.LineFromPosition(end) - editor.LineFromPosition(start) <= MAX_LINES
    );
  };
  if (!isShort(before) || !isShort(after))
    throw new Error(
      `The differences reach over more than ${counted(MAX_LINES, 'line')} or 4 MB, which is too much to compare`,
    );
  const textOf = (editor: Editor): string => editor.textrange(start, editor.Length - below);
  return { texts: [textOf(before), textOf(after)], linesAbove };
}
