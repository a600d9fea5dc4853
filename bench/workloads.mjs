// Each workload drives a Session and says when the screen is right. It knows no contender.
//   run(session, contender) -> { firstMs, rssMB, steps?: [{ ms, bytes }] }
//   prepare(dir)            -> the argument for the contender's command, if there is one
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COLS, ROWS, FORM, WINDOW, backdrop, colour, fileLine, glyph, item, range } from './content.mjs';
import { TEXT_COMMANDS, untidyLines } from './text-commands.mjs';

const DOWN = 'B';
const RIGHT = 'C';
const arrow = (s, letter) => (s.term.modes.applicationCursorKeysMode ? '\x1bO' : '\x1b[') + letter;
const letters = (n) => range(n, (i) => String.fromCharCode(97 + (i % 26))).join('');
const isBorder = (char) => /[\u2500-\u257f]/.test(char);

function formShows(s, value, { bare }) {
  const lines = range(FORM.height + 1, (y) => s.line(y));
  const input = new RegExp(`${FORM.label} *${value}(?! *[a-z])`);
  if (lines.filter((line) => input.test(line)).length !== 1) return false;
  const bottom = lines[FORM.height - 1];
  return (
    bare ||
    (lines.some((line) => line.includes(FORM.title)) &&
      isBorder(bottom[0]) &&
      isBorder(bottom[FORM.width - 1]))
  );
}

const start = { runs: 15, run: (s, who) => s.firstFrame(() => formShows(s, '', who)) };

const TIMED_KEYS = 120;

const key = {
  async run(s, who) {
    const first = await start.run(s, who);
    const text = letters(40);
    const steps = [];
    while (steps.length < TIMED_KEYS) {
      for (let n = 1; n <= text.length; n++)
        steps.push(await s.press(text[n - 1], () => formShows(s, text.slice(0, n), who)));
      if (steps.length === TIMED_KEYS) break;
      for (let n = text.length - 1; n >= 0; n--)
        await s.press('\x7f', () => formShows(s, text.slice(0, n), who), 2); // untimed
    }
    return { ...first, steps };
  },
};

/** The screen's items are whole and consecutive, and only `selected` is highlighted. */
function listShows(s, selected, { rows = ROWS, pages }) {
  const shown = s.lines().flatMap((line, y) => {
    const match = line.slice(0, -2).match(/item (\d{6}).*?(?= *$)/); // leaves out a scroll bar
    if (!match) return [];
    const cell = s.cell(match.index, y);
    return [{ n: Number(match[1]), text: match[0], look: `${cell.getBgColor()} ${cell.isInverse()}` }];
  });
  if (shown.length < (pages ? rows - 2 : rows)) return false;
  if (!shown.every((row, i) => row.text === item(shown[0].n + i))) return false;
  const look = shown.find((row) => row.n === selected)?.look;
  return look !== undefined && shown.filter((row) => row.look === look).length === 1;
}

const list = (count) => ({
  prepare: () => String(count),
  async run(s, who) {
    const first = await s.firstFrame(() => listShows(s, 0, who));
    const down = (n, gap) => s.press(arrow(s, DOWN), () => listShows(s, n, who), gap);
    const steps = [];
    for (let n = 1; n <= ROWS; n++) await down(n, n < ROWS ? 2 : undefined); // untimed: to where it scrolls
    for (let n = ROWS + 1; n <= ROWS + 60; n++) steps.push(await down(n));
    return { ...first, steps };
  },
});

const CUBE = [0, 95, 135, 175, 215, 255];
const rgbOf = (n) =>
  (CUBE[Math.floor((n - 16) / 36)] << 16) | (CUBE[Math.floor((n - 16) / 6) % 6] << 8) | CUBE[(n - 16) % 6];

function paintShows(s, frame, { rows = ROWS }) {
  for (let y = rows - 1; y >= 0; y--) {
    for (let x = COLS - 1; x >= 0; x--) {
      const cell = s.cell(x, y);
      const wanted = cell.isFgRGB() ? rgbOf(colour(x, y, frame)) : colour(x, y, frame);
      if (cell.getChars() !== glyph(x, y, frame) || cell.getFgColor() !== wanted) return false;
    }
  }
  return true;
}

const BACKDROP = range(ROWS, backdrop);

function dragShows(s, step, { rows = ROWS }) {
  const left = WINDOW.left + step;
  const right = left + WINDOW.width;
  const bottom = WINDOW.top + WINDOW.height - 1;
  return BACKDROP.slice(0, rows).every((text, y) => {
    const line = s.line(y);
    if (y < WINDOW.top || y > bottom) return line === text;
    if (line.slice(0, left) !== text.slice(0, left) || line.slice(right) !== text.slice(right)) return false;
    if (y === WINDOW.top || y === bottom) return [...line.slice(left, right)].every(isBorder);
    const inside = line.slice(left + 1, right - 1).trimEnd();
    return (
      isBorder(line[left]) &&
      isBorder(line[right - 1]) &&
      inside === (y === WINDOW.top + 1 ? WINDOW.text : '')
    );
  });
}

/** A workload that shows frame 0 at start and frame n after n Right keys. */
const frames = (count, shows) => ({
  async run(s, who) {
    const first = await s.firstFrame(() => shows(s, 0, who));
    const steps = [];
    for (let n = 1; n <= count; n++) steps.push(await s.press(arrow(s, RIGHT), () => shows(s, n, who)));
    return { ...first, steps };
  },
});

/** The same line with an accent in its first word and a dash in its middle, each one cell wide. */
const accented = (i, length) =>
  fileLine(i, length)
    .replace('line', 'líne')
    .replace(/(?<=^.{80})./, '—');

/**
 * Opens a file of `count` lines of `length` characters, then types `keys` more letters at its start. The first letter
 * is typed as soon as the text is on the screen, and the opening is timed until that letter shows.
 */
const edit = (count, length, keys, lineOf = fileLine) => ({
  prepare(dir) {
    const file = join(dir, `${count}-${lineOf.name}.txt`);
    if (!existsSync(file)) writeFileSync(file, range(count, (i) => lineOf(i, length) + '\n').join(''));
    return file;
  },
  async run(s, { beforeTyping = '' }) {
    const heads = range(Math.min(count, 50), (i) => lineOf(i, 151).slice(0, 150));
    const has = (text) => s.lines().some((line) => line.includes(text));
    const text = letters(1 + keys);
    await s.frame(() => heads.toReversed().every(has));
    s.child.write(beforeTyping + text[0]);
    const first = await s.firstFrame(() => has(text[0] + heads[0]));
    if (keys === 0) return first;
    const steps = [];
    for (let n = 2; n <= text.length; n++)
      steps.push(await s.press(text[n - 1], () => has(text.slice(0, n) + heads[0])));
    return { ...first, steps };
  },
});

/**
 * Runs a command on all of a 35 MB file. The time runs from the key that starts it until a key typed behind that one shows.
 * The file is then saved, and must be right.
 */
function textCommand(name) {
  let file, lines, wanted;
  const isRight = (saved) => saved.includes('#') && saved.replace('#', '') === wanted;
  const textOf = (lines) => `${lines.join('\n')}\n`;
  return {
    prepare(dir) {
      file = join(dir, 'untidy.txt');
      lines = untidyLines(231_000);
      wanted = textOf(TEXT_COMMANDS[name](lines));
      writeFileSync(file, textOf(lines));
      return file;
    },
    async run(
      s,
      {
        textCommands: {
          mark,
          save,
          [name]: [setUp, start],
        },
      },
    ) {
      const has = (text) => s.lines().some((line) => line.includes(text));
      try {
        const first = await s.firstFrame(() => has(lines[40].trim()));
        s.child.write(setUp);
        await s.settle(100);
        await s.rest();
        const step = await s.press(start + mark, () => has('#'));
        s.child.write(save);
        while (!isRight(readFileSync(file, 'latin1'))) {
          if (performance.now() > s.deadline) throw new Error('the saved file is not right');
          await s.settle(100);
        }
        return { ...first, steps: [step] };
      } finally {
        writeFileSync(file, textOf(lines));
      }
    },
  };
}

export const workloads = {
  start,
  key,
  'list-1k': list(1_000),
  'list-100k': list(100_000),
  paint: frames(30, paintShows),
  drag: frames(60, dragShows),
  'edit-35mb': edit(231_000, 151, 0),
  'edit-100mb': edit(660_000, 151, 30),
  'edit-100mb-unicode': edit(647_000, 151, 0, accented),
  'edit-long-line': edit(1, 10_000_000, 30),
  ...Object.fromEntries(Object.keys(TEXT_COMMANDS).map((name) => [`${name}-35mb`, textCommand(name)])),
};
