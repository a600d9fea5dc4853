import { existsSync } from 'node:fs';
import { Chalk } from 'chalk';
import { findApp } from '../desktop/apps/catalog.js';
import { accessibilityIn } from '../desktop/config/accessibility.js';
import { Config, describeProblems, type ConfigOptions } from '../desktop/config/config.js';
import type { Problem } from '../desktop/config/section.js';
import { errorMessage } from '../system/errors.js';
import { packageVersion } from '../system/folders.js';
import { logPath } from '../system/log.js';
import { detectCapabilities } from '../terminal/capabilities.js';
import { clipboardLimit } from '../terminal/clipboard.js';
import { spawnPty, type PtyExit } from '../terminal/pty.js';
import { withoutControls } from '../text/width.js';

const chalk = new Chalk(process.env.NO_COLOR ? { level: 0 } : {});

/** How long the program that tries out node-pty may take. */
const TRIAL_MS = 10_000;

type Facts = [name: string, value: string][];

function show(heading: string, facts: Facts): void {
  console.log(chalk.bold(heading));
  for (const [name, value] of facts) console.log(withoutControls(`  ${name.padEnd(18)} ${value}`));
  console.log();
}

function terminalFacts(): Facts {
  const { env, stdout } = process;
  const can = detectCapabilities(env);
  const yes = (flag: boolean): string => (flag ? 'yes' : 'no');
  const colors = can.colors > 256 ? 'true colour' : can.colors === 0 ? 'none' : String(can.colors);
  const couldHaveMore = detectCapabilities({ ...env, COLORTERM: 'truecolor' }).colors > can.colors;
  const inTmux = (setting: string): string => (can.dialect === 'tmux' ? ` (tmux: set -g ${setting} on)` : '');
  return [
    ['TERM', env.TERM ?? 'not set'],
    ['Size', stdout.isTTY ? `${stdout.columns}x${stdout.rows}` : 'standard output is not a terminal'],
    [
      'Colours',
      colors +
        (env.NO_COLOR ? ' (NO_COLOR is set)' : couldHaveMore ? ' (COLORTERM=truecolor gives more)' : ''),
    ],
    ['Unicode', yes(can.unicode)],
    ['Alternate screen', yes(can.alternateScreen)],
    ['Curly underline', yes(can.styledUnderline)],
    [
      'Mouse and paste',
      can.xterm && !can.mouse ? 'paste only (with the mouse, GNU screen holds Escape back)' : yes(can.xterm),
    ],
    [
      'Clipboard',
      can.xterm
        ? `OSC 52, up to ${clipboardLimit(can) / 1000} KB, if the terminal allows it${inTmux('set-clipboard')}`
        : 'no',
    ],
    ['Extended keys', can.xterm ? `asked for${inTmux('extended-keys')}` : 'no'],
  ];
}

/** Runs a program on a pseudo-terminal, as a terminal window would, and says how that went. */
async function tryPty(): Promise<string> {
  const [file, ...args] =
    process.platform === 'win32' ? ['cmd.exe', '/c', 'exit 0'] : ['/bin/sh', '-c', 'test -t 1'];
  try {
    const pty = spawnPty(file, args, { cols: 80, rows: 24, cwd: process.cwd(), env: process.env });
    const timer = setTimeout(() => pty.kill(), TRIAL_MS);
    const { exitCode, signal } = await new Promise<PtyExit>((resolve) => pty.onExit(resolve));
    clearTimeout(timer);
    if (signal) return `loads, but ${file} was ended by signal ${signal}`;
    return exitCode === 0 ? 'works' : `loads, but ${file} failed on it, with exit code ${exitCode}`;
  } catch (error) {
    return errorMessage(error);
  }
}

/** Prints what wintui finds here. The exit code is 1 if win.ini, the theme or WIN_ACCESSIBILITY has a mistake. */
export async function doctor(options: ConfigOptions): Promise<number> {
  const problems: Problem[] = [];
  const config = new Config(process.env, options, (problem) => problems.push(problem));
  const { file } = config;
  config.loadTheme();
  for (const { setting, words } of [...config.run, ...config.launchers]) {
    try {
      findApp(
        config,
        words,
        config.folder,
        config.launchers.filter((other) => other.setting !== setting),
      );
    } catch (error) {
      file.report(setting.line, errorMessage(error));
    }
  }
  for (const { value, line } of [...config.pre, ...config.api]) {
    if (!existsSync(config.resolve(value))) file.report(line, `There is no file ${config.resolve(value)}`);
  }

  show('Program', [
    ['wintui', packageVersion()],
    ['Node', process.version],
    ['node-pty', await tryPty()],
  ]);
  const { mode = config.accessibility, problem } = accessibilityIn(process.env);
  const otherModes = mode === 'off' ? ' (for a screen reader: WIN_ACCESSIBILITY=linear, or cursor)' : '';
  show('Terminal', [...terminalFacts(), ['Accessibility', problem ?? mode + otherModes]]);
  show('Files', [
    ['win.ini', file.path + (existsSync(file.path) ? '' : ' (none yet)')],
    ['Theme', config.themePath],
    ['Log', logPath(config.stateFolder)],
  ]);
  const settings = file.lines
    .filter(({ kind }) => kind === 'entry')
    .map(({ section, name, value }): Facts[number] => [
      section ? `[${section}] ${name}` : name,
      /pass|secret|token/i.test(name) ? '(set)' : value,
    ]);
  if (settings.length > 0) show('Settings', settings);
  const faults = [problem, problems.length > 0 && describeProblems(problems)].filter(Boolean).join('\n');
  console.log(faults ? chalk.red(withoutControls(faults)) : chalk.green('No problems found'));
  return faults ? 1 : 0;
}
