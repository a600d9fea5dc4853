// Presses keys in real terminals under Xvfb, and writes the bytes that arrive to test/terminal/recorded/.
// Usage: node scripts/record-terminals.js [NAME...], with names from test/terminal/real-terminals.ts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createJiti } from 'jiti';

const jiti = createJiti(import.meta.url);
const { TERMINALS, XServer } = await jiti.import('../test/terminal/real-terminals.ts');
const { ACTIONS } = await jiti.import('../test/terminal/key-presses.ts');
const { detectCapabilities } = await jiti.import('../src/terminal/capabilities.ts');
const { modesFor } = await jiti.import('../src/terminal/modes.ts');

/** The variables that the parser's settings depend on. */
const VARIABLES = ['TERM', 'COLORTERM', 'TERM_PROGRAM', 'STY', 'TMUX'];
/** Runs inside the terminal: tells its environment, sets the modes that it is given, and keeps all input. */
const LISTENER = `
  env > env.part; mv env.part env
  until [ -f modes ]; do sleep 0.05; done
  stty raw -echo; cat modes; exec cat > input`;
/** A key that has sent nothing after this long sends nothing. tmux holds Escape back for half a second. */
const SILENT_MS = 900;
const PAUSE_MS = 120;

async function record(name, layout) {
  const server = await XServer.start(layout);
  try {
    await server.open(name, ['sh', '-c', LISTENER]);
    const lines = (await server.read('env')).split('\n').map((line) => line.split(/=(.*)/, 2));
    const env = Object.fromEntries(lines.filter(([variable]) => VARIABLES.includes(variable)));
    // These two hold a process id and a path, and it only matters that they are set.
    for (const variable of ['STY', 'TMUX']) if (env[variable]) env[variable] = 'set';
    writeFileSync(`${server.folder}/modes`, modesFor(detectCapabilities(env)).enter);
    await server.read('input');
    await sleep(SILENT_MS);

    const input = () => readFileSync(`${server.folder}/input`, 'utf8');
    const sent = {};
    for (const [action, { xdotool }] of Object.entries(ACTIONS[layout])) {
      const start = input().length;
      server.xdotool(...xdotool.split(' '));
      for (const end = Date.now() + SILENT_MS; input().length === start && Date.now() < end;) await sleep(10);
      for (let seen; seen !== (seen = input().length);) await sleep(PAUSE_MS);
      sent[action] = input().slice(start);
    }
    return { version: TERMINALS[name].version(server.env), env, sent };
  } finally {
    await server.stop();
  }
}

const folder = new URL('../test/terminal/recorded/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TERMINALS)) {
  const [us, de] = await Promise.all([record(name, 'us'), record(name, 'de')]);
  const recording = { version: us.version, env: us.env, us: us.sent, de: de.sent };
  const json = JSON.stringify(recording, null, 2).replaceAll('\x7f', '\\u007f');
  writeFileSync(new URL(`${name}.json`, folder), `${json}\n`);
  console.log(`Recorded ${recording.version}`);
}
