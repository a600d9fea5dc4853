// A chat client's costs: from a token of four characters to the bytes for the terminal. The figure is a mean, so that
// the tokens which start a row or a block count too. The screen is full in both cases that are compared.
import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';
import { range } from '../content.mjs';
import { median, timed } from '../timing.mjs';

/** Small enough for 1 KB to fill it. */
const SCREEN = { cols: 60, rows: 16 };
const TOKENS = 100;
const ROUNDS = 15;

const sentence = (n) =>
  `Sentence ${n} has **some bold**, a [link](https://example.com/${n}) and \`code\` in it. `;
/** What a text starts with, and its parts. */
const TEXTS = {
  'mixed Markdown': [
    '',
    (n) => `## Part ${n}\n\n${sentence(n)}\n\n- One\n- Two\n\n\`\`\`js\nf(${n});\n\`\`\`\n\n`,
  ],
  'one paragraph': ['', sentence],
  'one code block': ['```js\n', (n) => `const value${n} = compute("text", ${n}); // A comment\n`],
  'one list': ['', (n) => `- Item ${n} has *some* words in it\n`],
  'one table': ['| Number | Name | State |\n|-|-|-|\n', (n) => `| ${n} | worker-${n} | **running** |\n`],
};

/** Gives the parts of a text one after the other, until they come to a length. */
function writer([start, part]) {
  let count = 0;
  return (length) => {
    let text = count === 0 ? start : '';
    while (text.length < length) text += part(count++);
    return text;
  };
}

async function withFrame(use) {
  let frame;
  const ui = await launch(() => (frame = win.create_app_frame()).run_app(), SCREEN);
  const result = await use(frame, ui);
  await ui.close();
  return result;
}

/** The mean cost of a token in the window that `prepare` gives for each round, with the text to stream into it. */
async function tokenCost(frame, ui, prepare) {
  const means = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [view, text] = prepare();
    const tokens = text.match(/[^]{1,4}/g);
    await ui.write('');
    let total = 0;
    for (const token of tokens) {
      total += timed(() => (view.append(token), frame.update()));
      await ui.write('');
    }
    means.push(total / tokens.length);
  }
  return median(means.slice(ROUNDS / 3));
}

const tokenAt = (size, kind) =>
  withFrame((frame, ui) => {
    const view = new win.markdownWindow(frame);
    win.set_layout(frame, win.column([view]));
    let write;
    return tokenCost(frame, ui, () => {
      // A small text starts again for each round, so that it stays small.
      if (!write || view.get_text().length > size * 1.2) {
        write = writer(kind);
        view.set_text('');
        view.append(write(size));
      }
      return [view, write(TOKENS * 4)];
    });
  });

const inTranscript = (count) =>
  withFrame(async (frame, ui) => {
    const transcript = new win.scrollWindow(frame, { follow: true });
    const messages = win.column([], { gap: 1 });
    win.set_layout(transcript, messages);
    win.set_layout(frame, win.column([transcript]));
    const add = (text) => {
      const message = new win.markdownWindow(transcript, { text, fit_content: true });
      messages.add(message);
      return message;
    };
    range(count, (n) => add(sentence(n)));
    const write = writer(TEXTS['mixed Markdown']);
    const token = await tokenCost(frame, ui, () => [add(''), write(TOKENS * 4)]);
    const message = median(range(31, (n) => timed(() => (add(sentence(n)), frame.update()))));
    return { token, message };
  });

export default async function measure() {
  const rows = [];
  for (const [name, kind] of Object.entries(TEXTS)) {
    // The first run only warms up, so that neither side pays for the compiler.
    await tokenAt(1000, kind);
    const base = await tokenAt(1000, kind);
    rows.push({
      name: `A token at 1 MB of ${name}`,
      value: await tokenAt(1e6, kind),
      unit: 'ms',
      base,
      baseName: 'at 1 KB',
    });
  }
  const few = await inTranscript(50);
  const many = await inTranscript(5000);
  for (const what of ['token', 'message'])
    rows.push({
      name: `A ${what} after 5000 messages`,
      value: many[what],
      unit: 'ms',
      base: few[what],
      baseName: 'after 50',
    });
  return rows;
}
