// Prints the figures of docs/performance.md.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { prepareCorpus } from '../corpus/prepare.mjs';

const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));
const REPEATS = 3;
const PAIRS = 7;

function measure(...args) {
  const flags = ['--expose-gc', '--max-old-space-size=6144'];
  return JSON.parse(execFileSync(process.execPath, [...flags, MEASURE, ...args.map(String)]));
}

const repeat = (...args) => Array.from({ length: REPEATS }, () => measure(...args));
const median = (runs, figureOf) => runs.map(figureOf).sort((a, b) => a - b)[runs.length >> 1];
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const slowdown = ({ wall, inRules }) => wall / (wall - inRules);

prepareCorpus();

for (const library of ['jupyterlab', 'three']) {
  const ours = repeat('wholeRun', library, 'recommended');
  const seconds = (median(ours, ({ wall }) => wall) / 1000).toFixed(1);
  console.log(
    `${library}, recommended: ${median(ours, slowdown).toFixed(3)} (${seconds} s in all)`,
  );
  for (const rule of ['no-deprecated', 'unbound-method']) {
    console.log(`${library}, ${rule}: ${slowdown(measure('wholeRun', library, rule)).toFixed(3)}`);
  }

  for (const rules of ['recommended', 'none', 'idle']) {
    const runs = repeat('memory', library, rules);
    const [peak, live] = ['peak', 'live'].map((kind) => median(runs, (run) => run[kind]).toFixed());
    console.log(`${library}, memory with ${rules}: ${peak} MB at the peak, ${live} MB live`);
  }

  const count = 500;
  const { files, heap } = measure('edits', library, count);
  const total = (figure) => files.reduce((sum, file) => sum + file[figure], 0);
  const share = percent(total('inRules') / total('wall'));
  const worst = percent(Math.max(...files.map(({ inRules, wall }) => inRules / wall)));
  console.log(
    `${library}, share of a re-lint: ${share} of ${(total('wall') / count).toFixed()} ms (${worst} in the worst file)`,
  );
  console.log(
    `${library}, heap after each 50 edits: ${heap.map((mb) => mb.toFixed()).join(', ')} MB`,
  );
}

for (const shape of ['wide', 'deep']) {
  // These runs are short, so they go in pairs, lest a drift in the machine's speed count as growth.
  const pairs = Array.from({ length: PAIRS }, () =>
    [200, 2000].map((count) => measure('scale', shape, count).inRules),
  );
  const growth = median(pairs, ([few, many]) => many / few).toFixed(1);
  const [few, many] = [0, 1].map((size) => median(pairs, (pair) => pair[size]).toFixed());
  console.log(`ten times the classes, ${shape}: ${growth} (${few} ms to ${many} ms)`);
}
