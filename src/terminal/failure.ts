import { UsageError } from '../system/errors.js';
import { withoutControls } from '../text/width.js';
import { printError } from './tty-output.js';

/** Why a run failed: one line for a mistake in its use, and else the stack. */
export function describeFailure(error: unknown): string {
  // A syntax error in an app has no stack. Its message names the place.
  const isAllInMessage =
    error instanceof UsageError || (error instanceof Error && error.message.startsWith('ParseError: '));
  return isAllInMessage ? `win: ${error.message}` : process.getBuiltinModule('node:util').inspect(error);
}

/** Prints why a run has ended, now that the terminal is back. */
export function printReason(text: string): void {
  // It may quote a file's name or content.
  printError(`${withoutControls(text)}\n`);
}

export function printFailure(error: unknown): void {
  printReason(describeFailure(error));
}
