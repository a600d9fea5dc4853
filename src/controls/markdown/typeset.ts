/** Turns Markdown into rows of styled text. `marked` reads it. */
import type { MarkedToken, Token, Tokens } from 'marked';
import type { TextStyle } from '../../render/style.js';
import { onDemand } from '../../text/on-demand.js';
import { fittingEnd, textWidth } from '../../text/width.js';
import { clusterEnd } from '../../text/clusters.js';

const marked = onDemand<typeof import('marked')>('marked');
const entities = onDemand<typeof import('entities/decode')>('entities/decode');

export interface Look extends Omit<TextStyle, 'link'> {
  tone?: 'accent' | 'dim' | 'code';
  /** The same object for all the spans of one link. */
  link?: { href: string };
  /** On the spans of a heading: what a link to it has behind its `#`. */
  anchor?: string;
}

export interface Span extends Look {
  text: string;
}

export type Row = Span[];

export const widthOf = (row: Row): number => row.reduce((sum, span) => sum + textWidth(span.text), 0);
/** No extension is in use, so every token is one of marked's own. */
const known = (tokens: readonly Token[] = []): MarkedToken[] => tokens as MarkedToken[];

const isComment = (html: string): boolean => /^\s*<!--(?:(?!-->)[^])*-->\s*$/.test(html);

/** As GitHub names headings. */
const anchorOf = (spans: readonly Span[]): string =>
  spans
    .map((span) => span.text)
    .join('')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const decodeEntities = (text: string): string =>
  text.includes('&') ? entities().decodeHTMLStrict(text) : text;

function inline(tokens: readonly Token[] | undefined, look: Look = {}): Span[] {
  return known(tokens).flatMap((token): Span[] => {
    switch (token.type) {
      case 'strong':
        return inline(token.tokens, { ...look, bold: true });
      case 'em':
        return inline(token.tokens, { ...look, italic: true });
      case 'del':
        return inline(token.tokens, { ...look, strike: true });
      case 'link':
        return inline(token.tokens, { ...look, underline: true, tone: 'accent', link: { href: token.href } });
      case 'image':
        return [{ ...look, text: `[${token.text || 'image'}]`, tone: 'dim' }];
      case 'codespan':
        return [{ ...look, text: token.text, tone: 'code' }];
      case 'br':
        return [{ text: '\n' }];
      case 'text':
        return token.tokens
          ? inline(token.tokens, look)
          : [{ ...look, text: decodeEntities(token.text).replace(/[ \t\n]+/g, ' ') }];
      case 'html':
        return /^<br\b/i.test(token.text)
          ? [{ text: '\n' }]
          : isComment(token.text)
            ? []
            : [{ ...look, text: token.text }];
      default:
        return 'text' in token ? [{ ...look, text: token.text }] : [];
    }
  });
}

/** Fills rows word by word. A word may be made of several spans. */
function flow(spans: readonly Span[], width: number): Row[] {
  const words: Row[] = [];
  for (const span of spans) {
    for (const text of span.text.match(/[^ \n]+|[ \n]/g) ?? []) {
      const word = words.at(-1);
      if (word && !/^[ \n]/.test(text) && !/^[ \n]/.test(word[0]?.text ?? '')) word.push({ ...span, text });
      else words.push([{ ...span, text }]);
    }
  }
  let row: Row = [];
  let used = 0;
  const rows = [row];
  const startRow = (): void => {
    if (row.at(-1)?.text === ' ') row.pop();
    rows.push((row = []));
    used = 0;
  };
  for (const word of words) {
    const gap = word[0]?.text === ' ' || word[0]?.text === '\n';
    if (word[0]?.text === '\n' || (used > 0 && used + widthOf(word) > width)) startRow();
    for (const span of gap && used === 0 ? [] : word) {
      for (let rest = span.text; rest !== '';) {
        if (used > 0 && fittingEnd(rest, width - used) === 0) startRow();
        const text = rest.slice(0, fittingEnd(rest, width - used) || clusterEnd(rest, 0));
        row.push({ ...span, text });
        used += textWidth(text);
        rest = rest.slice(text.length);
      }
    }
  }
  return rows.length > 1 && row.length === 0 ? rows.slice(0, -1) : rows;
}

function table({ header, rows, align }: Tokens.Table, width: number): Row[] {
  const cells = [header, ...rows].map((line, y) =>
    line.map((cell) => inline(cell.tokens, y === 0 ? { bold: true } : {})),
  );
  const widths = header.map((_, x) =>
    cells.reduce((most, line) => Math.max(most, widthOf(line[x] ?? [])), 1),
  );
  // The widest columns give way, and their cells wrap.
  let cap = Math.min(width, Math.max(...widths));
  while (cap > 4 && widths.reduce((sum, own) => sum + Math.min(own, cap) + 3, -3) > width) cap--;
  const fitted = widths.map((own) => Math.min(own, cap));
  const lines = cells.map((line) => {
    const wrapped = fitted.map((room, x) => flow(line[x] ?? [], room));
    return Array.from({ length: Math.max(...wrapped.map((cell) => cell.length)) }, (_, y) =>
      wrapped.flatMap((cell, x): Row => {
        const spare = Math.max(0, (fitted[x] ?? 0) - widthOf(cell[y] ?? []));
        const before = align[x] === 'right' ? spare : align[x] === 'center' ? spare >> 1 : 0;
        return [
          { text: (x > 0 ? ' │ ' : '') + ' '.repeat(before), tone: 'dim' },
          ...(cell[y] ?? []),
          { text: ' '.repeat(spare - before) },
        ];
      }),
    );
  });
  const rule: Row = [{ text: fitted.map((room) => '─'.repeat(room)).join('─┼─'), tone: 'dim' }];
  return lines.toSpliced(1, 0, [rule]).flat();
}

function list({ items, ordered, start, loose }: Tokens.List, width: number): Row[] {
  return items.flatMap((item, index) => {
    const bullet = item.task
      ? item.checked
        ? '[x] '
        : '[ ] '
      : ordered
        ? `${Number(start) + index}. `.padStart(`${Number(start) + items.length - 1}. `.length)
        : '• ';
    const rows = blocks(item.tokens, width - bullet.length, loose);
    const indented = (rows.length > 0 ? rows : [[]]).map((row, y): Row => [
      { text: y === 0 ? bullet : ' '.repeat(bullet.length), tone: 'accent' },
      ...row,
    ]);
    return loose && index > 0 ? [[], ...indented] : indented;
  });
}

function block(token: MarkedToken, width: number): Row[] {
  switch (token.type) {
    case 'heading': {
      const spans = inline(token.tokens, token.depth <= 2 ? { bold: true, tone: 'accent' } : { bold: true });
      const anchor = anchorOf(spans);
      const rows = flow(
        spans.map((span) => ({ ...span, anchor })),
        width,
      );
      return token.depth === 1
        ? [...rows, [{ text: '━'.repeat(widthOf(rows[0] ?? [])), tone: 'accent' }]]
        : rows;
    }
    case 'paragraph':
    case 'text':
      return flow(inline([token.type === 'text' ? token : { ...token, type: 'text' }]), width);
    case 'code':
    case 'html':
      if (token.type === 'html' && isComment(token.text)) return [];
      return token.text
        .trimEnd()
        .split('\n')
        .map((line) => {
          const text = ` ${line.replaceAll('\t', '    ')}`;
          return [{ text: text + ' '.repeat(Math.max(0, width - textWidth(text))), tone: 'code' }];
        });
    case 'blockquote':
      return blocks(token.tokens, width - 2, true).map((row) => [{ text: '│ ', tone: 'dim' }, ...row]);
    case 'hr':
      return [[{ text: '─'.repeat(width), tone: 'dim' }]];
    case 'list':
      return list(token, width);
    case 'table':
      return table(token, width);
    default:
      return [];
  }
}

function blocks(tokens: readonly Token[], width: number, spaced: boolean): Row[] {
  const parts = known(tokens).map((token) => block(token, Math.max(1, width)));
  return parts
    .filter((rows) => rows.length > 0)
    .flatMap((rows, index) => (spaced && index > 0 ? [[], ...rows] : rows));
}

/** Gives the function that sets the text at a width. Only code, and a table of many columns, may be wider. */
export function typesetter(markdown: string): (width: number) => Row[] {
  const tokens = markdown === '' ? [] : marked().lexer(markdown.replace(/^\ufeff/, ''));
  return (width) => blocks(tokens, width, true);
}
