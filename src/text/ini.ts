/** The ini format. `ini.parse` is not used, as it loses `#ff0000`, `a;b`, repeated keys and line numbers. */
import { onDemand } from './on-demand.js';

const ini = onDemand<typeof import('ini')>('ini');

export interface IniLine {
  /** From 1. */
  line: number;
  /** In lower case; empty before the first heading. */
  section: string;
  kind: 'heading' | 'entry' | 'malformed';
  /** For a malformed line, all of it. */
  name: string;
  /** Trimmed, but with its quotes. */
  value: string;
}

const BREAK = /\r\n|\r|\n/;

/** The lines that are not blank or comments. Only a whole line can be a comment. */
export function parseIni(text: string): IniLine[] {
  const lines: IniLine[] = [];
  let section = '';
  text.split(BREAK).forEach((raw, index) => {
    const content = raw.trim();
    if (content === '' || content[0] === ';' || content[0] === '#') return;
    const heading = content[0] === '[' ? /^\[([^\]]*)\]\s*([;#].*)?$/.exec(content)?.[1]?.trim() : undefined;
    const equals = content.indexOf('=');
    const line = index + 1;
    if (heading !== undefined) {
      section = heading.toLowerCase();
      lines.push({ line, section, kind: 'heading', name: heading, value: '' });
    } else if (equals < 1) lines.push({ line, section, kind: 'malformed', name: content, value: '' });
    else {
      const name = content.slice(0, equals).trim();
      const value = content.slice(equals + 1).trim();
      lines.push({ line, section, kind: 'entry', name, value });
    }
  });
  return lines;
}

/** A value without the quotes around it. Double quotes take JSON's escapes. */
export function unquote(value: string): string {
  if (value[0] !== '"' && value[0] !== "'") return value;
  if (/^'[^']*'$/.test(value)) return value.slice(1, -1);
  if (!/^"(?:[^"\\]|\\.)*"$/.test(value)) return value;
  const read: unknown = ini().unsafe(value);
  return typeof read === 'string' && read !== value ? read : value.slice(1, -1);
}

/** The reverse of `unquote`. */
export function quote(text: string): string {
  return text !== text.trim() || unquote(text) !== text || BREAK.test(text) ? JSON.stringify(text) : text;
}

const rowsOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];

function checkEntry(name: string, values: readonly string[]): void {
  if (/^\s*(?:[;#[]|$)|[=\r\n]/.test(name)) throw new Error(`"${name}" cannot be the name of a setting`);
  if (values.some((value) => BREAK.test(value))) throw new Error(`The value of ${name} must be one line`);
}

/** A `name = value` line as it was read. */
interface Entry {
  name: string;
  raw: string;
  line: number;
}

function checkUnchanged(text: string, { name, raw, line }: Entry): void {
  const found = parseIni(text).find((other) => other.line === line);
  if (found?.kind !== 'entry' || found.name !== name || found.value !== raw)
    throw new Error(`Line ${line} has changed since it was read`);
}

/** Exchanges two lines. If each has a comment right above it, those go with them; a lone one may be a heading, and stays. */
export function swapIniEntries(text: string, one: Entry, other: Entry): string {
  const [a, b] = one.line < other.line ? [one, other] : [other, one];
  for (const entry of [a, b]) checkUnchanged(text, entry);
  if (a.line === b.line) return text;
  const rows = text.split(BREAK);
  const ends = text.match(/\r\n|\r|\n/g) ?? [];
  const top = (line: number): number => (/^\s*[;#]/.test(rows[line - 2] ?? '') ? top(line - 1) : line - 1);
  const commented = top(a.line) < a.line - 1 && top(b.line) < b.line - 1;
  const [i, j] = commented ? [top(a.line), top(b.line)] : [a.line - 1, b.line - 1];
  const parts = [[0, i], [j, b.line], [a.line, j], [i, a.line], [b.line]];
  return parts
    .flatMap((part) => rows.slice(...part))
    .map((row, index) => row + (ends[index] ?? ''))
    .join('');
}

/** Rewrites one `name = value` line in its place, or with no `next` removes it. Throws if that line is not `old` any more. */
export function replaceIniEntry(
  text: string,
  old: Entry,
  next?: { name: string; value: string } | null,
): string {
  if (next) checkEntry(next.name, [next.value]);
  checkUnchanged(text, old);
  const rewrite = (row: string): string =>
    next
      ? row.replace(
          /^(\s*)[^=]*?([ \t]*=[ \t]*)[^\r\n]*/,
          (_, indent: string, equals: string) => indent + next.name + equals + next.value,
        )
      : '';
  return rowsOf(text)
    .map((row, index) => (index === old.line - 1 ? rewrite(row) : row))
    .join('');
}

/** Gives a key these values and no others. Every other line, and the order, stays as it is. */
export function setIniValues(text: string, section: string, name: string, values: readonly string[]): string {
  checkEntry(name, values);
  if (/[\]\r\n]/.test(section)) throw new Error(`"${section}" cannot be the name of a section`);
  const eol = BREAK.exec(text)?.[0] ?? '\n';
  const rows = rowsOf(text);
  const all = parseIni(text);
  const own = all.filter((line) => line.section === section.toLowerCase());
  const old = own.filter((line) => line.kind === 'entry' && line.name.toLowerCase() === name.toLowerCase());
  old.forEach(({ line, value: before }, index) => {
    const value = values[index];
    const replace = (_: string, start: string): string =>
      `${before === '' ? `${start.trimEnd()} ` : start}${value}`;
    rows[line - 1] =
      value === undefined ? '' : (rows[line - 1] ?? '').replace(/^([^=]*=[ \t]*)[^\r\n]*/, replace);
  });
  const added = values.slice(old.length).map((value) => `${name} = ${value}${eol}`);
  if (added.length === 0) return rows.join('');

  let at = (old.at(-1) ?? own.at(-1))?.line;
  if (at === undefined && section !== '') added.unshift(`${rows.length > 0 ? eol : ''}[${section}]${eol}`);
  if (at === undefined && section === '' && all[0]) {
    // Above the first heading, and above the comment that belongs to it.
    for (at = all[0].line - 1; at > 0 && rows[at - 1]?.trim() !== '';) at--;
    added.push(eol);
  }
  at ??= rows.length;
  if (/[^\r\n]$/.test(rows[at - 1] ?? '')) added.unshift(eol);
  return rows.toSpliced(at, 0, ...added).join('');
}
