// node run.mjs [--workloads a,b] [--contenders a,b] [--runs N] [--cap SECONDS] [--json FILE] [--screen]
// --screen prints the emulated screen of a run that failed or timed out.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { contenders } from './contenders.mjs';
import { runMeasures } from './measure.mjs';
import { Session, Timeout } from './session.mjs';
import { targetTable } from './targets.mjs';
import { workloads } from './workloads.mjs';

const text = { type: 'string' };
const { values: options } = parseArgs({
  options: {
    workloads: text,
    contenders: text,
    runs: text,
    json: text,
    cap: { ...text, default: '60' },
    screen: { type: 'boolean' },
  },
});

function choose(all, names) {
  return (names?.split(',') ?? Object.keys(all)).map((name) => {
    if (!all[name]) throw new Error(`unknown name ${name}; known: ${Object.keys(all).join(', ')}`);
    return [name, all[name]];
  });
}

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

const results = [];
const home = mkdtempSync(join(tmpdir(), 'peers-'));
try {
  for (const [workloadName, workload] of choose(workloads, options.workloads)) {
    const entries = choose(contenders, options.contenders)
      .filter(([, contender]) => contender.commands[workloadName])
      .map(([name, contender]) => ({ name, contender, runs: [] }));
    if (entries.length === 0) continue;
    const argument = workload.prepare?.(home);
    // Contenders take turns, so that a noisy minute hits them all. A failure is not repeated.
    for (let turn = 0; turn < Number(options.runs ?? workload.runs ?? 3); turn++) {
      for (const entry of entries.filter((e) => !e.failed)) {
        const run = await runOnce(
          workload,
          entry.contender,
          entry.contender.commands[workloadName](argument),
          home,
        );
        if (run.failure) entry.failed = run;
        else entry.runs.push(run);
      }
    }
    for (const { name, runs, failed } of entries) {
      results.push({
        workload: workloadName,
        contender: name,
        ...failed,
        ...summarise(runs),
        load: round(loadavg()[0]),
      });
      console.log(
        Object.entries(results.at(-1))
          .map(([k, v]) => `${k}=${v}`)
          .join('  '),
      );
    }
    if (options.json)
      writeFileSync(options.json, JSON.stringify({ node: process.version, results }, null, 1) + '\n');
  }
} finally {
  rmSync(home, { recursive: true, force: true });
}
console.log(`\n${targetTable(results)}`);
if (!options.workloads && !options.contenders && !runMeasures()) process.exitCode = 1;
