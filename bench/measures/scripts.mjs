// Notepad and its four scripts on a pty, with 231,000 lines (35 MB) of which a tenth match the filter.
import { fileLine, range } from '../content.mjs';
import { median, onPty, WIN } from '../timing.mjs';

const budget = (base) => ({ unit: 'ms', base, baseName: 'the budget' });
const line = (i) => `12:00:00 ${i % 10 ? 'INFO ' : 'ERROR'} [job] ${fileLine(i, 130)}\n`;
const FILES = {
  'a.log': range(231_000, line).join(''),
  'win.ini': '[notepad]\nautostart = regex-styler, invisible-chars, bracket-highlighter',
};

async function steps(count, step) {
  const times = [];
  for (let n = 1; n <= count; n++) times.push((await step(n)).ms);
  return median(times);
}

const run = () =>
  onPty([WIN, 'notepad', 'a.log'], FILES, async (s) => {
    await s.frame(() => s.has('line 000040'));
    await s.rest();
    await s.press('\x1bF', () => s.has('231000 lines'));
    const typing = await steps(4, (n) =>
      s.press('error'[n - 1], () => s.has(`Filter ${'error'.slice(0, n)} `)),
    );
    await s.frame(() => s.has(' 23100 lines'));
    await s.press('\x7f\x7f\x7f\x7fi', () => s.has('231000 lines'));
    const result = await s.press('\x7ferror', () => s.has(' 23100 lines'));
    s.child.write('\r');
    await s.rest();
    const key = await steps(60, (n) => s.press('x', () => s.has(`Col ${n + 1} `)));
    await s.rest();
    const scroll = await steps(60, (n) =>
      s.press('\x1b[1;5B', () => s.line(3).includes(`line ${String(n * 10).padStart(6, '0')}`)),
    );
    const paste = await s.press(`\x1b[200~${'error pasted\r'.repeat(80_660)}\x1b[201~`, () =>
      s.has('error pasted'),
    );
    return [
      { name: 'line-filter: from the last key to the result', value: result.ms, ...budget(300) },
      { name: 'line-filter: a key in its box, while it filters', value: typing, ...budget(16) },
      { name: 'All four on: a key', value: key, ...budget(2) },
      { name: 'All four on: a scroll step', value: scroll, ...budget(2) },
      { name: 'All four on: a paste of 1 MB', value: paste.ms, ...budget(1000) },
    ];
  });

export default async function measure() {
  const runs = [];
  while (runs.length < 7) runs.push(await run());
  return runs[0].map((row, index) => ({ ...row, value: median(runs.map((rows) => rows[index].value)) }));
}
