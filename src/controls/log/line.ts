/** One line of a program's output, with its escape sequences, tabs and carriage returns. */
import {
  parseStyled,
  PLAIN_FORMAT,
  StyledText,
  UNFINISHED,
  withoutSequences,
  type StyledRun,
  type Text,
  type TextFormat,
} from '../../render/styled-text.js';
import { clusterStart } from '../../text/clusters.js';
import { textWidth } from '../../text/width.js';

/** A longer line goes on in the next. */
export const MAX_LINE_LENGTH = 4096;
const TAB = 8;
const PLAIN = /^[^\x1b\t\r]*$/;

export interface Line {
  /** The part of it, before `raw`, that was given as styled text. */
  head: StyledText | undefined;
  /** As it was given. */
  raw: string;
  /** The format that `raw` starts in. */
  format: TextFormat;
  /** It is the rest of a line that was too long. */
  isRest: boolean;
  /** While the log wraps: the number of its first row, counting the rows that have been dropped. */
  top: number;
}

export function emptyLine(format = PLAIN_FORMAT): Line {
  return { head: undefined, raw: '', format, isRest: false, top: 0 };
}

export const isEmpty = (line: Line): boolean => line.raw === '' && !line.head;

/** What a line shows, with its tabs expanded. After a lone CR, as progress meters write, only the rest shows. */
export function shownText({ head, raw, format }: Line): Text {
  if (!head && PLAIN.test(raw))
    return format === PLAIN_FORMAT ? raw : new StyledText([{ ...format, text: raw }]);
  let shown: StyledRun[] = [];
  let column = 0;
  for (const run of [
    ...(head?.runs ?? []),
    ...parseStyled(raw.replace(UNFINISHED, '').replace(/\r+$/, ''), format),
  ]) {
    const restart = run.text.lastIndexOf('\r');
    if (restart >= 0) {
      shown = [];
      column = 0;
    }
    const text = run.text.slice(restart + 1).replace(/[^\t]+|\t/g, (part) => {
      const cells = part === '\t' ? TAB - (column % TAB) : textWidth(part);
      column += cells;
      return part === '\t' ? ' '.repeat(cells) : part;
    });
    shown.push({ ...run, text });
  }
  return new StyledText(shown);
}

/** As `shownText`, without the colours. Every line is measured by this, while few are ever drawn. */
export function plainText(line: Line): string {
  const { head, raw } = line;
  if (head || /[\t\r]/.test(raw)) return String(shownText(line));
  return raw.includes('\x1b') ? withoutSequences(raw.replace(UNFINISHED, '')) : raw;
}

/** The format that some output leaves behind. */
export function formatAfter(raw: string, format: TextFormat): TextFormat {
  if (!raw.includes('\x1b')) return format;
  const { fore, back, style, link } = parseStyled(raw, format).at(-1) ?? format;
  return (fore ?? back ?? link) === undefined && style === 0 ? PLAIN_FORMAT : { fore, back, style, link };
}

/** Drops what a CR has written over, so that a progress meter stays one short line however long it runs. */
export function dropOverwritten(line: Line): void {
  const { raw } = line;
  const cut = raw.lastIndexOf('\r');
  if (cut <= 0) return;
  // The last CR may turn out to be half of a line end, so the text before it is kept.
  const from = raw.lastIndexOf('\r', raw.slice(0, cut).replace(/\r+$/, '').length - 1);
  if (from <= 0) return;
  line.raw = raw.slice(from);
  line.format = formatAfter(raw.slice(0, from), line.format);
}

/** Where to end a line that is too long: not inside a character or an escape sequence. */
export function cutOf(raw: string): number {
  const end = clusterStart(raw, MAX_LINE_LENGTH + 1);
  return UNFINISHED.exec(raw.slice(0, end))?.index || end;
}
