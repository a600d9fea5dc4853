import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as sci from 'wintui/editor';
import { editorOf } from './mount.js';

const r = String.raw;
const FLAGS = sci.SCFIND_MATCHCASE | sci.SCFIND_NOTEPADPP;

function matches(text, pattern, read = (match) => match.text) {
  const found = [];
  editorOf(text).research(pattern, (match) => void found.push(read(match)));
  return found;
}

function replaced(text, pattern, by, flags = FLAGS) {
  const editor = editorOf(text);
  editor.rereplace(pattern, by, flags);
  return editor.GetText();
}

describe("Boost's patterns", () => {
  // prettier-ignore
  test.each([
    [r`a(?i)b`, 'ab aB AB', ['ab', 'aB']],
    [r`(?i)é(?-i)b`, 'Éb ÉB', ['Éb']],
    [r`(?i:[a-c]+)X`, 'aBCX abx', ['aBCX']],
    [r`x(?i:[^a])`, 'xa xA xb', ['xb']],
    [r`(a(?i)b|c)d`, 'aBd Cd CD', ['aBd', 'Cd']],
    [r`(a)(?i)\1`, 'aA Aa', ['aA']],
    [r`(?s:a.).`, 'a\n\n a\nb', ['a\nb']],
    [r`(?-m)^\w`, 'a\nb', ['a']],
    ['(?x) a \\  b  # a comment\n [ ]c +', 'a b cc', ['a b cc']],
    [r`a(?#note)+`, 'aa', ['aa']],
    [r`a++a|b*+c|d?+d|e{1,2}+e`, 'aaa bbc d ee eee', ['bbc', 'eee']],
    [r`(?>a|ab)c`, 'abc ac', ['ac']],
    [r`(?>(a)+)(b)\2`, 'aabb', ['aabb']],
    [r`(?<=(?>ab))c`, 'abc', ['c']],
    [r`(?|(a)|(b))\1`, 'ab aa bb', ['aa', 'bb']],
    [r`(?'x'a)(?P<y>b)\k<x>\k{y}\k'x'(?P=y)\g1\g{2}\g{-2}\g{y}`, 'ababababab', ['ababababab']],
    [r`(a)\10`, 'aa0', ['aa0']],
    [r`a\Kb|c\Kd`, 'ab cd', ['b', 'd']],
    [r`(?:a\Kb)+`, 'abab', ['b']],
    [r`\Q.*\E+`, '.**', ['.**']],
    [r`[\Q]-\E]+`, 'a]-', [']-']],
    [r`[]a]+|[^]a]`, ']ab', [']a', 'b']],
    [r`[\w-.]+`, 'a-b.c', ['a-b.c']],
    [r`[[:^alpha:][:upper:]]+`, 'a1Bc', ['1B']],
    [r`[[=e=][.-.]]+`, 'aeé-Èb', ['eé-È']],
    [r`[[:<:]]\l\u\L\U[[:>:]]`, 'aBCd aBcd', ['aBCd']],
    [r`\pL\p{Greek}\p{digit}\P{L*}`, 'aβ1-', ['aβ1-']],
    [r`\x9\0101\cJ\e\u0041`, '\tA\n\x1bA', ['\tA\n\x1bA']],
    [r`\x{D83D}\x{DE00}+|[\x{D83D}\x{DE01}]`, '😀😀😁', ['😀😀', '😁']],
    [r`\V\v`, 'a\nb\v', ['b\v']],
    [r`[\t-\v]+|\\v|\Q\v\E`, '\t\n\v\f\\v', ['\t\n\v', '\\v']],
    [r`a[^]*?b`, 'a\n]b', ['a\n]b']],
    [r`[a]|b[]`, 'ab', ['a']],
    [r`\X`, 'e\u0301a', ['e\u0301', 'a']],
    [r`\w\Z`, 'a\nb\n', ['b']],
    [r`(<)?\w(?(1)>|!)`, '<a> b! <c', ['<a>', 'b!']],
    [r`(?<q>")?\w(?(<q>)")`, '"a"', ['"a"']],
    [r`(?(?=a)ab|c)`, 'ab c ac', ['ab', 'c', 'c']],
    [r`\((?:[^()]++|(?R))*\)`, 'f(a(b)c) ((d)', ['(a(b)c)', '(d)']],
    [r`(\d+)-(?1)-(?-1)`, '1-22-333', ['1-22-333']],
    [r`(?(DEFINE)(?<n>\d+))(?&n)\.(?P>n)`, '1.25', ['1.25']],
    [r`<(?(R)b|a(?R))>`, '<b> <a<b>>', ['<a<b>>']],
    [r`\G\w`, 'ab c', ['a', 'b']],
    [r`(?:\[|(?!\A)\G)[^\]]*?\Ka`, 'a [a a] a', ['a', 'a']],
    [r`"[^"]*"(*SKIP)(*F)|\w+`, 'a "b c" d', ['a', 'd']],
    [r`a+(*PRUNE)ab|c`, 'aab c', ['c']],
    [r`a(*COMMIT)b`, 'ac ab', []],
    [r`a(*ACCEPT)b`, 'ac', ['a']],
  ])('%s in %j', (pattern, text, wanted) => expect(matches(text, pattern)).toEqual(wanted));

  test.each([
    [r`a(*THEN)b`, '(*THEN) is not supported'],
    [r`(?{1})`, '(?{ is not supported'],
    [r`(?U)a`, '(?U) is not supported'],
    [r`\N{DASH}`, 'a character by its name, is not supported'],
    [r`[[.space.]]`, '[.space.], a named character, is not supported'],
    [r`(?=a\K)`, r`\K inside a look-around is not supported`],
    [r`[[:nope:]]`, '[:nope:] names no class'],
    [r`\y`, r`\y is not a known escape`],
    [r`(a)\2`, 'there is no group 2'],
    [r`(?&x)`, 'there is no group x'],
    [r`*a`, 'nothing for * to repeat'],
    [r`\G[b-a]`, 'not a valid regular expression'],
    [r`[b-a]`, 'not a valid regular expression'],
    [r`[a`, 'a [ has no ]'],
    [r`a)`, 'a ) has no ('],
  ])('%s is refused', (pattern, reason) => expect(() => matches('a', pattern)).toThrow(reason));

  test('\\v takes in the line ends only with SCFIND_NOTEPADPP', () => {
    expect([0, FLAGS].map((flags) => replaced('a\vb\r\nc', r`\v`, '', flags))).toEqual(['ab\r\nc', 'abc']);
  });

  test.each([r`(?R)`, r`(?>(?R))`, r`\G(a+)+b`])('%s is stopped', (pattern) => {
    expect(() => matches('a'.repeat(50), pattern)).toThrow(sci.SearchTimeoutError);
  });

  test.each([r`a\s+b`, r`a\R\Rb`, r`^.*\n\n.`, r`(?s)a.{2}b`, r`(\n)\1b`, r`[^b]+b`])(
    '%s is found across the windows that a long text is searched in',
    (pattern) => expect(matches('xxa\n\nb\n'.repeat(5000), pattern)).toHaveLength(5000),
  );

  test('the end of a window is not the end of the text', () => {
    expect([r`a\z`, r`a\s*\Z`].map((pattern) => matches('a\n'.repeat(5000) + 'a', pattern))).toEqual([
      ['a'],
      ['a'],
    ]);
  });

  const hasPerl = spawnSync('perl', ['-MJSON::PP', '-e1']).status === 0;

  test.skipIf(!hasPerl)('random patterns match as in perl, by either matcher', () => {
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', 'A', '.', '[ab]', '[^a]', r`\w`),
        fc
          .tuple(fc.constantFrom('(', '(?:', '(?>', '(?i:', '(?s:', '(?-i:'), tie('pattern'))
          .map(([open, body]) => `${open}${body})`),
      ),
      term: fc
        .tuple(
          fc.constantFrom('', '', '', '(?i)', '(?=a)', '(?<!b)', r`\b`, '^'),
          tie('atom'),
          fc.constantFrom('', '', '+', '+?', '++', '{2}', '{1,2}+', '?b', '*a', '*?b', '*+b'),
        )
        .map((parts) => parts.join('')),
      pattern: fc
        .array(
          fc.array(tie('term'), { minLength: 1, maxLength: 2 }).map((terms) => terms.join('')),
          { minLength: 1, maxLength: 2 },
        )
        .map((branches) => branches.join('|')),
    }));
    const text = fc.string({ unit: fc.constantFrom('a', 'b', 'A', 'B', '\n'), minLength: 4, maxLength: 10 });
    const samples = fc.sample(fc.tuple(pattern, text));
    const script =
      'print encode_json([map { my ($p, $t) = @$_; my @m; push @m, $& while $t =~ /$p/mg; \\@m } @{decode_json(<STDIN>)}])';
    const wanted = JSON.parse(
      spawnSync('perl', ['-MJSON::PP', '-e', script], { input: JSON.stringify(samples), encoding: 'utf8' })
        .stdout,
    );
    for (const [index, [source, subject]] of samples.entries()) {
      // A conditional that does nothing takes the pattern from JavaScript's engine.
      for (const written of [source, `(?(DEFINE))${source}`])
        expect(matches(subject, written), `${written} in ${JSON.stringify(subject)}`).toEqual(wanted[index]);
    }
  });
});

describe("Notepad++'s replacements", () => {
  // prettier-ignore
  test.each([
    [r`\U$1\E \($2\)`, 'HELLO (world)'],
    [r`\u$1 \U\l$2`, 'Hello wORLD'],
    [r`\L\uABC\E D`, 'Abc D'],
    [r`\x09\x{2014}\x{D83D}\x{DE00}\t\e\cA\\`, '\t—😀\t\x1b\x01\\'],
    ['$+{last} ${1}0 \\10 $+ $& $0 $$1 $MATCH', 'world hello0 hello0  hello world hello world $1 hello world'],
    ['(?1a:b)(?3c:d)(?{last}e)(?3f)', 'ade'],
    ['(?3a:(?2b\\::c))', 'b:'],
    ['(a) $ b? c: $9', 'a $ b? c: '],
  ])('%s', (by, wanted) => expect(replaced('hello world', r`(\w+) (?<last>\w+)(!)?`, by)).toBe(wanted));

  test.each([
    ['$`', '$` is not supported'],
    ['${^POSTMATCH}', '${^POSTMATCH} is not supported'],
    ['$+{nope}', 'there is no group nope'],
    ['f(a', r`Write \( for a parenthesis`],
    [':)', r`Write \) for a parenthesis`],
    [r`\xyz`, r`\x needs a code`],
  ])('%s is refused, and never written', (by, reason) => {
    const editor = editorOf('a');
    expect(() => editor.rereplace('a', by, FLAGS)).toThrow(reason);
    expect(editor.GetText()).toBe('a');
  });

  test('need their flag', () => {
    expect(replaced('a', '(a)', r`\usepackage($1)`, sci.SCFIND_MATCHCASE)).toBe(r`\usepackage(a)`);
  });
});

describe('a match', () => {
  test.each([r`(?>(a))(b)?\K(?<c>c)`, r`\G(?>(a))(b)?\K(?<c>c)`])(
    'of %s has only its own groups',
    (pattern) => {
      const read = (match) => [
        match.groups(),
        match.groups(''),
        match.span('c'),
        match.expand(r`\U$1`, FLAGS),
        match.pos,
      ];
      expect(matches('ac', pattern, read)).toEqual([[['a', undefined, 'c'], ['a', '', 'c'], [1, 2], 'A', 1]]);
    },
  );

  test('of a RegExp has its names', () => {
    expect(
      matches('ab', /(?:x)?(?<=^)(?<one>a)(b)/, (match) => [match.group('one'), match.groups()]),
    ).toEqual([['a', ['a', 'b']]]);
  });

  test('can be replaced, and the search goes on after it', () => {
    const editor = editorOf('a a a');
    for (const match of editor.match('a')) match.replace('aa');
    expect(editor.GetText()).toBe('aa aa aa');
    const [first, second] = editor.match('aa');
    first.replace('');
    expect(() => second.replace('')).toThrow('no longer where it was found');
  });
});

test('getWord gives the word at the caret, or at a position', () => {
  const editor = editorOf('one += naïve');
  expect(editor.getCurrentWord()).toBe(editor.getWord());
  expect([editor.getWord(), editor.getWord(9), editor.getWord(5), editor.getWord(5, false)]).toEqual([
    'one',
    'naïve',
    '',
    '+=',
  ]);
});
