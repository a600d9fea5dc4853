import { BOLD, ITALIC, UNDERLINE_SHIFT } from '../render/style.js';
import type { ThemeKey } from '../window/theme.js';

/** A style that the lexers give. Its number is its index, in every language. */
export interface TokenStyle {
  readonly name: string;
  readonly tags: string;
  readonly description: string;
  /** The kinds of token that get it, as the modes call them. */
  readonly tokens: string;
  readonly color?: ThemeKey | undefined;
  readonly attributes: number;
}

function style(
  name: string,
  tags: string,
  description: string,
  tokens: string,
  color?: ThemeKey,
  attributes = 0,
): TokenStyle {
  return { name, tags, description, tokens, color, attributes };
}

// prettier-ignore
export const TOKEN_STYLES: readonly TokenStyle[] = [
  style('default', 'default', 'Plain text', ''),
  style('comment', 'comment', 'A comment', 'comment lineComment blockComment docComment', 'syntax_comment', ITALIC),
  style('keyword', 'keyword', 'A reserved word', 'keyword modifier controlKeyword operatorKeyword self', 'syntax_keyword'),
  style('string', 'literal string', 'A string or a character', 'string string-2 character attributeValue quote', 'syntax_string'),
  style('number', 'literal numeric', 'A number', 'number integer float unit', 'syntax_number'),
  style('operator', 'operator', 'An operator or a bracket', 'operator bracket punctuation angleBracket'),
  style('identifier', 'identifier', 'A name', 'variable variableName variable-2 name'),
  style('definition', 'identifier definition', 'A name where it is defined', 'def variableName.definition variableName.function labelName', 'syntax_function'),
  style('type', 'identifier type', 'The name of a type', 'type typeName className namespace variable-3 qualifier', 'syntax_type'),
  style('constant', 'literal', 'A named constant', 'atom bool null literal variableName.constant', 'syntax_number'),
  style('property', 'identifier property', 'A property or a key', 'property propertyName', 'syntax_property'),
  style('builtin', 'identifier predefined', 'A name that the language provides', 'builtin variableName.standard variableName.special', 'syntax_type'),
  style('tag', 'tag', 'The name of a tag', 'tag tagName', 'syntax_keyword'),
  style('attribute', 'attribute', 'The name of an attribute', 'attribute attributeName', 'syntax_property'),
  style('meta', 'preprocessor', 'A directive or an annotation', 'meta macroName processingInstruction annotation', 'syntax_meta'),
  style('regexp', 'literal string regex', 'A regular expression or a template', 'regexp string.special escape', 'syntax_string'),
  style('heading', 'heading', 'A heading or a section', 'header heading', 'syntax_keyword', BOLD),
  style('link', 'link', 'A link', 'link url', 'syntax_function', 1 << UNDERLINE_SHIFT),
  style('emphasis', 'emphasis', 'Stressed text', 'em emphasis', undefined, ITALIC),
  style('strong', 'emphasis strong', 'Strongly stressed text', 'strong', undefined, BOLD),
  style('inserted', 'diff addition', 'An added line', 'inserted positive', 'syntax_string'),
  style('deleted', 'diff deletion', 'A removed line', 'deleted negative', 'syntax_error'),
  style('error', 'error', 'What the language does not allow', 'error invalid', 'syntax_error'),
];

const numbers = new Map(
  TOKEN_STYLES.flatMap(({ tokens }, number) => tokens.split(' ').map((token) => [token, number])),
);

/** The style for a mode's name of a token, which may list several kinds, and refine them with dots. */
export function styleOfToken(token: string): number {
  let number = numbers.get(token);
  if (number === undefined) {
    const kinds = token.split(' ').flatMap((kind) => [kind, kind.replace(/\..*/, '')]);
    // The key of a JSON member is both a string and a property.
    const kind = kinds.includes('property') ? 'property' : kinds.find((other) => numbers.get(other));
    numbers.set(token, (number = numbers.get(kind ?? '') ?? 0));
  }
  return number;
}

export const COMMENT = styleOfToken('comment');
export const KEYWORD = styleOfToken('keyword');
export const STRING = styleOfToken('string');
export const IDENTIFIER = styleOfToken('variable');
export const TYPE = styleOfToken('type');
export const REGEXP = styleOfToken('regexp');
export const HEADING = styleOfToken('heading');
