import type { Color } from '../render/color.js';
import type { rect } from '../render/rect.js';
import type { Text } from '../render/styled-text.js';
import type { applicationFrame } from './frames/application-frame.js';
import type { parentFrame } from './frames/parent-frame.js';
import type { popupFrame } from './frames/popup-frame.js';
import type { StageShell } from './stage.js';
import type { desktopTheme } from './theme.js';
import type { window } from './window.js';

/** What the public classes need from the layers above them. The desktop supplies it. */
export interface Shell extends StageShell {
  readonly desktop: Desktop;
  workArea(): rect;
  toast(message: Text, seconds?: number | null): void;
  /** Adds a title bar and a close button, and gives the function that puts them in their places. */
  dress(frame: parentFrame): () => void;
  createPopup(owner: parentFrame, width?: number, height?: number): popupFrame;
  msgbox(owner: parentFrame, title: string, message: string, back?: Color | null): Promise<void>;
}

/** The whole system, from `get_workspace`. It has one desktop. */
export interface Workspace {
  get_desktop(): Desktop;
}

/** The root window of the screen, from `get_desktop`. Every frame is its child. */
export interface Desktop extends window {
  /** The screen without the task bar. */
  get_work_area(): rect;
  /** Whether the task bar is hidden. */
  get_fullscreen(): boolean;
  /** Hides or shows the task bar, and refits every frame. With no argument it toggles. */
  set_fullscreen(on?: boolean | null): void;
  /** The frame that gets the keys. */
  get_active_frame(): parentFrame | undefined;
  /** The frontmost application frame. */
  get_active_app_frame(): applicationFrame | undefined;
  /** The application frame behind `frame`; the frontmost if none is given. */
  get_next_app_frame(frame?: applicationFrame | null): applicationFrame | undefined;
  /** The window that gets the keys. */
  get_focus_wnd(): window | undefined;
  /** Raises a frame and gives it, or its popup, the keys. False if it is hidden or destroyed. */
  set_active_frame(frame: parentFrame): boolean;
  /**
   * Starts an app: a bundled name, a launcher's name or a path. Strings go through `parse_cmdline`;
   * the words of an array are passed as they are. Comes to true once the app is up, and to false if
   * it failed to start, which is also shown in a box.
   */
  run_app(path: string, ...args: (string | readonly string[])[]): Promise<boolean>;
  /** Removes an app without asking its `on_quit`. */
  drop_app(frame: applicationFrame): void;
  /** Steps through the apps, front to back: pass the iterator back until the frame is undefined. */
  enum_apps(iterator?: number | null): [iterator: number, frame: applicationFrame | undefined];
  /** Raises the page of launchers. */
  show_home_page(): void;
  /** Raises the page of running apps. */
  show_list_page(): void;
  /** Shows a message over everything, and returns at once. Ignored while another is up. */
  msgbox(title: string, message: string, bgcolor?: Color | null): void;
  /** Locks the screen, if `can_lock`. */
  lock_screen(): void;
  /** Whether the lock screen is up. */
  is_locked(): boolean;
  /** Whether the desktop is lockable and has a password. */
  can_lock(): boolean;
  /** False if `nolock` or `set_lockable` has turned locking off. */
  get_lockable(): boolean;
  /** Allows or forbids locking; allows by default. */
  set_lockable(on?: boolean | null): void;
  /** Shows the theme of that name or path, or with none the one of win.ini, and gives it. */
  load_theme(name?: string | null): desktopTheme;
  /** Shows a theme, and stores it as the user's for later runs. False if it could not be written. */
  save_theme(theme: desktopTheme): boolean;
  /** Sends an event to every window that asked for it with `want_event`. */
  broadcast(event: string, ...args: unknown[]): void;
}
