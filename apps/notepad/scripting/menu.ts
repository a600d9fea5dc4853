import * as win from 'wintui';
import type { Command } from '../commands/command.js';
import { NOTIFICATION } from '../model/events.js';
import type { Notepad } from '../notepad.js';
import { listScripts, scriptNamed, STARTUP, type ScriptSource } from './catalog.js';
import type { ScriptHost } from './host.js';

const KEYS: Record<string, string> = { 'line-filter': 'alt+shift+f' };

/** The Scripts menu. All else that scripts need is loaded when the first one runs. */
export class ScriptMenu {
  /** Undefined until then. */
  host: ScriptHost | undefined;
  #loading: Promise<ScriptHost> | undefined;
  #previous: ScriptSource | undefined;
  #listed: Command[] = [];
  #hasStartup = false;
  #hasEnded = false;

  /** `hold` keeps input waiting for a script that is about to run. */
  constructor(
    private readonly notepad: Pick<Notepad, 'commands' | 'settings' | 'events' | 'buffer' | 'work'>,
    private readonly makeHost: () => Promise<ScriptHost>,
    private readonly hold: (work: Promise<void>) => Promise<void> = (work) => work,
  ) {
    const again = (): unknown => this.#previous && this.run(this.#previous);
    notepad.commands.add([
      {
        name: 'notepad.run_previous',
        title: 'Run &Previous',
        key: 'ctrl+f9',
        enabled: () => this.#previous !== undefined,
        run: again,
      },
    ]);
    notepad.commands.addMenu({ title: 'Sc&ripts', items: () => this.#items() });
    this.refresh();
  }

  get isAnyOn(): boolean {
    return this.host !== undefined && this.host.running.length > 0;
  }

  /** Makes a command of each script that there is now. */
  refresh(): void {
    const { commands } = this.notepad;
    const all = listScripts();
    this.#hasStartup = all.some(({ name }) => name.toLowerCase() === STARTUP);
    for (const { name } of this.#listed) commands.remove(name);
    this.#listed = all.map((source) => ({
      name: `script.${source.name}`,
      title: source.name.replaceAll('&', '&&'),
      key: Object.hasOwn(KEYS, source.name) ? KEYS[source.name] : undefined,
      checked: () => this.host?.find(source.name) !== undefined,
      run: () =>
        this.host?.find(source.name)?.isSwitch ? this.host.find(source.name)?.stop() : this.run(source),
    }));
    commands.add(this.#listed);
  }

  #items(): win.MenuItem[] {
    const running = this.host?.running ?? [];
    const stoppers = running.map((script) => ({
      title: script.name.replaceAll('&', '&&'),
      run: () => script.stop(),
    }));
    this.refresh();
    return [
      ...['new_script', 'run_script', 'run_previous', 'console'].map((name) => `notepad.${name}`),
      running.length > 0
        ? { title: '&Stop Script', items: stoppers }
        : { title: '&Stop Script', enabled: false, run() {} },
      '-',
      ...this.#listed.map(({ name }) => name),
    ];
  }

  /** The host, after the start-up script has run. */
  ready(): Promise<ScriptHost> {
    return (this.#loading ??= this.makeHost().then(async (host) => {
      this.host = host;
      if (this.#hasEnded) host.stopAll();
      if (this.#hasStartup && host.surface.isInteractive) await host.start(scriptNamed(STARTUP));
      return host;
    }));
  }

  run(source: ScriptSource): Promise<void> {
    this.#previous = source;
    return this.hold(this.ready().then((host) => host.start(source)));
  }

  /** Stops every script, and keeps those that are still loading from starting. */
  end(): void {
    this.#hasEnded = true;
    this.host?.stopAll();
  }

  /** Runs what win.ini wants run when Notepad starts. */
  async begin(): Promise<void> {
    const { script_init: when, autostart } = this.notepad.settings;
    if (autostart.length === 0 && !(this.#hasStartup && when === 'atstartup')) return;
    const startAll = async (): Promise<void> => {
      const host = await this.ready();
      for (const name of autostart) {
        try {
          await host.start(scriptNamed(name));
        } catch (error) {
          host.fail(`autostart in win.ini: ${win.fs.describe_error(error)}\n`);
        }
      }
    };
    // Scripts start on whole files. Waiting for those here leaves the screen alive, and keeps input behind the scripts.
    while (this.notepad.work.isBusy && !this.#hasEnded) await this.notepad.work.finished();
    const first = this.notepad.buffer;
    await this.hold(startAll());
    // The first tab became current before any script could listen. A script that went to another has been told.
    if (this.notepad.buffer === first && !this.#hasEnded)
      this.notepad.events.notify(NOTIFICATION.BUFFERACTIVATED, first.id);
  }
}
