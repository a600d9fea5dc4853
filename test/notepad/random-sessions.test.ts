import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { notepad } from './notepad.js';

/** The engine keeps a text in chunks of this many bytes or code units. */
const CHUNK = 32_768;
const ENDS = { lf: '\n', cr: '\r', crlf: '\r\n' };

/** UTF-8, with the byte FF for each U+DCFF. */
const withStrayBytes = (text) => Buffer.from(text.replaceAll('\udcff', '\0')).map((byte) => byte || 0xff);

/** For each encoding: some text that is not ASCII, and the bytes of a text. */
const ENCODINGS = {
  'UTF-8': ['😀', (text) => Buffer.from(text)],
  'UTF-8 BOM': ['é\udcff', (text) => withStrayBytes(`\ufeff${text}`)],
  'UTF-16 LE BOM': ['😀', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  'Windows-1252': ['é', (text) => Buffer.from(text, 'latin1')],
};

/** The text that the journal in a folder gives, or the file's if there is none. */
function recovered(place, saved) {
  const name = readdirSync(place).find((each) => each.endsWith('.jsonl'));
  if (!name) return saved;
  const lines = readFileSync(join(place, name), 'utf8').trim().split('\n');
  const [header, ...edits] = lines.map((line) => JSON.parse(line));
  return edits.reduce(
    (text, [at, deleted, added]) => text.slice(0, at) + added + text.slice(at + deleted),
    header.start === 'file' ? saved : '',
  );
}

test.each(Object.keys(ENCODINGS))(
  'after any edits, conversions, undos and saves in %s, the text, its file and its journal are right',
  async (encoding) => {
    const [wide, bytesOf] = ENCODINGS[encoding];
    const original = `caf${wide} au lait\r\n\rb\n\n${wide}\r`.repeat(4000);
    const exits = vi.spyOn(process, 'on');
    const { root, model } = await notepad({ a: bytesOf(original), 'home/notepad/recovery/none': '' });
    // The journal is written at once when the process ends.
    const flushes = exits.mock.calls.filter(([name]) => name === 'exit').map(([, listener]) => listener);
    exits.mockRestore();
    await model.work.finished();
    const { editor, commands, buffer } = model;
    // A file with two names is written in place.
    if (encoding === 'UTF-8 BOM') linkSync(join(root, 'a'), join(root, 'b'));
    expect([buffer.encoding.name, editor.GetText() === original]).toEqual([encoding, true]);

    const versions = [original];
    let applied = 0;
    let saved = original;
    function record(text) {
      if (text !== versions[applied]) versions.splice(++applied, Infinity, text);
    }
    /** Makes an edit near the end of a chunk, and gives the text that must come of it. */
    function edit(text, [chunk, offset, length, added]) {
      const whole = (pos) => Math.min(text.length, pos + Number(text.codePointAt(pos - 1) > 0xffff));
      const start = whole(Math.max(0, chunk * CHUNK + offset));
      const end = whole(start + length);
      editor.DeleteRange(start, end - start);
      editor.InsertText(start, added);
      return text.slice(0, start) + added + text.slice(end);
    }
    const actions = {
      edit(edits, isLong) {
        const padding = isLong ? 1001 : 1;
        editor.BeginUndoAction();
        for (let count = 0; count < padding; count++) editor.InsertText(0, '.');
        record(edits.reduce(edit, '.'.repeat(padding) + versions[applied]));
        editor.EndUndoAction();
      },
      convert(name) {
        commands.run(`notepad.line_ends_${name}`);
        record(versions[applied].replace(/\r\n|\r|\n/g, ENDS[name]));
      },
      undo() {
        editor.Undo();
        applied = Math.max(0, applied - 1);
      },
      redo() {
        editor.Redo();
        applied = Math.min(versions.length - 1, applied + 1);
      },
      save() {
        model.save();
        saved = versions[applied];
        expect(readFileSync(join(root, 'a')).equals(bytesOf(saved))).toBe(true);
      },
      check() {
        const text = versions[applied];
        for (const flush of flushes) flush();
        expect([
          editor.LineCount,
          editor.GetText() === text,
          recovered(join(root, 'home/notepad/recovery'), saved) === text,
          buffer.isModified || text === saved,
        ]).toEqual([text.split(/\r\n|\r|\n/).length, true, true, true]);
      },
    };
    const added = fc.string({ unit: fc.constantFrom('a', '\r', '\n', wide), maxLength: 3 });
    const place = fc.tuple(fc.nat(2), fc.integer({ min: -4, max: 4 }), fc.nat(3), added);
    const step = fc.oneof(
      fc.tuple(fc.constant('edit'), fc.array(place, { maxLength: 8 }), fc.boolean()),
      fc.tuple(fc.constant('convert'), fc.constantFrom(...Object.keys(ENDS))),
      { arbitrary: fc.tuple(fc.constantFrom('undo', 'undo', 'redo', 'save', 'check')), weight: 4 },
    );
    for (const [name, ...args] of fc.sample(step, { seed: 1, numRuns: 80 })) actions[name](...args);
    while (applied > 0) actions.undo();
    actions.check();
    actions.save();
  },
  30_000,
);
