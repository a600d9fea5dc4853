/** The other side of the wire: a terminal's screen, for the test driver and for `terminalWindow`. */
import type { IBufferCell, IUnicodeVersionProvider, Terminal as Xterm } from '@xterm/headless';
import { ansi, DEFAULT_COLOR, fromHex, type Color } from '../render/color.js';
import { errorMessage } from '../system/errors.js';
import { clusterEnd } from '../text/clusters.js';
import { onDemand } from '../text/on-demand.js';
import { clusterWidth } from '../text/width.js';

const headless = onDemand<typeof import('@xterm/headless')>('@xterm/headless');
const nodePty = onDemand<Pty>('node-pty');

/** No real cluster is longer. Each further mark of a longer one would cost more than the one before. */
const MAX_CLUSTER_LENGTH = 64;

/** As much of node-pty as is used here. It is optional, so its own types may be missing. */
export interface Pty {
  spawn(
    file: string,
    args: string[],
    options: { name: string; cols: number; rows: number; cwd: string; env: object },
  ): PtyProcess;
}

export interface PtyProcess {
  readonly pid: number;
  /** The name of the program in the foreground. */
  readonly process: string;
  /** Of the master side; not on Windows. */
  readonly fd?: number;
  on(event: 'end' | 'close', listener: () => void): void;
  setEncoding(encoding: BufferEncoding): void;
  onData(listener: (data: string) => void): void;
  onExit(listener: (exit: { exitCode: number; signal?: number }) => void): void;
  write(data: string): void;
  resize(cols: number, rows: number): void;
  kill(signal?: string): void;
  pause(): void;
  resume(): void;
  /** Closes the master side, which hangs up. */
  destroy(): void;
}

export function loadPty(): Pty {
  try {
    return nodePty();
  } catch (error) {
    const reason = errorMessage(error).split('\n')[0];
    throw new Error(
      `This needs the optional package node-pty. Install a C++ compiler, make and python3, then wintui again. (${reason})`,
      {
        cause: error,
      },
    );
  }
}

/** xterm's own widths are those of Unicode 6, with no clusters. These agree with the cell buffer's. */
function clusterWidths(): IUnicodeVersionProvider {
  const cells = (cluster: string): 0 | 1 | 2 => ([0, 1] as const)[clusterWidth(cluster)] ?? 2;
  let cluster = '';
  return {
    version: 'clusters',
    wcwidth: (code) => cells(String.fromCodePoint(code)),
    // The result is the width, shifted left by one, and a bit that joins the character to the one before.
    charProperties(code, preceding) {
      const char = String.fromCodePoint(code);
      if (code < 0x7f) {
        cluster = char;
        return 1 << 1;
      }
      const joins = preceding !== 0 && (clusterEnd(cluster + char, 0) > cluster.length || cells(char) === 0);
      cluster = joins ? (cluster + char).slice(0, MAX_CLUSTER_LENGTH) : char;
      return (Math.max(1, cells(cluster)) << 1) | (joins ? 1 : 0);
    },
  };
}

/** An emulated xterm, with the modes that its own API does not tell. */
export class Emulator {
  readonly xterm: Xterm;
  cursorVisible = true;
  sgrMouse = false;

  constructor(cols: number, rows: number, scrollback: number) {
    const xterm = (this.xterm = new (headless().Terminal)({
      cols,
      rows,
      scrollback,
      allowProposedApi: true,
      logLevel: 'off',
    }));
    xterm.unicode.register(clusterWidths());
    xterm.unicode.activeVersion = 'clusters';
    for (const final of ['h', 'l']) {
      xterm.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(25)) this.cursorVisible = final === 'h';
        if (modes.includes(1006)) this.sgrMouse = final === 'h';
        return false;
      });
    }
    // A full reset, and a soft one.
    xterm.parser.registerEscHandler({ final: 'c' }, () => {
      this.cursorVisible = true;
      this.sgrMouse = false;
      return false;
    });
    xterm.parser.registerCsiHandler({ intermediates: '!', final: 'p' }, () => {
      this.cursorVisible = true;
      return false;
    });
  }
}

export function foreOf(cell: IBufferCell): Color {
  return cell.isFgDefault()
    ? DEFAULT_COLOR
    : cell.isFgRGB()
      ? fromHex(cell.getFgColor())
      : ansi(cell.getFgColor());
}

export function backOf(cell: IBufferCell): Color {
  return cell.isBgDefault()
    ? DEFAULT_COLOR
    : cell.isBgRGB()
      ? fromHex(cell.getBgColor())
      : ansi(cell.getBgColor());
}
