import * as win from 'wintui';
import { decidingCommands } from '../commands/file.js';
import type { Command } from '../commands/command.js';
import { paths } from '../files/builtins.js';
import type { Wanted } from '../files/places.js';
import { CANCELLED, NOTIFICATION } from '../model/events.js';
import { Notepad } from '../model/notepad.js';
import { watchFiles } from '../model/watching.js';
import { Recorder } from '../recovery/recorder.js';
import type { ScriptHost } from '../scripting/host.js';
import { ScriptMenu } from '../scripting/menu.js';
import { askingCommands } from './asking.js';
import { FileFlows } from './file-flows.js';
import { FindBar } from './find-bar.js';
import { Pane } from './pane.js';
import { offerRecovery } from './recovery-offer.js';
import { Results } from './results.js';
import { scriptCommands } from './script-commands.js';
import type { ScriptPanels } from './script-panels.js';
import { StatusBar } from './status.js';

const { KEY_ESCAPE, KEY_TAB } = win.keys;
/** A key waits this long for work that is under way. Beyond that it is refused, so that Escape can still cancel. */
const PATIENCE_MS = 4000;

/** Notepad's window: the model's two views, with menus, a status bar and panels below. */
export class notepadFrame extends win.applicationFrame {
  readonly notepad: Notepad;
  readonly files: FileFlows;
  readonly scripts: ScriptMenu;
  /** Undefined until a script or the console is first wanted. */
  scriptPanels: ScriptPanels | undefined;
  readonly #menuBar = new win.menuBarWindow(this);
  readonly #splitter = new win.splitterWindow(this);
  readonly #panes = [new Pane(this.#splitter.first), new Pane(this.#splitter.second)] as const;
  readonly #status: StatusBar;
  readonly #recorder: Recorder;
  readonly #findBar: FindBar;
  readonly #results: Results;
  readonly #docked = new Map<win.window, win.LayoutCell>();
  readonly #stopWatching: () => void;
  /** The user has said what is to become of every unsaved change. */
  #isDecided = false;

  constructor() {
    super();
    const notepad = (this.notepad = new Notepad(this.#panes[0].editor, this.#panes[1].editor));
    const { commands, events } = notepad;
    this.files = new FileFlows(this, notepad);
    this.#status = new StatusBar(this, notepad);
    this.#recorder = new Recorder(notepad, paths.join(win.config.get_state_dir(), 'notepad', 'recovery'));
    this.#findBar = new FindBar(this);
    this.#results = new Results(this);
    this.#stopWatching = watchFiles(notepad);
    for (const view of notepad.views) this.#panes[view.index].connect(this, view);

    commands.add([
      ...decidingCommands(notepad, this.files),
      ...this.files.commands,
      ...askingCommands(this),
      ...this.#findBar.commands,
      ...this.#results.commands,
      ...scriptCommands(this),
    ]);
    this.scripts = new ScriptMenu(
      notepad,
      () => this.#makeHost(),
      (work) => this.hold_input(work),
    );
    this.#bind(commands.all);
    commands.added.on((added) => this.#bind(added));
    commands.removed.on((name) => this.remove_command(name));
    commands.menusChanged.on(() => this.#menuBar.set_menus(commands.menus));
    this.#menuBar.set_menus(commands.menus);

    events.changed.on(() => this.#refresh());
    events.warning.on((text) => this.toast(text, 6));
    events.outcome.on((...outcome) => this.get_desktop().broadcast('notepad', ...outcome));
    this.dress('Notepad');
    this.#arrange();
    this.#refresh();
    this.focusText();
  }

  /** Opens what the command line names, and then offers what an earlier run left unsaved. */
  async begin(wanted: readonly Wanted[]): Promise<void> {
    await this.files.open(wanted);
    await offerRecovery(this, this.#recorder);
    await this.scripts.begin();
    this.notepad.events.notify(NOTIFICATION.READY);
  }

  /** Puts a child of the frame below the views. It takes no room while it is hidden. */
  dock(panel: win.window, size: win.TrackSize): void {
    this.#docked.set(panel, { item: panel, size });
    this.#arrange();
  }

  undock(panel: win.window): void {
    this.#docked.delete(panel);
    this.#arrange();
  }

  async #makeHost(): Promise<ScriptHost> {
    const { ScriptPanels } = await import('./script-panels.js');
    return (this.scriptPanels = new ScriptPanels(this)).host;
  }

  /** Gives the focus to the active view. */
  focusText(): void {
    this.#panes[this.notepad.view.index].window.set_focus();
  }

  #arrange(): void {
    const views: win.LayoutCell = { item: this.#splitter, size: '2fr' };
    win.set_layout(this, win.column([this.#menuBar, views, ...this.#docked.values(), this.#status.window]));
  }

  #bind(added: readonly Command[]): void {
    const start = (command: Command): unknown => {
      // A command may keep the journal's timer waiting.
      this.#recorder.flush();
      return this.notepad.commands.start(command);
    };
    this.add_commands(added.map((command) => ({ ...command, run: () => start(command) })));
  }

  #isText(child: win.window | undefined): boolean {
    return this.#panes.some(({ window }) => window === child);
  }

  #refresh(): void {
    const { buffer, view } = this.notepad;
    const title = `${buffer.isUnsaved ? '*' : ''}${buffer.name} - Notepad`;
    if (title !== this.get_text()) this.set_title(title);
    // The active pane is shown first, so that the focus has somewhere to go when the other is hidden.
    this.#panes[view.index].refresh(view);
    if (this.#isText(this.get_focus())) this.focusText();
    this.#panes[this.notepad.otherView.index].refresh(this.notepad.otherView);
  }

  /** Input is for the text as it will be when the work is done. Says whether that is still not so. */
  #isBusy(): boolean {
    this.notepad.work.finish(PATIENCE_MS);
    return this.notepad.work.isBusy;
  }

  #escape(): boolean {
    const { work, editor, events } = this.notepad;
    if (work.cancel()) events.message.send(CANCELLED);
    else if (editor.AutoCActive() || editor.CallTipActive()) return false;
    else return this.#findBar.close() || this.#results.close() || (this.scriptPanels?.hideConsole() ?? false);
    return true;
  }

  override on_child_key(
    child: win.window,
    key: number,
    ctrl: boolean,
    alt: boolean,
    shift: boolean,
  ): win.Handled {
    const isPlain = !ctrl && !shift;
    if ((isPlain && this.scriptPanels?.takeKey(child, key, alt)) || (key === KEY_ESCAPE && this.#escape()))
      return true;
    if (this.#isBusy()) return true;
    this.#status.clearMessage();
    if (this.#isText(child)) return false;
    if (this.#findBar.takeKey(child, { key, ctrl, alt, shift })) return true;
    // A field below the views keeps its own Undo, Copy and Paste.
    const isField = child instanceof win.inputWindow || child instanceof win.editWindow;
    if (isField && ctrl && key !== KEY_TAB && child.on_key(key, ctrl, alt, shift) === true) return true;
    return super.on_child_key(child, key, ctrl, alt, shift);
  }

  override on_child_char(child: win.window, _char: string, code: number): win.Handled {
    // The key of an ASCII character has had its wait.
    return this.#isText(child) && (code < 0x80 ? this.notepad.work.isBusy : this.#isBusy());
  }

  override on_child_clipboard(): win.Handled {
    return this.#isBusy();
  }

  override on_child_left_click(): win.Handled {
    return this.#isBusy();
  }

  override async on_quit(): Promise<boolean> {
    const { notepad } = this;
    for (const buffer of notepad.buffers) if (buffer.source === 'loading') notepad.close(buffer);
    notepad.work.finish(PATIENCE_MS);
    notepad.work.cancel();
    this.#isDecided = await this.files.mayClose(notepad.buffers);
    return !this.#isDecided;
  }

  override on_error(error: unknown): boolean {
    return this.scripts.host?.takeError(error) ?? false;
  }

  override on_destroy_wnd(): win.Handled {
    this.#stopWatching();
    this.#findBar.close();
    this.#results.close();
    this.notepad.work.cancel();
    this.#recorder.stop(this.#isDecided);
    this.files.noteRecent();
    this.notepad.shutDown(() => this.scripts.end());
  }
}
