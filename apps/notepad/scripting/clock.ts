/**
 * Stops scripts that keep the keyboard waiting. Their loops and functions are made to call `tick`, which throws once
 * the time is up. So a script is only ever stopped in its own code, and never half way through an edit.
 */

export class TimeLimitError extends Error {}

/** When the code that is running now last had a break, and how long it may go without one. */
let currentRun: { start: number; seconds: number } | undefined;
let ticks = 0;

/** Runs `action` with a time limit of its own; 0 for none. */
export function withLimit<Result>(seconds: number, action: () => Result): Result {
  const outer = currentRun;
  currentRun = { start: performance.now(), seconds };
  try {
    return action();
  } finally {
    currentRun = outer;
  }
}

/** `seconds` is the limit for code that `withLimit` did not start, as after an `await`. */
export function tick(seconds: number): void {
  if (++ticks % 8 !== 0) return;
  if (!currentRun) {
    currentRun = { start: performance.now(), seconds };
    setImmediate(() => (currentRun = undefined));
  }
  if (currentRun.seconds === 0 || performance.now() - currentRun.start < currentRun.seconds * 1000) return;
  ticks--;
  throw new TimeLimitError(
    `It was stopped after ${currentRun.seconds} seconds without a break. Is there an endless loop?`,
  );
}
