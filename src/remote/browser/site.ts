/** The three files that the server gives to anyone on this machine. None of them holds a secret. */
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { packagePath } from '../../system/folders.js';
import { isForLoopback } from './admission.js';

const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

/** The nonce is for the style sheets that xterm.js makes. With trusted types, no string can become HTML. */
const contentPolicy = (host: string, nonce: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    // A policy cannot name an IPv6 address, and older browsers do not count a WebSocket as 'self'.
    `connect-src 'self'${host.startsWith('[') ? '' : ` ws://${host}`}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');

const html = (nonce: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>wintui</title>
<link rel="stylesheet" href="/page.css" nonce="${nonce}">
<script type="module" src="/page.js"></script>
<main></main>
<p role="status"></p>
</html>
`;

/** The files are read now, so that an upgrade of the package does not change the page of a running server. */
export function openSite(): RequestListener {
  const built = (name: string): (() => Buffer) => {
    const bytes = readFileSync(packagePath('dist', 'browser', name));
    return () => bytes;
  };
  const files = new Map<string | undefined, [type: string, body: (nonce: string) => string | Buffer]>([
    ['/', ['text/html', html]],
    ['/page.js', ['text/javascript', built('page.js')]],
    ['/page.css', ['text/css', built('page.css')]],
  ]);
  return (request, response) => {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain' }).end(`${text}\n`);
    const file = files.get(request.url);
    if (!isForLoopback(request)) return refuse(403, 'Open it as 127.0.0.1 or localhost');
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Only GET is allowed');
    if (!file) return refuse(404, 'There is no such file');
    const [type, body] = file;
    const nonce = randomBytes(16).toString('hex');
    response.writeHead(200, {
      ...HEADERS,
      'Content-Type': `${type}; charset=utf-8`,
      'Content-Security-Policy': contentPolicy(request.headers.host ?? '', nonce),
    });
    response.end(body(nonce));
  };
}
