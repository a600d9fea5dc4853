/** Rejects a text by returning a message or `false`. Any other result accepts it. */
export type InputValidator = (text: string) => string | boolean | null | undefined;

/** An `InputValidator` that may also be async. */
export type AsyncValidator = (text: string) => Verdict | PromiseLike<Verdict>;

type Verdict = string | boolean | null | undefined | void;

/** The problem of a text that a validator refused without a reason. */
export const NOT_ALLOWED = 'This value is not allowed';
const NOT_ANSWERED = 'This value is still being checked';
const NOT_CHECKED = 'This value could not be checked';

const isPromise = (value: ReturnType<AsyncValidator>): value is PromiseLike<Verdict> =>
  typeof value === 'object' && typeof value?.then === 'function';

const problemOf = (verdict: Verdict): string | undefined =>
  verdict === false ? NOT_ALLOWED : (typeof verdict === 'string' && verdict) || undefined;

/** What a validator has said about a text. */
export interface Answer {
  /** What is wrong with the text. A text that has no answer yet does not count as right. */
  problem: string | undefined;
  /** While an async validator is at work: resolves when it has answered, and never rejects. */
  pending?: Promise<void> | undefined;
}

export interface ValidationListener {
  /** An async validator has answered for the latest text. */
  answered(problem: string | undefined): void;
  /** Runs a task whose error is to be reported as the app's. */
  run(task: () => Promise<void>): void;
}

/** Asks a validator about an input's text. An async one is asked once for each text, and only its latest answer counts. */
export class Validation {
  readonly #validator: AsyncValidator;
  readonly #listener: ValidationListener;
  #latest: { text: string; answer: Answer } | undefined;

  constructor(validator: AsyncValidator, listener: ValidationListener) {
    this.#validator = validator;
    this.#listener = listener;
  }

  /** The answer that is still to come for the latest text. */
  get pending(): Promise<void> | undefined {
    return this.#latest?.answer.pending;
  }

  /** If the validator failed on the latest text, has it asked again the next time. */
  forgetFailure(): void {
    if (this.#latest?.answer.problem === NOT_CHECKED) this.#latest = undefined;
  }

  ask(text: string): Answer {
    if (this.#latest?.text === text) return this.#latest.answer;
    this.#latest = undefined;
    const verdict = this.#validator(text);
    if (!isPromise(verdict)) return { problem: problemOf(verdict) };
    const answer: Answer = { problem: NOT_ANSWERED };
    this.#latest = { text, answer };
    answer.pending = new Promise((done) =>
      this.#listener.run(() => this.#await(verdict, answer).finally(done)),
    );
    return answer;
  }

  /** Drops the answer that is still to come. */
  cancel(): void {
    this.#latest = undefined;
  }

  async #await(verdict: PromiseLike<Verdict>, answer: Answer): Promise<void> {
    const isLatest = (): boolean => this.#latest?.answer === answer;
    try {
      answer.problem = problemOf(await verdict);
    } catch (error) {
      answer.problem = NOT_CHECKED;
      if (isLatest()) throw error;
    } finally {
      answer.pending = undefined;
      if (isLatest()) this.#listener.answered(answer.problem);
    }
  }
}
