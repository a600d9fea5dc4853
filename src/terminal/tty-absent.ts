/** The signals and the output of a process whose screen shows elsewhere, and which so has no `Tty` to look after them. */
import { captureStream } from './tty-output.js';

/** The signals that ask a process to end, with their numbers. */
export const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

/** `end` is given the exit code that a shell expects. */
export function onFatalSignal(end: (code: number) => void): void {
  for (const [signal, number] of Object.entries(FATAL_SIGNALS)) process.on(signal, () => end(128 + number));
}

/** Gives `take` what the process prints, until the result is called. */
export function redirectOutput(take: (text: string, isError: boolean) => void): () => void {
  const undo = [process.stdout, process.stderr].map((stream) =>
    captureStream(stream, (bytes) => take(Buffer.from(bytes).toString(), stream === process.stderr)),
  );
  return () => undo.forEach((restore) => restore());
}

/** Prints what such a process has printed, as if this one had. */
export function printAs(text: string, isError: boolean): void {
  (isError ? process.stderr : process.stdout).write(text);
}
