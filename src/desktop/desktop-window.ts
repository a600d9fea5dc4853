import type { Color } from '../render/color.js';
import { rect } from '../render/rect.js';
import { errorMessage } from '../system/errors.js';
import { parse_cmdline } from '../text/cmdline.js';
import type { Desktop, Shell, Workspace } from '../window/desktop-api.js';
import type { applicationFrame } from '../window/frames/application-frame.js';
import { frameWindowOf, FRAME, type parentFrame } from '../window/frames/parent-frame.js';
import { NODE } from '../window/tree/node.js';
import type { Scope } from '../window/scope.js';
import type { Stage } from '../window/stage.js';
import type { desktopTheme } from '../window/theme.js';
import { windowOf, STAGE, window, type Switch } from '../window/window.js';
import { findApp } from './apps/catalog.js';
import type { AppStarter } from './apps/launchers.js';
import type { Pages } from './pages/pages.js';
import type { SystemBox } from './system-box.js';

/** What the desktop's window needs of the shell around it. */
export interface DesktopParts extends Scope, Workspace {
  readonly stage: Stage<Shell>;
  readonly pages: Pages;
  readonly box: Pick<SystemBox, 'show'>;
  loadTheme(name?: string | null): desktopTheme;
  applyTheme(theme: desktopTheme): void;
  /** Fits everything to a changed work area. */
  refit(): void;
}

/** What the desktop's window needs of the session. */
export interface DesktopSession extends AppStarter {
  /** Whether this is the whole desktop, and not one app that runs alone. */
  readonly isDesktop: boolean;
  reloadConfig(newTheme: boolean): void;
  reportError(error: unknown): void;
  log(text: string): void;
}

/** The root window of the screen. `get_desktop` gives it; `Desktop` describes its methods. */
export class desktopWindow extends window implements Desktop {
  readonly #shell: DesktopParts;
  readonly #session: DesktopSession;
  #fullscreen: boolean;
  #lockable: boolean | undefined;
  /** The apps that `enum_apps` is going through. Closing or raising one meanwhile skips none. */
  #enumerated: applicationFrame[] = [];

  /** @internal */
  constructor(shell: DesktopParts, session: DesktopSession) {
    super(shell);
    this.#shell = shell;
    this.#session = session;
    this.#fullscreen = !session.isDesktop || session.config.fullscreen;
    const node = this[NODE];
    node.setTraits({ color: 'home_text', bg_color: 'desktop_back' });
    node.wantFocus = false;
    node.place(0, 0, this[STAGE].painter.width, this[STAGE].painter.height);
  }

  get #apps(): applicationFrame[] {
    return this[STAGE].activation.frames.flatMap(
      (frame) => (frame.chrome && frameWindowOf(frame).get_app_frame()) ?? [],
    );
  }

  override get_workspace(): Workspace {
    return this.#shell;
  }

  get_work_area(): rect {
    return new rect(0, 0, this.width, this.#fullscreen || this.height < 2 ? this.height : this.height - 1);
  }

  get_fullscreen(): boolean {
    return this.#fullscreen;
  }

  set_fullscreen(on?: Switch): void {
    if (on === this.#fullscreen) return;
    this.#fullscreen = !this.#fullscreen;
    this.#shell.refit();
  }

  get_active_frame(): parentFrame | undefined {
    return frameWindowOf(this[STAGE].activation.active);
  }

  get_active_app_frame(): applicationFrame | undefined {
    return this.#apps[0];
  }

  get_next_app_frame(frame?: applicationFrame | null): applicationFrame | undefined {
    const apps = this.#apps;
    return apps[apps.findIndex((app) => app === frame) + 1];
  }

  get_focus_wnd(): window | undefined {
    return windowOf(this[STAGE].activation.focused);
  }

  set_active_frame(frame: parentFrame): boolean {
    return this[STAGE].activation.activate(frame[FRAME]);
  }

  async run_app(path: string, ...args: (string | readonly string[])[]): Promise<boolean> {
    const session = this.#session;
    const words = args.every((arg) => typeof arg === 'string')
      ? parse_cmdline(...args)
      : args.flatMap((arg) => (typeof arg === 'string' ? parse_cmdline(arg) : arg));
    try {
      return await session.start(findApp(session.config, [path, ...words], process.cwd()));
    } catch (error) {
      session.reportError(error);
      return false;
    }
  }

  drop_app(frame: applicationFrame): void {
    frame[NODE].destroy();
  }

  enum_apps(iterator?: number | null): [iterator: number, frame: applicationFrame | undefined] {
    if (!iterator) this.#enumerated = this.#apps;
    const index = this.#enumerated.findIndex((frame, at) => at >= (iterator ?? 0) && !frame[NODE].destroyed);
    if (index >= 0) return [index + 1, this.#enumerated[index]];
    return [this.#enumerated.length + 1, undefined];
  }

  show_home_page(): void {
    this.#shell.pages.showHome();
  }

  show_list_page(): void {
    this.#shell.pages.showList();
  }

  msgbox(title: string, message: string, bgcolor?: Color | null): void {
    this.#shell.box.show({ title, text: message, back: bgcolor });
  }

  lock_screen(): void {
    if (this.can_lock()) this.#shell.pages.lock();
  }

  is_locked(): boolean {
    return this.#shell.pages.isLocked;
  }

  can_lock(): boolean {
    return this.get_lockable() && this.#session.config.password !== '';
  }

  get_lockable(): boolean {
    return this.#lockable ?? !this.#session.config.nolock;
  }

  set_lockable(on?: Switch): void {
    this.#lockable = on !== false;
    this.#shell.pages.refreshHome();
  }

  load_theme(name?: string | null): desktopTheme {
    return this.#shell.loadTheme(name);
  }

  save_theme(theme: desktopTheme): boolean {
    const session = this.#session;
    try {
      session.config.saveTheme(theme);
    } catch (error) {
      session.log(`The theme could not be saved: ${errorMessage(error)}\n\n`);
      return false;
    }
    session.reloadConfig(true);
    this.#shell.applyTheme(theme);
    return true;
  }

  broadcast(event: string, ...args: unknown[]): void {
    this[STAGE].broadcast(event, args);
  }
}
