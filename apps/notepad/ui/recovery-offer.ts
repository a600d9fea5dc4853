import * as win from 'wintui';
import { fs, paths } from '../files/builtins.js';
import { counted, type Events } from '../model/events.js';
import type { Work } from '../model/work.js';
import { readJournal, type Recorded } from '../recovery/format.js';
import { remove } from '../recovery/journal.js';
import { claimOrphans, giveUp } from '../recovery/owner.js';
import type { Recorder } from '../recovery/recorder.js';
import { bufferFor, restore, type Restoring } from '../recovery/restore.js';

const MAX_LISTED = 8;

interface Recovering extends Restoring {
  readonly events: Pick<Events, 'message' | 'warning'>;
  readonly work: Work;
}

interface Found {
  journal: string;
  recorded: Recorded;
}

/** A journal that cannot be read is left where it is, since another version may be able to read it. */
function readAll(notepad: Recovering, journals: readonly string[]): Found[] {
  return journals.flatMap((journal) => {
    try {
      // A crash between making the file and writing to it leaves nothing to recover.
      if (fs.statSync(journal).size > 0) return { journal, recorded: readJournal(journal) };
      remove(journal);
    } catch (error) {
      notepad.events.warning.send(
        `Recovery data in ${paths.dirname(journal)} cannot be used: ${win.fs.describe_error(error)}`,
      );
      giveUp(journal);
    }
    return [];
  });
}

function describe({ recorded: { path, edits } }: Found): string {
  if (path !== null) return `• ${paths.basename(path)}  (${paths.dirname(path)})`;
  return `• A new text: ${win.string.ellipsize(edits[0]?.[2].slice(0, 200).trim().replace(/\s+/g, ' ') ?? '', 40)}`;
}

/** Discarding is asked about twice, as the question may meet someone who has already begun to type. */
async function ask(
  frame: win.parentFrame,
  found: readonly Found[],
): Promise<'Recover' | 'Discard' | 'Later' | undefined> {
  const more = found.length > MAX_LISTED ? [`and ${found.length - MAX_LISTED} more`] : [];
  const list = [...found.slice(0, MAX_LISTED).map(describe), ...more].join('\n');
  const answer = await win.cmndlg.choose(
    frame,
    'Recover Unsaved Work',
    `Notepad ended with unsaved changes to:\n\n${list}`,
    ['Recover', 'Discard', 'Later'],
  );
  const isSure =
    answer !== 'Discard' || (await win.cmndlg.confirm(frame, 'Discard', 'Lose those changes for good?'));
  return isSure ? answer : 'Later';
}

/** Opens the files that the changes belong to, with the screen alive. Comes to false if the user cancels that. */
function readFiles(notepad: Recovering, found: readonly Found[]): Promise<boolean> {
  for (const { recorded } of found) bufferFor(notepad, recorded.path, { inBackground: true });
  return notepad.work.finished();
}

/** Offers what Notepads that have ended left unsaved. A journal goes only once its text is in a new one. */
export async function offerRecovery(
  frame: win.parentFrame,
  notepad: Recovering,
  recorder: Recorder,
): Promise<void> {
  const found = readAll(notepad, [...claimOrphans(recorder.folder).values()]);
  if (found.length === 0) return;
  let answer = await ask(frame, found);
  if (answer === 'Recover' && !(await readFiles(notepad, found))) answer = 'Later';
  const notes: string[] = [];
  for (const { journal, recorded } of found) {
    try {
      if (answer === 'Recover') notes.push(restore(notepad, recorded) ?? '');
      if (answer === 'Discard' || (answer === 'Recover' && recorder.flush())) remove(journal);
    } catch (error) {
      notes.push(`${recorded.path ?? 'A new text'} could not be recovered: ${win.fs.describe_error(error)}`);
    }
    if (fs.existsSync(journal)) giveUp(journal);
  }
  if (notes.some(Boolean))
    await win.cmndlg.choose(frame, 'Recovery', notes.filter(Boolean).join('\n\n'), ['Ok']);
  else if (answer === 'Recover')
    notepad.events.message.send(`Recovered ${counted(found.length, 'text')}, not yet saved`);
}
