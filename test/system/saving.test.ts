import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../harness.js';

const DIST = new URL('../../dist/', import.meta.url).href;
const isRoot = process.getuid?.() === 0;
const sh = (cwd, script) => execFileSync('sh', ['-ec', script], { cwd, encoding: 'utf8' });
const hasAcls =
  spawnSync('sh', ['-ec', 'f=$(mktemp); trap "rm $f" 0; setfacl -m u:1:r $f; setfattr -n user.a $f'])
    .status === 0;

/** Runs code in a process of its own, in `root`. `fail(name, code)` makes a call of node:fs fail. */
function inProcess(root, code, env = {}) {
  const program = `
    import fs from 'node:fs';
    import * as win from '${DIST}index.js';
    const fail = (name, code, when = () => true) => {
      const real = fs[name];
      fs[name] = (...args) => {
        if (when(...args)) throw Object.assign(new Error(code + ': refused, ' + name), { code });
        return real(...args);
      };
    };
    try { ${code} } catch (error) { console.log(error.message); }`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: root,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, WIN_HOME: root, TMPDIR: join(root, 'tmp'), ...env },
  });
}

const SAVE = "win.fs.write_file('f', 'new text');";
const read = (root, name = 'f') => fs.readFileSync(join(root, name), 'utf8');
const carried = (root, name = 'f') =>
  sh(root, `stat -c '%a %u %g' ${name}; getfacl -n ${name}; getfattr -d -m - ${name}`);

/** The environment for each kind of cp. The one that is not GNU's claims success, and copies nothing. */
function withCp(kind) {
  if (kind === 'GNU') return {};
  const script = { another: 'echo cp 1.0', failing: 'echo "cp (GNU coreutils) 9.1"; [ "$1" = --version ]' }[
    kind
  ];
  const bin = folder(script ? { cp: `#!/bin/sh\n${script}\n` } : {});
  if (script) fs.chmodSync(join(bin, 'cp'), 0o755);
  return { PATH: bin };
}

describe.skipIf(!hasAcls)('with setfacl and setfattr', () => {
  const FILES = {
    'an ACL': 'chmod 600 f; setfacl -m u:1:rw f',
    'extended attributes': 'setfattr -n user.origin -v here f',
    "none of its folder's default ACL": 'chmod 640 f; setfacl -d -m u:1:rwx .',
    'setuid and setgid': `${isRoot ? 'chown 12:34 f;' : ''} chmod 6755 f`,
  };
  const cases = Object.keys(FILES).flatMap((what) =>
    ['GNU', 'no', 'another', 'failing'].map((cp) => [what, cp]),
  );

  test.each(cases)('a file keeps %s, with %s cp', (what, cp) => {
    const root = folder({ f: 'the old text' });
    sh(root, `${FILES[what]}; touch -d 2001-01-01 f`);
    const before = carried(root);
    expect(inProcess(root, SAVE, withCp(cp)).stdout).toBe('');
    expect([read(root), carried(root), fs.readdirSync(root)]).toEqual(['new text', before, ['f']]);
    expect(fs.statSync(join(root, 'f')).mtime.getFullYear()).toBeGreaterThan(2001);
  });

  test('with GNU cp a file that has an ACL is still replaced in one step', () => {
    const root = folder({ f: 'old' });
    sh(root, FILES['an ACL']);
    const { ino } = fs.statSync(join(root, 'f'));
    inProcess(root, SAVE);
    expect(fs.statSync(join(root, 'f')).ino).not.toBe(ino);
  });

  test.each([
    ['win.ini', "win.config.set('', 'theme', 'light');"],
    ['xp.json', `(await import('${DIST}xp.js')).xplib.add_player_xp('ann', 5, { type: 'quest' });`],
  ])('%s keeps its ACL and attributes', (name, change) => {
    const root = folder({ 'win.ini': '', 'xp.json': '{"version":1,"players":{}}' });
    sh(root, `chmod 600 ${name}; setfacl -m u:1:rw ${name}; setfattr -n user.a -v b ${name}`);
    const before = carried(root, name);
    const text = read(root, name);
    expect(inProcess(root, change).stdout).toBe('');
    expect(carried(root, name)).toBe(before);
    expect(read(root, name)).not.toBe(text);
  });
});

test.each([
  "for (const name of ['fchmodSync', 'fchownSync']) fail(name, 'ENOTSUP');",
  "for (const name of ['fchmodSync', 'fchownSync', 'fsyncSync', 'ftruncateSync']) fail(name, 'ENOSYS');",
  "fail('renameSync', 'ENOTSUP'); fail('openSync', 'ENOTSUP', (_, flags) => flags === 'r+');",
  "fail('openSync', 'EROFS', (_, flags) => flags === 'wx');",
])('it is saved on a file system that lacks calls: %s', (lacks) => {
  const root = folder({ f: 'the old text' });
  expect(inProcess(root, lacks + SAVE).stdout).toBe('');
  expect([read(root), fs.readdirSync(root)]).toEqual(['new text', ['f']]);
});

test.each(['GNU', 'no'])('a full disk leaves the old file whole, with %s cp', (cp) => {
  const root = folder({ f: 'old' });
  const full = "fail('fsyncSync', 'ENOSPC', (file) => fs.fstatSync(file).size > 3);";
  expect(inProcess(root, full + SAVE, withCp(cp)).stdout).toContain('ENOSPC');
  expect([read(root), fs.readdirSync(root)]).toEqual(['old', ['f']]);
});

test('a file on a network mount stays the same file, so that its server keeps its permissions', () => {
  const root = folder({ f: 'old' });
  const { ino } = fs.statSync(join(root, 'f'));
  inProcess(root, `fs.statfsSync = () => ({ type: 0x6969 }); ${SAVE}`);
  expect([read(root), fs.statSync(join(root, 'f')).ino, fs.readdirSync(root)]).toEqual([
    'new text',
    ino,
    ['f'],
  ]);
});

test('on a network mount, no new file is written only to be thrown away', () => {
  const root = folder({ f: 'old' });
  const noTemporary = "fail('openSync', 'EIO', (path) => String(path).endsWith('.tmp'));";
  expect(inProcess(root, `fs.statfsSync = () => ({ type: 0x6969 }); ${noTemporary} ${SAVE}`).stdout).toBe('');
  expect(read(root)).toBe('new text');
});

test('a crash while writing in place leaves a copy that only its owner can read', () => {
  const root = folder({ f: 'the old text' });
  inProcess(root, `fs.ftruncateSync = () => process.kill(process.pid, 'SIGKILL'); ${SAVE}`, withCp('no'));
  const copy = fs.readdirSync(root).find((name) => /^f\.win-.*\.bak$/.test(name));
  expect([read(root, copy), fs.statSync(join(root, copy)).mode & 0o777]).toEqual(['the old text', 0o600]);
});

test('if the old content cannot be put back, the error names its copy', () => {
  const root = folder({ f: 'the old text' });
  const broken = "let opened = 0; fail('openSync', 'EIO', (_, flags) => flags === 'r+' && opened++ > 0);";
  const { stdout } = inProcess(root, `${broken} fail('ftruncateSync', 'EIO'); ${SAVE}`, withCp('no'));
  expect(fs.readFileSync(/old content is in (.*)/.exec(stdout)[1], 'utf8')).toBe('the old text');
});

test.skipIf(!isRoot)("another's file in a folder that may not be written to keeps its owner", () => {
  const root = folder({ f: 'old', 'tmp/': '' });
  sh(root, 'chmod 755 .; chmod 777 tmp; chmod 666 f; chown 12:34 f');
  expect(inProcess(root, `process.setgid(56); process.setuid(56); ${SAVE}`).stdout).toBe('');
  expect([read(root), fs.readdirSync(join(root, 'tmp'))]).toEqual(['new text', []]);
  expect(fs.statSync(join(root, 'f'))).toMatchObject({ uid: 12, gid: 34 });
});
