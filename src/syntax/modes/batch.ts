import type { Mode } from '../mode.js';
import { readByRules, type Rule } from './rules.js';

const COMMANDS = `assoc break call cd chdir cls color copy date del dir echo endlocal erase exit for ftype goto if md
  mkdir mklink move path pause popd prompt pushd rd ren rename rmdir set setlocal shift start time title type ver vol`;

const EVERYWHERE: readonly Rule[] = [
  [/\^./y, null],
  [/%%(?:~[a-z]*)?[a-z]|%(?:~[a-z]*)?[\d*]|%[^%\s][^%]*%|![\w:~,=-]+!/iy, 'variableName.special'],
  [/"[^"]*"?/y, 'string'],
  [/[&|<>]+|==/y, 'operator'],
];

const RULES: readonly Rule[] = [
  [/(?:rem(?![^\s.:/])|::)(?<=(?:^|[&(@]|\bdo\s|\belse\s)\s*(?:rem|::)).*/iy, 'comment'],
  [/(?<=^\s*|\b(?:goto|call)\s+):\w[\w.-]*|(?<=\bgoto\s+)\w[\w.-]*/iy, 'labelName'],
  ...EVERYWHERE,
  // What is echoed is plain text, whatever its words.
  [/(?=\w)(?<=\becho[\s.:(][^&|]*)\w+/iy, null],
  [/@/y, 'meta'],
  [
    new RegExp(
      `(?<![\\\\/.-])(?:${COMMANDS.split(/\s+/).join('|')}|do|else|in|not|exist|defined|errorlevel|equ|neq|lss|leq|gtr|geq)\\b`,
      'iy',
    ),
    'keyword',
  ],
  [/\w+(?==)(?<=\bset\s+(?:\/[ap]\s+)?\w+)/iy, 'property'],
  [/\d+\b/y, 'number'],
];

/** The scripts of Windows's `cmd`. */
export const batch: Mode = { token: (stream) => readByRules(stream, RULES) };
