/** The commands that ask one question first. */
import * as win from 'wintui';
import { languages } from 'wintui/editor';
import { runTask, type Command, type Editing } from '../commands/command.js';
import type { Converting } from '../commands/encodings.js';
import type { LanguageChoice } from '../commands/menus.js';
import { encodingNamed } from '../files/encodings.js';
import { parsePlace } from '../files/places.js';
import type { Macros } from '../model/macros.js';
import type { Tabs } from '../model/tabs.js';
import type { Dock } from './dock.js';
import type { FileFlows } from './file-flows.js';

interface Asking extends Editing, Converting, LanguageChoice, Pick<Tabs, 'buffers' | 'activate'> {
  readonly macros: Macros;
}

const INDENTS = ['\t', '  ', '   ', '    ', '        '];

async function pickOne<Item>(
  frame: win.parentFrame,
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
  frame: win.parentFrame,
  title: string,
  current: string,
  likely: readonly string[] = [],
): Promise<string | undefined> {
  const other = 'Other…';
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

async function goToLine({ frame, focusText }: Dock, { view, editor }: Asking): Promise<void> {
  const prompt = `Line (1 to ${editor.LineCount}), or line:column`;
  const here = editor.LineFromPosition(editor.CurrentPos) + 1;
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
  focusText();
}

async function chooseLanguage(frame: win.parentFrame, notepad: Asking): Promise<void> {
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

async function chooseIndent(frame: win.parentFrame, notepad: Asking): Promise<void> {
  const { buffer, editor } = notepad;
  const current = editor.UseTabs ? '\t' : ' '.repeat(editor.Indent || editor.TabWidth);
  const titleOf = (indent: string): string => (indent === '\t' ? 'Tabs' : `${indent.length} spaces`);
  const indent = await pickOne(frame, 'Indent With', INDENTS, titleOf, (each) => each === current);
  if (indent) buffer.indentWith(indent);
}

async function chooseTab(frame: win.parentFrame, notepad: Asking): Promise<void> {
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

async function repeatMacro(frame: win.parentFrame, notepad: Asking): Promise<void> {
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
  if (answer !== undefined)
    await runTask(notepad, 'Playing', notepad.macros.playing(Number(answer) || Infinity));
}

export function askingCommands(dock: Dock, notepad: Asking, files: Pick<FileFlows, 'reload'>): Command[] {
  const { frame } = dock;
  const convert = async (): Promise<void> => {
    const name = await askEncoding(frame, 'Convert to Encoding', notepad.buffer.encoding.name);
    if (name) notepad.setEncoding(name);
  };
  const reopen = async (): Promise<void> => {
    const name = await askEncoding(
      frame,
      'Reopen in Encoding',
      notepad.buffer.encoding.name,
      notepad.buffer.otherEncodings,
    );
    if (name) await files.reload(notepad.buffer, encodingNamed(name));
  };
  const print = async (): Promise<void> => {
    const { editor, buffer, events } = notepad;
    const text = editor.SelectionEmpty ? buffer.editor.pieces() : editor.GetSelText();
    if (await win.cmndlg.print_text(frame, buffer.name, text))
      events.message.send(`Sent ${buffer.name} to the printer`);
  };
  return [
    { name: 'notepad.go_to_line', title: '&Go to Line…', key: 'ctrl+g', run: () => goToLine(dock, notepad) },
    { name: 'notepad.pick_tab', title: '&Go to Tab…', key: 'ctrl+t', run: () => chooseTab(frame, notepad) },
    { name: 'notepad.language', title: '&Set Language…', run: () => chooseLanguage(frame, notepad) },
    { name: 'notepad.indentation', title: '&Indent With…', run: () => chooseIndent(frame, notepad) },
    { name: 'notepad.convert_encoding', title: '&Convert to Encoding…', run: convert },
    {
      name: 'notepad.reopen_encoding',
      title: '&Reopen in Encoding…',
      enabled: () => notepad.buffer.disk !== undefined,
      run: reopen,
    },
    { name: 'notepad.print', title: '&Print…', run: print },
    {
      name: 'notepad.repeat_macro',
      title: 'Repeat &Macro…',
      key: 'shift+f5',
      enabled: () => notepad.macros.canPlay,
      run: () => repeatMacro(frame, notepad),
    },
  ];
}
