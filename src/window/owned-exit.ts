import { patch } from '../system/patch.js';
import { currentOwners } from './scope.js';

let users = 0;
let restore: (() => void) | undefined;

/** Makes `process.exit()` end only the guest or the app that calls it, until the result is called. */
export function routeExitToOwners(): () => void {
  if (users++ === 0) {
    const { exit } = process;
    restore = patch(process, 'exit', (...args) => {
      const { guest, scope } = currentOwners();
      const onExit = guest?.onExit ?? scope?.onExit;
      return onExit ? onExit(Number(args[0] ?? 0)) : exit(...args);
    });
  }
  return () => {
    if (--users === 0) restore?.();
  };
}
