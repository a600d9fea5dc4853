/** What the numbers of styles, markers, indicators and margins look like in one editor. */
import * as sci from '../constants/all.js';
import type { Colour } from './colour.js';

/** What is not set follows the default style, the language and the theme. */
export interface StyleDefinition {
  fore?: Colour;
  back?: Colour;
  weight?: number;
  italic?: boolean;
  underline?: boolean;
  fillsLine?: boolean;
  letterCase?: number;
  visible?: boolean;
  changeable?: boolean;
  hotspot?: boolean;
  font?: string;
  /** In hundredths of a point. */
  size?: number;
  characterSet?: number;
}

export interface MarkerDefinition {
  symbol?: number;
  fore?: Colour;
  back?: Colour;
  backSelected?: Colour;
  alpha?: number;
}

export const DEFAULT_INDICATOR_ALPHA = 30;

export interface IndicatorDefinition {
  style?: number;
  fore?: Colour;
  alpha?: number;
  outlineAlpha?: number;
  under?: boolean;
  hoverStyle?: number;
  hoverFore?: Colour;
  flags?: number;
}

export interface MarginDefinition {
  type?: number;
  width?: number;
  mask?: number;
  sensitive?: boolean;
  cursor?: number;
  back?: Colour;
}

/** Definitions by number, from 0 to `last`. Others read as empty and cannot be changed. */
export class Definitions<Definition extends object> {
  readonly all = new Map<number, Partial<Definition>>();

  constructor(public last: number) {}

  has(number: number): boolean {
    return number >= 0 && number <= this.last;
  }

  get(number: number): Readonly<Partial<Definition>> {
    const empty: Partial<Definition> = {};
    return this.all.get(number) ?? empty;
  }

  change(number: number, change: Partial<Definition>): void {
    if (this.has(number)) this.all.set(number, { ...this.get(number), ...change });
  }

  some(test: (definition: Partial<Definition>) => unknown): boolean {
    return [...this.all.values()].some(test);
  }
}

export class Styles extends Definitions<StyleDefinition> {
  nextExtended = sci.STYLE_MAX + 1;
  /** What `StyleClearAll` gave to all, so that they need no entry each. */
  #inherited: StyleDefinition = {};

  constructor() {
    super(0xffff);
  }

  override get(number: number): Readonly<StyleDefinition> {
    return this.all.get(number) ?? this.#inherited;
  }

  copyDefaultToAll(): void {
    this.#inherited = this.get(sci.STYLE_DEFAULT);
    this.all.clear();
    this.all.set(sci.STYLE_DEFAULT, this.#inherited);
  }

  /** Whether the colour was chosen for this style, and not just handed down by `StyleClearAll`. */
  hasOwn(number: number, part: 'fore' | 'back'): boolean {
    return this.get(number)[part] !== this.#inherited[part];
  }
}

/** Line numbers, then a margin for every marker but those of folds. All start with no width. */
export function initialMargins(): Definitions<MarginDefinition> {
  const margins = new Definitions<MarginDefinition>(sci.SC_MAX_MARGIN);
  margins.change(0, { type: sci.SC_MARGIN_NUMBER });
  margins.change(1, { mask: ~sci.SC_MASK_FOLDERS });
  return margins;
}

export function initialIndicators(): Definitions<IndicatorDefinition> {
  const indicators = new Definitions<IndicatorDefinition>(sci.INDICATOR_MAX);
  indicators.change(0, { style: sci.INDIC_SQUIGGLE, fore: 0x007f00 });
  indicators.change(1, { style: sci.INDIC_TT, fore: 0xff0000 });
  indicators.change(2, { fore: 0x0000ff });
  return indicators;
}
