import type { Document } from '../../document/document.js';

/** What a lexer reads and writes: a document, with the style of each code unit and the fold level of each line. */
export interface StyledText {
  readonly doc: Document;
  /** The `SC_DOCUMENTOPTION_` flags. */
  readonly options: number;
  /** Styles are right up to here. */
  endStyled: number;
  readonly styles: {
    get(pos: number): number;
    fill(from: number, to: number, style: number): void;
  };
  readonly levels: {
    isHeader(line: number): boolean;
    depthOf(line: number): number;
  };
  setLevel(line: number, level: number): void;
  /** Takes every style and fold level away. */
  unstyle(): void;
  reportRange(modificationType: number, from: number, to: number): void;
}
