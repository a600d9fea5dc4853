/** The desktop's side of an isolated app. `App` loads this in place of the app's own code. */
import type { App, AppHost } from '../../desktop/apps/app.js';
import { WIND_DOWN_MS } from '../../desktop/apps/app-timers.js';
import { UsageError } from '../../system/errors.js';
import type { InputEvent } from '../../terminal/events.js';
import { printAs } from '../../terminal/tty-absent.js';
import { CB_TEXT } from '../../window/constants.js';
import { NODE } from '../../window/tree/node.js';
import { guarded, runInScope } from '../../window/scope.js';
import type { Stage } from '../../window/stage.js';
import type { Shell } from '../../window/desktop-api.js';
import { STAGE } from '../../window/window.js';
import { CONFIRM_EVERY_BYTES, PROTOCOL_VERSION } from '../protocol/messages.js';
import { isolatedFrame, type FramedApp } from './app-frame.js';
import { AppProcess } from './app-process.js';
import type { AppMessage, FrameFacts, HostMessage } from './messages.js';
import { Picture } from './picture.js';

/**
 * At each beat the app is pinged. Its silence is counted in beats and not by the clock, so that a desktop that was
 * itself busy or suspended blames no app.
 */
const BEAT_MS = 1000;
/** An app that has sent nothing for more beats than this is not responding. */
const MAX_SILENT_BEATS = 3;

function errorOf({ message, details }: { message: string; details: string | undefined }): Error {
  return details === undefined
    ? new UsageError(message)
    : Object.assign(new Error(message), { stack: details });
}

class IsolatedApp implements FramedApp {
  readonly picture = new Picture();
  facts: FrameFacts;
  readonly #process: AppProcess;
  #frame: isolatedFrame | undefined;
  #hadFrame = false;
  /** From the close of its window until the app has heard of that. What it says of its frame meanwhile is stale. */
  #isClosing = false;
  /** Beats since the last message. */
  #silentBeats = 0;
  #unconfirmed = 0;
  #sentClipboard: Stage['clipboard'] | undefined;
  /** Set once the app has said goodbye or was told to end. If its process ends without that, it has crashed. */
  #exitCode: number | undefined;
  #pings = 0;
  #pongs = 0;
  readonly #awaitingPong = new Map<(answer?: true) => void, number>();
  #awaitingAnswer: ((agrees?: boolean) => void) | undefined;

  constructor(
    private readonly app: App,
    private readonly host: AppHost,
  ) {
    this.facts = {
      title: app.name,
      isDressed: true,
      showsTitleBar: false,
      hasMenuBar: false,
      hasPopup: false,
      wantsAllKeys: false,
      commands: [],
    };
    this.#process = new AppProcess(app.name, (text) => host.log(text));
  }

  get name(): string {
    return this.app.name;
  }

  get isResponding(): boolean {
    return this.#silentBeats <= MAX_SILENT_BEATS;
  }

  get #stage(): Stage<Shell> {
    return this.host.desktop[STAGE];
  }

  /** Settles when the process has ended. Rejects if it crashed. */
  async run(): Promise<void> {
    const { app, host } = this;
    const { connection } = this.#process;
    const asApp = (action: () => unknown): void => void guarded(app, action, () => {});
    connection.listen({
      message: (message) => asApp(() => this.#take(message)),
      data: (bytes) => asApp(() => this.#takePicture(bytes)),
      closed() {},
    });
    const { width, height } = app.desktop.get_work_area();
    const { display, theme } = this.#stage;
    // The app must send a picture in every mode. It is told to speak as well once it has a frame.
    const env = {
      ...display.terminal.env,
      WIN_ACCESSIBILITY: display.leader.accessibility === 'off' ? 'off' : 'cursor',
    };
    const size = { cols: Math.max(1, width), rows: Math.max(1, height) };
    connection.send({
      type: 'hello',
      version: PROTOCOL_VERSION,
      env,
      ...size,
      words: [],
      folder: app.spec.folder,
    });
    connection.send({
      type: 'start',
      spec: { ...app.spec, isolate: false },
      options: host.config.options,
      theme,
    });
    void app.ended.then(() => {
      this.#exitCode ??= 0;
      this.#process.end();
    });
    const beats = setInterval(() => this.#beat(), BEAT_MS);
    const how = await this.#process.ended;
    clearInterval(beats);
    this.#frame?.destroy_wnd();
    this.#giveUpWaiting();
    if (this.#exitCode === undefined) throw new UsageError(`crashed: ${how}`);
    if (this.#exitCode !== 0) app.stop(this.#exitCode);
  }

  send(message: HostMessage): void {
    const { connection } = this.#process;
    const { clipboard } = this.#stage;
    const mayPaste = message.type === 'event' || message.type === 'command' || message.type === 'active';
    if (mayPaste && clipboard !== this.#sentClipboard) {
      this.#sentClipboard = clipboard;
      const { type, data } = clipboard;
      connection.send({
        type: 'clipboard',
        text: type === CB_TEXT && typeof data === 'string' ? data : undefined,
      });
    }
    connection.send(message);
  }

  /** What is typed at an app that is known to be stuck is dropped, or it would all act at once when the app wakes. */
  sendInput(event: InputEvent): void {
    if (this.isResponding) this.send({ type: 'event', event });
  }

  askToQuit(): Promise<boolean | undefined> {
    if (!this.isResponding) return Promise.resolve(undefined);
    this.send({ type: 'ask_quit' });
    return new Promise((resolve) => (this.#awaitingAnswer = resolve));
  }

  roundTrip(): Promise<true | undefined> {
    if (!this.isResponding) return Promise.resolve(undefined);
    this.#ping();
    return new Promise((resolve) => this.#awaitingPong.set(resolve, this.#pings));
  }

  kill(): void {
    this.#exitCode ??= 0;
    this.#process.kill();
  }

  #ping(): void {
    this.#pings++;
    this.send({ type: 'ping' });
  }

  #takePong(): void {
    this.#pongs++;
    for (const [resolve, ping] of this.#awaitingPong)
      if (ping <= this.#pongs && this.#awaitingPong.delete(resolve)) resolve(true);
  }

  #giveUpWaiting(): void {
    this.#awaitingAnswer?.();
    for (const resolve of this.#awaitingPong.keys()) resolve();
    this.#awaitingPong.clear();
  }

  #beat(): void {
    // Nobody is there to be told, and a detached desktop should sleep.
    if (this.#frame && this.#stage.display.viewers.length === 0) return;
    if (this.#pongs === this.#pings) this.#ping();
    this.#frame?.sendActive();
    this.#silentBeats++;
    if (this.#hadFrame && !this.#frame) {
      if (this.#silentBeats <= WIND_DOWN_MS / BEAT_MS || this.#exitCode !== undefined) return;
      this.app.fail(new UsageError('stopped responding after its window had closed, and was ended'));
      this.kill();
    } else if (this.#silentBeats === MAX_SILENT_BEATS + 1) {
      this.#showFacts(true);
      this.#giveUpWaiting();
    }
  }

  /** An app that is stuck before its first frame gets a window too, so that it can be ended. */
  #showFacts(redraws: boolean): void {
    if (this.#frame) {
      this.#frame.takeFacts();
      if (redraws) this.#frame.redraw();
      return;
    }
    if (this.#isClosing || this.app.hasEnded) return;
    const frame = (this.#frame = new isolatedFrame(this));
    this.#hadFrame = true;
    frame[NODE].onDestroy(() => {
      if (this.#frame !== frame) return;
      this.#frame = undefined;
      this.#isClosing = true;
      this.send({ type: 'close' });
    });
    void guarded(
      this.app,
      () => frame.run_app(),
      () => {},
    );
  }

  #takePicture(bytes: Uint8Array): void {
    const changed = this.picture.update(bytes);
    this.#frame?.takePicture(changed);
    this.#unconfirmed += bytes.length;
    if (this.#unconfirmed < CONFIRM_EVERY_BYTES) return;
    this.send({ type: 'shown', bytes: this.#unconfirmed });
    this.#unconfirmed = 0;
  }

  /** Gives the promise of any work that goes on, so that its failure is reported as the app's. */
  #take(message: AppMessage): unknown {
    const { app, host } = this;
    const frame = this.#frame;
    const wasStuck = !this.isResponding;
    // An app can print for ever without once looking at its input.
    if (message.type !== 'print') this.#silentBeats = 0;
    if (wasStuck && this.isResponding && frame) this.#showFacts(true);
    if (app.hasEnded) return undefined;
    switch (message.type) {
      case 'facts':
        this.facts = { ...this.facts, ...message.facts };
        return this.#showFacts('showsTitleBar' in message.facts || 'hasPopup' in message.facts);
      case 'leave':
        this.#frame = undefined;
        this.#isClosing = false;
        this.#awaitingAnswer?.(true);
        return frame?.destroy_wnd();
      case 'bye':
        if (message.text !== '') app.fail(new UsageError(message.text));
        this.#exitCode ??= message.code;
        return undefined;
      case 'pong':
        return this.#takePong();
      case 'may_quit':
        return this.#awaitingAnswer?.(message.agrees);
      case 'move':
        return frame?.move(message.x, message.y, message.width, message.height);
      case 'said':
        return frame?.takeSpeech(message.utterances);
      case 'minimize':
        return frame?.set_window_state('minimized');
      case 'raise':
        return frame?.set_active_top_frame();
      case 'copy':
        this.#stage.setClipboard(message.text, CB_TEXT);
        this.#sentClipboard = this.#stage.clipboard;
        return undefined;
      case 'toast':
        return this.#stage.shell.toast(message.text, message.seconds);
      case 'print':
        return printAs(message.text, message.isError);
      case 'error':
        return app.fail(errorOf(message));
      case 'command':
        return this.#runDesktopCommand(message.name);
      case 'quit':
        return runInScope(app.parent, () => host.quit(message.then, app));
      case 'start_app':
        return host
          .start(message.spec)
          .then((isUp) => this.send({ type: 'app_started', id: message.id, isUp }));
      case 'reload':
        return host.reloadConfig(message.newTheme);
      default:
        return undefined;
    }
  }

  #runDesktopCommand(name: string): void {
    const command = this.#stage.shell.commands.get(name);
    // The key that asked for it may have been pressed just before the screen was locked.
    if (command?.enabled && !this.host.desktop.is_locked()) command.run();
  }
}

export default function runIsolated(app: App, host: AppHost): Promise<void> {
  return new IsolatedApp(app, host).run();
}
