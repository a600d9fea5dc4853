/** Line Operations and Blank Operations. Each is one undo step, and leaves other lines' bytes alone. */
import type { Editor } from 'wintui/editor';
import { counted } from '../model/events.js';
import type { Notepad } from '../model/notepad.js';
import { selectionsOf } from '../search/finder.js';
import type { Range } from '../search/query.js';
import { repeatable, type Command } from './table.js';

const LINE_END = /\r\n|\n|\r/g;

/** The first and last line of a range. One that ends at the start of a line leaves that out. */
function linesOf(editor: Editor, [start, end]: Range): Range {
  const last = editor.LineFromPosition(end);
  return [
    editor.LineFromPosition(start),
    end > start && editor.PositionFromLine(last) === end ? last - 1 : last,
  ];
}

/** Whether a filter has put a line out of sight. */
const isSpared = (editor: Editor, line: number): boolean =>
  editor.sparesHiddenLines && !editor.LineVisible[line];

/** Each line that has a caret or is selected, in order, but for those that a filter hides. */
export function selectedLines(editor: Editor): number[] {
  const lines = selectionsOf(editor).flatMap((selection) => {
    const [first, last] = linesOf(editor, selection);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
  return [...new Set(lines)].filter((line) => !isSpared(editor, line)).sort((a, b) => a - b);
}

/** The selected lines, or with no selection all. What follows a final line end is no line. */
function scopeOf(editor: Editor): Range {
  return linesOf(
    editor,
    editor.SelectionEmpty ? [0, editor.Length] : [editor.SelectionStart, editor.SelectionEnd],
  );
}

function spanOf(editor: Editor, [first, last]: Range): Range {
  return [editor.PositionFromLine(first), editor.LineEndPosition[last] ?? 0];
}

export function inOneStep(editor: Editor, edit: () => void): void {
  editor.BeginUndoAction();
  try {
    edit();
  } finally {
    editor.EndUndoAction();
  }
}

/** The line ends stay where they are, so a text with no final one gets none. */
function reorder(editor: Editor, arrange: (lines: string[]) => string[]): void {
  const [start, end] = spanOf(editor, scopeOf(editor));
  const [old, anchor, caret] = [editor.textrange(start, end), editor.Anchor, editor.CurrentPos];
  const ends = old.match(LINE_END) ?? [];
  const text = arrange(old.split(LINE_END))
    .map((line, index) => line + (ends[index] ?? ''))
    .join('');
  if (text === old) return;
  editor.SetTargetRange(start, end);
  editor.ReplaceTarget(text);
  editor.SetSel(anchor, caret);
}

/** Deletes lines, given in order. The last line of a text takes the line end before it. */
export function removeLines(editor: Editor, lines: readonly number[]): void {
  inOneStep(editor, () => {
    for (let index = lines.length - 1; index >= 0; index--) {
      const last = lines[index] ?? 0;
      while (lines[index - 1] === (lines[index] ?? 0) - 1) index--;
      const first = lines[index] ?? 0;
      const isFinal = last === editor.LineCount - 1;
      const start =
        isFinal && first > 0 ? (editor.LineEndPosition[first - 1] ?? 0) : editor.PositionFromLine(first);
      editor.DeleteRange(start, (isFinal ? editor.Length : editor.PositionFromLine(last + 1)) - start);
    }
  });
}

function removeWhere({ editor, events }: Notepad, isUnwanted: (line: string) => boolean): void {
  const scope = scopeOf(editor);
  const lines = editor.Length === 0 ? [] : editor.textrange(...spanOf(editor, scope)).split(LINE_END);
  const unwanted = lines.flatMap((line, index) => (isUnwanted(line) ? scope[0] + index : []));
  removeLines(editor, unwanted);
  events.message.send(`Removed ${counted(unwanted.length, 'line')}`);
}

/** Replaces each match of a pattern in the lines, so that carets and bookmarks keep their places. */
function rewrite(
  editor: Editor,
  scope: Range,
  pattern: RegExp,
  change: (text: string, position: number) => string,
): void {
  const [start, end] = spanOf(editor, scope);
  const edits = [...editor.textrange(start, end).matchAll(pattern)].map(
    ({ 0: old, index }) => [start + index, old, change(old, start + index)] as const,
  );
  inOneStep(editor, () => {
    for (const [position, old, text] of edits.reverse()) {
      if (text === old) continue;
      editor.DeleteRange(position, old.length);
      editor.InsertText(position, text);
    }
  });
}

/** With one line or none selected, it takes in the next. */
function join(editor: Editor): void {
  const [first, last] = linesOf(editor, [editor.SelectionStart, editor.SelectionEnd]);
  const scope: Range = [first, Math.min(editor.LineCount - 1, Math.max(last, first + 1))];
  for (let line = scope[0]; line <= scope[1]; line++) if (isSpared(editor, line)) return;
  const [start, end] = spanOf(editor, scope);
  const between = (old: string, position: number): string =>
    position === start || position + old.length === end ? '' : ' ';
  rewrite(editor, scope, /(?<![ \t])[ \t]*[\r\n][ \t\r\n]*/g, between);
}

/** Selects the lines of a closed fold together with its header. */
function withFold(editor: Editor): Editor {
  const [first, last] = linesOf(editor, [editor.SelectionStart, editor.SelectionEnd]);
  if (editor.FoldExpanded[last]) return editor;
  editor.SetSel(editor.PositionFromLine(first), editor.LineEndPosition[editor.GetLastChild(last, -1)] ?? 0);
  return editor;
}

function shift(editor: Editor, direction: 1 | -1): void {
  const step = editor.Indent || editor.TabWidth;
  const lines = selectedLines(editor);
  inOneStep(editor, () => {
    for (const line of lines) {
      const level = Math[direction > 0 ? 'floor' : 'ceil']((editor.LineIndentation[line] ?? 0) / step);
      const isEmpty = editor.PositionFromLine(line) === editor.LineEndPosition[line];
      if (!isEmpty || lines.length === 1)
        editor.LineIndentation[line] = Math.max(0, level + direction) * step;
    }
  });
}

const compare = <Key>(a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);

function sortedBy<Key>(lines: readonly string[], keyOf: (line: string) => Key): string[] {
  const keyed = lines.map((line) => ({ line, key: keyOf(line) }));
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ line }) => line);
}

/** Lines that do not start with a number come first. */
const numberOf = (line: string): number => (Number.isNaN(parseFloat(line)) ? -Infinity : parseFloat(line));

export function lineCommands(notepad: Notepad): Command[] {
  const edit = (
    name: string,
    title: string,
    run: (editor: Editor) => void,
    key?: Command['key'],
  ): Command => ({
    ...repeatable(name, title, key, () => run(notepad.editor)),
    enabled: () => !notepad.editor.ReadOnly,
  });
  const sort = (name: string, title: string, arrange: (lines: string[]) => string[]): Command =>
    edit(name, title, (editor) => reorder(editor, arrange));
  const trim = (name: string, title: string, pattern: RegExp): Command =>
    edit(name, title, (editor) => rewrite(editor, scopeOf(editor), pattern, () => ''));
  const retab = (editor: Editor, pattern: RegExp, fill: (columns: number) => string): void =>
    rewrite(editor, scopeOf(editor), pattern, (old, position) =>
      fill((editor.Column[position + old.length] ?? 0) - (editor.Column[position] ?? 0)),
    );
  const tabsFor = (columns: number, width: number): string =>
    '\t'.repeat(columns / width) + ' '.repeat(columns % width);
  const removeRepeated = (): void => {
    const seen = new Set<string>();
    removeWhere(notepad, (line) => seen.size === seen.add(line).size);
  };
  return [
    edit('duplicate_line', '&Duplicate Current Line', (editor) => editor.SelectionDuplicate(), 'ctrl+d'),
    edit('cut_line', 'Cu&t Line', (editor) => editor.LineCut(), ['ctrl+k', 'ctrl+l']),
    edit(
      'delete_line',
      'De&lete Line',
      (editor) => removeLines(editor, selectedLines(editor)),
      'ctrl+shift+l',
    ),
    edit('move_line_up', 'Move &Up Current Line', (editor) => withFold(editor).MoveSelectedLinesUp(), [
      'alt+up',
      'ctrl+shift+up',
    ]),
    edit('move_line_down', 'Move Do&wn Current Line', (editor) => withFold(editor).MoveSelectedLinesDown(), [
      'alt+down',
      'ctrl+shift+down',
    ]),
    edit('join_lines', '&Join Lines', join, ['alt+j', 'ctrl+j']),
    sort('sort_lines', '&Sort Lines Ascending', (lines) => lines.sort()),
    sort('sort_lines_descending', 'S&ort Lines Descending', (lines) => lines.sort().reverse()),
    sort('sort_lines_ignoring_case', 'Sort Lines &Ignoring Case', (lines) =>
      sortedBy(lines, (line) => line.toLowerCase()),
    ),
    sort('sort_lines_numerically', 'Sort Lines as &Numbers', (lines) => sortedBy(lines, numberOf)),
    sort('reverse_lines', '&Reverse Line Order', (lines) => lines.reverse()),
    edit('remove_duplicate_lines', 'Remove Du&plicate Lines', removeRepeated),
    edit('remove_empty_lines', 'Remove &Empty Lines', () => removeWhere(notepad, (line) => line === '')),
    edit('remove_blank_lines', 'Remove &Blank Lines', () =>
      removeWhere(notepad, (line) => line.trim() === ''),
    ),
    trim('trim_trailing', 'Trim &Trailing Space', /(?<![ \t])[ \t]+(?![^\r\n])/g),
    trim('trim_leading', 'Trim &Leading Space', /(?<![^\r\n])[ \t]+/g),
    trim('trim', 'Trim Leading &and Trailing Space', /(?<![^\r\n])[ \t]+|(?<![ \t])[ \t]+(?![^\r\n])/g),
    edit('indent', '&Increase Line Indent', (editor) => shift(editor, 1)),
    edit('unindent', '&Decrease Line Indent', (editor) => shift(editor, -1)),
    edit('tabs_to_spaces', 'Tab to &Space', (editor) =>
      retab(editor, /\t+/g, (columns) => ' '.repeat(columns)),
    ),
    edit('spaces_to_tabs', 'Space to Ta&b (Leading)', (editor) =>
      retab(editor, /(?<![^\r\n])[ \t]+/g, (columns) => tabsFor(columns, editor.TabWidth)),
    ),
  ];
}
