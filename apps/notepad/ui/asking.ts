/** The commands that ask one question first. */
import * as win from 'wintui';
import { languages } from 'wintui/editor';
import type { Command } from '../commands/command.js';
import { encodingNamed } from '../files/encodings.js';
import { parsePlace } from '../files/places.js';
import type { notepadFrame } from './frame.js';

const INDENTS = ['\t', '  ', '   ', '    ', '        '];

async function pickOne<Item>(
  frame: notepadFrame,
  title: string,
  items: readonly Item[],
  titleOf: (item: Item) => string,
  isCurrent: (item: Item) => boolean,
): Promise<Item | undefined> {
  const index = await win.cmndlg.pick(
    frame,
    title,
    items.map(titleOf),
    Math.max(1, items.findIndex(isCurrent) + 1),
  );
  return items[(index ?? 0) - 1];
}

async function askEncoding(
  frame: notepadFrame,
  title: string,
  likely: readonly string[] = [],
): Promise<string | undefined> {
  const other = 'Other…';
  const current = frame.notepad.buffer.encoding.name;
  const names = [...new Set([...likely, ...win.string.encoding_names, other])];
  const name = await pickOne(frame, title, names, String, (each) => each === (likely[0] ?? current));
  if (name !== other) return name;
  return win.cmndlg.input(
    frame,
    title,
    'The name of an encoding:',
    '',
    'cp737',
    undefined,
    (text) => win.string.encoding(text) !== undefined,
  );
}

async function goToLine(frame: notepadFrame): Promise<void> {
  const { view, editor } = frame.notepad;
  const [prompt, here] = [
    `Line (1 to ${editor.LineCount}), or line:column`,
    editor.LineFromPosition(editor.CurrentPos) + 1,
  ];
  const answer = await win.cmndlg.input(
    frame,
    'Go to Line',
    prompt,
    String(here),
    '',
    undefined,
    (text) => parsePlace(text) !== undefined,
  );
  const place = parsePlace(answer ?? '');
  if (place) view.goTo(place);
  frame.focusText();
}

async function chooseLanguage(frame: notepadFrame): Promise<void> {
  const { notepad } = frame;
  const titles = [
    'Plain Text',
    ...languages.map(({ title }) => title).sort((a, b) => a.localeCompare(b, 'en')),
  ];
  const title = await pickOne(
    frame,
    'Language',
    titles,
    String,
    (each) => each === notepad.editor.language?.title,
  );
  if (title) notepad.setLanguage(title);
}

async function chooseIndent(frame: notepadFrame): Promise<void> {
  const { buffer, editor } = frame.notepad;
  const current = editor.UseTabs ? '\t' : ' '.repeat(editor.Indent || editor.TabWidth);
  const titleOf = (indent: string): string => (indent === '\t' ? 'Tabs' : `${indent.length} spaces`);
  const indent = await pickOne(frame, 'Indent With', INDENTS, titleOf, (each) => each === current);
  if (indent) buffer.indentWith(indent);
}

async function chooseTab(frame: notepadFrame): Promise<void> {
  const { notepad } = frame;
  const titleOf = ({ isUnsaved, name, path }: typeof notepad.buffer): string =>
    `${isUnsaved ? '*' : ''}${name}${path ? `  (${path})` : ''}`;
  const buffer = await pickOne(
    frame,
    'Go to Tab',
    notepad.buffers,
    titleOf,
    (each) => each === notepad.buffer,
  );
  if (buffer) notepad.activate(buffer);
}

async function repeatMacro(frame: notepadFrame): Promise<void> {
  const { work, macros } = frame.notepad;
  const isCount = (text: string): boolean => /^\s*([1-9]\d{0,6})?\s*$/.test(text);
  const answer = await win.cmndlg.input(
    frame,
    'Repeat Macro',
    'How many times? Empty: to the end of the file',
    '',
    '',
    undefined,
    isCount,
  );
  if (answer !== undefined) await work.run('Playing', macros.playing(Number(answer) || Infinity));
}

export function askingCommands(frame: notepadFrame): Command[] {
  const { notepad, files } = frame;
  const convert = async (): Promise<void> => {
    const name = await askEncoding(frame, 'Convert to Encoding');
    if (name) notepad.setEncoding(name);
  };
  const reopen = async (): Promise<void> => {
    const name = await askEncoding(frame, 'Reopen in Encoding', notepad.buffer.otherEncodings);
    if (name) await files.reload(notepad.buffer, encodingNamed(name));
  };
  const print = async ({ editor, buffer, events } = notepad): Promise<void> => {
    const text = editor.SelectionEmpty ? editor.GetText() : editor.GetSelText();
    if (await win.cmndlg.print_text(frame, buffer.name, text))
      events.message.send(`Sent ${buffer.name} to the printer`);
  };
  return [
    { name: 'notepad.go_to_line', title: '&Go to Line…', key: 'ctrl+g', run: () => goToLine(frame) },
    { name: 'notepad.pick_tab', title: '&Go to Tab…', key: 'ctrl+t', run: () => chooseTab(frame) },
    { name: 'notepad.language', title: '&Set Language…', run: () => chooseLanguage(frame) },
    { name: 'notepad.indentation', title: '&Indent With…', run: () => chooseIndent(frame) },
    { name: 'notepad.convert_encoding', title: '&Convert to Encoding…', run: convert },
    {
      name: 'notepad.reopen_encoding',
      title: '&Reopen in Encoding…',
      enabled: () => notepad.buffer.disk !== undefined,
      run: reopen,
    },
    { name: 'notepad.print', title: '&Print…', run: () => print() },
    {
      name: 'notepad.repeat_macro',
      title: 'Repeat &Macro…',
      key: 'shift+f5',
      enabled: () => notepad.macros.canPlay,
      run: () => repeatMacro(frame),
    },
  ];
}
