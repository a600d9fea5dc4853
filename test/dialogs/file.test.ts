import { chmodSync, existsSync, linkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as win from 'wintui';
import { folder, run } from '../harness.js';
import { ask } from './ask.js';

const { cmndlg } = win;
const FILES = {
  'docs/plan.md': '',
  'docs/plot.png': '',
  'note10.txt': '',
  'note2.txt': '',
  '.hidden': '',
  'song.ogg': '',
};

/** `open` gets the frame and a new folder of files. */
async function browse(open, files = FILES, prepare = (_root) => {}) {
  const root = folder(files);
  prepare(root);
  const asked = await ask((frame) => open(frame, root), {
    cols: 52,
    rows: 18,
    env: { HOME: root, WIN_HOME: folder() },
  });
  // The row with the folder's path differs from run to run.
  const picture = () => asked.ui.screen().split('\n').toSpliced(3, 1).join('\n');
  return { ...asked, root, picture };
}
const opening = (files?, prepare?) => browse((frame, root) => cmndlg.open_file(frame, root), files, prepare);
const saving = () => browse((frame, root) => cmndlg.save_file(frame, join(root, 'new.txt')));

describe('open_file', () => {
  test('lists folders first, and is walked with the keys', async () => {
    const { ui, root, answer, picture } = await opening();
    expect(picture()).toMatchInlineSnapshot(`
      Open                 x
            │ Name, path or *.pattern; Tab complet │
            │                                      │
            │  ../                                 │
            │  docs/                               │
            │  .hidden                             │
            │  note2.txt                           │
            │  note10.txt                          │
            │  song.ogg                            │
            │                                      │
            │                                      │
            │                         Ok   Cancel  │
            ╰──────────────────────────────────────╯
    `);
    await ui.press('down', 'down', 'enter', 'backspace', 'enter', 'down', 'enter');
    expect(await answer).toBe(join(root, 'docs/plan.md'));
  });

  test('is walked with double clicks', async () => {
    const { ui, root, answer } = await opening();
    await ui.click('docs/', { count: 2 });
    await ui.click('plot.png', { count: 2 });
    expect(await answer).toBe(join(root, 'docs/plot.png'));
  });

  test('typing filters, and Tab completes as far as the names agree', async () => {
    const { ui, root, answer, picture } = await opening();
    await ui.type('~/D\tp\t');
    expect(picture()).toMatchInlineSnapshot(`
      Open                 x
            │ ~/docs/pl                            │
            │                                      │
            │  plan.md                             │
            │  plot.png                            │
            │                                      │
            │                                      │
            │                                      │
            │                                      │
            │                                      │
            │                                      │
            │                         Ok   Cancel  │
            ╰──────────────────────────────────────╯
    `);
    await ui.type('a\t\n');
    expect(await answer).toBe(join(root, 'docs/plan.md'));
  });

  test('a pattern filters, and stays from folder to folder', async () => {
    const { ui } = await opening();
    await ui.type('*.m?\n');
    expect(ui.screen()).not.toContain('note2');
    await ui.press('down', 'enter');
    expect([ui.screen().includes('plan.md'), ui.screen().includes('plot.png')]).toEqual([true, false]);
  });

  test('wants a file that exists, and gives validate only its full path', async () => {
    const validate = vi.fn((path) => path.endsWith('.ogg'));
    const { ui, root, answer } = await browse((frame, root) =>
      cmndlg.open_file(frame, root, false, validate),
    );
    await ui.type('nothing\n');
    expect(ui.screen()).toContain('There is no such file');
    for (const name of ['note2.txt', 'song.ogg']) {
      await ui.press('ctrl+a');
      await ui.type(`${name}\n`);
    }
    expect(await answer).toBe(join(root, 'song.ogg'));
    expect(validate.mock.calls).toEqual([[join(root, 'note2.txt')], [join(root, 'song.ogg')]]);
  });

  test('not_hidden leaves dot files out until a dot is typed', async () => {
    const { ui } = await browse((frame, root) => cmndlg.open_file(frame, root, true));
    expect(ui.screen()).not.toContain('.hidden');
    await ui.type('.');
    expect(ui.screen()).toContain('.hidden');
  });

  test.each(['~', 'a\nb\x1b[2J', ' 東京😀 ', '*', '[a]?'])('gives the name %j as it is', async (name) => {
    const { ui, root, answer } = await opening({ [name]: '' });
    await ui.press('down', 'down', 'enter');
    expect(await answer).toBe(join(root, name));
  });

  test('follows links to folders, and refuses those that are broken or loop', async () => {
    const { ui, picture } = await opening({ 'real/a': '' }, (root) => {
      for (const [name, target] of Object.entries({ link: 'real', lost: 'gone', loop: 'loop' }))
        symlinkSync(target, join(root, name));
    });
    await ui.press('down', 'end', 'enter');
    expect(picture()).toMatchInlineSnapshot(`
      Open                 x
            │ lost                                 │
            │                                      │
            │  ../                                 │
            │  link/                               │
            │  real/                               │
            │  loop  (broken link)                 │
            │  lost  (broken link)                 │
            │                                      │
            │                                      │
            │ This link leads nowhere              │
            │                         Ok   Cancel  │
            ╰──────────────────────────────────────╯
    `);
  });

  test('copes with 50,000 entries', async () => {
    const { ui, root, answer } = await opening({ 'seed/0': '', 'seed/1': '' }, (root) => {
      for (let number = 0; number < 50_000; number++)
        linkSync(join(root, `seed/${number % 2}`), join(root, `file${number}`));
    });
    await ui.press('down', 'end');
    expect(ui.screen()).toContain('file49998');
    await ui.press('home', 'up', 'ctrl+a');
    await ui.type('fi\t31415\n');
    expect(await answer).toBe(join(root, 'file31415'));
  });

  test('says why it cannot read a folder, and can leave it', async () => {
    // Nothing is closed to root, so the program gives that up once it is running.
    const app = `import * as win from 'wintui';
      export default async function main([path]) {
        const frame = win.create_app_frame();
        frame.on_create = () => {
          if (process.getuid() === 0) process.seteuid(65534);
          void win.cmndlg.save_file(frame, path);
        };
        await frame.run_app();
      }`;
    const root = folder({ 'app.js': app, 'locked/secret': '' });
    chmodSync(root, 0o755);
    chmodSync(join(root, 'locked'), 0);
    onTestFinished(() => chmodSync(join(root, 'locked'), 0o755));
    const ui = await run('win', [join(root, 'app.js'), root]);
    await ui.click('locked/', { count: 2 });
    await ui.wait_for('Cannot read the folder: permission denied');
    await ui.type('\x1b[Aa.txt\n');
    await ui.wait_for('Bad path: permission denied');
    await ui.click('../', { count: 2 });
    await ui.wait_for('app.js');
  });
});

describe('save_file', () => {
  test('keeps the proposed name while the folder is chosen', async () => {
    const { ui, root, answer } = await saving();
    await ui.click('docs/', { count: 2 });
    await ui.click('Ok');
    expect(await answer).toBe(join(root, 'docs/new.txt'));
  });

  test('keeps a typed name too, in a folder that is made on the way', async () => {
    const { ui, root, answer } = await saving();
    await ui.type('mine.txt');
    await ui.click('New folder');
    await ui.type('fresh\n\n');
    expect([await answer, existsSync(join(root, 'fresh'))]).toEqual([join(root, 'fresh/mine.txt'), true]);
  });

  test('asks before it overwrites, and Enter alone does not', async () => {
    const { ui, root, answer } = await saving();
    await ui.type('song.ogg\n');
    expect(ui.screen()).toContain('song.ogg exists. Overwrite it?');
    await ui.press('enter', 'enter', 'left', 'enter');
    expect(await answer).toBe(join(root, 'song.ogg'));
  });

  test.each([
    ['nowhere/a.txt', 'There is no such folder'],
    ['song.ogg/a.txt', 'not a directory'],
    ['x'.repeat(300), 'name too long'],
  ])('refuses a path that cannot be written (%#)', async (path, reason) => {
    const { ui } = await saving();
    await ui.paste(path);
    await ui.press('enter');
    expect(ui.screen()).toContain(reason);
  });
});

test('file has a title of its own, and may neither ask to overwrite nor make folders', async () => {
  const { ui, root, answer } = await browse((frame, root) =>
    cmndlg.file(frame, 'Export', join(root, 'song.ogg'), false, false, true),
  );
  expect([ui.screen().includes('Export'), ui.screen().includes('New folder')]).toEqual([true, false]);
  await ui.press('enter');
  expect(await answer).toBe(join(root, 'song.ogg'));
});

test('folder lists no files, and gives the folder that is typed or shown', async () => {
  const { ui, frame, root, answer } = await browse((frame, root) => cmndlg.folder(frame, 'Copy to', root));
  expect(ui.screen()).not.toContain('song');
  await ui.type('d\t\n');
  expect(await answer).toBe(join(root, 'docs'));
  const again = cmndlg.folder(frame, 'Copy to', root);
  await ui.click('docs/', { count: 2 });
  await ui.click('Ok');
  expect(await again).toBe(join(root, 'docs'));
});
