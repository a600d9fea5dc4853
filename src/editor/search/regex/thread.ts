/** Runs a slow regular expression on a thread of its own. JavaScript cannot pause one, and it would hold up the screen. */
import type { Worker } from 'node:worker_threads';
import type { Steps } from '../../../text/steps.js';
import { matchFromSpans, type RawMatch, type SlowSearch, type Subject } from './matcher.js';

/**
 * The thread answers in shared memory. The first number there is one of these, or how many matches were found.
 * The start and the end of each slot of each match follow, with -1 for a slot that is not set.
 */
const SEARCHING = -1;
const STOPPED = -2;
const TOO_DEEP = -3;

/** A step waits so long for the answer, or sends the thread so much text. */
const STEP_MS = 4;
const STEP_UNITS = 2 ** 19;
/** Once it has one match, the thread looks so long for more. */
const MORE_MS = 25;
/** The thread keeps its own time limit, which begins when it has the text. This much more is for one that has died. */
const START_MS = 20_000;
/** A thread is kept so long for the next search, which is often of the same text. */
const IDLE_MS = 3000;

/** It is text, so that it needs no file, also in an app that is bundled into one. A message is a piece of the text, or a search. */
const PROGRAM = `
const vm = process.getBuiltinModule('node:vm');
const context = vm.createContext({});
const call = new vm.Script('work()');
let pieces = [];
let text = '';

function search({ regex, from, count, overlaps, timeout, answer }) {
  let found = 0;
  const findUpTo = (most) => {
    for (regex.lastIndex = from; found < most; regex.lastIndex = from) {
      const match = regex.exec(text);
      if (!match) return;
      match.indices.forEach((span, slot) => answer.set(span ?? [-1, -1], 1 + (found * match.length + slot) * 2));
      found++;
      from = match.index + ((!overlaps && match[0].length) || (text.codePointAt(match.index) > 0xffff ? 2 : 1));
    }
  };
  try {
    // V8 interprets a regex at its first use, and compiles it only for the second.
    regex.exec('');
    context.work = () => findUpTo(1);
    call.runInContext(context, { timeout });
    context.work = () => findUpTo(count);
    if (found > 0 && count > 1) call.runInContext(context, { timeout: ${MORE_MS} });
    return found;
  } catch (error) {
    return found || (error.name === 'RangeError' ? ${TOO_DEEP} : ${STOPPED});
  }
}

process.getBuiltinModule('node:worker_threads').parentPort.on('message', (message) => {
  if (typeof message === 'string') return pieces.push(message);
  if (pieces.length > 0) text = pieces.splice(0).join('');
  Atomics.store(message.answer, 0, search(message));
  Atomics.notify(message.answer, 0);
});
`;

/** Ends the thread of a search that was dropped half way. */
let onDropped: FinalizationRegistry<Worker> | undefined;
let idle: { thread: RegexThread; timer: NodeJS.Timeout } | undefined;

class RegexThread {
  readonly #worker: Worker;
  /** The text that it has been sent. */
  #text: Subject | undefined;

  constructor() {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    this.#worker = new Worker(PROGRAM, { eval: true, execArgv: [] });
    this.#worker.on('error', () => {}).unref();
    (onDropped ??= new FinalizationRegistry((worker) => void worker.terminate())).register(
      this,
      this.#worker,
    );
  }

  *#send(text: Subject): Steps {
    if (text === this.#text) return;
    this.#text = text;
    for (let pos = 0; pos <= text.length; pos += STEP_UNITS) {
      if (pos > 0) yield 0;
      this.#worker.postMessage(text.slice(pos, pos + STEP_UNITS));
    }
  }

  *search(
    regex: RegExp,
    { text, from, count, overlaps, timeout }: SlowSearch,
  ): Steps<RawMatch[] | undefined> {
    const slots = new RegExp(`|${regex.source}`, regex.flags).exec('')?.length ?? 1;
    const answer = new Int32Array(new SharedArrayBuffer(4 + count * slots * 8));
    answer[0] = SEARCHING;
    yield* this.#send(text);
    this.#worker.postMessage({ regex, from, count, overlaps, timeout, answer });
    const deadline = performance.now() + timeout + START_MS;
    while (Atomics.wait(answer, 0, SEARCHING, STEP_MS) === 'timed-out' && performance.now() < deadline)
      yield 0;
    const found = Atomics.load(answer, 0);
    if (found === TOO_DEEP)
      throw new RangeError('The search was stopped, as a repeat in the pattern matches too much text');
    if (found < 0) return undefined;
    return Array.from({ length: found }, (_, index) => {
      const spans: ([start: number, end: number] | undefined)[] = [];
      for (let cell = 1 + index * slots * 2; spans.length < slots; cell += 2) {
        const start = answer[cell] ?? -1;
        spans.push(start < 0 ? undefined : [start, answer[cell + 1] ?? start]);
      }
      return matchFromSpans(text, spans);
    });
  }

  end(): void {
    void this.#worker.terminate();
  }
}

/** Node's own timers, which belong to no app and so outlive the one that searched. */
const timers = process.getBuiltinModule('node:timers');

function takeIdle(): RegexThread | undefined {
  const { thread, timer } = idle ?? {};
  timers.clearTimeout(timer);
  idle = undefined;
  return thread;
}

function keepIdle(thread: RegexThread): void {
  takeIdle()?.end();
  idle = { thread, timer: timers.setTimeout(() => takeIdle()?.end(), IDLE_MS).unref() };
}

/** As `Matcher.findInSteps`, for a regex that has the flags `d` and `g`. */
export function* execOnThread(regex: RegExp, search: SlowSearch): Steps<RawMatch[] | undefined> {
  const thread = takeIdle() ?? new RegexThread();
  let matches: RawMatch[] | undefined;
  try {
    return (matches = yield* thread.search(regex, search));
  } finally {
    // A thread that has not answered may still be searching.
    if (matches) keepIdle(thread);
    else thread.end();
  }
}
