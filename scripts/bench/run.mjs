// Prints the figures of docs/performance.md.
// Usage: npm run bench -- [--clones DIR] [--only REGEX]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { APPLICATIONS, prepareApplication } from '../corpus/applications.mjs';
import { select } from '../corpus/data.mjs';

/** Lit, React, plain JavaScript, NestJS with Angular, and a VS Code extension. */
const SAMPLE = '^(btrix|matrix|shapez|vendure|vscodepr)$';
const HOOK_FILES = { withSubclass: 2, without: 1 };
const EDITED_FILES = 10;
const EDITS_PER_FILE = 50;
const GROWTH_PAIRS = 3;

const { values } = parseArgs({
  options: { clones: { type: 'string' }, only: { type: 'string' } },
});

function measure(name, task) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  const args = ['--expose-gc', '--max-old-space-size=6144', script];
  const input = JSON.stringify({ name, ...task });
  return JSON.parse(execFileSync(process.execPath, args, { input }));
}

const sum = (items, figureOf) => items.reduce((total, item) => total + figureOf(item), 0);
const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

const hasSubclass = (file) => /\bclass \w+[^{]*\bextends\b/.test(fs.readFileSync(file, 'utf8'));

function evenlySpread(files, count) {
  const indexes = Array.from({ length: count }, (_, nth) => ((nth + 0.5) * files.length) / count);
  return indexes.flatMap((index) => files[Math.floor(index)] ?? []);
}

function measureApplication({ folder, files }) {
  const run = (types, rules, linted = files) =>
    measure('run', { folder, files: linted, types, rules });
  const withSubclass = files.filter(hasSubclass);
  const edited = { folder, files: evenlySpread(withSubclass, EDITED_FILES), count: EDITS_PER_FILE };
  const [typed, own] = [run('project', 'recommended'), run('none', 'recommended')];
  if (typed.reports !== own.reports) {
    throw new Error(
      `${folder} has ${typed.reports} reports with typed linting and ${own.reports} without.`,
    );
  }
  const hooks = [
    ...evenlySpread(withSubclass, HOOK_FILES.withSubclass),
    ...evenlySpread(
      files.filter((file) => !withSubclass.includes(file)),
      HOOK_FILES.without,
    ),
  ].map((file) => ({
    untyped: run('none', 'none', [file]).cpu,
    own: run('none', 'recommended', [file]).cpu,
    typed: run('project', 'recommended', [file]).cpu,
  }));
  return {
    typed,
    own,
    noRules: run('project', 'none'),
    hooks,
    typedEdits: measure('edits', { ...edited, types: 'service' }),
    ownEdits: measure('edits', { ...edited, types: 'none' }),
  };
}

const ratioOfSums = (part, whole) => (results) => sum(results, part) / sum(results, whole);
const medianHook = (kind) => (results) =>
  median(results.flatMap(({ hooks }) => hooks).map((hook) => hook[kind] / hook.untyped));
const slowdown = ({ wall, inRules }) => wall / (wall - inRules);

const FIGURES = {
  'typed lint': ratioOfSums(
    ({ typed }) => typed.wall,
    ({ typed }) => typed.wall - typed.inRules,
  ),
  'own project': ratioOfSums(
    ({ own }) => own.cpu,
    ({ typed }) => typed.cpu,
  ),
  'hook, own': medianHook('own'),
  'hook, typed': medianHook('typed'),
  're-lint share': ratioOfSums(
    ({ typedEdits }) => typedEdits.inRules,
    ({ typedEdits }) => typedEdits.wall,
  ),
  're-lint, own': ratioOfSums(
    ({ ownEdits }) => ownEdits.wall,
    ({ typedEdits }) => typedEdits.wall,
  ),
  'live heap': ratioOfSums(
    ({ typed }) => typed.heap,
    ({ noRules }) => noRules.heap,
  ),
  'heap, own': ratioOfSums(
    ({ own }) => own.heap,
    ({ noRules }) => noRules.heap,
  ),
  'heap in edits': ratioOfSums(
    ({ ownEdits }) => ownEdits.heaps.at(-1),
    ({ ownEdits }) => ownEdits.heaps[0],
  ),
};

function figuresOf(results) {
  return Object.fromEntries(
    Object.entries(FIGURES).map(([title, figureOf]) => [
      title,
      Number(figureOf(results).toFixed(3)),
    ]),
  );
}

function prepared(only) {
  return select(APPLICATIONS, only, ({ name }) => [name]).map((application) => ({
    ...application,
    ...prepareApplication(application, values.clones),
  }));
}

const applications = prepared(values.only ?? SAMPLE);

const table = {};
const results = applications.map((application) => {
  const result = measureApplication(application);
  table[application.name] = figuresOf([result]);
  console.log(`${application.name}: a typed lint takes ${(result.typed.wall / 1000).toFixed(1)} s`);
  return result;
});
console.table({ ...table, all: figuresOf(results) });

const [{ name, folder, files }] = applications;
const other = measure('run', { folder, files, types: 'project', rules: 'no-deprecated' });
console.log(`typed lint of ${name} with no-deprecated alone: ${slowdown(other).toFixed(3)}`);

for (const shape of ['wide', 'deep']) {
  // These runs are short, so they go in pairs, lest a drift in the machine's speed count as growth.
  const pairs = Array.from({ length: GROWTH_PAIRS }, () =>
    [200, 2000].map((count) => measure('growth', { shape, count }).inRules),
  );
  const growth = median(pairs.map(([few, many]) => many / few));
  console.log(`ten times the classes, ${shape}: ${growth.toFixed(1)} times the time`);
}

if (values.only === undefined) {
  const others = prepared('.').filter((each) => !(each.name in table));
  const typed = others.map((each) => {
    const run = measure('run', { folder: each.folder, files: each.files, types: 'project' });
    console.log(`typed lint of ${each.name}: ${slowdown(run).toFixed(3)}`);
    return run;
  });
  typed.push(...results.map((result) => result.typed));
  const total = { wall: sum(typed, (run) => run.wall), inRules: sum(typed, (run) => run.inRules) };
  console.log(`typed lint of all applications: ${slowdown(total).toFixed(3)}`);
}
