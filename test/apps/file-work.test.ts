/** Copy, move and delete of the file explorer, with a script in the user's place. */
import * as fs from 'node:fs';
import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { formatSize } from '../../apps/fexplore/format.js';
import { Job } from '../../apps/fexplore/job.js';
import { fromBytes, raw } from '../../apps/fexplore/paths.js';
import { remove } from '../../apps/fexplore/remove.js';
import { transfer } from '../../apps/fexplore/transfer.js';
import { folder } from '../harness.js';

afterEach(() => vi.restoreAllMocks());

/** Every entry below a folder: a file's text, `-> target` for a link, and `/` for an empty folder. */
function tree(root, prefix = '') {
  const all = {};
  for (const bytes of fs.readdirSync(raw(root), 'buffer')) {
    const [name, path] = [prefix + fromBytes(bytes), join(root, fromBytes(bytes))];
    const stats = fs.lstatSync(raw(path));
    if (stats.isSymbolicLink()) all[name] = `-> ${fs.readlinkSync(raw(path))}`;
    else if (!stats.isDirectory())
      all[name] = stats.isFile() ? fs.readFileSync(raw(path), 'utf8') : 'special';
    else if (fs.readdirSync(raw(path)).length === 0) all[`${name}/`] = '';
    else Object.assign(all, tree(path, `${name}/`));
  }
  return all;
}

/** Runs a job, and gives the questions that it asked. */
async function run(work, answers = [], onProgress = (_job, _path, _part) => {}) {
  const asked = [];
  const job = new Job({
    ask: async (title, question, offered) => {
      asked.push(`${title} ${question.split('\n')[0]}`);
      const answer = typeof answers === 'function' ? answers(offered) : answers.shift();
      expect(offered).toContain(answer);
      return answer;
    },
    progress: (path, part) => onProgress(job, path, part),
  });
  await job.run(work);
  return asked;
}

const send = (mode, root, names, to, ...rest) =>
  run(
    (job) =>
      transfer(
        job,
        mode,
        names.map((name) => [join(root, name), join(root, to, basename(name))]),
      ),
    ...rest,
  );

const failure = (code, text) => Object.assign(new Error(`${code}: ${text}, write`), { code });

/** From now on a rename works only inside one folder, as if each were a disk. */
function separateDisks() {
  const { rename } = fs.promises;
  vi.spyOn(fs.promises, 'rename').mockImplementation((from, to) =>
    String(from).endsWith('.part') ? rename(from, to) : Promise.reject(failure('EXDEV', 'cross-device link')),
  );
}

/** The disk is full for the nth file that is written. */
function fillDiskAt(nth) {
  const { open } = fs.promises;
  vi.spyOn(fs.promises, 'open').mockImplementation(async (path, flags, mode) => {
    const handle = await open(path, flags, mode);
    if (flags === 'wx' && --nth === 0)
      handle.writeFile = () => Promise.reject(failure('ENOSPC', 'no space left on device'));
    return handle;
  });
}

describe.each(['copy', 'move', 'move across disks'])('%s', (kind) => {
  const mode = kind === 'copy' ? 'copy' : 'move';
  const go = (...args) => {
    if (kind === 'move across disks') separateDisks();
    return send(mode, ...args);
  };

  test('keeps links, modes, times, empty folders and odd names', async () => {
    const odd = {
      '-rf': 'a',
      '$(id); *': 'b',
      'two\nlines': 'c',
      ' ': 'd',
      '\x1b[2J': 'e',
      ['x'.repeat(255)]: 'f',
      'empty/': '',
    };
    const root = folder({
      ...Object.fromEntries(Object.entries(odd).map(([name, text]) => [`a/${name}`, text])),
      'b/': '',
      kept: 'k',
    });
    if (process.platform === 'linux') fs.writeFileSync(raw(join(root, 'a/caf\udce9')), 'latin');
    fs.symlinkSync('../kept', join(root, 'a/link'));
    fs.symlinkSync('nowhere', join(root, 'a/broken'));
    fs.symlinkSync('.', join(root, 'a/loop'));
    fs.chmodSync(join(root, 'a/-rf'), 0o751);
    fs.chmodSync(join(root, 'a'), 0o750);
    fs.utimesSync(join(root, 'a/-rf'), 1e9, 1e9);
    const before = tree(join(root, 'a'));
    expect(await go(root, ['a'], 'b')).toEqual([]);
    expect(tree(join(root, 'b/a'))).toEqual(before);
    expect(fs.statSync(join(root, 'b/a/-rf'))).toMatchObject({ mode: 0o100751, mtimeMs: 1e12 });
    expect(fs.statSync(join(root, 'b/a')).mode).toBe(0o40750);
    expect(fs.readdirSync(root)).toEqual(mode === 'copy' ? ['a', 'b', 'kept'] : ['b', 'kept']);
  });

  test('asks about each name that is taken, and leaves what is skipped', async () => {
    const names = ['1', '2.tar.gz', '3'];
    const root = folder({
      'a/4': 'new',
      ...Object.fromEntries(
        names.flatMap((name) => [
          [`a/${name}`, 'new'],
          [`b/a/${name}`, 'old'],
        ]),
      ),
    });
    const asked = await go(root, ['a'], 'b', ['Merge', 'Replace', 'Keep both', 'Skip']);
    expect(asked.slice(0, 2)).toEqual([
      'Merge? "b" has a folder "a" already.',
      'Replace? "a" has a file "1" already.',
    ]);
    expect(tree(join(root, 'b/a'))).toEqual({
      1: 'new',
      '2.tar.gz': 'old',
      '2 (2).tar.gz': 'new',
      3: 'old',
      4: 'new',
    });
    expect(fs.readdirSync(join(root, 'a'))).toEqual(mode === 'copy' ? [...names, '4'] : ['3']);
  });

  test('"Replace all" never puts a file over a folder, or writes through a link', async () => {
    const root = folder({ 1: 'new', 2: 'new', 3: 'new', 'b/1': 'old', 'b/3/inside': 'old', other: 'old' });
    fs.symlinkSync('../other', join(root, 'b/2'));
    expect(await go(root, ['1', '2', '3'], 'b', ['Replace all', 'Skip'])).toHaveLength(2);
    expect(tree(root)).toMatchObject({
      'b/1': 'new',
      'b/2': 'new',
      3: 'new',
      'b/3/inside': 'old',
      other: 'old',
    });
  });

  test.each([
    ['a', 'a/a', 'a folder cannot go into itself'],
    ['a', 'to-inside', 'a folder cannot go into itself'],
    ['a/a', '.', 'it would replace a folder that it is in'],
    ['links/file', '.', 'this link would replace the file that it leads to'],
    ['hard/file', '.', 'it is there already, as the same file'],
    ['file', 'gone', 'no such file or directory'],
  ])('refuses %s into %s', async (name, to, reason) => {
    const root = folder({ 'a/a/a': 'deep', file: 'text', 'links/': '', 'hard/': '' });
    fs.symlinkSync('a/a', join(root, 'to-inside'));
    fs.symlinkSync('../file', join(root, 'links/file'));
    fs.linkSync(join(root, 'file'), join(root, 'hard/file'));
    const before = tree(root);
    expect(await go(root, [name], to, ['Skip'])).toEqual([`Cannot ${mode} "${basename(name)}": ${reason}.`]);
    expect(tree(root)).toEqual(before);
  });

  test('into the folder that it is in, by way of a link', async () => {
    const root = folder({ 'a.txt': 'text' });
    fs.symlinkSync('.', join(root, 'here'));
    await go(root, ['a.txt'], 'here');
    expect(tree(root)).toEqual({
      'a.txt': 'text',
      here: '-> .',
      ...(mode === 'copy' && { 'a (2).txt': 'text' }),
    });
  });
});

describe('a move across disks', () => {
  const FILES = { 'a/1': 'one', 'a/2': 'two', 'a/3': 'three', 'b/': '' };
  const WHOLE = { 1: 'one', 2: 'two', 3: 'three' };

  test.each(['Skip', 'Cancel'])(
    'that fails leaves the whole original, and no part of a file (%s)',
    async (answer) => {
      const root = folder(FILES);
      separateDisks();
      fillDiskAt(2);
      expect(await send('move', root, ['a'], 'b', [answer])).toEqual([
        'Cannot move "2": no space left on device.',
      ]);
      expect(tree(join(root, 'a'))).toEqual(WHOLE);
      expect(tree(join(root, 'b/a'))).toEqual({ 1: 'one', ...(answer === 'Skip' && { 3: 'three' }) });
    },
  );

  test('can be tried again', async () => {
    const root = folder(FILES);
    separateDisks();
    fillDiskAt(2);
    await send('move', root, ['a'], 'b', ['Retry']);
    expect(tree(root)).toEqual({ 'b/a/1': 'one', 'b/a/2': 'two', 'b/a/3': 'three' });
  });

  test('that is cancelled inside a file keeps the file that it was replacing', async () => {
    const root = folder({ big: 'x'.repeat(3_000_000), 'b/big': 'old' });
    separateDisks();
    await send(
      'move',
      root,
      ['big'],
      'b',
      ['Replace'],
      (job) => (job.cancelled = fs.readdirSync(join(root, 'b')).length > 1),
    );
    expect(tree(join(root, 'b'))).toEqual({ big: 'old' });
    expect(fs.statSync(join(root, 'big')).size).toBe(3_000_000);
  });

  test('keeps what was changed or added behind its back', async () => {
    const root = folder(FILES);
    separateDisks();
    const meddle = (_job, path) => {
      if (!path.endsWith('3') || !fs.existsSync(join(root, 'b/a/2'))) return;
      fs.writeFileSync(join(root, 'a/1'), 'edited');
      fs.writeFileSync(join(root, 'a/new'), 'new');
    };
    expect(await send('move', root, ['a'], 'b', ['Skip'], meddle)).toEqual([
      'Cannot remove the original "1": it has changed since it was copied.',
    ]);
    expect(tree(join(root, 'a'))).toEqual({ 1: 'edited', new: 'new' });
  });

  const hasSecondDisk =
    fs.existsSync('/dev/shm') && fs.statSync('/dev/shm').dev !== fs.statSync(process.env.HOME).dev;
  test.runIf(hasSecondDisk)('really works, and stops at a pipe without waiting on it', async () => {
    const [root, other] = [folder(FILES), fs.mkdtempSync('/dev/shm/wintui-test-')];
    onTestFinished(() => fs.rmSync(other, { recursive: true }));
    const parts = [];
    await run(
      (job) => transfer(job, 'move', [[join(root, 'a'), join(other, 'a')]]),
      [],
      (_job, _path, part) => parts.push(part),
    );
    expect([tree(root), tree(join(other, 'a')), parts.at(-1)]).toEqual([{ 'b/': '' }, WHOLE, 1]);
    execFileSync('mkfifo', [join(other, 'a/pipe')]);
    expect(
      await run((job) => transfer(job, 'move', [[join(other, 'a'), join(root, 'a')]]), ['Skip']),
    ).toEqual(['Cannot move "pipe": it is not a file, a folder or a link.']);
    expect(tree(join(other, 'a'))).toEqual({ ...WHOLE, pipe: 'special' });
  });
});

test('whatever fails, and whatever but Replace is answered, every text is still somewhere', async () => {
  const paths = fc.uniqueArray(
    fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/')),
    { minLength: 3, size: 'small' },
  );
  const property = fc.asyncProperty(
    paths,
    fc.nat(),
    fc.nat(),
    fc.boolean(),
    fc.nat(4),
    fc.infiniteStream(fc.nat()),
    async (all, from, to, across, nth, picks) => {
      const files = all.filter((path) => !all.some((other) => other.startsWith(`${path}/`)));
      const root = folder(Object.fromEntries(files.map((path) => [path, `text ${path}`])));
      const entries = ['.', ...fs.readdirSync(root, { recursive: true }).sort()];
      const folders = entries.filter((entry) => !files.includes(entry));
      vi.restoreAllMocks();
      if (across) separateDisks();
      fillDiskAt(nth);
      await send(
        'move',
        root,
        [entries[1 + (from % (entries.length - 1))]],
        folders[to % folders.length],
        (offered) => {
          const safe = offered.filter((answer) => !answer.startsWith('Replace'));
          return safe[picks.next().value % safe.length];
        },
      );
      expect(Object.values(tree(root))).toEqual(expect.arrayContaining(files.map((path) => `text ${path}`)));
    },
  );
  await fc.assert(property, { numRuns: 150 });
});

describe('delete', () => {
  test('removes links, and not what they lead to', async () => {
    const root = folder({ 'a/deep/1': '', 'kept/1': 'text' });
    fs.symlinkSync('../kept', join(root, 'a/link'));
    fs.symlinkSync('kept', join(root, 'link'));
    await run((job) => remove(job, [join(root, 'a'), join(root, 'link'), join(root, 'gone')]));
    expect(tree(root)).toEqual({ 'kept/1': 'text' });
  });

  test('asks once about a file that cannot go, and goes on', async () => {
    const root = folder({ 'a/deep/1': '', 'a/2': '' });
    const { unlink } = fs.promises;
    vi.spyOn(fs.promises, 'unlink').mockImplementation((path) =>
      path.endsWith('1') ? Promise.reject(failure('EACCES', 'permission denied')) : unlink(path),
    );
    expect(await run((job) => remove(job, [join(root, 'a')]), ['Skip'])).toEqual([
      'Cannot delete "1": permission denied.',
    ]);
    expect(tree(root)).toEqual({ 'a/deep/1': '' });
  });
});

test('any bytes survive as a path', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => Buffer.from(raw(fromBytes(Buffer.from(bytes)))).equals(bytes)),
  );
  expect(raw('💩/\udce9')).toEqual(Buffer.from([0xf0, 0x9f, 0x92, 0xa9, 0x2f, 0xe9]));
});

test('a size has at most three digits', () => {
  expect([999, 1000, 9949, 9950, 999_499, 999_500, 5e12].map(formatSize).join()).toBe(
    '999 B,1.0 KB,9.9 KB,10 KB,999 KB,1.0 MB,5.0 TB',
  );
});
