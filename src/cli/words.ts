/** The option parser takes longer to load than the desktop, so the usual command lines are told apart without it. */

/** Each with how it is called, and what it does. */
export const SUBCOMMANDS = {
  init: ['init DIR', 'Make a TypeScript app, with a test; --react makes it a React app'],
  script: ['script FILE [files...]', 'Run a Notepad script on files, with no terminal'],
  passwd: ['passwd', "Set or remove the lock screen's password"],
  doctor: ['doctor', 'Say what the terminal can do, and what win.ini sets'],
  completion: ['completion', 'Print a completion script for bash or zsh'],
};

/** Whether an argument is the name of an app or is missing, and so is no option and no subcommand. */
export function isAppOrNothing(arg: string | undefined): boolean {
  return !arg?.startsWith('-') && !Object.hasOwn(SUBCOMMANDS, arg ?? '');
}
