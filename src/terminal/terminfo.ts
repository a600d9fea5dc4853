/** The few facts that we take from the system's terminfo database, for a terminal that we do not know by name. */
import { nodeFs } from '../system/builtins.js';
import { onDemand } from '../text/on-demand.js';

export interface Terminfo {
  numbers: { max_colors?: number };
  strings: { enter_ca_mode?: string; key_mouse?: string };
  bools: { back_color_erase?: boolean };
}

/** blessed's reader is used without its constructor, which compiles every capability. */
interface TerminfoReader {
  prototype: { _prefix(term: string): string; parseTerminfo(data: Buffer, file: string): Terminfo };
}

const terminfoReader = onDemand<TerminfoReader>('blessed/lib/tput.js');

const HEADER_BYTES = 12;
/** The first two bytes of an entry whose numbers take 32 bits each. ncurses 6 stores many terminals so. */
const WIDE_FORMAT = 0o1036;

/** Gives an entry in the older format, with 16-bit numbers, which is the only one that blessed reads. */
function withShortNumbers(entry: Buffer): Buffer {
  if (entry.readUInt16LE(0) !== WIDE_FORMAT) return entry;
  const flagsEnd = HEADER_BYTES + entry.readUInt16LE(2) + entry.readUInt16LE(4);
  const start = flagsEnd + (flagsEnd % 2);
  const count = entry.readUInt16LE(6);
  const numbers = Buffer.alloc(count * 2);
  for (let index = 0; index < count; index++)
    numbers.writeInt16LE(Math.min(entry.readInt32LE(start + index * 4), 0x7fff), index * 2);
  return Buffer.concat([entry.subarray(0, start), numbers, entry.subarray(start + count * 4)]);
}

/** Gives nothing if there is no such entry, or it cannot be read. */
export function readTerminfo(term: string): Terminfo | undefined {
  if (!/^[\w.+-]+$/.test(term)) return undefined;
  try {
    const reader = terminfoReader().prototype;
    const file = reader._prefix(term);
    return reader.parseTerminfo(withShortNumbers(nodeFs.readFileSync(file)), file);
  } catch {
    return undefined;
  }
}
