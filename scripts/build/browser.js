// Builds the page of `win --serve` into dist/browser, with xterm.js inside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

const PAGE = 'src/remote/browser/page';
const PACKAGES = [
  '@xterm/xterm',
  '@xterm/addon-fit',
  'string-width',
  'get-east-asian-width',
  'strip-ansi',
  'ansi-regex',
];

/** The page measures text as the desktop does. The one package which that asks for is linked in. */
const linkedPackages = {
  name: 'linked',
  load: (id) =>
    /[/\\]on-demand\.ts$/.test(id)
      ? "import * as width from 'string-width'; export const onDemand = () => () => width;"
      : null,
};

function licenceOf(name) {
  const file = name.startsWith('@xterm') ? 'LICENSE' : 'license';
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`;
}

export async function buildPage() {
  await build({
    input: `${PAGE}/page.ts`,
    platform: 'browser',
    plugins: [linkedPackages],
    output: { file: 'dist/browser/page.js', format: 'esm', minify: true },
  });
  const sheets = ['node_modules/@xterm/xterm/css/xterm.css', `${PAGE}/page.css`];
  writeFileSync('dist/browser/page.css', sheets.map((file) => readFileSync(file, 'utf8')).join('\n'));
  writeFileSync('dist/browser/LICENSES.txt', PACKAGES.map(licenceOf).join('\n\n'));
}
