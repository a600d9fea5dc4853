// Runs the workloads beside the peers, and then the measures of wintui alone. README.md has the options.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { baseline, contenders } from './contenders.mjs';
import { knownMeasures, runMeasures } from './measure.mjs';
import { Session, Timeout } from './session.mjs';
import { hasTarget, isWorthRepeating, targetTable } from './targets.mjs';
import { workloads } from './workloads.mjs';

const text = { type: 'string' };
const { values: options } = parseArgs({
  options: {
    workloads: text,
    contenders: text,
    measures: text,
    baseline: text,
    runs: text,
    json: text,
    cap: { ...text, default: '20' },
    screen: { type: 'boolean' },
  },
});

const RUNS = 7;

/** The names that an option gives, of those that are known; `all` is all of them. */
function choose(known, option, otherwise) {
  const names = option === 'all' ? known : (option?.split(',') ?? otherwise);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  console.error(`unknown name ${unknown}; known: ${known.join(', ')}`);
  process.exit(2);
}

const workloadNames = choose(
  Object.keys(workloads),
  options.workloads,
  options.measures && !options.contenders ? [] : Object.keys(workloads).filter(hasTarget),
);
const measureNames = choose(
  knownMeasures,
  options.measures,
  options.workloads || options.contenders ? [] : knownMeasures,
);
const contenderNames = choose(Object.keys(contenders), options.contenders, Object.keys(contenders));
const chosen = contenderNames.map((name) => [name, contenders[name]]);
if (options.baseline)
  chosen.push(['wintui-baseline', baseline(resolve(process.env.INIT_CWD ?? '', options.baseline))]);

const round = (n) => Math.round(n * 100) / 100;
const percentile = (values, p) => round(values.toSorted((a, b) => a - b)[Math.ceil(values.length * p) - 1]);
const median = (values) => percentile(values, 0.5);
const spread = (values) => [round(Math.min(...values)), round(Math.max(...values))];

/** Each figure is the median, over the runs, of that run's figure. */
function summarise(runs) {
  if (runs.length === 0) return {};
  const firsts = runs.map((run) => run.firstMs);
  const summary = {
    runs: runs.length,
    firstMs: median(firsts),
    firstRange: spread(firsts),
    rssMB: median(runs.map((run) => run.rssMB)),
  };
  if (!runs[0].steps) return summary;
  const each = (field, p) =>
    runs.map((run) =>
      percentile(
        run.steps.map((step) => step[field]),
        p,
      ),
    );
  return {
    ...summary,
    stepMs: median(each('ms', 0.5)),
    stepRange: spread(each('ms', 0.5)),
    p99Ms: median(each('ms', 0.99)),
    stepBytes: median(each('bytes', 0.5)),
  };
}

/** Each run has a new home: a killed editor would offer its unsaved work to the next. */
async function runOnce(workload, contender, command, root) {
  const home = mkdtempSync(join(root, 'home-'));
  const session = new Session(command, { home, env: contender.env, capMs: options.cap * 1000 });
  try {
    return await workload.run(session, contender);
  } catch (error) {
    if (options.screen)
      console.error(
        session
          .lines()
          .map((line) => line.trimEnd())
          .join('\n')
          .trimEnd(),
      );
    const reason = error instanceof Timeout ? `time-out (${options.cap} s)` : error.message;
    if (!session.first) return { failure: `${reason} before the first frame` };
    return {
      failure: `${reason} after the first frame`,
      firstMs: round(session.first.firstMs),
      rssMB: round(session.first.rssMB),
    };
  } finally {
    await session.close();
  }
}

/** A result for each contender. They take turns, so that a noisy minute hits them all. */
async function runWorkload(name, root) {
  const workload = workloads[name];
  let entries = chosen
    .filter(([, { commands }]) => commands[name])
    .map(([who, contender]) => ({ who, contender, runs: [] }));
  const all = entries;
  const resultOf = ({ who, failed, runs }) => ({
    workload: name,
    contender: who,
    ...failed,
    ...summarise(runs),
  });
  const argument = entries.length > 0 ? workload.prepare?.(root) : undefined;
  for (let turn = 0; turn < Number(options.runs ?? workload.runs ?? RUNS); turn++) {
    for (const entry of entries) {
      const run = await runOnce(workload, entry.contender, entry.contender.commands[name](argument), root);
      if (run.failure) entry.failed = run;
      else entry.runs.push(run);
    }
    const isKept = (entry) =>
      options.contenders || turn > 1 || isWorthRepeating(resultOf(entry), all.map(resultOf));
    entries = entries.filter((entry) => !entry.failed && isKept(entry));
  }
  return all.map((entry) => ({ ...resultOf(entry), load: round(loadavg()[0]) }));
}

const results = [];
const root = mkdtempSync(join(tmpdir(), 'peers-'));
try {
  for (const name of workloadNames) {
    const start = performance.now();
    for (const result of await runWorkload(name, root)) {
      results.push(result);
      console.log(
        Object.entries(result)
          .map(([field, value]) => `${field}=${value}`)
          .join('  '),
      );
    }
    console.log(`${name} took ${Math.round((performance.now() - start) / 1000)} s`);
    if (options.json)
      writeFileSync(options.json, JSON.stringify({ node: process.version, results }, null, 1) + '\n');
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
if (results.length > 0) console.log(`\n${targetTable(results)}`);
if (!runMeasures(measureNames)) process.exitCode = 1;
