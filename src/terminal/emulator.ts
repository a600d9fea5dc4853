/** The other side of the wire: a terminal's screen, for the test driver and for `terminalWindow`. */
import type { IBufferCell, IUnicodeVersionProvider, Terminal as Xterm } from '@xterm/headless';
import { ansi, DEFAULT_COLOR, fromHex, type Color } from '../render/color.js';
import { clusterEnd } from '../text/clusters.js';
import { onDemand } from '../text/on-demand.js';
import { clusterWidth } from '../text/width.js';

const headless = onDemand<typeof import('@xterm/headless')>('@xterm/headless');

/** No real cluster is longer. Each further mark of a longer one would cost more than the one before. */
const MAX_CLUSTER_LENGTH = 64;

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

/** Makes an xterm, also the one in a browser, measure text as the cell buffer does. */
export function useClusterWidths({ unicode }: Pick<Xterm, 'unicode'>): void {
  unicode.register(clusterWidths());
  unicode.activeVersion = 'clusters';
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
    useClusterWidths(xterm);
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
