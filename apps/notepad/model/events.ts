/** What the model tells its windows and scripts. */

/** Notepad++'s notifications, with its numbers. */
export const NOTIFICATION = Object.freeze({
  READY: 1001,
  FILEBEFORECLOSE: 1003,
  FILEOPENED: 1004,
  FILECLOSED: 1005,
  FILEBEFOREOPEN: 1006,
  FILEBEFORESAVE: 1007,
  FILESAVED: 1008,
  SHUTDOWN: 1009,
  BUFFERACTIVATED: 1010,
  LANGCHANGED: 1011,
  FILERENAMED: 1023,
});

export type NotificationCode = (typeof NOTIFICATION)[keyof typeof NOTIFICATION];

export interface Notification {
  code: NotificationCode;
  /** 0 for `READY` and `SHUTDOWN`. */
  bufferID: number;
}

/** Something that the user has really done, where a command may also come to nothing. */
export type Outcome =
  | [what: 'edited' | 'undone' | 'filtered']
  | [what: 'saved', path: string]
  | [what: 'found', text: string]
  | [what: 'replaced', count: number];

/** One kind of event. Listeners run at once, in the order that they came. */
export class Signal<Args extends unknown[] = []> {
  #listeners: readonly ((...args: Args) => void)[] = [];

  /** Call the result to stop. */
  on(listener: (...args: Args) => void): () => void {
    this.#listeners = [...this.#listeners, listener];
    return () => void (this.#listeners = this.#listeners.filter((other) => other !== listener));
  }

  send(...args: Args): void {
    for (const listener of this.#listeners) listener(...args);
  }
}

export class Events {
  readonly notification = new Signal<[notification: Notification]>();
  /** The tabs, the active view or the state of a buffer have changed. Edits alone do not send it. */
  readonly changed = new Signal();
  /** A line for the status bar. */
  readonly message = new Signal<[text: string]>();
  /** Something that the user must not miss, but need not answer. */
  readonly warning = new Signal<[text: string]>();
  /** A command is about to look for bookmarks in the whole text. It first runs the tasks that listeners add. */
  readonly bookmarksWanted = new Signal<[tasks: Generator<number, void, void>[]]>();
  readonly outcome = new Signal<Outcome>();

  notify(code: NotificationCode, bufferID = 0): void {
    this.notification.send({ code, bufferID });
  }
}

/** What the status bar says when the user has stopped long work. */
export const CANCELLED = 'Cancelled';

/** `1 line`, `2,000 lines`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}
