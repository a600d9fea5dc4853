/**
 * An isolated app has a desktop of its own in its process, and its window on the real desktop is that one's
 * viewer. These messages are added to the viewer's protocol, so that the two act as one.
 */
import type { Question, Utterance } from '../../accessibility/utterance.js';
import type { AppSpec } from '../../desktop/apps/catalog.js';
import type { ConfigOptions } from '../../desktop/config/config.js';
import type { AccessibilityMode } from '../../terminal/encoding.js';
import type { InputEvent } from '../../terminal/events.js';
import type { desktopTheme } from '../../window/theme.js';
import type { DesktopMessage, ViewerMessage } from '../protocol/messages.js';

/** The descriptors of the app's process that carry the messages, and that close when it must end. */
export const CONNECTION_FILE = 3;
export const LIFELINE_FILE = 4;

/** A command of the app, as the palette shows it. */
export interface CommandEntry {
  name: string;
  title: string;
  key: string | readonly string[];
  enabled: boolean;
  checked: boolean;
}

/** What the real desktop must know of the app's frame, apart from its picture. */
export interface FrameFacts {
  title: string;
  /** Whether the frame has a title bar of its own, and whether nothing covers that. */
  isDressed: boolean;
  showsTitleBar: boolean;
  hasMenuBar: boolean;
  /** Whether a dialog has the keys, so that the frame itself looks inactive. */
  hasPopup: boolean;
  /** Whether the focus is in a terminal, which gets most of the desktop's keys too. */
  wantsAllKeys: boolean;
  commands: CommandEntry[];
}

export type HostMessage =
  | ViewerMessage
  /** Follows `hello`. */
  | { type: 'start'; spec: AppSpec; options: ConfigOptions; theme: desktopTheme }
  /** In place of typed data. The mouse is in the window's coordinates. */
  | { type: 'event'; event: InputEvent }
  /** `usable` names the desktop's commands that are enabled. */
  | { type: 'active'; isActive: boolean; usable: string[]; accessibility: AccessibilityMode }
  /** Answered by `said`. */
  | { type: 'question'; question: Question }
  /** The theme has changed, and win.ini may have. */
  | { type: 'theme'; theme: desktopTheme }
  | { type: 'clipboard'; text: string | undefined }
  | { type: 'command'; name: string; isDesktopCommand: boolean }
  /** Answered by `may_quit`. */
  | { type: 'ask_quit' }
  /** Its window has been closed without asking it. */
  | { type: 'close' }
  | { type: 'app_started'; id: number; isUp: boolean }
  /** Answered by `pong`. */
  | { type: 'ping' };

export type AppMessage =
  | DesktopMessage
  /** What has changed. The first after `enter` is complete, and says that the app is up. */
  | { type: 'facts'; facts: Partial<FrameFacts> }
  | { type: 'move'; x: number; y: number; width: number; height: number }
  /** In linear mode, what a screen reader is to get. */
  | { type: 'said'; utterances: readonly Utterance[] }
  | { type: 'minimize' }
  | { type: 'raise' }
  | { type: 'copy'; text: string }
  | { type: 'toast'; text: string; seconds: number | undefined }
  | { type: 'print'; text: string; isError: boolean }
  /** `details` has the stack. A mistake in use has none. */
  | { type: 'error'; message: string; details: string | undefined }
  /** One of the desktop's own. */
  | { type: 'command'; name: string }
  | { type: 'quit'; then: 'end' | 'restart' }
  | { type: 'may_quit'; agrees: boolean }
  /** Answered by `app_started`. */
  | { type: 'start_app'; id: number; spec: AppSpec }
  /** The app has written win.ini. */
  | { type: 'reload'; newTheme: boolean }
  | { type: 'pong' };
