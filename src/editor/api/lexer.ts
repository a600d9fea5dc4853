/** Languages. */
import * as sci from '../constants/all.js';
import type { Core } from '../core.js';
import { grammarNamed, grammarWithId } from '../../syntax/languages.js';
import type { Lexer } from '../lexing/lexing.js';
import { IDENTIFIER, TOKEN_STYLES } from '../../syntax/token-styles.js';
import type { Vocabulary } from '../lexing/vocabulary.js';
import { int, str } from './arguments.js';
import { action, indexed, keyed, property, query, reading, readings } from './members.js';

/** The properties that the lexers read. */
const PROPERTIES: Record<string, string | undefined> = { fold: 'Set to 0 to leave fold levels alone.' };
/** A property may name others, and so itself. */
const MAX_EXPANSIONS = 20;

const vocabularyOf = (e: Core): Vocabulary => e.markup.lexing.vocabulary;
const idOf = (lexer: Lexer): number =>
  lexer === 'container' ? sci.SCLEX_CONTAINER : lexer === 'null' ? sci.SCLEX_NULL : lexer.id;

function relex({ markup }: Core, from = 0, to = from): void {
  markup.lexing.vocabulary.changed();
  markup.lexing.restart(from);
  markup.reportRange(sci.SC_MOD_LEXERSTATE, from, to);
}

function expanded({ markup: { lexing } }: Core, key: string): string {
  let value = lexing.properties.get(key) ?? '';
  for (let round = 0; round < MAX_EXPANSIONS; round++)
    value = value.replace(/\$\(([^()]*)\)/, (_, name: string) =>
      name === key ? '' : (lexing.properties.get(name) ?? ''),
    );
  return value;
}

export const lexerMembers = {
  /** The language's number. With `SCLEX_CONTAINER` a script styles the text, in STYLENEEDED. */
  Lexer: property(
    int,
    (e) => idOf(e.markup.lexing.lexer),
    (e, id) => {
      e.markup.lexing.lexer = id === sci.SCLEX_CONTAINER ? 'container' : (grammarWithId(id) ?? 'null');
    },
  ),
  /** The name of one of `languages`; `container`; or `null`, which any other name comes to. */
  LexerLanguage: property(
    str,
    ({
      markup: {
        lexing: { lexer },
      },
    }) => (typeof lexer === 'string' ? lexer : lexer.name),
    (e, name) => {
      e.markup.lexing.lexer = name === 'container' ? name : (grammarNamed(name) ?? 'null');
    },
  ),
  /** Styles a range now. An end of -1 is the end of the text. */
  Colourise: action([int, int], ({ markup, text }, start: number, end: number) => {
    markup.lexing.restart(text.clamp(start));
    markup.lexing.styleThrough(text.lineOf(end < 0 ? text.length : text.clamp(end)));
  }),
  /** Has the text styled again from a position on, and reports the range. */
  ChangeLexerState: action([int, int], (e, start: number, end: number): number => {
    relex(e, e.text.clamp(start), e.text.clamp(end));
    return 0;
  }),
  /** A setting for the lexer. */
  Property: keyed(
    str,
    ({ markup }, key) => markup.lexing.properties.get(key) ?? '',
    (e, key, value) => {
      e.markup.lexing.properties.set(key, value);
      if (e.markup.lexing.grammar) relex(e);
    },
  ),
  /** As `Property`, with each `$(name)` filled in. */
  PropertyExpanded: keyed(str, expanded),
  /** As `PropertyExpanded`, as a number; the default if it is empty. */
  GetPropertyInt: query([str, int], (e, key: string, otherwise: number) =>
    expanded(e, key) === '' ? otherwise : parseInt(expanded(e, key), 10) || 0,
  ),
  /** The properties that the language reads, one on a line. */
  PropertyNames: query([], (e) => (e.markup.lexing.grammar ? Object.keys(PROPERTIES).join('\n') : '')),
  /** The `SC_TYPE_` of a property. */
  PropertyType: query([str], (_e, name: string): number =>
    Object.hasOwn(PROPERTIES, name) ? sci.SC_TYPE_BOOLEAN : sci.SC_TYPE_STRING,
  ),
  /** What a property does. */
  DescribeProperty: query(
    [str],
    (_e, name: string) => (Object.hasOwn(PROPERTIES, name) && PROPERTIES[name]) || '',
  ),
  /** More words for the language, between spaces: keywords in set 0, and types in set 1. */
  KeyWords: indexed(
    str,
    (e, set) => vocabularyOf(e).keywordSets.get(set) ?? '',
    (e, set, words) => {
      vocabularyOf(e).keywordSets.set(set, words);
      relex(e);
    },
  ),
  /** What those sets are for, one on a line. */
  DescribeKeyWordSets: query([], (e): string => (e.markup.lexing.grammar ? 'Keywords\nTypes' : '')),
  /** The styles that can have substyles, as the codes of a string: only that of identifiers. */
  SubStyleBases: reading((e) => (e.markup.lexing.grammar ? String.fromCharCode(IDENTIFIER) : '')),
  /** Gives the first of so many new substyles, or -1. */
  AllocateSubStyles: query([int, int], (e, base: number, count: number) =>
    vocabularyOf(e).allocate(base, count),
  ),
  /** Frees all substyles. */
  FreeSubStyles: action([], (e) => {
    vocabularyOf(e).free();
    relex(e);
  }),
  /** The first substyle of a style, or -1. */
  SubStylesStart: readings((e, base) => (base === IDENTIFIER ? vocabularyOf(e).substyles.start : -1)),
  /** How many substyles a style has. */
  SubStylesLength: readings((e, base) => (base === IDENTIFIER ? vocabularyOf(e).substyles.length : 0)),
  /** The style that a substyle is a kind of. */
  StyleFromSubStyle: readings((e, style) => vocabularyOf(e).baseOf(style)),
  /** The words that get a substyle, between spaces. */
  Identifiers: indexed(
    str,
    (e, style) => vocabularyOf(e).identifiers.get(style) ?? '',
    (e, style, words) => {
      vocabularyOf(e).identifiers.set(style, words);
      relex(e);
    },
  ),
  /** How many styles the language has. They have the same numbers in all languages. */
  NamedStyles: reading((e) => (e.markup.lexing.grammar ? TOKEN_STYLES.length : 0)),
  /** The name of a style, such as `comment`. */
  NameOfStyle: query(
    [int],
    (e, style: number) => (e.markup.lexing.grammar && TOKEN_STYLES[style]?.name) ?? '',
  ),
  /** The tags of a style, such as `literal string`. */
  TagsOfStyle: query(
    [int],
    (e, style: number) => (e.markup.lexing.grammar && TOKEN_STYLES[style]?.tags) ?? '',
  ),
  /** What a style is for. */
  DescriptionOfStyle: query(
    [int],
    (e, style: number) => (e.markup.lexing.grammar && TOKEN_STYLES[style]?.description) ?? '',
  ),
};
