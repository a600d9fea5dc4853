import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** The names of the lazy chunks that a program loads by running `code` with `win`. */
function lazyChunksOf(code: string): string[] {
  const program = `
    const vm = process.getBuiltinModule('node:vm');
    const names = [];
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        names.push(options.filename);
      }
    };
    const win = await import('wintui');
    const { launch } = await import('wintui/testing');
    const ui = await launch(() => {
      const frame = win.create_app_frame();
      frame.on_create = () => { ${code} };
      return frame.run_app();
    });
    await ui.press('a');
    await ui.close();
    console.log(JSON.stringify(names));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' });
  return JSON.parse(output).flatMap((name: string) => /lazy-([a-z]+)/.exec(name)?.[1] ?? []);
}

test('a form loads none of the code that is kept for later', () => {
  expect(lazyChunksOf('new win.inputWindow(frame, { width: 20, focus: true });')).toEqual([]);
});

test('a control loads its own code when it is first used', () => {
  expect(lazyChunksOf("new win.markdownWindow(frame, { width: 20, height: 3, text: '# Hello' });")).toContain(
    'markdown',
  );
});
