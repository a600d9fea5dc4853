import type { InputEvent } from '../../terminal/events.js';
import type { Routing } from '../tree/events.js';
import { countFollowUps, currentScope, report, runInScope, type Scope } from '../scope.js';
import type { Activation } from '../activation/activation.js';
import type { WindowNode } from '../tree/node.js';
import type { SystemKeys } from './keyboard.js';
import { nodeAt } from './pointer.js';

/** For this long, a hold keeps all input waiting. After that, it keeps only the input of the app that asked for it. */
const FULL_HOLD_MS = 500;
/** No input waits longer than this for an app or a dialog to appear. */
const MAX_HOLD_MS = 3000;

/** What the queue needs of the stage. */
interface QueueHost {
  readonly root: WindowNode;
  readonly closed: boolean;
  readonly activation: Pick<Activation, 'active'>;
  readonly shell: Pick<SystemKeys, 'commands'>;
  readonly idle: { interrupt(): void };
  readonly painter: { flush(): void; flushChanges(): void };
  route(event: InputEvent): Routing | undefined;
}

interface Hold {
  /** The app that asked for it. An app that is starting has no input of its own yet, and so is no holder. */
  readonly holder: Scope | undefined;
  keepsAllInput: boolean;
  release(): void;
}

/** A key or a paste that an app could not take when it came. */
interface Postponed {
  readonly event: InputEvent;
  readonly app: Scope | undefined;
  isDue: boolean;
}

/** Calls back once every promise that waits for nothing outside has settled. */
function afterMicrotasks(callback: () => void): void {
  queueMicrotask(() => process.nextTick(callback));
}

/** Routes input strictly in order, also past async handlers, and repaints after each batch. */
export class InputQueue {
  /** Whether a batch is under way, whose end brings a repaint. */
  isDispatching = false;
  readonly #host: QueueHost;
  #events: InputEvent[] = [];
  #next = 0;
  #followUpsBefore = 0;
  /** Whether a frame has been sent since the latest event was routed. */
  #hasFlushed = false;
  readonly #holds = new Set<Hold>();
  readonly #postponed = new Set<Postponed>();
  /** The event that is being routed, until it is postponed. */
  #current: InputEvent | undefined;

  constructor(host: QueueHost) {
    this.#host = host;
  }

  /** Whether all input so far has been routed. */
  get isIdle(): boolean {
    const isWaiting = this.#holds.size > 0 || this.#firstPostponed() !== undefined;
    return !this.isDispatching && !isWaiting && this.#next === this.#events.length;
  }

  /** Those of an app that is not in front wait until it is. */
  #firstPostponed(): Postponed | undefined {
    for (const postponed of this.#postponed)
      if (postponed.app === this.#host.activation.active?.node.scope) return postponed;
    return undefined;
  }

  push(events: InputEvent[]): void {
    this.#events = this.#events.length === 0 ? events : this.#events.concat(events);
    this.#host.idle.interrupt();
    if (this.#holds.size > 0) this.#releaseHoldsOnOthers();
    this.#start();
  }

  /** Takes out the input that has not been routed yet. */
  takeUnrouted(): InputEvent[] {
    return this.#events.splice(this.#next);
  }

  /** Keeps further input for the window that `work` is about to open. An app in the background holds nothing. */
  holdFor(work: Promise<unknown>): void {
    const inFront = this.#host.activation.active?.node.scope;
    const caller = currentScope();
    const isDesktop = !caller || caller === this.#host.root.scope;
    if (isDesktop || !inFront || caller === inFront) this.#hold(work, caller ?? inFront);
  }

  /** Keeps what is typed ahead for an app that is starting, until `started` settles. */
  holdForStart(started: Promise<unknown>): void {
    this.#hold(started, undefined);
  }

  /** Routes the key or paste that is being handled once more if `until` comes to true, before any later input. */
  postpone(until: Promise<boolean>): void {
    const event = this.#current;
    if (!event || event.type === 'mouse') return;
    this.#current = undefined;
    const postponed = { event, app: this.#host.activation.active?.node.scope, isDue: false };
    const settle = (isWanted: boolean): void => {
      if (isWanted) postponed.isDue = true;
      else this.#postponed.delete(postponed);
      runInScope(undefined, () => afterMicrotasks(() => this.#start()));
    };
    this.#postponed.add(postponed);
    until.then(settle, () => settle(false));
  }

  /** A window has opened, and waits for input. */
  releaseHolds(): void {
    for (const hold of this.#holds) hold.release();
  }

  #hold(work: Promise<unknown>, holder: Scope | undefined): void {
    const release = (): void => {
      timers.forEach(clearTimeout);
      if (this.#holds.delete(hold)) afterMicrotasks(() => this.#start());
    };
    const loosen = (): void => {
      hold.keepsAllInput = false;
      this.#releaseHoldsOnOthers();
    };
    const hold: Hold = { holder, keepsAllInput: true, release };
    const timers = runInScope(undefined, () => [
      setTimeout(loosen, FULL_HOLD_MS).unref(),
      setTimeout(release, MAX_HOLD_MS).unref(),
    ]);
    this.#holds.add(hold);
    work.then(release, release);
  }

  /** Ends the older holds that are in the way of another app, or of the desktop's own keys. */
  #releaseHoldsOnOthers(): void {
    const { activation, root, shell } = this.#host;
    for (const { holder, keepsAllInput, release } of this.#holds) {
      if (keepsAllInput) continue;
      const isForOthers = (event: InputEvent): boolean => {
        if (event.type === 'key') return shell.commands.withKey(event) !== undefined;
        if (event.type !== 'mouse' || event.action === 'move') return false;
        return nodeAt(root, event.x, event.y)?.scope !== holder;
      };
      const isOtherInFront = activation.active && activation.active.node.scope !== holder;
      if (isOtherInFront || this.#events.slice(this.#next).some(isForOthers)) release();
    }
  }

  #start(): void {
    if (this.isDispatching || (this.#events.length === 0 && !this.#firstPostponed()?.isDue)) return;
    this.isDispatching = true;
    this.#hasFlushed = false;
    this.#takeNext();
  }

  #takeNext(): void {
    const postponed = this.#postponed.size > 0 ? this.#firstPostponed() : undefined;
    const event = postponed?.isDue ? postponed.event : this.#events[this.#next];
    this.#current = undefined;
    if (event && this.#holds.size === 0 && !this.#host.closed) {
      if (postponed?.isDue) this.#postponed.delete(postponed);
      else this.#next++;
      this.#current = event;
      this.#hasFlushed = false;
      this.#followUpsBefore = countFollowUps();
      return this.#advance(this.#route(event), false);
    }
    if (!event) {
      this.#events = [];
      this.#next = 0;
    }
    this.#flush();
    this.isDispatching = false;
  }

  #route(event: InputEvent): Routing | undefined {
    try {
      return this.#host.route(event);
    } catch (error) {
      return void report(this.#host.root.scope, error);
    }
  }

  #advance(routing: Routing | undefined, handled: boolean): void {
    try {
      while (routing) {
        const { done, value } = routing.next(handled);
        if (done) break;
        if (value instanceof Promise) return this.#await(value, routing);
        handled = Boolean(value);
      }
    } catch (error) {
      report(this.#host.root.scope, error);
    }
    // A plain key has set off nothing, and the wait would be a sixth of the time until it shows.
    if (this.#next === this.#events.length && countFollowUps() === this.#followUpsBefore) this.#flush();
    // What the event set off, such as a dialog closing, is done before the next event or the repaint.
    afterMicrotasks(() => this.#takeNext());
  }

  #flush(): void {
    try {
      if (this.#hasFlushed) this.#host.painter.flushChanges();
      else this.#host.painter.flush();
      this.#hasFlushed = true;
    } catch (error) {
      report(this.#host.root.scope, error);
    }
  }

  #await(result: Promise<unknown>, routing: Routing): void {
    let handled = true;
    void result.then((value) => (handled = Boolean(value)));
    afterMicrotasks(() => this.#advance(routing, handled));
  }
}
