/** Noticing what other programs do to the open files. */
import * as win from 'wintui';
import { isSameContent, stampOf, statOf } from '../files/disk.js';
import { fingerprintingFile } from '../files/reader.js';
import type { TextBuffer } from './buffer.js';
import type { Events } from './events.js';
import { reloading, UNDOABLE_BYTES, type Reloading } from './loading.js';
import type { Settings } from './settings.js';
import { part, Work, type Task } from './work.js';

/** Files are polled, since the system's notices of change do not work on every file system. */
const POLL_MS = 1000;

interface Watching extends Reloading {
  readonly settings: Pick<Settings, 'auto_reload'>;
  readonly events: Pick<Events, 'message' | 'warning'>;
  readonly work: Pick<Work, 'isBusy' | 'run' | 'changed'>;
  readonly buffers: readonly TextBuffer[];
}

type DiskStatus = TextBuffer['diskStatus'];

/** The stamp of the last file that was found to differ, so that it is not read again and again. */
const differing = new WeakMap<TextBuffer, string>();

function* comparing(buffer: TextBuffer): Task<DiskStatus> {
  const { disk, path } = buffer;
  if (path === undefined) return 'same';
  const stats = statOf(path);
  if (!stats) return disk ? 'deleted' : 'same';
  const stamp = stampOf(stats);
  if (stamp === disk?.stamp) return 'same';
  if (!disk || Number(stats.size) !== disk.size || stamp === differing.get(buffer)) return 'changed';
  const content = yield* fingerprintingFile(path, disk.size);
  // The buffer may have been saved or reloaded during the reading.
  if (buffer.disk !== disk || buffer.path !== path) return yield* comparing(buffer);
  // If the file was written to again, what was read proves nothing.
  if (stampOf(statOf(path) ?? stats) !== stamp) return 'changed';
  if (isSameContent(content, disk)) buffer.disk = { ...disk, stamp };
  else differing.set(buffer, stamp);
  return buffer.disk === disk ? 'changed' : 'same';
}

/** Compares a buffer's file with what was read, and sets its `diskStatus`. A file that was only touched is still the same. */
export function* checkingDisk(buffer: TextBuffer): Task<DiskStatus> {
  let status: DiskStatus;
  try {
    status = (yield* part(0, 0, comparing(buffer))) ?? 'changed';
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

/** A small file that the user has not edited is reloaded unasked. That can be undone, and so loses nothing. */
function mayReload({ settings }: Watching, { isModified, path, editor }: TextBuffer): boolean {
  if (!settings.auto_reload || isModified || path === undefined) return false;
  return Math.max(Number(statOf(path)?.size), editor.Length) <= UNDOABLE_BYTES;
}

/** Deals with a file that is no longer the same. No question is asked: it would take the keys of someone who is typing. */
async function react(notepad: Watching, buffer: TextBuffer, isNews: boolean): Promise<void> {
  const { events, work } = notepad;
  const { name, diskStatus } = buffer;
  let news = `${name} has ${diskStatus === 'deleted' ? 'been deleted' : 'changed'} on disk`;
  try {
    const reloads = diskStatus === 'changed' && !work.isBusy && mayReload(notepad, buffer);
    if (reloads && (await work.run(`Reading ${name}`, reloading(notepad, buffer))))
      return events.message.send(`Reloaded ${name}, which had changed on disk`);
  } catch (error) {
    news += `. It cannot be read: ${win.fs.describe_error(error)}`;
  }
  if (isNews) events.warning.send(news);
}

function* checkingAll(notepad: Watching): Task {
  for (const buffer of notepad.buffers) {
    if (buffer.source || buffer.isClosed) continue;
    const before = buffer.diskStatus;
    const status = yield* checkingDisk(buffer);
    if (status !== 'same' && !buffer.source && !buffer.isClosed)
      void react(notepad, buffer, status !== before);
  }
}

/** Looks at the open files every second, until the result is called. */
export function watchFiles(notepad: Watching): () => void {
  /** Apart from Notepad's own work, as nothing has to wait for it. */
  const checks = new Work();
  // A file that Notepad is writing would seem to have changed.
  notepad.work.changed.on(() => notepad.work.isBusy && checks.cancel());
  const timer = setInterval(() => {
    if (!notepad.work.isBusy && !checks.isBusy)
      void checks.later('', checkingAll(notepad), { mayCancel: () => true });
  }, POLL_MS);
  return () => {
    clearInterval(timer);
    checks.cancel();
  };
}
