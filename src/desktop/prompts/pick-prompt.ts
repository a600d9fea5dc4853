import { labelWindow } from '../../controls/label.js';
import type { GDI } from '../../render/gdi.js';
import { clamp } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import { fuzzyMatch } from '../../text/fuzzy.js';
import { clusterEnd } from '../../text/clusters.js';
import { ellipsize, textWidth } from '../../text/width.js';
import type { Description } from '../../window/description.js';
import type { Measure } from '../../window/geometry.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { window } from '../../window/window.js';
import { Matches } from './matches.js';
import { ACCENT, colored, plainInput, promptFrame } from './prompt-frame.js';

/** What `prompt.pick` and `prompt.pick_many` choose from. An async source is shown while it is still read. */
export type PickSource<Item> = Iterable<Item> | AsyncIterable<Item>;

/** What `prompt.pick` and `prompt.pick_many` take. */
export interface PickOptions<Item> {
  /** The text that an item is shown and found by; by default `String(item)`. */
  label?: ((item: Item) => string) | undefined;
  /** How many items show at once; 10 by default. */
  rows?: number | undefined;
}

/** Reading and filtering yield this often, so that keys are handled. */
const SLICE_MS = 8;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** The matches, of which one is the current one. It draws only those that show, so there may be millions. */
class matchList extends window {
  readonly labels: string[] = [];
  /** The indexes of the labels that are ticked; undefined where only one can be picked. */
  readonly ticked: Set<number> | undefined;
  matches = new Matches(this.labels, '');
  query = '';
  /** The row of the current match. */
  current = 0;
  #top = 0;
  readonly #maxRows: number;

  constructor(parent: window, maxRows: number, many: boolean) {
    super(parent);
    this.#maxRows = maxRows;
    this.ticked = many ? new Set() : undefined;
    this.set_want_focus(false);
    colored(this, 'frame_text');
  }

  /** It keeps its height while the filter changes, so that the terminal does not jump. */
  override on_measure(): Measure {
    return { width: 0, height: clamp(this.labels.length, 1, this.#maxRows) };
  }

  /** The field says which match is the current one. */
  override on_describe(): Description {
    return { role: 'presentation' };
  }

  override draw(gdi: GDI): void {
    this.#top = clamp(this.#top, this.current - this.height + 1, this.current);
    for (let y = 0; y < this.height; y++) {
      const index = this.matches.at(this.#top + y);
      if (index !== undefined) this.#drawItem(gdi, index, y, this.#top + y === this.current);
    }
  }

  #drawItem(gdi: GDI, index: number, y: number, isCurrent: boolean): void {
    const tick = this.ticked ? (this.ticked.has(index) ? '[x] ' : '[ ] ') : '';
    const text = ellipsize(this.labels[index] ?? '', this.width - tick.length - 2);
    const marked = fuzzyMatch(this.query, text)?.at ?? [];
    gdi.set_colors(this.get_colors()[isCurrent ? ACCENT : 'frame_text']);
    gdi.set_style({ bold: isCurrent });
    gdi.write(`${isCurrent ? '>' : ' '} ${tick}`, 0, y);
    let x = tick.length + 2;
    // `marked` counts code points.
    let point = 0;
    for (let start = 0; start < text.length;) {
      const cluster = text.slice(start, clusterEnd(text, start));
      start += cluster.length;
      gdi.set_style({ bold: isCurrent, underline: marked.includes(point) });
      gdi.write(cluster, x, y);
      x += textWidth(cluster);
      point += [...cluster].length;
    }
  }
}

/** A question that is answered by picking from a list, which typing filters. It resolves to the picked items. */
export class pickPrompt<Item> extends promptFrame<Item[]> {
  readonly #host = get_host(this);
  readonly #items: Item[] = [];
  readonly #list: matchList;
  readonly #count = colored(new labelWindow(this, { text: '0/0' }), ACCENT);
  /** The item that the user has moved to. Until there is one, the best match is the current one. */
  #movedTo: number | undefined;
  #isReading = true;
  #isUpdating = false;

  constructor(question: string, source: PickSource<Item>, options: PickOptions<Item>, many: boolean) {
    super(question);
    const banner = many ? 'Type to filter, Tab ticks' : 'Type to filter';
    const input = plainInput(this, { banner });
    const list = (this.#list = new matchList(this, options.rows ?? 10, many));
    const describeInput = input.on_describe.bind(input);
    input.on_describe = () => this.#describe(describeInput());
    input.on('input_edit', () => this.#filter(input.get_text()));
    input.on('input_enter', () => this.#accept());
    this.add_commands([
      { name: 'prompt.next', title: 'Next', key: ['down', 'ctrl+n'], run: () => this.#move(1) },
      { name: 'prompt.previous', title: 'Previous', key: ['up', 'ctrl+p'], run: () => this.#move(-1) },
      { name: 'prompt.next_page', title: 'Next Page', key: 'pagedown', run: () => this.#move(list.height) },
      {
        name: 'prompt.previous_page',
        title: 'Previous Page',
        key: 'pageup',
        run: () => this.#move(-list.height),
      },
    ]);
    this.arrange(input, this.#count, [list]);
    this.#read(source, options.label ?? String).catch((error: unknown) => this.fail(error));
  }

  override on_child_key(_child: window, key: number): Handled {
    if (key === keys.KEY_TAB) this.#tick();
    return key === keys.KEY_TAB;
  }

  /** The focus stays in the field, so its description includes the current match. */
  #describe(field: Description): Description {
    const { labels, matches, current, ticked } = this.#list;
    const index = matches.at(current);
    if (index === undefined) return { ...field, role: 'combobox', detail: 'No match' };
    return {
      ...field,
      role: 'combobox',
      detail: `${labels[index]}${ticked?.has(index) ? ', checked' : ''}`,
      position: { index: current + 1, count: matches.count },
    };
  }

  async #read(source: PickSource<Item>, label: (item: Item) => string): Promise<void> {
    const iterator =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
    this.#host.add_cleanup(() => void (this.#isReading && iterator.return?.()));
    for (let sliceEnd = performance.now() + SLICE_MS; !this.#host.is_destroyed;) {
      const next = iterator.next();
      const step = 'then' in next ? await next : next;
      if (step.done) break;
      this.#items.push(step.value);
      this.#list.labels.push(String(label(step.value)));
      this.#updateSoon();
      if (this.#items.length % 256 !== 0 || performance.now() < sliceEnd) continue;
      await nextTurn();
      sliceEnd = performance.now() + SLICE_MS;
    }
    this.#isReading = false;
    this.#update();
  }

  #filter(query: string): void {
    const list = this.#list;
    list.query = query;
    list.matches = new Matches(list.labels, query);
    this.#movedTo = undefined;
    this.#update();
  }

  #updateSoon(): void {
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    setImmediate(() => {
      this.#isUpdating = false;
      this.#update();
    });
  }

  /** Filters for a while, and shows what there is so far. */
  #update(ms = SLICE_MS): void {
    if (this.#host.is_destroyed) return;
    const list = this.#list;
    const { matches, labels, ticked } = list;
    matches.search(ms);
    if (!matches.isComplete) this.#updateSoon();
    list.current = this.#movedTo === undefined ? 0 : matches.rowOf(this.#movedTo);
    list.remeasure();
    list.invalidate();
    const more = this.#isReading || !matches.isComplete ? '…' : '';
    this.#count.set_text(
      `${ticked?.size ? `${ticked.size} ticked  ` : ''}${matches.count}/${labels.length}${more}`,
    );
  }

  #move(rows: number): void {
    const { matches, current } = this.#list;
    this.#movedTo = matches.at(clamp(current + rows, 0, matches.count - 1));
    this.#update(0);
  }

  /** The item that a key acts on. The search is finished first, so that the result does not depend on typing speed. */
  #currentItem(): number | undefined {
    this.#update(Infinity);
    return this.#list.matches.at(this.#list.current);
  }

  #tick(): void {
    const { ticked } = this.#list;
    const index = ticked && this.#currentItem();
    if (!ticked || index === undefined) return;
    if (!ticked.delete(index)) ticked.add(index);
    this.#move(1);
  }

  #accept(): void {
    const { ticked, labels } = this.#list;
    const current = ticked ? undefined : this.#currentItem();
    if (!ticked && current === undefined) return;
    const picked = current === undefined ? [...(ticked ?? [])].sort((one, other) => one - other) : [current];
    const items = picked.flatMap((index) => this.#items.slice(index, index + 1));
    this.finish(items, picked.map((index) => labels[index]).join(', ') || 'none');
  }
}
