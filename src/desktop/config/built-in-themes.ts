/** The themes that come with wintui. They are part of the code, so that a bundled app has them too. */
import classic from '../../../themes/classic.ini?raw';
import dark from '../../../themes/dark.ini?raw';
import highContrast from '../../../themes/high-contrast.ini?raw';
import light from '../../../themes/light.ini?raw';
import terminal from '../../../themes/terminal.ini?raw';
import turbo from '../../../themes/turbo.ini?raw';

/** What stands for the path of one. The path of a real theme file is absolute, and so never the same. */
export const builtInPath = (name: string): string => `built-in/${name}.ini`;

/** The text of each, by its `builtInPath`. */
export const BUILT_IN_THEMES: ReadonlyMap<string, string> = new Map([
  [builtInPath('classic'), classic],
  [builtInPath('dark'), dark],
  [builtInPath('high-contrast'), highContrast],
  [builtInPath('light'), light],
  [builtInPath('terminal'), terminal],
  [builtInPath('turbo'), turbo],
]);
