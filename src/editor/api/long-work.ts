/** Many edits at once, and the forms of whole-text operations that run in steps. */
import { applyEdits, type TextEdit, type TextEdits } from '../../document/bulk-edit.js';
import { copy, cut, pasteInSteps, unpackSelection } from '../../document/clipboard.js';
import { Document } from '../../document/document.js';
import { complete, type Steps } from '../../text/steps.js';
import { changeCase } from '../commands/letter-case.js';
import { tab } from '../commands/tabs.js';
import type { Core } from '../core.js';
import { foldAll, foldLine, foldTree, lexFold } from '../display/folds.js';
import { findLines } from '../search/lines.js';
import { func, int, pattern, refuse, str, type Check } from './arguments.js';
import { loadable } from './document-numbers.js';
import { action, bound, query, reading, type Member, type Members } from './members.js';
import {
  LIMITS,
  replaceAll,
  replacement,
  search,
  type Limits,
  type Replacement,
  type Visit,
} from './scripting.js';
import { convertEols } from './text.js';

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

const isEdit = (value: unknown): value is TextEdit =>
  Array.isArray(value) &&
  Number.isInteger(value[0]) &&
  Number.isInteger(value[1]) &&
  typeof value[2] === 'string';

/** The same edits, each checked as it is taken. A generator would add a tenth to the time of a whole-file command. */
function checkEach(edits: Iterable<unknown>, what: string): TextEdits {
  const unchecked: Iterator<unknown, unknown> = edits[Symbol.iterator]();
  const checked: IterableIterator<TextEdit | number> = {
    next() {
      const { done, value } = unchecked.next();
      if (done) return { done, value: undefined };
      if (isEdit(value) || (typeof value === 'number' && value >= 0 && value <= 1))
        return { done: false, value };
      return refuse(value, `${what}: each edit`, '[start, end, text], or a number from 0 to 1');
    },
    return() {
      unchecked.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.iterator]: () => checked,
  };
  return checked;
}

const edits: Check<TextEdits> = (value, what) =>
  isIterable(value) ? checkEach(value, what) : refuse(value, what, 'a list of edits');

const pieces: Check<Iterable<unknown>> = (value, what) =>
  isIterable(value) ? value : refuse(value, what, 'a list of pieces of text');

/** Gathers the pieces in a document of its own, with their lines counted, and then takes over its chunks. */
function* load({ doc, view }: Core, list: Iterable<unknown>): Steps {
  const aside = new Document();
  const { version } = doc;
  let progress = 0;
  for (const piece of list) {
    if (typeof piece === 'number') progress = piece;
    else {
      aside.loadMore(loadable(piece, 'Each piece of load'));
      void aside.text.lineCount;
      yield progress;
    }
  }
  if (doc.version !== version) throw new Error('The text was edited while another was being loaded');
  doc.load([aside.text.chunksIn(0, aside.text.length)]);
  view.setCaret(0);
}

/** About how much of V8's default limit is for new objects, and cannot hold a text. */
const YOUNG_HEAP = 48 * 2 ** 20;

/** The limit that Node was started with, if any. Node 24 adds 192 MB for new objects to it, however small it is. */
function givenHeapLimit(): number {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const megabytes = [...options.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  return Number(megabytes) * 2 ** 20 || Infinity;
}

let heapLimit: number | undefined;

/** Undo keeps each version of a text that was edited all over. Running out of memory would end the process. */
function refuseIfMemoryIsShort(): void {
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics();
  heapLimit ??= Math.min(heap.heap_size_limit * 0.9 - YOUNG_HEAP, givenHeapLimit() * 0.85);
  if (heap.used_heap_size > heapLimit)
    throw new RangeError(
      'There is not enough memory to go on. Open texts take it up, with the earlier versions that undo keeps',
    );
}

/** Runs each step as a call of the editor's, so that the screen and the listeners follow. */
function paced<Result>(e: Core, steps: Steps<Result>): Steps<Result> {
  const runner: Steps<Result> = {
    next() {
      refuseIfMemoryIsShort();
      return e.run(() => e.doc.inBulk(() => steps.next()));
    },
    return: (value) => steps.return(value),
    throw: (error) => steps.throw(error),
    [Symbol.iterator]: () => runner,
  };
  return runner;
}

function command(name: string, start: (e: Core) => Steps): Member<() => Steps> {
  function* run(e: Core): Steps {
    e.completion.cancel();
    e.callTip.cancel();
    e.view.selection.mergeOverlaps();
    yield* paced(e, start(e));
    e.macros.record(name, []);
  }
  return query([], run);
}

function* folding(e: Core, fold: typeof foldLine, line: number, how: number): Steps {
  const { doc } = e;
  yield* lexFold(e, line);
  if (e.doc === doc) fold(e, line, how);
}

const stepMembers = {
  applyEdits: query([edits], (e, list: TextEdits) => paced(e, applyEdits(e.doc, list))),
  replace: query([str, replacement, ...LIMITS], (e, text: string, by: Replacement, ...limits: Limits) =>
    paced(e, replaceAll(e, text, 'literal', by, limits)),
  ),
  rereplace: query(
    [pattern, replacement, ...LIMITS],
    (e, regex: string | RegExp, by: Replacement, ...limits: Limits) =>
      paced(e, replaceAll(e, regex, 'full', by, limits)),
  ),
  search: query([str, func<Visit>, ...LIMITS], (e, text: string, visit: Visit, ...limits: Limits) =>
    paced(e, search(e, text, 'literal', visit, limits)),
  ),
  research: query(
    [pattern, func<Visit>, ...LIMITS],
    (e, regex: string | RegExp, visit: Visit, ...limits: Limits) =>
      paced(e, search(e, regex, 'full', visit, limits)),
  ),
  findLines: query([str, int, int, int], (e, source: string, flags: number, start: number, end: number) =>
    findLines(e.doc, source, flags, start, end),
  ),
  load: query([pieces], (e, list: Iterable<unknown>) => paced(e, load(e, list))),
  ConvertEOLs: query([int], (e, mode: number) => paced(e, convertEols(e, mode))),
  FoldAll: query([int], (e, how: number) => paced(e, foldAll(e, how))),
  FoldLine: query([int, int], (e, line: number, how: number) => paced(e, folding(e, foldLine, line, how))),
  FoldChildren: query([int, int], (e, line: number, how: number) =>
    paced(e, folding(e, foldTree, line, how)),
  ),
  Copy: command('Copy', function* ({ view }) {
    yield* unpackSelection(view);
    copy(view);
  }),
  Cut: command('Cut', function* ({ view }) {
    yield* unpackSelection(view);
    cut(view);
  }),
  Paste: command('Paste', ({ view }) => pasteInSteps(view)),
  Tab: command('Tab', ({ view }) => tab(view, 1)),
  BackTab: command('BackTab', ({ view }) => tab(view, -1)),
  UpperCase: command('UpperCase', ({ view }) => changeCase(view, 'upper')),
  LowerCase: command('LowerCase', ({ view }) => changeCase(view, 'lower')),
};

const boundSteps = new WeakMap<Core, Members<typeof stepMembers>>();

export const longWorkMembers = {
  /**
   * Makes any number of edits as one undo step, and gives how many changed the text. Each is `[start, end, text]`;
   * they ascend, in positions of the text as it is now. Markers, folds and carets stay with their lines.
   */
  applyEdits: action([edits], ({ doc }, list: TextEdits) =>
    doc.inBulk(() => complete(applyEdits(doc, list))),
  ),
  /**
   * The operations that may take long, as iterators. Each `next` does a short step and gives the progress, from 0
   * to 1. Only the last step changes the text, so an iterator that is dropped leaves it as it was.
   */
  inSteps: reading((e): Members<typeof stepMembers> => {
    const members = boundSteps.get(e) ?? bound(stepMembers, e);
    boundSteps.set(e, members);
    return members;
  }),
};
