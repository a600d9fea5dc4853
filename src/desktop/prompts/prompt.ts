/** `win.prompt`. The code of each prompt is loaded on first use. */
import { UsageError } from '../../system/errors.js';
import { currentScope, runInScope } from '../../window/scope.js';
import { whyNoScreen } from '../globals.js';
import type { PickOptions, PickSource } from './pick-prompt.js';
import type { ReportProgress } from './progress-prompt.js';
import type { AskOptions } from './text-prompt.js';

/** Opening the first frame puts the running code in an app's scope. This keeps the prompt's caller out of that scope. */
const apart = <Result>(open: () => Result): Result => runInScope(currentScope(), open);

function checkQuestion(question: string): void {
  if (typeof question !== 'string') throw new TypeError('A prompt needs its question, as a string');
  const reason = whyNoScreen();
  if (reason !== undefined) throw new UsageError(`The question "${question}" ${reason}`);
}

async function pickItems<Item>(
  question: string,
  items: PickSource<Item>,
  options: PickOptions<Item>,
  many: boolean,
): Promise<Item[] | undefined> {
  const isList = items instanceof Object && (Symbol.iterator in items || Symbol.asyncIterator in items);
  if (!isList) throw new TypeError('The items of a prompt must be an array, or another iterable');
  if (options.rows !== undefined && !(Number.isInteger(options.rows) && options.rows > 0))
    throw new TypeError(`The rows of a prompt must be a whole number above 0, not ${String(options.rows)}`);
  checkQuestion(question);
  const { pickPrompt } = await import('./pick-prompt.js');
  return apart(() => new pickPrompt(question, items, options, many).run());
}

async function askText(
  question: string,
  options: AskOptions,
  isSecret: boolean,
): Promise<string | undefined> {
  checkQuestion(question);
  const { textPrompt } = await import('./text-prompt.js');
  // The length of a secret is not left on the screen.
  const read = (answer: string): { answer: string; shown: string } => ({
    answer,
    shown: isSecret ? '********' : answer,
  });
  return apart(() => new textPrompt(question, { ...options, isSecret, read }).run());
}

/**
 * Questions below the shell's prompt, which need no frame. Each leaves one line with its answer, resolves to
 * undefined on Escape, and rejects if there is no terminal.
 */
export const prompt = Object.freeze({
  /** Asks for a line of text. */
  ask: (question: string, options: AskOptions = {}): Promise<string | undefined> =>
    askText(question, options, false),

  /** As `ask`, and never shows the text. */
  password: (question: string, options: AskOptions = {}): Promise<string | undefined> =>
    askText(question, options, true),

  /** Asks for yes or no. Enter alone gives `otherwise`. */
  async confirm(question: string, otherwise = false): Promise<boolean | undefined> {
    checkQuestion(question);
    const { textPrompt } = await import('./text-prompt.js');
    const validator = (text: string): string | undefined =>
      /^(y|yes|n|no|)$/i.test(text.trim()) ? undefined : 'Type y or n';
    const read = (text: string): { answer: boolean; shown: string } => {
      const answer = text.trim() === '' ? otherwise : /y/i.test(text);
      return { answer, shown: answer ? 'yes' : 'no' };
    };
    return apart(() =>
      new textPrompt(question, { banner: otherwise ? 'Y/n' : 'y/N', validator, read }).run(),
    );
  },

  /** Asks for one of some items, which typing filters. */
  pick: async <Item>(
    question: string,
    items: PickSource<Item>,
    options: PickOptions<Item> = {},
  ): Promise<Item | undefined> => (await pickItems(question, items, options, false))?.[0],

  /** As `pick`, for any number of the items, which Tab ticks. They are returned in the order of `items`. */
  pick_many: <Item>(
    question: string,
    items: PickSource<Item>,
    options: PickOptions<Item> = {},
  ): Promise<Item[] | undefined> => pickItems(question, items, options, true),

  /** Shows a spinner or a bar while `work` runs, and resolves to its result. With no terminal it prints plain lines. */
  async progress<Result>(
    label: string,
    work: (report: ReportProgress) => Result | Promise<Result>,
  ): Promise<Result> {
    if (typeof label !== 'string' || typeof work !== 'function')
      throw new TypeError('progress takes a label, and the function that does the work');
    const { plainMeter, progressPrompt } = await import('./progress-prompt.js');
    const meter =
      whyNoScreen() === undefined ? apart(() => new progressPrompt(label).start()) : plainMeter(label);
    // The first frame goes out before work that may keep the thread busy.
    await new Promise((resolve) => setImmediate(resolve));
    try {
      const result = await work(meter.report);
      meter.succeed();
      return result;
    } catch (error) {
      meter.fail(error);
      throw error;
    }
  },
});
