/** `editor` and its like. They are the same objects for all scripts, and each stands for an editor of the caller's Notepad. */
import {
  type Editor,
  SCINTILLANOTIFICATION,
  type EditorNotification,
  type NotificationCode,
} from 'wintui/editor';
import { Script } from '../script.js';
import { standIn } from './stand-in.js';

type Callback = (notification: EditorNotification) => unknown;

const { MODIFIED, MODIFYATTEMPTRO, SAVEPOINTLEFT, SAVEPOINTREACHED, UPDATEUI } = SCINTILLANOTIFICATION;
/** Both views send these when they show one document. */
const SENT_TWICE: readonly number[] = [MODIFIED, MODIFYATTEMPTRO, SAVEPOINTLEFT, SAVEPOINTREACHED, UPDATEUI];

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
  (
    callback: Callback,
    events: NotificationCode[],
    options?: Parameters<Editor['callback']>[2],
  ): (() => void) => {
    const { views } = Script.calling.host.notepad;
    const ends = relaysOf(callback).map((relay, index) =>
      views[index]?.editor[method](relay, events, options),
    );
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
