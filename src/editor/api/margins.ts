/** Margins, and the texts that belong to lines. */
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import type { Definitions, MarginDefinition } from '../display/definitions.js';
import { noteLines } from '../markup/markup.js';
import { between, bool, cells, colour, int, mask, optional, str } from './arguments.js';
import {
  action,
  colourSwitch,
  defined,
  indexed,
  property,
  readings,
  setting,
  type Member,
} from './members.js';

type Kind = 'annotations' | 'marginTexts';
type ByLine<Value> = Member<{ [line: number]: Value }>;

export const marginsOf = (e: Core): Definitions<MarginDefinition> => e.margins;

const noteText = (kind: Kind): ByLine<string> =>
  indexed(
    (value, what) => optional(str)(value, what) ?? '',
    ({ markup }, line) => markup[kind].get(line)?.text ?? '',
    ({ markup }, line, text) => markup.changeNote(kind, line, { text, styles: undefined }),
  );

const noteStyle = (kind: Kind): ByLine<number> =>
  indexed(
    int,
    ({ markup }, line) => markup[kind].get(line)?.style ?? 0,
    ({ markup }, line, style) => markup.changeNote(kind, line, { style, styles: undefined }),
  );

const noteStyles = (kind: Kind): ByLine<string> =>
  indexed(
    str,
    ({ markup }, line) => markup[kind].get(line)?.styles ?? '',
    ({ markup }, line, styles) => markup.changeNote(kind, line, { styles }),
  );

function clearNotes({ markup }: Core, kind: Kind): void {
  markup[kind].clear();
  markup.reportLine(kind === 'annotations' ? sci.SC_MOD_CHANGEANNOTATION : sci.SC_MOD_CHANGEMARGIN, -1);
}

export const marginMembers = {
  /** How many margins there are; 5 at first, all with no width. */
  Margins: property(
    between(0, 100),
    (e) => e.margins.last + 1,
    (e, count) => {
      e.margins.last = count - 1;
      for (const number of e.margins.all.keys()) if (number >= count) e.margins.all.delete(number);
      e.restyled();
    },
  ),
  /** An `SC_MARGIN_` value. */
  MarginTypeN: defined(int, marginsOf, 'type', sci.SC_MARGIN_SYMBOL),
  /** A margin's width in cells. One with line numbers grows to hold them. */
  MarginWidthN: defined(cells, marginsOf, 'width', 0),
  /** The markers that a margin shows, as bits. */
  MarginMaskN: defined(mask, marginsOf, 'mask', 0),
  /** Whether a click in a margin sends MARGINCLICK, and does not select the line. */
  MarginSensitiveN: defined(bool, marginsOf, 'sensitive', false),
  /** The background of an `SC_MARGIN_COLOUR` margin. */
  MarginBackN: defined(colour, marginsOf, 'back', 0),
  /** The blank cells before the text. Until it is set there is one only if a margin shows. */
  MarginLeft: property(
    cells,
    (e) => e.settings.marginLeft ?? 1,
    (e, width) => e.configure('marginLeft', width),
  ),
  /** The cells after the text that wrapping and the caret stay out of. */
  MarginRight: setting(cells, 'marginRight'),
  /** Sets the background of the fold margin, or with false takes it away. */
  SetFoldMarginColour: colourSwitch('foldMargin'),
  /** As `SetFoldMarginColour`, which wins if both are set. */
  SetFoldMarginHiColour: colourSwitch('foldMarginHi'),
  /** With `SC_MARGINOPTION_SUBLINESELECT`, a click in a margin selects one row of a wrapped line. */
  MarginOptions: setting(int, 'marginOptions'),
  /** A line's text in the text margins. */
  MarginText: noteText('marginTexts'),
  /** The style of that text. */
  MarginStyle: noteStyle('marginTexts'),
  /** A style for each of its code units, as the codes of a string. */
  MarginStyles: noteStyles('marginTexts'),
  /** Is added to those styles. */
  MarginStyleOffset: setting(int, 'marginStyleOffset'),
  /** Takes every line's margin text away. */
  MarginTextClearAll: action([], (e) => clearNotes(e, 'marginTexts')),

  /** The text under a line. It may have several lines; empty for none. */
  AnnotationText: noteText('annotations'),
  /** The style of that text. */
  AnnotationStyle: noteStyle('annotations'),
  /** A style for each of its code units, as the codes of a string. */
  AnnotationStyles: noteStyles('annotations'),
  /** Is added to those styles. */
  AnnotationStyleOffset: setting(int, 'annotationStyleOffset'),
  /** How many rows a line's annotation has. */
  AnnotationLines: readings(({ markup }, line) => noteLines(markup.annotations.get(line)).length),
  /** An `ANNOTATION_` value. They are hidden at first. */
  AnnotationVisible: setting(int, 'annotations'),
  /** Takes every annotation away. */
  AnnotationClearAll: action([], (e) => clearNotes(e, 'annotations')),
};
