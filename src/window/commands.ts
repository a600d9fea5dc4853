import { sameChord, type Chord } from '../terminal/keys.js';
import { matchOf, parseShortcut, shortcutName, type Shortcut } from '../terminal/shortcuts.js';
import type { WindowNode } from './tree/node.js';

/** Something that the user can ask for. Declared once, it serves menus, keys, `[keys]` and the palette. */
export interface Command {
  /** What menus and `[keys]` in win.ini call it. Start it with the app's name: `notepad.save`. */
  name: string;
  /** What the user sees. A `&` marks the letter that picks it in a menu; `&&` is a plain `&`. */
  title: string;
  /** Its key, such as `ctrl+s`, or keys in a row, such as `g g`; or a list of those. `[keys]` overrides this. */
  key?: string | readonly string[];
  /** Asked each time that it is shown or its key is pressed. A disabled command leaves its key alone. */
  enabled?: boolean | (() => boolean);
  /** Gives it a tick in menus. */
  checked?: boolean | (() => boolean);
  run(): unknown;
}

/** A key that is one command's and also starts another's sequence waits this long for the rest. */
const SEQUENCE_WAIT_MS = 1000;

/** A command as a menu or a footer shows it. */
export interface DeclaredCommand {
  readonly name: string;
  /** With its `&`, if it has one. */
  readonly title: string;
  /** Its first key as menus show it, such as `Ctrl+S`; empty if it has none. */
  readonly key_name: string;
  readonly enabled: boolean;
  readonly checked: boolean;
  /** Whether it is one of the desktop's own, such as `quit`. */
  readonly is_desktop: boolean;
  /** Runs it as its app's code. */
  run(): void;
}

/** What commands need of the stage. */
export interface CommandContext {
  /** `[keys]` of win.ini, by command name in lower case. */
  readonly keyBindings: ReadonlyMap<string, readonly Shortcut[]>;
  broadcast(event: string, args: unknown[]): void;
}

/** A command in the frame that declared it. */
export class BoundCommand implements DeclaredCommand {
  readonly #defaultKeys: Shortcut[];

  constructor(
    readonly spec: Command,
    readonly owner: WindowNode,
    private readonly context: CommandContext,
    /** The set that it is in. */
    private readonly siblings: {
      readonly all: { readonly keys: readonly Shortcut[] }[];
      readonly isTaken: (chord: Chord) => boolean;
    },
  ) {
    if (typeof spec.name !== 'string' || typeof spec.title !== 'string' || typeof spec.run !== 'function') {
      throw new TypeError('A command needs a name, a title and a run function');
    }
    this.#defaultKeys = [spec.key ?? []].flat().map(parseShortcut);
  }

  /** The keys that win.ini gives it, if it names this command. */
  get configuredKeys(): readonly Shortcut[] | undefined {
    return this.context.keyBindings.get(this.spec.name.toLowerCase());
  }

  get keys(): readonly Shortcut[] {
    return this.configuredKeys ?? this.#defaultKeys;
  }

  /** Its first key as menus show it, or nothing. */
  get key_name(): string {
    const first = this.configuredKeys?.[0] ?? this.keys.find((key) => !this.siblings.isTaken(key));
    if (!first?.isCapital) return first ? shortcutName(first) : '';
    // Shift is named only where it is needed, as the small letter is another command's.
    const small = { ...first, shift: false };
    const isTaken = this.siblings.all.some(({ keys }) => keys.some((key) => sameChord(key, small)));
    return shortcutName(isTaken ? first : small);
  }

  get name(): string {
    return this.spec.name;
  }

  get title(): string {
    return this.spec.title;
  }

  get is_desktop(): boolean {
    return !this.owner.frame;
  }

  get checked(): boolean {
    return this.#flag('checked') ?? false;
  }

  get enabled(): boolean {
    return this.#flag('enabled') ?? true;
  }

  /** One that is a function is asked, and counts as false if that throws. */
  #flag(name: 'checked' | 'enabled'): boolean | undefined {
    const flag = this.spec[name];
    return typeof flag === 'function' ? Boolean(this.owner.attempt(`${name} ${this.name}`, flag)) : flag;
  }

  run(): void {
    void this.owner.call(async () => {
      await this.spec.run();
      this.context.broadcast('command', [this.spec.name]);
    });
  }
}

/** A command, and the keys that are still to be pressed for it. */
interface Candidate {
  command: BoundCommand;
  keys: Shortcut;
}

/** The enabled candidates whose next key this is. `d` and `shift+d` win over `D`, and a key from win.ini over defaults. */
function matching(candidates: readonly Candidate[], chord: Chord): Candidate[] {
  let found = candidates.filter(({ command, keys }) => matchOf(keys, chord) && command.enabled);
  if (found.length < 2) return found;
  for (const isBetter of [
    ({ keys }: Candidate) => matchOf(keys, chord) === 'exactly',
    ({ command }: Candidate) => command.configuredKeys !== undefined,
    ({ keys }: Candidate) => !keys.isCapital,
  ]) {
    if (found.some(isBetter)) found = found.filter(isBetter);
  }
  return found;
}

/** The commands of one frame, or of the desktop. */
export class CommandSet {
  readonly #owner: WindowNode;
  readonly #byName = new Map<string, BoundCommand>();
  /** The commands by the codes of their keys, as of these bindings. */
  #index: { bindings: unknown; byKey: Map<number, Candidate[]> } | undefined;
  /** The sequences that the keys so far have begun, and what to do if none of them is finished. */
  #begun:
    { candidates: Candidate[]; otherwise: BoundCommand | undefined; timer?: NodeJS.Timeout } | undefined;

  constructor(
    owner: WindowNode,
    private readonly context: CommandContext,
    /** Whether a default key of these commands goes to something else for now. Menus then do not show it. */
    readonly isTaken: (chord: Chord) => boolean = () => false,
  ) {
    this.#owner = owner;
  }

  /** One with the same name is replaced. */
  add(specs: readonly Command[]): void {
    this.#index = undefined;
    for (const spec of specs)
      this.#byName.set(spec.name, new BoundCommand(spec, this.#owner, this.context, this));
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

  #withCode(code: number): readonly Candidate[] {
    const bindings = this.context.keyBindings;
    if (this.#index?.bindings !== bindings) {
      const byKey = new Map<number, Candidate[]>();
      for (const command of this.#byName.values())
        for (const keys of command.keys)
          byKey.set(keys.key, [...(byKey.get(keys.key) ?? []), { command, keys }]);
      this.#index = { bindings, byKey };
    }
    return this.#index.byKey.get(code) ?? [];
  }

  /** The enabled command that has this key, or whose sequence it begins. */
  withKey(chord: Chord): BoundCommand | undefined {
    const candidates = this.#withCode(chord.key);
    return candidates.length > 0 ? matching(candidates, chord)[0]?.command : undefined;
  }

  /** The enabled command that this key alone runs. */
  withWholeKey(chord: Chord): BoundCommand | undefined {
    return matching(this.#withCode(chord.key), chord).find(({ keys }) => !keys.next)?.command;
  }

  /** Runs the command that has this key, or begins a sequence. Gives whether the key was a command's. */
  runKey(chord: Chord): boolean {
    const candidates = this.#withCode(chord.key);
    return candidates.length > 0 && this.#take(matching(candidates, chord));
  }

  /** Gives whether the key goes on with a sequence that has been begun. Any other key ends that. */
  continueSequence(chord: Chord): boolean {
    if (!this.#begun) return false;
    const found = matching(this.#begun.candidates, chord);
    this.endSequence(found.length === 0);
    return this.#take(found);
  }

  /** With `runShorter`, runs the command that the keys so far were all of, if there is one. */
  endSequence(runShorter = false): void {
    const begun = this.#begun;
    this.#begun = undefined;
    clearTimeout(begun?.timer);
    if (runShorter && !this.#owner.destroyed) begun?.otherwise?.run();
  }

  #take(found: readonly Candidate[]): boolean {
    const finished = found.find(({ keys }) => !keys.next)?.command;
    const candidates = found.flatMap(({ command, keys }) =>
      keys.next ? [{ command, keys: keys.next }] : [],
    );
    if (candidates.length === 0) finished?.run();
    else {
      this.#begun = { candidates, otherwise: finished };
      if (finished) this.#begun.timer = setTimeout(() => this.endSequence(true), SEQUENCE_WAIT_MS).unref();
    }
    return found.length > 0;
  }
}
