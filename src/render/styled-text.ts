/** Text with ANSI colours in it, as chalk and most programs write it. */
import { ansi, rgb, type Color } from './color.js';
import { BOLD, DIM, INVERSE, ITALIC, STRIKE, UNDERLINE_MASK, UNDERLINE_SHIFT } from './style.js';

/** A look set by escape sequences. An undefined colour is that of the text around it. */
export interface Pen {
  readonly fore: Color | undefined;
  readonly back: Color | undefined;
  readonly style: number;
}

export interface StyledRun extends Pen {
  readonly text: string;
  /** What the text links to. The GDI checks it. */
  readonly link?: string | undefined;
}

export const PLAIN_PEN: Pen = { fore: undefined, back: undefined, style: 0 };

/** A control sequence (parameters and final byte captured), an OSC string, or a short escape. */
const SEQUENCE = /\x1b(?:\[([0-?]*)[ -/]*([@-~])|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-~]|[78=>])/g;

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

function applySgr(pen: Pen, parameters: string): Pen {
  let { fore, back, style } = pen;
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
    } else if (code === 0) ({ fore, back, style } = PLAIN_PEN);
    else if (code === 4) style = (style & ~UNDERLINE_MASK) | (Math.min(5, parts[0] ?? 1) << UNDERLINE_SHIFT);
    else if (code >= 30 && code <= 39) fore = code === 39 ? undefined : ansi(code - 30);
    else if (code >= 40 && code <= 49) back = code === 49 ? undefined : ansi(code - 40);
    else if (code >= 90 && code <= 97) fore = ansi(code - 82);
    else if (code >= 100 && code <= 107) back = ansi(code - 92);
    else style = (style | (SETS[code] ?? 0)) & ~(CLEARS[code] ?? 0);
  }
  return { fore, back, style };
}

/**
 * Splits text into runs of one look, starting with `pen`. Sequences that set no look are dropped.
 * The last run, which may be empty, has the pen that the text leaves behind.
 */
export function parseStyled(text: string, pen: Pen = PLAIN_PEN): StyledRun[] {
  const runs: StyledRun[] = [];
  let start = 0;
  for (const match of text.matchAll(SEQUENCE)) {
    const [sequence, parameters = '', final] = match;
    if (match.index > start) runs.push({ ...pen, text: text.slice(start, match.index) });
    if (final === 'm' && /^[\d;:]*$/.test(parameters)) pen = applySgr(pen, parameters);
    start = match.index + sequence.length;
  }
  runs.push({ ...pen, text: text.slice(start) });
  return runs;
}
