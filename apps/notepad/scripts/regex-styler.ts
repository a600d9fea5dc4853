/** Colours files by their extension, from an ordered list of rules. A later rule wins where two overlap. */
import {
  editor,
  editor1,
  editor2,
  notepad,
  NOTIFICATION,
  SCINTILLANOTIFICATION,
  script,
} from 'wintui/script';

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

/** Tests a buffer against a list such as `.log .out`; `*` is every buffer. */
function forFiles(extensions: string): (bufferID: number) => boolean {
  const endings = extensions
    .toLowerCase()
    .split(/\s+/)
    .map((ending) => ending.replace('*', ''));
  return (bufferID) =>
    endings.some((ending) => notepad.getBufferFilename(bufferID).toLowerCase().endsWith(ending));
}

export default function regexStyler(): void {
  const indicators = new Map<string, number>();
  const rules = script.readList(
    'rule',
    5,
    (extensions, group, style, colour, regex) => {
      const look = `${style} ${colour}`.toLowerCase();
      editor.research(regex, () => {}, undefined, 0, 0);
      if (!indicators.has(look)) indicators.set(look, notepad.createIndicator(style, colour));
      return {
        isFor: forFiles(extensions),
        group: /^\d+$/.test(group) ? Number(group) : group,
        regex,
        indicator: indicators.get(look),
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

  const all = [...indicators.values()];
  notepad.decorate(all, (view, start, end, bufferID) => {
    for (const { regex, group, indicator } of rules.filter(({ isFor }) => isFor(bufferID))) {
      view.research(
        regex,
        (match) => {
          const [from, to] = match.span(group);
          for (const each of all) {
            view.IndicatorCurrent = each;
            view[each === indicator ? 'IndicatorFillRange' : 'IndicatorClearRange'](from, to - from);
          }
        },
        undefined,
        start,
        end,
      );
    }
  });

  for (const [index, view] of [editor1, editor2].entries()) {
    let [shown, ends]: [string, (() => void)[]] = ['', []];
    const showBands = (): void => {
      const bufferID = notepad.getCurrentBufferID(index);
      if (bufferID === 0 || shown === notepad.getBufferFilename(bufferID)) return;
      shown = notepad.getBufferFilename(bufferID);
      for (const end of ends) end();
      ends = bands.filter(({ isFor }) => isFor(bufferID)).map(({ args }) => view.tintColumns(...args));
    };
    view.callbackSync(showBands, [SCINTILLANOTIFICATION.UPDATEUI]);
    notepad.callback(showBands, [NOTIFICATION.FILERENAMED]);
    showBands();
  }
  script.isSwitch = true;
}
