import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect } from 'vitest';

// No test may see the real home folder, or the settings of whoever runs it.
const home = mkdtempSync(join(tmpdir(), 'wintui-home-'));
process.env.HOME = home;
for (const name of ['WIN_HOME', 'XDG_CONFIG_HOME', 'XDG_STATE_HOME', 'NO_COLOR']) delete process.env[name];
afterAll(() => rmSync(home, { recursive: true, force: true }));

// SEED=7 RUNS=100000 makes the property tests a longer search.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) });

// A screen is shown as the picture that it is, with no quotes or escapes.
expect.addSnapshotSerializer({
  test: (value) => typeof value === 'string' && value.includes('\n'),
  serialize: (value) => value.trimEnd(),
});
