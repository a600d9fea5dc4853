/** `win --attach`. It is built by itself, so that attaching does not wait for the desktop's code to load. */
import { attach } from '../remote/attach/viewer.js';
import { exitProcess } from '../system/builtins.js';
import { printFailure } from '../terminal/failure.js';
import { isAppOrNothing } from './words.js';

/** Gives false for a command line with more options, which the whole command must read. Else it ends the process. */
export function tryToAttach([, name = '-', ...words]: string[]): boolean {
  if (name.startsWith('-') || !isAppOrNothing(words[0])) return false;
  attach(name, words, {}).then(exitProcess, (error: unknown) => {
    printFailure(error);
    exitProcess(1);
  });
  return true;
}
