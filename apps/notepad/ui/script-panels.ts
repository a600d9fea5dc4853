import * as win from 'wintui';
import { Editor, SC_WRAP_WORD, SCK_TAB, SCMOD_NORM } from 'wintui/editor';
import type { Notepad } from '../notepad.js';
import { ScriptHost } from '../scripting/host.js';
import type { InputBar, InputBarOptions, Surface } from '../scripting/surface.js';
import type { Dock } from './dock.js';
import { inputBar } from './input-bar.js';
import { askLines } from './lines-prompt.js';

const { KEY_DOWN, KEY_ENTER, KEY_ESCAPE, KEY_UP } = win.keys;

/** The console, and the other things that scripts put on the screen. */
export class ScriptPanels implements Surface {
  readonly isInteractive = true;
  readonly output: Editor;
  readonly input: Editor;
  readonly host: ScriptHost;
  readonly #panel: win.window;
  readonly #prompt: win.editWindow;
  readonly #bars = new Set<inputBar>();
  readonly #history: string[] = [];
  #recalled = 0;

  constructor(
    private readonly dock: Dock,
    notepad: Notepad,
  ) {
    const panel = (this.#panel = new win.panelWindow(dock.frame));
    const title = new win.labelWindow(panel, { text: ' Console · Enter runs a line · Esc hides' });
    const log = new win.editWindow(panel, { accessible_name: 'Console output' });
    const prompt = (this.#prompt = new win.editWindow(panel, { accessible_name: 'Console' }));
    this.output = new Editor(log);
    this.input = new Editor(prompt);
    this.output.WrapMode = SC_WRAP_WORD;
    this.input.LexerLanguage = 'typescript';
    this.input.ClearCmdKey(SCK_TAB, SCMOD_NORM);
    const line = win.row([new win.labelWindow(panel, { text: '> ' }), { item: prompt, size: '1fr' }]);
    win.set_layout(panel, win.column([title, { item: log, size: '1fr' }, { item: line, size: 1 }]));
    panel.show(false);
    dock.add(panel, '1fr');
    this.host = new ScriptHost(notepad, this);
  }

  wrote(text: string): void {
    win.get_host(this.#panel).announce_appended(text);
    this.output.GotoPos(this.output.Length);
  }

  get #hasFocus(): boolean {
    return this.dock.frame.get_focus()?.get_parent() === this.#panel;
  }

  showConsole(shown: boolean): void {
    if (!shown && this.#hasFocus) this.dock.focusText();
    this.#panel.show(shown);
  }

  toggleConsole(): void {
    this.showConsole(!this.#hasFocus);
    if (this.#panel.is_shown()) this.#prompt.set_focus();
  }

  prompt(text: string, title: string, initial: string, rows: number): Promise<string | undefined> {
    if (rows > 1) return askLines(this.dock.frame, title, text, initial, rows);
    return win.cmndlg.input(this.dock.frame, title, text, initial);
  }

  choose(text: string, title: string, labels: readonly string[], first: number): Promise<string | undefined> {
    return win.cmndlg.choose(this.dock.frame, title, text, labels, first + 1);
  }

  showInputBar(options: InputBarOptions): InputBar {
    const bar: inputBar = new inputBar(this.dock, options, () => this.#bars.delete(bar));
    this.#bars.add(bar);
    return bar;
  }

  /** The keys of the prompt and the bars, and an Escape that nothing else wants. */
  takeKey(child: win.window, key: number, alt: boolean): boolean {
    for (const bar of this.#bars) if (child.get_parent() === bar) return bar.takeKey(key, alt);
    if (key === KEY_ESCAPE && this.#hasFocus) this.showConsole(false);
    else if (child !== this.#prompt || alt || this.input.AutoCActive()) return false;
    else if (key === KEY_ENTER) this.#run();
    else if (key === KEY_UP || key === KEY_DOWN) this.#recall(key === KEY_UP ? -1 : 1);
    else return false;
    return true;
  }

  /** Says whether the console showed. */
  hideConsole(): boolean {
    const wasShown = this.#panel.is_shown();
    this.showConsole(false);
    return wasShown;
  }

  #run(): void {
    const line = this.input.GetText();
    if (line.trim() === '') return;
    if (line !== this.#history.at(-1)) this.#history.push(line);
    this.#recalled = this.#history.length;
    this.input.load('');
    this.host.output.write(`> ${line}\n`);
    void this.dock.frame.hold_input(this.host.evaluate(line));
  }

  #recall(step: number): void {
    this.#recalled = Math.max(0, Math.min(this.#history.length, this.#recalled + step));
    this.input.load(this.#history[this.#recalled] ?? '');
    this.input.DocumentEnd();
  }
}
