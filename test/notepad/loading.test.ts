import fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '../harness.js';
import { notepad, notepadIn } from './notepad.js';

const linesOf = (word, count = 200_000) =>
  Array.from({ length: count }, (_, line) => `${word} ${line + 1} of the file\n`).join('');
/** It is read in four pieces. */
const TEXT = linesOf('líne —');
const ASCII = linesOf('line');
const RECOVERY = 'home/notepad/recovery';

/** A disk that gives a file's first piece, and then only as many as the test allows. Code that blocks gets them all. */
async function slowDisk() {
  const { model, ui } = await notepad({});
  const work = Object.getPrototypeOf(model.work);
  await ui.close();
  const { later, finish } = work;
  let allowed = 0;
  function* slowly(task) {
    try {
      yield 0;
      for (;;) {
        while (allowed <= 0) yield 0;
        allowed--;
        const { done, value } = task.next();
        if (done) return value;
        yield value;
      }
    } finally {
      task.return();
    }
  }
  work.later = function (label, task, reading) {
    if (!reading) return later.call(this, label, task);
    const slow = slowly(task);
    // Only a generator that has started cleans up when it is cancelled.
    slow.next();
    return later.call(this, label, slow, reading);
  };
  work.finish = function (milliseconds) {
    if (milliseconds === undefined && this.isReading) allowed = Infinity;
    finish.call(this, milliseconds);
  };
  onTestFinished(() => {
    allowed = Infinity;
    Object.assign(work, { later, finish });
  });
  return { allow: (pieces = Infinity) => (allowed = pieces) };
}

/** Sends keys of which some have to wait. `ui.write` would wait with them. */
async function typeAhead(ui, keys) {
  void ui.write(keys);
  for (let turn = 0; turn < 10; turn++) await nextTurn();
}

async function partlyRead(files = { a: TEXT }, options = {}) {
  const disk = await slowDisk();
  const made = await notepad(files, options);
  const readAll = async () => {
    disk.allow();
    await made.model.work.finished();
    await made.ui.write('');
  };
  return { ...made, disk, readAll, whole: () => made.model.editor.GetText() };
}

const journalsIn = (root) =>
  fs.existsSync(join(root, RECOVERY))
    ? fs.readdirSync(join(root, RECOVERY)).map((name) => fs.readFileSync(join(root, RECOVERY, name), 'utf8'))
    : [];

/** Types into a file that is partly read, and gives the journal as a crash would leave it. */
async function journalOf({ ui, root }, text) {
  await ui.type(text);
  await ui.wait_for(() => journalsIn(root).join().includes(text));
  return journalsIn(root)[0];
}

async function recovered({ ui, root, disk }, journal) {
  await ui.close();
  fs.rmSync(join(root, RECOVERY), { recursive: true });
  fs.mkdirSync(join(root, RECOVERY));
  fs.writeFileSync(join(root, RECOVERY, 'host-0--a.jsonl'), journal);
  disk.allow(0);
  const next = await notepadIn(root, ['none']);
  await next.ui.wait_for('Notepad ended with unsaved changes');
  await typeAhead(next.ui, '\r');
  await next.ui.wait_for('Reading a');
  disk.allow();
  await next.ui.wait_for('Recovered 1 text');
  return next;
}

test('typing, moving, pasting and undo work on the part that is read, and stay unsaved when the rest has come', async () => {
  const { ui, model, readAll, whole } = await partlyRead();
  await ui.press('a', 'down', 'end', 'enter', 'b', 'backspace', 'c', 'ctrl+z', 'ctrl+y');
  await ui.write('\x1b[200~!\x1b[201~');
  await ui.wait_for(/\*a - Notepad[^]*alíne — 1 [^]*3 +c![^]*Reading a/);
  expect(model.editor.Length).toBeLessThan(TEXT.length / 10);
  await readAll();
  expect([whole() === `a${TEXT.replace('2 of the file', '$&\nc!')}`, model.buffer.isModified]).toEqual([
    true,
    true,
  ]);
  while (model.editor.CanUndo()) model.editor.Undo();
  expect([whole() === TEXT, model.buffer.isModified]).toEqual([true, false]);
});

test.each([
  ['a jump to the end', '\x1b[1;5F!', `${TEXT}!`],
  ['Go to Line', '\x07199999\r!', TEXT.replace('líne — 199999', '!$&')],
  ['Select All', '\x01!', '!'],
])('%s waits for the rest, and the keys behind it wait too', async (_, keys, wanted) => {
  const { ui, model, disk, whole } = await partlyRead();
  await typeAhead(ui, keys);
  expect(model.buffer.isModified).toBe(false);
  disk.allow();
  await ui.wait_for(() => whole() === wanted);
});

test('a search waits, and finds what comes late', async () => {
  const { ui, disk } = await partlyRead();
  await typeAhead(ui, '\x06199999');
  disk.allow();
  await ui.wait_for('líne — 199999 of');
});

test('a key near the end of what is read waits, and so does one that needs the end of a long line', async () => {
  const near = await partlyRead();
  const end = near.model.editor.Length;
  near.model.editor.GotoPos(end);
  await typeAhead(near.ui, '\x1b[3~');
  await near.readAll();
  expect(near.whole() === TEXT.slice(0, end) + TEXT.slice(end + 1)).toBe(true);

  const line = 'word '.repeat(600_000);
  near.disk.allow(0);
  fs.writeFileSync(join(near.root, 'b'), `${line}\r\nlast`);
  near.model.open(join(near.root, 'b'), { inBackground: true });
  await typeAhead(near.ui, 'a\r\x1b[Fz');
  expect(near.whole().slice(0, 5)).toBe('aword');
  await near.readAll();
  // The line end that Enter makes is the file's, although that shows only late.
  expect(near.whole() === `a\r\n${line}z\r\nlast`).toBe(true);
});

test('a save waits, and writes the whole file', async () => {
  const { ui, read, disk } = await partlyRead();
  await typeAhead(ui, 'a\x13b');
  expect(read('a') === TEXT).toBe(true);
  disk.allow();
  await ui.wait_for(/ablíne/);
  expect(read('a') === `a${TEXT}`).toBe(true);
});

test.each([
  ['Save', `a${TEXT}`],
  ['Discard', TEXT],
])('a quit asks at once about what was typed: %s', async (answer, wanted) => {
  const { ui, read, disk, root } = await partlyRead();
  await ui.press('a', 'ctrl+q');
  await ui.wait_for('Save the changes to a?');
  await (answer === 'Save' ? ui.press('enter') : ui.click(answer));
  if (wanted !== TEXT) disk.allow();
  await ui.wait_for_exit();
  expect([read('a') === wanted, journalsIn(root)]).toEqual([true, []]);
});

test('Escape closes a tab that was not edited; of one that was, it calls off only what waits', async () => {
  const { ui, model, read, readAll, whole } = await partlyRead({ a: TEXT, b: TEXT });
  await ui.write('x\x13y\x1b[27uz');
  expect(model.buffers.map(({ name }) => name)).toEqual(['a']);
  await readAll();
  expect([whole() === `xz${TEXT}`, read('a') === TEXT]).toEqual([true, true]);
});

test('a write-protected file cannot be edited while it is read', async () => {
  const disk = await slowDisk();
  const root = folder({ a: TEXT });
  fs.chmodSync(join(root, 'a'), 0o444);
  const { ui, model } = await notepadIn(root, ['a']);
  await ui.press('x');
  expect([model.buffer.source, model.buffer.isModified]).toEqual(['loading', false]);
  disk.allow();
});

test.each([
  [
    'UTF-8',
    Buffer.concat([Buffer.from(TEXT), Buffer.from('bad \xff\xc3\n', 'latin1'), Buffer.from(TEXT)]),
    'c3a9',
  ],
  ['Windows-1252', Buffer.from(`${ASCII}un café très chaud, s'il vous plaît\n`, 'latin1'), 'e9'],
])('bytes that are not UTF-8 late in a file are kept, and it is %s', async (name, bytes, typed) => {
  const { ui, model, root, readAll } = await partlyRead({ a: bytes });
  await ui.type('é');
  await readAll();
  await ui.press('ctrl+s');
  await model.work.finished();
  expect(model.buffer.encoding.name).toBe(name);
  expect(fs.readFileSync(join(root, 'a')).equals(Buffer.concat([Buffer.from(typed, 'hex'), bytes]))).toBe(
    true,
  );
});

test.each([0, 1, 2, 3, 5])(
  'characters and line ends that the pieces cut in two stay whole (%i)',
  async (shift) => {
    const text = 'x'.repeat(shift) + '😀\r\n'.repeat(400_000);
    const { model } = await notepad({ a: text });
    await model.work.finished();
    expect([model.editor.GetText() === text, model.editor.LineCount]).toEqual([true, 400_001]);
  },
);

function failToRead() {
  const error = Object.assign(new Error('EIO: i/o error, read'), { code: 'EIO' });
  const reading = vi.spyOn(fs, 'readSync').mockImplementationOnce(() => {
    throw error;
  });
  onTestFinished(() => reading.mockRestore());
}

test('a read error closes a tab that was not edited', async () => {
  const { ui, model, readAll } = await partlyRead();
  failToRead();
  await readAll();
  await ui.wait_for('a cannot be opened');
  expect(model.buffers.map(({ name }) => name)).toEqual(['new 1']);
});

test('after a read error what was typed stays, in a tab that no save takes for the file', async () => {
  const { ui, model, root, read, readAll, whole } = await partlyRead();
  await typeAhead(ui, 'x\x13');
  failToRead();
  await readAll();
  await ui.wait_for(/Save As/);
  expect([model.buffer.name, model.buffer.path, read('a') === TEXT]).toEqual(['part of a', undefined, true]);
  expect(`x${TEXT}`.startsWith(whole())).toBe(true);
  await ui.wait_for(() => journalsIn(root).join().includes('"start":"empty"'));
});

test.each([
  ['shrinks', (path) => fs.truncateSync(path, 1000)],
  ['is written anew', (path) => fs.writeFileSync(path, TEXT.toUpperCase())],
])('a file that %s while it is read is reported, and not overwritten unasked', async (_, change) => {
  const { ui, root, read, readAll } = await partlyRead(undefined, { cols: 160 });
  await ui.press('x');
  change(join(root, 'a'));
  const changed = read('a');
  await readAll();
  await ui.wait_for('changed on disk while it was being read');
  await ui.press('ctrl+s');
  await ui.wait_for('something else has changed it');
  expect(read('a') === changed).toBe(true);
});

test('a file that grows while it is read is read to its new end', async () => {
  const { model, root, readAll, whole } = await partlyRead();
  fs.appendFileSync(join(root, 'a'), 'more\n');
  await readAll();
  expect([whole() === `${TEXT}more\n`, model.buffer.diskStatus]).toEqual([true, 'same']);
});

test('what is typed meanwhile is recovered into the whole file, in the encoding that shows late', async () => {
  const text = `${ASCII}un café très chaud, s'il vous plaît\n`;
  const first = await partlyRead({ a: Buffer.from(text, 'latin1') });
  await journalOf(first, 'one ');
  const { model } = await recovered(first, await journalOf(first, 'two '));
  expect([model.editor.GetText() === `one two ${text}`, model.buffer.encoding.name]).toEqual([
    true,
    'Windows-1252',
  ]);
});

test('once the file is read, its journal is that of the whole file, with the earlier edits', async () => {
  const first = await partlyRead();
  await journalOf(first, 'one ');
  await first.readAll();
  await first.ui.press('ctrl+end');
  const journal = await journalOf(first, 'two');
  expect(JSON.parse(journal.split('\n')[0]).file.size).toBe(Buffer.byteLength(TEXT));
  const { model } = await recovered(first, journal);
  expect(model.editor.GetText() === `one ${TEXT}two`).toBe(true);
});

test.each([
  ['first part\nand the rest\n', /my first part[^]*and the rest/],
  ['other part\nand the rest\n', /no longer as it was/],
])('the stored journal of a part fits only a file that starts so', async (text, shown) => {
  const root = folder({ a: text, [`${RECOVERY}/`]: '' });
  const sample = fs.readFileSync(new URL('../formats/recovery-1-part.jsonl', import.meta.url), 'utf8');
  fs.writeFileSync(
    join(root, RECOVERY, 'host-0--a.jsonl'),
    sample.replace('"/a"', JSON.stringify(join(root, 'a'))),
  );
  const { ui } = await notepadIn(root, []);
  await ui.press('enter');
  await ui.wait_for(shown);
});

test('file:line takes keys as soon as that line is read, and earlier ones wait for it', async () => {
  const near = await partlyRead(undefined, { args: ['a:20000'] });
  near.disk.allow(1);
  await near.ui.wait_for('Ln 20000');
  await near.ui.type('!');
  await near.ui.wait_for(/!líne — 20000 [^]*Reading a/);
  near.disk.allow(0);

  const far = await notepad({ a: TEXT }, { args: ['a:199999:3'] });
  await typeAhead(far.ui, '!');
  near.disk.allow();
  await far.ui.wait_for('lí!ne — 199999');
});

test('a restored tab takes keys at its caret while another is still being read', async () => {
  const root = folder({ a: TEXT, b: TEXT });
  const first = await notepadIn(root, ['a', 'b']);
  await first.model.work.finished();
  await first.ui.press('ctrl+end', 'alt+.', 'down', 'ctrl+q');
  await first.ui.wait_for_exit();
  await first.ui.close();
  const disk = await slowDisk();
  const { ui, model } = await notepadIn(root, []);
  await typeAhead(ui, '!\x1b[5;5~?');
  await ui.wait_for(/ a - Notepad[^]*\*b/);
  disk.allow();
  await ui.wait_for('*a - Notepad');
  const [a, b] = model.buffers.map(({ editor }) => editor.GetText());
  expect([a === `${TEXT}?`, b === TEXT.replace('\n', '\n!')]).toEqual([true, true]);
});

const withScript = (code) => ({
  'home/win.ini': '[notepad]\nautostart = mine',
  'home/scripts/mine.js': `import { editor, notepad, console, NOTIFICATION } from 'wintui/script';\n${code}`,
});

test('a start-up script and BUFFERACTIVATED see the whole text, before any key', async () => {
  const script = `
    console.log('start', editor.Length);
    notepad.callback(() => console.log('tab', editor.Length), [NOTIFICATION.BUFFERACTIVATED]);
    console.show(); editor.GrabFocus();`;
  const { ui, model, root, disk } = await partlyRead(
    { a: TEXT, b: ASCII, ...withScript(script) },
    { args: ['a'] },
  );
  await typeAhead(ui, 'x');
  expect(model.buffer.isModified).toBe(false);
  disk.allow();
  await ui.wait_for(new RegExp(`xlíne[^]*start ${TEXT.length}[^]*tab ${TEXT.length}`));
  disk.allow(0);
  model.open(join(root, 'b'), { inBackground: true });
  await typeAhead(ui, 'y');
  expect(model.buffer.source).toBe('loading');
  disk.allow();
  await ui.wait_for(new RegExp(`yline[^]*tab ${ASCII.length}`));
});

test("a script's timer waits for the rest of a file", async () => {
  const script = `
    const timer = setInterval(() => {
      if (!notepad.getCurrentFilename().endsWith('b')) return;
      clearInterval(timer);
      editor.InsertText(editor.Length, 'end');
    }, 5);
    editor.AddText('ready');`;
  const { ui, model, root, disk, whole } = await partlyRead(
    { a: '', b: TEXT, ...withScript(script) },
    { args: ['a'] },
  );
  await ui.wait_for('ready');
  const waits = vi.spyOn(model.work.changed, 'on');
  model.open(join(root, 'b'), { inBackground: true });
  await ui.wait_for(() => waits.mock.calls.length > 0);
  expect(model.buffer.source).toBe('loading');
  disk.allow();
  await ui.wait_for('*b - Notepad');
  expect(whole() === `${TEXT}end`).toBe(true);
});

test('callbacks of a view work on the part that is read, and do not force the rest', async () => {
  const script = `
    import { editor1, SCINTILLANOTIFICATION } from 'wintui/script';
    editor1.callbackSync(() => notepad.setStatusBar(\`\${editor1.Length} long\`), [SCINTILLANOTIFICATION.UPDATEUI]);`;
  const { ui, model, root, readAll } = await partlyRead(
    { a: '', b: TEXT, ...withScript(script) },
    { args: ['a'] },
  );
  await ui.type('x');
  await ui.wait_for('1 long');
  model.open(join(root, 'b'), { inBackground: true });
  await ui.wait_for('líne — 1 of');
  expect(model.buffer.source).toBe('loading');
  await readAll();
  await ui.wait_for(`${TEXT.length} long`);
});

test('a long text that is kept as bytes is copied and cut in steps', async () => {
  const { model } = await notepad({ a: TEXT });
  await model.work.finished();
  model.editor.SelectAll();
  expect([...model.editor.inSteps.Copy()].length).toBeGreaterThan(2);
  model.commands.run('notepad.cut');
  expect(model.editor.Length).toBe(0);
  model.commands.run('notepad.paste');
  expect(model.editor.GetText() === TEXT).toBe(true);
});
