/** `win --serve` on a free port of loopback, which ends with the test. */
import { spawn } from 'node:child_process';
import { expect, onTestFinished } from 'vitest';
import { until, WIN } from './desktops.js';

export async function serve(place, ...args) {
  const child = spawn(process.execPath, [WIN, '--serve', ...args], {
    cwd: place.home,
    env: { ...process.env, ...place.env },
  });
  const server = {
    child,
    stdout: '',
    stderr: '',
    exited: new Promise((resolve) => child.on('close', resolve)),
  };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (server[name] += text));
  onTestFinished(async () => {
    child.kill();
    await server.exited;
  });
  await until(() => expect(server.stdout, server.stderr).toMatch(/\n/));
  const url = new URL(server.stdout.trim());
  return Object.assign(server, { url, token: url.hash.slice(1) });
}
