import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { create_xplib, xplib } from 'wintui/xp';
import { folder, open } from '../harness.js';

const SAMPLE = fs.readFileSync(new URL('../formats/xp-1.json', import.meta.url), 'utf8');
const BUNDLE = new URL('../../dist/xp.js', import.meta.url);

function stored(content) {
  const home = folder(content === undefined ? {} : { 'xp.json': content });
  const path = join(home, 'xp.json');
  return { home, path, xp: create_xplib({ path }) };
}

/** Runs `code` in another process, with the default `xplib` in `home`. `say` prints at once. */
function another(home, code) {
  const head = `import * as fs from 'node:fs'; import { xplib } from '${BUNDLE}'; const say = (text) => fs.writeSync(1, text);`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', head + code], {
    env: { WIN_HOME: home },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return {
    child,
    ended: once(child, 'close').then(() => output),
    said: (text) => vi.waitFor(() => expect(output).toContain(text), { timeout: 30_000, interval: 2 }),
  };
}

describe('the file', () => {
  test.each([
    ['as written', SAMPLE],
    ['with a BOM and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
  ])('of format 1 opens %s, and is written back in that format', (_, content) => {
    const { xp, path } = stored(content);
    const totals = ['ann', '', '__proto__', 'Zoë 🎲'].map((name) => xp.get_player_xp(name));
    expect(totals).toEqual([150, 1, 300, Number.MAX_SAFE_INTEGER]);
    xp.add_player_xp('ann', 0);
    expect(fs.readFileSync(path, 'utf8')).toBe(SAMPLE);
  });

  test('holds any name', () => {
    const { xp, path } = stored();
    const names = [
      '',
      '__proto__',
      'constructor',
      'version',
      '../a',
      'a\n"\0',
      '\ud800',
      '\ud801',
      '1',
      'é',
      'e\u0301',
      'A',
      'a',
    ];
    expect(names.map((name) => xp.get_player_xp(name))).toEqual(names.map(() => 0));
    names.forEach((name, index) => xp.add_player_xp(name, index + 1));
    expect(names.map(create_xplib({ path }).get_player_xp)).toEqual(names.map((_, index) => index + 1));
  });

  test.each([
    ['', 'is damaged: it is empty'],
    [SAMPLE.slice(0, 40), 'is damaged: it is not a whole JSON object'],
    ['\0\0\0\0', 'is damaged'],
    ['[]', 'is damaged'],
    ['{"players":{}}', 'is damaged: it has no format version'],
    ['{"version":1,"players":[]}', 'is damaged: it has no table of players'],
    ['{"version":1,"players":{"bo":"9"}}', "is damaged: the total of 'bo' is '9'"],
    ['{"version":1,"players":{"bo":-1}}', 'is damaged'],
    ['{"version":2}', 'has format version 2'],
  ])('that holds %j is reported and kept, and works again once mended', (content, message) => {
    const { xp, path, home } = stored(content);
    const told = vi.fn();
    xp.register_on_update(told);
    expect(() => xp.get_player_xp('ann')).toThrow(`${path} ${message}`);
    expect(() => xp.set_player_xp('ann', 1)).toThrow(`${path} ${message}`);
    expect([fs.readFileSync(path, 'utf8'), fs.readdirSync(home), told.mock.calls]).toEqual([
      content,
      ['xp.json'],
      [],
    ]);
    fs.writeFileSync(path, SAMPLE);
    expect(xp.get_player_xp('ann')).toBe(150);
  });

  test('is made, with its folders, by the first update', () => {
    const home = folder();
    const xp = create_xplib({ path: join(home, 'a/b/xp.json') });
    expect([xp.get_player_xp('ann'), fs.readdirSync(home)]).toEqual([0, []]);
    xp.add_player_xp('ann', 1);
    expect(fs.readdirSync(join(home, 'a/b'))).toEqual(['xp.json']);
  });

  test('keeps its mode, and a link to it stays a link', () => {
    const { home, path, xp } = stored();
    const link = join(home, 'link.json');
    fs.symlinkSync('xp.json', link);
    create_xplib({ path: link }).add_player_xp('ann', 1);
    fs.chmodSync(path, 0o640);
    create_xplib({ path: link }).add_player_xp('ann', 1);
    const state = [
      xp.get_player_xp('ann'),
      fs.lstatSync(link).isSymbolicLink(),
      fs.statSync(path).mode & 0o777,
    ];
    expect(state).toEqual([2, true, 0o640]);
  });

  test('that cannot be read or written is named', async () => {
    const { home, path, xp } = stored(SAMPLE);
    expect(() => create_xplib({ path: home }).get_player_xp('ann')).toThrow(`${home} cannot be read`);
    fs.chmodSync(home, 0o555);
    const code = `if (process.getuid() === 0) process.setuid(65534);
      try { xplib.add_player_xp('ann', 1) } catch (error) { say(error.message + ' ' + xplib.get_player_xp('ann')) }`;
    const output = await another(home, code).ended;
    fs.chmodSync(home, 0o700);
    expect([output, xp.get_player_xp('ann')]).toEqual([
      `${path} cannot be written: permission denied 150`,
      150,
    ]);
  });

  test('may be changed through one xplib inside a multiplier of another', () => {
    const { xp, path } = stored();
    xp.register_multiplier(() => create_xplib({ path }).add_player_xp('bo', 2));
    xp.add_player_xp('ann', 1);
    expect(JSON.parse(fs.readFileSync(path, 'utf8')).players).toEqual({ ann: 1, bo: 2 });
  });
});

describe('the default xplib', () => {
  test('is in the state folder, or in that of the app under test', async () => {
    xplib.add_player_xp('ann', 5);
    const home = folder();
    await open(() => xplib.add_player_xp('ann', 7), { env: { WIN_HOME: home } });
    const totalIn = (...parts) => create_xplib({ path: join(...parts, 'xp.json') }).get_player_xp('ann');
    expect([totalIn(process.env.HOME, '.local/state/wintui'), totalIn(home)]).toEqual([5, 7]);
  });

  test('loads no windows', () => {
    const sources = new Map([[new URL('lib/xp.cjs', BUNDLE).href, '']]);
    for (const url of sources.keys()) {
      sources.set(url, fs.readFileSync(new URL(url), 'utf8'));
      for (const [, name] of sources.get(url).matchAll(/require\("(\..+?)"\)/g))
        sources.set(new URL(name, url).href, sources.get(new URL(name, url).href) ?? '');
    }
    const all = [...sources.values()].join('');
    expect(all).toContain('function stateFolder');
    expect(all).not.toMatch(/\bWindowNode\b|\bGDI\b|\bTty\b/);
  });
});

describe('other processes', () => {
  test('three that add at once lose nothing, and each update sees its own total', async () => {
    const { home, xp } = stored();
    const code = `xplib.register_on_update((name, reason, xp, level, total) => say(total + ' '));
      say('ready '); fs.readSync(0, Buffer.alloc(1));
      for (let n = 0; n < 60; n++) xplib.add_player_xp('ann', 1);`;
    const all = [1, 2, 3].map(() => another(home, code));
    for (const { said } of all) await said('ready');
    for (const { child } of all) child.stdin.end('\n');
    const totals = (await Promise.all(all.map(({ ended }) => ended))).join('').match(/\d+/g).map(Number);
    expect(totals.sort((a, b) => a - b)).toEqual(Array.from({ length: 180 }, (_, n) => n + 1));
    expect([xp.get_player_xp('ann'), fs.readdirSync(home)]).toEqual([180, ['xp.json']]);
  });

  test('kill -9 in the midst of updates loses none that had finished', async () => {
    const { home, xp } = stored();
    for (const round of [1, 2, 3, 4]) {
      const all = ['a', 'b'].map((name) => ({
        name: name + round,
        ...another(home, `for (;;) { xplib.add_player_xp('${name + round}', 1); say('.') }`),
      }));
      for (const { said } of all) await said('.'.repeat(3 * round));
      for (const { child } of all) child.kill('SIGKILL');
      for (const { name, ended } of all) {
        const finished = (await ended).length;
        expect([finished, finished + 1]).toContain(xp.get_player_xp(name));
      }
    }
    xp.add_player_xp('ann', 1);
    expect(fs.readdirSync(home)).toEqual(['xp.json']);
  });

  /** Stops in the middle of its update, until its input ends. */
  const stuck = (home) =>
    another(
      home,
      `xplib.register_multiplier(() => { say('inside '); fs.readSync(0, Buffer.alloc(1)) });
      xplib.add_player_xp('ann', 1); say('done')`,
    );

  test('one that is killed during its turn holds nobody up', async () => {
    const { home, xp } = stored(SAMPLE);
    const { child, said, ended } = stuck(home);
    await said('inside');
    child.kill('SIGKILL');
    await ended;
    expect(fs.readdirSync(home)).toHaveLength(2);
    xp.add_player_xp('ann', 10);
    expect([xp.get_player_xp('ann'), fs.readdirSync(home)]).toEqual([160, ['xp.json']]);
  });

  test('one that hangs during its turn is passed over, and both updates count', async () => {
    const { home, xp } = stored(SAMPLE);
    const { child, said, ended } = stuck(home);
    await said('inside');
    xp.add_player_xp('ann', 10);
    child.stdin.end();
    expect([await ended, xp.get_player_xp('ann')]).toEqual(['inside inside done', 161]);
  });
});
