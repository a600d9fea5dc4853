import { Script } from '../script.js';
import { standIn } from './stand-in.js';

const write = (text: unknown, isError: boolean): void =>
  Script.calling.host.output.write(String(text), isError);
const line = (values: unknown[]): string => `${process.getBuiltinModule('node:util').format(...values)}\n`;

const show = (shown: boolean): void => {
  const script = Script.calling;
  script.delegate(() => script.host.surface.showConsole(shown));
};

/** The console's output, as a read-only editor. Under `win script` it goes to standard output and error. */
export const scriptConsole = standIn(({ surface }) => surface.output, {
  /** Adds text, and no line end. */
  write: (text: unknown): void => write(text, false),
  /** As `write`, in the colour of errors. */
  writeError: (text: unknown): void => write(text, true),
  /** Adds a line, as Node's `console.log` would print it. */
  log: (...values: unknown[]): void => write(line(values), false),
  /** As `log`. */
  info: (...values: unknown[]): void => write(line(values), false),
  /** As `log`, in the colour of errors. */
  error: (...values: unknown[]): void => write(line(values), true),
  /** As `error`. */
  warn: (...values: unknown[]): void => write(line(values), true),
  /** Empties it. */
  clear: (): void => Script.calling.host.output.clear(),
  /** Shows it below the views. The keyboard stays where it is. */
  show: (): void => show(true),
  /** Hides it. */
  hide: (): void => show(false),
});
