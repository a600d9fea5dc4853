/** Converting all the line ends of a text without copying it. */
import type { Steps } from '../text/steps.js';
import type { Chunk } from './chunk.js';
import { Hunks } from './hunks.js';
import { lineEndBefore, type LineEnd } from './line-ends.js';
import { Rewrite } from './rewrite.js';
import { refuseIfTooLong, TextStore } from './text-store.js';

/** A step ends after so many chunks, or so many line ends. */
const STEP_CHUNKS = 64;
const STEP_LINE_ENDS = 8192;

/** Adds a hunk for each line end of a chunk that is not the wanted one. The chunk starts at `base`. */
function addHunks(hunks: Hunks, { text, lineStarts }: Chunk, base: number, wanted: LineEnd): void {
  for (let index = 0; index < lineStarts.length; index++) {
    const next = lineStarts[index] ?? 0;
    const found = lineEndBefore(text, next);
    if (found !== wanted) hunks.add(base + next - found.length, base + next, wanted.length - found.length);
  }
}

/** Comes to the rewrite that gives every line this ending, or to undefined if all have it. The text must stay as it is meanwhile. */
export function* lineEndRewrite(text: TextStore, wanted: LineEnd): Steps<Rewrite | undefined> {
  const hunks = new Hunks();
  const converted = new TextStore();
  let pos = 0;
  let countAtPause = 0;
  for (const [index, chunk] of text.chunksIn(0, text.length).entries()) {
    const { count, shift } = hunks;
    addHunks(hunks, chunk, pos, wanted);
    converted.append(
      hunks.count === count ? [chunk] : chunk.withLineEnd(wanted, chunk.length + hunks.shift - shift),
    );
    pos += chunk.length;
    if ((index + 1) % STEP_CHUNKS !== 0 && hunks.count < countAtPause + STEP_LINE_ENDS) continue;
    countAtPause = hunks.count;
    yield pos / text.length;
  }
  if (hunks.count === 0) return undefined;
  refuseIfTooLong(converted.length);
  const start = hunks.oldFrom(0);
  const end = hunks.oldTo(hunks.count - 1);
  return new Rewrite(
    start,
    text.chunksIn(start, end),
    converted.chunksIn(start, end + hunks.shift),
    hunks,
    new Hunks(),
  );
}
