import { keys } from '../terminal/keys.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import type { window } from '../window/window.js';
import { stringsOf } from './arguments.js';
import { pickList } from './pick-list.js';

/** A list of words, which are offered if they contain the typed text; or a function that gives the offers for a text. */
export type SuggestionSource =
  readonly string[] | ((text: string) => readonly string[] | Promise<readonly string[]>);

const LIST_KEYS: number[] = [keys.KEY_UP, keys.KEY_DOWN, keys.KEY_PAGEUP, keys.KEY_PAGEDOWN];

/** Those that start with the text come first. */
function matching(words: readonly string[], text: string): string[] {
  const position = (word: string): number => word.toLowerCase().indexOf(text.toLowerCase());
  return [...words.filter((word) => position(word) === 0), ...words.filter((word) => position(word) > 0)];
}

/** The list of offers under an input. Typing goes on in the input while it shows. */
export class Suggestions {
  #open: pickList | undefined;
  /** Counts the requests, so that a slow answer to an old one is dropped. */
  #asked = 0;

  constructor(
    private readonly input: window,
    private readonly source: SuggestionSource,
    private readonly accept: (text: string) => void,
  ) {
    get_host(input).add_cleanup(() => this.close());
  }

  /** The list and its selected offer, while it shows. */
  describe(): Description | undefined {
    return this.#open?.on_describe();
  }

  close(): void {
    this.#asked++;
    this.#open?.destroy_wnd();
    this.#open = undefined;
  }

  offer(text: string): void {
    const { input, source } = this;
    const request = ++this.#asked;
    get_host(input).run(async () => {
      const all = typeof source === 'function' ? await source(text) : matching(source, text);
      if (request !== this.#asked) return;
      this.close();
      const offers = stringsOf(all, 'The suggestions').filter((word) => word !== text);
      if (offers.length === 0 || !get_host(input).has_focus) return;
      const open = new pickList(input, offers, (index) => {
        this.accept(offers[index - 1] ?? text);
        this.close();
      });
      this.#open = open;
      get_host(open).watch_input(({ type, x, y }) => {
        if (type === 'press' && !open.get_screen_rect().contains(x, y)) this.close();
      });
      // After a resize, the input may be elsewhere.
      open.want_event('term_resize');
      open.on_event = (event) => void (event === 'term_resize' && this.close());
    });
  }

  /** Down opens the list and walks it, Enter takes the offer that is selected, and Escape closes it. */
  key(key: number, text: string): Handled {
    const list = this.#open?.list;
    if (!list) {
      if (key === keys.KEY_DOWN) this.offer(text);
      return key === keys.KEY_DOWN;
    }
    if (LIST_KEYS.includes(key) || (key === keys.KEY_ENTER && list.get_cur_sel() > 0))
      return list.on_key(key, false, false, false);
    if (key === keys.KEY_ENTER || key === keys.KEY_ESCAPE) this.close();
    return key === keys.KEY_ESCAPE;
  }
}
