/** Noticing what other programs do to the open files. */
import * as win from 'wintui';
import { isSameContent, stampOf, statOf } from '../files/disk.js';
import { fingerprintOf } from '../files/reader.js';
import type { TextBuffer } from './buffer.js';
import type { Events } from './events.js';
import { UNDOABLE_BYTES } from './loading.js';
import type { Settings } from './settings.js';
import type { Work } from './work.js';

/** Files are polled, since the system's notices of change do not work on every file system. */
const POLL_MS = 1000;

interface Watching {
  readonly settings: Pick<Settings, 'auto_reload'>;
  readonly events: Pick<Events, 'message' | 'warning'>;
  readonly work: Pick<Work, 'isBusy'>;
  readonly buffers: readonly TextBuffer[];
  reload(buffer: TextBuffer): void;
}

/** The stamp of the last file that was found to differ, so that it is not read again and again. */
const differing = new WeakMap<TextBuffer, string>();

function statusOf(buffer: TextBuffer, path: string): TextBuffer['diskStatus'] {
  const { disk } = buffer;
  const stats = statOf(path);
  if (!stats) return disk ? 'deleted' : 'same';
  const stamp = stampOf(stats);
  if (stamp === disk?.stamp) return 'same';
  const mayBeSame = disk && Number(stats.size) === disk.size && stamp !== differing.get(buffer);
  if (mayBeSame && isSameContent(fingerprintOf(path), disk)) {
    buffer.disk = { ...disk, stamp };
    return 'same';
  }
  differing.set(buffer, stamp);
  return 'changed';
}

/** Compares a buffer's file with what was read. A file that was only touched is still the same. */
export function checkDisk(buffer: TextBuffer): TextBuffer['diskStatus'] {
  if (buffer.path === undefined) return 'same';
  let status: TextBuffer['diskStatus'];
  try {
    status = statusOf(buffer, buffer.path);
  } catch {
    // A file that cannot be read may have changed, so it counts as changed.
    status = buffer.disk ? 'changed' : 'same';
  }
  if (status !== buffer.diskStatus) {
    buffer.diskStatus = status;
    buffer.changed.send();
  }
  return status;
}

/** Reloads a small file that the user has not edited. That can be undone, and so loses nothing. */
function reloadQuietly(notepad: Watching, buffer: TextBuffer): boolean {
  if (!notepad.settings.auto_reload || buffer.isModified || buffer.path === undefined) return false;
  if (Math.max(Number(statOf(buffer.path)?.size), buffer.editor.Length) > UNDOABLE_BYTES) return false;
  notepad.reload(buffer);
  notepad.events.message.send(`Reloaded ${buffer.name}, which had changed on disk`);
  return true;
}

function check(notepad: Watching, buffer: TextBuffer): void {
  const before = buffer.diskStatus;
  const status = checkDisk(buffer);
  let news = `${buffer.name} has ${status === 'deleted' ? 'been deleted' : 'changed'} on disk`;
  try {
    if (status === 'changed' && reloadQuietly(notepad, buffer)) return;
  } catch (error) {
    news += `. ${win.fs.describe_error(error)}`;
  }
  // No question is asked here: it would take the keys of someone who is typing.
  if (status !== 'same' && status !== before) notepad.events.warning.send(news);
}

/** Looks at the open files every second, until the result is called. */
export function watchFiles(notepad: Watching): () => void {
  const timer = setInterval(() => {
    for (const buffer of notepad.work.isBusy ? [] : notepad.buffers)
      if (!buffer.source) check(notepad, buffer);
  }, POLL_MS);
  return () => clearInterval(timer);
}
