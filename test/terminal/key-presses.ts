/** What scripts/record-terminals.js does in each terminal, by layout, and the events that should come of it. */

/** Keys as xdotool names them, pressed one after the other. */
const pressing = (table) =>
  Object.fromEntries(Object.entries(table).map(([keys, means]) => [keys, { xdotool: `key ${keys}`, means }]));

// xdotool would add Alt to the name of a function key, so those go by X's key codes.
const FUNCTION_KEYS = [67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 95, 96];
const functionKey = (held, number) => [
  `${held}F${number}`,
  { xdotool: `key ${held}${FUNCTION_KEYS[number - 1]}`, means: `${held}F${number}` },
];
/** Keys by their code, while Num Lock is on. */
const withNumLock = (code, means) => ({ xdotool: `key Num_Lock ${code} Num_Lock`, means });

// prettier-ignore
export const ACTIONS = {
  us: {
    ...pressing({
      a: 'A "a"', 'shift+a': 'Shift+A "A"', 'shift+1': '! "!"', 'shift+minus': '_ "_"', 'shift+bracketleft': '{ "{"',
      space: 'Space " "', Return: 'Enter', Tab: 'Tab', BackSpace: 'Backspace', Escape: 'Esc', 'shift+Tab': 'Shift+Tab',
      Up: 'Up', Down: 'Down', Left: 'Left', Right: 'Right', Home: 'Home', End: 'End', Prior: 'PgUp', Next: 'PgDn',
      Insert: 'Ins', Delete: 'Del',
      'shift+Left': 'Shift+Left', 'ctrl+Right': 'Ctrl+Right', 'ctrl+shift+Left': 'Ctrl+Shift+Left',
      'alt+Down': 'Alt+Down', 'alt+shift+Up': 'Alt+Shift+Up', 'shift+End': 'Shift+End', 'ctrl+Home': 'Ctrl+Home',
      'ctrl+Delete': 'Ctrl+Del', 'ctrl+Next': 'Ctrl+PgDn', 'alt+Prior': 'Alt+PgUp',
      'ctrl+s': 'Ctrl+S', 'ctrl+q': 'Ctrl+Q', 'ctrl+z': 'Ctrl+Z', 'ctrl+space': 'Ctrl+Space', 'ctrl+slash': 'Ctrl+/',
      'ctrl+bracketright': 'Ctrl+]', 'alt+f': 'Alt+F', 'alt+shift+f': 'Alt+Shift+F', 'alt+1': 'Alt+1',
      'alt+shift+period': 'Alt+>', 'ctrl+alt+x': 'Ctrl+Alt+X',
      'alt+BackSpace': 'Alt+Backspace', 'ctrl+shift+p': 'Ctrl+Shift+P', 'ctrl+Return': 'Ctrl+Enter',
      KP_Enter: 'Enter', 'Caps_Lock a Caps_Lock': 'Shift+A "A"', 'Caps_Lock ctrl+s Caps_Lock': 'Ctrl+S',
    }),
    ...Object.fromEntries([
      ...FUNCTION_KEYS.map((_, index) => functionKey('', index + 1)),
      functionKey('Shift+', 3), functionKey('Shift+', 6), functionKey('Shift+', 10), functionKey('Ctrl+', 3),
      functionKey('Ctrl+', 6), functionKey('Alt+', 1),
    ]),
    'Num Lock, F3': withNumLock(69, 'F3'),
    'Num Lock, Up': withNumLock(111, 'Up'),
    'Num Lock, keypad 1': withNumLock(87, '1 "1"'),
    'Num Lock, keypad +': withNumLock(86, '+ "+"'),
    'keypad Home': { xdotool: 'key 79', means: 'Home' },
    click: { xdotool: 'mousemove 5 8 click 1', means: 'down 1 0,0, up 1 0,0' },
    'right click': { xdotool: 'sleep 0.5 click 3', means: 'down 2 0,0, up 2 0,0' },
    wheel: { xdotool: 'click 5', means: 'wheel-down 0 0,0' },
    drag: { xdotool: 'sleep 0.5 mousedown 1 sleep 0.1 mousemove 14 8 sleep 0.1 mouseup 1', means: 'down 1 0,0, drag 1 1,0, up 1 1,0' },
  },
  de: pressing({
    z: 'Z "z"', adiaeresis: '"ä"', 'shift+odiaeresis': '"Ö"', ssharp: '"ß"', 'shift+3': '"§"', 'shift+7': '/ "/"',
    'shift+ssharp': '? "?"', 'Caps_Lock shift+adiaeresis Caps_Lock': '"ä"',
    // 108 is AltGr.
    '108+q': '@ "@"', '108+8': '[ "["', '108+ssharp': '\\ "\\"', '108+e': '"€"',
    'dead_acute e': '"é"', 'dead_acute shift+e': '"É"', 'dead_circumflex space': '^ "^"',
    'ctrl+z': 'Ctrl+Z', 'ctrl+shift+7': 'Ctrl+/', 'alt+shift+7': 'Alt+/', 'alt+z': 'Alt+Z',
    'ctrl+108+9': 'Ctrl+]',
  }),
};
