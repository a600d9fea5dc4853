/** Comparing the current buffer with its file, or with another tab. */
import * as win from 'wintui';
import { Editor } from 'wintui/editor';
import type { Command, Editing } from '../commands/command.js';
import { Reader } from '../files/reader.js';
import type { TextBuffer } from '../model/buffer.js';
import type { Tabs } from '../model/tabs.js';
import { part, type Task } from '../model/work.js';
import { narrowing, type Stretch } from '../search/differences.js';

const { KEY_S } = win.keys;
/** From this width on, the two texts start side by side. */
const WIDE = 120;

/** The file is read as a reload would read it. */
function* comparingWithFile(buffer: TextBuffer, path: string): Task<Stretch> {
  const reader = new Reader(path, buffer.chosenEncoding, buffer.style);
  const file = new Editor();
  try {
    yield* part(0, 0.5, file.inSteps.load(reader.pieces()));
  } finally {
    reader.close();
  }
  return yield* part(0.5, 1, narrowing(file, buffer.editor));
}

/** A patch with each of its line numbers moved down. */
function shifted(patch: string, lines: number): string {
  return patch.replace(
    /^@@ -(\d+)(,\d+) \+(\d+)/gm,
    (_hunk, before: string, length: string, after: string) =>
      `@@ -${Number(before) + lines}${length} +${Number(after) + lines}`,
  );
}

async function showDifferences(
  owner: win.parentFrame,
  title: string,
  language: string,
  { texts, linesAbove }: Stretch,
): Promise<void> {
  const popup = new win.popupFrame(owner);
  popup.dress(title);
  const diff = new win.diffWindow(popup, {
    width: Math.max(10, owner.width - 6),
    height: Math.max(3, owner.height - 6),
    side_by_side: owner.width >= WIDE,
    language,
    texts,
    focus: true,
  });
  if (linesAbove > 0) diff.set_text(shifted(diff.get_text(), linesAbove));
  const { added, removed } = diff.get_counts();
  const hint = new win.labelWindow(popup, {
    text: ` +${added} −${removed} · ←→ changes · Alt+S side by side · Esc closes`,
  });
  diff.on(
    'key',
    (key, _ctrl, alt) => key === KEY_S && alt && diff.set_side_by_side(!diff.get_side_by_side()),
  );
  win.set_layout(popup, win.column([{ item: diff, size: '1fr' }, hint]));
  await popup.do_modal();
}

export function comparingCommands(
  frame: win.parentFrame,
  notepad: Editing & Pick<Tabs, 'buffers'>,
): Command[] {
  const compare = async (otherName: string, task: Task<Stretch>): Promise<void> => {
    const { name, editor } = notepad.buffer;
    const stretch = await notepad.work.run('Comparing', task).catch((error) => {
      notepad.events.warning.send(`${name} cannot be compared: ${win.fs.describe_error(error)}`);
    });
    if (stretch) await showDifferences(frame, `${otherName} → ${name}`, editor.language?.name ?? '', stretch);
  };
  const withFile = async (): Promise<void> => {
    const { buffer } = notepad;
    if (buffer.path !== undefined)
      await compare(`${buffer.name} on disk`, comparingWithFile(buffer, buffer.path));
  };
  const withTab = async (): Promise<void> => {
    const { buffer, buffers } = notepad;
    const others = buffers.filter((other) => other !== buffer);
    const titles = others.map(({ name, path }) => (path === undefined ? name : `${name}  (${path})`));
    const picked = others.length > 1 ? await win.cmndlg.pick(frame, 'Compare with Tab', titles) : 1;
    const other = picked === undefined ? undefined : others[picked - 1];
    if (other) await compare(other.name, narrowing(other.editor, buffer.editor));
  };
  return [
    {
      name: 'notepad.compare_with_file',
      title: 'Compare with &File on Disk…',
      enabled: () => notepad.buffer.disk !== undefined,
      run: withFile,
    },
    {
      name: 'notepad.compare_with_tab',
      title: 'Compare with &Tab…',
      enabled: () => notepad.buffers.length > 1,
      run: withTab,
    },
  ];
}
