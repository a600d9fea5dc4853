/** An app may assign anything to the theme, and everything is drawn with it. So it is checked before each paint. */
import { checkColor } from '../../render/color.js';
import { desktopTheme, THEME_KEYS, type ThemeColors, type ThemeKey } from '../theme.js';

function isColor(value: number): boolean {
  try {
    return checkColor(value) === value;
  } catch {
    return false;
  }
}

const shown = (value: unknown): string => process.getBuiltinModule('node:util').inspect(value, { depth: 0 });

/** Keeps the last values of the theme that were right, to put them back. */
export class ThemeCheck {
  #colors: ThemeColors | undefined;
  /** Those colours in the order that the theme has them. */
  #values: unknown[] = [];
  #closeButton = 'x';

  /** This runs for every frame, and V8 walks an object many times faster than it looks up each of its keys. */
  #isUnchanged({ color, close_btn }: desktopTheme): boolean {
    const values = this.#values;
    let count = 0;
    for (const key in color) if (color[key as ThemeKey] !== values[count++]) return false;
    return count > 0 && count === values.length && close_btn === this.#closeButton;
  }

  /** Puts back each value that is wrong, and gives an error that names them. */
  mend(theme: desktopTheme): TypeError | undefined {
    if (this.#isUnchanged(theme)) return undefined;

    const wrong = THEME_KEYS.filter((key) => !isColor(theme.color?.[key]));
    const faults = wrong.slice(0, 3).map((key) => `color.${key} is ${shown(theme.color?.[key])}`);
    if (wrong.length > 0) {
      const right = this.#colors ?? new desktopTheme().color;
      theme.color = { ...theme.color, ...Object.fromEntries(wrong.map((key) => [key, right[key]])) };
    }
    if (typeof theme.close_btn !== 'string') {
      faults.push(`close_btn is ${shown(theme.close_btn)}`);
      theme.close_btn = this.#closeButton;
    }
    this.#colors = { ...theme.color };
    this.#values = Object.values(theme.color);
    this.#closeButton = theme.close_btn;
    if (faults.length === 0) return undefined;
    return new TypeError(
      `The theme's ${faults.join(', ')}. A colour is one of win.colors, win.ansi() or win.rgb(), and close_btn ` +
        'is a string. The earlier values are back.',
    );
  }
}
