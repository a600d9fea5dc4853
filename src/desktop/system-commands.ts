/** What the desktop's own commands do, and the menus that offer them. */
import { literalTitle, type MenuItem } from '../controls/menu/items.js';
import type { Command } from '../window/commands.js';
import { launchersOf } from './apps/catalog.js';
import type { DesktopShell } from './shell.js';
import { SYSTEM_KEYS, type SystemCommand } from './system-keys.js';
import { cascade, cycle, tile } from './windows/arrange.js';
import { LEFT_HALF, RIGHT_HALF, type AppChrome } from './windows/chrome.js';
import { moveByKeys } from './windows/move-by-keys.js';

type Action = Omit<Command, 'name' | 'title' | 'key'>;

// prettier-ignore
export const WINDOW_MENU: readonly MenuItem[] = [
  'maximize', 'minimize', 'move_window', 'snap_left', 'snap_right', '-',
  'tile', 'cascade', 'next_window', 'previous_window', '-', 'close',
];

export function startMenu({ session }: DesktopShell): MenuItem[] {
  const always = ['palette', 'inspector', 'redraw', '-'];
  if (!session.isDesktop) return [...always, 'close', 'suspend', 'quit'];
  const apps = launchersOf(session.config).map(({ title, start }) => ({
    title: literalTitle(title),
    run: () => start(session),
  }));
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
    'suspend',
    'quit',
  ];
}

export function systemCommands(shell: DesktopShell): Command[] {
  const { desktop, session, stage } = shell;
  const onDesktop = (run: () => unknown): Action => ({ enabled: session.isDesktop, run });
  const onApps = (run: (apps: AppChrome[]) => void): Action => ({
    enabled: () => shell.managesWindows && shell.chromes.length > 0,
    run: () => run(shell.chromes),
  });
  const onWindow = (run: (chrome: AppChrome) => void): Action => {
    const active = (): AppChrome | undefined =>
      shell.chromes.find((chrome) => chrome.frame === stage.activation.active?.bottom);
    return {
      enabled: () => shell.managesWindows && active() !== undefined,
      run: () => [active()].forEach((chrome) => chrome && run(chrome)),
    };
  };
  const actions: Record<SystemCommand, Action> = {
    quit: { run: () => session.quit('end') },
    suspend: { enabled: process.platform !== 'win32', run: () => stage.display.terminal.suspend() },
    lock: { enabled: () => desktop.can_lock(), run: () => desktop.lock_screen() },
    home: onDesktop(() => desktop.show_home_page()),
    list: onDesktop(() => desktop.show_list_page()),
    fullscreen: { ...onDesktop(() => desktop.set_fullscreen()), checked: () => desktop.get_fullscreen() },
    menu: { run: () => shell.toggleMenu(stage.activation.active?.usableMenuBar) },
    start_menu: { run: () => shell.toggleMenu() },
    palette: { run: () => shell.openLater(import('./palette.js'), ({ showPalette }) => showPalette(shell)) },
    inspector: {
      run: () => shell.openLater(import('./inspector.js'), ({ toggleInspector }) => toggleInspector(stage)),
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
    tile: onApps(tile),
    cascade: onApps((apps) => cascade(apps, shell.workArea())),
  };
  return (Object.keys(SYSTEM_KEYS) as SystemCommand[]).map((name) => {
    const [title, ...key] = SYSTEM_KEYS[name];
    return { name, title, key, ...actions[name] };
  });
}
