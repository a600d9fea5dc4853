// The ratios that wintui is to hold against the best peer of the same run.
import { figure, table } from './table.mjs';
import { TEXT_COMMANDS } from './text-commands.mjs';

const UNITS = { firstMs: 'ms', rssMB: 'MB', stepMs: 'ms', stepBytes: 'bytes' };
/** Which contender a target is for, and who its peers are. */
const TOOLKIT = { name: 'wintui', peers: /^(?!wintui|node$)/ };
const REACT = { name: 'wintui-react', peers: /^ink/ };
const TARGETS = [
  ['start: first frame', 'start', 'firstMs', 0.64],
  ['start: memory', 'start', 'rssMB', 0.93],
  ['a key in a form', 'key', 'stepMs', 0.9],
  ['list-100k: first frame', 'list-100k', 'firstMs', 0.75],
  ['list-100k: a scroll step', 'list-100k', 'stepMs', 0.55],
  ['list-100k: bytes a step', 'list-100k', 'stepBytes', 2],
  ['paint all 12,000 cells', 'paint', 'stepMs', 0.36],
  ['drag a window', 'drag', 'stepMs', 0.6],
  ['edit-35mb: until a typed key shows', 'edit-35mb', 'firstMs', 1],
  ['edit-100mb: until a typed key shows', 'edit-100mb', 'firstMs', 0.5],
  ['edit-100mb-unicode: until a typed key shows', 'edit-100mb-unicode', 'firstMs', 0.5],
  ['edit-100mb: memory', 'edit-100mb', 'rssMB', 1.5],
  ['edit-100mb-unicode: memory', 'edit-100mb-unicode', 'rssMB', 1.5],
  ['edit-100mb: a key', 'edit-100mb', 'stepMs', 2.5],
  ['edit-long-line: a key', 'edit-long-line', 'stepMs', 2],
  ['React: first frame', 'start', 'firstMs', 0.35, REACT],
  ['React: a key in a form', 'key', 'stepMs', 0.6, REACT],
  ...Object.keys(TEXT_COMMANDS).map((name) => [
    `${name}-35mb: until a typed key shows`,
    `${name}-35mb`,
    'stepMs',
    1,
  ]),
];

/** How many times the best peer's figure shows that a peer cannot be the best. One run's time may be far out. */
const farBehind = (field, runs) => (field === 'rssMB' ? 1.1 : runs === 1 ? 4 : 2);

const targetsOf = (workload) => TARGETS.filter((target) => target[1] === workload);

export const hasTarget = (workload) => targetsOf(workload).length > 0;

function bestPeer(results, field, side) {
  return results
    .filter((result) => side.peers.test(result.contender) && result[field] !== undefined)
    .sort((a, b) => a[field] - b[field])[0];
}

/** Whether more runs of a contender can change a row of the table, given the results of one workload so far. */
export function isWorthRepeating(result, results) {
  if (!hasTarget(result.workload) || ['node', 'wintui-baseline'].includes(result.contender)) return true;
  return targetsOf(result.workload).some(([, , field, , side = TOOLKIT]) => {
    if (!side.peers.test(result.contender)) return result.contender === side.name;
    // The bytes are the same in every run.
    if (field === 'stepBytes') return false;
    return result[field] <= bestPeer(results, field, side)?.[field] * farBehind(field, result.runs);
  });
}

/** A row for each target that the results have both sides of. */
export function targetTable(results) {
  const hasBaseline = results.some(({ contender }) => contender === 'wintui-baseline');
  const rows = TARGETS.flatMap(([name, workload, field, target, side = TOOLKIT]) => {
    const entries = results.filter((result) => result.workload === workload && result[field] !== undefined);
    const entryOf = (who) => entries.find(({ contender }) => contender === who);
    const ours = entryOf(side.name);
    const best = bestPeer(entries, field, side);
    if (!ours || !best) return [];
    const shown = (entry) => (entry ? `${figure(entry[field])} ${UNITS[field]}` : '');
    const ratio = (ours[field] / best[field]).toFixed(2);
    const baseline = side === TOOLKIT ? entryOf('wintui-baseline') : undefined;
    return [
      [
        name,
        shown(ours),
        `${shown(best)}, ${best.contender}`,
        shown(entryOf('node')),
        ratio,
        `${target}${ratio > target ? ', missed' : ''}`,
        ...(hasBaseline ? [baseline ? (ours[field] / baseline[field]).toFixed(2) : ''] : []),
      ],
    ];
  });
  const titles = ['Workload', 'wintui', 'Best peer', 'Bare node', 'Ratio', 'Target'];
  return table(hasBaseline ? [...titles, 'Over the baseline'] : titles, rows);
}
