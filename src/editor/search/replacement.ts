/** Replacement texts, with their references to the groups of a match. */
import { SCFIND_NOTEPADPP } from '../constants/text.js';
import { CONTROLS } from './regex/characters.js';
import { PatternReader } from './regex/reader.js';

/** What a replacement reads of a match. */
interface Groups {
  group(group: number | string): string | undefined;
}

/** The groups that a pattern has. */
interface KnownGroups {
  readonly groupCount: number;
  slotsOf(group: number | string): readonly number[];
}

export type Replacer = (match: Groups | undefined) => string;

const PLAIN_CONTROLS: Readonly<Record<string, string>> = { ...CONTROLS, b: '\b', v: '\v', '\\': '\\' };

/** Fills in `\1` and `\n`; with `dollars`, also `$1`, `${name}`, `$&` and `$$`. All else stands as it is. */
export function plainReplacer(template: string, dollars: boolean): Replacer {
  const references = dollars ? /(\\[\dabfnrtv\\$]|\$(?:[1-9]\d|\d|[&$]|\{\w+\}))/ : /(\\[\dabfnrtv\\])/;
  const parts = template.split(references).map((part, index): string | Replacer => {
    if (index % 2 === 0) return part;
    const name = part.slice(1).replace(/[{}]/g, '').replace('&', '0');
    if (name === '$') return name;
    // `$10` is the tenth group if there is one, and else the first and a 0.
    if (/^\$\d\d$/.test(part))
      return (match) => match?.group(Number(name)) ?? (match?.group(Number(name[0])) ?? '') + name.slice(1);
    const group = /^\d+$/.test(name) ? Number(name) : name;
    return (
      (part.startsWith('\\') ? PLAIN_CONTROLS[name] : undefined) ?? ((match) => match?.group(group) ?? '')
    );
  });
  return (match) => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(match);
    return text;
  };
}

type Part =
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'group'; readonly group: number | string }
  /** `U` and `L` hold until `E`; `u` and `l` are for one character. */
  | { readonly type: 'case'; readonly letter: string }
  | {
      readonly type: 'conditional';
      readonly group: number | string;
      readonly yes: Part[];
      readonly no: Part[];
    };

/** Reads Boost's extended format, which Notepad++ uses. */
class FormatParser {
  readonly #reader: PatternReader;

  constructor(
    template: string,
    private readonly known: KnownGroups,
  ) {
    this.#reader = new PatternReader(template, 'replacement');
  }

  parse(): Part[] {
    const parts = this.#parts(/\)/y);
    return this.#reader.isAtEnd ? parts : this.#reader.fail('a ) has no (. Write \\) for a parenthesis');
  }

  #parts(end: RegExp): Part[] {
    const parts: Part[] = [];
    while (!this.#reader.isAtEnd && !this.#reader.sees(end)) parts.push(...this.#next());
    return parts;
  }

  #group(written: string): number | string {
    if (/^\d+$/.test(written)) return Number(written);
    return this.known.slotsOf(written).length > 0
      ? written
      : this.#reader.fail(`there is no group ${written}`);
  }

  #next(): Part[] {
    const reader = this.#reader;
    if (reader.take(/\(/y)) {
      const parts = this.#parts(/\)/y);
      return reader.take(/\)/y) ? parts : reader.fail('a ( has no ). Write \\( for a parenthesis');
    }
    const asked = reader.take(/\?(?:(\d\d?)|\{(\w+)\})/y);
    if (asked) {
      const group = this.#group(asked[1] ?? asked[2] ?? '');
      const yes = this.#parts(/[:)]/y);
      return [{ type: 'conditional', group, yes, no: reader.take(/:/y) ? this.#parts(/\)/y) : [] }];
    }
    const letter = reader.take(/\\([ulULE])/y)?.[1];
    if (letter) return [{ type: 'case', letter }];
    const group = this.#reference();
    return [group === undefined ? { type: 'text', text: this.#text() } : { type: 'group', group }];
  }

  #reference(): number | string | undefined {
    const reader = this.#reader;
    const refused = reader.take(
      /\$(?:[`']|\^N|(?:\{\^?)?(?:(?:PRE|POST)MATCH|LAST_SUBMATCH_RESULT)\}?)/y,
    )?.[0];
    if (refused) reader.fail(`${refused} is not supported`);
    if (reader.take(/\$(?:&|MATCH|\{\^?MATCH\})/y)) return 0;
    const written = reader
      .take(/\$(\d+)|\$\+?\{(\w+)\}|\\(\d)|\\g<(\w+)>/y)
      ?.slice(1)
      .join('');
    if (written) return this.#group(written);
    return reader.take(/\$(?:\+|LAST_PAREN_MATCH)/y) ? this.known.groupCount : undefined;
  }

  #text(): string {
    const reader = this.#reader;
    const [escape, ...digits] = reader.take(/\\x(?:\{([\dA-Fa-f]+)\}|([\dA-Fa-f]{1,2}))/y) ?? [];
    if (escape) {
      const code = parseInt(digits.join(''), 16);
      return code > 0x10ffff ? reader.fail(`${escape} is no character`) : String.fromCodePoint(code);
    }
    if (reader.sees(/\\x/y)) reader.fail('\\x needs a code, as in \\x09 or \\x{2014}');
    const [whole = '', control, escaped] = reader.take(/\\c([ -~])|\\([^])|\$\$|[^\\$()?:]+|[^]/uy) ?? [];
    if (control) return String.fromCharCode(control.charCodeAt(0) % 32);
    if (escaped) return escaped === 'v' ? '\v' : (CONTROLS[escaped] ?? escaped);
    return whole === '$$' ? '$' : whole;
  }
}

/** The text of one replacement, as it is put together. */
class Output {
  text = '';
  #lasting = 'E';
  #once = '';

  write(parts: readonly Part[], match: Groups | undefined): void {
    for (const part of parts) {
      if (part.type === 'conditional')
        this.write(match?.group(part.group) === undefined ? part.no : part.yes, match);
      else if (part.type !== 'case')
        this.#add(part.type === 'text' ? part.text : (match?.group(part.group) ?? ''));
      else if (part.letter === 'u' || part.letter === 'l') this.#once = part.letter;
      else this.#lasting = part.letter;
    }
  }

  #add(text: string): void {
    if (this.#once && text !== '') {
      const [first = ''] = text;
      this.text += this.#once === 'u' ? first.toUpperCase() : first.toLowerCase();
      this.#once = '';
      text = text.slice(first.length);
    }
    this.text +=
      this.#lasting === 'E' ? text : this.#lasting === 'U' ? text.toUpperCase() : text.toLowerCase();
  }
}

/** A replacement in Notepad++'s syntax. Throws a SyntaxError for one that is wrong, or cannot work. */
function notepadPlusReplacer(template: string, known: KnownGroups): Replacer {
  const parts = new FormatParser(template, known).parse();
  return (match) => {
    const output = new Output();
    output.write(parts, match);
    return output.text;
  };
}

/** The replacer of `rereplace`, for these `SCFIND_` flags. */
export function replacerFor(template: string, flags: number, known: KnownGroups): Replacer {
  return flags & SCFIND_NOTEPADPP ? notepadPlusReplacer(template, known) : plainReplacer(template, true);
}
