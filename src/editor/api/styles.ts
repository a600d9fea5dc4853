/** Styles: how each number looks, and which text has it. */
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import type { StyleDefinition } from '../display/definitions.js';
import { CONTRACTED, FOLDED } from '../display/line-flags.js';
import { bool, colour, int, optional, str, type Check } from './arguments.js';
import {
  action,
  defined,
  indexed,
  query,
  reading,
  readings,
  restyle,
  setting,
  type Member,
} from './members.js';

export function styleProperty<Key extends keyof StyleDefinition>(
  check: Check<NonNullable<StyleDefinition[Key]>>,
  key: Key,
  initial: NonNullable<StyleDefinition[Key]>,
): Member<{ [index: number]: NonNullable<StyleDefinition[Key]> }> {
  return defined(
    check,
    (e) => e.styles,
    key,
    initial,
    key === 'visible' || key === 'changeable' ? (e) => e.updateProtection() : undefined,
  );
}

function setWeight(e: Core, style: number, weight: number): void {
  e.styles.change(style, { weight });
  e.restyled();
}

function clearStyles({ markup, flags, text }: Core): void {
  markup.styles.clear();
  markup.levels.list.clear();
  for (const number of markup.indicators.keys())
    if (number < sci.INDICATOR_CONTAINER) markup.indicators.delete(number);
  flags.set(0, Infinity, FOLDED | CONTRACTED, false);
  markup.lexing.restart(0);
  if (!markup.lexing.grammar) markup.endStyled = text.length;
  markup.reportRange(sci.SC_MOD_CHANGESTYLE, 0, text.length);
}

export const styleMembers = {
  /** The style of the text at a position. */
  StyleAt: readings(({ markup }, pos) => markup.styleAt(pos)),
  /** The text is styled up to here. */
  EndStyled: reading(({ markup }) => markup.endStyled),
  /** Makes styling go on from a position. */
  StartStyling: query(
    [int, optional(int)],
    ({ markup, text }, start: number, _unused?: number) => void (markup.endStyled = text.clamp(start)),
  ),
  /** Gives the next so many code units a style. */
  SetStyling: action([int, int], ({ markup }, length: number, style: number) =>
    markup.styleNext(length, style),
  ),
  /** Gives each next code unit the style that is the code of a character of the string. */
  SetStylingEx: action([str], ({ markup }, styles: string) => markup.styleNext(styles.length, styles)),
  /** Takes all styles and fold levels off the text. */
  ClearDocumentStyle: restyle([], clearStyles),
  /** An `SC_IDLESTYLING_` value. From `_AFTERVISIBLE` on, what is below the window is lexed too. */
  IdleStyling: setting(int, 'idleStyling'),
  /** A number that a script's lexer keeps for a line. */
  LineState: indexed(
    int,
    ({ markup }, line) => markup.lineStates.get(line),
    ({ markup, text }, line, state) => {
      if (!text.hasLine(line) || markup.lineStates.get(line) === state) return;
      markup.lineStates.set(line, state);
      markup.reportLine(sci.SC_MOD_CHANGELINESTATE, line);
    },
  ),
  /** No line from this one on has a state. */
  MaxLineState: reading(({ markup }) => markup.lineStates.length),
  /** Gives the first of so many style numbers above 255, for margins and annotations. */
  AllocateExtendedStyles: query(
    [int],
    ({ styles }, count: number) => (styles.nextExtended += Math.max(0, count)) - Math.max(0, count),
  ),
  /** Frees those numbers. */
  ReleaseAllExtendedStyles: query([], ({ styles }) => void (styles.nextExtended = sci.STYLE_MAX + 1)),

  /** Makes `STYLE_DEFAULT` follow the theme again. */
  StyleResetDefault: restyle([], (e) => {
    e.styles.all.set(sci.STYLE_DEFAULT, {});
    e.updateProtection();
  }),
  /** Makes every style the same as `STYLE_DEFAULT`. A language's tokens keep the theme's colours. */
  StyleClearAll: restyle([], (e) => {
    e.styles.copyDefaultToAll();
    e.updateProtection();
  }),
  /** The text colour of a style. Until it is set it follows the theme. */
  StyleFore: styleProperty(colour, 'fore', 0),
  /** The background of a style. Until it is set it follows the theme. */
  StyleBack: styleProperty(colour, 'back', 0xffffff),
  /** Whether a style is bold. */
  StyleBold: indexed(
    bool,
    (e, style) => (e.styles.get(style).weight ?? 0) > sci.SC_WEIGHT_NORMAL,
    (e, style, on) => setWeight(e, style, on ? sci.SC_WEIGHT_BOLD : sci.SC_WEIGHT_NORMAL),
  ),
  /** An `SC_WEIGHT_` value. Anything above normal is bold. */
  StyleWeight: styleProperty(int, 'weight', sci.SC_WEIGHT_NORMAL),
  /** Whether a style is italic. */
  StyleItalic: styleProperty(bool, 'italic', false),
  /** Whether a style is underlined. */
  StyleUnderline: styleProperty(bool, 'underline', false),
  /** Whether a line end in this style colours the rest of its row. */
  StyleEOLFilled: styleProperty(bool, 'fillsLine', false),
  /** An `SC_CASE_` value: the letter case that a style is shown in. */
  StyleCase: styleProperty(int, 'letterCase', sci.SC_CASE_MIXED),
  /** Whether text in this style takes any room. */
  StyleVisible: styleProperty(bool, 'visible', true),
  /** Whether the user can edit text in this style. */
  StyleChangeable: styleProperty(bool, 'changeable', true),
  /** Whether text in this style reacts to the pointer, and reports clicks. */
  StyleHotSpot: styleProperty(bool, 'hotspot', false),
};
