/** What the terminal can do, judged from the environment alone: start-up never waits for a reply. */
import { onDemand } from '../text/on-demand.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Capabilities {
  /** 0 where there are none, or the user wants none. */
  readonly colors: 0 | 8 | 16 | 256 | 0x1000000;
  /** Follows xterm: reports the mouse and pastes, and skips sequences that it does not know. */
  readonly xterm: boolean;
  readonly linux: boolean;
  readonly alternateScreen: boolean;
  /** Erasing fills with the current background. */
  readonly erasesInColor: boolean;
  /** Has curly, dotted and coloured underlines. */
  readonly styledUnderline: boolean;
  /** Without it, lines and arrows are drawn in ASCII. */
  readonly unicode: boolean;
}

const XTERM_FAMILY =
  /^(xterm|tmux|screen|rxvt|alacritty|foot|kitty|wezterm|ghostty|contour|konsole|vte|gnome|st-|mintty|putty|iterm|rio)/i;
const MODERN = /kitty|wezterm|ghostty|foot|alacritty|contour|iterm|vscode/i;

interface Terminfo {
  numbers: { max_colors?: number };
  strings: { enter_ca_mode?: string };
}
interface TerminfoReader {
  prototype: { readTerminfo(term: string): Terminfo };
}

const terminfoReader = onDemand<TerminfoReader>('blessed/lib/tput.js');

function readTerminfo(term: string): Terminfo | undefined {
  try {
    // The reader's constructor compiles every capability, and falls back to xterm for an unknown name.
    return /^[\w.+-]+$/.test(term) ? terminfoReader().prototype.readTerminfo(term) : undefined;
  } catch {
    return undefined;
  }
}

function xtermColors(term: string, env: Environment, modern: boolean): Capabilities['colors'] {
  if (/^(truecolor|24bit)$/i.test(env.COLORTERM ?? '') || term.endsWith('-direct') || modern)
    return 0x1000000;
  if (/-(m|mono)$/.test(term)) return 0;
  return term.includes('256') || term.startsWith('tmux') ? 256 : 16;
}

export function detectCapabilities(env: Environment): Capabilities {
  const term = env.TERM ?? '';
  const windowsTerminal = env.WT_SESSION !== undefined;
  const xterm = XTERM_FAMILY.test(term) || (term === '' && windowsTerminal);
  const linux = term.startsWith('linux');
  // The variables of the terminal outside a multiplexer say nothing about the multiplexer.
  const multiplexed = /^(tmux|screen)/.test(term) || env.TMUX !== undefined || env.STY !== undefined;
  const modern = xterm && !multiplexed && (MODERN.test(`${term} ${env.TERM_PROGRAM}`) || windowsTerminal);
  const info = xterm ? undefined : readTerminfo(term);
  // The reader does not know the 32-bit format that entries with many colours are stored in.
  const listedColors = term.endsWith('-256color') ? 256 : info ? (info.numbers.max_colors ?? 0) : 8;
  const colors = listedColors >= 256 ? 256 : listedColors >= 16 ? 16 : listedColors >= 8 ? 8 : 0;
  // The C locale, or none, is common in containers whose terminal reads UTF-8 all the same.
  const charset = (env.LC_ALL || env.LC_CTYPE || env.LANG || '').split('.')[1];
  return {
    colors: env.NO_COLOR ? 0 : xterm ? xtermColors(term, env, modern) : colors,
    xterm,
    linux,
    alternateScreen: !info || Boolean(info.strings.enter_ca_mode),
    erasesInColor: xterm && !multiplexed,
    styledUnderline: modern || term.startsWith('tmux') || (!multiplexed && Number(env.VTE_VERSION) >= 5200),
    unicode: charset === undefined ? !/^vt\d/.test(term) : /^utf-?8/i.test(charset),
  };
}
