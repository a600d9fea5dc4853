import { onDemand } from '../text/on-demand.js';
import type { Mode } from './mode.js';
import { batch } from './modes/batch.js';
import { dotenv } from './modes/dotenv.js';
import { gitCommit, gitRebase } from './modes/git.js';
import { html } from './modes/html.js';
import { jsx } from './modes/jsx.js';
import { makefile } from './modes/makefile.js';
import { markdown } from './modes/markdown.js';
import type { ModeFinder } from './modes/nested.js';
import { php } from './modes/php.js';

/** A language that the editor can colour and fold. */
export interface Language {
  /** The value for `LexerLanguage`. */
  readonly name: string;
  /** The name for menus. */
  readonly title: string;
  /** In lower case: extensions with their dot, whole file names, names with any extension as `name.*`, and interpreters after `#!`. */
  readonly files: readonly string[];
  /** What a comment starts with and, unless it runs to the line's end, ends with. */
  readonly comment: readonly [start?: string, end?: string];
}

export interface Grammar extends Language {
  /** The value for `Lexer`: Scintilla's number where it has one. */
  readonly id: number;
  /** What opens a fold: a bracket, deeper indentation, or a line that the mode calls a heading. */
  readonly folds: 'brackets' | 'indent' | 'sections';
  load(): Mode;
}

type Row = [
  name: string,
  title: string,
  mode: string | (() => Mode),
  files: string,
  comment: string,
  folds: Grammar['folds'],
  id?: number,
];

const findMode: ModeFinder = (name) => {
  const grammar = grammarCalled(name);
  return grammar && { name: grammar.name, mode: grammar.load() };
};
const htmlMode = (): Mode => html(loadMode('xml.html'), findMode);

/**
 * A mode of @codemirror/legacy-modes is written `file` or `file.export`. A row with no number of Scintilla's
 * is numbered by its place, so new rows go at the end.
 */
// prettier-ignore
const TABLE: Row[] = [
  ['asm', 'Assembly', 'gas', '.s .asm', '#', 'indent', 34],
  ['bash', 'Shell', 'shell', '.sh .bash .zsh .ksh .bashrc .zshrc .profile .envrc #!sh #!bash #!zsh #!dash', '#', 'indent', 62],
  ['c', 'C', 'clike.c', '.c .h', '//', 'brackets'],
  ['clojure', 'Clojure', 'clojure', '.clj .cljs .cljc .edn', ';', 'indent'],
  ['cmake', 'CMake', 'cmake', '.cmake cmakelists.txt', '#', 'indent', 80],
  ['coffeescript', 'CoffeeScript', 'coffeescript.coffeeScript', '.coffee', '#', 'indent', 102],
  ['cpp', 'C++', 'clike.cpp', '.cpp .cc .cxx .hpp .hh .hxx .ino', '//', 'brackets', 3],
  ['csharp', 'C#', 'clike.csharp', '.cs', '//', 'brackets'],
  ['css', 'CSS', 'css', '.css', '/* */', 'brackets', 38],
  ['d', 'D', 'd', '.d', '//', 'brackets', 79],
  ['dart', 'Dart', 'clike.dart', '.dart', '//', 'brackets'],
  ['diff', 'Diff', 'diff', '.diff .patch', '', 'indent', 16],
  ['dockerfile', 'Dockerfile', 'dockerfile.dockerFile', 'dockerfile dockerfile.* containerfile', '#', 'indent'],
  ['erlang', 'Erlang', 'erlang', '.erl .hrl', '%', 'indent', 53],
  ['fortran', 'Fortran', 'fortran', '.f .f90 .f95 .for', '!', 'indent', 36],
  ['fsharp', 'F#', 'mllike.fSharp', '.fs .fsx', '//', 'indent', 132],
  ['go', 'Go', 'go', '.go', '//', 'brackets'],
  ['groovy', 'Groovy', 'groovy', '.groovy .gradle jenkinsfile', '//', 'brackets'],
  ['haskell', 'Haskell', 'haskell', '.hs', '--', 'indent', 68],
  ['html', 'HTML', htmlMode, '.html .htm .xhtml .vue .svelte', '<!-- -->', 'indent', 4],
  ['ini', 'INI', 'properties', '.ini .cfg .conf .properties .gitconfig .editorconfig', ';', 'sections', 9],
  ['java', 'Java', 'clike.java', '.java', '//', 'brackets'],
  ['javascript', 'JavaScript', () => jsx(loadMode('javascript'), 'javascript'), '.js .mjs .cjs .jsx #!node', '//', 'brackets'],
  ['json', 'JSON', 'javascript.json', '.json .jsonl .jsonc', '//', 'brackets', 120],
  ['julia', 'Julia', 'julia', '.jl', '#', 'indent', 133],
  ['kotlin', 'Kotlin', 'clike.kotlin', '.kt .kts', '//', 'brackets'],
  ['latex', 'LaTeX', 'stex', '.tex .sty', '%', 'indent', 14],
  ['less', 'Less', 'css.less', '.less', '//', 'brackets'],
  ['lisp', 'Lisp', 'commonlisp.commonLisp', '.lisp .cl .el', ';', 'indent', 21],
  ['lua', 'Lua', 'lua', '.lua #!lua', '--', 'indent', 15],
  ['markdown', 'Markdown', () => markdown(findMode), '.md .markdown', '<!-- -->', 'sections', 98],
  ['nginx', 'Nginx', 'nginx', 'nginx.conf', '#', 'brackets'],
  ['objc', 'Objective-C', 'clike.objectiveC', '.m .mm', '//', 'brackets'],
  ['ocaml', 'OCaml', 'mllike.oCaml', '.ml .mli', '(* *)', 'indent', 65],
  ['pascal', 'Pascal', 'pascal', '.pas .pp', '//', 'indent', 18],
  ['perl', 'Perl', 'perl', '.pl .pm #!perl', '#', 'brackets', 6],
  ['powershell', 'PowerShell', 'powershell.powerShell', '.ps1 .psm1', '#', 'brackets', 88],
  ['protobuf', 'Protocol Buffers', 'protobuf', '.proto', '//', 'brackets'],
  ['python', 'Python', 'python', '.py .pyw .pyi #!python', '#', 'indent', 2],
  ['r', 'R', 'r', '.r #!rscript', '#', 'brackets', 86],
  ['ruby', 'Ruby', 'ruby', '.rb .rake gemfile rakefile #!ruby', '#', 'indent', 22],
  ['rust', 'Rust', 'rust', '.rs', '//', 'brackets', 111],
  ['scala', 'Scala', 'clike.scala', '.scala .sbt', '//', 'brackets'],
  ['scheme', 'Scheme', 'scheme', '.scm .ss .rkt', ';', 'indent'],
  ['scss', 'SCSS', 'css.sCSS', '.scss', '//', 'brackets'],
  ['sql', 'SQL', 'sql.standardSQL', '.sql', '--', 'indent', 7],
  ['swift', 'Swift', 'swift', '.swift', '//', 'brackets'],
  ['tcl', 'Tcl', 'tcl', '.tcl #!tclsh', '#', 'brackets', 25],
  ['toml', 'TOML', 'toml', '.toml', '#', 'sections'],
  ['typescript', 'TypeScript', 'javascript.typescript', '.ts .mts .cts', '//', 'brackets'],
  ['vb', 'Visual Basic', 'vb', '.vb .vbs', "'", 'indent', 8],
  ['verilog', 'Verilog', 'verilog', '.v .sv', '//', 'indent', 56],
  ['vhdl', 'VHDL', 'vhdl', '.vhd .vhdl', '--', 'indent', 64],
  ['xml', 'XML', 'xml', '.xml .svg .xsd .xsl .plist .csproj', '<!-- -->', 'indent', 5],
  ['yaml', 'YAML', 'yaml', '.yaml .yml', '#', 'indent', 48],
  ['batch', 'Batch', () => batch, '.bat .cmd', 'REM', 'indent', 12],
  ['dotenv', 'Dotenv', () => dotenv, '.env .env.*', '#', 'indent'],
  ['gitcommit', 'Git Commit', () => gitCommit(loadMode('diff')), 'commit_editmsg merge_msg squash_msg tag_editmsg notes_editmsg edit_description', '#', 'indent'],
  ['gitrebase', 'Git Rebase', () => gitRebase, 'git-rebase-todo', '#', 'indent'],
  ['makefile', 'Makefile', () => makefile, 'makefile makefile.* gnumakefile .mk .mak #!make', '#', 'indent', 11],
  ['php', 'PHP', () => php(htmlMode()), '.php .phtml .php3 .php4 .php5 .phpt #!php', '//', 'brackets', 69],
  ['tsx', 'TSX', () => jsx(loadMode('javascript.typescript'), 'tsx'), '.tsx', '//', 'brackets'],
];

/** Other names for some of them, mostly Scintilla's. */
const ALIASES: Record<string, string> = {
  hypertext: 'html',
  props: 'ini',
  shell: 'bash',
  caml: 'ocaml',
  phpscript: 'php',
  jsx: 'javascript',
};

function loadMode(path: string): Mode {
  const [file = '', name = file] = path.split('.');
  const mode = onDemand<Record<string, Mode>>(`@codemirror/legacy-modes/mode/${file}`)()[name];
  if (!mode) throw new Error(`@codemirror/legacy-modes has no mode ${path}`);
  return mode;
}

const GRAMMARS: readonly Grammar[] = TABLE.map(([name, title, mode, files, comment, folds, id], index) => {
  const [start, end] = comment.split(' ');
  const marks: Language['comment'] = !start ? [] : end ? [start, end] : [start];
  let loaded: Mode | undefined;
  return {
    name,
    title,
    files: files.split(' '),
    comment: marks,
    folds,
    id: id ?? 1000 + index,
    load: () => (loaded ??= typeof mode === 'string' ? loadMode(mode) : mode()),
  };
});

/** Every language that the editor knows, in the order of their names. */
export const languages: readonly Language[] = GRAMMARS.toSorted((a, b) => (a.name < b.name ? -1 : 1));

export function grammarWithId(id: number): Grammar | undefined {
  return GRAMMARS.find((grammar) => grammar.id === id);
}

export function grammarNamed(name: string): Grammar | undefined {
  const wanted = ALIASES[name.toLowerCase()] ?? name.toLowerCase();
  return GRAMMARS.find((grammar) => grammar.name === wanted || grammar.title.toLowerCase() === wanted);
}

/** The language that a word stands for, as after a fence in Markdown: a name, an extension or an interpreter. */
export function grammarCalled(word: string): Grammar | undefined {
  const keys = [`.${word.toLowerCase()}`, `#!${word.toLowerCase()}`];
  return grammarNamed(word) ?? GRAMMARS.find(({ files }) => files.some((file) => keys.includes(file)));
}

/** The language of a file, by its name or else by the `#!` of its first line. */
export function languageOf(path: string, firstLine = ''): Language | undefined {
  const name = path.toLowerCase().replace(/^[^]*[\\/]/, '');
  const interpreter = /^#!\s*(?:\S*\/)?(?:env\s+(?:-\S+\s+)*)?([a-z]+)/.exec(firstLine.toLowerCase())?.[1];
  for (const key of [
    name,
    name.replace(/^[^]*(?=\.)/, ''),
    name.replace(/(?<=.)\..*/s, '.*'),
    `#!${interpreter}`,
  ]) {
    const language = languages.find(({ files }) => files.includes(key));
    if (language) return language;
  }
  return undefined;
}
