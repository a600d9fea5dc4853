/** The file of totals: `{ "version": 1, "players": { "ann": 150 } }`. */
import { decodeText } from '../text/encodings/decoder.js';
import { show } from './checks.js';
import type { Totals } from './store.js';

const VERSION = 1;

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    // The parser's own message quotes the file, control characters and all.
    return undefined;
  }
}

/** Throws for a file that is damaged or too new. `path` is for the message. */
export function parseTotals(bytes: Buffer, path: string): Totals {
  const damaged = (how: string): Error =>
    new Error(`${path} is damaged: ${how}. It was left as it is. Mend it, or move it away to start afresh`);
  const file = parseJson(bytes);
  if (!isTable(file)) throw damaged(bytes.length === 0 ? 'it is empty' : 'it is not a whole JSON object');
  const { version, players } = file;
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(
      `${path} has format version ${version}, which needs a newer wintui. It was left as it is`,
    );
  }
  if (version !== VERSION) throw damaged('it has no format version');
  if (!isTable(players)) throw damaged('it has no table of players');
  const totals: Totals = new Map();
  for (const [name, total] of Object.entries(players)) {
    if (typeof total !== 'number' || !Number.isSafeInteger(total) || total < 0) {
      throw damaged(`the total of ${show(name)} is ${show(total)}, and not a whole number from 0`);
    }
    totals.set(name, total);
  }
  return totals;
}

export function formatTotals(totals: Totals): Buffer {
  const file = { version: VERSION, players: Object.fromEntries(totals) };
  return Buffer.from(`${JSON.stringify(file, undefined, 2)}\n`);
}
