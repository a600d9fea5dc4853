/** What one line of Markdown can start, by CommonMark's rules and GitHub's for tables and tasks. */
import { cellsOf, type Alignment } from './pieces.js';

const TAB = 4;
/** A line that is indented this far is code. */
export const CODE_INDENT = 4;
/** A longer line starts no rule, fence, table or definition, so that its end need not be waited for. */
export const MAX_MARKUP_LINE = 2048;

/** The part of a line that the containers around it have not taken yet. */
export class LineRest {
  /** The columns of white space before `text`. */
  indent = 0;
  /** It starts with no white space, and is empty in a blank line. */
  text = '';
  #space = '';
  #column = 0;

  constructor(line: string) {
    this.#read(line);
  }

  #read(rest: string): void {
    let index = 0;
    let end = this.#column;
    for (; rest[index] === ' ' || rest[index] === '\t'; index++)
      end += rest[index] === ' ' ? 1 : TAB - (end % TAB);
    this.indent = end - this.#column;
    this.#space = rest.slice(0, index);
    this.text = rest.slice(index);
  }

  /** With its white space, for code. */
  get whole(): string {
    return this.#space + this.text;
  }

  /** Takes up to so many columns of white space. */
  takeIndent(columns: number): void {
    const taken = Math.min(columns, this.indent);
    if (taken === 0) return;
    this.#column += taken;
    this.indent -= taken;
    // Tabs that are left stay tabs, as a Makefile needs them.
    const hasTakenSpaces = this.#space.startsWith(' '.repeat(taken));
    this.#space = hasTakenSpaces ? this.#space.slice(taken) : ' '.repeat(this.indent);
  }

  /** Takes the white space, and so many characters after it. */
  takeMark(length: number): void {
    this.#column += this.indent + length;
    this.#read(this.text.slice(length));
  }

  /** Takes the `>` of a quotation, if that is next. */
  takeQuoteMark(): boolean {
    if (this.indent >= CODE_INDENT || !this.text.startsWith('>')) return false;
    this.takeMark(1);
    this.takeIndent(1);
    return true;
  }
}

const match = (pattern: RegExp, text: string): RegExpExecArray | null =>
  text.length <= MAX_MARKUP_LINE ? pattern.exec(text) : null;

export const isRule = (text: string): boolean => match(/^([-*_])(?:[ \t]*\1){2,}[ \t]*$/, text) !== null;

/** The level of the heading that this line makes of the paragraph above it; 0 if it makes none. */
export function underlineLevel(text: string): number {
  return match(/^(?:=+|-+)[ \t]*$/, text) ? (text.startsWith('=') ? 1 : 2) : 0;
}

export function headingOf(text: string): { level: number; title: string } | undefined {
  const marks = /^#{1,6}(?=[ \t]|$)/.exec(text)?.[0];
  if (!marks) return undefined;
  const title = text.slice(marks.length).trimEnd();
  return { level: marks.length, title: title.replace(/[ \t]#+$/, '').trim() };
}

export function fenceOf(text: string): { fence: string; language: string } | undefined {
  const [, fence, info = ''] = match(/^(`{3,}(?=[^`]*$)|~{3,})(.*)/s, text) ?? [];
  return fence ? { fence, language: /[\w+#.-]+/.exec(info)?.[0] ?? '' } : undefined;
}

export function closesFence(text: string, fence: string): boolean {
  return text.startsWith(fence) && match(/^(?:`+|~+)[ \t]*$/, text) !== null;
}

/** The bullet or number that starts an item. `mark` is the bullet, or what follows the number. */
export function bulletOf(
  text: string,
): { length: number; mark: string; number: number | undefined } | undefined {
  const [all, digits] = /^(?:[-+*]|(\d{1,9})[.)])(?=[ \t]|$)/.exec(text) ?? [];
  return all
    ? { length: all.length, mark: all.slice(-1), number: digits ? Number(digits) : undefined }
    : undefined;
}

/** Whether the box of a task is ticked; undefined if the text does not start with one. */
export function taskOf(text: string): boolean | undefined {
  const box = /^\[([ xX])\] +\S/.exec(text)?.[1];
  return box === undefined ? undefined : box !== ' ';
}

/** The columns that a line such as `|:-|-:|` gives the table whose header is above it. */
export function alignmentsOf(text: string): Alignment[] | undefined {
  if (!match(/^[-|: \t]+$/, text) || !/[|:]/.test(text)) return undefined;
  const cells = cellsOf(text);
  if (cells.length === 0 || !cells.every((cell) => /^:?-+:?$/.test(cell))) return undefined;
  return cells.map((cell) => (!cell.endsWith(':') ? 'left' : cell.startsWith(':') ? 'center' : 'right'));
}

export const normalLabel = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

const TITLE = /"(?:[^"\\]|\\.)*"|'[^']*'|\([^()]*\)/.source;
const DEFINITION = new RegExp(
  String.raw`^\[((?:[^\\[\]]|\\.)+)\]:\s*(?:<([^<>\n]*)>|([^<\s]\S*))(?:[ \t]+(?:${TITLE}))?[ \t]*$`,
);
const LONE_TITLE = new RegExp(String.raw`^(?:${TITLE})[ \t]*$`);

/** What `[label]: address "title"` defines. The address may be on a line of its own. */
export function definitionOf(text: string): { label: string; address: string } | undefined {
  const [, label = '', bracketed, bare] = match(DEFINITION, text) ?? [];
  const address = (bracketed ?? bare)?.replace(/\\([!-/:-@[-`{-~])/g, '$1');
  return address === undefined || label.trim() === '' ? undefined : { label: normalLabel(label), address };
}

/** Whether a line is only the title of the definition above it. */
export const isTitle = (text: string): boolean => match(LONE_TITLE, text) !== null;

const BLOCK_TAGS =
  'address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|' +
  'fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|' +
  'menuitem|meta|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|' +
  'tr|track|ul';
const BLOCK_TAG = new RegExp(String.raw`^</?(?:${BLOCK_TAGS})(?:[ \t]|/?>|$)`, 'i');
const LONE_TAG =
  /^<(?:[a-z][\w-]*(?: +[a-z:_][\w.:-]*(?: *= *(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)* *\/?|\/[a-z][\w-]*\s*)>[ \t]*$/i;

export const COMMENT_END = /-->/;
/** A block of HTML that has no mark at its end runs up to a blank line. */
export const BLANK_LINE = /^$/;

/** For a line that starts a block of HTML: what its last line matches. */
export function htmlEndOf(text: string, isInParagraph: boolean): RegExp | undefined {
  if (!text.startsWith('<')) return undefined;
  if (/^<(?:script|pre|style|textarea)(?:[ \t>]|$)/i.test(text)) return /<\/(?:script|pre|style|textarea)>/i;
  if (text.startsWith('<!--')) return COMMENT_END;
  if (text.startsWith('<?')) return /\?>/;
  if (text.startsWith('<![CDATA[')) return /\]\]>/;
  if (/^<![a-z]/i.test(text)) return />/;
  return BLOCK_TAG.test(text) || (!isInParagraph && match(LONE_TAG, text)) ? BLANK_LINE : undefined;
}

/** Whether a line that starts like this is sure to be prose or code, whatever is appended to it. */
export function isSettled(text: string): boolean {
  if (text.length > MAX_MARKUP_LINE) return text.trim().length > MAX_MARKUP_LINE / 2;
  // A bracket may start a definition or a task, and an angle bracket a block of HTML.
  if (text.startsWith('[')) return /^\[(?:[^\\\]]|\\.)*\](?:[^: ]| +\S)/.test(text);
  return !text.startsWith('<') && /\p{L}/u.test(text);
}
