/** Hooks. Each acts on the frame that its component is in: the app's, or that of the `Dialog` around it. */
import type { RefObject } from 'react';
import {
  cmndlg,
  get_host,
  window,
  type applicationFrame,
  type Command,
  type parentFrame,
  type Size,
  type ThemeColors,
} from '../index.js';
import { useFrameLink, type FrameLink, type KeyHandler } from './frame-link.js';
import { React } from './packages.js';
import { handle } from './reconciler.js';
import { isSame } from './snapshot.js';

const { useLayoutEffect, useMemo, useRef, useState } = React;

/** A box that holds the value of the latest render that was committed. */
function useLatest<Value>(value: Value): RefObject<Value> {
  const box = useRef(value);
  useLayoutEffect(() => void (box.current = value));
  return box;
}

/** The app's frame, for `toast`, `set_title`, `on_quit` and all else that has no component. */
export function useFrame(): applicationFrame {
  return useFrameLink().app;
}

/** Gives the function that ends the app. `render` resolves to its argument. */
export function useQuit(): (result?: unknown) => void {
  return useFrameLink().quit;
}

/** The mounted commands of each frame, by name. Of several with one name, the last counts. */
const mountedCommands = new WeakMap<parentFrame, Map<string, Command[]>>();

function addCommand(frame: parentFrame, command: Command): () => void {
  const byName = mountedCommands.get(frame) ?? new Map<string, Command[]>();
  const { name } = command;
  frame.add_commands([command]);
  mountedCommands.set(frame, byName.set(name, [...(byName.get(name) ?? []), command]));
  return () => {
    const others = byName.get(name)?.filter((other) => other !== command) ?? [];
    byName.set(name, others);
    if (others.length > 0) frame.add_commands(others.slice(-1));
    else frame.remove_command(name);
  };
}

/** Declares a command for as long as the component is mounted: for its key, menus, the footer and the palette. */
export function useCommand(command: Command): void {
  const link = useFrameLink();
  const latest = useLatest(command);
  const { name, title, key } = command;
  const flag = (which: 'enabled' | 'checked', otherwise: boolean): boolean => {
    const value = latest.current[which] ?? otherwise;
    return typeof value === 'function' ? value() : value;
  };
  useLayoutEffect(
    () =>
      link.frame &&
      addCommand(link.frame, {
        name,
        title,
        key,
        enabled: () => flag('enabled', true),
        checked: () => flag('checked', false),
        run: () => handle(() => latest.current.run()),
      }),
    [link, name, title, JSON.stringify(key)],
  );
  // A footer reads the commands only before a paint, so one is asked for.
  useLayoutEffect(() => link.frame?.invalidate(0, 0, 1, 1), [link, command.enabled]);
}

/**
 * Hears each key before the control that has the focus: `a`, `A`, `space`, `up`, `ctrl+s`, `shift+tab`. A handler that
 * gives `true` keeps the key from that control. With no handler it does not listen.
 */
export function useKey(handler: KeyHandler | undefined): void {
  const { keyHandlers } = useFrameLink();
  const latest = useLatest(handler);
  useLayoutEffect(() => {
    const hear: KeyHandler = (key) => latest.current?.(key);
    keyHandlers.add(hear);
    return () => void keyHandlers.delete(hear);
  }, [keyHandlers]);
}

/** Follows something about a window. The effect has no list of dependencies, as a ref may point elsewhere after any render. */
function useWatched<Value>(
  find: () => window | null | undefined,
  read: (wnd: window | undefined) => Value,
  watch: (wnd: window, changed: () => void) => () => void,
): Value {
  const [value, setValue] = useState(() => read(undefined));
  const latest = useLatest(value);
  useLayoutEffect(() => {
    const wnd = find() ?? undefined;
    const changed = (): void => {
      const now = read(wnd);
      if (!isSame(now, latest.current)) handle(() => setValue((latest.current = now)));
    };
    if (wnd) get_host(wnd).settle();
    changed();
    return wnd && watch(wnd, changed);
  });
  return value;
}

/** Whether the focus is on a control, or inside it. */
export function useFocus(ref: RefObject<window | null>): boolean {
  return useWatched(
    () => ref.current,
    (wnd) => wnd !== undefined && get_host(wnd).has_focus_inside,
    (wnd, changed) => {
      const stops = [wnd.on('focus', changed), wnd.on('blur', changed)];
      return () => stops.forEach((stop) => stop());
    },
  );
}

const moveListeners = new WeakMap<window, Set<() => void>>();

function watchMoves(wnd: window, listener: () => void): () => void {
  const listeners = moveListeners.get(wnd) ?? new Set();
  if (!moveListeners.has(wnd)) {
    const own = wnd.on_move.bind(wnd);
    const tell = (): void => [...listeners].forEach((each) => each());
    wnd.on_move = () => {
      // The listeners wait until the layout has finished, as a render would change it.
      get_host(wnd).before_paint(tell);
      return own();
    };
    moveListeners.set(wnd, listeners);
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function roomIn(frame: window | undefined): Size {
  if (!frame) return { width: 0, height: 0 };
  const { top, right, bottom, left } = get_host(frame).traits.inset;
  return { width: frame.width - left - right, height: frame.height - top - bottom };
}

/** The size of a control, which is 0 by 0 until it is mounted. With no ref, the room inside the frame. */
export function useSize(ref?: RefObject<window | null>): Size {
  const link = useFrameLink();
  return useWatched(
    () => (ref ? ref.current : link.frame),
    (wnd) => (ref ? { width: wnd?.width ?? 0, height: wnd?.height ?? 0 } : roomIn(link.frame)),
    watchMoves,
  );
}

/** The theme's colours. A prop can also name one, as in `color="frame_accent"`, and then follows it by itself. */
export function useTheme(): ThemeColors {
  const { app } = useFrameLink();
  const [colors, setColors] = useState(() => app.get_colors());
  useLayoutEffect(() => {
    // Only a window can subscribe, and the frame's own `on_event` is the app's.
    const listener = new window(app, { shown: false });
    listener.want_event('theme_change');
    listener.on_event = () => handle(() => setColors({ ...app.get_colors() }));
    return () => listener.destroy_wnd();
  }, [app]);
  return colors;
}

type WithoutOwner<Ask> = Ask extends (owner: parentFrame, ...args: infer Args) => infer Answer
  ? (...args: Args) => Answer
  : never;

/** The functions of `cmndlg` without their first argument, and the frame's `msgbox`. */
export type Dialogs = {
  [Name in keyof typeof cmndlg]: WithoutOwner<(typeof cmndlg)[Name]>;
} & Pick<parentFrame, 'msgbox'>;

function dialogsOf({ app }: FrameLink): Dialogs {
  const bound = Object.entries(cmndlg).map(([name, ask]) => [
    name,
    (...args: unknown[]): unknown => Reflect.apply(ask, undefined, [app.get_active_frame(), ...args]),
  ]);
  const msgbox: Dialogs['msgbox'] = (...args) => app.get_active_frame().msgbox(...args);
  return { ...Object.fromEntries(bound), msgbox } as Dialogs;
}

/** The common dialogs: `await dialogs.confirm('Delete', 'Are you sure?')`. */
export function useDialogs(): Dialogs {
  const link = useFrameLink();
  return useMemo(() => dialogsOf(link), [link]);
}
