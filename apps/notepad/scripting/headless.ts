/** `win script`: Notepad with no screen. */
import * as win from 'wintui';
import { Editor } from 'wintui/editor';
import { fs } from '../files/builtins.js';
import { NOTIFICATION } from '../model/events.js';
import { Notepad } from '../notepad.js';
import { scriptAt, scriptNamed } from './catalog.js';
import { ScriptHost } from './host.js';
import { ScriptMenu } from './menu.js';
import type { Surface } from './surface.js';

function printingSurface(): Surface {
  // A file's text is not to act on the terminal. A pipe gets it as it is.
  const print = (stream: NodeJS.WriteStream, text: string): void =>
    void stream.write(stream.isTTY ? text.replace(/[^\P{Cc}\t\r\n]/gu, '\ufffd') : text);
  return {
    isInteractive: false,
    output: new Editor(),
    input: new Editor(),
    wrote: (text, isError) => print(isError ? process.stderr : process.stdout, text),
    showConsole() {},
    prompt: async (_text, _title, initial) => initial,
    async choose(text, title, labels, first) {
      print(process.stderr, `${title}: ${text}\n`);
      return labels[first];
    },
    showInputBar: ({ checks = [] }) => ({
      text: '',
      checked: checks.map(() => false),
      setStatus() {},
      focus() {},
      close() {},
    }),
  };
}

/** Settles when no timer, callback or other work is left. */
const idle = (): Promise<unknown> =>
  new Promise((resolve) => setImmediate(() => process.once('beforeExit', resolve)));

/** Comes to the exit code. */
export default async function main([file, ...files]: string[]): Promise<number> {
  const notepad = new Notepad();
  const host = new ScriptHost(notepad, printingSurface());
  const fail = (error: unknown): unknown =>
    host.takeError(error) || host.fail(`win script: ${win.fs.describe_error(error)}\n`);
  // As when `head` has read enough.
  process.stdout.on('error', () => {});
  process.on('uncaughtException', fail).on('unhandledRejection', fail);
  try {
    if (file === undefined) throw new Error('it needs a script: win script FILE [files...]');
    const source = fs.existsSync(file) || /[/\\]/.test(file) ? scriptAt(file) : scriptNamed(file);
    const [first] = files.map((path) => notepad.open(path));
    if (first) notepad.activate(first);
    const started = new ScriptMenu(notepad, async () => host).run(source);
    void started.then(() => notepad.events.notify(NOTIFICATION.READY));
    await idle();
  } catch (error) {
    fail(error);
  }
  notepad.shutDown(() => host.stopAll());
  await idle();
  return host.exitCode || Number(process.exitCode ?? 0);
}
