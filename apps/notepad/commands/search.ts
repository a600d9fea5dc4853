import type { Notepad } from '../model/notepad.js';
import { selectionsOf, unpaint } from '../model/ranges.js';
import { INDICATOR } from '../model/slots.js';
import type { Task } from '../model/work.js';
import { repeatable, type Command } from './command.js';

/** The bracket before the caret, or else after it, and its partner; -1 if it has none. */
export function bracesAtCaret({
  editor,
}: Pick<Notepad, 'editor'>): [brace: number, partner: number] | undefined {
  const caret = editor.CurrentPos;
  const brace = [caret - 1, caret].find((position) =>
    '()[]{}'.includes(String.fromCharCode(editor.CharAt[position] ?? 0)),
  );
  return brace === undefined ? undefined : [brace, editor.BraceMatch(brace, 0)];
}

export function searchCommands(notepad: Notepad): Command[] {
  const { finder, events } = notepad;
  const search = (
    name: string,
    title: string,
    key: Command['key'],
    label: string,
    task: () => Task,
  ): Command => ({
    ...repeatable(name, title, key, () => finder.start(label, task())),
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
    search('find_next', 'Find &Next', 'f3', 'Searching', () => finder.finding(1)),
    search('find_previous', 'Find &Previous', 'shift+f3', 'Searching', () => finder.finding(-1)),
    repeatable(
      'find_selection',
      '&Select and Find Next',
      'ctrl+f3',
      () => finder.seed(true) && finder.start('Searching', finder.finding(1)),
    ),
    search('replace_next', '&Replace and Find Next', undefined, 'Searching', () => finder.replacing()),
    search('replace_all', 'Replace &All', undefined, 'Replacing', () => finder.replacingAll()),
    search('count', '&Count Matches', undefined, 'Counting', () => finder.counting()),
    search('mark_all', '&Mark All', 'alt+k', 'Marking', () => finder.marking()),
    search('bookmark_matches', '&Bookmark Matching Lines', undefined, 'Marking', () => finder.bookmarking()),
    repeatable('clear_marks', 'C&lear All Marks', 'alt+shift+k', () =>
      unpaint(notepad.editor, INDICATOR.mark),
    ),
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
        finder.limitTo(wasOn ? [] : (finder.selectionBefore ?? selectionsOf(notepad.editor)));
        finder.optionsChanged.send();
        events.message.send(
          wasOn || finder.isInSelection ? `In Selection: ${wasOn ? 'off' : 'on'}` : 'Select some text first',
        );
      },
    },
    repeatable('go_to_brace', 'Go to Matching Br&ace', 'ctrl+b', goToBrace),
  ];
}
