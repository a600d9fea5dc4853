import type { DesktopShell } from '../../desktop/shell.js';
import { patch } from '../../system/patch.js';
import { ID_TITLEBAR } from '../../window/constants.js';
import type { FrameState } from '../../window/activation/frame-state.js';
import { FRAME, frameWindowOf, parentFrame } from '../../window/frames/parent-frame.js';
import { nodeAt } from '../../window/input/pointer.js';
import type { AppMessage, FrameFacts } from './messages.js';

/** These act inside the app. The desktop's other commands are passed to the real desktop. */
const INNER_COMMANDS = ['menu', 'close'];

type Shell = Pick<DesktopShell, 'stage' | 'desktop' | 'commands' | 'windows' | 'toast'>;

/** Keeps the desktop inside an isolated app's process in step with the app's window on the real one. */
export class InnerDesktop {
  /** An empty frame, which has the keys while the app's window does not. */
  readonly #elsewhere: parentFrame;
  #isActive = true;
  /** The frame that had the keys before `#elsewhere` took them. */
  #lastActive: FrameState | undefined;
  #usable: readonly string[] = [];
  /** The value of each fact as it was last sent, as JSON. */
  readonly #sentFacts = new Map<string, string | undefined>();

  constructor(
    private readonly shell: Shell,
    private readonly send: (message: AppMessage) => void,
  ) {
    const { desktop, commands } = shell;
    this.#elsewhere = new parentFrame(desktop);
    desktop.set_lockable(false);
    patch(shell, 'toast', (text, seconds) =>
      send({ type: 'toast', text: String(text), seconds: seconds ?? undefined }),
    );
    commands.add(
      commands.all
        .filter(({ name }) => !INNER_COMMANDS.includes(name))
        .map(({ spec }) => ({
          ...spec,
          enabled: () => this.#usable.includes(spec.name),
          run: () => send({ type: 'command', name: spec.name }),
        })),
    );
  }

  /** The frame that has the keys whenever the app's window has them. */
  get #front(): FrameState | undefined {
    const { active } = this.shell.stage.activation;
    if (active && active !== this.#elsewhere[FRAME]) return active;
    if (this.#lastActive?.node.destroyed === false) return this.#lastActive.top;
    return this.shell.windows.frontToBack[0]?.frame.top;
  }

  setActive(isActive: boolean, usable: readonly string[]): void {
    this.#usable = usable;
    if (isActive === this.#isActive) return;
    this.#isActive = isActive;
    this.#lastActive = this.#front;
    (isActive ? frameWindowOf(this.#lastActive) : this.#elsewhere)?.set_active_top_frame();
  }

  runCommand(name: string, isDesktopCommand: boolean): void {
    const { commands, stage } = this.shell;
    if (name === 'close' && isDesktopCommand) return void this.#front?.face.send_event('frame_close');
    const command = (isDesktopCommand ? commands : this.#front?.commands)?.get(name);
    if (!isDesktopCommand) stage.keyboard.dismissGrabs();
    if (command?.enabled) command.run();
  }

  /** An app's only frame fills this desktop. Where the app has put it elsewhere, gives that place and puts it back. */
  takeBackMove(): AppMessage | undefined {
    const { windows } = this.shell;
    const [chrome] = windows.frontToBack;
    if (!chrome || windows.count > 1 || chrome.state === 'maximized') return undefined;
    const { x, y, width, height } = chrome.frame.node;
    const wasMinimized = chrome.state === 'minimized';
    if (wasMinimized) chrome.unminimize();
    else chrome.toggleMaximized();
    if (!wasMinimized) return { type: 'move', x, y, width, height };
    frameWindowOf(chrome.frame).set_active_top_frame();
    return { type: 'minimize' };
  }

  /** Sends what has changed about the app's frame. With `isUp`, also if no frame has begun to run. */
  report(isUp: boolean): void {
    const { stage, windows } = this.shell;
    const front = this.#front;
    if (stage.closed || !(front ?? (isUp && windows.count > 0))) return;
    const changed = Object.entries(this.#factsOf(front)).filter(([name, value]) => {
      const json = JSON.stringify(value);
      const isNew = !this.#sentFacts.has(name) || this.#sentFacts.get(name) !== json;
      this.#sentFacts.set(name, json);
      return isNew;
    });
    if (changed.length > 0) this.send({ type: 'facts', facts: Object.fromEntries(changed) });
    const move = this.takeBackMove();
    if (move) this.send(move);
    if (this.#isActive || stage.activation.active === this.#elsewhere[FRAME]) return;
    // The app has raised itself. The real desktop decides, and will say so if it agrees.
    this.#lastActive = front;
    this.#elsewhere.set_active_top_frame();
    this.send({ type: 'raise' });
  }

  #factsOf(front: FrameState | undefined): Partial<FrameFacts> {
    if (!front) return { showsTitleBar: false };
    const { root, keyboard } = this.shell.stage;
    const main = front.bottom;
    const fillsWindow = main.chrome?.state === 'maximized' || this.shell.windows.count === 1;
    const isDressed = main.dressed && fillsWindow;
    const topMiddle = nodeAt(root, root.width >> 1, 0);
    const focused = keyboard.grabber ?? front.focus.current;
    return {
      title: frameWindowOf(main).get_text(),
      isDressed,
      showsTitleBar: isDressed && topMiddle?.id === ID_TITLEBAR && topMiddle.parent === main.node,
      hasPopup: front !== main,
      hasMenuBar: front.usableMenuBar !== undefined,
      wantsAllKeys: focused?.wantsKeys('all') === true,
      commands: front.commands.all.map(({ name, title, spec, enabled, checked }) => ({
        name,
        title,
        key: spec.key ?? [],
        enabled,
        checked,
      })),
    };
  }
}
