import { INDIC_TEXTFORE } from 'wintui/editor';
import type { Surface } from './surface.js';

const ERROR = 8;
/** Beyond this length the older half goes. */
const MAX_LENGTH = 2 ** 21;

/** The console's text, which only writing changes. */
export class Output {
  constructor(private readonly surface: Surface) {
    const { output } = surface;
    output.UndoCollection = false;
    output.ReadOnly = true;
    output.IndicStyle[ERROR] = INDIC_TEXTFORE;
    output.IndicFore[ERROR] = 'syntax_error';
  }

  write(text: string, isError = false): void {
    const { output } = this.surface;
    output.ReadOnly = false;
    if (output.Length > MAX_LENGTH)
      output.DeleteRange(0, output.PositionFromLine(output.LineFromPosition(output.Length - MAX_LENGTH / 2)));
    output.AppendText(text);
    output.ReadOnly = true;
    output.IndicatorCurrent = ERROR;
    output[isError ? 'IndicatorFillRange' : 'IndicatorClearRange'](output.Length - text.length, text.length);
    this.surface.wrote(text, isError);
  }

  clear(): void {
    this.surface.output.load('');
  }
}
