import { findApp } from '../desktop/apps/catalog.js';
import type { ConfigOptions } from '../desktop/config/config.js';
import { useAsProcessSession } from '../desktop/globals.js';
import { Session, type Outcome } from '../desktop/session.js';
import { packageVersion } from '../system/folders.js';
import type { Environment } from '../terminal/capabilities.js';
import type { Display } from '../terminal/display.js';
import { describeFailure } from '../terminal/failure.js';
import { onFatalSignal, redirectOutput } from '../terminal/tty-absent.js';
import type { Stage } from '../window/stage.js';
import { frameWindowOf } from '../window/frames/parent-frame.js';
import type { Connection } from './protocol/connection.js';
import {
  PROTOCOL_VERSION,
  type Bye,
  type DesktopMessage,
  type Hello,
  type Size,
  type ViewerMessage,
} from './protocol/messages.js';
import { noTerminal } from './protocol/no-terminal.js';
import { RemoteTerminal } from './protocol/remote-terminal.js';

const MAX_VIEWERS = 32;
/** A connection that has not said what it wants by then is closed. */
const HELLO_WITHIN_MS = 10_000;

export type ViewerConnection = Connection<ViewerMessage, DesktopMessage>;

export interface Sharing {
  /** How messages name it, such as `the desktop "work"`. */
  name: string;
  /** One app to run alone, with its arguments; with none it is the whole desktop. */
  words: string[];
  options: ConfigOptions;
  /** Its size until a viewer comes. */
  size: Size;
  /** Added to the environment of each viewer, and so of the shells that it starts. */
  env?: Environment;
}

/** A desktop whose viewers come and go over connections. It is the whole of its process. */
export class SharedDesktop {
  readonly session: Session;
  readonly #sharing: Sharing;
  /** Read now, as an upgrade replaces the file. */
  readonly #version = packageVersion();
  /** Every open connection; those of viewers have a terminal. In the order of their coming. */
  readonly #connections = new Map<ViewerConnection, RemoteTerminal | undefined>();
  /** The title that each viewer was last sent. */
  readonly #titles = new WeakMap<ViewerConnection, string>();
  #hasEnded = false;
  #booted: Promise<void> | undefined;
  #onAllClosed: (() => void) | undefined;

  /** Throws a `UsageError` for wrong options. */
  constructor(sharing: Sharing) {
    this.#sharing = sharing;
    this.session = new Session(
      noTerminal(sharing.size),
      sharing.words.length > 0 ? 'alone' : 'desktop',
      sharing.options,
    );
    this.session.onOpen = ({ stage }) => this.#showOnViewers(stage);
    useAsProcessSession(this.session);
  }

  /** Comes to how the desktop ended, once every viewer has been told. `stopListening` is called before they are. */
  async run(stopListening?: () => void): Promise<Bye> {
    const { session } = this;
    const { words, name } = this.#sharing;
    const { stripVTControlCharacters } = process.getBuiltinModule('node:util');
    const restoreOutput = redirectOutput((text) => session.log(stripVTControlCharacters(text)));
    this.#booted = session.boot(
      words.length > 0 ? (config) => findApp(config, words, process.cwd()) : undefined,
    );
    this.#booted.catch((error: unknown) => session.end({ code: 1, error }));
    // A signal closes no window, as on a terminal: an app would take that for the user's wish to drop unsaved work.
    const stopped = new Promise<Outcome>((resolve) => onFatalSignal((code) => resolve({ code })));
    const outcome = await Promise.race([session.ended, stopped]);
    this.#hasEnded = true;
    stopListening?.();
    restoreOutput();
    const text =
      'error' in outcome
        ? describeFailure(outcome.error)
        : `win: ${name} has ${outcome.code === 0 ? 'quit' : 'been stopped'}`;
    const bye: Bye = { type: 'bye', code: outcome.code, text };
    await new Promise<void>((resolve) => {
      this.#onAllClosed = resolve;
      if (this.#connections.size === 0) resolve();
      for (const connection of this.#connections.keys()) this.#dismiss(connection, bye.code, text);
    });
    return bye;
  }

  get #display(): Display {
    return this.session.shell.stage.display;
  }

  /** For each new screen, also after a restart. */
  #showOnViewers({ display, activation }: Pick<Stage, 'display' | 'activation'>): void {
    // The stand-in from `noTerminal` has given the first size, and is not needed any more.
    display.detach(display.leader);
    for (const terminal of this.#connections.values()) if (terminal) display.attach(terminal);
    activation.watchers.add(() => this.#sendTitles());
  }

  #sendTitles(): void {
    const text = frameWindowOf(this.session.shell.stage.activation.active?.bottom)?.get_text() ?? '';
    for (const [connection, terminal] of this.#connections) {
      // Like frames, titles must not pile up for a viewer that is behind. It gets the latest when it has caught up.
      if (!terminal || terminal.isBehind || this.#titles.get(connection) === text) continue;
      this.#titles.set(connection, text);
      connection.send({ type: 'title', text });
    }
  }

  accept(connection: ViewerConnection): void {
    this.#connections.set(connection, undefined);
    const silence = setTimeout(() => connection.close(), HELLO_WITHIN_MS);
    let isFirst = true;
    connection.listen({
      data: (bytes) => this.#connections.get(connection)?.takeData(bytes),
      message: (message) => {
        if (isFirst) {
          isFirst = false;
          clearTimeout(silence);
          return this.#answer(connection, message);
        }
        this.#connections.get(connection)?.takeMessage(message);
        this.#sendTitles();
      },
      closed: () => {
        clearTimeout(silence);
        this.#detach(connection);
        this.#connections.delete(connection);
        if (this.#connections.size === 0) this.#onAllClosed?.();
      },
    });
  }

  #answer(connection: ViewerConnection, message: ViewerMessage): void {
    if (message.type === 'query') {
      const { desktop, windows } = this.session.shell;
      const apps = desktop.is_locked()
        ? []
        : windows.oldestFirst.map(({ frame }) => frameWindowOf(frame).get_text());
      return connection.send({
        type: 'status',
        pid: process.pid,
        viewers: this.#display.viewers.length,
        apps,
      });
    }
    if (message.type !== 'hello') return connection.close();
    const refusal = this.#refusal(message);
    if (refusal) this.#dismiss(connection, 1, refusal);
    else this.#welcome(connection, message);
  }

  #refusal({ version, words, folder }: Hello): string | undefined {
    const { name } = this.#sharing;
    if (version !== PROTOCOL_VERSION)
      return `win: ${name} runs another version, wintui ${this.#version}. Attach with that version, or end it with: kill ${process.pid}`;
    if (this.#hasEnded || this.session.shell.stage.closed) return `win: ${name} is quitting`;
    if (this.#display.viewers.length >= MAX_VIEWERS)
      return `win: ${name} has ${MAX_VIEWERS} viewers, and takes no more`;
    try {
      if (words.length > 0) findApp(this.session.config, words, folder);
      return undefined;
    } catch (error) {
      return describeFailure(error);
    }
  }

  #welcome(connection: ViewerConnection, hello: Hello): void {
    const { session } = this;
    const detach = (): void => this.#dismiss(connection, 0, `win: detached from ${this.#sharing.name}`);
    const terminal = new RemoteTerminal(connection, { ...hello.env, ...this.#sharing.env }, hello, detach);
    this.#connections.set(connection, terminal);
    this.#display.attach(terminal);
    this.#sendTitles();
    if (hello.words.length === 0) return;
    // The app waits for those that win.ini starts, so that it comes up in front of them.
    void this.#booted
      ?.then(async () => {
        if (!session.shell.stage.closed)
          await session.start(findApp(session.config, hello.words, hello.folder));
      })
      .catch((error: unknown) => session.reportError(error));
  }

  #detach(connection: ViewerConnection): void {
    const terminal = this.#connections.get(connection);
    const viewer = this.#display.viewers.find((each) => each.terminal === terminal);
    if (terminal) this.#connections.set(connection, undefined);
    if (viewer) this.#display.detach(viewer);
  }

  #dismiss(connection: ViewerConnection, code: number, text: string): void {
    this.#detach(connection);
    connection.send({ type: 'bye', code, text });
    connection.close();
  }
}
