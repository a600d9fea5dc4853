/** What a command is, and short ways to make one. */
import type * as win from 'wintui';
import type { Editor } from 'wintui/editor';
import type { Events } from '../model/events.js';
import type { Current } from '../model/view.js';
import type { Task, Work } from '../model/work.js';

export interface Command extends win.Command {
  /** A macro records it. Commands that ask something, or that deal with files and tabs, are left out. */
  repeatable?: boolean;
  /** It cancels work that is under way, or waits for it in its own way. */
  interrupts?: boolean;
  /** It is meant to change the text, so under a filter it says how many lines it changed even if that is none. */
  isEdit?: boolean;
}

/** What a command needs to work on the current text. */
export interface Editing extends Current {
  readonly events: Events;
  readonly work: Work;
}

/** A command that a macro records. */
export function repeatable(name: string, title: string, key: Command['key'], run: () => unknown): Command {
  return { name: `notepad.${name}`, title, key, run, repeatable: true };
}

/** Titles without their `&` and `…`. */
export function plainTitle(title: string): string {
  return title.replace(/&(?=\S)|…$|\.\.\.$/g, '').trim();
}

/** A command that changes the text. If `edit` gives a task, that is run as work, with progress under the command's title. */
export function editing(
  notepad: Editing,
  name: string,
  title: string,
  key: Command['key'],
  edit: (editor: Editor) => Task<unknown> | void,
): Command {
  const run = (): unknown => {
    const task = edit(notepad.editor);
    return task && notepad.work.run(plainTitle(title), task);
  };
  return { ...repeatable(name, title, key, run), isEdit: true };
}
