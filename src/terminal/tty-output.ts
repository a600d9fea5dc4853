/** What the process prints by itself, apart from the screen. */

/** Writes to standard error. For use once the terminal has been given back. */
export function printError(text: string): void {
  process.stderr.write(text);
}

/** Gives `take` what the process prints to its terminal, until the result is called. A pipe or file is left alone. */
export function captureOutput(take: (text: string) => void): () => void {
  const { isatty } = process.getBuiltinModule('node:tty');
  const streams = [...(isatty(1) ? [process.stdout] : []), ...(isatty(2) ? [process.stderr] : [])];
  const undo = streams.map((stream) => {
    const write = stream.write;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      take(Buffer.from(chunk).toString());
      const done = rest.at(-1);
      if (typeof done === 'function') process.nextTick(done);
      return true;
    };
    return () => (stream.write = write);
  });
  return () => undo.forEach((restore) => restore());
}
