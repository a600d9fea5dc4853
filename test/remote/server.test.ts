import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { PROTOCOL_VERSION } from '../../src/remote/protocol/messages.js';
import { appSource } from '../desktop/apps.js';
import { desktops, until } from './desktops.js';
import { serve } from './serving.js';

const fetchRaw = ({ url }, path, options = {}) =>
  new Promise((resolve, reject) => {
    request({ host: url.hostname, port: url.port, path, agent: false, ...options }, (response) =>
      resolve(response.resume()),
    )
      .on('error', reject)
      .end();
  });

/** Comes to the socket, or to the status with which it was refused. */
function dial(server, { token = server.token, origin = server.url.origin, headers = {} } = {}) {
  const offered = ['wintui', ...(token === null ? [] : [`wintui.${token}`])];
  const socket = new WebSocket(`ws://${server.url.host}/socket`, offered, {
    origin: origin ?? undefined,
    headers,
  });
  onTestFinished(() => socket.terminate());
  socket.output = '';
  socket.on('message', (data) => (socket.output += data)).on('error', () => {});
  socket.greet = (more) =>
    socket.send(
      JSON.stringify({
        type: 'hello',
        version: PROTOCOL_VERSION,
        cols: 80,
        rows: 24,
        env: {},
        words: [],
        folder: '',
        ...more,
      }),
    );
  return new Promise((resolve) => {
    socket.on('open', () => resolve(socket));
    socket.on('unexpected-response', (_request, response) => resolve(response.statusCode));
  });
}

test('it prints one address on loopback, with a new token each time', async () => {
  const [one, other] = await Promise.all([serve(desktops()), serve(desktops(), '--port', '0')]);
  expect(one.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#[\da-f]{48}\n$/);
  expect(one.token).not.toBe(other.token);
  if (process.platform !== 'linux') return;
  const port = Number(one.url.port).toString(16).toUpperCase().padStart(4, '0');
  const tables = ['tcp', 'tcp6'].flatMap((name) =>
    existsSync(`/proc/net/${name}`) ? readFileSync(`/proc/net/${name}`, 'utf8') : [],
  );
  expect(tables.join('').match(new RegExp(`\\w+:${port}(?= 0+:0000 0A)`, 'g'))).toEqual([`0100007F:${port}`]);
});

test('it serves its own three files under a strict policy, and nothing else', async () => {
  const server = await serve(desktops());
  const statusOf = async (path, options?) => (await fetchRaw(server, path, options)).statusCode;
  for (const path of ['/', '/page.js', '/page.css']) expect(await statusOf(path)).toBe(200);
  for (const path of [
    '/../../package.json',
    '/%2e%2e/chunks.cjs',
    '/LICENSES.txt',
    '/socket',
    '//page.js',
    '/__proto__',
  ])
    expect(await statusOf(path)).toBe(404);
  expect(await statusOf('/', { method: 'POST' })).toBe(405);
  expect(await statusOf('/', { headers: { host: 'localhost:9' } })).toBe(200);
  for (const host of ['other.test', 'localhost.other.test', '127.0.0.1.other.test:80'])
    expect(await statusOf('/', { headers: { host } })).toBe(403);
  const { headers } = await fetchRaw(server, '/');
  expect(headers['content-security-policy']).toMatch(
    /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
  );
  expect([headers['content-security-policy'].includes('unsafe'), headers['referrer-policy']]).toEqual([
    false,
    'no-referrer',
  ]);
});

test('a WebSocket needs the token, and must come from its own page', async () => {
  const place = desktops();
  const server = await serve(place);
  for (const token of [null, '', 'wrong', server.token.slice(0, -1), `${server.token}0`])
    expect(await dial(server, { token })).toBe(401);
  for (const origin of [null, 'null', 'http://other.test', 'http://127.0.0.1:9'])
    expect(await dial(server, { origin })).toBe(403);
  expect(await dial(server, { origin: 'http://other.test', headers: { host: 'other.test' } })).toBe(403);
  const socket = await dial(server);
  socket.greet();
  await until(() => expect(socket.output).toContain('Notepad'));
  expect([socket.protocol, server.stderr, existsSync(`${place.home}/win.log`)]).toEqual([
    'wintui',
    '',
    false,
  ]);
});

test('messages and connections have limits, and the desktop outlasts them', async () => {
  const server = await serve(desktops());
  for (const wrong of [Buffer.alloc(2 ** 20 + 1), '{', 'null', '{"type":"size","cols":-1,"rows":1}']) {
    const socket = await dial(server);
    socket.greet();
    socket.send(wrong);
    await until(() => expect(socket.readyState).toBe(WebSocket.CLOSED));
  }
  const pages = [];
  await until(async () => {
    while (pages.length < 16) {
      const page = await dial(server);
      expect(page).toBeInstanceOf(WebSocket);
      pages.push(page);
    }
  });
  expect(await dial(server)).toBe(503);
  pages[0].greet({ cols: 1e9, rows: 1e9 });
  await until(() => expect(pages[0].output).toContain('\x1b[500;'));
});

test('a page that is shown one app cannot start another', async () => {
  const server = await serve(desktops({ 'app.js': appSource() }), 'app.js', 'Only');
  const socket = await dial(server);
  socket.greet({ words: ['app.js', 'Second'], folder: '.' });
  await until(() => expect(socket.output).toContain('in Only'));
  socket.send(Buffer.from('\x11'));
  expect([await server.exited, server.stderr]).toEqual([0, 'win: the app has quit\n']);
  expect(socket.output).not.toContain('Second');
});

test('a page is not passed on to a socket whose folder is no longer safe', async () => {
  const place = desktops();
  const server = await serve(place, '--attach', 'work');
  const sockets = `${place.home}/desktops`;
  chmodSync(sockets, 0o755);
  try {
    const socket = await dial(server);
    socket.greet();
    await until(() => expect(socket.output).toMatch(/others can enter it|Notepad/));
    expect(JSON.parse(socket.output)).toMatchObject({ type: 'bye', code: 1 });
  } finally {
    chmodSync(sockets, 0o700);
  }
});

test('wrong uses fail in one line', async () => {
  const place = desktops();
  const { url } = await serve(place);
  for (const [args, cause] of [
    [['--serve', '--port', url.port], 'it is in use'],
    [['--serve', '--port', '70000'], '"70000" is not a port'],
    [['--port', '1'], '--port goes with --serve'],
    [['--serve', 'nothing'], 'There is no app "nothing"'],
    [['--serve', '--attach', 'work', 'notepad'], 'not both'],
  ]) {
    const { status, stdout, stderr } = place.win(...args);
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringContaining(cause)]]);
  }
});
