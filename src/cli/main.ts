/** The `win` command. */
import { findApp } from '../desktop/apps/catalog.js';
import { sessionOnTty } from '../desktop/globals.js';
import { exitProcess } from '../system/builtins.js';
import { printFailure } from '../terminal/failure.js';
import type { Request } from './options.js';
import { isAppOrNothing } from './words.js';

async function run({ words, watch, ...options }: Request): Promise<number> {
  const session = sessionOnTty(watch ? 'kept' : words.length > 0 ? 'alone' : 'desktop', options);
  if (words.length === 0) await session.boot();
  else {
    const spec = findApp(session.config, words, process.cwd());
    process.argv = [process.execPath, spec.path, ...spec.args];
    if (watch) await (await import('./watch.js')).runWatching(session, spec);
    else await session.boot((config) => findApp(config, words, process.cwd()));
  }
  const outcome = await session.ended;
  if ('error' in outcome) printFailure(outcome.error);
  return outcome.code || (words.length > 0 ? Number(process.exitCode ?? 0) : 0);
}

/** Comes to the exit code. */
async function carryOut(args: string[]): Promise<number> {
  const [first, second] = args;
  if (isAppOrNothing(first)) return run({ words: args });
  if (second !== undefined) {
    if (first === '--isolate' && isAppOrNothing(second)) return run({ words: args });
    // These are how `win` starts other processes of its own.
    if (first === '--isolated-app') return (await import('../remote/isolate/child.js')).runIsolatedApp();
    if (first === '--background-desktop')
      return (await import('../remote/attach/background.js')).runBackgroundDesktop(second);
  }
  const request = await (await import('./options.js')).parseOptions(args);
  if (typeof request === 'number') return request;
  const { attach: name, words, config, theme } = request;
  if (name === undefined) return run(request);
  return (await import('../remote/attach/viewer.js')).attach(name, words, { config, theme });
}

/** Runs `win` with its arguments, and ends the process. */
export async function main(args: string[]): Promise<never> {
  try {
    return exitProcess(await carryOut(args));
  } catch (error) {
    printFailure(error);
    return exitProcess(1);
  }
}
