/** Keeps apps that share a process from ending it. */
import { routeExitToOwners } from '../../window/owned-exit.js';
import { currentScope, report, type Scope } from '../../window/scope.js';
import { App } from './app.js';
import { giveTimersToApps } from './app-timers.js';

/** For each running desktop, where an error goes that belongs to no app; a test's desktop takes none. */
const guarded = new Map<object, Pick<Scope, 'fail'> | undefined>();
let removeGuards: (() => void) | undefined;

function onUncaught(error: unknown): void {
  const scope = currentScope() ?? [...guarded.values()].find(Boolean);
  if (scope) return report(scope, error);
  // The error belongs to no desktop. Throw it again without our listener, so that Node or a test runner gets it.
  process.off('uncaughtException', onUncaught);
  setImmediate(() => guarded.size > 0 && process.on('uncaughtException', onUncaught));
  process.nextTick(() => {
    throw error;
  });
}

function installGuards(): () => void {
  const restoreExit = routeExitToOwners();
  const restoreTimers = giveTimersToApps(() => {
    const scope = currentScope();
    return scope instanceof App ? scope.timers : undefined;
  });
  process.on('uncaughtException', onUncaught).on('unhandledRejection', onUncaught);
  return () => {
    restoreExit();
    restoreTimers();
    process.off('uncaughtException', onUncaught).off('unhandledRejection', onUncaught);
  };
}

/** Gives the function that lifts the guards again. */
export function guardProcess(fallback: Pick<Scope, 'fail'> | undefined): () => void {
  const key = {};
  guarded.set(key, fallback);
  removeGuards ??= installGuards();
  return () => {
    if (!guarded.delete(key) || guarded.size > 0) return;
    removeGuards?.();
    removeGuards = undefined;
  };
}
