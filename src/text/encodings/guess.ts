/** Guessing the encoding of text that is not Unicode, by reading it in each and seeing which makes sense. */
import { onDemand } from '../on-demand.js';
import { LANGUAGES } from './languages.js';
import { decodeAs } from './legacy.js';
import { Reading } from './surprise.js';

const chardet = onDemand<typeof import('chardet')>('chardet');

/** What is taken unless another encoding is clearly better. */
export const WESTERN = 'Windows-1252';

/** Another encoding must beat Windows-1252 by this many bits to be taken. */
const CLEAR_LEAD = 7;
/** An encoding that is less than this many bits behind the one taken is offered too. */
const CLOSE_BEHIND = 3;
/** What it counts for that chardet, which knows the common words of some languages, names an encoding. */
const SECOND_OPINION = 2.5;
/** With less text than this, chardet is often wrong. */
const ENOUGH_PROSE = 24;
const LONGEST_LIST = 14;
const MAX_ALTERNATIVES = 4;
const SAMPLE_BYTES = 2000;
/** How many ASCII bytes are kept on each side of the others. */
const CONTEXT = 2;

/** The parts of a file that tell encodings apart: the bytes beyond ASCII, with their neighbours. */
export class Sample {
  /** As Latin-1. A word that is repeated is no further evidence, and is kept once. */
  readonly #parts = new Set<string>();
  #size = 0;
  /** The text around the first of them. */
  prose = Buffer.alloc(0);

  constructor(bytes?: Buffer) {
    if (bytes) this.add(bytes);
  }

  get bytes(): Buffer {
    return Buffer.from([...this.#parts].join(' '), 'latin1');
  }

  /** Gives whether the sample has grown. */
  add(bytes: Buffer): boolean {
    const sizeBefore = this.#size;
    for (let at = 0; at < bytes.length && this.#size < SAMPLE_BYTES; at++) {
      if ((bytes[at] ?? 0) < 0x80) continue;
      if (this.#size === 0)
        this.prose = Buffer.from(bytes.subarray(Math.max(0, at - 200), at + SAMPLE_BYTES));
      const start = Math.max(0, at - CONTEXT);
      let end = at + 1;
      for (; at < Math.min(bytes.length, end + 2 * CONTEXT, start + SAMPLE_BYTES); at++)
        if ((bytes[at] ?? 0) >= 0x80) end = at + 1;
      at = end - 1;
      const part = bytes.toString('latin1', start, end + CONTEXT);
      if (!this.#parts.has(part)) this.#size += part.length;
      this.#parts.add(part);
    }
    return this.#size > sizeBefore;
  }
}

export interface Candidate {
  /** The name of an encoding. */
  readonly name: string;
  /** The sample in that encoding. */
  readonly text: string;
  readonly bits: number;
}

/** The encodings that the bytes may be in, the likeliest first. Of those that give the same text, one is kept. */
export function rankEncodings(bytes: Buffer): Candidate[] {
  // Most Western text has neither of these, and so need not wait for the tables of ideographs to load.
  const mayHaveIdeographs = /[\x80-\xff]{2}|[\x81-\x90][@-~]/.test(bytes.toString('latin1'));
  const readings = new Map<string, Reading>();
  const best = new Map<string, Candidate>();
  for (const language of Object.values(LANGUAGES)) {
    if (language.script === 'ideographs' && !mayHaveIdeographs) continue;
    for (const [name, rarity] of Object.entries(language.encodings)) {
      const reading = readings.get(name) ?? new Reading(decodeAs(name, bytes));
      readings.set(name, reading);
      const { text } = reading;
      const bits = rarity + reading.surpriseIn(language);
      if (bits < (best.get(text)?.bits ?? Infinity)) best.set(text, { name, text, bits });
    }
  }
  return [...best.values()].sort((a, b) => a.bits - b.bits);
}

export interface Guess {
  readonly name: string;
  /** Other encodings that the text may well be in, the likeliest first. Empty if the guess is sure. */
  readonly alternatives: readonly string[];
}

/** A few accents may fit several languages. The words around them, which the ranking has not seen, can decide. */
function withSecondOpinion(ranking: Candidate[], { bytes, prose }: Sample): Candidate[] {
  const [first, second] = ranking;
  const isClose = first && second && second.bits - first.bits < CLEAR_LEAD;
  if (!isClose || prose.length < ENOUGH_PROSE) return ranking;
  const named = chardet().detect(prose);
  if (!named || !/^(windows|ISO-8859)-/.test(named)) return ranking;
  const favoured = decodeAs(named, bytes);
  return ranking
    .map((each) => (each.text === favoured ? { ...each, bits: each.bits - SECOND_OPINION } : each))
    .sort((a, b) => a.bits - b.bits);
}

/** A list of accented letters, such as `áéíóú`, is a word of no Western language, and may pass for a Greek one. */
function mayListAccents(bytes: Buffer): boolean {
  const runs = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const all = runs.join('');
  const isList = (run: string): boolean => /^([ß-ïñ-öø-ü]+|[À-ÏÑ-ÖØ-Ü]+)$/.test(run);
  return all.length <= LONGEST_LIST && new Set(all).size === all.length && runs.every(isList);
}

/** With `taken`, the encoding has been settled on less of the file, and only the alternatives are wanted. */
export function guessEncoding(sample: Sample, taken?: string): Guess {
  const { bytes } = sample;
  const ranking = withSecondOpinion(rankEncodings(bytes), sample);
  const bitsOf = (name: string): number => {
    const text = decodeAs(name, bytes);
    return ranking.find((candidate) => candidate.text === text)?.bits ?? Infinity;
  };
  const [best] = ranking;
  const isBeaten = best && bitsOf(WESTERN) - best.bits >= CLEAR_LEAD && !mayListAccents(bytes);
  const name = taken ?? (isBeaten ? best.name : WESTERN);
  const shown = decodeAs(name, bytes);
  const limit = Math.min(bitsOf(name), (best?.bits ?? 0) + CLEAR_LEAD) + CLOSE_BEHIND;
  const rivals = ranking.filter(({ text, bits }) => text !== shown && bits < limit);
  return { name, alternatives: rivals.slice(0, MAX_ALTERNATIVES).map((rival) => rival.name) };
}

/** Whether bytes that are all or mostly UTF-8 make more sense as that than in `rival`, or in any other encoding. */
export function readsBestAsUtf8({ bytes }: Sample, rival?: string): boolean {
  const asUtf8 = new Reading(bytes.toString()).leastSurprise;
  const other = rival ? new Reading(decodeAs(rival, bytes)).leastSurprise : rankEncodings(bytes)[0]?.bits;
  return asUtf8 <= (other ?? Infinity) + (rival ? 0 : CLEAR_LEAD);
}
