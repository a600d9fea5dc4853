import * as win from 'wintui';

export interface Task {
  /** The name that it is remembered by. */
  id: string;
  title: string;
  /** Markdown. */
  how: string;
  xp: number;
  /** Whether this broadcast of the desktop shows that it was done. */
  isDoneBy(event: string, ...args: unknown[]): boolean;
}

/** Notepad broadcasts what really came about, and not what was tried. */
const inNotepad =
  (outcome: string): Task['isDoneBy'] =>
  (event, what) =>
    event === 'notepad' && what === outcome;

const byCommand =
  (name: RegExp): Task['isDoneBy'] =>
  (event, command) =>
    event === 'command' && name.test(String(command));

const isNotepad = (frame: unknown): boolean =>
  frame instanceof win.applicationFrame && /\bNotepad$/i.test(frame.get_text());

/** The tasks, for the tutor in `frame`. Some remember what they have seen. */
export function tasksFor(frame: win.applicationFrame): Task[] {
  /** Where each frame was when it was last a window among others. */
  const places = new WeakMap<object, string>();
  let wasAway = false;
  const hasMoved = (moved: win.applicationFrame): boolean => {
    const before = places.get(moved);
    const place = moved.get_window_state() === 'normal' ? `${moved.x} ${moved.y}` : '';
    places.set(moved, place);
    return Boolean(before && place && before !== place);
  };
  return [
    {
      id: 'restore',
      title: 'Make it a window',
      how: 'An app starts by filling the screen. Press **Ctrl+F6**, or double-click the title, to make it a window. The same fills the screen again.\n\nAn app that runs alone keeps the screen. If there is no task bar, choose **Open Notepad** first.',
      xp: 50,
      isDoneBy: (event, moved) =>
        event === 'frame_move' &&
        moved instanceof win.applicationFrame &&
        moved.get_window_state() === 'normal',
    },
    {
      id: 'move',
      title: 'Move a window',
      how: 'Drag a window by its title. Or press **Ctrl+F5**, move it with the arrow keys, and press **Enter**.',
      xp: 50,
      isDoneBy: (event, moved) =>
        event === 'frame_move' && moved instanceof win.applicationFrame && hasMoved(moved),
    },
    {
      id: 'palette',
      title: 'Use the palette',
      how: 'Every command is in the palette. Press **Ctrl+P**, type `redraw`, and press **Enter**.',
      xp: 50,
      isDoneBy: (event) => event === 'palette_choice',
    },
    {
      id: 'notepad',
      title: 'Open Notepad',
      how: 'Press **Alt+H** for the home page, and choose Notepad. The button below opens it too, with a text to practise on.',
      xp: 50,
      isDoneBy: (event, active) => event === 'frame_activate' && isNotepad(active),
    },
    {
      id: 'switch',
      title: 'Switch windows',
      how: 'Press **F6** to go to the next app, until you are back here. A click on the task bar does it too.',
      xp: 50,
      isDoneBy(event, active) {
        if (event !== 'frame_activate' || !(active instanceof win.applicationFrame)) return false;
        wasAway ||= active !== frame;
        return wasAway && active === frame;
      },
    },
    {
      id: 'arrange',
      title: 'Tile the windows',
      how: 'Choose **Tile Windows** in the palette (**Ctrl+P**), so that you can read this beside Notepad.',
      xp: 75,
      isDoneBy: byCommand(/^(tile|cascade|snap_left|snap_right)$/),
    },
    {
      id: 'type',
      title: 'Type something',
      how: 'Change the text in Notepad. A star in its tab shows that it is not saved.',
      xp: 50,
      isDoneBy: inNotepad('edited'),
    },
    {
      id: 'undo',
      title: 'Undo',
      how: 'Press **Ctrl+Z** in Notepad to take a change back. **Ctrl+Y** makes it again.',
      xp: 75,
      isDoneBy: inNotepad('undone'),
    },
    {
      id: 'find',
      title: 'Find a word',
      how: 'Press **Ctrl+F** in Notepad, and type a word of the text, such as `pear`. **Enter** goes to the next one, and **Esc** closes the bar.',
      xp: 100,
      isDoneBy: inNotepad('found'),
    },
    {
      id: 'replace',
      title: 'Replace a word',
      how: 'Press **Ctrl+R**, and type `pear`. Press **Tab**, type `plum`, and press **Alt+A** to replace them all.',
      xp: 150,
      isDoneBy: inNotepad('replaced'),
    },
    {
      id: 'filter',
      title: 'Filter lines',
      how: 'Press **Alt+Shift+F**, and type `apple`. Only the lines with that word stay in sight. **Esc** shows all again.',
      xp: 200,
      isDoneBy: inNotepad('filtered'),
    },
    {
      id: 'save',
      title: 'Save a file',
      how: 'Press **Ctrl+S** in Notepad. **Ctrl+Q** quits, and asks about what is not saved.',
      xp: 100,
      isDoneBy: inNotepad('saved'),
    },
  ];
}
