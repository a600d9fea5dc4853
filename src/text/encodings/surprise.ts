/**
 * How unlike a language a text is, in bits: one more bit means half as likely. Bytes that are read in
 * the wrong encoding give rare letters, capitals and symbols inside words, and mixed alphabets.
 */
import { LANGUAGES, type Language } from './languages.js';
import { decodeAs } from './legacy.js';

/** The cost of each kind of character, before its neighbours are looked at. */
const BITS = {
  ascii: 5,
  repeated: 1,
  punctuation: 5,
  symbol: 7,
  /** A symbol where it belongs, as in `£5` and `µs`. */
  unit: 4,
  rareSymbol: 12,
  foreignLetter: 12,
  kana: 6.5,
  narrowKana: 8,
  frequentIdeograph: 8,
  everydayIdeograph: 12,
  unknown: 18,
  /** A control character, or bytes that mean nothing. */
  fault: 18,
};

/** What a run of letters that is typical of the language takes off. */
const TYPICAL_SEQUENCE = 2.5;

const PUNCTUATION = '\u00a0’‘“”„«»–—…¿¡·´、。，：（）「」？！；・\u3000';
const SYMBOLS = '€£¥¢°©®™§•×÷±µ½¼¾²³ºª№─│═║';
/** These stand between two letters of a word, or in the place of a space. */
const JOINERS = '\u00a0\u00ad’´·–—…';
const NEVER_FIRST = 'ьъыąęńěůßğ';

interface Traits {
  readonly char: string;
  readonly lower: string;
  readonly isAscii: boolean;
  readonly kind: 'letter' | 'ideograph' | 'symbol' | 'fault';
  readonly isLatin: boolean;
  readonly letterCase: 'upper' | 'lower' | undefined;
  /** Undefined in a script that does not write its vowels as letters. */
  readonly sound: 'vowel' | 'consonant' | undefined;
  readonly mayStartWord: boolean;
}

function kindOf(char: string): Traits['kind'] {
  if (/[^\P{C}\t-\r\x1b\xad\u200b-\u200f]|\ufffd/u.test(char)) return 'fault';
  if (/[\p{sc=Han}\p{sc=Hangul}\u3041-\u30fa\u30fc\uff66-\uff9f]/u.test(char)) return 'ideograph';
  return /[\p{L}\p{M}]/u.test(char) && !/[µºªƒˆˇ\uff21-\uff5a]/.test(char) ? 'letter' : 'symbol';
}

const knownTraits = new Map<string, Traits>();

function traitsOf(char: string): Traits {
  let traits = knownTraits.get(char);
  if (traits) return traits;
  const kind = kindOf(char);
  const lower = char === 'İ' ? 'ı' : char.toLowerCase();
  const hasCase = kind === 'letter' && /[\p{Lu}\p{Ll}]/u.test(char);
  const isVowel = lower !== 'й' && /^[aeiouyæøœıаеиоуыэюяієαεηιουω]/.test(lower.normalize('NFD'));
  traits = {
    char,
    lower,
    kind,
    isAscii: char < '\x80',
    isLatin: /\p{sc=Latin}/u.test(char),
    letterCase: !hasCase || char === 'ß' ? undefined : lower === char ? 'lower' : 'upper',
    sound: !hasCase ? undefined : isVowel ? 'vowel' : 'consonant',
    mayStartWord: !NEVER_FIRST.includes(lower) && !/\p{M}/u.test(char),
  };
  knownTraits.set(char, traits);
  return traits;
}

/** A character with the two before it and the one after it. */
type Neighbourhood = readonly [earlier: Traits, before: Traits, own: Traits, after: Traits];

const isLetter = ({ kind }: Traits): boolean => kind === 'letter';
const isInWord = ({ kind }: Traits): boolean => kind === 'letter' || kind === 'ideograph';

function caseBits([earlier, before, own, after]: Neighbourhood): number {
  if (own.letterCase === 'upper') {
    if (before.letterCase === 'lower') return 8;
    if (before.letterCase === 'upper') return after.letterCase === 'lower' ? 5 : 0.5;
    return 2;
  }
  if (own.letterCase !== 'lower') return 0;
  const followsCapitals = before.letterCase === 'upper' && earlier.letterCase === 'upper';
  return (followsCapitals ? 4 : 0) + (after.isAscii && after.letterCase === 'upper' ? 5 : 0);
}

/** A vowel with an accent is a word in many languages. A consonant is not. */
function aloneBits({ isLatin, sound }: Traits): number {
  return !isLatin ? 3 : sound === 'vowel' ? 1.5 : 5;
}

function letterBits(around: Neighbourhood): number {
  const [earlier, before, own, after] = around;
  let bits = caseBits(around);
  if (!isLetter(before)) bits += !own.mayStartWord ? 7 : isLetter(after) ? 0 : aloneBits(own);
  // A neighbour beyond ASCII that follows is counted when its own turn comes.
  for (const other of after.isAscii ? [before, after] : [before]) {
    if (!isInWord(other)) continue;
    if (other.isLatin !== own.isLatin) bits += 7;
    else if (own.sound && other.sound) bits += own.sound === other.sound ? 1 : -0.7;
  }
  // Accents seldom come in a row.
  if (own.isLatin && isLetter(before) && !before.isAscii)
    bits += isLetter(earlier) && !earlier.isAscii ? 6 : 3;
  return bits;
}

function symbolBits([, before, { char }, after]: Neighbourhood): number {
  const isPunctuation = PUNCTUATION.includes(char);
  const bits = isPunctuation ? BITS.punctuation : SYMBOLS.includes(char) ? BITS.symbol : BITS.rareSymbol;
  // An apostrophe seldom starts a word.
  if (char === '’' && !isLetter(before) && isLetter(after)) return bits + 5;
  const isUnit =
    /\d/.test(before.char + after.char) || (char === 'µ' && !isLetter(before)) || before.char + char === 'Nº';
  if (isUnit && SYMBOLS.includes(char) && !(isLetter(before) && isLetter(after))) return BITS.unit;
  if (JOINERS.includes(char) || char >= '\u3000') return bits;
  const letters = Number(isLetter(before)) + Number(isLetter(after));
  const inWord = letters === 2 ? 7 : letters === 1 && !isPunctuation ? 2 : 0;
  return bits + inWord + (before.kind === 'symbol' && !before.isAscii && before.char !== '\u00a0' ? 2 : 0);
}

function ideographBits([earlier, before, , after]: Neighbourhood): number {
  const letters = Number(isLetter(before)) + Number(isLetter(after));
  const isAlone = before.kind !== 'ideograph' && after.kind !== 'ideograph';
  return letters * (isAlone ? 4 : 1.5) + (isAlone && earlier.kind !== 'ideograph' ? 2 : 0);
}

/** The characters of a range of two-byte codes. */
function charactersIn([encoding, first, last]: NonNullable<Language['everyday']>): string {
  const bytes: number[] = [];
  const lowestSecond = first & 0xff;
  for (let code = first; code <= last; code++) {
    const second = code & 0xff;
    const exists = second >= lowestSecond && second < 0xff && (second < 0x7f || second > 0xa0);
    if (exists) bytes.push(code >> 8, second);
  }
  return decodeAs(encoding, Buffer.from(bytes));
}

function costsOfLetters({ letters, everyday }: Language): Map<string, number> {
  const costs = new Map<string, number>();
  if (everyday) {
    for (const char of charactersIn(everyday)) costs.set(char, BITS.everydayIdeograph);
    for (const char of letters) costs.set(char, BITS.frequentIdeograph);
    return costs;
  }
  // In most languages the last letter of the list is some 30 times as rare as the first. A short list is flatter.
  const step = Math.min(0.5, 5 / letters.length);
  const weights = Array.from(letters, (_, rank) => 2 ** (-rank * step));
  const total = weights.reduce((sum, weight) => sum + weight);
  Array.from(letters).forEach((char, rank) => costs.set(char, Math.log2(total) + rank * step));
  return costs;
}

const letterCosts = new Map<Language, Map<string, number>>();

function costIn(language: Language, { lower, kind, isLatin }: Traits): number {
  if (kind === 'ideograph' && language === LANGUAGES.Japanese) {
    if (/[\u3041-\u30fc]/.test(lower)) return BITS.kana;
    if (lower >= '\uff66') return BITS.narrowKana;
  }
  if (!letterCosts.has(language)) letterCosts.set(language, costsOfLetters(language));
  const isRelated = kind === 'letter' && language.script === (isLatin ? 'latin' : 'alphabet');
  return letterCosts.get(language)?.get(lower) ?? (isRelated ? BITS.foreignLetter : BITS.unknown);
}

/** One reading of some bytes, to be held against each language that it might be in. */
export class Reading {
  /** The part of the cost that is the same in every language. */
  #shapeBits = 0;
  /** How often each letter beyond ASCII occurs, and how often another letter follows it. */
  readonly #letters = new Map<Traits, { count: number; followed: number }>();

  constructor(readonly text: string) {
    const space = traitsOf(' ');
    const chars = Array.from(text, traitsOf);
    chars.forEach((own, at) =>
      this.#add([chars[at - 2] ?? space, chars[at - 1] ?? space, own, chars[at + 1] ?? space]),
    );
  }

  #add(around: Neighbourhood): void {
    const [earlier, before, own, after] = around;
    if (own.kind === 'fault') this.#shapeBits += BITS.fault;
    else if (own.isAscii) this.#shapeBits += own === before && own === earlier ? BITS.repeated : BITS.ascii;
    else if (own.kind === 'symbol')
      this.#shapeBits += own === before && own === earlier ? BITS.repeated : symbolBits(around);
    else {
      this.#shapeBits += own.kind === 'letter' ? letterBits(around) : ideographBits(around);
      const { count, followed } = this.#letters.get(own) ?? { count: 0, followed: 0 };
      this.#letters.set(own, { count: count + 1, followed: followed + Number(isLetter(after)) });
    }
  }

  surpriseIn(language: Language): number {
    const typical = language.sequences ? (this.text.toLowerCase().match(language.sequences)?.length ?? 0) : 0;
    let bits = this.#shapeBits - typical * TYPICAL_SEQUENCE;
    for (const [letter, { count, followed }] of this.#letters) {
      bits += count * costIn(language, letter);
      if (language.finals?.includes(letter.lower)) bits += followed * 6;
    }
    return bits;
  }

  /** In the language that suits it best. */
  get leastSurprise(): number {
    const hasIdeographs = [...this.#letters.keys()].some(({ kind }) => kind === 'ideograph');
    // The tables of ideographs take time to load.
    const languages = Object.values(LANGUAGES).filter(({ everyday }) => hasIdeographs || !everyday);
    return Math.min(...languages.map((language) => this.surpriseIn(language)));
  }
}
