import type { Context, Script } from 'node:vm';

let runner: { script: Script; context: Context } | undefined;

/** Runs `work`, and stops it after `ms`, even inside a regular expression. Says whether it finished. */
export function finishesWithin(ms: number, work: () => void): boolean {
  const vm = process.getBuiltinModule('node:vm');
  runner ??= { script: new vm.Script('work()'), context: vm.createContext({}) };
  runner.context.work = work;
  try {
    runner.script.runInContext(runner.context, { timeout: Math.ceil(ms) });
    return true;
  } catch (error) {
    if (Reflect.get(Object(error), 'code') === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  } finally {
    runner.context.work = undefined;
  }
}
