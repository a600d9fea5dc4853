import type { Change, Origin } from '../../document/change.js';
import { breaksOf, lengthOf, textOf, type Chunk } from '../../document/chunk.js';
import type { Rewrite } from '../../document/rewrite.js';
import type { Watcher } from '../../document/document.js';
import * as sci from '../constants/text.js';
import type { Modification } from './notifications.js';
import type { Notifier } from './notifier.js';

const PERFORMED: Record<Origin, number> = {
  edit: sci.SC_PERFORMED_USER,
  undo: sci.SC_PERFORMED_UNDO,
  redo: sci.SC_PERFORMED_REDO,
  load: 0,
};

/** A longer text is decoded, and its lines are counted, only for a callback that asks. */
const COUNTED_AT_ONCE = 10_000;

function modification(fields: Partial<Modification>): Modification {
  // prettier-ignore
  return {
    modificationType: 0, position: 0, length: 0, text: '', linesAdded: 0, line: 0,
    foldLevelNow: 0, foldLevelPrev: 0, annotationLinesAdded: 0, token: 0, ...fields,
  };
}

/** What MODIFIED tells of an insertion or a deletion. */
type Reported = Pick<
  Change,
  'kind' | 'origin' | 'pos' | 'length' | 'text' | 'linesAdded' | 'isFirst' | 'isLast' | 'isOneOfMany'
>;

/** Gives a notification the text of a change. */
function withText(fields: Modification, change: Reported): Modification {
  if (change.length <= COUNTED_AT_ONCE) fields.text = change.text;
  else {
    let text: string | undefined;
    Object.defineProperty(fields, 'text', { get: () => (text ??= change.text) });
  }
  return fields;
}

/** A rewrite is told as the deletion of all from its first edit to its last, and the insertion of the new text. */
function halvesOf(rewrite: Rewrite): Reported[] {
  const { origin, pos, removed, inserted } = rewrite;
  const halves: ['delete' | 'insert', readonly Chunk[]][] = [];
  if (removed.length > 0) halves.push(['delete', removed]);
  if (inserted.length > 0) halves.push(['insert', inserted]);
  return halves.map(([kind, chunks], index) => ({
    kind,
    origin,
    pos,
    length: lengthOf(chunks),
    get text() {
      return textOf(chunks);
    },
    get linesAdded() {
      return kind === 'insert' ? breaksOf(chunks) : 0 - breaksOf(chunks);
    },
    isFirst: rewrite.isFirst && index === 0,
    isLast: rewrite.isLast && index === halves.length - 1,
    isOneOfMany: rewrite.isOneOfMany || (origin !== 'edit' && halves.length > 1),
  }));
}

/** Tells an editor's callbacks what happens to its document. */
export class Modifications implements Watcher {
  mask: number = sci.SC_MODEVENTMASKALL;
  /** The text that is about to go in, while callbacks may change it. */
  insertion: string | undefined;
  #stepHasLines = false;

  constructor(readonly notifier: Notifier) {}

  #wants(type: number): boolean {
    return (type & this.mask) !== 0 && (type & this.notifier.modEventMask) !== 0;
  }

  report(fields: Partial<Modification> & { modificationType: number }): void {
    if (this.#wants(fields.modificationType)) this.notifier.send('MODIFIED', modification(fields));
  }

  needsEachEdit(): boolean {
    return this.mask !== 0 && this.notifier.wantsEachEdit;
  }

  inserting(position: number, text: string): string {
    this.insertion = text;
    this.report({ modificationType: sci.SC_MOD_INSERTCHECK, position, length: text.length, text });
    text = this.insertion;
    this.insertion = undefined;
    return text;
  }

  changing(change: Reported | Rewrite): void {
    if (!this.notifier.wants('MODIFIED')) return;
    if (change.kind === 'rewrite') return halvesOf(change).forEach((half) => this.changing(half));
    const { kind, origin, pos: position, length } = change;
    const modificationType =
      (kind === 'insert' ? sci.SC_MOD_BEFOREINSERT : sci.SC_MOD_BEFOREDELETE) | PERFORMED[origin];
    if (!this.#wants(modificationType)) return;
    const fields = modification({ modificationType, position, length });
    this.notifier.send('MODIFIED', kind === 'insert' ? withText(fields, change) : fields);
  }

  changed(change: Reported | Rewrite): void {
    if (!this.notifier.wants('MODIFIED')) return;
    if (change.kind === 'rewrite') return halvesOf(change).forEach((half) => this.changed(half));
    const { kind, origin, pos: position, length } = change;
    let type = (kind === 'insert' ? sci.SC_MOD_INSERTTEXT : sci.SC_MOD_DELETETEXT) | PERFORMED[origin];
    if (change.isFirst) type |= sci.SC_STARTACTION;
    if (change.isOneOfMany) type |= sci.SC_MULTISTEPUNDOREDO;
    if (origin === 'undo' || origin === 'redo') this.#stepHasLines ||= change.linesAdded !== 0;
    if (change.isLast) {
      type |= sci.SC_LASTSTEPINUNDOREDO | (this.#stepHasLines ? sci.SC_MULTILINEUNDOREDO : 0);
      this.#stepHasLines = false;
    }
    if (!this.#wants(type)) return;
    const fields = withText(modification({ modificationType: type, position, length }), change);
    if (length <= COUNTED_AT_ONCE) fields.linesAdded = change.linesAdded;
    else Object.defineProperty(fields, 'linesAdded', { get: () => change.linesAdded });
    this.notifier.send('MODIFIED', fields);
  }

  marked(token: number, origin: Origin): void {
    this.report({ modificationType: sci.SC_MOD_CONTAINER | PERFORMED[origin], token });
  }

  refusing(): void {
    this.notifier.send('MODIFYATTEMPTRO', {});
  }

  savedChanged(saved: boolean): void {
    this.notifier.send(saved ? 'SAVEPOINTREACHED' : 'SAVEPOINTLEFT', {});
  }
}
