/** What the page and its server agree on, before the viewer's protocol begins. */

export const SOCKET_PATH = '/socket';
/**
 * The page offers two WebSocket subprotocols: this, and this with the token behind a dot. That is the only
 * header that a page can set, and unlike the address it reaches no log.
 */
export const SUBPROTOCOL = 'wintui';
