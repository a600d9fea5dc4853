/** Sums up a long run of single edits as one `Rewrite`. Undoing them one by one would take as long as making them. */
import type { Change } from './change.js';
import { Hunks } from './hunks.js';
import { CR, LF } from './line-ends.js';
import { firstShiftedLine } from './line-shift.js';
import { Rewrite } from './rewrite.js';
import { TextStore } from './text-store.js';

/** Hunks that ascend. Each has three cells: the start and the end of its old range, and how much longer its new one is. */
interface Layer {
  readonly cells: number[];
  /** The sum of those growths. */
  shift: number;
}

/** The hunks that do what `first` and then `second` do. Those that overlap become one. */
function compose(first: Layer, second: Layer): Layer {
  const a = first.cells;
  const b = second.cells;
  const cells: number[] = [];
  // `start` and `end` are positions in the text after `first` and before `second`. Adding `shift` turns a position of `first` into one of those.
  for (let i = 0, j = 0, shift = 0; i < a.length || j < b.length;) {
    const start = Math.min((a[i] ?? Infinity) + shift, b[j] ?? Infinity);
    const from = start - shift;
    let end = start;
    let growth = 0;
    for (let isFirst = true; ; isFirst = false) {
      const limit = isFirst ? start + 1 : end;
      if ((a[i] ?? Infinity) + shift < limit) {
        shift += a[i + 2] ?? 0;
        growth += a[i + 2] ?? 0;
        end = Math.max(end, (a[i + 1] ?? 0) + shift);
        i += 3;
      } else if ((b[j] ?? Infinity) < limit) {
        growth += b[j + 2] ?? 0;
        end = Math.max(end, b[j + 1] ?? 0);
        j += 3;
      } else break;
    }
    cells.push(from, end - shift, growth);
  }
  return { cells, shift: first.shift + second.shift };
}

/** Gathers hunks that come in any order, each in positions of the version that those before it have made. */
class HunkSum {
  /** Each layer applies after the one before it, and has under half as many hunks. So a hunk is merged only a few times. */
  readonly #layers: Layer[] = [];

  add(from: number, to: number, growth: number): void {
    const layers = this.#layers;
    let top = layers.pop();
    if (top && from - top.shift >= (top.cells.at(-2) ?? 0)) {
      top.cells.push(from - top.shift, to - top.shift, growth);
      top.shift += growth;
    } else {
      if (top) layers.push(top);
      top = { cells: [from, to, growth], shift: growth };
    }
    for (let below; (below = layers.at(-1)) && below.cells.length <= top.cells.length * 2; layers.pop())
      top = compose(below, top);
    layers.push(top);
  }

  addAll(hunks: Hunks): void {
    for (let index = 0; index < hunks.count; index++) {
      const from = hunks.newFrom(index);
      const to = from + hunks.oldTo(index) - hunks.oldFrom(index);
      this.add(from, to, hunks.newTo(index) - to);
    }
  }

  /** Gives the sum, and forgets it. */
  take(): Hunks {
    const hunks = new Hunks();
    const layers = this.#layers.splice(0);
    const cells = layers.length > 0 ? layers.reduceRight((top, below) => compose(below, top)).cells : [];
    for (let i = 0; i < cells.length; i += 3) hunks.add(cells[i] ?? 0, cells[i + 1] ?? 0, cells[i + 2] ?? 0);
    return hunks;
  }
}

/** An entry of the history, which takes in changes until it is closed. It must be closed before any other change of the text. */
export class Digest {
  readonly kind = 'rewrite';
  /** Where the last change left off. */
  caret: number | undefined;
  readonly #text: TextStore;
  /** The text before the first change. The two share their chunks. */
  #before = new TextStore();
  readonly #positions = new HunkSum();
  readonly #lines = new HunkSum();
  #rewrite: Rewrite | undefined;

  constructor(text: TextStore) {
    this.#text = text;
    this.#before.append(text.chunksIn(0, text.length));
  }

  get isOpen(): boolean {
    return this.#rewrite === undefined;
  }

  get rewrite(): Rewrite {
    return this.close();
  }

  /** Takes in a change that has just been made. */
  add(change: Change | Rewrite): void {
    if (change.kind === 'rewrite') {
      this.#positions.addAll(change.positions);
      this.#lines.addAll(change.lines);
      this.caret &&= change.map(this.caret);
      return;
    }
    const { kind, pos, end, length, linesAdded } = change;
    if (kind === 'insert') this.#positions.add(pos, pos, length);
    else this.#positions.add(pos, end, -length);
    this.caret = kind === 'insert' ? end : pos;
    if (linesAdded === 0) return;
    const line = firstShiftedLine(this.#text, change);
    this.#lines.add(line, line + Math.max(0, -linesAdded), linesAdded);
  }

  close(): Rewrite {
    if (this.#rewrite) return this.#rewrite;
    const before = this.#before;
    const positions = this.#positions.take();
    let from = positions.oldFrom(0);
    let to = positions.oldTo(positions.count - 1);
    // A rewrite never starts or ends inside a CR LF, of the old text or of the new.
    if (before.codeAt(from - 1) === CR) from--;
    if (before.codeAt(to) === LF) to++;
    const inserted = this.#text.chunksIn(from, to + positions.shift);
    this.#before = new TextStore();
    return (this.#rewrite = new Rewrite(
      from,
      before.chunksIn(from, to),
      inserted,
      positions,
      this.#lines.take(),
    ));
  }
}
