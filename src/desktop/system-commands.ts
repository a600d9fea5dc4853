/** What the desktop's own commands do, and the menus that offer them. */
import type { Question } from '../accessibility/utterance.js';
import { literalTitle, type MenuItem } from '../controls/menu/items.js';
import type { Command } from '../window/commands.js';
import type { Desktop, Shell } from '../window/desktop-api.js';
import type { Stage } from '../window/stage.js';
import type { Launcher } from './apps/launchers.js';
import type { ScreenReaders } from './screen-readers.js';
import { SYSTEM_KEYS, type SystemCommand } from './system-keys.js';
import { cascade, cycle, tile } from './windows/arrange.js';
import { LEFT_HALF, RIGHT_HALF, type AppChrome } from './windows/chrome.js';
import type { ManagedWindows } from './windows/managed-windows.js';
import { moveByKeys } from './windows/move-by-keys.js';

type Action = Omit<Command, 'name' | 'title' | 'key'>;

/** What the desktop's commands act on. */
export interface CommandTarget {
  readonly stage: Stage<Shell>;
  readonly desktop: Desktop;
  readonly windows: Pick<ManagedWindows, 'frontToBack' | 'active'>;
  /** Whether this is the whole desktop, and not one app that runs alone. */
  readonly isDesktop: boolean;
  /** False while one app has the screen to itself. */
  readonly managesWindows: boolean;
  /** The apps that the user can start from here. */
  readonly launchers: readonly Launcher[];
  readonly screenReaders: Pick<ScreenReaders, 'mode' | 'toggle' | 'answer'>;
  toggleMenu(bar?: { open(): void }): void;
  quit(): Promise<void>;
}

// prettier-ignore
export const WINDOW_MENU: readonly MenuItem[] = [
  'maximize', 'minimize', 'move_window', 'snap_left', 'snap_right', '-',
  'tile', 'cascade', 'next_window', 'previous_window', '-', 'close',
];

function hasInspector({ isDesktop, windows }: Pick<CommandTarget, 'isDesktop' | 'windows'>): boolean {
  return isDesktop || windows.frontToBack.every(({ frame }) => frame.allowsInspector);
}

export function startMenu(
  target: Pick<CommandTarget, 'isDesktop' | 'launchers' | 'stage' | 'windows'>,
): MenuItem[] {
  const always = ['palette', ...(hasInspector(target) ? ['inspector'] : []), 'redraw', '-'];
  const waysOut = ['suspend', ...(target.stage.display.terminal.detach ? ['detach'] : []), 'quit'];
  if (!target.isDesktop) return [...always, 'close', ...waysOut];
  const apps = target.launchers.map(({ title, start }) => ({ title: literalTitle(title), run: start }));
  const window = { title: '&Window', items: WINDOW_MENU };
  return [
    { title: '&Apps', items: apps },
    window,
    '-',
    'home',
    'list',
    'fullscreen',
    ...always,
    'lock',
    ...waysOut,
  ];
}

export function systemCommands(target: CommandTarget): Command[] {
  const { desktop, stage, windows, screenReaders } = target;
  /** Opens something whose code is loaded on first use. What is typed meanwhile goes to it. */
  const openLater = async <Module>(
    loading: Promise<Module>,
    open: (module: Module) => unknown,
  ): Promise<void> => {
    stage.input.holdFor(loading);
    await open(await loading);
  };
  const onDesktop = (run: () => unknown): Action => ({ enabled: target.isDesktop, run });
  const onApps = (run: (apps: AppChrome[]) => void): Action => ({
    enabled: () => target.managesWindows && windows.frontToBack.length > 0,
    run: () => run(windows.frontToBack),
  });
  const onWindow = (run: (chrome: AppChrome) => void): Action => ({
    enabled: () => target.managesWindows && windows.active !== undefined,
    run: () => windows.active && run(windows.active),
  });
  const toggleMode = (mode: 'cursor' | 'linear'): Action => ({
    checked: () => screenReaders.mode === mode,
    run: () => screenReaders.toggle(mode),
  });
  const ask = (question: Question): Action => ({
    enabled: () => screenReaders.mode === 'linear',
    run: () => screenReaders.answer(question),
  });
  const actions: Record<SystemCommand, Action> = {
    quit: { run: () => target.quit() },
    suspend: { enabled: process.platform !== 'win32', run: () => stage.display.terminal.suspend() },
    detach: {
      enabled: () => stage.display.terminal.detach !== undefined,
      run: () => stage.display.asker?.terminal.detach?.(),
    },
    lock: { enabled: () => desktop.can_lock(), run: () => desktop.lock_screen() },
    home: onDesktop(() => desktop.show_home_page()),
    list: onDesktop(() => desktop.show_list_page()),
    fullscreen: { ...onDesktop(() => desktop.set_fullscreen()), checked: () => desktop.get_fullscreen() },
    menu: { run: () => target.toggleMenu(stage.activation.active?.usableMenuBar) },
    start_menu: { run: () => target.toggleMenu() },
    palette: {
      run: () => openLater(import('./palette.js'), ({ showPalette }) => showPalette(stage, target.launchers)),
    },
    inspector: {
      enabled: () => hasInspector(target),
      run: () => openLater(import('./inspector.js'), ({ toggleInspector }) => toggleInspector(stage)),
    },
    redraw: { run: () => stage.display.startAfresh() },
    close: {
      enabled: () => stage.activation.active !== undefined && stage.activation.active.kind !== 'page',
      run: () => stage.activation.active?.face.send_event('frame_close'),
    },
    next_window: onApps((apps) => cycle(apps, 1)),
    previous_window: onApps((apps) => cycle(apps, -1)),
    maximize: onWindow((chrome) => chrome.toggleMaximized()),
    minimize: onWindow((chrome) => chrome.minimize()),
    move_window: onWindow(moveByKeys),
    snap_left: onWindow((chrome) => chrome.snap(LEFT_HALF)),
    snap_right: onWindow((chrome) => chrome.snap(RIGHT_HALF)),
    cursor_mode: toggleMode('cursor'),
    linear_mode: toggleMode('linear'),
    where_am_i: ask('whereAmI'),
    read_window: ask('readWindow'),
    list_keys: ask('listKeys'),
    tile: onApps(tile),
    cascade: onApps((apps) => cascade(apps, desktop.get_work_area())),
  };
  return (Object.keys(SYSTEM_KEYS) as SystemCommand[]).map((name) => {
    const [title, ...key] = SYSTEM_KEYS[name];
    return { name, title, key, ...actions[name] };
  });
}
