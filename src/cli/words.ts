/** The option parser takes longer to load than the desktop, so the usual command lines are told apart without it. */

const SUBCOMMANDS = ['init', 'script', 'passwd', 'doctor', 'completion'];

/** Whether an argument is the name of an app or is missing, and so is no option and no subcommand. */
export function isAppOrNothing(arg: string | undefined): boolean {
  return !arg?.startsWith('-') && !SUBCOMMANDS.includes(arg ?? '');
}
