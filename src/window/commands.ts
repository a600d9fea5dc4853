import { chordName, parseChord, sameChord, type Chord } from '../terminal/keys.js';
import type { WindowNode } from './node.js';

/** Something that the user can ask for. Declared once, it serves menus, keys, `[keys]` and the palette. */
export interface Command {
  /** What menus and `[keys]` in win.ini call it. Start it with the app's name: `notepad.save`. */
  name: string;
  /** What the user sees. A `&` marks the letter that picks it in a menu; `&&` is a plain `&`. */
  title: string;
  /** Its key, such as `ctrl+s`, or several. `[keys]` overrides this. */
  key?: string | readonly string[];
  /** Asked each time that it is shown or its key is pressed. A disabled command leaves its key alone. */
  enabled?: boolean | (() => boolean);
  /** Gives it a tick in menus. */
  checked?: boolean | (() => boolean);
  run(): unknown;
}

/** A flag that may be given as a function. */
export function evaluate(flag: boolean | (() => boolean) | undefined, otherwise: boolean): boolean {
  return typeof flag === 'function' ? flag() : (flag ?? otherwise);
}

/** A command as a menu or a footer shows it. */
export interface DeclaredCommand {
  readonly name: string;
  /** With its `&`, if it has one. */
  readonly title: string;
  /** Its first key as menus show it, such as `Ctrl+S`; empty if it has none. */
  readonly key_name: string;
  readonly enabled: boolean;
  readonly checked: boolean;
  /** Runs it as its app's code. */
  run(): void;
}

/** A command in the frame that declared it. */
export class BoundCommand implements DeclaredCommand {
  readonly #defaultKeys: Chord[];

  constructor(
    readonly spec: Command,
    readonly owner: WindowNode,
  ) {
    if (typeof spec.name !== 'string' || typeof spec.title !== 'string' || typeof spec.run !== 'function') {
      throw new TypeError('A command needs a name, a title and a run function');
    }
    this.#defaultKeys = [spec.key ?? []].flat().map(parseChord);
  }

  /** The keys that win.ini gives it, if it names this command. */
  get configuredKeys(): readonly Chord[] | undefined {
    return this.owner.stage.keyBindings.get(this.spec.name.toLowerCase());
  }

  get keys(): readonly Chord[] {
    return this.configuredKeys ?? this.#defaultKeys;
  }

  /** Its first key as menus show it, or nothing. */
  get keyName(): string {
    return this.keys[0] ? chordName(this.keys[0]) : '';
  }

  get name(): string {
    return this.spec.name;
  }

  get title(): string {
    return this.spec.title;
  }

  get key_name(): string {
    return this.keyName;
  }

  get enabled(): boolean {
    return this.isEnabled;
  }

  get checked(): boolean {
    return Boolean(this.owner.attempt(`checked ${this.name}`, () => evaluate(this.spec.checked, false)));
  }

  get isEnabled(): boolean {
    let enabled = false;
    void this.owner.call(() => void (enabled = evaluate(this.spec.enabled, true)));
    return enabled;
  }

  run(): void {
    void this.owner.call(async () => {
      await this.spec.run();
      this.owner.stage.broadcast('command', [this.spec.name]);
    });
  }
}

/** The commands of one frame, or of the desktop. */
export class CommandSet {
  readonly #owner: WindowNode;
  readonly #byName = new Map<string, BoundCommand>();
  /** The commands by the codes of their keys, as of these bindings. */
  #index: { bindings: unknown; byKey: Map<number, BoundCommand[]> } | undefined;

  constructor(owner: WindowNode) {
    this.#owner = owner;
  }

  /** One with the same name is replaced. */
  add(specs: readonly Command[]): void {
    this.#index = undefined;
    for (const spec of specs) this.#byName.set(spec.name, new BoundCommand(spec, this.#owner));
  }

  remove(name: string): boolean {
    this.#index = undefined;
    return this.#byName.delete(name);
  }

  get(name: string): BoundCommand | undefined {
    return this.#byName.get(name);
  }

  get all(): BoundCommand[] {
    return [...this.#byName.values()];
  }

  #withCode(code: number): readonly BoundCommand[] {
    const bindings = this.#owner.stage.keyBindings;
    if (this.#index?.bindings !== bindings) {
      const byKey = new Map<number, BoundCommand[]>();
      for (const command of this.#byName.values())
        for (const { key } of command.keys) byKey.set(key, [...(byKey.get(key) ?? []), command]);
      this.#index = { bindings, byKey };
    }
    return this.#index.byKey.get(code) ?? [];
  }

  /** The enabled command that has this key. A key given in win.ini wins over another command's default. */
  withKey(chord: Chord): BoundCommand | undefined {
    let found: BoundCommand | undefined;
    for (const command of this.#withCode(chord.key)) {
      if (!command.keys.some((key) => sameChord(key, chord)) || !command.isEnabled) continue;
      if (command.configuredKeys) return command;
      found ??= command;
    }
    return found;
  }

  /** Gives whether a command had the key. */
  runKey(chord: Chord): boolean {
    const command = this.withKey(chord);
    command?.run();
    return command !== undefined;
  }
}
