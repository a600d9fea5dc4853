import yargs from 'yargs';
import { UsageError } from '../system/errors.js';
import { packageVersion } from '../system/folders.js';
import { BUNDLED } from '../desktop/apps/catalog.js';
import type { ConfigOptions } from '../desktop/config/config.js';
import { SUBCOMMANDS } from './words.js';

/** What the command line asks to run. No words means the whole desktop. */
export interface Request extends ConfigOptions {
  words: string[];
  watch?: boolean | undefined;
  /** The name of a background desktop. */
  attach?: string | undefined;
}

const USAGE = [
  'Usage:',
  '  win [options]                 Run the desktop',
  '  win [options] APP [args...]   Run one app',
  '',
  `APP is a launcher of win.ini, a .js or .ts file, or one of: ${BUNDLED.map((app) => app.name).join(', ')}.`,
  '',
  'Commands:',
  ...Object.values(SUBCOMMANDS).map(([call = '', about]) => `  win ${call.padEnd(25)} ${about}`),
].join('\n');

const EPILOGUE = [
  'Ctrl+Q quits, F10 opens the menu, and Ctrl+P lists every command.',
  '',
  'Accessibility: for a screen reader set WIN_ACCESSIBILITY=linear, and for a braille display',
  'WIN_ACCESSIBILITY=cursor. In win.ini the setting is "accessibility".',
].join('\n');

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`"${text}" is not a port. Allowed: 1 to 65535, or 0 for any free one`);
}

/** Reads the command line. A subcommand is carried out here, and gives its exit code. */
export async function parseOptions(args: string[]): Promise<Request | number> {
  if (args[0] === '--get-yargs-completions' && !args.at(-1)?.startsWith('-')) {
    const names = [...BUNDLED.map((app) => app.name), ...Object.keys(SUBCOMMANDS)];
    // Behind the app, the shell's own completion of file names takes over.
    console.log(args.length <= 3 ? names.join('\n') : '');
    return 0;
  }
  const parser = yargs(args)
    .scriptName('win')
    .usage(USAGE)
    .parserConfiguration({
      'halt-at-non-option': true,
      'parse-positional-numbers': false,
      'duplicate-arguments-array': false,
    })
    .options({
      config: { type: 'string', requiresArg: true, describe: 'Read this file as win.ini' },
      theme: {
        type: 'string',
        requiresArg: true,
        describe: "Use this theme, by name or path, and not win.ini's",
      },
      attach: {
        type: 'string',
        requiresArg: true,
        describe: 'Join the background desktop of this name, and start it if there is none',
      },
      desktops: { type: 'boolean', describe: 'List the background desktops' },
      serve: { type: 'boolean', describe: 'Show the desktop, or APP, in a browser on this machine' },
      port: { type: 'string', requiresArg: true, describe: 'The port of --serve; by default any free one' },
      isolate: { type: 'boolean', describe: 'Run APP in a process of its own' },
      watch: { type: 'boolean', describe: 'Start APP again each time that its files are saved' },
    })
    .conflicts({ watch: ['attach', 'serve'], desktops: ['attach', 'watch', 'serve', 'isolate'] })
    .version(packageVersion())
    .alias({ help: 'h', version: 'v' })
    .strictOptions()
    .wrap(Math.min(100, process.stdout.columns || 100))
    .epilogue(EPILOGUE)
    .fail((message) => {
      throw new UsageError(`${message}. See win --help`);
    });
  const {
    _: positional,
    config,
    theme,
    watch,
    attach,
    desktops,
    isolate,
    serve,
    port,
  } = await parser.parse();
  const [command, ...rest] = positional.map(String);
  const options = { config, theme };
  if (
    command !== undefined &&
    Object.hasOwn(SUBCOMMANDS, command) &&
    rest.some((word) => word === '--help' || word === '-h')
  ) {
    parser.showHelp('log');
    return 0;
  }
  if (desktops && command !== undefined) throw new UsageError('--desktops takes no app. See win --help');
  if (desktops) return (await import('../remote/attach/list.js')).listDesktops();
  if ((attach !== undefined || isolate || serve) && Object.hasOwn(SUBCOMMANDS, command ?? ''))
    throw new UsageError(`win ${command} does not run on a desktop. See win --help`);
  switch (command) {
    case 'init':
      return (await import('./init.js')).init(rest);
    case 'script':
      return (await import('./script.js')).script(rest, options);
    case 'passwd':
      return (await import('./passwd.js')).passwd(options);
    case 'doctor':
      return (await import('./doctor.js')).doctor(options);
    case 'completion':
      parser.showCompletionScript();
      return 0;
  }
  if (watch && command === undefined) throw new UsageError('--watch needs an app. See win --help');
  if (isolate && command === undefined) throw new UsageError('--isolate needs an app. See win --help');
  const words = [...(isolate ? ['--isolate'] : []), ...positional.map(String)];
  if (port !== undefined && !serve) throw new UsageError('--port goes with --serve. See win --help');
  if (!serve) return { ...options, watch, attach, words };
  if (attach !== undefined && words.length > 0)
    throw new UsageError('--serve takes --attach or an app, but not both');
  const number = readPort(port ?? '0');
  const { serveBackgroundDesktop, serveOwnDesktop } = await import('../remote/browser/serve.js');
  return attach === undefined
    ? serveOwnDesktop(number, words, options)
    : serveBackgroundDesktop(number, attach, options);
}
