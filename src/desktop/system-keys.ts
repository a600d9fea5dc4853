/** The desktop's own commands, as `[keys]` names them, with their titles and default keys. */
export const SYSTEM_KEYS = {
  quit: ['&Quit', 'ctrl+q'],
  suspend: ['S&uspend to the Shell'],
  detach: ['De&tach', 'ctrl+alt+d'],
  lock: ['Loc&k', 'ctrl+alt+k'],
  home: ['&Home Page', 'alt+h'],
  list: ['Running Apps &List', 'alt+l'],
  fullscreen: ['&Full Screen', 'f11'],
  menu: ['Menu Bar', 'f10'],
  start_menu: ['Start Menu', 'alt+f1'],
  palette: ['Command &Palette', 'ctrl+p'],
  inspector: ['&Inspector', 'f12'],
  redraw: ['Re&draw the Screen'],
  close: ['&Close Window', 'ctrl+alt+x'],
  next_window: ['&Next Window', 'f6', 'ctrl+alt+n'],
  previous_window: ['&Previous Window', 'shift+f6'],
  maximize: ['Ma&ximise or Restore', 'ctrl+f6'],
  minimize: ['M&inimise'],
  move_window: ['&Move or Resize', 'ctrl+f5'],
  snap_left: ['Snap &Left'],
  snap_right: ['Snap &Right'],
  tile: ['&Tile Windows'],
  cascade: ['C&ascade Windows'],
} as const satisfies Record<string, readonly [title: string, ...keys: string[]]>;

export type SystemCommand = keyof typeof SYSTEM_KEYS;
