import { LINE_ENDS, lineEndOf } from '../model/conventions.js';
import type { TextBuffer } from '../model/buffer.js';
import type { Tabs } from '../model/tabs.js';
import type { View } from '../model/view.js';
import { runTask, type Command, type Editing } from './command.js';
import { encodingCommands, type Converting } from './encodings.js';

/** What the File menu does where there is something to decide. With a screen, the user is asked. */
export interface FileActions {
  save(buffer: TextBuffer): unknown;
  saveAll(): unknown;
  reload(buffer: TextBuffer): unknown;
  /** With `view`, only their tabs there. */
  close(buffers: readonly TextBuffer[], view?: View): unknown;
}

interface Filing extends Editing, Converting, Pick<Tabs, 'buffers' | 'create' | 'close'> {
  save(buffer: TextBuffer): void;
  saveAll(): void;
  reload(buffer: TextBuffer): void;
}

function unasked(notepad: Filing): FileActions {
  return {
    save: (buffer) => notepad.save(buffer),
    saveAll: () => notepad.saveAll(),
    reload: (buffer) => notepad.reload(buffer),
    close: (buffers, view) => buffers.forEach((buffer) => notepad.close(buffer, view)),
  };
}

/** The commands that may have to ask the user before they go ahead. */
export function decidingCommands(
  notepad: Pick<Tabs, 'view' | 'buffer' | 'buffers'>,
  actions: FileActions,
): Command[] {
  return [
    { name: 'notepad.save', title: '&Save', key: 'ctrl+s', run: () => actions.save(notepad.buffer) },
    { name: 'notepad.save_all', title: 'Sa&ve All', key: 'ctrl+shift+s', run: () => actions.saveAll() },
    {
      name: 'notepad.reload',
      title: 'Re&load from Disk',
      enabled: () => notepad.buffer.path !== undefined,
      run: () => actions.reload(notepad.buffer),
    },
    {
      name: 'notepad.close',
      title: '&Close',
      key: 'ctrl+w',
      worksOnPart: true,
      run: () => actions.close([notepad.buffer], notepad.view),
    },
    {
      name: 'notepad.close_others',
      title: 'Close O&thers',
      enabled: () => notepad.buffers.length > 1,
      run: () => actions.close(notepad.buffers.filter((buffer) => buffer !== notepad.buffer)),
    },
    {
      name: 'notepad.close_all',
      title: 'Clos&e All',
      key: 'ctrl+shift+w',
      run: () => actions.close(notepad.buffers),
    },
  ];
}

export function fileCommands(notepad: Filing): Command[] {
  const lineEnds = LINE_ENDS.map((lineEnd): Command => ({
    name: `notepad.line_ends_${lineEnd.name}`,
    title: `&${lineEnd.title}`,
    enabled: () => !notepad.editor.ReadOnly,
    checked: () => lineEndOf(notepad.editor) === lineEnd,
    isEdit: true,
    run: () => runTask(notepad, 'Converting line ends', notepad.buffer.convertingLineEnds(lineEnd.mode)),
  }));
  return [
    { name: 'notepad.new', title: '&New', key: 'ctrl+n', run: () => notepad.create() },
    ...decidingCommands(notepad, unasked(notepad)),
    {
      name: 'notepad.read_only',
      title: 'Rea&d-Only',
      checked: () => notepad.buffer.isLocked,
      run: () => (notepad.buffer.isLocked = !notepad.buffer.isLocked),
    },
    ...lineEnds,
    ...encodingCommands(notepad),
  ];
}
