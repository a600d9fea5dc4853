/** What the terminal can do, judged from the environment alone: start-up never waits for a reply. */
import { readTerminfo, type Terminfo } from './terminfo.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The terminals and multiplexers that need something done their own way. */
export type Dialect = 'rxvt' | 'st' | 'screen' | 'tmux' | 'screen-or-tmux' | 'other';

export interface Capabilities {
  /** 0 where there are none, or the user wants none. */
  readonly colors: 0 | 8 | 16 | 256 | 0x1000000;
  /** Follows xterm: reports pastes, and skips sequences that it does not know. */
  readonly xterm: boolean;
  /** Is asked to report the mouse. */
  readonly mouse: boolean;
  readonly linux: boolean;
  readonly dialect: Dialect;
  readonly alternateScreen: boolean;
  /** Erasing fills with the current background. */
  readonly erasesInColor: boolean;
  readonly italic: boolean;
  /** Has curly, dotted and coloured underlines. */
  readonly styledUnderline: boolean;
  /** Shows a hyperlink (OSC 8), or skips it without harm. */
  readonly links: boolean;
  /** Without it, lines and arrows are drawn in ASCII. */
  readonly unicode: boolean;
}

type Colors = Capabilities['colors'];

const TRUE_COLOR = 0x1000000;

/** These have true colour and styled underlines. The name is in TERM or in TERM_PROGRAM. */
const MODERN = /kitty|wezterm|ghostty|foot|alacritty|contour|iterm|vscode/;

/**
 * Values of TERM that follow xterm, each with the colours that it has unless TERM says otherwise. They are
 * known by name because a server often lacks the terminfo entry of the terminal that one logs in from.
 */
const XTERM_FAMILY: [names: RegExp, colors: Colors][] = [
  [/^(kitty|wezterm|ghostty|foot|alacritty|contour|iterm|vscode)/, TRUE_COLOR],
  [/^(st|stterm|ms-terminal|domterm|hterm|termite|rio)\b/, TRUE_COLOR],
  [/^(tmux|nsterm|apple_terminal|konsole|vte|gnome|mintty|putty|mlterm|terminology|teraterm)/, 256],
  [/^(xterm|screen|rxvt)/, 16],
];

function dialectOf(term: string, env: Environment): Dialect {
  if (term.startsWith('tmux')) return 'tmux';
  // With both variables set, one runs inside the other. What suits screen does no harm in tmux.
  if (env.STY) return 'screen';
  if (env.TMUX) return 'tmux';
  // Neither variable crosses ssh. Only GNU screen adds the outer terminal's name after a dot.
  if (term.startsWith('screen')) return term.startsWith('screen.') ? 'screen' : 'screen-or-tmux';
  if (term.startsWith('rxvt') || env.COLORTERM?.startsWith('rxvt')) return 'rxvt';
  return /^st(term)?\b/.test(term) ? 'st' : 'other';
}

/** The colours that the end of TERM states, as in `xterm-256color`. */
function colorsInName(term: string): Colors | undefined {
  if (/-direct\d*$/.test(term)) return TRUE_COLOR;
  if (/-(m|mono)$/.test(term)) return 0;
  if (/-(16|88)color/.test(term)) return 16;
  return term.includes('256') ? 256 : undefined;
}

function colorsInTerminfo(info: Terminfo | undefined): Colors {
  const count = info ? (info.numbers.max_colors ?? 0) : 8;
  return count >= 256 ? 256 : count >= 16 ? 16 : count >= 8 ? 8 : 0;
}

/** An entry with xterm's mouse reports and xterm's alternate screen describes a terminal that follows xterm. */
function describesXterm({ strings }: Terminfo): boolean {
  return /^\x1b\[[M<]$/.test(strings.key_mouse ?? '') && /\[\?1049h/.test(strings.enter_ca_mode ?? '');
}

export function detectCapabilities(env: Environment): Capabilities {
  const term = env.TERM ?? '';
  const dialect = dialectOf(term, env);
  const mayBeScreen = dialect === 'screen' || dialect === 'screen-or-tmux';
  const multiplexed = mayBeScreen || dialect === 'tmux';
  // A terminal's variables are inherited by a multiplexer, or another terminal, that is started from it.
  const ownVariables = multiplexed || dialect === 'rxvt' || env.XTERM_VERSION ? {} : env;
  const modernProgram =
    MODERN.test(ownVariables.TERM_PROGRAM?.toLowerCase() ?? '') || ownVariables.WT_SESSION !== undefined;
  // Terminals on Windows set no TERM. Its own console has followed xterm, with true colour, since Windows 10.
  const onWindows = term === '' && (modernProgram || env.OS === 'Windows_NT');
  const familyColors = onWindows
    ? TRUE_COLOR
    : XTERM_FAMILY.find(([names]) => names.test(term.toLowerCase()))?.[1];
  const info = familyColors ? undefined : readTerminfo(term);
  const xterm = info ? describesXterm(info) : familyColors !== undefined;
  const modern = xterm && !multiplexed && (modernProgram || MODERN.test(term.toLowerCase()));

  let colors = colorsInName(term) ?? familyColors ?? colorsInTerminfo(info);
  if (modern || (xterm && ['truecolor', '24bit'].includes(env.COLORTERM?.toLowerCase() ?? '')))
    colors = TRUE_COLOR;
  // GNU screen 4 reads the numbers of a true colour as separate attributes.
  if (mayBeScreen && colors === TRUE_COLOR) colors = 256;
  // The C locale, or none, is common in containers whose terminal reads UTF-8 all the same.
  const charset = (env.LC_ALL || env.LC_CTYPE || env.LANG || '').split('.')[1];
  return {
    colors: env.NO_COLOR ? 0 : colors,
    xterm,
    // While the mouse is reported, GNU screen holds the Escape key back until another key is pressed.
    mouse: xterm && dialect !== 'screen',
    linux: term.startsWith('linux'),
    dialect,
    alternateScreen: !info || Boolean(info.strings.enter_ca_mode),
    erasesInColor: xterm && !multiplexed && (info?.bools.back_color_erase ?? true),
    // GNU screen shows italics in reverse, as if they were selected.
    italic: dialect !== 'screen',
    styledUnderline: modern || term.startsWith('tmux') || (xterm && Number(ownVariables.VTE_VERSION) >= 5200),
    // GNU screen prints the end of a long address as text.
    links: xterm && !mayBeScreen,
    unicode: charset === undefined ? !/^vt\d/.test(term) : /^utf-?8/i.test(charset),
  };
}
