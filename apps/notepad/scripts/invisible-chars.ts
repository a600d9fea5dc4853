/** Marks the characters that look like a space or like nothing. It reads only what is in sight, until a bookmark is asked for. */
import { editor, editor1, editor2, notepad, script, type Editor } from 'wintui/script';

/** `rule = GROUP, STYLE, COLOUR, BOOKMARK, REGEX` */
const RULES = [
  String.raw`0, fullbox, syntax_meta, yes, [\x{A0}\x{2007}\x{202F}\x{AD}]`,
  String.raw`0, fullbox, syntax_error, yes, [\x{200B}\x{200C}\x{2060}\x{FEFF}\x{180E}]`,
  // Between two emoji a joiner is at home.
  String.raw`0, fullbox, syntax_error, yes, \x{200D}(?!\p{Extended_Pictographic})`,
  String.raw`0, fullbox, syntax_keyword, yes, [\x{61C}\x{200E}\x{200F}\x{202A}-\x{202E}\x{2066}-\x{2069}]`,
];
/** What fills the cell of a character that has none. */
const STAND_IN = '¤';

export default function invisibleChars(): void {
  const rules = script.readList(
    'rule',
    5,
    (group, style, colour, bookmark, regex) => {
      if (!/^(yes|no|true|false)$/i.test(bookmark))
        throw new Error(`"${bookmark}" must be yes or no, for the bookmark`);
      editor.research(regex, () => {}, undefined, 0, 0);
      const indicator = notepad.createIndicator(style, colour, 160);
      return {
        group: /^\d+$/.test(group) ? Number(group) : group,
        regex,
        indicator,
        isBookmarked: /^[yt]/i.test(bookmark),
      };
    },
    RULES,
  );
  const shown = new Set<string>();

  const marker: number = notepad.createBookmark('syntax_error', function* (view) {
    const places: number[] = [];
    for (const { regex, group, isBookmarked } of rules)
      if (isBookmarked) yield* view.inSteps.research(regex, (match) => places.push(match.start(group)));
    view.MarkerDeleteAll(marker);
    for (const [index, pos] of places.entries()) {
      bookmark(view, pos);
      if (index % 1000 === 999) yield 1;
    }
  });

  /** `pos` is -1 for a group that took no part in its match. */
  function bookmark(view: Editor, pos: number): void {
    const line = view.LineFromPosition(pos);
    if (pos >= 0 && !(view.MarkerGet(line) & (1 << marker))) view.MarkerAdd(line, marker);
  }

  function giveCells(text: string): void {
    for (const char of text) {
      if (shown.has(char) || !/\p{Cf}/u.test(char)) continue;
      shown.add(char);
      editor1.Representation[char] = editor2.Representation[char] = STAND_IN;
    }
  }

  notepad.decorate(
    rules.map(({ indicator }) => indicator),
    (view, start, end) => {
      const last = view.LineFromPosition(end);
      for (let line = view.LineFromPosition(start); line <= last; line++)
        if (view.MarkerGet(line) & (1 << marker)) view.MarkerDelete(line, marker);
      for (const { regex, group, indicator, isBookmarked } of rules) {
        view.research(
          regex,
          (match) => {
            view.IndicatorCurrent = indicator;
            view.IndicatorFillRange(match.start(group), match.end(group) - match.start(group));
            if (isBookmarked) bookmark(view, match.start(group));
            giveCells(match.group(group) ?? '');
          },
          undefined,
          start,
          end,
        );
      }
    },
  );
  script.isSwitch = true;
  script.onStop(() =>
    shown.forEach((char) => [editor1, editor2].forEach((view) => view.ClearRepresentation(char))),
  );
}
