/** `Editor` has over five hundred members. Each is a row of a table, made by a function of this file. */
import type { Core } from '../core.js';
import type { Colour } from '../display/colour.js';
import type { Settings } from '../display/settings.js';
import type { Definitions } from '../display/definitions.js';
import { bool, colour, int, type Check } from './arguments.js';

/** Makes the property that `Editor` has under `name`. Its type there is `Type`. */
export interface Member<Type, IsWritable extends boolean = false> {
  /** @internal */
  describe(name: string, coreOf: (editor: unknown) => Core): PropertyDescriptor;
  /** These two are never set. They carry the types. */
  readonly type?: Type;
  readonly isWritable?: IsWritable;
}

type AnyMember = Member<unknown, boolean>;
type TypeOf<Row> = Row extends Member<infer Type, boolean> ? Type : never;

/** What a table of members adds to `Editor`. */
export type Members<Table> = {
  -readonly [Name in keyof Table as Table[Name] extends Member<unknown, true> ? Name : never]: TypeOf<
    Table[Name]
  >;
} & {
  readonly [Name in keyof Table as Table[Name] extends Member<unknown, true> ? never : Name]: TypeOf<
    Table[Name]
  >;
};

type Checks<Args extends unknown[]> = NoInfer<{ [Index in keyof Args]-?: Check<Args[Index]> }>;
type Method<Args extends unknown[], Result> = Member<(...args: Args) => Result>;

function method(
  checks: readonly Check<unknown>[],
  invoke: (core: Core, args: unknown[], name: string) => unknown,
): Member<never> {
  return {
    describe(name, coreOf) {
      let places: string[] | undefined;
      function value(this: unknown, ...args: unknown[]): unknown {
        const names = (places ??= checks.map((_, index) => `Argument ${index + 1} of ${name}`));
        return invoke(
          coreOf(this),
          checks.map((check, index) => check(args[index], names[index] ?? name)),
          name,
        );
      }
      return { value, writable: true };
    },
  };
}

/** A method that changes nothing. */
export function query<Args extends unknown[], Result>(
  checks: Checks<Args>,
  body: (e: Core, ...args: Args) => Result,
): Method<Args, Result> {
  return method(checks, (core, args) => Reflect.apply(body, undefined, [core, ...args]));
}

/** A method after which the screen and the listeners are brought up to date. */
export function action<Args extends unknown[], Result>(
  checks: Checks<Args>,
  body: (e: Core, ...args: Args) => Result,
): Method<Args, Result> {
  return method(checks, (core, args, name) => {
    core.macros.record(name, args);
    return core.run((): unknown => Reflect.apply(body, undefined, [core, ...args]));
  });
}

/** A method that changes how everything looks. */
export function restyle<Args extends unknown[]>(
  checks: Checks<Args>,
  body: (e: Core, ...args: Args) => unknown,
): Method<Args, void> {
  return action<Args, void>(checks, (e, ...args) => {
    body(e, ...args);
    e.restyled();
  });
}

function refuseToSet(name: string): never {
  throw new TypeError(`${name} can only be read`);
}

/** A property that cannot be set. */
export function reading<Value>(get: (e: Core) => Value): Member<Value> {
  return {
    describe: (name, coreOf) => ({
      get(this: unknown) {
        return get(coreOf(this));
      },
      set: () => refuseToSet(name),
    }),
  };
}

export function property<Value>(
  check: Check<Value>,
  get: (e: Core) => NoInfer<Value>,
  set: (e: Core, value: Value) => unknown,
): Member<Value, true> {
  return {
    describe: (name, coreOf) => ({
      get(this: unknown) {
        return get(coreOf(this));
      },
      set(this: unknown, given: unknown) {
        const core = coreOf(this);
        const value = check(given, name);
        core.macros.record(name, [value]);
        core.run(() => set(core, value));
      },
    }),
  };
}

/** A property that is a field of some part of the editor. */
export function field<Value, Key extends string>(
  check: Check<Value>,
  ownerOf: (e: Core) => NoInfer<Record<Key, Value>>,
  key: Key,
): Member<Value, true> {
  const fieldsOf: (e: Core) => Record<Key, Value> = ownerOf;
  return property(
    check,
    (e) => fieldsOf(e)[key],
    (e, value) => (fieldsOf(e)[key] = value),
  );
}

/** A property that is one of the settings of the display. */
export function setting<Key extends keyof Settings>(
  check: Check<Settings[Key]>,
  key: Key,
): Member<Settings[Key], true> {
  return property(
    check,
    (e) => e.settings[key],
    (e, value) => e.configure(key, value),
  );
}

/** A colour that follows the theme until it is set. Until then it reads as Scintilla's default. */
export function colourSetting(key: keyof Settings['colours'], initial: number): Member<Colour, true> {
  return property(
    colour,
    (e) => e.settings.colours[key] ?? initial,
    (e, value) => {
      e.settings.colours[key] = value;
      e.restyled();
    },
  );
}

/** A method that sets colours, or with false takes them away. */
export function colourSwitch(
  ...keys: (keyof Settings['colours'])[]
): Method<[useSetting: boolean, colour: Colour], void> {
  return restyle([bool, colour], ({ settings }, useSetting: boolean, value: Colour) => {
    for (const key of keys) settings.colours[key] = useSetting ? value : undefined;
  });
}

/** Names that `await`, `JSON.stringify` and debuggers look for on any object. */
const isProbe = (key: string): boolean => key === 'then' || key === 'toJSON' || key in Object.prototype;

function lookUp<Index, Value>(
  indexOf: (key: string, what: string) => Index | undefined,
  get: (e: Core, index: Index) => Value,
  set?: (e: Core, index: Index, value: unknown, what: string) => unknown,
): Member<never> {
  return {
    describe(name, coreOf) {
      const what = `The index of ${name}`;
      const proxyFor = (core: Core): object =>
        new Proxy(
          {},
          {
            get(_, key) {
              const index = typeof key === 'string' ? indexOf(key, what) : undefined;
              return index === undefined ? undefined : get(core, index);
            },
            set(_, key, value) {
              const index = indexOf(String(key), what);
              if (!set || index === undefined) return refuseToSet(name);
              core.run(() => set(core, index, value, name));
              return true;
            },
          },
        );
      const proxies = new WeakMap<Core, object>();
      return {
        get(this: unknown) {
          const core = coreOf(this);
          return proxies.get(core) ?? proxies.set(core, proxyFor(core)).get(core);
        },
        set() {
          throw new TypeError(`${name} needs an index: ${name}[n]`);
        },
      };
    },
  };
}

function numberIndex(key: string, what: string): number | undefined {
  const index = key === '' ? NaN : Number(key);
  return Number.isInteger(index) ? index : isProbe(key) ? undefined : int(key, what);
}

/** A property with a number in brackets, that cannot be set. */
export function readings<Value>(
  get: (e: Core, index: number) => Value,
): Member<{ readonly [index: number]: Value }> {
  return lookUp(numberIndex, get);
}

/** A property with a number in brackets. */
export function indexed<Value>(
  check: Check<Value>,
  get: (e: Core, index: number) => NoInfer<Value>,
  set: (e: Core, index: number, value: Value) => unknown,
): Member<{ [index: number]: Value }> {
  return lookUp(numberIndex, get, (e, index, value, what) => set(e, index, check(value, what)));
}

/** One field of the definitions of styles, markers, indicators or margins. */
export function defined<Definition extends object, Key extends keyof Definition>(
  check: Check<NonNullable<Definition[Key]>>,
  definitionsOf: (e: Core) => Definitions<Definition>,
  key: Key,
  initial: NonNullable<Definition[Key]>,
  after?: (e: Core) => void,
): Member<{ [index: number]: NonNullable<Definition[Key]> }> {
  return indexed(
    check,
    (e, number) => definitionsOf(e).get(number)[key] ?? initial,
    (e, number, value) => {
      const change: Partial<Definition> = {};
      if (definitionsOf(e).get(number)[key] === value) return;
      change[key] = value;
      definitionsOf(e).change(number, change);
      after?.(e);
      e.restyled();
    },
  );
}

/** A property with a string in brackets. */
export function keyed<Value>(
  check: Check<Value>,
  get: (e: Core, key: string) => NoInfer<Value>,
  set?: (e: Core, key: string, value: Value) => unknown,
): Member<{ [key: string]: Value }> {
  return lookUp((key) => key, get, set && ((e, key, value, what) => set(e, key, check(value, what))));
}

/** Gives a class the members of some tables. */
export function install(
  prototype: object,
  tables: readonly Readonly<Record<string, AnyMember>>[],
  coreOf: (editor: unknown) => Core,
): void {
  // They go on a parent of the prototype: adding so many to a prototype one by one takes V8 ten times as long.
  const descriptors: PropertyDescriptorMap = Object.create(null) as PropertyDescriptorMap;
  for (const table of tables)
    for (const name in table) descriptors[name] = table[name]?.describe(name, coreOf) ?? {};
  Object.setPrototypeOf(prototype, Object.create(Object.prototype, descriptors) as object);
}

/** An object with the members of a table, for one editor. */
export function bound<Table extends Readonly<Record<string, AnyMember>>>(
  table: Table,
  core: Core,
): Members<Table> {
  const members = {};
  install(members, [table], () => core);
  return members as Members<Table>;
}
