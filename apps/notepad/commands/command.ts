/** What a command is, and short ways to make one. */
import * as win from 'wintui';
import type { Editor } from 'wintui/editor';
import type { Events } from '../model/events.js';
import type { MacroStep } from '../model/macros.js';
import type { Current } from '../model/tabs.js';
import type { Task, Work } from '../model/work.js';

export interface Command extends win.Command {
  /** What a macro records it as. Commands that ask something, or that deal with files and tabs, have none. */
  replay?: MacroStep;
  /** It cancels work that is under way, or waits for it in its own way. */
  interrupts?: boolean;
  /** It needs no more of a file than has been read, and so does not wait for the rest. */
  worksOnPart?: boolean;
  /** It is meant to change the text, so under a filter it says how many lines it changed even if that is none. */
  isEdit?: boolean;
}

/** What a command needs to work on the current text. */
export interface Editing extends Current {
  readonly events: Events;
  readonly work: Work;
}

/** Does something to the current text. If that may take long, it gives a task. */
export type Action = (editor: Editor) => Task<unknown> | void;

/** A title without its `&` and `…`. */
export function plainTitle(title: string): string {
  return title.replace(/&(?=\S)|…$|\.\.\.$/g, '').trim();
}

/** Runs a task with its progress in the status bar. If it fails, as for a wrong pattern, the status bar says why. */
export function runTask(
  { work, events }: { work: Work; events: Pick<Events, 'message'> },
  label: string,
  task: Task<unknown>,
): Promise<unknown> {
  return work.run(label, task).catch((error) => events.message.send(win.fs.describe_error(error)));
}

/** A command on the current text, which a macro records. */
export function textCommand(
  notepad: Editing,
  name: string,
  title: string,
  key: Command['key'],
  action: Action,
): Command {
  const replay = (): Task<unknown> | void => action(notepad.editor);
  const run = (): unknown => {
    const task = replay();
    return task && runTask(notepad, plainTitle(title), task);
  };
  return { name: `notepad.${name}`, title, key, run, replay };
}

/** As `textCommand`, for one that changes the text. */
export function editCommand(
  notepad: Editing,
  name: string,
  title: string,
  key: Command['key'],
  action: Action,
): Command {
  return { ...textCommand(notepad, name, title, key, action), isEdit: true };
}
