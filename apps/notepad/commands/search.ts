import type { Editor } from 'wintui/editor';
import { INDICATOR } from '../model/slots.js';
import type { Current } from '../model/tabs.js';
import type { Task } from '../model/work.js';
import type { Finder } from '../search/finder.js';
import { textCommand, type Command, type Editing } from './command.js';

const CLEARED_SLICE = 2 ** 22;

/** The bracket before the caret, or else after it, and its partner; -1 if it has none. */
export function bracesAtCaret({
  editor,
}: Pick<Current, 'editor'>): [brace: number, partner: number] | undefined {
  const caret = editor.CurrentPos;
  const brace = [caret - 1, caret].find((position) =>
    '()[]{}'.includes(String.fromCharCode(editor.CharAt[position] ?? 0)),
  );
  return brace === undefined ? undefined : [brace, editor.BraceMatch(brace, 0)];
}

/** From the end, as taking marks from there moves no others. */
function* clearingMarks(editor: Editor): Task {
  for (let end = editor.Length; end > 0; end -= CLEARED_SLICE) {
    const start = Math.max(0, end - CLEARED_SLICE);
    editor.IndicatorCurrent = INDICATOR.mark;
    editor.IndicatorClearRange(start, end - start);
    yield 1 - start / editor.Length;
  }
}

export function searchCommands(notepad: Editing & { readonly finder: Finder }): Command[] {
  const { finder, events } = notepad;
  const search = (name: string, title: string, key: Command['key'], task: () => Task): Command => ({
    ...textCommand(notepad, name, title, key, task),
    enabled: () => finder.query.text !== '',
  });
  const option = (
    name: string,
    title: string,
    key: string,
    flag: 'matchCase' | 'wholeWord' | 'regex',
  ): Command => ({
    name: `notepad.${name}`,
    title,
    key,
    checked: () => finder.query[flag],
    run() {
      finder.query = { ...finder.query, [flag]: !finder.query[flag] };
      finder.optionsChanged.send();
      events.message.send(`${title.replace('&', '')}: ${finder.query[flag] ? 'on' : 'off'}`);
    },
  });
  const goToBrace = (): void => {
    const [, partner = -1] = bracesAtCaret(notepad) ?? [];
    if (partner >= 0) notepad.view.reveal(partner + 1);
    else events.message.send('There is no pair of brackets at the caret');
  };
  return [
    search('find_next', 'Find &Next', 'f3', () => finder.finding(1)),
    search('find_previous', 'Find &Previous', 'shift+f3', () => finder.finding(-1)),
    textCommand(notepad, 'find_selection', '&Select and Find Next', 'ctrl+f3', () =>
      finder.seed(true) ? finder.finding(1) : undefined,
    ),
    search('replace_next', '&Replace and Find Next', undefined, () => finder.replacing()),
    search('replace_all', 'Replace &All', undefined, () => finder.replacingAll()),
    search('count', '&Count Matches', undefined, () => finder.counting()),
    search('mark_all', '&Mark All', 'alt+k', () => finder.marking()),
    search('bookmark_matches', '&Bookmark Matching Lines', undefined, () => finder.bookmarking()),
    textCommand(notepad, 'clear_marks', 'C&lear All Marks', 'alt+shift+k', clearingMarks),
    option('match_case', 'Match &Case', 'alt+c', 'matchCase'),
    option('whole_word', '&Whole Word', 'alt+w', 'wholeWord'),
    option('regex', 'Regular E&xpression', 'alt+x', 'regex'),
    {
      name: 'notepad.in_selection',
      title: '&In Selection',
      key: 'alt+i',
      checked: () => finder.isInSelection,
      run() {
        const wasOn = finder.isInSelection;
        finder.limitTo(wasOn ? [] : (finder.selectionBefore ?? notepad.editor.selectionRanges()));
        finder.optionsChanged.send();
        events.message.send(
          wasOn || finder.isInSelection ? `In Selection: ${wasOn ? 'off' : 'on'}` : 'Select some text first',
        );
      },
    },
    textCommand(notepad, 'go_to_brace', 'Go to Matching Br&ace', 'ctrl+b', goToBrace),
  ];
}
