/** The samples of the manual's page on React compile and run. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT, samplesIn } from '../docs/manual.js';
import { folder, open } from '../harness.js';

const samples = samplesIn('tsx');
const codeOf = (name) => samples.find((sample) => sample.name === name).code;
const launchSample = (name) => open(join(folder({ 'app.tsx': codeOf(name) }), 'app.tsx'));

test('they compile against the built types, which also refuse wrong props', () => {
  const all = [
    ...samples,
    { name: 'typed-props', code: readFileSync(`${ROOT}test/react/typed-props.txt`, 'utf8') },
  ];
  const root = folder(Object.fromEntries(all.map(({ name, code }) => [`${name}.tsx`, code])));
  const program = ts.createProgram(
    all.map(({ name }) => join(root, `${name}.tsx`)),
    {
      strict: true,
      skipLibCheck: true,
      jsx: ts.JsxEmit.ReactJSX,
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2023.d.ts'],
      typeRoots: [`${ROOT}node_modules/@types`],
      types: ['node'],
      paths: {
        wintui: [`${ROOT}dist/types/src/index.d.ts`],
        'wintui/*': [`${ROOT}dist/types/src/*/index.d.ts`],
        react: [`${ROOT}node_modules/@types/react`],
        'react/*': [`${ROOT}node_modules/@types/react/*`],
      },
    },
  );
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.getLineAndCharacterOfPosition(start).line + 1;
    return `${file?.fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  expect([samples.length, faults]).toEqual([3, []]);
});

test('the shopping list takes an item, and ends', async () => {
  const ui = await launchSample('react-1');
  await ui.type('Milk\n');
  expect(ui.screen()).toMatch(/Bread\n Milk[^]*2 to buy/);
  await ui.click('Done');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('the list of files turns the tabs, and has a dialog', async () => {
  const ui = await launchSample('react-2');
  await ui.press('down');
  await ui.wait_for('// This is two.js');
  await ui.press('f2');
  await ui.wait_for('Choose a file');
  await ui.press('escape');
  expect(ui.screen()).not.toContain('Choose a file');
});

test("the README's counter counts", async () => {
  const ui = await launchSample('README-1');
  await ui.wait_for('Pressed 0 times');
  await ui.press('enter', 'enter');
  await ui.wait_for('Pressed 2 times');
});
