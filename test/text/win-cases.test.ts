import { expect, test } from 'vitest';
import * as win from 'wintui';
import { cases } from '../harness.js';

const functions = { ...win.string, is_sub_of: win.fs.is_sub_of, parse_cmdline: win.parse_cmdline };

test.each(cases('win').filter(({ fn }) => fn !== 'editUndo'))('$fn($args)', ({ fn, args, want }) => {
  const got = functions[fn](...args.map((arg) => arg ?? undefined));
  expect(JSON.parse(JSON.stringify(got))).toEqual(want);
});
