/** Text with colours, attributes and links, and how it is read from what chalk and most programs write. */
import { clusterEnd, clusterStart } from '../text/clusters.js';
import { ellipsize, fittingEnd, textWidth } from '../text/width.js';
import { wrapRanges } from '../text/wrap.js';
import { ansi, rgb, type Color } from './color.js';
import { linkAddress } from './link-address.js';
import { BOLD, DIM, INVERSE, ITALIC, STRIKE, UNDERLINE_MASK, UNDERLINE_SHIFT } from './style.js';

/** How a run of text looks. A colour is fixed, or names one of the theme; undefined is that of the text around it. */
export interface TextFormat {
  readonly fore: Color | string | undefined;
  readonly back: Color | string | undefined;
  /** As `packStyle` gives it. */
  readonly style: number;
  /** The address that it links to. The GDI checks it. */
  readonly link?: string | undefined;
  /** Whatever the control that made it wants to find again. It is kept through cutting and wrapping. */
  readonly data?: unknown;
}

export interface StyledRun extends TextFormat {
  readonly text: string;
}

export const PLAIN_FORMAT: TextFormat = { fore: undefined, back: undefined, style: 0 };

/** A control sequence (parameters and final byte captured), an OSC string (captured), another string, or a short escape. */
const SEQUENCE =
  /\x1b(?:\[([0-?]*)[ -/]*([@-~])|\]([^\x07\x1b]*)(?:\x07|\x1b\\)|[PX^_][^\x1b]*\x1b\\|[ -/]+[0-~]|[0-OQ-WYZ`-~])/g;
/** The start of an escape sequence whose end has not come yet. */
export const UNFINISHED = /\x1b(?:\[[0-?]*[ -/]*|\][^\x07\x1b]*\x1b?|[PX^_][^\x1b]*\x1b?|[ -/]+)?$/;
const HYPERLINK = /^8;[^;]*;(.*)$/s;

const SETS: Record<number, number> = { 1: BOLD, 2: DIM, 3: ITALIC, 7: INVERSE, 9: STRIKE };
const CLEARS: Record<number, number> = {
  22: BOLD | DIM,
  23: ITALIC,
  24: UNDERLINE_MASK,
  27: INVERSE,
  29: STRIKE,
};

/** Reads what follows 38, 48 or 58, and takes it off `values`. */
function takeColor(values: number[]): Color | undefined {
  const take = (): number => Math.min(255, values.shift() ?? 0);
  const kind = take();
  return kind === 5 ? ansi(take()) : kind === 2 ? rgb(take(), take(), take()) : undefined;
}

function applySgr(format: TextFormat, parameters: string): TextFormat {
  let { fore, back, style } = format;
  const groups = parameters.split(';').map((group) => group.split(':').map((value) => Number(value) || 0));
  for (let group = groups.shift(); group; group = groups.shift()) {
    const [code = 0, ...parts] = group;
    if (code === 38 || code === 48 || code === 58) {
      if (parts.length === 5) parts.splice(1, 1); // The colour space, in the form with colons.
      const color = takeColor(
        parts.length > 0 ? parts : groups.splice(0, groups[0]?.[0] === 2 ? 4 : 2).flat(),
      );
      if (code === 38) fore = color;
      if (code === 48) back = color;
    } else if (code === 0) ({ fore, back, style } = PLAIN_FORMAT);
    else if (code === 4) style = (style & ~UNDERLINE_MASK) | (Math.min(5, parts[0] ?? 1) << UNDERLINE_SHIFT);
    else if (code >= 30 && code <= 39) fore = code === 39 ? undefined : ansi(code - 30);
    else if (code >= 40 && code <= 49) back = code === 49 ? undefined : ansi(code - 40);
    else if (code >= 90 && code <= 97) fore = ansi(code - 82);
    else if (code >= 100 && code <= 107) back = ansi(code - 92);
    else style = (style | (SETS[code] ?? 0)) & ~(CLEARS[code] ?? 0);
  }
  return { fore, back, style, link: format.link };
}

/**
 * Splits text into runs of one format, starting with `format`. Sequences that set no colour, attribute or link
 * are dropped. The last run, which may be empty, has the format that the text leaves behind.
 */
export function parseStyled(text: string, format: TextFormat = PLAIN_FORMAT): StyledRun[] {
  const runs: StyledRun[] = [];
  let start = 0;
  for (const match of text.matchAll(SEQUENCE)) {
    const [sequence, parameters = '', final, command] = match;
    if (match.index > start) runs.push({ ...format, text: text.slice(start, match.index) });
    if (final === 'm' && /^[\d;:]*$/.test(parameters)) format = applySgr(format, parameters);
    const address = command && HYPERLINK.exec(command)?.[1];
    if (command && address !== undefined) format = { ...format, link: linkAddress(address) };
    start = match.index + sequence.length;
  }
  runs.push({ ...format, text: text.slice(start) });
  return runs;
}

/** The text of `parseStyled`'s runs, for less work. */
export function withoutSequences(text: string): string {
  return text.replace(SEQUENCE, '');
}

/** What a control shows: a string, which is always plain, or styled text. */
export type Text = string | StyledText;

/** Text with colours, attributes and links, from `styled`. It never changes. `String()` gives its plain text. */
export class StyledText {
  /** The plain text. */
  readonly text: string;
  /** @internal None is empty, and none ends inside a character. */
  readonly runs: readonly StyledRun[];
  /** Where each run ends in the text. */
  readonly #ends: number[] = [];

  /** @internal */
  constructor(runs: readonly StyledRun[]) {
    const text = runs.map((run) => run.text).join('');
    const whole: StyledRun[] = [];
    let start = 0;
    let given = 0;
    for (const run of runs) {
      given += run.text.length;
      if (given <= start) continue;
      // An accent or the rest of an emoji goes with the character that it belongs to.
      const end = given === text.length ? given : clusterEnd(text, clusterStart(text, given));
      const isAsGiven = end === given && end - start === run.text.length;
      whole.push(isAsGiven ? run : { ...run, text: text.slice(start, end) });
      this.#ends.push(end);
      start = end;
    }
    this.text = text;
    this.runs = whole;
  }

  /** The cells that it takes on one row. */
  get width(): number {
    return textWidth(this.text);
  }

  /** The index of the run that holds a position; the number of runs at the end of the text. */
  #runAt(position: number): number {
    let low = 0;
    for (let high = this.#ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((this.#ends[middle] ?? 0) <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The part from `start` up to `end`, which are positions in `text`. */
  slice(start = 0, end = Infinity): StyledText {
    const { length } = this.text;
    const from = start < 0 ? Math.max(0, length + start) : start;
    const to = end < 0 ? length + end : end;
    const runs: StyledRun[] = [];
    for (let index = this.#runAt(from); ; index++) {
      const run = this.runs[index];
      const offset = this.#ends[index - 1] ?? 0;
      if (!run || offset >= to) return new StyledText(runs);
      runs.push({ ...run, text: run.text.slice(Math.max(0, from - offset), to - offset) });
    }
  }

  /** It, cut short with an ellipsis if it is wider than `cells`. */
  ellipsize(cells: number): StyledText {
    if (fittingEnd(this.text, cells) === this.text.length) return this;
    if (cells < 1) return new StyledText([]);
    const end = fittingEnd(this.text, cells - 1);
    const format = this.runs[this.#runAt(end)] ?? PLAIN_FORMAT;
    return new StyledText([...this.slice(0, end).runs, { ...format, text: '…' }]);
  }

  /** Its lines at a width of `cells`, broken at line breaks and white space. Gives at least one. */
  wrap(cells: number): StyledText[] {
    return wrapRanges(this.text, cells).map(([start, end]) => this.slice(start, end));
  }

  /** It with its attributes and links only, to be drawn as selected or disabled. */
  without_colors(): StyledText {
    return new StyledText(this.runs.map((run) => ({ ...run, fore: undefined, back: undefined })));
  }

  /** The plain text. */
  toString(): string {
    return this.text;
  }

  /** The plain text. */
  toJSON(): string {
    return this.text;
  }
}

/** What an app gave as a text: styled text as it is, nothing as the empty string, and anything else as a string. */
export function textOf(given: Text | number | null | undefined): Text {
  return given instanceof StyledText ? given : String(given ?? '');
}

/** Either kind of text as styled text. A string stays plain. */
export function asStyled(text: Text): StyledText {
  return typeof text === 'string' ? new StyledText([{ ...PLAIN_FORMAT, text }]) : text;
}

/** `StyledText.ellipsize` for either kind of text. */
export function ellipsizeText(text: Text, cells: number): Text {
  return typeof text === 'string' ? ellipsize(text, cells) : text.ellipsize(cells);
}

/** `StyledText.without_colors` for either kind of text. */
export function withoutColors(text: Text): Text {
  return typeof text === 'string' ? text : text.without_colors();
}
