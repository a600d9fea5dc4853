/** Gallery: every control, live, beside the code that makes it. */
import * as win from 'wintui';
import { Editor, SCK_TAB, SCMOD_NORM, SCMOD_SHIFT } from 'wintui/editor';
import type { Demo, Page } from './demo.js';
import { TOPICS } from './topics.js';

const INDEX_WIDTH = 21;
/** From this width on, the code is beside the demo and not below it. */
const WIDE = 136;

class GalleryFrame extends win.applicationFrame {
  readonly #index = new win.treeWindow<Demo>(this, { accessible_name: 'Demos' });
  readonly #about = new win.textWindow(this);
  readonly #stage = new win.groupWindow(this);
  readonly #listing = new win.groupWindow(this, { text: 'Code' });
  readonly #code = new win.editWindow(this.#listing);
  readonly #status = new win.statusBarWindow(this);
  readonly #items: win.TreeItem<Demo>[] = [];
  #shown: { demo: Demo; page: Page } | undefined;

  /** `wanted` is the start of the title of the demo to begin with. */
  constructor(private readonly wanted: string) {
    super();
  }

  override async on_create(): Promise<boolean> {
    const index = this.#index;
    const topics = Object.entries(TOPICS).map(([text, demos]) => ({
      text,
      children: demos.map((demo) => ({ text: demo.title, data: demo })),
    }));
    this.#items.push(...topics.flatMap(({ children }) => children));
    const first = this.#items.find(({ text }) => text.toLowerCase().startsWith(this.wanted.toLowerCase()));
    if (!first)
      throw new Error(
        `There is no demo "${this.wanted}". Allowed: ${this.#items.map(({ text }) => text).join(', ')}`,
      );
    this.dress('Gallery');
    this.#code.set_read_only();
    const listing = new Editor(this.#code);
    listing.LexerLanguage = 'typescript';
    // So that Tab goes on moving the focus.
    for (const modifiers of [SCMOD_NORM, SCMOD_SHIFT]) listing.ClearCmdKey(SCK_TAB, modifiers);
    win.set_layout(this.#listing, win.column([this.#code]));
    this.#addCommands();
    this.on_move();
    index.set_items(topics);
    await Promise.all(topics.map((topic) => index.expand(topic)));
    index.on('selection_change', () => this.#show(index.get_selected()?.data));
    index.set_selected(first);
    index.set_focus();
    return true;
  }

  #addCommands(): void {
    const commands = [
      { name: 'gallery.previous', title: 'Previous Demo', key: 'f7', run: () => this.#step(-1) },
      { name: 'gallery.next', title: 'Next Demo', key: 'f8', run: () => this.#step(1) },
      { name: 'gallery.copy', title: 'Copy the Code', key: 'f5', run: () => this.#copyCode() },
    ];
    this.add_commands(commands);
    this.#status.set_parts(['F7 Previous', 'F8 Next', 'F5 Copy code']);
    this.#status.on('status_click', (_bar, part) => commands[part - 1]?.run());
  }

  #step(by: number): void {
    const at = this.#items.findIndex(({ data }) => data === this.#shown?.demo);
    const item = this.#items.at((at + by) % this.#items.length);
    if (item && !this.#index.set_selected(item)) this.#show(item.data);
  }

  #copyCode(): void {
    this.set_clipboard(`${this.#shown?.demo.code}\n`);
    this.#status.set_text('The code is copied');
  }

  #show(demo: Demo | undefined): void {
    if (!demo || demo === this.#shown?.demo) return;
    this.#index.set_focus();
    this.#shown?.page.destroy_wnd();
    const say = (message: string): void => this.#status.set_text(message);
    const page = Object.assign(new win.panelWindow(this.#stage), { frame: this, say });
    this.#shown = { demo, page };
    this.#stage.set_text(demo.title);
    this.#about.set_text(demo.about.charAt(0).toUpperCase() + demo.about.slice(1));
    this.#code.set_text(demo.code);
    this.#code.set_sel(0);
    win.set_layout(this.#stage, win.column([{ item: page, size: '1fr' }]));
    demo.build(page);
    say('Tab goes into the demo');
  }

  override on_move(): void {
    const isWide = this.width >= WIDE;
    const panes = isWide
      ? win.row(
          [
            { item: this.#stage, size: '1fr' },
            { item: this.#listing, size: 66 },
          ],
          { gap: 1 },
        )
      : win.column([
          { item: this.#stage, size: '2fr', min: 9 },
          { item: this.#listing, size: '3fr' },
        ]);
    const right = win.column([
      win.row([{ item: this.#about, size: '1fr' }], { padding: [0, 1] }),
      { item: panes, size: '1fr' },
    ]);
    const body = win.row([
      { item: this.#index, size: INDEX_WIDTH },
      { item: right, size: '1fr' },
    ]);
    win.set_layout(this, win.column([{ item: body, size: '1fr' }, this.#status]));
  }
}

export default async function main(args: string[]): Promise<void> {
  await new GalleryFrame(args.join(' ')).run_app();
}
