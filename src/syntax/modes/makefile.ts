import type { Mode } from '../mode.js';
import { readByRules, type Rule } from './rules.js';

const EVERYWHERE: readonly Rule[] = [
  [/\\.|\$\$/y, null],
  [/\$[({][a-z-]+(?=\s)/y, 'builtin'],
  [/\$(?:\([^()$\s]*\)|\{[^{}$\s]*\}|[^({\s])/y, 'variableName.special'],
];

/** A recipe is the shell's, for which a `#` starts a comment only as a word. */
const RECIPE: readonly Rule[] = [
  [/(?<=^\t\s*)[@+-]+/y, 'meta'],
  [/(?<=[\s@])#.*/y, 'comment'],
  ...EVERYWHERE,
  [/"(?:\\.|[^"\\])*"|'[^']*'/y, 'string'],
];

const OUTSIDE_RECIPES: readonly Rule[] = [
  [/#.*/y, 'comment'],
  ...EVERYWHERE,
  [
    /(?<=^\s*(?:else\s+)?)(?:-?include|sinclude|ifn?eq|ifn?def|else|endif|define|endef|undefine|export|unexport|override|private|vpath)(?![\w-]|\s*[:+?!]*=|:)/y,
    'keyword',
  ],
  [/^\.[A-Z_]+(?=\s*:(?!=))/y, 'meta'],
  [/[\w.-]+(?=\s*(?:[+?!]|:{1,3})?=)/y, 'property'],
  [/[^\s:=#$()]+(?![^\s:=#$()])(?=[^:=#]*:(?!:{0,2}=))(?<=^[^:=]*)/y, 'def'],
  [/(?:[+?!]|:{1,3})?=|::?/y, 'operator'],
];

interface MakefileState {
  isRecipe: boolean;
  /** Whether the line before ended with a backslash. */
  isContinued: boolean;
}

export const makefile: Mode<MakefileState> = {
  startState: () => ({ isRecipe: false, isContinued: false }),
  blankLine: (state) => void (state.isContinued = false),
  token(stream, state) {
    if (stream.sol()) {
      if (!state.isContinued) state.isRecipe = stream.peek() === '\t';
      state.isContinued = stream.string.endsWith('\\');
    }
    return readByRules(stream, state.isRecipe ? RECIPE : OUTSIDE_RECIPES);
  },
};
