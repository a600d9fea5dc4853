/** Runs a slow regular expression on a thread of its own. JavaScript cannot pause one, and it would hold up the screen. */
import type { Steps } from '../../../text/steps.js';
import { matchFromSpans, type RawMatch } from './matcher.js';

/** What the first number of the shared answer says. After a match, the start and the end of each slot follow, or -1. */
const SEARCHING = 0;
const MATCHED = 1;
const NOT_FOUND = 2;
const STOPPED = 3;

const STEP_MS = 4;
/** The thread keeps its own time limit, which begins when it has started. This much more is for one that never starts. */
const START_MS = 20_000;

/** It is text, so that it needs no file, also in an app that is bundled into one. */
const PROGRAM = `
const { regex, text, from, answer, timeout } = process.getBuiltinModule('node:worker_threads').workerData;
let state = ${STOPPED};
try {
  // V8 interprets a regex at its first use, and compiles it only for the second.
  regex.exec('');
  regex.lastIndex = from;
  const match = process.getBuiltinModule('node:vm').runInNewContext('regex.exec(text)', { regex, text }, { timeout });
  match?.indices.forEach((span, slot) => answer.set(span ?? [-1, -1], 1 + slot * 2));
  state = match ? ${MATCHED} : ${NOT_FOUND};
} catch {}
Atomics.store(answer, 0, state);
Atomics.notify(answer, 0);
`;

/** The first match from `from` on, of a regex that has the flags `d` and `g`. Comes to undefined after `timeout` ms. */
export function* execOnThread(
  regex: RegExp,
  text: string,
  from: number,
  timeout: number,
): Steps<RawMatch | null | undefined> {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const slots = new RegExp(`|${regex.source}`, regex.flags).exec('')?.length ?? 1;
  const answer = new Int32Array(new SharedArrayBuffer(4 + slots * 8));
  const workerData = { regex, text, from, answer, timeout };
  const thread = new Worker(PROGRAM, { eval: true, execArgv: [], workerData });
  thread.on('error', () => {}).unref();
  try {
    const deadline = performance.now() + timeout + START_MS;
    while (Atomics.wait(answer, 0, SEARCHING, STEP_MS) === 'timed-out' && performance.now() < deadline)
      yield 0;
  } finally {
    void thread.terminate();
  }
  if (answer[0] !== MATCHED) return answer[0] === NOT_FOUND ? null : undefined;
  const spans = Array.from({ length: slots }, (_, slot) => {
    const [start = -1, end = -1] = answer.subarray(1 + slot * 2);
    return start < 0 ? undefined : ([start, end] as const);
  });
  return matchFromSpans(text, spans);
}
