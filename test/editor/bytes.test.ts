import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import * as sci from 'wintui/editor';

function loaded(...pieces) {
  const editor = new sci.Editor();
  const loader = editor.CreateLoader(0, 0);
  editor.DocPointer = loader.ConvertToDocument();
  for (const piece of pieces) loader.AddData(piece);
  return { editor, loader };
}

test('bytes come out as they went in, but for those around an edit', () => {
  const text = 'é—😀 text\r\n'.repeat(20_000);
  const { editor } = loaded(Buffer.from(text));
  editor.InsertText(0, '!');
  const pieces = [...editor.undecodedPieces()];
  expect([typeof pieces[0], pieces.at(-1) instanceof Uint8Array]).toEqual(['string', true]);
  expect(Buffer.concat(pieces.map((piece) => Buffer.from(piece))).toString() === `!${text}`).toBe(true);
  expect(editor.Length).toBe(text.length + 1);
});

test('MODIFIED tells the text and the lines of bytes', () => {
  const { editor, loader } = loaded('\r');
  const heard = [];
  editor.ModEventMask = sci.SC_MOD_INSERTTEXT;
  editor.callbackSync((change) => heard.push({ ...change }), [sci.SCINTILLANOTIFICATION.MODIFIED]);
  const text = '\n—'.repeat(20_000);
  loader.AddData(Buffer.from(text));
  expect(heard).toMatchObject([{ position: 1, length: 40_000, linesAdded: 19_999, text }]);
});

test('bytes that are not whole UTF-8 are refused', () => {
  const { editor, loader } = loaded();
  expect(() => loader.AddData(Buffer.from('é').subarray(0, 1))).toThrow('valid UTF-8');
  expect(editor.Length).toBe(0);
});

test('a search finds in bytes what it finds in text, also across their chunks', () => {
  const words = ['Kelvin', '\u212aelvin', 'maſt', 'MAST', 'é.x', 'a—b', 'NEEDLE', '😀(y'];
  const filler = `é${'-'.repeat(32_762)}`;
  const planted = fc.array(fc.tuple(fc.integer({ min: 1, max: 20 }), fc.nat(8), fc.constantFrom(...words)), {
    minLength: 4,
  });
  const wanted = fc.constantFrom(...words, 'needle', 'mast', '-N');
  fc.assert(
    fc.property(planted, wanted, fc.constantFrom(0, sci.SCFIND_MATCHCASE), (list, word, flags) => {
      const text = list.map(([times, gap, each]) => filler.repeat(times) + '-'.repeat(gap) + each).join('');
      const [inBytes, inText] = [Buffer.from(text), text].map((piece) => {
        const found = [];
        loaded(piece).editor.search(word, (match) => void found.push(match.start()), flags);
        return found;
      });
      expect(inBytes).toEqual(inText);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a decoder leaves undecoded only what is valid UTF-8 in a file of UTF-8', () => {
  const decoder = win.string.decoder();
  const write = (hex) => decoder.write_undecoded(Buffer.from(hex, 'hex'), false);
  expect(write('efbbbf61c3')).toEqual(Buffer.from('a'));
  expect(write('a9')).toEqual(Buffer.from('é'));
  expect(write('ff62')).toBe('\udcffb');
  expect(win.string.decoder('Windows-1252').write_undecoded(Buffer.from('é'), true)).toBe('Ã©');
});

test('a text is loaded in steps from strings and bytes, and never over an edit that came between', () => {
  const editor = new sci.Editor();
  editor.load('old');
  const overtaken = editor.inSteps.load(['new']);
  overtaken.next();
  editor.AppendText('!');
  expect(() => [...overtaken]).toThrow('was edited');
  const steps = editor.inSteps.load(['a\r', 0.5, Buffer.from('\né')]);
  expect([steps.next().value, steps.next().value, editor.GetText()]).toEqual([0, 0.5, 'old!']);
  expect([steps.next().done, editor.GetText(), editor.LineCount, editor.CanUndo()]).toEqual([
    true,
    'a\r\né',
    2,
    false,
  ]);
  expect(() => [...editor.inSteps.load([Buffer.from([0xff])])]).toThrow('valid UTF-8');
});
