/** Terminal: the user's shell, or another program, in a window. */
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import * as win from 'wintui';

/** A shell that ends sooner than this has failed to start, and what it said must stay readable. */
const STARTING_MS = 1000;

/** `[FOLDER] [PROGRAM [ARGS...]]`. A folder needs a slash, or no program behind it: `cmd test -f x` runs `test`. */
function readArguments(args: string[]): { cwd: string; command: string[] } {
  const [first, ...rest] = args;
  const path = win.fs.resolve(first ?? '.');
  const mayBeFolder = rest.length === 0 || /[/\\]|^(\.\.?|~)$/.test(first ?? '');
  const isFolder = mayBeFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? { cwd: path, command: rest } : { cwd: win.fs.resolve('.'), command: args };
}

class TerminalFrame extends win.applicationFrame {
  readonly #cwd: string;
  readonly #command: string[];
  readonly #terminal = new win.terminalWindow(this);
  readonly #status = new win.statusBarWindow(this);
  #startedAt = 0;

  constructor(args: string[]) {
    super();
    ({ cwd: this.#cwd, command: this.#command } = readArguments(args));
  }

  get #name(): string {
    return basename(this.#command[0] ?? 'Terminal');
  }

  override on_create(): boolean {
    const terminal = this.#terminal;
    const hasEnded = (): boolean => !terminal.is_running();
    this.dress(this.#name);
    this.add_commands([
      {
        name: 'cmd.new',
        title: '&New Terminal',
        key: 'ctrl+alt+t',
        run: () => this.get_desktop().run_app('cmd', [this.#cwd]),
      },
      {
        name: 'cmd.copy',
        title: '&Copy',
        enabled: () => terminal.get_selected_text() !== '',
        run: () => terminal.copy(),
      },
      { name: 'cmd.paste', title: '&Paste', enabled: () => !hasEnded(), run: () => terminal.paste() },
      { name: 'cmd.select_all', title: 'Select &All', run: () => terminal.select_all() },
      {
        name: 'cmd.select',
        title: 'Select with the &Keys',
        key: 'ctrl+alt+space',
        run: () => terminal.select_by_keys(),
      },
      { name: 'cmd.restart', title: '&Run Again', key: 'r', enabled: hasEnded, run: () => this.#start() },
      {
        name: 'cmd.close',
        title: 'C&lose',
        key: ['enter', 'escape'],
        enabled: hasEnded,
        run: () => this.quit_app(),
      },
    ]);
    win.set_context_menu(terminal, [
      'cmd.copy',
      'cmd.paste',
      '-',
      'cmd.select_all',
      'cmd.select',
      '-',
      'cmd.new',
      'close',
    ]);
    this.#status.set_parts(['R Run again', 'Enter Close']);
    this.#status.on(
      'status_click',
      (_bar, part) => part > 0 && this.run_command(part === 1 ? 'cmd.restart' : 'cmd.close'),
    );
    terminal.on('terminal_title', (_terminal, title) => this.set_title(title || this.#name));
    terminal.on('terminal_exit', (_terminal, code) => this.#ended(code));
    win.set_layout(this, win.column([terminal, this.#status]));
    terminal.set_focus();
    this.#start();
    return true;
  }

  #start(): void {
    const [program, ...args] = this.#command;
    this.#status.show(false);
    this.#startedAt = Date.now();
    this.#terminal.start(program, args, { cwd: this.#cwd });
  }

  /** A shell's `exit` closes the window. What a program has printed stays to be read, unless it left nothing. */
  #ended(code: number): void {
    const isShell = this.#command.length === 0;
    const closes = isShell
      ? code === 0 || Date.now() - this.#startedAt > STARTING_MS
      : code === 0 && this.#terminal.get_text().trim() === '';
    if (closes) return void this.quit_app();
    const name = isShell ? 'The shell' : this.#name;
    this.#status.set_text(code === 0 ? `${name} has finished` : `${name} ended with code ${code}`);
    this.#status.show();
  }

  override async on_quit(): Promise<boolean> {
    const terminal = this.#terminal;
    const job =
      terminal.get_job() ?? (terminal.is_running() && this.#command.length > 0 ? this.#name : undefined);
    if (job === undefined) return false;
    const question = `${job} is still running, and will be ended.`;
    return (
      (await win.cmndlg.choose(this, 'Close the terminal?', question, ['End it', 'Cancel'], 2)) !== 'End it'
    );
  }
}

export default async function main(args: string[]): Promise<void> {
  await new TerminalFrame(args).run_app();
}
