import { expect, test } from 'vitest';
import { notepad } from './notepad.js';

const ENDS = { lf: '\n', cr: '\r', crlf: '\r\n' };
const conversions = Object.keys(ENDS).flatMap((from) =>
  Object.keys(ENDS).flatMap((to) => (from === to ? [] : [[from, to]])),
);

test.each(conversions)(
  'under a filter, %s becomes %s on the lines that show, and only there',
  async (from, to) => {
    const text = (shownEnd) => `one${shownEnd}hidden${ENDS[from]}two${shownEnd}hidden${ENDS[from]}three`;
    const { model } = await notepad({ a: text(ENDS[from]) });
    model.editor.sparesHiddenLines = true;
    model.editor.filterLines(0, 4, (line) => line % 2 === 0);
    model.commands.run(`notepad.line_ends_${to}`);
    expect(model.editor.GetText()).toBe(text(ENDS[to]));
  },
);
