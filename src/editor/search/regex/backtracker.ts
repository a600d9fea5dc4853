/** Matching for what JavaScript's engine lacks: recursion, conditionals, `\G` and the verbs of backtracking. */
import type { Steps } from '../../../text/steps.js';
import { anchorSource, literal } from './characters.js';
import { matchFromSpans, type Matcher, type RawMatch, type Spans } from './matcher.js';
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
/** A search in steps pauses after about so many tasks. */
const STEP_TASKS = 20_000;

interface Search {
  readonly text: string;
  /** Where `\G` holds. */
  readonly from: number;
  readonly isCut: boolean;
}

/** The start and the end of each group, or -1. The start of group 0 is that of the last `\K`. */
type Groups = readonly number[];

/** A part of the pattern, or what has to be done at the end of one. */
type Task =
  | Node
  | { readonly type: 'closeGroup'; readonly number: number; readonly start: number }
  | { readonly type: 'nextTurn'; readonly repeat: RepeatNode; readonly turns: number; readonly start: number }
  | { readonly type: 'endCall'; readonly group: number; readonly groups: Groups; readonly depth: number }
  | { readonly type: 'endBehind'; readonly pos: number };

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

export class Backtracker implements Matcher {
  readonly groupCount: number;
  readonly keepSlots: readonly number[];
  readonly #tree: Tree;
  readonly #callees = new Map<number, Node>();
  readonly #regexes = new Map<Node | string, RegExp>();
  #text = '';
  #isCut = false;
  #searchStart = 0;
  #tasksLeft = 0;
  /** Where a verb wants the next attempt to start; -1 while none has ended this one. */
  #resumeAt = -1;

  /** `giveUp` throws the error for a search that runs away. */
  constructor(
    tree: Tree,
    private readonly giveUp: () => never,
  ) {
    this.#tree = tree;
    this.groupCount = tree.groupCount;
    this.keepSlots = [tree.groupCount + 1];
    this.#callees.set(0, tree.root);
    for (const node of nodesIn(tree.root).reverse())
      if (node.type === 'group') this.#callees.set(node.number, node.body);
  }

  slotsOf(group: GroupName): readonly number[] {
    return numbersOf(this.#tree, group).filter((number) => number <= this.groupCount);
  }

  spansOf(match: RawMatch): Spans | undefined {
    return match.indices;
  }

  find(text: string, from: number, isCut: boolean): RawMatch | null {
    const found = this.#attempt({ text, from, isCut }, from, Infinity);
    return typeof found === 'number' ? null : found;
  }

  *findInSteps(
    text: string,
    from: number,
    isCut: boolean,
    timeout: number,
  ): Steps<RawMatch | null | undefined> {
    const deadline = performance.now() + timeout;
    for (let pos = from; performance.now() < deadline; yield 0) {
      const found = this.#attempt({ text, from, isCut }, pos, STEP_TASKS);
      if (typeof found !== 'number') return found;
      if (found > text.length) return null;
      pos = found;
    }
    return undefined;
  }

  /** Tries one place after another from `pos`, until it has done so many tasks. Gives a match, or the place to try next. */
  #attempt({ text, from, isCut }: Search, pos: number, tasks: number): RawMatch | number {
    this.#text = text;
    this.#isCut = isCut;
    this.#searchStart = from;
    const agenda = { task: this.#tree.root, rest: undefined };
    const groups = new Array<number>(this.groupCount * 2 + 2).fill(-1);
    try {
      while (pos <= text.length && tasks > 0) {
        this.#resumeAt = -1;
        this.#tasksLeft = MAX_TASKS;
        const end = this.#run({ agenda, pos, groups });
        if (end) return this.#matchOf(pos, end);
        pos = Math.max(this.#resumeAt, pos + ((text.codePointAt(pos) ?? 0) > 0xffff ? 2 : 1));
        tasks -= 1 + MAX_TASKS - this.#tasksLeft;
      }
      return pos;
    } catch (error) {
      // Calls inside atomic groups or look-arounds nest on JavaScript's own stack.
      if (error instanceof RangeError) this.giveUp();
      throw error;
    } finally {
      this.#text = '';
    }
  }

  #matchOf(index: number, { pos, groups }: State): RawMatch {
    const kept = Math.max(index, groups[0] ?? 0);
    return matchFromSpans(this.#text, [
      [index, pos],
      ...Array.from({ length: this.groupCount }, (_, before) => spanOf(groups, before + 1)),
      [kept, kept],
    ]);
  }

  /** The state after the first way to do all on an agenda, if there is one. */
  #run(state: State): State | undefined {
    const choices: State[] = [];
    while (state.agenda) {
      const { task, rest } = state.agenda;
      state.agenda = rest;
      if (--this.#tasksLeft < 0) this.giveUp();
      if (this.#do(task, state, choices)) continue;
      const choice = choices.pop();
      if (choice?.verb) this.#resumeAt = { commit: Infinity, skip: choice.pos, prune: 0 }[choice.verb];
      if (!choice || this.#resumeAt >= 0) return undefined;
      state = choice;
    }
    return state;
  }

  /** Moves `state` on by one task, and notes the other ways to do it. False if it fails. */
  #do(task: Task, state: State, choices: State[]): boolean {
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
      case 'look':
        return this.#look(task, state);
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
      case 'atomic': {
        const end = this.#run({ agenda: { task: task.body, rest: undefined }, pos, groups });
        state.pos = end?.pos ?? pos;
        state.groups = end?.groups ?? groups;
        return end !== undefined;
      }
      case 'repeat':
        return this.#turn(task, 0, state, choices);
      case 'nextTurn':
        // A turn that matched nothing is the last.
        return (
          (pos === task.start && task.turns >= task.repeat.min) ||
          this.#turn(task.repeat, task.turns, state, choices)
        );
      case 'conditional':
        state.agenda = { task: this.#holds(task.condition, state) ? task.yes : task.no, rest };
        return true;
      case 'call': {
        const [group = 0] = numbersOf(this.#tree, task.group);
        const depth = (callIn(rest)?.depth ?? 0) + 1;
        if (depth > MAX_CALL_DEPTH) this.giveUp();
        const end: Task = { type: 'endCall', group, groups, depth };
        state.agenda = { task: this.#callees.get(group) ?? this.#tree.root, rest: { task: end, rest } };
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

  #regex(source: string, ignoresCase: boolean, key: Node | string = source): RegExp {
    let regex = this.#regexes.get(key);
    if (!regex) this.#regexes.set(key, (regex = new RegExp(source, ignoresCase ? 'imuy' : 'muy')));
    return regex;
  }

  #regexOf(node: CharacterNode): RegExp {
    return this.#regex(node.source, node.ignoresCase, node);
  }

  #advance(state: State, regex: RegExp): boolean {
    regex.lastIndex = state.pos;
    if (!regex.test(this.#text)) return false;
    state.pos = regex.lastIndex;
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
      this.giveUp();
    state.agenda = isOptional && repeat.isLazy ? rest : again;
    return true;
  }

  #repeatGroup(group: GroupName, ignoresCase: boolean, state: State): boolean {
    const span = this.#spanOfGroup(group, state);
    if (!span) return false;
    const text = this.#text.slice(...span);
    if (ignoresCase) return this.#advance(state, new RegExp([...text].map(literal).join(''), 'iuy'));
    state.pos += text.length;
    return this.#text.startsWith(text, state.pos - text.length);
  }

  #spanOfGroup(group: GroupName, { groups }: State): Spans[number] {
    return numbersOf(this.#tree, group)
      .map((number) => spanOf(groups, number))
      .find(Boolean);
  }

  #look({ isBehind, isNegated, body }: LookNode, state: State): boolean {
    const { pos, groups } = state;
    const agenda: Agenda = {
      task: body,
      rest: isBehind ? { task: { type: 'endBehind', pos }, rest: undefined } : undefined,
    };
    const farthest = isBehind ? Math.max(0, pos - Math.min(MAX_BEHIND, mostOf(body, unitsOf))) : pos;
    let end: State | undefined;
    for (let start = pos; start >= farthest && !end; start--) end = this.#run({ agenda, pos: start, groups });
    // A verb inside a look-around steers only that.
    this.#resumeAt = -1;
    if (end && !isNegated) state.groups = end.groups;
    return (end === undefined) === isNegated;
  }

  #holds(condition: Condition, state: State): boolean {
    if (condition.type === 'look') return this.#look(condition, state);
    if (condition.type === 'matched') return this.#spanOfGroup(condition.group, state) !== undefined;
    const call = callIn(state.agenda);
    const { group } = condition;
    return call !== undefined && (group === undefined || numbersOf(this.#tree, group).includes(call.group));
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
