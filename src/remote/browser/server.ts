import { randomBytes } from 'node:crypto';
import { createServer, STATUS_CODES, type IncomingMessage } from 'node:http';
import { WebSocketServer } from 'ws';
import { errorCode, errorMessage, UsageError } from '../../system/errors.js';
import { MAX_VIEWER_MESSAGE_BYTES } from '../protocol/messages.js';
import { hasToken, isFromOwnPage } from './admission.js';
import { SOCKET_PATH, SUBPROTOCOL } from './handshake.js';
import { openSite } from './site.js';
import { WebConnection } from './web-connection.js';

const LOOPBACK = '127.0.0.1';
const MAX_PAGES = 16;
/** Of any kind, also those that fetch the files or have sent nothing yet. */
const MAX_CONNECTIONS = 128;
const REQUEST_WITHIN_MS = 10_000;

function cannotListen(error: unknown, port: number): UsageError {
  const why = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : errorMessage(error);
  return new UsageError(`cannot listen on port ${port}: ${why}. --port 0 takes any free one`);
}

/** Listens on loopback, and gives `accept` each page that has the token. Comes to the address to open. */
export async function startServer(port: number, accept: (page: WebConnection) => void): Promise<string> {
  const token = randomBytes(24).toString('hex');
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_VIEWER_MESSAGE_BYTES,
    handleProtocols: () => SUBPROTOCOL,
  });
  const refusal = (request: IncomingMessage): number | undefined => {
    if (request.url !== SOCKET_PATH) return 404;
    if (!isFromOwnPage(request)) return 403;
    if (!hasToken(request, token)) return 401;
    return sockets.clients.size >= MAX_PAGES ? 503 : undefined;
  };
  const server = createServer(
    { requestTimeout: REQUEST_WITHIN_MS, headersTimeout: REQUEST_WITHIN_MS },
    openSite(),
  );
  server.maxConnections = MAX_CONNECTIONS;
  server.setTimeout(REQUEST_WITHIN_MS);
  server.on('upgrade', (request, socket, head) => {
    const status = refusal(request);
    if (!status)
      return sockets.handleUpgrade(request, socket, head, (page) => accept(new WebConnection(page)));
    socket.on('error', () => {});
    socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () =>
      socket.destroy(),
    );
  });
  await new Promise<void>((resolve, reject) => {
    server.on('error', (error) => reject(cannotListen(error, port)));
    server.listen(port, LOOPBACK, resolve);
  });
  const address = server.address();
  // A browser sends what follows the # to nobody.
  return `http://${LOOPBACK}:${typeof address === 'object' ? address?.port : port}/#${token}`;
}
