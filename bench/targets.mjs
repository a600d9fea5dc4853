// The ratios that wintui is to hold against the best peer of the same run.
import { figure, table } from './table.mjs';
import { TEXT_COMMANDS } from './text-commands.mjs';

const UNITS = { firstMs: 'ms', rssMB: 'MB', stepMs: 'ms', stepBytes: 'bytes' };
/** Which contender a target is for, and who its peers are. */
const TOOLKIT = { name: 'wintui', peers: /^(?!wintui|node$)/ };
const REACT = { name: 'wintui-react', peers: /^ink/ };
const TARGETS = [
  ['start: first frame', 'start', 'firstMs', 0.7],
  ['start: memory', 'start', 'rssMB', 0.95],
  ['a key in a form', 'key', 'stepMs', 1],
  ['list-100k: first frame', 'list-100k', 'firstMs', 0.85],
  ['list-100k: a scroll step', 'list-100k', 'stepMs', 0.6],
  ['list-100k: bytes a step', 'list-100k', 'stepBytes', 2],
  ['paint all 12,000 cells', 'paint', 'stepMs', 0.6],
  ['drag a window', 'drag', 'stepMs', 0.7],
  ['edit-35mb: until a typed key shows', 'edit-35mb', 'firstMs', 1],
  ['edit-100mb: until a typed key shows', 'edit-100mb', 'firstMs', 0.5],
  ['edit-100mb-unicode: until a typed key shows', 'edit-100mb-unicode', 'firstMs', 0.5],
  ['edit-100mb: memory', 'edit-100mb', 'rssMB', 1.5],
  ['edit-100mb-unicode: memory', 'edit-100mb-unicode', 'rssMB', 1.5],
  ['edit-100mb: a key', 'edit-100mb', 'stepMs', 3],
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

/** A row for each target that the results have both sides of. */
export function targetTable(results) {
  const rows = TARGETS.flatMap(([name, workload, field, target, side = TOOLKIT]) => {
    const entries = results.filter((result) => result.workload === workload && result[field] !== undefined);
    const [ours, floor] = [side.name, 'node'].map((who) =>
      entries.find(({ contender }) => contender === who),
    );
    const [best] = entries
      .filter(({ contender }) => side.peers.test(contender))
      .sort((a, b) => a[field] - b[field]);
    if (!ours || !best) return [];
    const shown = (entry) => (entry ? `${figure(entry[field])} ${UNITS[field]}` : '');
    const ratio = ours[field] / best[field];
    return [
      [
        name,
        shown(ours),
        `${shown(best)}, ${best.contender}`,
        shown(floor),
        ratio.toFixed(2),
        `${target}${ratio > target ? ', missed' : ''}`,
      ],
    ];
  });
  return table(['Workload', 'wintui', 'Best peer', 'Bare node', 'Ratio', 'Target'], rows);
}
