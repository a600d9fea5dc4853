/** Emphasis, code spans and links, which `marked` reads. */
import type { MarkedToken, Token } from 'marked';
import { BOLD, ITALIC, STRIKE, UNDERLINE_SHIFT } from '../../render/style.js';
import { PLAIN_FORMAT, type StyledRun, type TextFormat } from '../../render/styled-text.js';
import { onDemand } from '../../text/on-demand.js';
import { normalLabel } from './line-syntax.js';

const marked = onDemand<typeof import('marked')>('marked');
const entities = onDemand<typeof import('entities/decode')>('entities/decode');

/** The `data` of all the runs of one link. */
export class Link {
  /** `address` is asked each time, as the line that defines it may still be coming. */
  constructor(readonly address: () => string) {}
}

/** Gives the address for a label, and undefined if nothing defines it. */
export type Definitions = (label: string) => string | undefined;

/** Text without any of these is plain. */
const MARKUP = /[*_~`[<\\&@]|:\/\/|www\.| {2}\n/i;
/** `marked` is given this mark and the label in place of a definition's address. The source never has a NUL. */
const LABEL = '\0';

/** No extension is in use, so every token is one of marked's own. */
const known = (tokens: readonly Token[] = []): MarkedToken[] => tokens as MarkedToken[];

const decode = (text: string): string => (text.includes('&') ? entities().decodeHTMLStrict(text) : text);
const collapse = (text: string): string => text.replace(/[ \t\n]{2,}|[\t\n]/g, ' ');

function tokensOf(source: string, definitions?: Definitions): MarkedToken[] {
  const lexer = new (marked().Lexer)();
  if (definitions && source.includes('[')) {
    const find = (label: string | symbol): { href: string } | undefined =>
      typeof label === 'string' && definitions(normalLabel(label)) !== undefined
        ? { href: LABEL + normalLabel(label) }
        : undefined;
    lexer.tokens.links = new Proxy(
      {},
      {
        get: (_, label) => find(label),
        getOwnPropertyDescriptor: (_, label) => find(label) && { value: find(label), configurable: true },
      },
    );
  }
  return known(lexer.inlineTokens(source));
}

function runsOf(
  tokens: readonly Token[] | undefined,
  format: TextFormat,
  definitions: Definitions,
): StyledRun[] {
  return known(tokens).flatMap((token): StyledRun[] => {
    switch (token.type) {
      case 'strong':
        return runsOf(token.tokens, { ...format, style: format.style | BOLD }, definitions);
      case 'em':
        return runsOf(token.tokens, { ...format, style: format.style | ITALIC }, definitions);
      case 'del':
        return runsOf(token.tokens, { ...format, style: format.style | STRIKE }, definitions);
      case 'link': {
        const { href } = token;
        const written = (): string => (href.startsWith(LABEL) ? (definitions(href.slice(1)) ?? '') : href);
        // Entities count in `[text](address)` and in definitions, but not in a bare address.
        const data = new Link(token.raw.startsWith('[') ? () => decode(written()) : written);
        const style = format.style | (1 << UNDERLINE_SHIFT);
        return runsOf(token.tokens, { ...format, style, fore: 'wnd_accent', data }, definitions);
      }
      case 'image':
        return [{ ...format, text: `[${collapse(decode(token.text)) || 'image'}]`, fore: 'wnd_dim' }];
      case 'codespan':
        return [{ ...format, text: token.text.replaceAll('\t', ' '), fore: 'bar_text', back: 'bar_back' }];
      case 'br':
        return [{ ...PLAIN_FORMAT, text: '\n' }];
      case 'text':
        return [{ ...format, text: collapse(decode(token.text)) }];
      case 'html':
        if (/^<br\b/i.test(token.text)) return [{ ...PLAIN_FORMAT, text: '\n' }];
        return token.text.startsWith('<!--') ? [] : [{ ...format, text: token.text }];
      default:
        return 'text' in token ? [{ ...format, text: token.text }] : [];
    }
  });
}

/** The runs of some prose. A line break in them is one that the source asks for. */
export function readInline(source: string, definitions: Definitions): StyledRun[] {
  if (!MARKUP.test(source)) return [{ ...PLAIN_FORMAT, text: collapse(source) }];
  let before = '';
  return runsOf(tokensOf(source, definitions), PLAIN_FORMAT, definitions).map((run) => {
    const text = /[ \n]$/.test(before) && run.back === undefined ? run.text.replace(/^ /, '') : run.text;
    before = text || before;
    return text === run.text ? run : { ...run, text };
  });
}

/** Whether some prose ends inside emphasis, code, a link or a tag that later text may close. */
export function leavesMarkupOpen(source: string): boolean {
  if (!/[*_~`[<]/.test(source)) return false;
  const leftOver = (tokens: MarkedToken[]): string =>
    tokens
      .map((token) => {
        if (token.type === 'text') return token.raw;
        const isEmphasis = token.type === 'strong' || token.type === 'em' || token.type === 'del';
        // A bracket or a backtick inside emphasis can be closed outside it, which undoes the emphasis.
        return isEmphasis ? `x${leftOver(known(token.tokens)).replace(/[*_~]/g, 'x')}x` : 'x';
      })
      .join('');
  const text = leftOver(tokensOf(source));
  const hasOpenBracket = text.split('[').length > text.split(']').length;
  return hasOpenBracket || /`|[*~][^\s*~]|(?<![\p{L}\p{N}_])_+[^\s_]|<[a-z/!?]|\]\([^)]*$/iu.test(text);
}
