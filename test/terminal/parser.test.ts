import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keyBytes } from '../../src/terminal/input-bytes.js';
import { chordName, keys, parseChord } from '../../src/terminal/keys.js';
import { InputParser, MAX_PASTE, MAX_SEQUENCE } from '../../src/terminal/parser.js';
import { describeEvent, eventsOf, read } from './read-input.js';

const TABLES = {
  xterm: {
    aZ: 'A "a", Shift+Z "Z"',
    'é😀': '"é", "😀"',
    '\r\t\x7f': 'Enter, Tab, Backspace',
    '\x13\x00\x1f': 'Ctrl+S, Ctrl+Space, Ctrl+/',
    '\x1bx\x1bX\x1b\x18': 'Alt+X, Alt+Shift+X, Ctrl+Alt+X',
    '\x1b': 'Esc',
    '\x1b\x1b': 'Esc, Esc',
    '\x1b\x1bx\x1b\x1b[1;5A\x1b\x1b[27u': 'Esc, Alt+X, Esc, Ctrl+Up, Esc, Esc',
    '\x1b\x1b[<0;1;1M\x1b\x1b[200~a\x1b[201~\x1b\x1b[0n': 'Esc, down 1 0,0, Esc, a, Esc',
    '\x1b[27;2;233~\x1b[27;2;97~\x1b[27;2;223~': '"é", Shift+A "a", "ß"',
    '\x1b[27;6;47~\x1b[27;2;123~\x1b[27;2;32~': 'Ctrl+/, { "{", Shift+Space " "',
    '\x1b[A\x1bOB\x1b[1;5C\x1b[1;4D': 'Up, Down, Ctrl+Right, Alt+Shift+Left',
    '\x1b[H\x1bOF\x1b[Z': 'Home, End, Shift+Tab',
    '\x1bOP\x1b[1;2R\x1b[15~\x1b[24;5~': 'F1, Shift+F3, F5, Ctrl+F12',
    '\x1b[27;5;13~\x1b[27;6;83~': 'Ctrl+Enter, Ctrl+Shift+S',
    '\x1bOM\x1bOq': 'Enter, 1 "1"',
    '\x1b[': 'Alt+[',
    '\x1bPa': 'Alt+Shift+P, A "a"',
  },
  'tmux and rxvt': {
    '\x1b[1~\x1b[4~\x1b[7~\x1b[8~': 'Home, End, Home, End',
    '\x1b[a\x1bOd\x1b[3^\x1b[7$': 'Shift+Up, Ctrl+Left, Ctrl+Del, Shift+Home',
    '\x1b[9;5u': 'Ctrl+Tab',
    '\x1b\x1b[B\x1b\x1bOd\x1b\x1b[3^\x1b\x1bOP': 'Alt+Down, Ctrl+Alt+Left, Ctrl+Alt+Del, Alt+F1',
    '\x1b\x1b\x1b[A': 'Esc, Alt+Up',
  },
  kitty: {
    '\x1b[97;;97u\x1b[97:65;2;65u': 'A "a", Shift+A "A"',
    '\x1b[49:33;2;33u': '! "!"',
    '\x1b[27u\x1b[13;2u\x1b[127;5u': 'Esc, Shift+Enter, Ctrl+Backspace',
    '\x1b[1089::99;5u': 'Ctrl+C',
    '\x1b[1089::99;;1089u': 'C "с"',
    '\x1b[99::105;5u': 'Ctrl+C',
    '\x1b[0;;28450:23383u': '"漢字"',
    '\x1b[115;133u\x1b[97;65;65u': 'Ctrl+S, A "A"',
    '\x1b[57400;129;49u\x1b[57414u': '1 "1", Enter',
    '\x1b[97;1:3u\x1b[1;1:3A\x1b[97;9u\x1b[57376u': '',
    '\x1b[97;;27:155u': 'A "a"',
    '\x1b[1;129R\x1b[1;65R\x1b[1;197R': 'F3, F3, Ctrl+F3',
    '\x1b[53;3;91u\x1b[108;3;64u\x1b[55:47;4;92u\x1b[97;3;229u': '[ "[", @ "@", \\ "\\", "å"',
    '\x1b[113;;64u\x1b[113;7;64u\x1b[101;;233u': '@ "@", @ "@", "é"',
    '\x1b[108;3u\x1b[108;3;108u\x1b[49;6;33u': 'Alt+L, Alt+L, Ctrl+Shift+1',
  },
  mouse: {
    '\x1b[<0;1;1M\x1b[<32;500;2M\x1b[<0;500;2m': 'down 1 0,0, drag 1 499,1, up 1 499,1',
    '\x1b[<2;3;4M\x1b[<1;3;4M\x1b[<16;3;4M': 'down 2 2,3, down 3 2,3, ctrl down 1 2,3',
    '\x1b[<64;1;1M\x1b[<65;1;1M\x1b[<35;1;1M': 'wheel-up 0 0,0, wheel-down 0 0,0, move 0 0,0',
    '\x1b[M !"': 'down 1 0,1',
    '\x1b[<128;1;1M': '',
  },
  paste: {
    '\x1b[200~a\r\nb\r\x1b[A\x11\x1b[201~x': 'a\nb\n\x1b[A\x11, X "x"',
    '\x1b[200~cut short': 'cut short',
  },
  replies: {
    '\x1b[?62;4c\x1b[>1;10;0c\x1b[12;40R\x1b[1;1R\x1b[1;40R\x1b[0n\x1b[?1u\x1b[?2026;2$y\x1b[8;24;80t\x1b[I\x1b[O':
      '',
    '\x1b]11;rgb:00/00/00\x07\x1b]52;c;YQ==\x1b\\\x1bP>|xterm(1)\x1b\\\x1b_Gi=1;OK\x1b\\a': 'A "a"',
  },
};

describe.each(Object.entries(TABLES))('%s', (_name, table) => {
  test.each(Object.entries(table))('%j is %j', (bytes, want) => expect(read(bytes)).toBe(want));
});

test('the Linux console', () => {
  expect(read('\x1b[[A\x1b[[E\x1b[25~\x1b\t', { linux: true })).toBe('F1, F5, Shift+F1, Shift+Tab');
});

test('a lone Escape is waited on for under 50 ms', () => {
  const parser = new InputParser();
  expect(parser.feed('\x1b')).toEqual([]);
  expect(parser.patience).toBeLessThan(50);
});

test('a report whose Escape came much earlier is still no text', () => {
  const parser = new InputParser();
  parser.feed('\x1b');
  parser.giveUp();
  expect(parser.feed('[<0;2;2M').map(describeEvent)).toEqual(['down 1 1,1']);
});

test('past the limits a sequence is dropped and a paste refused, and input goes on', () => {
  expect(read(`\x1b[${'1'.repeat(MAX_SEQUENCE + 9)}~a`)).toBe('A "a"');
  const chunks = ['\x1b[200~', ...Array(65).fill('x'.repeat(MAX_PASTE / 64)), '\x1b[201~a'];
  expect(eventsOf(chunks).map(describeEvent)).toEqual([expect.stringContaining('limit'), 'A "a"']);
});

test('every chord that the driver sends is read back', () => {
  const names = [
    ...'asz19/',
    'enter',
    'tab',
    'space',
    'backspace',
    'escape',
    'up',
    'home',
    'delete',
    'f1',
    'f3',
    'f12',
  ];
  for (const held of ['', 'ctrl+', 'alt+', 'ctrl+alt+']) {
    for (const chord of names.map((name) => parseChord(held + name))) {
      const [event] = eventsOf([keyBytes(chord, { kitty: true, applicationCursor: false })]);
      expect(chordName(event)).toBe(chordName(chord));
    }
  }
  expect(parseChord('Ctrl + Shift + F5')).toEqual({ key: keys.KEY_F5, ctrl: true, alt: false, shift: true });
});

test('fuzz: the events are the same however the input is split, and no control is typed', () => {
  const samples = Object.values(TABLES).flatMap(Object.keys);
  const piece = fc.oneof(
    fc.constantFrom(...samples),
    fc.constantFrom(...'\x1b\x1b[[O]P_<;:?~uM0129\x07\\\r\n\x9b😀'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 30 }),
      fc.infiniteStream(fc.integer({ min: 1, max: 6 })),
      (pieces, sizes) => {
        const chars = [...pieces.join('')];
        const whole = eventsOf([chars.join('')]);
        const chunks = [];
        while (chars.length > 0) chunks.push(chars.splice(0, sizes.next().value).join(''));
        expect(eventsOf(chunks)).toEqual(whole);
        for (const { type, text } of whole)
          if (type === 'key') expect(text).toMatch(/^([\b\t\n\r\x1b]|\P{Cc}*)$/u);
      },
    ),
  );
});
