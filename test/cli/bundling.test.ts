import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, run } from '../harness.js';
import { node, projectWith, ROOT } from './installed.js';

/** Uses each package that is loaded on first need, and the apps and themes that come with wintui. */
const APP = `
import * as win from 'wintui';
import { Editor, languages } from 'wintui/editor';
import { create_xplib } from 'wintui/xp';

function stylesOf(language) {
  const editor = new Editor();
  editor.SetText('const a = "b"');
  editor.LexerLanguage = language;
  editor.Colourise(0, -1);
  return new Set([0, 6, 11].map((position) => editor.StyleAt[position])).size;
}

async function main() {
  const frame = win.create_app_frame();
  await win.load_api('greeting.ts');
  frame.on_create = () => {
    frame.dress('Bundled');
    const russian = win.string.decode(Buffer.from('cff0e8e2e5f220ece8f0', 'hex'));
    const unsure = win.string.decode(Buffer.from('Le dernier probl\\xe8me, une cr\\xe8che', 'latin1'));
    const page = new win.markdownWindow(frame);
    page.set_text([
      'themes: ' + win.config.get_themes().join(),
      'languages: ' + [languages.every(({ name }) => stylesOf(name) > 0), stylesOf('javascript')],
      'text: ' + [russian, unsure, win.string.width('👩‍🔧한'), win.config.get_section('mine').text('say', ''), '&rarr;'].join(' '),
      'xp: ' + create_xplib().xpfrac(150),
      'api: ' + win.api.greeting.word,
      '~~~js\\nconst x = 1;\\n~~~',
    ].join('\\n\\n'));
    win.set_layout(frame, win.column([page]));
    frame.add_commands([
      { name: 'edit', title: 'Edit', key: 'f5', run: () => frame.get_desktop().run_app('notepad', 'greeting.ts') },
    ]);
    page.set_focus();
    return true;
  };
  await frame.run_app();
}
main();
`;

async function tryOut(command, args) {
  const cwd = folder({
    'greeting.ts': "import * as win from 'wintui';\nexport const word: string = typeof win.window;",
    '.editorconfig': '[*]\nindent_size = 2',
    'win.ini': 'theme = light\n[mine]\nsay = "a\\u0062c"',
  });
  const ui = await run(command, args, { cwd, env: { WIN_HOME: cwd } });
  await ui.wait_for('const x');
  expect(ui.screen()).toContain('themes: classic,dark,high-contrast,light,terminal,turbo');
  expect(ui.screen()).toMatch(
    /languages: true,3[^]*Привет мир Le dernier problème, une crèche 4 abc →[^]*0.25[^]*api: function/,
  );
  expect(ui.cell(60, 20).bg & 0xff).toBeGreaterThan(200);
  await ui.press('f5');
  await ui.wait_for('greeting.ts - Notepad');
  await ui.press('ctrl+q');
  await ui.wait_for((screen) => !screen.includes('- Notepad'));
  await ui.press('ctrl+q');
  expect(await ui.wait_for_exit()).toBe(0);
}

test.each([
  ['esm', 'out.mjs'],
  ['cjs', 'out.cjs'],
])('an app that plain esbuild has bundled as %s runs with no node_modules', async (format, name) => {
  const project = projectWith({ 'app.mjs': APP });
  const outfile = `${folder()}/${name}`;
  const { warnings } = buildSync({
    entryPoints: [`${project}/app.mjs`],
    bundle: true,
    platform: 'node',
    format,
    outfile,
  });
  expect(warnings).toEqual([]);
  rmSync(project, { recursive: true });
  await tryOut(process.execPath, [outfile]);
});

test.skipIf(spawnSync('bun', ['--version']).status !== 0)(
  'an app that bun has compiled runs alone',
  async () => {
    const project = projectWith({ 'app.mjs': APP });
    const outfile = `${folder()}/app`;
    expect(
      spawnSync('bun', ['build', '--compile', 'app.mjs', '--outfile', outfile], { cwd: project }).status,
    ).toBe(0);
    rmSync(project, { recursive: true });
    await tryOut(outfile, []);
  },
);

test("the starter's bundle script makes a program that runs alone", async () => {
  const project = projectWith({});
  expect(node([`${ROOT}bin/win.js`, 'init', project]).status).toBe(0);
  const env = { ...process.env, PATH: `${ROOT}node_modules/.bin:${process.env.PATH}` };
  expect(spawnSync('npm', ['run', 'bundle'], { cwd: project, env }).status).toBe(0);
  rmSync(`${project}/node_modules`, { recursive: true });
  await (await run(`${project}/dist/app.mjs`)).wait_for('Greeter');
});

test('every file in themes/ is built in', () => {
  const names = readdirSync(`${ROOT}themes`).map((file) => file.replace(/\.ini$/, ''));
  expect(win.config.get_themes()).toEqual(names.sort());
});

describe('a package that has been moved since it was built', () => {
  const THROWS =
    "import * as win from 'wintui'; try { win.string.decode(Buffer.of(1), 'x') } catch (e) { console.log(e.stack) }";

  test.each([[[]], [['--enable-source-maps']]])(
    'names its installed sources in a stack, with %j',
    (flags) => {
      const project = projectWith({ 'app.mjs': THROWS });
      const { stdout } = node([...flags, 'app.mjs'], { cwd: project });
      const [, file, line] = /\((.*):(\d+):\d+\)/.exec(stdout);
      expect(file).toBe(`${project}/node_modules/wintui/src/text/encodings/encoding.ts`);
      expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain('is not an encoding');
      expect(stdout).not.toContain(ROOT);
    },
  );

  test('runs a chunk that was patched, also if its length is the same', () => {
    const project = projectWith({ 'app.mjs': THROWS });
    const lib = `${project}/node_modules/wintui/dist/lib`;
    for (const name of readdirSync(lib).filter((file) => file.endsWith('.cjs')))
      writeFileSync(
        `${lib}/${name}`,
        readFileSync(`${lib}/${name}`, 'utf8').replaceAll(
          'if (!encoding) throw new Error(',
          'if (!encoding) throw TypeError(',
        ),
      );
    expect(node(['app.mjs'], { cwd: project }).stdout).toMatch(/^TypeError/);
  });
});
