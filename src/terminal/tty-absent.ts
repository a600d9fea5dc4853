/** Signals and printed output, for a process whose screen shows elsewhere and so has no `Tty` to handle them. */
import { captureStream, decoding } from './tty-output.js';

/** The signals that ask a process to end, with their numbers. */
export const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

/** `end` is given the exit code that a shell expects. */
export function onFatalSignal(end: (code: number) => void): void {
  for (const [signal, number] of Object.entries(FATAL_SIGNALS)) process.on(signal, () => end(128 + number));
}

/** Gives `take` what the process prints, until the result is called. */
export function redirectOutput(take: (text: string, isError: boolean) => void): () => void {
  const undo = [process.stdout, process.stderr].map((stream) => {
    const takeBytes = decoding((text) => take(text, stream === process.stderr));
    return captureStream(stream, takeBytes);
  });
  return () => undo.forEach((restore) => restore());
}

/** Prints text that another process has passed on, as if this one had printed it. */
export function printAs(text: string, isError: boolean): void {
  (isError ? process.stderr : process.stdout).write(text);
}
