/** Long work. Each `next` does a short part of it and gives how far it is, from 0 to 1. */
export type Steps<Result = void> = Generator<number, Result, void>;

/** Does all the steps now. */
export function complete<Result>(steps: Iterator<unknown, Result, void>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
