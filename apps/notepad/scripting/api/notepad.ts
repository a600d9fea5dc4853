import * as win from 'wintui';
import { Editor } from 'wintui/editor';
import { fs, paths } from '../../files/builtins.js';
import type { TextBuffer } from '../../model/buffer.js';
import { LINE_ENDS } from '../../model/conventions.js';
import type { Notepad } from '../../notepad.js';
import { scriptsFolder } from '../catalog.js';
import { Script } from '../script.js';
import { callbacks } from './callbacks.js';
import { dialogs } from './dialogs.js';
import { marks } from './marks.js';
import { runMenuNumber } from './menu-commands.js';
import { standIn } from './stand-in.js';

function read(): Notepad {
  return Script.calling.host.notepad;
}

/** Runs Notepad's own code for the script. */
function act<Result>(action: (model: Notepad) => Result): Result {
  const script = Script.calling;
  return script.delegate(() => {
    script.host.notepad.work.finish();
    return action(script.host.notepad);
  });
}

/** By default the current one. */
function bufferOf(id?: number): TextBuffer {
  const buffer = id === undefined ? read().buffer : read().bufferWithId(id);
  if (!buffer) throw new RangeError(`There is no buffer ${id}`);
  return buffer;
}

function text(value: string, what: string): string {
  if (typeof value !== 'string') throw new TypeError(`${what} must be a string, not ${String(value)}`);
  return value;
}

const editors = new WeakMap<TextBuffer, Editor>();

/** Not the buffer's own editor, whose settings Notepad relies on. */
function editorFor(buffer: TextBuffer): Editor {
  const known = editors.get(buffer);
  if (known) return known;
  const editor = new Editor();
  editor.DocPointer = buffer.document;
  buffer.closed.on(() => (editor.DocPointer = 0));
  const made = standIn(() => editor, {});
  editors.set(buffer, made);
  return made;
}

const nameOf = ({ path, label }: TextBuffer): string => path ?? label;

const buffers = {
  /** Opens an empty tab. */
  new: (): void => void act((model) => model.create()),
  /** Opens a file, or goes to its tab. */
  open: (path: string): void => void act((model) => model.open(text(path, 'A path'))),
  /** Saves the current buffer. It throws rather than write over a file that has changed on disk. */
  save: (): void => act((model) => model.save()),
  /** Saves the current buffer under another name, which it keeps. */
  saveAs: (path: string): void => act((model) => model.save(model.buffer, { path: text(path, 'A path') })),
  /** Saves each buffer that has changes and a file name. */
  saveAllFiles: (): void => act((model) => model.saveAll()),
  /** Closes the current tab. About unsaved changes the user is asked, while the script goes on; `win script` drops them. */
  close: (): void => void act(({ commands }) => commands.run('notepad.close')),
  /** As `close`, for all tabs. */
  closeAll: (): void => void act(({ commands }) => commands.run('notepad.close_all')),
  /** Reads the current buffer's file again. */
  reloadCurrentDocument: (): void => act((model) => model.reload()),

  /** Every tab. */
  getFiles: (): [name: string, bufferID: number, index: number, view: number][] =>
    read().views.flatMap((view) =>
      view.buffers.map((buffer, index): [string, number, number, number] => [
        nameOf(buffer),
        buffer.id,
        index,
        view.index,
      ]),
    ),
  /** The path of the current buffer, or a name such as `new 1`. */
  getCurrentFilename: (): string => nameOf(read().buffer),
  /** As `getCurrentFilename`, for any buffer. */
  getBufferFilename: (bufferID: number): string => nameOf(bufferOf(bufferID)),
  /** The id of the current buffer; or of the one that a view shows, and then 0 if that is closed. */
  getCurrentBufferID: (view?: number): number =>
    (view === undefined ? read().buffer : read().views[view]?.current)?.id ?? 0,
  /** An editor of a buffer's text, whether that shows or not. It has no screen, and its own caret. */
  getBufferEditor: (bufferID: number): Editor => editorFor(bufferOf(bufferID)),
  /** Goes to a buffer's tab. */
  activateBufferID(bufferID: number): void {
    const buffer = bufferOf(bufferID);
    act((model) => model.activate(buffer));
  },
  /** Goes to a tab by its view and its index there, from 0. */
  activateIndex(view: number, index: number): void {
    const shownIn = read().views[view];
    const buffer = shownIn?.buffers[index];
    if (!buffer) throw new RangeError(`View ${view} has no tab ${index}`);
    act((model) => model.activate(buffer, shownIn));
  },
  /** Goes to the tab of a file that is open, or of a name such as `new 1`. Says whether there is one. */
  activateFile: (path: string): boolean =>
    act((model) => {
      const buffer =
        model.bufferAt(win.fs.resolve(text(path, 'A path'))) ??
        model.buffers.find(({ name }) => name === path);
      if (buffer) model.activate(buffer);
      return buffer !== undefined;
    }),
  /** The active view. */
  getCurrentView: (): number => read().view.index,
  /** The index of the tab that a view shows; -1 if the view is closed. */
  getCurrentDocIndex(view?: number): number {
    const { buffers = [], current } = read().views[view ?? read().view.index] ?? {};
    return buffers.findIndex((buffer) => buffer === current);
  },

  /** The name of a buffer's language, such as `python`; `text` for none. */
  getLangType: (bufferID?: number): string => bufferOf(bufferID).editor.language?.name ?? 'text',
  /** Sets it, by its name or its title. */
  setLangType(name: string, bufferID?: number): void {
    const buffer = bufferOf(bufferID);
    act((model) => model.setLanguage(text(name, 'A language'), buffer));
  },
  /** The encoding that a buffer will be saved in, as the status bar names it. */
  getEncoding: (bufferID?: number): string => bufferOf(bufferID).encoding.name,
  /** Sets it. The text stays as it is. */
  setEncoding(name: string, bufferID?: number): void {
    const buffer = bufferOf(bufferID);
    act((model) => model.setEncoding(text(name, 'An encoding'), buffer));
  },

  /** The ending that a buffer's new lines get, as a `FORMATTYPE`. */
  getFormatType: (bufferID?: number): number => bufferOf(bufferID).editor.EOLMode,
  /** Sets it. The lines that are there stay as they are; `MENUCOMMAND.FORMAT_TOUNIX` and its like convert them. */
  setFormatType(type: number, bufferID?: number): void {
    const buffer = bufferOf(bufferID);
    if (!LINE_ENDS.some(({ mode }) => mode === type))
      throw new RangeError(`${type} is not one of FORMATTYPE`);
    act(() => buffer.endLinesWith(type));
  },
  /** A folder for the files that scripts keep. It is made if it is not there. */
  getPluginConfigDir(): string {
    const folder = paths.join(scriptsFolder(), 'config');
    fs.mkdirSync(folder, { recursive: true });
    return folder;
  },

  /** Runs one of `MENUCOMMAND`. False if it is disabled, or needs a screen and there is none. */
  menuCommand: (command: number): boolean => act((model) => runMenuNumber(model, command)),
  /** Runs an item by its title and that of a menu or submenu above it. False if there is none, or it is disabled. */
  runMenuCommand: (menu: string, item: string): boolean =>
    act(({ commands }) => commands.runMenuItem(text(menu, 'A menu'), text(item, 'An item'))),
  /** Shows a message in the status bar, until the next key. */
  setStatusBar(message: string): void {
    const { events } = read();
    Script.calling.delegate(() => events.message.send(String(message)));
  },
};

/** The application. What cannot be done throws. Views are 0 and 1, and a buffer keeps its id for as long as it is open. */
export const notepad: typeof buffers & typeof callbacks & typeof dialogs & typeof marks = {
  ...buffers,
  ...callbacks,
  ...dialogs,
  ...marks,
};
