/** Callbacks for Notepad's own events. */
import { NOTIFICATION, type Notification, type NotificationCode } from '../../model/events.js';
import { Script } from '../script.js';

type Callback = (notification: Notification) => unknown;

interface Listener {
  readonly callback: Callback;
  readonly codes: Set<number>;
  end(): void;
}

const CODES: readonly number[] = Object.values(NOTIFICATION);
const listeners = new WeakMap<Script, Set<Listener>>();

function checked(events: readonly NotificationCode[]): readonly number[] {
  const isList: boolean = Array.isArray(events);
  if (isList && events.every((code) => CODES.includes(code))) return events;
  throw new TypeError('The events must be a list of NOTIFICATION values');
}

/** If a callback fails after changing the text, the save is stopped. The callback is switched off, so that the next save works. */
function prepareSave(
  script: Script,
  { bufferID }: Notification,
  call: () => unknown,
  listener: Listener,
): unknown {
  const buffer = script.host.notepad.bufferWithId(bufferID);
  const version = buffer?.version;
  try {
    return call();
  } catch (error) {
    if (buffer && buffer.version !== version && !script.hasStopped) {
      buffer.failedScript = script.name;
      listener.end();
    }
    throw error;
  }
}

function clearCallbacks(events?: readonly NotificationCode[]): void;
function clearCallbacks(callback: Callback, events?: readonly NotificationCode[]): void;
function clearCallbacks(
  first?: Callback | readonly NotificationCode[],
  second?: readonly NotificationCode[],
): void {
  const [callback, events] = typeof first === 'function' ? [first, second] : [undefined, first];
  const codes = events ? checked(events) : CODES;
  for (const listener of listeners.get(Script.calling) ?? []) {
    if (callback && listener.callback !== callback) continue;
    for (const code of codes) listener.codes.delete(code);
    if (listener.codes.size === 0) listener.end();
  }
}

export const callbacks = {
  /** Calls a function at each of these events. Notepad goes on when it returns. Gives the function that ends it. */
  callback(callback: Callback, events: readonly NotificationCode[]): () => void {
    if (typeof callback !== 'function') throw new TypeError('A callback must be a function');
    const script = Script.calling;
    const codes = new Set(checked(events));
    const own = listeners.get(script) ?? new Set<Listener>();
    const stop = script.host.notepad.events.notification.on((notification) => {
      if (!codes.has(notification.code)) return;
      const call = (): unknown => callback({ ...notification });
      const isBeforeSave = notification.code === NOTIFICATION.FILEBEFORESAVE;
      script.callBack(
        isBeforeSave ? () => prepareSave(script, notification, call, listener) : call,
        listener.end,
        callback,
      );
    });
    const listener: Listener = {
      callback,
      codes,
      end() {
        codes.clear();
        own.delete(listener);
        stop();
        disown();
      },
    };
    const disown = script.hold(listener.end);
    listeners.set(script, own.add(listener));
    return listener.end;
  },

  /** Ends the script's own callbacks: all, those of some events, one, or one for some events. */
  clearCallbacks,
};
