/** React apps as real programs, in projects that have a copy of the package. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { node, projectWith, ROOT } from '../cli/installed.js';
import { folder, run } from '../harness.js';

const WIN = `${ROOT}bin/win.js`;
const UNSET = { NODE_ENV: undefined };

/** Copies, so that a program which took the React beside wintui would have two. */
function addReact(project) {
  for (const name of ['react', 'react-reconciler', 'scheduler'])
    cpSync(`${ROOT}node_modules/${name}`, `${project}/node_modules/${name}`, { recursive: true });
  return project;
}

const IMPORTS = [
  "import { Input, Label, render } from 'wintui/react';",
  "import { createElement as h, useState } from 'react';",
];
const program = (imports) => `${imports.join('\n')}
function App() {
  const [text, setText] = useState('');
  const build = Object.isFrozen(h('a')) ? 'development' : 'production';
  return [h(Input, { key: 1, value: text, onChange: setText }), h(Label, { key: 2 }, \`\${build} \${process.env['NODE' + '_ENV']} [\${text}]\`)];
}
render(h(App));`;

async function expectToRun(args, shows, options = {}) {
  const ui = await run(process.execPath, args, { env: UNSET, ...options });
  await ui.wait_for(`${shows} []`);
  await ui.type('typed');
  await ui.wait_for('[typed]');
  return ui;
}

test.each([
  ['wintui/react first', IMPORTS, UNSET, 'production undefined'],
  ['react first', IMPORTS.toReversed(), UNSET, 'development undefined'],
  ['NODE_ENV set', IMPORTS, { NODE_ENV: 'development' }, 'development development'],
])('plain node runs it, with %s', async (_, imports, env, shows) => {
  const project = addReact(projectWith({ 'app.mjs': program(imports) }));
  const ui = await expectToRun([`${project}/app.mjs`], shows, { env });
  await ui.press('ctrl+q');
  expect(await ui.wait_for_exit()).toBe(0);
});

test("a linked wintui takes the project's React", async () => {
  const project = addReact(folder({ 'app.mjs': program(IMPORTS.toReversed()) }));
  symlinkSync(ROOT, `${project}/node_modules/wintui`);
  await expectToRun([`${project}/app.mjs`], 'development undefined');
});

const JSX_APP = {
  'package.json': '{ "type": "module" }',
  'app.tsx': `import { useText } from 'a-library';
import React from 'react';
import { render } from 'wintui/react';
import { Shown } from './shown.jsx';
import { same } from './same.js';
import { Field } from './field.js';
function App(): React.ReactNode {
  const [text, setText] = useText();
  return <><Field value={text} onChange={setText} /><Shown text={same(text)} /></>;
}
export default () => render(<App />);`,
  'field.tsx':
    "import { Input } from 'wintui/react';\nexport const Field = (props: object) => <Input {...props} />;",
  'same.ts': 'export const same = <Value>(value: Value) => <Value>value;',
  'shown.jsx': `import { useRef } from 'react';
import { Label } from 'wintui/react';
export const Shown = ({ text }) => <Label ref={useRef()}>{Object.isFrozen(<a />) ? 'development' : 'production'} [{text}]</Label>;`,
  'node_modules/a-library/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/a-library/index.js':
    "import { useState } from 'react';\nexport const useText = () => useState('');",
};

test('win runs JSX, with one React for the app, its libraries and wintui', async () => {
  await expectToRun([WIN, addReact(folder(JSX_APP))], 'production');
});

test('--watch has the development build, and reloads', async () => {
  const project = addReact(folder(JSX_APP));
  const ui = await expectToRun([WIN, '--watch', `${project}/app.tsx`], 'development');
  writeFileSync(`${project}/shown.jsx`, JSX_APP['shown.jsx'].replace('[{text}]', 'anew [{text}]'));
  await ui.wait_for('anew []');
  await ui.type('again');
  await ui.wait_for('[again]');
});

test.each(['esm', 'cjs'] as const)(
  'esbuild makes one %s file of it, which needs no package',
  async (format) => {
    const project = addReact(projectWith({ 'app.mjs': program(IMPORTS), 'plain.mjs': "import 'wintui';" }));
    const outfile = join(folder(), format === 'esm' ? 'app.mjs' : 'app.cjs');
    const options = { bundle: true, platform: 'node', format, outfile, logLevel: 'silent' } as const;
    const { warnings } = await build({ ...options, entryPoints: [`${project}/app.mjs`] });
    expect(warnings).toEqual([]);
    await expectToRun([outfile], 'production undefined');

    await build({ ...options, entryPoints: [`${project}/plain.mjs`] });
    expect(readFileSync(outfile, 'utf8')).not.toContain('react.transitional.element');
  },
);

test('without React only wintui/react fails, and says what to run', async () => {
  const project = projectWith({
    'app.mjs': "import 'wintui/react';",
    'plain.mjs': "import 'wintui';",
    'app.tsx': 'export default () => <a />;',
  });
  const advice = 'npm install react react-reconciler';
  expect(node([`${project}/plain.mjs`]).status).toBe(0);
  expect(node([`${project}/app.mjs`]).stderr).toContain(advice);
  const ui = await run(
    process.execPath,
    [`${project}/node_modules/wintui/bin/win.js`, `${project}/app.tsx`],
    { cols: 200 },
  );
  await ui.wait_for(advice);
  cpSync(`${ROOT}node_modules/react`, `${project}/node_modules/react`, { recursive: true });
  expect(node([`${project}/app.mjs`]).stderr).toContain(advice);
});

test('win init --react makes an app whose test passes, and which can be bundled', async () => {
  const project = join(folder(), 'greeter');
  expect(node([WIN, 'init', '--react', project]).status).toBe(0);
  const { dependencies, scripts } = JSON.parse(readFileSync(`${project}/package.json`, 'utf8'));
  expect([Object.keys(dependencies), scripts.start]).toEqual([
    ['wintui', 'react', 'react-reconciler'],
    'win app.tsx',
  ]);
  addReact(project);
  symlinkSync(ROOT, `${project}/node_modules/wintui`);
  symlinkSync(`${ROOT}node_modules/vitest`, `${project}/node_modules/vitest`);
  const { stdout, stderr } = node([`${ROOT}node_modules/vitest/vitest.mjs`, 'run'], { cwd: project });
  expect(stdout + stderr).toMatch(/Tests.*1 passed/);

  execFileSync(`${ROOT}node_modules/.bin/esbuild`, scripts.bundle.split(' ').slice(1), {
    cwd: project,
    stdio: 'pipe',
  });
  const ui = await run(process.execPath, [`${project}/dist/app.mjs`], { env: UNSET });
  await ui.wait_for('Greeter');
  await ui.type('Ada\n');
  await ui.wait_for('Hello, Ada!');
});
