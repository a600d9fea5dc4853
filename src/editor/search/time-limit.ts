import type { Context, Script } from 'node:vm';

const TIME_LIMIT_MS = 1000;
const MS_PER_MILLION = 100;

/** A search has run for so long that it was stopped. */
export class SearchTimeoutError extends Error {}

export function refuseRunaway(source: string | RegExp, cause?: unknown): never {
  const message = `The search for ${String(source)} was stopped, as it took too long. Simplify the pattern.`;
  throw new SearchTimeoutError(message, { cause });
}

let runner: { script: Script; context: Context } | undefined;

/** Runs a search of so much text, and throws if it runs away. It can be stopped anywhere, so it must change nothing that lasts. */
export function withinTimeLimit(source: string | RegExp, length: number, work: () => unknown): void {
  const vm = process.getBuiltinModule('node:vm');
  runner ??= { script: new vm.Script('work()'), context: vm.createContext({}) };
  runner.context.work = work;
  try {
    runner.script.runInContext(runner.context, {
      timeout: Math.ceil(TIME_LIMIT_MS + (length / 1e6) * MS_PER_MILLION),
    });
  } catch (error) {
    if (Reflect.get(Object(error), 'code') !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    refuseRunaway(source, error);
  } finally {
    runner.context.work = undefined;
  }
}
