import { show_menu } from '../controls/menu/popup.js';
import { showToast, stackToasts } from '../controls/toast.js';
import { msgBoxFrame } from '../dialogs/message-box.js';
import type { Color } from '../render/color.js';
import type { rect } from '../render/rect.js';
import type { Text } from '../render/styled-text.js';
import type { Display } from '../terminal/display.js';
import type { KeyEvent } from '../terminal/events.js';
import { keys, type Chord } from '../terminal/keys.js';
import { CommandSet } from '../window/commands.js';
import type { Desktop, Shell, Workspace } from '../window/desktop-api.js';
import { deliver } from '../window/tree/events.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import { popupFrame } from '../window/frames/popup-frame.js';
import { NODE } from '../window/tree/node.js';
import { CleanUps, runInScope, type Scope } from '../window/scope.js';
import { Stage } from '../window/stage.js';
import type { desktopTheme } from '../window/theme.js';
import { launchersOf, type Launcher } from './apps/launchers.js';
import { depthFor, fitToTerminal } from './config/color-depths.js';
import { desktopWindow, type DesktopSession } from './desktop-window.js';
import { Pages } from './pages/pages.js';
import { ScreenReaders } from './screen-readers.js';
import { SystemBox } from './system-box.js';
import { startMenu, systemCommands, WINDOW_MENU } from './system-commands.js';
import { taskBar } from './task-bar.js';
import { ManagedWindows } from './windows/managed-windows.js';
import { ScreenUse } from './windows/screen-use.js';
import { dress } from './windows/title-bar.js';

/** What the shell needs of the session. */
export interface ShellSession extends DesktopSession {
  /** Whether its app may draw below the shell's prompt. */
  readonly allowsInline: boolean;
  quit(then: 'end'): Promise<void>;
  interrupt(): void;
}

/** The desktop while it is on the screen: it joins the windows to the task bar, system keys and dialogs. */
export class DesktopShell implements Shell, Scope, Workspace {
  readonly stage: Stage<Shell>;
  readonly desktop: desktopWindow;
  readonly commands: CommandSet;
  readonly box: SystemBox;
  readonly windows: ManagedWindows;
  readonly pages: Pages;
  /** Undefined where the whole screen is always used. */
  readonly screenUse: ScreenUse | undefined;
  readonly screenReaders: ScreenReaders;
  readonly dress = dress;
  readonly #cleanUps = new CleanUps();
  #taskBar: taskBar | undefined;
  /** False once an app has put a theme of its own choice in the place of win.ini's. */
  #hasConfiguredTheme = true;

  constructor(
    private readonly session: ShellSession,
    display: Display,
  ) {
    const theme = session.config.loadTheme(undefined, false, depthFor(display.can.colors));
    this.stage = new Stage<Shell>(display, this, theme);
    this.stage.keyBindings = session.config.keys;
    this.desktop = new desktopWindow(this, session);
    this.windows = new ManagedWindows(this.stage.activation, this);
    this.pages = new Pages(this.desktop, session, this.windows);
    this.desktop[NODE].onDestroy(() => this.#cleanUps.run());
    this.box = new SystemBox(this.desktop);
    this.screenReaders = new ScreenReaders(this.stage, session.config.accessibility);
    this.commands = new CommandSet(this.desktop[NODE], this.stage, (chord) => this.#appHasTaken(chord));
    this.commands.add(systemCommands(this));
    this.#placeTaskBar();
    this.screenUse = session.allowsInline ? new ScreenUse(this) : undefined;
    display.open({
      joining: (viewer) => this.screenReaders.welcome(viewer),
      events: this.stage.input.push.bind(this.stage.input),
      reset: () => this.#screenReset(),
      printed: (text) => session.log(process.getBuiltinModule('node:util').stripVTControlCharacters(text)),
    });
  }

  get isDesktop(): boolean {
    return this.session.isDesktop;
  }

  get launchers(): Launcher[] {
    return this.isDesktop ? launchersOf(this.session) : [];
  }

  get managesWindows(): boolean {
    return this.isDesktop || (this.windows.count > 1 && !this.screenUse?.isInline);
  }

  get isLocked(): boolean {
    return this.pages.isLocked;
  }

  interrupt(): void {
    this.session.interrupt();
  }

  get_desktop(): Desktop {
    return this.desktop;
  }

  workArea(): rect {
    return this.desktop.get_work_area();
  }

  get env(): Scope['env'] {
    return this.session.config.env;
  }

  hold(cleanUp: () => void): () => void {
    return this.#cleanUps.add(cleanUp);
  }

  fail(error: unknown): void {
    this.session.reportError(error);
  }

  quit(): Promise<void> {
    return this.session.quit('end');
  }

  /** Shows the theme of that name; with none, the one that win.ini has for how the screen is used now. */
  loadTheme(name?: string | null): desktopTheme {
    const theme = this.session.config.loadTheme(name, this.screenUse?.isInline);
    this.applyTheme(theme);
    this.#hasConfiguredTheme = name == null;
    return theme;
  }

  inlineChanged(): void {
    const { themePath, inlineThemePath } = this.session.config;
    if (this.#hasConfiguredTheme && themePath !== inlineThemePath) this.loadTheme();
  }

  applyTheme(theme: desktopTheme): void {
    fitToTerminal(theme, this.stage.display.can.colors);
    this.#hasConfiguredTheme = false;
    this.stage.theme = theme;
    this.stage.root.invalidate();
    this.stage.broadcast('theme_change', []);
  }

  #screenReset(): void {
    const { root, painter, theme, display } = this.stage;
    if (fitToTerminal(theme, display.can.colors)) this.stage.broadcast('theme_change', []);
    if (root.place(0, 0, painter.width, painter.height)) {
      this.refit();
      this.stage.broadcast('term_resize', [root.width, root.height]);
    }
    root.invalidate();
  }

  #placeTaskBar(): void {
    const { width, height } = this.desktop;
    const shown = this.workArea().height < height;
    if (shown)
      (this.#taskBar ??= runInScope(
        this,
        () => new taskBar(this.desktop, this.windows, this.pages, this),
      )).move(0, height - 1, width, 1);
    this.#taskBar?.show(shown);
  }

  /** Fits everything to a changed work area. */
  refit(): void {
    this.stage.keyboard.dismissGrabs();
    this.#placeTaskBar();
    stackToasts(this.desktop);
    for (const { chrome, node } of this.stage.activation.frames.reverse()) {
      chrome?.refit();
      void deliver(node, 'monitor_resize', []);
    }
  }

  /** An app that runs alone may have a command on any of the desktop's keys. */
  #appHasTaken(chord: Chord): boolean {
    const { active } = this.stage.activation;
    if (this.isDesktop || !active || !this.windows.active) return false;
    return [active, active.bottom].some(({ commands }) => commands.withKey(chord));
  }

  takeSystemKey(event: KeyEvent): boolean {
    if (this.screenUse?.takeKey(event)) return true;
    const command = this.commands.withKey(event);
    if (!command || (!command.configuredKeys && this.#appHasTaken(event))) return false;
    const { name } = command.spec;
    // These only tell of the screen, so they work everywhere and leave an open menu open.
    if (['where_am_i', 'read_window', 'list_keys'].includes(name)) return this.commands.runKey(event);
    if (this.desktop.is_locked() && name !== 'detach') return false;
    const { activation, keyboard } = this.stage;
    if (activation.blocker && !['quit', 'close', 'lock', 'detach'].includes(name)) return false;
    if (
      activation.focused?.wantsKeys('all') &&
      !keyboard.grabber &&
      !event.alt &&
      !['quit', 'detach'].includes(name)
    )
      return false;
    const frame = !keyboard.grabber && activation.active?.node.isEnabled ? activation.active : undefined;
    if (frame && !command.configuredKeys) {
      if (frame.commands.withKey(event)?.configuredKeys) return false;
      // An app's menu bar comes first for these, as Alt+H usually opens its Help menu.
      if (['home', 'list'].includes(name) && frame.usableMenuBar?.takeKey(event)) return true;
    }
    if (!name.endsWith('menu')) keyboard.dismissGrabs();
    return this.commands.runKey(event);
  }

  takeLeftoverKey({ key, ctrl, alt }: KeyEvent): boolean {
    if (key !== keys.KEY_C || !ctrl || alt) return false;
    const quit = this.commands.get('quit')?.key_name;
    this.toast(quit ? `Press ${quit} to quit` : 'To quit, use the menu');
    return true;
  }

  /** Closes the menu that is open, or opens a menu bar or else the start menu. */
  toggleMenu(bar?: { open(): void }): void {
    if (this.stage.keyboard.grabber) this.stage.keyboard.dismissGrabs();
    else if (bar) bar.open();
    else show_menu(this.desktop, startMenu(this), ...this.#startMenuAnchor());
  }

  #startMenuAnchor(): [x: number, y: number] {
    return this.#taskBar?.is_shown() ? [this.#taskBar.menuColumn, this.#taskBar.y] : [0, 0];
  }

  showWindowMenu(x: number, y: number): void {
    show_menu(this.desktop, this.managesWindows ? WINDOW_MENU : startMenu(this), x, y);
  }

  toast(message: Text, seconds?: number | null): void {
    if (!this.stage.closed) showToast(this.desktop, message, seconds ?? 4);
  }

  createPopup(owner: parentFrame, width?: number, height?: number): popupFrame {
    return new popupFrame(owner, width, height);
  }

  async msgbox(owner: parentFrame, title: string, message: string, back?: Color | null): Promise<void> {
    await new msgBoxFrame(owner).do_modal(title, message, back);
  }
}
