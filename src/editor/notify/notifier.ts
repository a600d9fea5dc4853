import {
  currentScope,
  guarded,
  noteFollowUp,
  runAsGuest,
  runInScope,
  type Scope,
} from '../../window/scope.js';
import { SCINTILLANOTIFICATION, type NotificationFields } from './notifications.js';
import { CallbackOwner } from './owner.js';

type Name = keyof NotificationFields;
export type Callback = (notification: never) => unknown;

export interface CallbackOptions {
  /** Lets MODIFIED tell of many edits as one deletion and one insertion, which keeps `replace` and its like fast. */
  acceptsBulkEdits?: boolean | undefined;
  /** The `SC_MOD_` flags that this callback hears MODIFIED for, among those of `ModEventMask`. By default all. */
  modEventMask?: number | undefined;
}

interface Listener {
  readonly callback: Callback;
  readonly codes: Set<number>;
  readonly isQueued: boolean;
  readonly acceptsBulkEdits: boolean;
  readonly modEventMask: number;
  readonly owner: CallbackOwner | undefined;
  readonly scope: Scope | undefined;
  disown?: (() => void) | undefined;
}

const NAMES = new Map(
  Object.entries(SCINTILLANOTIFICATION).map(([name, code]): [number, string] => [code, name]),
);

/** How many queued callbacks led to the code that is running, and how many calls have ever been queued. */
let depth = 0;
let queued = 0;
/** A callback that goes on setting others off after a chain so long, or with so many waiting, is ended. */
const MAX_DEPTH = 1000;
const MAX_WAITING = 5000;

function reportRunaway(): never {
  throw new Error('A callback kept setting itself off, and is now switched off');
}

/** The callbacks of one editor. An error in one never reaches the edit that it was told of. */
export class Notifier {
  identifier = 0;
  /** Whether a callback is running. */
  isCalling = false;
  /** The `SC_MOD_` flags that any callback hears MODIFIED for. */
  modEventMask = 0;
  /** Replaced, never changed, so that a callback may leave while all are being told. */
  #listeners: readonly Listener[] = [];
  #wanted = new Set<string>();
  #queue: [Listener, notification: { code: number }, depth: number][] = [];
  #isFlushing = false;

  /** Gives a function that removes it. */
  add(
    callback: Callback,
    codes: readonly number[],
    isQueued: boolean,
    options?: CallbackOptions,
  ): () => void {
    const listener: Listener = {
      callback,
      codes: new Set(codes),
      isQueued,
      acceptsBulkEdits: options?.acceptsBulkEdits === true,
      modEventMask: options?.modEventMask ?? ~0,
      owner: CallbackOwner.current,
      scope: currentScope(),
    };
    const remove = (): void => this.#drop([listener]);
    this.#keep([...this.#listeners, listener]);
    listener.disown = listener.owner?.hold(remove);
    return remove;
  }

  /** Takes the caller's own callbacks, or just `callback`, off all events or off `codes`. */
  clear(callback: Callback | undefined, codes: readonly number[] | undefined): void {
    const owner = CallbackOwner.current;
    this.#drop(
      this.#listeners.filter((other) => other.owner === owner && (!callback || other.callback === callback)),
      codes,
    );
  }

  clearAll(): void {
    this.#drop(this.#listeners);
  }

  #drop(listeners: readonly Listener[], codes?: readonly number[]): void {
    for (const listener of listeners) {
      for (const code of codes ?? [...listener.codes]) listener.codes.delete(code);
      if (listener.codes.size === 0) listener.disown?.();
    }
    this.#keep(this.#listeners.filter((listener) => listener.codes.size > 0));
  }

  #keep(listeners: readonly Listener[]): void {
    this.#listeners = listeners;
    this.#wanted = new Set(
      listeners.flatMap(({ codes }) => Array.from(codes, (code) => NAMES.get(code) ?? '')),
    );
    this.modEventMask = listeners
      .filter(({ codes }) => codes.has(SCINTILLANOTIFICATION.MODIFIED))
      .reduce((mask, { modEventMask }) => mask | modEventMask, 0);
  }

  get wantsEachEdit(): boolean {
    return this.#listeners.some(
      ({ codes, acceptsBulkEdits }) => !acceptsBulkEdits && codes.has(SCINTILLANOTIFICATION.MODIFIED),
    );
  }

  wants(name: Name): boolean {
    return this.#wanted.has(name);
  }

  /** `fields` becomes the notification. */
  send<Event extends Name>(name: Event, fields: NotificationFields[Event]): void {
    if (!this.wants(name)) return;
    const notification = Object.assign(fields, {
      code: SCINTILLANOTIFICATION[name],
      idFrom: this.identifier,
    });
    const type = 'modificationType' in fields ? Number(fields.modificationType) : 0;
    for (const listener of this.#listeners) {
      if (!listener.codes.has(notification.code) || (type !== 0 && !(type & listener.modEventMask))) continue;
      if (listener.isQueued) this.#enqueue(listener, notification);
      else this.#call(listener, notification);
    }
  }

  #enqueue(listener: Listener, notification: { code: number }): void {
    queued++;
    if (this.#queue.push([listener, notification, depth + 1]) > 1) return;
    noteFollowUp();
    // Callbacks that keep setting each other off must leave room for input.
    (this.#isFlushing ? setImmediate : queueMicrotask)(() => this.flush());
  }

  /** Makes the calls that are queued now, in order. */
  flush(): void {
    if (this.#queue.length === 0 || this.#isFlushing || this.isCalling) return;
    const queue = this.#queue;
    this.#queue = [];
    this.#isFlushing = true;
    const outer = depth;
    for (const [listener, notification, ownDepth] of queue) {
      if (!listener.codes.has(notification.code)) continue;
      const before = queued;
      depth = ownDepth;
      this.#call(listener, notification);
      const runsAway = depth > MAX_DEPTH || (depth > 1 && this.#queue.length > MAX_WAITING);
      if (!runsAway || queued === before) continue;
      this.#drop([listener]);
      this.#call({ ...listener, callback: reportRunaway }, notification);
    }
    depth = outer;
    this.#isFlushing = false;
  }

  #call(listener: Listener, notification: object): void {
    const { callback, owner, scope } = listener;
    const call = (): unknown => Reflect.apply(callback, undefined, [notification]);
    const owned = (): unknown =>
      runAsGuest(owner, owner, () =>
        owner?.guard ? owner.guard(call, () => this.#drop([listener]), callback) : call(),
      );
    const wasCalling = this.isCalling;
    this.isCalling = true;
    try {
      void (scope ? guarded(scope, owned, () => undefined) : runInScope(undefined, owned));
    } catch (error) {
      // With no app to report to, it is an uncaught error, as in a timer.
      queueMicrotask(() => {
        throw error;
      });
    }
    this.isCalling = wasCalling;
  }
}
