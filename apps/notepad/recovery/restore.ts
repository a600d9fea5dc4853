/** From a journal back to a buffer. */
import * as win from 'wintui';
import { Editor } from 'wintui/editor';
import { paths } from '../files/builtins.js';
import { isSameContent, NO_BYTES } from '../files/disk.js';
import { encodingNamed } from '../files/encodings.js';
import { fingerprintingFile } from '../files/reader.js';
import type { TextBuffer } from '../model/buffer.js';
import type { OpenOptions } from '../model/loading.js';
import type { Tabs } from '../model/tabs.js';
import { complete } from '../model/work.js';
import type { Edit, Recorded } from './format.js';

const SAMPLE_LENGTH = 2 ** 16;

export interface Restoring extends Pick<Tabs, 'view' | 'buffer' | 'create'> {
  open(path: string, options?: OpenOptions): TextBuffer;
  reload(buffer: TextBuffer, encoding: string): void;
  setEncoding(name: string, buffer: TextBuffer): void;
}

/** The buffer of the journal's file, unless that cannot be opened or has changes of its own. */
export function bufferFor(
  notepad: Restoring,
  path: string | null,
  options?: OpenOptions,
): TextBuffer | undefined {
  try {
    const buffer = path === null ? undefined : notepad.open(path, options);
    return buffer?.isModified ? undefined : buffer;
  } catch {
    return undefined;
  }
}

function textOf(edits: readonly Edit[]): string {
  const editor = new Editor();
  editor.UndoCollection = false;
  for (const [position, deleted, inserted] of edits) {
    editor.DeleteRange(position, deleted);
    editor.InsertText(position, inserted);
  }
  return editor.GetText();
}

function intoNewTab(notepad: Restoring, label: string, text: string): TextBuffer {
  const buffer = notepad.create(label);
  buffer.learnConventions(text, true, true);
  buffer.replaceText(text);
  return buffer;
}

/**
 * Brings back a journal's text as unsaved changes, which one Undo takes away. No file is written.
 * `label` names the tab of a text that has no file. Gives what the user must be told, if the file is no longer as the journal knew it.
 */
export function restore(
  notepad: Restoring,
  { path, file, start, edits, encoding, part }: Recorded,
  label?: string,
): string | undefined {
  const name = path === null ? 'untitled' : paths.basename(path);
  let buffer = bufferFor(notepad, path);
  const now =
    part && file && path !== null && buffer?.disk
      ? complete(fingerprintingFile(path, file.size))
      : buffer?.disk;
  const isSame = buffer !== undefined && isSameContent(now ?? NO_BYTES, file ?? NO_BYTES);
  if (
    buffer &&
    isSame &&
    file?.encoding &&
    buffer.fileEncoding !== encodingNamed(file.encoding) &&
    buffer.disk
  )
    notepad.reload(buffer, file.encoding);

  if (start === 'file' && !isSame) {
    const typed = edits.flatMap(([, , inserted]) => inserted || []);
    intoNewTab(notepad, `typed in ${name}`, typed.join('\n'));
    return `${name} is no longer as it was, so the changes cannot be put back. What was typed is in a new tab.`;
  }
  if (buffer && start === 'file') buffer.splice(edits);
  else if (buffer) buffer.replaceText(textOf(edits));
  else buffer = intoNewTab(notepad, (path === null && label) || `recovered ${name}`, textOf(edits));
  if (win.string.encoding(encoding)) notepad.setEncoding(encoding, buffer);
  buffer.learnConventions(
    buffer.editor.textrange(0, Math.min(buffer.editor.Length, SAMPLE_LENGTH)),
    true,
    false,
  );
  buffer.isLocked = false;
  const [position = 0, , inserted = ''] = edits.at(-1) ?? [];
  notepad.view.reveal(position + inserted.length);

  if (isSame || !buffer.disk) return undefined;
  // The text goes back to the older file, so a save must ask before it replaces the newer one.
  buffer.disk = { ...(file ?? NO_BYTES), stamp: '' };
  buffer.diskStatus = 'changed';
  buffer.changed.send();
  return `${name} has changed on disk since these changes were made. Undo shows the file as it is now.`;
}
