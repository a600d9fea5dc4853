import type { Encoding, EncodingHost } from './encoding.js';
import type { Leaving } from './terminal.js';

const NOTHING = new Uint8Array();
/** Printed text past this length is only in the log. */
const MAX_HELD = 1_000_000;

/**
 * Leaves the terminal as it is, while it is not known whether an app wants all of it or some rows below the
 * prompt. Text that the process prints meanwhile is logged, and also held in case that turns out to be inline.
 */
export class Undecided implements Encoding {
  printed = '';

  /** `onFrame` is called for each frame, and may choose another encoding. */
  constructor(
    private readonly host: EncodingHost,
    private readonly onFrame: () => void,
  ) {}

  enter(): string {
    return '';
  }

  /** An app that ends with nothing shown was an ordinary program, and its output is not kept from the user. */
  leave(why: Leaving): string {
    return why === 'end' ? this.printed : '';
  }

  forget(): void {}

  skip(): void {
    this.onFrame();
  }

  encode(): Uint8Array {
    this.onFrame();
    return NOTHING;
  }

  print(text: string): void {
    this.host.log(text);
    if (this.printed.length < MAX_HELD) this.printed += text;
  }
}
