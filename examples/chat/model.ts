// Stands in for a language model: whatever it is asked, it runs a tool, edits a file and explains, word by word.
import { setTimeout as sleep } from 'node:timers/promises';

export type ModelEvent =
  | { type: 'text'; text: string }
  | { type: 'tool'; command: string; output: string }
  | { type: 'edit'; file: string; before: string; after: string };

export type Model = (question: string, signal: AbortSignal) => AsyncIterable<ModelEvent>;

const BEFORE = 'export function mean(values) {\n  return sum(values) / values.length;\n}\n';
const AFTER = 'export function mean(values) {\n  return sum(values) / (values.length || 1);\n}\n';
const OUTPUT = '\x1b[32mok\x1b[m   sum adds\n\x1b[31mfail\x1b[m mean of nothing: NaN';
const ANSWER = 'An **empty list** divided by zero. Now:\n\n```js\nmean([]); // 0\n```';

/** `pause` is the milliseconds between two tokens. */
export function fakeModel(pause = 30): Model {
  return async function* (_question, signal) {
    async function* say(text: string): AsyncIterable<ModelEvent> {
      for (const token of text.match(/[^]{1,4}/g) ?? []) {
        await sleep(pause);
        if (signal.aborted) return;
        yield { type: 'text', text: token };
      }
    }
    yield* say('Let me run the *tests* first.');
    if (signal.aborted) return;
    yield { type: 'tool', command: 'npm test', output: OUTPUT };
    yield { type: 'edit', file: 'mean.js', before: BEFORE, after: AFTER };
    yield* say(ANSWER);
  };
}
