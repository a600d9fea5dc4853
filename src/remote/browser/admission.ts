/** Who may reach the server. Whoever gets a WebSocket has the user's shell. */
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { SUBPROTOCOL } from './handshake.js';

/** Any port, as `ssh -L` may forward from another one. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/;

/** Another site can point a name of its own at 127.0.0.1, but cannot make the browser call it localhost. */
export function isForLoopback({ headers }: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(headers.host ?? '');
}

/** Whether our own page asks, and not some other page that the user has open. */
export function isFromOwnPage(request: IncomingMessage): boolean {
  return isForLoopback(request) && request.headers.origin === `http://${request.headers.host}`;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The digests have one length, so the time that this takes says nothing about the token. */
export function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const offered = (headers['sec-websocket-protocol'] ?? '').split(',').map((word) => word.trim());
  const given = offered.find((word) => word.startsWith(`${SUBPROTOCOL}.`)) ?? '';
  return timingSafeEqual(digest(given), digest(`${SUBPROTOCOL}.${token}`));
}
