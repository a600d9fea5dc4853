import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as sci from 'wintui/editor';
import { cases } from '../harness.js';

/** The cases in which this editor differs from Scintilla on purpose. */
const DIFFERENT = {
  'folding: random folding s2': 'Opening a fold does not show the lines that HideLines hid',
  'folding: random folding s5': 'The same',
};

function play({ text, steps }) {
  const editor = new sci.Editor();
  editor.load(text);
  for (const [index, [kind, name, args, ...wanted]] of steps.entries()) {
    let got;
    if (kind === 'call') got = editor[name](...args);
    else if (kind === 'get') got = args.length > 0 ? editor[name][args[0]] : editor[name];
    else if (args.length > 1) editor[name][args[0]] = args[1];
    else editor[name] = args[0];
    if (wanted.length > 0) expect(got ?? null, `step ${index}: ${name}(${args})`).toEqual(wanted[0]);
  }
}

for (const sample of cases('scintilla')) {
  const title = `${sample.group}: ${sample.name}`;
  (title in DIFFERENT ? test.fails : test)(title, () => play(sample));
}

test("the constants have Scintilla's values", () => {
  const constants = JSON.parse(
    readFileSync(new URL('../cases/scintilla-constants.json', import.meta.url), 'utf8'),
  );
  expect({ ...sci }).toMatchObject(constants);
});
