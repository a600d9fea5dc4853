// The commands that change a whole file: the file that they are timed on, and what each must make of it.
import { fileLine, range } from './content.mjs';

/** Lines of 151 characters, out of order, that end in two spaces. */
export const untidyLines = (count) => range(count, (i) => `${fileLine((i * 7919) % count, 149)}  `);

export const TEXT_COMMANDS = {
  trim: (lines) => lines.map((line) => line.trimEnd()),
  indent: (lines) => lines.map((line) => `\t${line}`),
  sort: (lines) => lines.toSorted(),
  'line-ends': (lines) => lines.map((line) => `${line}\r`),
  replace: (lines) => lines.map((line) => line.replaceAll('alpha', 'ALPHA!')),
};
