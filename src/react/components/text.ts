/** The controls that show and take text. */
import * as win from '../../index.js';
import { define, kindOf } from '../component.js';
import type { ControlComponent, TextProps, ValueProps } from '../props.js';
import { EDIT_RULES, INPUT_OPTIONS, setInputText } from './typed-text.js';

/** The props of a field of text. */
export interface FieldProps extends ValueProps<string> {
  /** Enter was pressed. */
  onSubmit: (text: string) => unknown;
}

/** Runs a setter that would scroll to the start. A view that follows its end goes on doing that. */
function keepingScroll(view: win.window & { is_following?(): boolean }, change: () => void): void {
  const [x, y] = view.get_scroll_org();
  const follows = view.is_following?.();
  change();
  if (!follows) view.set_scroll_org(x, y);
}

const viewText = {
  set: (view: win.window, text: win.Text) => keepingScroll(view, () => view.set_text(text)),
  default: '',
};

/** One row of text. */
export const Label: ControlComponent<win.labelWindow, TextProps> = define({
  ...kindOf(win.labelWindow),
  holds: 'text',
});

/** A paragraph, which wraps. */
export const Text: ControlComponent<win.textWindow, TextProps> = define({
  ...kindOf(win.textWindow),
  holds: 'text',
});

/** A field of one line. */
export const Input: ControlComponent<win.inputWindow, FieldProps> = define({
  ...kindOf(win.inputWindow),
  options: INPUT_OPTIONS,
  value: { event: 'input_edit', get: (input) => input.get_text(), set: setInputText, default: '' },
  events: { onSubmit: { event: 'input_enter', argument: (input) => input.get_text() } },
});

/** A field of many lines. `onSubmit` needs `enterSubmits`. */
export const Edit: ControlComponent<win.editWindow, FieldProps> = define({
  ...kindOf(win.editWindow),
  ...EDIT_RULES,
});

/** Markdown. Text that grows at its end is only added to, so it may be streamed. */
export const Markdown: ControlComponent<win.markdownWindow, Pick<TextProps, 'children'>> = define({
  ...kindOf(win.markdownWindow),
  holds: 'text',
  options: { text: viewText },
});

/** The text that each log was last given. Its `get_text` differs, as it drops old lines and escape sequences. */
const logged = new WeakMap<win.logWindow, win.Text>();

function setLogText(log: win.logWindow, text: win.Text): void {
  const old = logged.get(log);
  logged.set(log, text);
  const isPlain = typeof old === 'string' && typeof text === 'string';
  if (isPlain && text.slice(0, old.length) === old) log.append(text.slice(old.length));
  else viewText.set(log, text);
}

/** The last lines of a stream. For one with no end, call `append` on its ref. */
export const Log: ControlComponent<win.logWindow, Pick<TextProps, 'children'>> = define({
  ...kindOf(win.logWindow),
  holds: 'text',
  options: { text: { set: setLogText, default: '' } },
});

/** The differences of two `texts`, or a patch as `text`. */
export const Diff: ControlComponent<win.diffWindow> = define<win.diffWindow>({
  ...kindOf(win.diffWindow),
  options: {
    text: viewText,
    texts: {
      set: (diff, texts: [string, string]) => keepingScroll(diff, () => diff.set_texts(texts)),
      default: ['', ''],
    },
  },
});

interface TerminalProps extends win.ProgramOptions {
  /** The program that it runs while it is mounted. By default that is the user's shell. */
  program: string;
  args: readonly string[];
  /** The program has ended. */
  onExit: (code: number) => unknown;
}

/** A real program. It is started again if `program`, `args`, `cwd` or `env` changes. */
export const Terminal: ControlComponent<win.terminalWindow, TerminalProps> = define({
  ...kindOf(win.terminalWindow),
  fixed: ['program', 'args', 'cwd', 'env'],
  events: { onExit: { event: 'terminal_exit' } },
  start(terminal, { program, args, cwd, env }: Partial<TerminalProps>) {
    win.get_host(terminal).settle();
    terminal.start(program, args, { cwd, env });
  },
});
