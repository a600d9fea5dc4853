import type { Markup } from '../markup/markup.js';
import type { Styles } from '../display/definitions.js';
import { blend, DEFAULT_COLOR, readableOn, type Color } from '../../render/color.js';
import { BOLD, ITALIC, UNDERLINE_SHIFT } from '../../render/style.js';
import type { Host } from '../../window/host.js';
import type { ThemeKey } from '../../window/theme.js';
import * as sci from '../constants/all.js';
import { fromBgr, isThemeColour, toBgr, type Colour } from '../display/colour.js';
import type { Settings } from '../display/settings.js';
import { TOKEN_STYLES } from '../../syntax/token-styles.js';

/** Where an editor keeps the colours that were set on it. */
interface Coloured {
  readonly settings: Settings;
  readonly styles: Styles;
  readonly markup: Markup;
}

export const UNDERLINE = 1 << UNDERLINE_SHIFT;

/** How the predefined styles look until they are set. */
const PREDEFINED: Record<number, { color: ThemeKey; attributes: number }> = {
  [sci.STYLE_LINENUMBER]: { color: 'wnd_dim', attributes: 0 },
  [sci.STYLE_BRACELIGHT]: { color: 'wnd_accent', attributes: BOLD | UNDERLINE },
  [sci.STYLE_BRACEBAD]: { color: 'syntax_error', attributes: BOLD },
  [sci.STYLE_FOLDDISPLAYTEXT]: { color: 'wnd_dim', attributes: 0 },
};

/** A style, ready for cells. With no `back`, that of the line shows. */
export interface CellStyle {
  readonly fore: Color;
  readonly back: Color | undefined;
  readonly attributes: number;
}

/** The colours of one frame: what was set on the editor, and for the rest the theme's. */
export class Palette {
  fore: Color = 0;
  back: Color = 0;
  #cellStyles: (CellStyle | undefined)[] = [];

  constructor(
    private readonly editor: Coloured,
    private readonly host: Host,
  ) {}

  /** Takes the window's own colours. */
  begin(fore: Color, back: Color): void {
    const standard = this.editor.styles.get(sci.STYLE_DEFAULT);
    this.fore = this.color(standard.fore) ?? fore;
    this.back = this.color(standard.back) ?? back;
    this.#cellStyles = [];
  }

  themed(key: ThemeKey): Color {
    return this.host.color(key);
  }

  /** Undefined for a colour that has not been set. */
  color(colour: Colour | undefined): Color | undefined {
    if (colour === undefined) return undefined;
    return isThemeColour(colour) ? this.themed(colour) : fromBgr(toBgr(colour) ?? 0);
  }

  chosen(name: keyof Settings['colours']): Color | undefined {
    return this.color(this.editor.settings.colours[name]);
  }

  /** The background, with a part of the text colour in it. The terminal's own background is not known, so it is left as it is. */
  shade(part: number): Color {
    return this.back === DEFAULT_COLOR ? this.back : blend(this.back, this.fore, part);
  }

  /** A faint colour, for guides and the marks of white space. */
  faint(part: number): Color {
    return this.back === DEFAULT_COLOR ? this.themed('wnd_dim') : this.shade(part);
  }

  cellStyle(style: number): CellStyle {
    return (this.#cellStyles[style] ??= this.#make(style));
  }

  #make(style: number): CellStyle {
    const { styles, markup } = this.editor;
    const { grammar, vocabulary } = markup.lexing;
    const { fore, back, weight, italic, underline } = styles.get(style);
    const usual = PREDEFINED[style] ?? (grammar && TOKEN_STYLES[vocabulary.baseOf(style)]);
    let themed = usual?.color && !styles.hasOwn(style, 'fore') ? this.themed(usual.color) : undefined;
    if (themed !== undefined && styles.get(sci.STYLE_DEFAULT).back !== undefined)
      themed = readableOn(this.back, themed);
    const flag = (on: boolean | undefined, bit: number): number =>
      on === undefined ? (usual?.attributes ?? 0) & bit : on ? bit : 0;
    return {
      fore: themed ?? this.color(fore) ?? this.fore,
      back: styles.hasOwn(style, 'back') ? this.color(back) : undefined,
      attributes:
        flag(weight === undefined ? weight : weight > sci.SC_WEIGHT_NORMAL, BOLD) |
        flag(italic, ITALIC) |
        flag(underline, UNDERLINE),
    };
  }
}
