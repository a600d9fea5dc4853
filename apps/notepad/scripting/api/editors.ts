/** `editor` and its like. They are the same objects for all scripts, and each stands for an editor of the caller's Notepad. */
import { Editor, SCINTILLANOTIFICATION, type EditorNotification, type NotificationCode } from 'wintui/editor';
import type { ScriptHost } from '../host.js';
import { Script } from '../script.js';

type Callback = (notification: EditorNotification) => unknown;

const { MODIFIED, MODIFYATTEMPTRO, SAVEPOINTLEFT, SAVEPOINTREACHED, UPDATEUI } = SCINTILLANOTIFICATION;
/** Both views send these when they show one document. */
const SENT_TWICE: readonly number[] = [MODIFIED, MODIFYATTEMPTRO, SAVEPOINTLEFT, SAVEPOINTREACHED, UPDATEUI];

/** Stands for whichever editor `find` gives at the moment, with the members of `own` added. */
export function standIn<Own extends object>(find: (host: ScriptHost) => Editor, own: Own): Editor & Own {
  const real = (): Editor => find(Script.calling.host);
  const target = Object.create(Editor.prototype) as Editor & Own;
  const methods = new Map<string | symbol, unknown>(Object.entries(own));
  return new Proxy(target, {
    get(_, name): unknown {
      if (methods.has(name) || !(name in target)) return methods.get(name);
      const value: unknown = Reflect.get(real(), name);
      if (typeof value !== 'function' || name === 'constructor') return value;
      methods.set(name, (...args: unknown[]): unknown => {
        const editor = real();
        return Reflect.apply(Reflect.get(editor, name) as (...args: unknown[]) => unknown, editor, args);
      });
      return methods.get(name);
    },
    set(_, name, value) {
      if (!(name in target)) throw new TypeError(`An editor has no property ${String(name)}`);
      return Reflect.set(real(), name, value);
    },
  });
}

/** What each view calls for a callback of `editor`. */
const relays = new WeakMap<object, Callback[]>();

function relaysOf(callback: Callback): Callback[] {
  if (typeof callback !== 'function') throw new TypeError('A callback must be a function');
  const known =
    relays.get(callback) ??
    [0, 1].map(
      (index): Callback =>
        (notification) =>
          Script.calling.host.notepad.view.index === index || !SENT_TWICE.includes(notification.code)
            ? callback(notification)
            : undefined,
    );
  relays.set(callback, known);
  return known;
}

const inBothViews =
  (method: 'callback' | 'callbackSync') =>
  (callback: Callback, events: NotificationCode[]): (() => void) => {
    const { views } = Script.calling.host.notepad;
    const ends = relaysOf(callback).map((relay, index) => views[index]?.editor[method](relay, events));
    return () => ends.forEach((end) => end?.());
  };

function clearCallbacks(first?: Callback | NotificationCode[], events?: NotificationCode[]): void {
  for (const { editor, index } of Script.calling.host.notepad.views) {
    if (typeof first !== 'function') editor.clearCallbacks(first);
    else
      for (const callback of [first, relaysOf(first)[index] ?? first])
        editor.clearCallbacks(callback, events);
  }
}

/** The editor of the active view, whichever that is at the moment. Its callbacks follow the user from view to view. */
export const editor: Editor = standIn<object>(({ notepad }) => notepad.editor, {
  callback: inBothViews('callback'),
  callbackSync: inBothViews('callbackSync'),
  clearCallbacks,
});
/** The editor of the first view. */
export const editor1: Editor = standIn(({ notepad }) => notepad.views[0].editor, {});
/** The editor of the second view. */
export const editor2: Editor = standIn(({ notepad }) => notepad.views[1].editor, {});
/** The editor of the console's prompt. */
export const input: Editor = standIn(({ surface }) => surface.input, {});
