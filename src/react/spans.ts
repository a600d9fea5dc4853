/** Colours and styles, as props. */
import { parse_color, styled, StyledText, type Paint, type Span, type Text } from '../index.js';
import { snakeCase } from './names.js';
import type { AnyProps } from './snapshot.js';

/** A colour, the name of a theme colour, or a word such as `red` or `#ff8800`. */
export type ColorProp = Paint | (string & {});

/** How text looks. */
export interface StyleProps extends Pick<
  Span,
  'bold' | 'dim' | 'italic' | 'underline' | 'inverse' | 'strike'
> {
  /** The address that the text leads to. */
  link?: string | undefined;
}

export const STYLE_PROPS: readonly string[] = [
  'bold',
  'dim',
  'italic',
  'underline',
  'inverse',
  'strike',
  'link',
];
/** A span has colours too. Those of a control are options. */
export const SPAN_PROPS = [...STYLE_PROPS, 'color', 'bgColor'];

/** Any other word is taken for a theme colour, and the toolkit says so if it is none. */
export const paintOf = (color: ColorProp): Paint =>
  typeof color === 'string' ? (parse_color(color) ?? (color as Paint)) : color;

export const textOf = (value: unknown): Text => (value instanceof StyledText ? value : String(value ?? ''));

/** Joins pieces of text, and styles them by those of `names` that the props have. With no style, plain pieces stay a string. */
export function joined(pieces: readonly Text[], props: AnyProps, names: readonly string[]): Text {
  const text = pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : styled(pieces);
  const style = names.flatMap((name): [string, unknown][] => {
    const value = props[name];
    if (value == null || value === false) return [];
    return [[snakeCase(name), /color$/i.test(name) && typeof value === 'string' ? paintOf(value) : value]];
  });
  return style.length > 0 ? styled({ ...Object.fromEntries(style), text }) : text;
}
