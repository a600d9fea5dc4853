import { runInScope } from './scope.js';

/**
 * Runs `action` as the code of no app, so that the timers which it starts are not cleared when an app ends.
 * It is for work that must outlast a control, such as the grace time of a program that has been told to stop.
 */
export function run_outside_app<Result>(action: () => Result): Result {
  return runInScope(undefined, action);
}
