import { relays } from '../../accessibility/relay.js';
import type { Utterance } from '../../accessibility/utterance.js';
import { choose } from '../../dialogs/questions.js';
import type { rect } from '../../render/rect.js';
import { ACCESSIBILITY_MODES, type AccessibilityMode } from '../../terminal/encoding.js';
import { applicationFrame } from '../../window/frames/application-frame.js';
import { FRAME } from '../../window/frames/parent-frame.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { NODE } from '../../window/tree/node.js';
import { STAGE } from '../../window/window.js';
import { appView, type ViewedApp } from './app-view.js';
import type { CommandEntry, HostMessage } from './messages.js';

/** The app as its frame sees it. */
export interface FramedApp extends ViewedApp {
  readonly name: string;
  send(message: HostMessage): void;
  /** Comes to whether the app agrees, or to undefined if it does not respond. */
  askToQuit(): Promise<boolean | undefined>;
  /** Comes to true once the app has read all that it was sent, or to undefined if it does not respond. */
  roundTrip(): Promise<true | undefined>;
  kill(): void;
}

/** Stands on the desktop for the frame that an isolated app has in its own process. */
export class isolatedFrame extends applicationFrame {
  readonly #view: appView;
  #commands: readonly CommandEntry[] = [];
  /** The last `active` message, as JSON. */
  #lastActive = '';
  readonly #said: Utterance[] = [];

  constructor(private readonly app: FramedApp) {
    super();
    this.#view = new appView(this, app);
    this.#view.set_focus();
    relays.set(this[NODE], {
      get isLive() {
        return app.isResponding;
      },
      said: this.#said,
      ask: (question) => app.send({ type: 'question', question }),
    });
    this.want_event('theme_change');
    this.takeFacts();
    this.#view.refresh();
    // The work area may have changed while the app was starting.
    void this.on_move();
  }

  takePicture(changed: rect): void {
    this.#view.refresh(changed);
  }

  /** `linear` if any viewer has that mode, and else `cursor` if any has that. */
  get #accessibility(): AccessibilityMode {
    const modes = this[STAGE].display.viewers.map((viewer) => viewer.accessibility);
    return ACCESSIBILITY_MODES.findLast((mode) => modes.includes(mode)) ?? 'off';
  }

  /** Passes on what the app says in linear mode, while it is in front. */
  takeSpeech(utterances: readonly Utterance[]): void {
    if (!this[FRAME].isActive || this.#accessibility !== 'linear') return;
    for (const utterance of utterances) this.#said.push(utterance);
    this[STAGE].painter.cursorMoved();
  }

  /** Takes up what the app has said of itself, and whether it responds. */
  takeFacts(): void {
    const { facts, isResponding } = this.app;
    const state = this[FRAME];
    const title = isResponding ? facts.title : `${facts.title} (not responding)`;
    if (state.dressed !== facts.isDressed) this[NODE].invalidateFootprint();
    state.dressed = facts.isDressed;
    if (title !== this.get_text()) this.set_title(title);
    state.menuBar = facts.hasMenuBar && isResponding ? this.#menuBar() : undefined;
    this.#takeCommands(facts.commands);
  }

  /** For changes to what the view draws over the picture. */
  redraw(): void {
    this.#view.refresh();
  }

  #menuBar(): NonNullable<applicationFrame[typeof FRAME]['menuBar']> {
    return {
      node: this.#view[NODE],
      open: () => this.app.send({ type: 'command', name: 'menu', isDesktopCommand: true }),
      // If the app's menu has no use for the key, the app sends the desktop's command back.
      takeKey: () => this.#view.passInputOn(),
    };
  }

  #takeCommands(commands: readonly CommandEntry[]): void {
    if (commands === this.#commands) return;
    for (const { name } of this.#commands) this.remove_command(name);
    this.#commands = commands;
    this.add_commands(
      commands.map((entry) => ({
        ...entry,
        enabled: () => entry.enabled && this.app.isResponding,
        run: () => this.app.send({ type: 'command', name: entry.name, isDesktopCommand: false }),
      })),
    );
  }

  /** Tells the app whether it has the keys, and which of the desktop's commands it may offer, if that has changed. */
  sendActive(): void {
    const commands = get_host(this).get_commands();
    const usable = commands.flatMap((command) => (command.is_desktop && command.enabled ? command.name : []));
    const message = {
      type: 'active',
      isActive: this[FRAME].isActive,
      usable,
      accessibility: this.#accessibility,
    } as const;
    const text = JSON.stringify(message);
    if (text !== this.#lastActive) this.app.send(message);
    this.#lastActive = text;
  }

  override on_frame_activate(): Handled {
    this.sendActive();
  }

  /** Comes before the commands, whose keys are the app's to act on. */
  override on_child_key(): Handled {
    return this.#view.passInputOn();
  }

  override on_move(): Handled {
    const { width, height } = this;
    this.#view.move(0, 0, width, height);
    this.app.send({ type: 'size', cols: Math.max(1, width), rows: Math.max(1, height) });
  }

  override on_event(event: string): Handled {
    if (event === 'theme_change') this.app.send({ type: 'theme', theme: this.get_theme() });
  }

  override on_frame_close(): Handled {
    void get_host(this).run(async () => {
      this.app.send({ type: 'command', name: 'close', isDesktopCommand: true });
      if (!(await this.app.roundTrip())) await this.#offerToEnd();
    });
    return true;
  }

  override async on_quit(): Promise<boolean> {
    const mayQuit = (await this.app.askToQuit()) ?? (await this.#offerToEnd());
    return !mayQuit;
  }

  /** Comes to whether the app was ended. */
  async #offerToEnd(): Promise<boolean> {
    if (this[NODE].destroyed) return true;
    if (this.get_popup()) return false;
    const question = `${this.app.name} is not responding. If you end it, what it has not saved is lost.`;
    if ((await choose(this, 'End the app?', question, ['End it', 'Wait'])) !== 'End it')
      return this[NODE].destroyed;
    this.app.kill();
    this.destroy_wnd();
    return true;
  }
}
