import type * as win from 'wintui';

/** What a demo fills: an empty panel, which can also write in the status bar. */
export interface Page extends win.panelWindow {
  frame: win.applicationFrame;
  say(message: string): void;
}

export interface Demo {
  title: string;
  about: string;
  /** The body of `build`, as its file has it. */
  code: string;
  build(page: Page): void;
}

const FUNCTION = /\/\*\*((?:(?!\*\/)[^])*)\*\/\nexport function (\w+)\([^]*?\{\n([^]*?)\n\}$/gm;

/** Pairs each function of a module with its text in the module's source. Its doc comment is "Title: what it is". */
export function demosOf(module: Record<string, Demo['build']>, source: string): Demo[] {
  return Array.from(
    source.replaceAll('\r\n', '\n').matchAll(FUNCTION),
    ([, comment = '', name = '', body = '']) => {
      const [title = '', ...about] = comment
        .replace(/\s*\n\s*\*?\s*/g, ' ')
        .trim()
        .split(': ');
      const build = module[name];
      if (!build) throw new Error(`The demo ${name} is in the source, but not in the module`);
      return { title, about: about.join(': '), code: body.replace(/^ {2}/gm, ''), build };
    },
  );
}
