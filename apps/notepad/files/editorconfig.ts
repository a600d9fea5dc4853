/** What the `.editorconfig` files above a file say about it. */
import type * as editorconfig from 'editorconfig';
import * as win from 'wintui';
import { fs, paths } from './builtins.js';
import { foldersAbove } from './folders.js';

/** Each is undefined where nothing is said, or where the value is not one that the format has. */
export interface FileStyle {
  usesTabs?: boolean | undefined;
  /** The columns of one level of indentation. */
  indentSize?: number | undefined;
  tabWidth?: number | undefined;
  /** `lf`, `crlf` or `cr`. */
  lineEnd?: string | undefined;
  encoding?: win.TextEncoding | undefined;
  trimsLines?: boolean | undefined;
  endsWithNewline?: boolean | undefined;
}

const CHARSETS = new Map([
  ['latin1', 'ISO-8859-1'],
  ['utf-8', 'UTF-8'],
  ['utf-8-bom', 'UTF-8 BOM'],
  ['utf-16be', 'UTF-16 BE BOM'],
  ['utf-16le', 'UTF-16 LE BOM'],
]);
const MAX_BYTES = 2 ** 20;
/** A section's heading or a setting. The library drops a whole file for one line that is neither. */
const USABLE_LINE = /^\[.+\]$|^[^#;=[]+=/;

function configIn(folder: string): editorconfig.ECFile[] {
  const name = paths.join(folder, '.editorconfig');
  try {
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_BYTES) return [];
    const lines = win.string
      .decode(fs.readFileSync(name))
      .split(/[\r\n]+/)
      .map((line) => line.trim());
    return [
      { name, contents: Buffer.from(`${lines.filter((line) => USABLE_LINE.test(line)).join('\n')}\n`) },
    ];
  } catch {
    // A folder above the project may be closed to the user.
    return [];
  }
}

const columns = (value: unknown): number | undefined =>
  Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 32 ? Number(value) : undefined;

/**
 * It takes longer to load than Notepad takes to start, so only a project that has such a file pays for it.
 * Undefined in a bundled program that does not have it installed: its WebAssembly file cannot be bundled.
 */
function loadLibrary(): typeof editorconfig | undefined {
  try {
    const load: (name: 'editorconfig') => typeof editorconfig = process
      .getBuiltinModule('node:module')
      .createRequire(import.meta.filename);
    return load('editorconfig');
  } catch (error) {
    win.syslog(`.editorconfig is not applied: ${win.fs.describe_error(error)}`);
    return undefined;
  }
}

export function styleOf(path: string): FileStyle {
  const files = foldersAbove(paths.dirname(path)).flatMap(configIn);
  if (files.length === 0) return {};
  const library = loadLibrary();
  if (!library) return {};
  const said = library.parseFromFilesSync(path, files);
  return {
    usesTabs: said.indent_style === 'tab' || (said.indent_style === 'space' ? false : undefined),
    indentSize: columns(said.indent_size),
    tabWidth: columns(said.tab_width),
    lineEnd: typeof said.end_of_line === 'string' ? said.end_of_line : undefined,
    encoding: win.string.encoding(CHARSETS.get(String(said.charset)) ?? ''),
    trimsLines: said.trim_trailing_whitespace === true,
    endsWithNewline: said.insert_final_newline === true,
  };
}
