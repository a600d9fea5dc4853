import { linkAddress } from '../render/link-address.js';
import { packStyle, type TextStyle } from '../render/style.js';
import {
  parseStyled,
  PLAIN_FORMAT,
  StyledText,
  UNFINISHED,
  type StyledRun,
  type Text,
} from '../render/styled-text.js';
import { nearestWord } from '../text/nearest-word.js';
import type { Paint } from './theme.js';
import { checkPaint } from './traits.js';

/** A piece of styled text. What it leaves out is that of the control which shows it. */
export interface Span extends Omit<TextStyle, 'highlight'> {
  /** A string is plain. Styled text keeps its own colours and links, and gets the span's where it has none. */
  text: Text;
  /** A colour, or the name of a theme colour, which it then follows. */
  color?: Paint | undefined;
  /** As `color`, for the background. */
  bg_color?: Paint | undefined;
}

// prettier-ignore
const SPAN_KEYS: readonly string[] = [
  'text', 'color', 'bg_color', 'link', 'bold', 'dim', 'italic', 'underline', 'underline_color', 'inverse', 'strike',
] satisfies (keyof Span)[];

function runsOf(part: Text | Span): readonly StyledRun[] {
  if (part instanceof StyledText) return part.runs;
  if (typeof part !== 'object' || part === null) return [{ ...PLAIN_FORMAT, text: String(part ?? '') }];
  for (const key in part) {
    if (SPAN_KEYS.includes(key)) continue;
    const near = nearestWord(key, SPAN_KEYS);
    throw new TypeError(`A span of styled text has no "${key}"${near ? `. Did you mean "${near}"?` : ''}`);
  }
  const fore = part.color == null ? undefined : checkPaint(part.color);
  const back = part.bg_color == null ? undefined : checkPaint(part.bg_color);
  const style = packStyle(part);
  const link = linkAddress(part.link);
  return runsOf(part.text instanceof StyledText ? part.text : String(part.text ?? '')).map((run) => ({
    text: run.text,
    fore: run.fore ?? fore,
    back: run.back ?? back,
    style: run.style | style,
    link: run.link ?? link,
  }));
}

/** A control sequence or a control string that starts with one character, in place of Escape and another. */
const EIGHT_BIT_SEQUENCE = /\x9b[0-?]*[ -/]*[@-~]|[\x90\x98\x9d-\x9f][^\0-\x1f\x7f-\x9f]*[\x07\x9c]/g;
/** The control characters that are no part of a text: all but tabs and line ends. */
const CONTROL = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]/g;

/** What a program wrote, with nothing but its text, colours, attributes and links. */
function runsOfOutput(output: string): StyledRun[] {
  // A sequence that was cut off takes the rest of its line at most.
  const lastLine = output.lastIndexOf('\n') + 1;
  const whole = output.slice(0, lastLine) + output.slice(lastLine).replace(UNFINISHED, '');
  return parseStyled(whole).map((run) => ({
    ...run,
    text: run.text.replace(EIGHT_BIT_SEQUENCE, '').replace(CONTROL, ''),
  }));
}

/**
 * Styled text, which every control that shows text takes. From a string, it keeps the colours, attributes
 * and links that chalk or a program put there, and drops other escape sequences and control characters. From spans, it joins them;
 * a string among those stays plain.
 */
export function styled(source: Text | Span | readonly (Text | Span)[]): StyledText {
  if (source instanceof StyledText) return source;
  if (Array.isArray(source) && 'raw' in source)
    throw new TypeError('styled is no template tag: call it with a string, or with an array of spans');
  return new StyledText(typeof source === 'string' ? runsOfOutput(source) : [source].flat().flatMap(runsOf));
}
