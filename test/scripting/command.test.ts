import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../harness.js';

const WIN = new URL('../../bin/win.js', import.meta.url).pathname;
const IMPORTS =
  "import { console, editor, editor2, notepad, script, MESSAGEBOXFLAGS, NOTIFICATION, SCINTILLANOTIFICATION } from 'wintui/script';";

/** Runs `win script` on these files, with the code as the second line of s.ts. */
function runScript(code, files = {}) {
  const root = folder({ 's.ts': `${IMPORTS}\n${code}`, ...files });
  const names = Object.keys(files).filter((name) => !name.includes('/'));
  const env = { ...process.env, WIN_HOME: join(root, 'home') };
  const { status, stdout, stderr } = spawnSync(process.execPath, [WIN, 'script', 's.ts', ...names], {
    cwd: root,
    env,
    encoding: 'utf8',
    timeout: 30_000,
  });
  const [out, err] = [stdout, stderr].map((text) => text.replaceAll(`${root}/`, ''));
  return { status, out, err, read: (name) => readFileSync(join(root, name), 'utf8') };
}

test('works on the first file, prints, and saves only what the script saves', () => {
  const { status, out, err, read } = runScript(
    `const count: number = editor.replace('a', 'b'); notepad.save(); console.log(count, notepad.getFiles().join(' '));
     notepad.activateFile('b'); editor.SetText('lost'); console.writeError('oops')`,
    { a: 'a a\r\n', b: 'kept' },
  );
  expect([status, out, err, read('a'), read('b')]).toEqual([
    0,
    '2 a,2,0,0 b,3,1,0\n',
    'oops',
    'b b\r\n',
    'kept',
  ]);
});

test.each([
  ['throw new Error("no")', 1, 's.ts:2: Error: no\n'],
  ['\nlet x = (;', 1, 's.ts:3: SyntaxError: Unexpected token\n'],
  ['editor.GotoPos("x")', 1, 's.ts:2: TypeError: Argument 1 of GotoPos must be a whole number, not "x"\n'],
  ['editor.currentPos = 1', 1, 's.ts:2: TypeError: An editor has no property currentPos\n'],
  ['setTimeout(() => null.x)', 1, "s.ts:2: TypeError: Cannot read properties of null (reading 'x')\n"],
  ['void Promise.reject(new Error("late"))', 1, 's.ts:2: Error: late\n'],
  ['setInterval(() => {}, 5); script.exit(); console.writeError("on")', 0, ''],
  ['script.onStop(() => console.writeError("bye")); process.exit(3)', 3, 'bye'],
  ['notepad.open("/")', 1, 's.ts:2: Error: / cannot be opened: it is a folder\n'],
])('%j ends with %i', (code, status, err) => expect(runScript(code)).toMatchObject({ status, err }));

test('sends every notification, and a buffer keeps its id', () => {
  const { out } = runScript(
    `const names = Object.fromEntries(Object.entries(NOTIFICATION).map(([name, code]) => [code, name]));
     notepad.callback(({ code, bufferID }) => console.write(names[code] + bufferID + ' '), Object.values(NOTIFICATION));
     notepad.open('new.txt'); notepad.saveAs('new.py'); console.write(notepad.getLangType() + ' '); notepad.close()`,
    { a: '' },
  );
  expect(out.trim().split(' ').join('\n')).toMatchInlineSnapshot(`
    FILEBEFOREOPEN3
    BUFFERACTIVATED3
    FILEOPENED3
    FILEBEFORESAVE3
    LANGCHANGED3
    FILERENAMED3
    FILESAVED3
    python
    FILEBEFORECLOSE3
    BUFFERACTIVATED2
    FILECLOSED3
    READY0
    SHUTDOWN0
  `);
});

test('runs menu items by name, has two views, and answers dialogs with their defaults', () => {
  const { out } = runScript(
    `console.log(notepad.runMenuCommand('Line Operations', 'Remove Empty Lines'), notepad.runMenuCommand('Edit', 'Nope'));
     notepad.runMenuCommand('View', 'Clone to Other View'); editor.GotoLine(1); notepad.setEncoding('utf16le');
     console.log(notepad.getCurrentView(), editor2.CurrentPos, editor.GetText(), notepad.getEncoding(), notepad.allocateIndicator(2) + 2 - notepad.allocateIndicator(1));
     console.log(await notepad.prompt('?', '', 'x'), await notepad.messageBox('?', '', MESSAGEBOXFLAGS.YESNO) === MESSAGEBOXFLAGS.RESULTYES)`,
    { a: 'a\n\nb' },
  );
  expect(out).toBe('true false\n1 2 a\nb UTF-16 LE 0\nx true\n');
});

test("imports its own files, Node's modules and other scripts", () => {
  const { out } = runScript(
    `import { twice } from './lib/twice'; import path from 'node:path';
     await script.start('other'); console.log(twice(path.sep), typeof shared)`,
    {
      'lib/twice.ts': 'export const twice = (x: string) => x + x',
      'home/scripts/other.js': '\ufeffvar shared = 1;\r\nconsole.log("other")',
    },
  );
  expect(out).toBe('other\n// undefined\n');
});

test('an endless loop in a callback is stopped', () => {
  const { status, err, read } = runScript(
    'notepad.callback(() => { for (;;); }, [NOTIFICATION.FILEBEFORESAVE]); editor.AddText("x"); notepad.save()',
    { a: '' },
  );
  expect([status, read('a')]).toEqual([1, 'x']);
  expect(err).toMatch(/s.ts:2: .*endless loop[^]*switched off/);
});
