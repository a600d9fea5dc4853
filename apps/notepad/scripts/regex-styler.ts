/** Colours files by their extension, from an ordered list of rules. A later rule wins where two overlap. */
import { editor, notepad, script, type Editor, type SearchMatch } from 'wintui/script';

/** `rule = EXTENSIONS, GROUP, STYLE, COLOUR, REGEX` */
const RULES = [
  String.raw`.log, 0, textfore, syntax_string, "[^"\r\n]*"`,
  String.raw`.log, 0, textfore, syntax_comment, \d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.,]*Z?)?|\d\d:\d\d:\d\d[\d.,]*`,
  String.raw`.log, 0, textfore, syntax_comment, \b(?:DEBUG|TRACE)\b`,
  String.raw`.log, 0, textfore, syntax_function, \b(?:INFO|NOTICE)\b`,
  String.raw`.log, 0, textfore, syntax_meta, \bWARN(?:ING)?\b`,
  String.raw`.log, 0, textfore, syntax_error, \b(?:ERROR|FATAL|CRITICAL)\b`,
];
/** `band = EXTENSIONS, COLOUR, FIRST-LAST` or `FIRST-LAST every PERIOD`, in columns from 1. */
const BANDS = ['.cob .cbl .f .for, syntax_meta, 73-79', '.dat .prn, syntax_comment, 9-16 every 16'];

/** Tests a file's name against a list such as `.log .out`; `*` is every file. */
function forFiles(extensions: string): (name: string) => boolean {
  const endings = extensions
    .toLowerCase()
    .split(/\s+/)
    .map((ending) => ending.replace('*', ''));
  return (name) => endings.some((ending) => name.toLowerCase().endsWith(ending));
}

interface Rule {
  isFor(name: string): boolean;
  group: number | string;
  regex: string;
  indicator: number;
}

function paint(view: Editor, rules: readonly Rule[], start: number, end: number): void {
  /** The indicator of each character, or 0. Each rule writes over those before it. */
  const marks = new Uint8Array(end - start);
  for (const { regex, group, indicator } of rules) {
    const note = (match: SearchMatch): void => {
      const [from, to] = match.span(group);
      if (to > start) marks.fill(indicator, Math.max(0, from - start), to - start);
    };
    view.research(regex, note, undefined, start, end);
  }
  for (let from = 0, to = 0; from < marks.length; from = to) {
    const indicator = marks[from];
    while (marks[to] === indicator) to++;
    if (!indicator) continue;
    view.IndicatorCurrent = indicator;
    view.IndicatorFillRange(start + from, to - from);
  }
}

export default function regexStyler(): void {
  const indicators = new Map<string, number>();
  const rules = script.readList(
    'rule',
    5,
    (extensions, group, style, colour, regex): Rule => {
      const look = `${style} ${colour}`.toLowerCase();
      editor.research(regex, () => {}, undefined, 0, 0);
      const indicator = indicators.get(look) ?? notepad.createIndicator(style, colour);
      indicators.set(look, indicator);
      return {
        isFor: forFiles(extensions),
        group: /^\d+$/.test(group) ? Number(group) : group,
        regex,
        indicator,
      };
    },
    RULES,
  );
  const bands = script.readList(
    'band',
    3,
    (extensions, colour, columns) => {
      const [, first, last, period = 0] =
        /^([1-9]\d*)\s*-\s*(\d+)(?:\s+every\s+(\d+))?$/i.exec(columns) ?? [];
      if (!first) throw new Error(`"${columns}" are no columns. Write 73-79, or 9-16 every 16`);
      editor.tintColumns(0, 0, colour, 0)();
      return {
        isFor: forFiles(extensions),
        args: [Number(first) - 1, Number(last), colour, 36, Number(period)] as const,
      };
    },
    BANDS,
  );

  /** For each view: the name of the file that it shows, the rules for that, and the functions that end its bands. */
  const shown = new Map<Editor, { name: string; rules: Rule[]; endBands: (() => void)[] }>();
  notepad.decorate([...indicators.values()], (view, start, end, bufferID) => {
    const name = notepad.getBufferFilename(bufferID);
    let file = shown.get(view);
    if (file?.name !== name) {
      for (const endBand of file?.endBands ?? []) endBand();
      const endBands = bands.filter(({ isFor }) => isFor(name)).map(({ args }) => view.tintColumns(...args));
      shown.set(view, (file = { name, rules: rules.filter(({ isFor }) => isFor(name)), endBands }));
    }
    paint(view, file.rules, start, end);
  });
  script.isSwitch = true;
}
