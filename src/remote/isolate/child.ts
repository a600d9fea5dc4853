/** The process of an isolated app. `app-process.ts` starts it. */
import { Socket } from 'node:net';
import { Worker } from 'node:worker_threads';
import { allAgreeToQuit } from '../../desktop/apps/quitting.js';
import { useAsProcessSession } from '../../desktop/globals.js';
import type { DesktopShell } from '../../desktop/shell.js';
import { errorMessage } from '../../system/errors.js';
import { setImmediate } from '../../terminal/timers.js';
import { onFatalSignal, redirectOutput } from '../../terminal/tty-absent.js';
import { CB_EMPTY, CB_TEXT } from '../../window/constants.js';
import { runInScope } from '../../window/scope.js';
import { desktopTheme } from '../../window/theme.js';
import { SocketConnection, trusting, type Connection } from '../protocol/connection.js';
import { PROTOCOL_VERSION, type Hello } from '../protocol/messages.js';
import { noTerminal } from '../protocol/no-terminal.js';
import { RemoteTerminal } from '../protocol/remote-terminal.js';
import { InnerDesktop } from './inner-desktop.js';
import { InnerSession } from './inner-session.js';
import { InnerSpeech } from './inner-speech.js';
import { CONNECTION_FILE, LIFELINE_FILE, type AppMessage, type HostMessage } from './messages.js';
import { CellEncoding } from './picture.js';

/** How long the process may clean up once the desktop has let go of it, or has died. */
const CLEAN_UP_MS = 1000;
/** Runs in a thread of its own, because the main one may be in an endless loop. */
const WATCH_LIFELINE = `
  const lifeline = new (process.getBuiltinModule('node:net').Socket)({ fd: ${LIFELINE_FILE}, writable: false });
  lifeline.on('error', () => {}).resume();
  lifeline.on('close', () => setTimeout(() => process.kill(process.pid, 'SIGKILL'), ${CLEAN_UP_MS}));`;
/** With this much unsent, what the app prints is dropped: it is printing in a loop that never lets it be sent. */
const MAX_UNSENT_BYTES = 1 << 24;

type Start = Extract<HostMessage, { type: 'start' }>;

class Child {
  readonly session: InnerSession;
  readonly #terminal: RemoteTerminal;
  #inner: InnerDesktop | undefined;
  #speech: InnerSpeech | undefined;
  #theme: desktopTheme;
  #isReportDue = false;

  constructor(
    private readonly connection: Connection<HostMessage, AppMessage>,
    hello: Hello,
    { spec, options, theme }: Start,
  ) {
    this.#terminal = new RemoteTerminal(connection, hello.env, hello);
    this.#theme = theme;
    this.session = new InnerSession({ ...noTerminal(hello), env: hello.env }, options, spec, (message) =>
      this.#send(message),
    );
    this.session.onOpen = (shell) => this.#show(shell);
    useAsProcessSession(this.session);
    process.argv = [process.execPath, spec.path, ...spec.args];
    void this.session.boot(() => spec).then(() => this.#reportSoon());
  }

  #send(message: AppMessage): void {
    // An error that comes with the first frame must not be taken for a failure to start.
    if (message.type === 'error' && this.session.apps.frames.length > 0) this.#inner?.report(false);
    this.connection.send(message);
  }

  #show(shell: DesktopShell): void {
    const { display } = shell.stage;
    const copy = (text: string): void => this.#send({ type: 'copy', text });
    this.#inner = new InnerDesktop(shell, (message) => this.#send(message));
    shell.applyTheme(Object.assign(new desktopTheme(), this.#theme));
    display.detach(display.leader);
    this.#speech = new InnerSpeech(shell.stage, (utterances) => this.#send({ type: 'said', utterances }));
    const onFrame = (): void => {
      this.#speech?.update();
      this.#reportSoon();
    };
    display.attach(this.#terminal, () => new CellEncoding(onFrame, copy));
  }

  /** After the picture has gone out, so that a key does not wait for it. */
  #reportSoon(): void {
    if (this.#isReportDue) return;
    this.#isReportDue = true;
    runInScope(undefined, () =>
      setImmediate(() => {
        this.#isReportDue = false;
        this.#inner?.report(this.session.isUp);
      }),
    );
  }

  take(message: Exclude<HostMessage, Start>): void {
    const { session } = this;
    const { stage } = session.shell;
    const isOpen = !stage.closed;
    switch (message.type) {
      case 'ping':
        this.#reportSoon();
        this.#send({ type: 'pong' });
        break;
      case 'event':
        if (isOpen) stage.input.push([message.event]);
        break;
      case 'active':
        if (!isOpen) break;
        this.#inner?.setActive(message.isActive, message.usable);
        void this.#speech?.setMode(message.accessibility);
        break;
      case 'question':
        if (isOpen) this.#speech?.answer(message.question);
        break;
      case 'command':
        if (isOpen) this.#inner?.runCommand(message.name, message.isDesktopCommand);
        break;
      case 'clipboard':
        stage.clipboard = { type: message.text === undefined ? CB_EMPTY : CB_TEXT, data: message.text };
        break;
      case 'theme':
        this.#theme = message.theme;
        if (isOpen) session.followDesktop(Object.assign(new desktopTheme(), message.theme));
        break;
      case 'ask_quit':
        void allAgreeToQuit(session.apps.frames).then((agrees) => this.#send({ type: 'may_quit', agrees }));
        break;
      case 'close':
        for (const frame of session.apps.frames) frame.destroy_wnd();
        break;
      case 'app_started':
        session.appStarted(message.id, message.isUp);
        break;
      default:
        this.#terminal.takeMessage(message);
        // An app that places itself anew on each resize would otherwise chase its own window.
        if (message.type === 'size' && !stage.closed) this.#inner?.takeBackMove();
    }
  }
}

/** Comes to the exit code. */
export function runIsolatedApp(): Promise<number> {
  new Worker(WATCH_LIFELINE, { eval: true, execArgv: [], env: {} }).unref();
  const connection = new SocketConnection<HostMessage, AppMessage>(
    new Socket({ fd: CONNECTION_FILE }),
    trusting(),
  );
  let hello: Hello | undefined;
  let child: Child | undefined;
  let hasSaidBye = false;
  const sayBye = (code: number, text = ''): void => {
    hasSaidBye = true;
    connection.send({ type: 'bye', code, text });
    connection.close();
  };
  const start = (message: Start): void => {
    if (hello?.version !== PROTOCOL_VERSION)
      return sayBye(1, 'wintui has been upgraded since this desktop started. Quit it, and start it again');
    try {
      child = new Child(connection, hello, message);
    } catch (error) {
      return sayBye(1, errorMessage(error));
    }
    onFatalSignal((code) => sayBye(code, `its process was ended by signal ${code - 128}`));
    void child.session.ended.then(({ code }) => {
      if (!hasSaidBye) sayBye(code || Number(process.exitCode ?? 0));
    });
  };
  redirectOutput((text, isError) => {
    if (connection.backlog < MAX_UNSENT_BYTES) connection.send({ type: 'print', text, isError });
  });
  return new Promise((resolve) => {
    connection.listen({
      message(message) {
        if (message.type === 'hello') hello = message;
        else if (message.type === 'start') start(message);
        else child?.take(message);
      },
      data() {},
      closed: () => resolve(0),
    });
  });
}
