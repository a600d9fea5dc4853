/** Documents, which several editors can share, and what is reported of them. */
import { Document } from '../../document/document.js';
import {
  countReference,
  createDocument,
  createLoader,
  documentNumbered,
  numberOf,
} from './document-numbers.js';
import { int } from './arguments.js';
import { field, property, query, reading, setting } from './members.js';

export const documentMembers = {
  /** The number of the document that it shows; 0 makes a new one. It keeps a caret and folds for each. */
  DocPointer: property(
    int,
    (e) => numberOf(e.doc),
    (e, number) => e.show(number === 0 ? new Document() : documentNumbered(number)),
  ),
  /** The number of a new document, which has one reference. It takes `SC_DOCUMENTOPTION_` flags. */
  CreateDocument: query([int, int], (_e, _bytes: number, options: number) =>
    numberOf(createDocument(options)),
  ),
  /** Keeps a document alive while no editor shows it. */
  AddRefDocument: query([int], (_e, number: number) => countReference(documentNumbered(number), 1)),
  /** Gives up one reference. */
  ReleaseDocument: query([int], (_e, number: number) => countReference(documentNumbered(number), -1)),
  /** The flags that the document was made with. */
  DocumentOptions: reading((e) => e.markup.options),
  /** Something to fill a new document with, piece by piece. */
  CreateLoader: query([int, int], (_e, _bytes: number, options: number) => createLoader(options)),

  /** The `idFrom` of its notifications. */
  Identifier: field(int, (e) => e.notifier, 'identifier'),
  /** The `SC_MOD_` flags that MODIFIED is sent for. */
  ModEventMask: field(int, (e) => e.modifications, 'mask'),
  /** The milliseconds that the pointer rests before DWELLSTART; `SC_TIME_FOREVER` for never. */
  MouseDwellTime: setting(int, 'dwellTime'),
};
