import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { SYSTEM_KEYS } from '../../src/desktop/system-keys.js';
import { PAGES, ROOT } from './manual.js';

const textOf = (path) => PAGES.find((page) => page.path === path).text;
const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
const links = PAGES.flatMap(({ path, text }) =>
  [...text.replace(/`+[^`]*`+/g, '').matchAll(/\]\((?!https:)([^#)]*)#?([^)]*)\)/g)].map(
    ([, file, anchor]) => ({
      from: path,
      to: file ? join(dirname(path), file) : path,
      anchor,
    }),
  ),
);

test('every link leads somewhere', () => {
  expect(
    links.filter(
      ({ to, anchor }) => !existsSync(ROOT + to) || (anchor && !anchorsOf(textOf(to)).includes(anchor)),
    ),
  ).toEqual([]);
});

test('every page and picture is linked to', () => {
  const all = [
    ...PAGES.slice(1).map(({ path }) => path),
    ...readdirSync(`${ROOT}docs/images`).map((name) => `docs/images/${name}`),
  ];
  expect(all.filter((path) => !links.some(({ to }) => to === path))).toEqual([]);
});

test('the page of keys has each system command, with its keys', () => {
  const rows = textOf('docs/keys.md').toLowerCase().split('\n');
  for (const [name, [, ...keys]] of Object.entries(SYSTEM_KEYS)) {
    const row = rows.find((line) => line.startsWith('| `') && line.includes(`\`${name}\``));
    expect(row?.split('|')[2].trim(), name).toBe(keys.join(', '));
  }
});

test('the page of controls has each control and dialog', () => {
  const controls = Object.keys(win).filter(
    (name) => /Window$/.test(name) && !/^(desktop|closeButton)/.test(name),
  );
  const page = textOf('docs/controls.md');
  expect([...controls, ...Object.keys(win.cmndlg)].filter((name) => !page.includes(`\`${name}\``))).toEqual(
    [],
  );
});
