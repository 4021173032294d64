// Prints the figures of docs/performance.md.
// Usage: npm run bench -- [--clones DIR] [--only REGEX] [--figures REGEX] [--edits N] [--baseline DIR]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { APPLICATIONS, prepareApplication } from '../corpus/applications.mjs';
import { select } from '../corpus/data.mjs';
import { measureHooks, projectWithoutSubclasses } from './hooks.mjs';
import { evenlySpread, hasSubclass, measure } from './tasks.mjs';

/** Lit, React, plain JavaScript, NestJS with Angular, and a VS Code extension. */
const SAMPLE = '^(btrix|matrix|shapez|vendure|vscodepr)$';
const EDITED_FILES = 10;
const GROWTH_PAIRS = 3;

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    only: { type: 'string' },
    figures: { type: 'string', default: '' },
    edits: { type: 'string', default: '50' },
    baseline: { type: 'string' },
  },
});
if (!/^[1-9]\d*$/.test(values.edits))
  throw new Error(`--edits takes a number from 1 up, not ${values.edits}.`);
const isWanted = (title) => new RegExp(values.figures).test(title);

const sum = (items, figureOf) => items.reduce((total, item) => total + figureOf(item), 0);
const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

function once(compute) {
  let result;
  return () => (result ??= compute());
}

/** Each is made when a figure first needs it. */
function measurementsOf({ folder, files }) {
  const run = (types, rules) => measure('run', { folder, files, types, rules });
  const edited = evenlySpread(files.filter(hasSubclass), EDITED_FILES);
  const edits = (types) =>
    measure('edits', { folder, files: edited, count: Number(values.edits), types });
  const typed = once(() => run('project', 'recommended'));
  return {
    typed,
    own: once(() => {
      const own = run('none', 'recommended');
      if (typed().reports === own.reports) return own;
      throw new Error(
        `${folder} has ${typed().reports} reports with typed linting and ${own.reports} without.`,
      );
    }),
    noRules: once(() => run('project', 'none')),
    hooks: once(() =>
      measureHooks({
        folder,
        files,
        isTypedToo: isWanted('hook, typed'),
        baseline: values.baseline && path.resolve(values.baseline),
      }),
    ),
    typedEdits: once(() => edits('service')),
    ownEdits: once(() => edits('none')),
  };
}

const ratioOfSums = (part, whole) => (results) => sum(results, part) / sum(results, whole);
const medianOf = (list, part, whole) => (results) =>
  median(results.flatMap(({ hooks }) => hooks()[list]).map((hook) => hook[part] / hook[whole]));
const slowdown = ({ total, inRules }) => total / (total - inRules);

const FIGURES = {
  'typed lint': ratioOfSums(
    ({ typed }) => typed().total,
    ({ typed }) => typed().total - typed().inRules,
  ),
  'own project': ratioOfSums(
    ({ own }) => own().cpu,
    ({ typed }) => typed().cpu,
  ),
  'hook, own': medianOf('later', 'own', 'untyped'),
  'hook, first': medianOf('first', 'own', 'untyped'),
  ...(values.baseline && { 'hook, first, over baseline': medianOf('first', 'own', 'baseline') }),
  'hook, typed': medianOf('later', 'typed', 'untyped'),
  're-lint share': ratioOfSums(
    ({ typedEdits }) => typedEdits().inRules,
    ({ typedEdits }) => typedEdits().total,
  ),
  're-lint, own': ratioOfSums(
    ({ ownEdits }) => ownEdits().total,
    ({ typedEdits }) => typedEdits().total,
  ),
  'live heap': ratioOfSums(
    ({ typed }) => typed().heap,
    ({ noRules }) => noRules().heap,
  ),
  'heap, own': ratioOfSums(
    ({ own }) => own().heap,
    ({ noRules }) => noRules().heap,
  ),
  'heap in edits': ratioOfSums(
    ({ ownEdits }) => ownEdits().heaps.at(-1),
    ({ ownEdits }) => ownEdits().heaps[0],
  ),
};

function figuresOf(results) {
  return Object.fromEntries(
    Object.entries(FIGURES)
      .filter(([title]) => isWanted(title))
      .map(([title, figureOf]) => [title, Number(figureOf(results).toFixed(3))]),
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
  const result = measurementsOf(application);
  table[application.name] = figuresOf([result]);
  console.log(`${application.name}: ${JSON.stringify(table[application.name])}`);
  return result;
});
console.table({ ...table, all: figuresOf(results) });

if (isWanted('hook, no subclass')) {
  const hooks = once(() => measureHooks(projectWithoutSubclasses()));
  console.log(`hook, no subclass: ${FIGURES['hook, own']([{ hooks }]).toFixed(3)}`);
}

if (isWanted('no-deprecated')) {
  const [{ name, folder, files }] = applications;
  const other = measure('run', { folder, files, types: 'project', rules: 'no-deprecated' });
  console.log(`typed lint of ${name} with no-deprecated alone: ${slowdown(other).toFixed(3)}`);
}

for (const shape of isWanted('growth') ? ['wide', 'deep'] : []) {
  // These runs are short, so they go in pairs, lest a drift in the machine's speed count as growth.
  const pairs = Array.from({ length: GROWTH_PAIRS }, () =>
    [200, 2000].map((count) => measure('growth', { shape, count }).inRules),
  );
  const growth = median(pairs.map(([few, many]) => many / few));
  console.log(`ten times the classes, ${shape}: ${growth.toFixed(1)} times the time`);
}

if (values.only === undefined && isWanted('typed lint')) {
  const others = prepared('.').filter((each) => !(each.name in table));
  for (const each of others) {
    results.push(measurementsOf(each));
    console.log(`typed lint of ${each.name}: ${slowdown(results.at(-1).typed()).toFixed(3)}`);
  }
  console.log(`typed lint of all applications: ${FIGURES['typed lint'](results).toFixed(3)}`);
}
