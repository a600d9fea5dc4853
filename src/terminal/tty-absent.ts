/** The signals and the output of a process whose screen shows elsewhere, and which so has no `Tty` to look after them. */
import { patch } from '../system/patch.js';

/** The signals that ask a process to end, with their numbers. */
export const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

/** `end` is given the exit code that a shell expects. */
export function onFatalSignal(end: (code: number) => void): void {
  for (const [signal, number] of Object.entries(FATAL_SIGNALS)) process.on(signal, () => end(128 + number));
}

/** Gives `take` what the process prints, until the result is called. */
export function redirectOutput(take: (text: string, isError: boolean) => void): () => void {
  const undo = [process.stdout, process.stderr].map((stream) =>
    patch(stream, 'write', (chunk: string | Uint8Array, ...rest: unknown[]) => {
      take(Buffer.from(chunk).toString(), stream === process.stderr);
      const done = rest.at(-1);
      if (typeof done === 'function') process.nextTick(done);
      return true;
    }),
  );
  return () => undo.forEach((restore) => restore());
}

/** Prints what such a process has printed, as if this one had. */
export function printAs(text: string, isError: boolean): void {
  (isError ? process.stderr : process.stdout).write(text);
}
