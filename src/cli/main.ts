/** The `win` command. */
import { findApp } from '../desktop/apps/catalog.js';
import { printFailure, sessionOnTty } from '../desktop/globals.js';
import { exitProcess } from '../system/builtins.js';
import type { Request } from './options.js';

const SUBCOMMANDS = ['init', 'script', 'passwd', 'doctor', 'completion'];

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

/** Runs `win` with its arguments, and ends the process. */
export async function main(args: string[]): Promise<never> {
  try {
    // The option parser takes longer to load than the desktop, so a plain `win` or `win APP` does without.
    const [first = ''] = args;
    const plain = !first.startsWith('-') && !SUBCOMMANDS.includes(first);
    const request = plain ? { words: args } : await (await import('./options.js')).parseOptions(args);
    return exitProcess(typeof request === 'number' ? request : await run(request));
  } catch (error) {
    printFailure(error);
    return exitProcess(1);
  }
}
