/** The script of the page that `win --serve` gives out. It runs in the browser, and the build makes one file of it. */
import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import { useClusterWidths } from '../../../terminal/emulator.js';
import { allowXtermStyles } from './allow-styles.js';
import { isPasteKey, preciseKey } from './keys.js';
import { Link } from './link.js';

const TOKEN_KEY = 'wintui-token';

/** The token leaves the address bar, and stays with this tab for a reload. */
function takeToken(): string | null {
  const given = location.hash.slice(1);
  if (/^\w+$/.test(given)) sessionStorage.setItem(TOKEN_KEY, given);
  history.replaceState(null, '', location.pathname);
  return sessionStorage.getItem(TOKEN_KEY);
}

function showStatus(text: string): void {
  const status = document.querySelector('[role=status]');
  if (status) status.textContent = text;
}

/** Takes OSC 52, which sets the clipboard. A request to read it gets no answer. */
function copy(command: string): true {
  const base64 = command.slice(command.indexOf(';') + 1);
  if (base64 === '?') return true;
  const text = new TextDecoder().decode(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  // A browser refuses if the tab is in the background. The desktop's own clipboard still has the text.
  navigator.clipboard.writeText(text).catch(() => {});
  return true;
}

/** How many of linear mode's earlier lines can be reviewed. */
const LINEAR_SCROLLBACK = 1000;

function openTerminal(place: HTMLElement): Terminal {
  allowXtermStyles();
  const terminal = new Terminal({
    allowProposedApi: true,
    scrollback: 0,
    fontFamily: '"DejaVu Sans Mono", Menlo, "Cascadia Mono", Consolas, monospace',
    fontSize: 15,
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  useClusterWidths(terminal);
  terminal.parser.registerOscHandler(52, copy);
  terminal.open(place);
  // Only linear mode writes on the normal screen. The page then offers its text to the browser's screen reader.
  terminal.onWriteParsed(() => {
    const { type, cursorX, cursorY } = terminal.buffer.active;
    const isLinear = type === 'normal' && cursorX + cursorY > 0;
    terminal.options.screenReaderMode = isLinear;
    terminal.options.scrollback = isLinear ? LINEAR_SCROLLBACK : 0;
  });
  fit.fit();
  new ResizeObserver(() => fit.fit()).observe(place);
  // The right button is for the desktop's menus. With Shift, it is the browser's.
  place.addEventListener('contextmenu', (event) => event.shiftKey || event.preventDefault());
  terminal.focus();
  return terminal;
}

function connect(terminal: Terminal, token: string): void {
  const link = new Link(token, {
    get size() {
      return { cols: terminal.cols, rows: terminal.rows };
    },
    show: (data, done) => terminal.write(data, done),
    // As a sequence, so that it comes after what is still queued.
    reset: () => terminal.write('\x1bc'),
    title: (text) => (document.title = text || 'wintui'),
    status: showStatus,
  });
  terminal.onData((text) => link.type(text));
  terminal.onResize((size) => link.send({ type: 'size', ...size }));
  terminal.attachCustomKeyEventHandler((event) => {
    if (isPasteKey(event)) return false;
    const bytes = preciseKey(event);
    if (bytes === undefined) return true;
    if (event.type === 'keydown') link.type(bytes);
    event.preventDefault();
    return false;
  });
}

const token = takeToken();
const place = document.querySelector('main');
if (token && place) connect(openTerminal(place), token);
else showStatus('This address lacks its token. Open the whole address that win --serve printed.');
// A new token that is pasted into the address bar changes only the part behind the #.
addEventListener('hashchange', () => location.reload());
