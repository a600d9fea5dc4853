/** Every sample of the manual is a whole module or file. In a module, `a; // → b` says that a gives b. */
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { folder, open } from '../harness.js';
import { notepad } from '../notepad/notepad.js';
import { ROOT, samplesIn } from './manual.js';

const samples = samplesIn('ts');
const codeOf = (name) => samples.find((sample) => sample.name === name).code;
const apps = samples.filter(({ code }) => code.includes('export default'));
const scripts = samples.filter(({ code }) => code.includes("'wintui/script'"));
const modules = samples.filter((sample) => !apps.includes(sample) && !scripts.includes(sample));

const launchSample = (name, options?) => open(join(folder({ 'app.ts': codeOf(name) }), 'app.ts'), options);
const withScript = (name, files) =>
  notepad({
    ...files,
    'home/scripts/sample.ts': codeOf(name),
    'home/win.ini': '[keys]\nscript.sample = alt+1',
  });

const faultsOf = (program) =>
  ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );

test('they compile against the built types, strictly', () => {
  const all = [
    ...samples,
    { name: 'inferred', code: readFileSync(`${ROOT}test/docs/inferred-types.txt`, 'utf8') },
  ];
  const root = folder(Object.fromEntries(all.map(({ name, code }) => [`${name}.mts`, code])));
  const paths = Object.entries(manifest.exports).flatMap(([path, { types }]) =>
    types ? [[`wintui${path.slice(1)}`, [join(ROOT, types)]]] : [],
  );
  const program = ts.createProgram(
    all.map(({ name }) => join(root, `${name}.mts`)),
    {
      strict: true,
      skipLibCheck: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2023.d.ts'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
      types: ['node'],
      paths: Object.fromEntries(paths),
    },
  );
  expect(faultsOf(program)).toEqual([]);
});

test("a library with no types of Node's can check wintui's, and declare what it infers from them", () => {
  const root = folder({
    'library.mts': `
      import * as win from 'wintui';
      import { component } from 'wintui/react';
      export * as editor from 'wintui/editor';
      export * as script from 'wintui/script';
      export * as shado from 'wintui/shado';
      export * as xp from 'wintui/xp';
      export const terminalOf = (wnd: win.window) => win.get_host(wnd).terminal;
      export const Title = component(win.labelWindow, { children: 'text' });
      export const Card = component(win.groupWindow, { children: 'controls' });
      export const Level = component(win.sliderWindow, {
        value: { event: 'value_change', get: (wnd) => wnd.get_value(), set: (wnd, n) => wnd.set_value(n) },
      });`,
  });
  const installed = join(root, 'node_modules/wintui');
  for (const part of ['package.json', 'dist/types'])
    cpSync(ROOT + part, join(installed, part), { recursive: true });
  const program = ts.createProgram([join(root, 'library.mts')], {
    strict: true,
    declaration: true,
    skipDefaultLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
    paths: { react: [join(ROOT, 'node_modules/@types/react/index.d.ts')] },
  });
  expect(faultsOf(program)).toEqual([]);
});

const hasFrame = ({ code }) => !code.includes('win.prompt.');

test.each(apps.filter(hasFrame))(
  'the app $name runs, and takes keys with no error',
  async ({ name, code }) => {
    const home = folder();
    const ui = await launchSample(name, { env: { WIN_HOME: home } });
    await ui.wait_for(code.match(/frame\.dress\('(.*?)'/)[1]);
    await ui.press('a', 'space', 'enter', 'down', 'tab', 'enter', 'escape', 'ctrl+q');
    expect(await ui.wait_for_exit()).toBe(0);
    expect(existsSync(join(home, 'win.log'))).toBe(false);
  },
);

test.each(modules)('the module $name gives what it says', async ({ code }) => {
  const checked = code.replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2);');
  expect(checked).toContain('assert.');
  const head = code.includes('node:assert') ? '' : "import assert from 'node:assert/strict';\n";
  await import(join(folder({ 'sample.ts': head + checked }), 'sample.ts'));
});

test("the README's prompt takes an answer", async () => {
  const ui = await launchSample('README-2');
  await ui.wait_for('docs');
  await ui.type('nx\n');
  expect(await ui.wait_for_exit()).toBe(0);
  expect(ui.screen()).toMatch(/Branch.*next/);
});

test('the prompts make a project', async () => {
  const project = join(folder(), 'new');
  const ui = await launchSample('shell-2');
  await ui.type(`${project}\n`);
  await ui.wait_for('MIT');
  await ui.type('gpl\n');
  await ui.wait_for('Y/n');
  await ui.press('enter');
  expect([await ui.wait_for_exit(), readFileSync(`${project}/LICENSE`, 'utf8')]).toEqual([0, 'GPL-3.0']);
});

test('the to-do list adds and removes a task', async () => {
  const ui = await launchSample('tutorial-2');
  await ui.type('Buy milk\n');
  await ui.wait_for('1 to do');
  await ui.click('Buy milk');
  await ui.press('ctrl+d');
  await ui.click(' Ok ');
  await ui.wait_for('0 to do');
});

test('the rating is set by its keys, and by its pop-up', async () => {
  const ui = await launchSample('own-controls-1');
  await ui.wait_for('Your rating ★★★☆☆');
  await ui.press('left');
  await ui.wait_for('2 of 5 ★★☆☆☆');
  await ui.press('enter');
  await ui.click('Superb');
  await ui.wait_for('5 of 5 ★★★★★');
  expect(ui.screen()).not.toContain('Awful');
});

test('the scripts are those that are tested below', () => {
  expect(scripts.map(({ name }) => name)).toEqual([
    'scripting-1',
    'scripting-2',
    'scripting-3',
    'scripting-4',
  ]);
});

test('the first script doubles numbers', async () => {
  const { ui } = await withScript('scripting-1', { 'a.txt': '3 and 21' });
  await ui.press('alt+1');
  await ui.wait_for('6 and 42');
});

test('the second stamps logs, also those that Save All saves out of sight', async () => {
  const { ui, read, command } = await withScript('scripting-2', {
    'a.log': 'a\n',
    'b.log': 'b\n',
    'c.txt': 'c\n',
  });
  await ui.press('alt+1', 'x', 'alt+.', 'x', 'alt+.', 'x');
  await command('save all');
  await ui.wait_for(() => read('c.txt') === 'xc\n');
  expect(read('a.log')).toMatch(/^xa\nSaved at \S+\n$/);
  expect(read('b.log')).toMatch(/^xb\nSaved at \S+\n$/);
});

test('the third marks a word, and is a switch', async () => {
  const { ui } = await withScript('scripting-3', { 'a.txt': '\nsome TODO here' });
  const isMarked = () => {
    const { x, y } = ui.find('TODO');
    return ui.cell(x, y).bg !== ui.cell(x - 2, y).bg;
  };
  await ui.press('alt+1');
  await ui.wait_for(isMarked);
  await ui.press('alt+1');
  expect(isMarked()).toBe(false);
});

test('the fourth trims lines in the background', async () => {
  const { ui, read } = await withScript('scripting-4', { 'a.txt': 'one  \ntwo \n' });
  await ui.press('alt+1');
  await ui.wait_for('*a.txt');
  await ui.press('ctrl+s');
  await ui.wait_for(() => read('a.txt') === 'one\ntwo\n');
});

test.each([
  ...samplesIn('ini'),
  {
    name: 'example',
    code: readFileSync(`${ROOT}win.ini.example`, 'utf8').replace(/^;(?=\w)(?!password|pre|api)/gm, ''),
  },
])('the ini file $name is read with no complaint', async ({ code }) => {
  const files = code.startsWith('base')
    ? { 'home/themes/own.ini': code, 'home/win.ini': 'theme = own' }
    : { 'home/win.ini': code };
  const { ui, command } = await notepad({ 'a.txt': 'text', ...files });
  for (const [, script] of code.matchAll(/^\[(\w+-\w+)\]/gm)) await command(script);
  await ui.wait_for('a.txt - Notepad');
  expect(ui.screen()).not.toMatch(/\.ini:\d|Error/);
});
