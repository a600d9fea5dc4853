/** Matching for what JavaScript's engine lacks: recursion, conditionals, `\G` and the verbs of backtracking. */
import { complete, type Steps } from '../../../text/steps.js';
import { anchorSource, literal } from './characters.js';
import {
  afterCharacter,
  endOf,
  matchFromSpans,
  type Matcher,
  type RawMatch,
  type SlowSearch,
  type Spans,
  type Subject,
} from './matcher.js';
import {
  mostOf,
  nodesIn,
  numbersOf,
  type CharacterNode,
  type Condition,
  type GroupName,
  type LookNode,
  type Node,
  type RepeatNode,
  type Tree,
} from './tree.js';

/** A look-behind of no fixed length sees so many code units. */
const MAX_BEHIND = 256;
/** An attempt at one place that needs more tasks, open choices or nested calls than these has run away. */
const MAX_TASKS = 20_000_000;
const MAX_CHOICES = 2_000_000;
const MAX_CALL_DEPTH = 10_000;
/** A search pauses after so many tasks. */
const STEP_TASKS = 20_000;
/** Of a text that is no string, so much on each side of a position is copied into one. An anchor looks at less than `MARGIN`. */
const PIECE = 2 ** 12;
const MARGIN = 8;

/** The start and the end of each group, or -1. The start of group 0 is that of the last `\K`. */
type Groups = readonly number[];

/** A part of the pattern, or what has to be done at the end of one. */
type Task =
  | Node
  | { readonly type: 'closeGroup'; readonly number: number; readonly start: number }
  | { readonly type: 'nextTurn'; readonly repeat: RepeatNode; readonly turns: number; readonly start: number }
  | { readonly type: 'endCall'; readonly group: number; readonly groups: Groups; readonly depth: number }
  | { readonly type: 'endBehind'; readonly pos: number };

type Nested = Extract<Node, { type: 'look' | 'atomic' | 'conditional' }>;

function isNested(task: Task): task is Nested {
  return task.type === 'look' || task.type === 'atomic' || task.type === 'conditional';
}

/** All that is left to match. It is never changed, so a choice can keep it at no cost. */
interface Agenda {
  readonly task: Task;
  readonly rest: Agenda | undefined;
}

interface State {
  agenda: Agenda | undefined;
  pos: number;
  groups: Groups;
  /** Set on the choice that a verb leaves. To backtrack to it ends the attempt. */
  readonly verb?: 'commit' | 'prune' | 'skip';
}

/** The innermost call that is under way. */
function callIn(agenda: Agenda | undefined): (Task & { type: 'endCall' }) | undefined {
  while (agenda && agenda.task.type !== 'endCall') agenda = agenda.rest;
  return agenda?.task.type === 'endCall' ? agenda.task : undefined;
}

/** What all searches for one pattern share. */
interface Program {
  readonly tree: Tree;
  /** What a call of each group runs. */
  readonly callees: ReadonlyMap<number, Node>;
  readonly regexes: Map<Node | string, RegExp>;
  /** Throws the error for a search that runs away. */
  readonly giveUp: () => never;
}

export class Backtracker implements Matcher {
  readonly groupCount: number;
  readonly keepSlots: readonly number[];
  readonly #program: Program;

  constructor(tree: Tree, giveUp: () => never) {
    const callees = new Map([[0, tree.root]]);
    for (const node of nodesIn(tree.root).reverse())
      if (node.type === 'group') callees.set(node.number, node.body);
    this.#program = { tree, callees, regexes: new Map(), giveUp };
    this.groupCount = tree.groupCount;
    this.keepSlots = [tree.groupCount + 1];
  }

  slotsOf(group: GroupName): readonly number[] {
    return numbersOf(this.#program.tree, group).filter((number) => number <= this.groupCount);
  }

  spansOf(match: RawMatch): Spans | undefined {
    return match.indices;
  }

  find(text: string, from: number, isCut: boolean): RawMatch | null {
    return complete(new Search(this.#program, text, isCut).firstMatch(from));
  }

  *findInSteps({ text, from, isCut, count, overlaps, timeout }: SlowSearch): Steps<RawMatch[] | undefined> {
    const search = new Search(this.#program, text, isCut);
    const deadline = performance.now() + timeout;
    const matches: RawMatch[] = [];
    for (let steps = search.firstMatch(from); matches.length < count;) {
      const { done, value: match } = steps.next();
      if (!done) {
        if (matches.length > 0) break;
        if (performance.now() > deadline) return undefined;
        yield 0;
      } else if (match) {
        matches.push(match);
        const end = endOf(match);
        steps = search.firstMatch(overlaps || end === match.index ? afterCharacter(text, match.index) : end);
      } else break;
    }
    return matches;
  }
}

/** The search of one text. */
class Search {
  readonly #program: Program;
  readonly #text: Subject;
  readonly #isCut: boolean;
  /** The part of the text that is at hand as a string, and where that starts. */
  #piece: string;
  #pieceStart = 0;
  /** Where `\G` holds. */
  #searchStart = 0;
  #tasks = 0;
  /** The value of `#tasks` at which the attempt has run away. */
  #maxTasks = 0;
  /** Where a verb wants the next attempt to start; -1 while none has ended this one. */
  #resumeAt = -1;

  constructor(program: Program, text: Subject, isCut: boolean) {
    this.#program = program;
    this.#text = text;
    this.#isCut = isCut;
    this.#piece = typeof text === 'string' ? text : '';
  }

  /** Attempts a match at one place after another. */
  *firstMatch(from: number): Steps<RawMatch | null> {
    const { tree, giveUp } = this.#program;
    const agenda = { task: tree.root, rest: undefined };
    const groups = new Array<number>(tree.groupCount * 2 + 2).fill(-1);
    this.#searchStart = from;
    try {
      for (let pos = from; pos <= this.#text.length;) {
        this.#resumeAt = -1;
        this.#maxTasks = this.#tasks + MAX_TASKS;
        const end = yield* this.#run({ agenda, pos, groups });
        if (end) return this.#matchOf(pos, end);
        const index = this.#indexInPiece(pos);
        pos = Math.max(this.#resumeAt, this.#pieceStart + afterCharacter(this.#piece, index));
      }
      return null;
    } catch (error) {
      // Calls inside atomic groups or look-arounds nest on JavaScript's own stack.
      if (error instanceof RangeError) giveUp();
      throw error;
    }
  }

  /** Makes the piece one that holds `pos` and its surroundings. */
  #indexInPiece(pos: number): number {
    const end = this.#pieceStart + this.#piece.length;
    if (Math.max(0, pos - MARGIN) < this.#pieceStart || Math.min(this.#text.length, pos + MARGIN) > end) {
      this.#pieceStart = Math.max(0, pos - PIECE);
      this.#piece = this.#text.slice(this.#pieceStart, pos + PIECE);
    }
    return pos - this.#pieceStart;
  }

  #matchOf(index: number, { pos, groups }: State): RawMatch {
    const kept = Math.max(index, groups[0] ?? 0);
    return matchFromSpans(this.#text, [
      [index, pos],
      ...Array.from({ length: this.#program.tree.groupCount }, (_, before) => spanOf(groups, before + 1)),
      [kept, kept],
    ]);
  }

  /** Comes to the state after the first way to do all on an agenda, if there is one. */
  *#run(state: State): Steps<State | undefined> {
    const choices: State[] = [];
    while (state.agenda) {
      const { task, rest } = state.agenda;
      state.agenda = rest;
      if (++this.#tasks > this.#maxTasks) this.#program.giveUp();
      if (this.#tasks % STEP_TASKS === 0) yield 0;
      if (isNested(task) ? yield* this.#doNested(task, state) : this.#do(task, state, choices)) continue;
      const choice = choices.pop();
      if (choice?.verb) this.#resumeAt = { commit: Infinity, skip: choice.pos, prune: 0 }[choice.verb];
      if (!choice || this.#resumeAt >= 0) return undefined;
      state = choice;
    }
    return state;
  }

  /** Moves `state` on by one task, and notes the other ways to do it. False if it fails. */
  #do(task: Exclude<Task, Nested>, state: State, choices: State[]): boolean {
    const { agenda: rest, pos, groups } = state;
    switch (task.type) {
      case 'character':
        return this.#advance(state, this.#regexOf(task));
      case 'anchor':
        return this.#advance(state, this.#regex(anchorSource(task.source, this.#isCut), false));
      case 'searchStart':
        return pos === this.#searchStart;
      case 'endBehind':
        return pos === task.pos;
      case 'reference':
        return this.#repeatGroup(task.group, task.ignoresCase, state);
      case 'sequence':
        state.agenda = task.items.reduceRight<Agenda | undefined>(
          (after, item) => ({ task: item, rest: after }),
          rest,
        );
        return true;
      case 'choice':
        for (const item of task.items.toReversed())
          choices.push({ agenda: { task: item, rest }, pos, groups });
        return false;
      case 'group':
        state.agenda = {
          task: task.body,
          rest: { task: { type: 'closeGroup', number: task.number, start: pos }, rest },
        };
        return true;
      case 'closeGroup':
        state.groups = groups.toSpliced(task.number * 2, 2, task.start, pos);
        return true;
      case 'keep':
        state.groups = groups.with(0, pos);
        return true;
      case 'repeat':
        return this.#turn(task, 0, state, choices);
      case 'nextTurn':
        // A turn that matched nothing is the last.
        return (
          (pos === task.start && task.turns >= task.repeat.min) ||
          this.#turn(task.repeat, task.turns, state, choices)
        );
      case 'call': {
        const [group = 0] = numbersOf(this.#program.tree, task.group);
        const depth = (callIn(rest)?.depth ?? 0) + 1;
        if (depth > MAX_CALL_DEPTH) this.#program.giveUp();
        const end: Task = { type: 'endCall', group, groups, depth };
        state.agenda = {
          task: this.#program.callees.get(group) ?? this.#program.tree.root,
          rest: { task: end, rest },
        };
        return true;
      }
      case 'endCall':
        state.groups = task.groups.with(0, groups[0] ?? -1);
        return true;
      case 'accept':
        for (; state.agenda && state.agenda.task.type !== 'endCall'; state.agenda = state.agenda.rest)
          if (state.agenda.task.type === 'closeGroup') this.#do(state.agenda.task, state, choices);
        return true;
      default:
        choices.push({ agenda: rest, pos, groups, verb: task.type });
        return true;
    }
  }

  /** As `#do`, for a task that runs a part of the pattern by itself. */
  *#doNested(task: Nested, state: State): Steps<boolean> {
    const { agenda: rest, pos, groups } = state;
    if (task.type === 'look') return yield* this.#look(task, state);
    if (task.type === 'conditional') {
      state.agenda = { task: (yield* this.#holds(task.condition, state)) ? task.yes : task.no, rest };
      return true;
    }
    const end = yield* this.#run({ agenda: { task: task.body, rest: undefined }, pos, groups });
    state.pos = end?.pos ?? pos;
    state.groups = end?.groups ?? groups;
    return end !== undefined;
  }

  #regex(source: string, ignoresCase: boolean, key: Node | string = source): RegExp {
    let regex = this.#program.regexes.get(key);
    if (!regex) this.#program.regexes.set(key, (regex = new RegExp(source, ignoresCase ? 'imuy' : 'muy')));
    return regex;
  }

  #regexOf(node: CharacterNode): RegExp {
    return this.#regex(node.source, node.ignoresCase, node);
  }

  #advance(state: State, regex: RegExp): boolean {
    regex.lastIndex = this.#indexInPiece(state.pos);
    if (!regex.test(this.#piece)) return false;
    state.pos = this.#pieceStart + regex.lastIndex;
    return true;
  }

  #turn(repeat: RepeatNode, turns: number, state: State, choices: State[]): boolean {
    if (turns >= repeat.max) return true;
    const { agenda: rest, pos, groups } = state;
    const again: Agenda = {
      task: repeat.body,
      rest: { task: { type: 'nextTurn', repeat, turns: turns + 1, start: pos }, rest },
    };
    const isOptional = turns >= repeat.min;
    if (isOptional && choices.push({ agenda: repeat.isLazy ? again : rest, pos, groups }) > MAX_CHOICES)
      this.#program.giveUp();
    state.agenda = isOptional && repeat.isLazy ? rest : again;
    return true;
  }

  #repeatGroup(group: GroupName, ignoresCase: boolean, state: State): boolean {
    const span = this.#spanOfGroup(group, state);
    if (!span) return false;
    const text = this.#text.slice(...span);
    const ahead = this.#text.slice(state.pos, (state.pos += text.length));
    // Both cases of a letter have the same length.
    return ahead === text || (ignoresCase && new RegExp([...text].map(literal).join(''), 'iuy').test(ahead));
  }

  #spanOfGroup(group: GroupName, { groups }: State): Spans[number] {
    return numbersOf(this.#program.tree, group)
      .map((number) => spanOf(groups, number))
      .find(Boolean);
  }

  *#look({ isBehind, isNegated, body }: LookNode, state: State): Steps<boolean> {
    const { pos, groups } = state;
    const agenda: Agenda = {
      task: body,
      rest: isBehind ? { task: { type: 'endBehind', pos }, rest: undefined } : undefined,
    };
    const farthest = isBehind ? Math.max(0, pos - Math.min(MAX_BEHIND, mostOf(body, unitsOf))) : pos;
    let end: State | undefined;
    for (let start = pos; start >= farthest && !end; start--)
      end = yield* this.#run({ agenda, pos: start, groups });
    // A verb inside a look-around steers only that.
    this.#resumeAt = -1;
    if (end && !isNegated) state.groups = end.groups;
    return (end === undefined) === isNegated;
  }

  *#holds(condition: Condition, state: State): Steps<boolean> {
    if (condition.type === 'look') return yield* this.#look(condition, state);
    if (condition.type === 'matched') return this.#spanOfGroup(condition.group, state) !== undefined;
    const call = callIn(state.agenda);
    const { group } = condition;
    return (
      call !== undefined && (group === undefined || numbersOf(this.#program.tree, group).includes(call.group))
    );
  }
}

/** The most code units that a leaf of the tree matches. */
function unitsOf({ type }: Node): number {
  return type === 'character' ? 2 : type === 'call' || type === 'reference' ? Infinity : 0;
}

function spanOf(groups: Groups, number: number): Spans[number] {
  const start = groups[number * 2] ?? -1;
  return start < 0 ? undefined : [start, groups[number * 2 + 1] ?? start];
}
