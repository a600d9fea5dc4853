import type { Context, Script } from 'node:vm';

const TIME_LIMIT_MS = 1000;
const MS_PER_MILLION = 100;

/** A search has run for so long that it was stopped. */
export class SearchTimeoutError extends Error {}

export function refuseRunaway(source: string | RegExp): never {
  const message = `The search for ${String(source)} was stopped, as it took too long. Simplify the pattern.`;
  throw new SearchTimeoutError(message);
}

let runner: { script: Script; context: Context } | undefined;

/** The milliseconds that a search of so much text may take. */
export const timeLimitFor = (length: number): number =>
  Math.ceil(TIME_LIMIT_MS + (length / 1e6) * MS_PER_MILLION);

/** Runs `work` for `timeout` ms at most, and says whether it came to its end. It can be stopped anywhere, so it must change nothing that lasts. */
export function endsWithin(timeout: number, work: () => unknown): boolean {
  const vm = process.getBuiltinModule('node:vm');
  runner ??= { script: new vm.Script('work()'), context: vm.createContext({}) };
  runner.context.work = work;
  try {
    runner.script.runInContext(runner.context, { timeout });
    return true;
  } catch (error) {
    if (Reflect.get(Object(error), 'code') !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return false;
  } finally {
    runner.context.work = undefined;
  }
}

/** Runs a search of so much text, and throws if it runs away. */
export function withinTimeLimit(source: string | RegExp, length: number, work: () => unknown): void {
  if (!endsWithin(timeLimitFor(length), work)) refuseRunaway(source);
}
