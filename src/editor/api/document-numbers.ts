/** Documents by number, as Scintilla's API passes them around. */
import { Document } from '../../document/document.js';
import { isUtf8 } from '../../document/utf8.js';
import { str } from './arguments.js';
import { Markup } from '../markup/markup.js';

const numbers = new WeakMap<Document, number>();
/** A document that an editor shows lives as long as that does, with no reference counted. */
const known = new Map<number, WeakRef<Document>>();
const references = new Map<Document, number>();
const forgetter = new FinalizationRegistry<number>((number) => known.delete(number));
let lastNumber = 0;

export function numberOf(doc: Document): number {
  let number = numbers.get(doc);
  if (number === undefined) {
    numbers.set(doc, (number = ++lastNumber));
    known.set(number, new WeakRef(doc));
    forgetter.register(doc, number);
  }
  return number;
}

export function documentNumbered(number: number): Document {
  const doc = known.get(number)?.deref();
  if (!doc) throw new RangeError(`There is no document ${number}: it was released, or never made`);
  return doc;
}

export function countReference(doc: Document, change: 1 | -1): void {
  const count = (references.get(doc) ?? 0) + change;
  if (count > 0) references.set(doc, count);
  else references.delete(doc);
}

/** With one reference. */
export function createDocument(options: number): Document {
  const doc = new Document();
  Markup.of(doc).options = options;
  countReference(doc, 1);
  return doc;
}

/** Fills a new document piece by piece. Strings are kept as they are: nothing is copied or scanned. */
export interface DocumentLoader {
  /**
   * Adds text at the end. It can go on after `ConvertToDocument`, while the document is shown and edited:
   * the text is not undone, does not count as a change, and goes into a read-only document too.
   */
  AddData(text: string): void;
  /**
   * The same for whole characters of UTF-8. The bytes are copied, and are decoded only where the text is read, so a large
   * text that is mostly ASCII takes half the memory. Throws a `RangeError` if they are not valid.
   */
  AddData(text: string | Uint8Array): void;
  /** The document, for `DocPointer`. It has one reference. */
  ConvertToDocument(): number;
  /** Gives up that reference, as `ReleaseDocument` does. */
  Release(): void;
}

/** Checks a piece of a text: a string, or bytes. */
export function loadable(piece: unknown, what: string): string | Buffer {
  if (!(piece instanceof Uint8Array)) return str(piece, what);
  if (!isUtf8(piece)) throw new RangeError(`${what} must be whole characters of valid UTF-8`);
  return Buffer.from(piece.buffer, piece.byteOffset, piece.length);
}

export function createLoader(options: number): DocumentLoader {
  const doc = createDocument(options);
  return {
    AddData: (text: unknown) => doc.loadMore(loadable(text, 'Argument 1 of AddData')),
    ConvertToDocument: () => numberOf(doc),
    Release: () => countReference(doc, -1),
  };
}
