import { blend, contrast, readableOn, type Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { parseStyled, PLAIN_FORMAT, type TextFormat, type StyledRun } from '../render/styled-text.js';
import { clusterStart } from '../text/clusters.js';
import { textWidth } from '../text/width.js';
import { NODE } from '../window/node.js';
import type { Optional, window } from '../window/window.js';
import { finiteNumber } from './arguments.js';
import { paneWindow } from './pane.js';
import { plainPen, underlineFocus } from './pen.js';

/** A longer line goes on in the next. */
const MAX_LINE_LENGTH = 4096;
const TAB = 8;
/** The start of an escape sequence whose end has not come yet. */
const UNFINISHED = /\x1b(?:\[[0-?]*[ -/]*|\][^\x07\x1b]*\x1b?|[()])?$/;
const PLAIN = /^[^\x1b\t\r]*$/;

/** A line as it was given, and the look that it starts in. */
interface Line {
  raw: string;
  pen: TextFormat;
}

/** A line's runs with their tabs expanded. After a lone CR, as progress meters write, only the rest shows. */
function runsOf({ raw, pen }: Line): StyledRun[] {
  if (PLAIN.test(raw)) return [{ ...pen, text: raw }];
  let shown: StyledRun[] = [];
  let column = 0;
  for (const run of parseStyled(raw.replace(UNFINISHED, '').replace(/\r+$/, ''), pen)) {
    const restart = run.text.lastIndexOf('\r');
    if (restart >= 0) [shown, column] = [[], 0];
    const text = run.text.slice(restart + 1).replace(/[^\t]+|\t/g, (part) => {
      const cells = part === '\t' ? TAB - (column % TAB) : textWidth(part);
      column += cells;
      return part === '\t' ? ' '.repeat(cells) : part;
    });
    shown.push({ ...run, text });
  }
  return shown;
}

/** Drops what a CR has written over, so that a progress meter stays one short line however long it runs. */
function withoutOverwritten(line: Line): Line {
  const cut = line.raw.lastIndexOf('\r');
  if (cut <= 0) return line;
  // The last CR may turn out to be half of a line end, so the text before it is kept.
  const from = line.raw.lastIndexOf('\r', line.raw.slice(0, cut).replace(/\r+$/, '').length - 1);
  if (from <= 0) return line;
  return {
    raw: line.raw.slice(from),
    pen: parseStyled(line.raw.slice(0, from), line.pen).at(-1) ?? line.pen,
  };
}

/** Where to end a line that is too long: not inside a character or an escape sequence. */
function cutOf(raw: string): number {
  const end = clusterStart(raw, MAX_LINE_LENGTH + 1);
  return UNFINISHED.exec(raw.slice(0, end))?.index || end;
}

/** Programs choose colours for a terminal's background. One that would vanish on ours is made lighter or darker. */
function visibleOn(back: Color, run: StyledRun): StyledRun {
  if (typeof run.fore !== 'number' || run.back !== undefined || contrast(run.fore, back) >= 2) return run;
  return { ...run, fore: blend(run.fore, readableOn(back, back), 0.45) };
}

const plainText = (runs: readonly StyledRun[]): string => runs.map((run) => run.text).join('');

/** Lines that keep coming, with their ANSI colours. It follows its end until it is scrolled up; End goes back. */
export class logWindow extends paneWindow {
  readonly #maxLines: number;
  /** Those before `#first` have been dropped, and are cleared out in batches. The last is still open. */
  #lines: Line[] = [];
  #first = 0;
  #open: Line = { raw: '', pen: PLAIN_FORMAT };
  #widest = 0;
  #wasFollowing = true;

  /** It keeps the last `max_lines` lines; 10,000 by default. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    max_lines?: Optional,
  ) {
    const most = Math.max(1, Math.floor(finiteNumber(max_lines ?? 10_000, 'max_lines')));
    super(parent, id, x, y, width, height);
    const node = this[NODE];
    this.#maxLines = most;
    node.arrange = () => this.#wasFollowing && node.scroll.scrollTo(node.scroll.x, Infinity);
  }

  /** How many lines it holds. */
  count(): number {
    return this.#lines.length - this.#first + (this.#open.raw === '' ? 0 : 1);
  }

  /** Whether its end is in view, so that new lines scroll it. */
  is_following(): boolean {
    const { scroll } = this[NODE];
    return scroll.y >= scroll.contentHeight - scroll.clientHeight || scroll.clientHeight === 0;
  }

  /** Adds output as it comes: it may end in the middle of a line or of a colour sequence. */
  append(text: string): void {
    const { scroll } = this[NODE];
    const following = this.is_following();
    String(text)
      .split('\n')
      .forEach((part, index) => {
        if (index > 0) this.#closeLine(this.#open.raw.length);
        this.#open = withoutOverwritten({ raw: this.#open.raw + part, pen: this.#open.pen });
        while (this.#open.raw.length > MAX_LINE_LENGTH) this.#closeLine(cutOf(this.#open.raw));
      });
    this.#measure(this.#open);
    const dropped = Math.max(0, this.count() - this.#maxLines);
    const top = scroll.y - dropped;
    this.#first += dropped;
    if (this.#first > this.#maxLines) [this.#lines, this.#first] = [this.#lines.slice(this.#first), 0];
    scroll.setContentSize(this.#widest, this.count());
    scroll.scrollTo(scroll.x, following ? Infinity : top);
    this.#wasFollowing = following;
    this[NODE].invalidate();
  }

  /** Adds a whole line. */
  add_line(text: string): void {
    this.append(`${text}\n`);
  }

  /** Its lines, without their colours. */
  override get_text(): string {
    return this.#slice(0, this.count())
      .map((line) => plainText(runsOf(line)))
      .join('\n');
  }

  /** Replaces all lines; with no text, empties it. */
  override set_text(text?: string | null): void {
    [this.#lines, this.#first, this.#widest] = [[], 0, 0];
    this.#open = { raw: '', pen: PLAIN_FORMAT };
    this[NODE].scroll.setContentSize(0, 0);
    this.append(text ?? '');
  }

  /** Gives the look that the line leaves behind. */
  #measure(line: Line): TextFormat {
    const runs = runsOf(line);
    this.#widest = Math.max(this.#widest, textWidth(plainText(runs)));
    if (!line.raw.includes('\x1b')) return line.pen;
    const { fore, back, style } = runs.at(-1) ?? line.pen;
    return { fore, back, style };
  }

  #closeLine(length: number): void {
    const { raw, pen } = this.#open;
    const line = { raw: raw.slice(0, length), pen };
    this.#lines.push(line);
    this.#open = { raw: raw.slice(length), pen: this.#measure(line) };
  }

  #slice(from: number, to: number): Line[] {
    const closed = this.#lines.slice(this.#first + from, this.#first + to);
    const isOpenIn = this.#open.raw !== '' && from < this.count() && to >= this.count();
    return isOpenIn ? [...closed, this.#open] : closed;
  }

  override draw(gdi: GDI, bounds: rect): void {
    this.#wasFollowing = this.is_following();
    if (this.count() === 0) return this.drawEmpty(gdi);
    this.#slice(bounds.y, bounds.y + bounds.height).forEach((line, offset) => {
      plainPen(this[NODE], gdi);
      underlineFocus(this[NODE], gdi, bounds.y + offset);
      const runs = runsOf(line).map((run) => visibleOn(this[NODE].backColor, run));
      gdi.writeRuns(runs, 0, bounds.y + offset);
    });
  }
}
