import type { Color } from '../render/color.js';
import { errorCode, errorMessage } from '../system/errors.js';
import { configFolder } from '../system/folders.js';
import { listPrinters } from '../system/printers.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import { get_host } from '../window/host.js';
import { window } from '../window/window.js';
import { wrong } from '../controls/arguments.js';
import { pick } from './questions.js';

const LP_TIMEOUT_MS = 60_000;
const NO_PRINTER = 'There is no printer. Add one to CUPS, or name it in the file "printers" beside win.ini.';

/** Asks for one of `get_printers`, and resolves to its name. */
export async function print(owner: parentFrame, bgcolor?: Color | null): Promise<string | undefined> {
  if (!(owner instanceof window)) throw wrong('The owner', 'a frame', owner);
  const printers = listPrinters(configFolder(get_host(owner).terminal.env));
  if (printers.length > 0) return printers[((await pick(owner, 'Print', printers, 1, bgcolor)) ?? 0) - 1];
  await owner.msgbox('Print', NO_PRINTER, bgcolor);
  return undefined;
}

/** The pieces, cut anew so that none ends inside a surrogate pair. `onFailure` hears what getting them throws. */
function* wholePieces(pieces: Iterable<string>, onFailure: (error: unknown) => void): Generator<string> {
  let held = '';
  try {
    for (const piece of pieces) {
      const text = held + piece;
      held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      yield text.slice(0, text.length - held.length);
    }
  } catch (error) {
    onFailure(error);
  }
  yield held;
}

/** Resolves to what went wrong, or to nothing. */
function runLp(
  args: string[],
  text: string | Iterable<string>,
  env: NodeJS.ProcessEnv,
): Promise<string | undefined> {
  const { execFile } = process.getBuiltinModule('node:child_process');
  const { pipeline, Readable } = process.getBuiltinModule('node:stream');
  return new Promise((resolve) => {
    const child = execFile('lp', args, { env, timeout: LP_TIMEOUT_MS }, (error, _output, complaint) => {
      if (errorCode(error) === 'ENOENT') resolve('The lp command is missing. It comes with CUPS.');
      else if (error?.killed) resolve('lp did not answer.');
      else resolve(error ? complaint.trim() || errorMessage(error).trim() : undefined);
    });
    const giveUp = (error: unknown): void => {
      resolve(errorMessage(error));
      // At the end of its input, lp would print the part that it has.
      child.kill('SIGKILL');
    };
    const pieces = Readable.from(wholePieces(typeof text === 'string' ? [text] : text, giveUp));
    // If lp ends before it has read all, its exit status says why.
    if (child.stdin) pipeline(pieces, child.stdin, () => {});
  });
}

/** Asks for a printer, and prints the text through `lp`. A huge one may be given in pieces. Resolves to whether that worked; if not, a box has said why. */
export async function print_text(
  owner: parentFrame,
  title: string,
  text: string | Iterable<string>,
  bgcolor?: Color | null,
): Promise<boolean> {
  if (typeof text?.[Symbol.iterator] !== 'function')
    throw wrong('The text to print', 'a string, or its pieces', text);
  const printer = await print(owner, bgcolor);
  if (printer === undefined) return false;
  const args = ['-d', printer, '-t', String(title).replaceAll('\0', '')];
  const problem = await runLp(args, text, get_host(owner).terminal.env);
  if (problem !== undefined) await owner.msgbox('Print', `Nothing was printed. ${problem}`, bgcolor);
  return problem === undefined;
}
