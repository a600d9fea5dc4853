import * as win from 'wintui';
import { tabKeyCommand } from '../commands/lines.js';
import { decidingCommands } from '../commands/file.js';
import type { Command } from '../commands/command.js';
import { hasLongSelection } from '../editing/lines.js';
import { paths } from '../files/builtins.js';
import type { Wanted } from '../files/places.js';
import { CANCELLED, NOTIFICATION } from '../model/events.js';
import { isRead, reachOfKey, type Reach } from '../model/part-read.js';
import { Notepad } from '../notepad.js';
import { watchFiles } from '../model/watching.js';
import { Recorder } from '../recovery/recorder.js';
import type { ScriptHost } from '../scripting/host.js';
import { ScriptMenu } from '../scripting/menu.js';
import { Session } from '../session/session.js';
import { askingCommands } from './asking.js';
import { comparingCommands } from './comparing.js';
import { Dock } from './dock.js';
import { FileFlows } from './file-flows.js';
import { FindBar } from './find-bar.js';
import { Pane } from './pane.js';
import { offerRecovery } from './recovery-offer.js';
import { Results } from './results.js';
import { scriptCommands } from './script-commands.js';
import type { ScriptPanels } from './script-panels.js';
import { StatusBar } from './status.js';

const { KEY_BACKSPACE, KEY_ESCAPE, KEY_TAB } = win.keys;

/** Notepad's window: the model's two views, with menus, a status bar and panels below. */
export class notepadFrame extends win.applicationFrame {
  readonly notepad: Notepad;
  readonly #files: FileFlows;
  readonly #scripts: ScriptMenu;
  /** Undefined until a script or the console is first wanted. */
  #scriptPanels: ScriptPanels | undefined;
  readonly #menuBar = new win.menuBarWindow(this);
  readonly #splitter = new win.splitterWindow(this);
  readonly #panes = [new Pane(this.#splitter.first), new Pane(this.#splitter.second)] as const;
  readonly #status: StatusBar;
  readonly #recorder: Recorder;
  readonly #findBar: FindBar;
  readonly #results: Results;
  readonly #dock: Dock;
  readonly #session: Session;
  readonly #stopWatching: () => void;
  /** The user has said what is to become of every unsaved change. */
  #isDecided = false;
  /** Whether a key or a paste is waiting for work to finish. */
  #hasTypeAhead = false;
  /** When a signal or a hang-up ends the process, a save that is half written is taken back, and the tabs are noted. */
  readonly #onExit = (): void => {
    this.#session.store();
    this.notepad.work.stop();
  };

  constructor() {
    super();
    // The second view starts with no tabs. Hidden from the start, it saves laying the first one out twice.
    this.#splitter.second.show(false);
    const notepad = (this.notepad = new Notepad(this.#panes[0].editor, this.#panes[1].editor));
    const { commands, events } = notepad;
    this.#files = new FileFlows(this, notepad);
    this.#status = new StatusBar(this, notepad);
    const stateFolder = paths.join(win.config.get_state_dir(), 'notepad');
    process.on('exit', this.#onExit);
    this.#recorder = new Recorder(notepad, paths.join(stateFolder, 'recovery'));
    this.#session = new Session(notepad, stateFolder);
    const dock = (this.#dock = new Dock(
      this,
      (panels) => this.#arrange(panels),
      () => this.#focusText(),
    ));
    this.#findBar = new FindBar(dock, notepad);
    this.#results = new Results(dock, notepad, () => this.#files.folder);
    this.#stopWatching = watchFiles(notepad);
    for (const view of notepad.views) this.#panes[view.index].connect(notepad, this.#files, view);

    commands.add([
      ...decidingCommands(notepad, this.#files),
      ...this.#files.commands,
      ...askingCommands(dock, notepad, this.#files),
      ...comparingCommands(this, notepad),
      ...this.#findBar.commands,
      ...this.#results.commands,
    ]);
    this.#scripts = new ScriptMenu(
      notepad,
      () => this.#makeHost(),
      (work) => this.hold_input(work),
    );
    commands.add(scriptCommands(this, this.#scripts, this.#files, () => this.#scriptPanels?.toggleConsole()));
    this.#bind(commands.all);
    commands.added.on((added) => this.#bind(added));
    commands.removed.on((name) => this.remove_command(name));
    commands.menusChanged.on(() => this.#menuBar.set_menus(commands.menus));
    this.#menuBar.set_menus(commands.menus);

    events.changed.on(() => this.#refresh());
    events.warning.on((text) => this.toast(text, 6));
    events.outcome.on((...outcome) => this.get_desktop().broadcast('notepad', ...outcome));
    this.dress('Notepad');
    this.#refresh();
    this.#focusText();
  }

  /** Opens what the command line names, or else the tabs of the last run, and then offers what an earlier run left unsaved. */
  async begin(wanted: readonly Wanted[]): Promise<void> {
    const notes = this.#session.begin(wanted.length, () => this.#recorder.flush());
    if (notes.length > 0) await win.cmndlg.choose(this, 'Reopening Tabs', notes.join('\n\n'), ['Ok']);
    await this.#files.open(wanted);
    await offerRecovery(this, this.notepad, this.#recorder);
    await this.#scripts.begin();
    this.notepad.events.notify(NOTIFICATION.READY);
  }

  async #makeHost(): Promise<ScriptHost> {
    const { ScriptPanels } = await import('./script-panels.js');
    return (this.#scriptPanels = new ScriptPanels(this.#dock, this.notepad)).host;
  }

  /** Gives the focus to the active view. */
  #focusText(): void {
    this.#panes[this.notepad.view.index].window.set_focus();
  }

  #arrange(panels: readonly win.LayoutCell[]): void {
    const views: win.LayoutCell = { item: this.#splitter, size: '2fr' };
    win.set_layout(this, win.column([this.#menuBar, views, ...panels, this.#status.window]));
  }

  #bind(added: readonly Command[]): void {
    const start = (command: Command): unknown => {
      this.#withdrawDecision();
      // A script that the command starts may keep the journal's timer from firing.
      this.#recorder.startFlush();
      return this.notepad.commands.start(command);
    };
    this.add_commands(added.map((command) => ({ ...command, run: () => start(command) })));
  }

  #isText(child: win.window | undefined): boolean {
    return this.#panes.some(({ window }) => window === child);
  }

  #showTitle(): void {
    const { buffer } = this.notepad;
    const title = `${buffer.isUnsaved ? '*' : ''}${buffer.name} - Notepad`;
    if (title !== this.get_text()) this.set_title(title);
  }

  #refresh(): void {
    const { view } = this.notepad;
    // A new title repaints the whole window. The key that makes a text unsaved is shown before that.
    void Promise.resolve().then(() => this.#showTitle());
    // The active pane is shown first, so that the focus has somewhere to go when the other is hidden.
    this.#panes[view.index].refresh(view);
    if (this.#isText(this.get_focus())) this.#focusText();
    this.#panes[this.notepad.otherView.index].refresh(this.notepad.otherView);
  }

  /** Whether input must wait for work, apart from what it needs of a file. A script that hears of it could ask for any of the text. */
  get #isInputHeld(): boolean {
    const { work } = this.notepad;
    return work.holdsInput || (work.isBusy && this.#scripts.isAnyOn);
  }

  /** Input is meant for the text as it will be, so it waits for work that could change its effect. Says whether it has to. */
  #postponeInput(child: win.window, reach: Reach): boolean {
    const { notepad } = this;
    const { work } = notepad;
    this.#withdrawDecision();
    this.#hasTypeAhead =
      work.isBusy && (this.#isInputHeld || !this.#isText(child) || !isRead(notepad, reach));
    if (this.#hasTypeAhead) win.get_host(this).postpone_input(work.finished());
    return this.#hasTypeAhead;
  }

  #escape(): boolean {
    const { work, editor, events } = this.notepad;
    if (!work.holdsInput && (editor.AutoCActive() || editor.CallTipActive())) return false;
    if (work.cancel()) events.message.send(CANCELLED);
    else
      return this.#findBar.close() || this.#results.close() || (this.#scriptPanels?.hideConsole() ?? false);
    return true;
  }

  /** The keys of the editor that Notepad does in its own way. */
  #takeTextKey(key: number, shift: boolean): boolean {
    const { view, editor, commands } = this.notepad;
    if (key === KEY_BACKSPACE) return this.#panes[view.index].brackets?.deletePair() ?? false;
    // The editor would indent a long selection in one go.
    const indenting = key === KEY_TAB && hasLongSelection(editor);
    if (indenting) commands.start(tabKeyCommand(this.notepad, shift));
    return indenting;
  }

  override on_child_key(
    child: win.window,
    key: number,
    ctrl: boolean,
    alt: boolean,
    shift: boolean,
  ): win.Handled {
    const isPlain = !ctrl && !shift;
    if ((isPlain && this.#scriptPanels?.takeKey(child, key, alt)) || (key === KEY_ESCAPE && this.#escape()))
      return true;
    if (this.#postponeInput(child, reachOfKey(key, ctrl, alt))) return true;
    this.#status.clearMessage();
    const chord = { key, ctrl, alt, shift };
    if (this.#findBar.takeKey(child, chord) || this.#results.takeKey(chord)) return true;
    if (this.#isText(child)) return !ctrl && !alt && this.#takeTextKey(key, shift);
    // A field below the views keeps its own Undo, Copy and Paste.
    const isField = child instanceof win.inputWindow || child instanceof win.editWindow;
    if (isField && ctrl && key !== KEY_TAB && child.on_key(key, ctrl, alt, shift) === true) return true;
    return super.on_child_key(child, key, ctrl, alt, shift);
  }

  override on_child_char(child: win.window, char: string): win.Handled {
    // Enter and Tab come as a key and then as a character. If the key has started the work, it must not be sent again.
    return char < ' ' ? this.notepad.work.holdsInput : this.#postponeInput(child, 'caret');
  }

  override on_child_clipboard(child: win.window): win.Handled {
    return this.#postponeInput(child, 'page');
  }

  override on_child_left_click(): win.Handled {
    return this.#isInputHeld;
  }

  override async on_quit(): Promise<boolean> {
    const { notepad } = this;
    const { work } = notepad;
    this.#withdrawDecision();
    const isOnlyReading = !this.#hasTypeAhead && work.isReading;
    while (work.isBusy && !isOnlyReading) {
      // Escape calls off the work and the quit. What was typed ahead is handled before the next turn.
      if (!(await work.finished())) return true;
      await new Promise((resolve) => setImmediate(resolve));
    }
    this.#isDecided = (await this.#keepUnsaved()) ?? (await this.#files.mayClose(notepad.buffers));
    return !this.#isDecided;
  }

  /**
   * Another app may refuse a quit that Notepad has agreed to. If the user then goes on working here, what was decided
   * about the unsaved changes no longer holds.
   */
  #withdrawDecision(): void {
    if (!this.#isDecided) return;
    this.#isDecided = false;
    this.#session.forgetKept();
  }

  /** Comes to whether the unsaved tabs were kept for the next start; to undefined if the user must be asked about them. */
  async #keepUnsaved(): Promise<boolean | undefined> {
    const { work, events, buffers } = this.notepad;
    if (!this.#session.keepsUnsaved || !buffers.some(({ isUnsaved }) => isUnsaved)) return undefined;
    try {
      return (await work.run('Keeping unsaved tabs', this.#session.keeping())) ?? false;
    } catch (error) {
      events.warning.send(`Unsaved tabs cannot be kept: ${win.fs.describe_error(error)}`);
      return undefined;
    }
  }

  /** The user may be on the way to the home page, which shows the recent files. */
  override on_frame_activate(active: boolean): win.Handled {
    if (!active) this.#files.noteRecent();
    return super.on_frame_activate(active);
  }

  override on_error(error: unknown): boolean {
    return this.#scripts.host?.takeError(error) ?? false;
  }

  override on_destroy_wnd(): win.Handled {
    this.#stopWatching();
    this.#findBar.close();
    this.#results.close();
    process.off('exit', this.#onExit);
    this.#onExit();
    this.#recorder.stop(this.#isDecided);
    this.#files.noteRecent();
    this.notepad.shutDown(() => this.#scripts.end());
  }
}
