// Fixes a copy of each application with `explicit`. It fails if code changed, if a second run would
// change more, or if `recommended` gains a report.
// Usage: npm run corpus:explicit -- [--clones DIR] [--only REGEX] [--jobs N] [--list] [--sample N] [--seed TEXT]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { APPLICATIONS, prepareApplication } from './applications.mjs';
import { CACHE } from './cache.mjs';
import { select, shuffled } from './data.mjs';
import { forEachInParallel, inNewProcess } from './processes.mjs';

const CLASS_HEAVY = '^(chili3d|gucdk|kuma|obstasks|reldens|shapez|spoke|tabby|valetudo|vim)$';
/** The copies stay after the run, so that their tags can be read. */
const COPIES = path.join(CACHE, 'explicit');

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    only: { type: 'string', default: CLASS_HEAVY },
    jobs: { type: 'string', default: '1' },
    list: { type: 'boolean' },
    sample: { type: 'string', default: '50' },
    seed: { type: 'string', default: '1' },
  },
});
if (!/^\d+$/.test(values.sample)) throw new Error(`--sample takes a number, not ${values.sample}.`);

function tally(items, field) {
  const names = items.map((item) => item[field]);
  const countOf = (name) => `${names.filter((each) => each === name).length} ${name}`;
  return [...new Set(names)].sort().map(countOf).join(', ') || 'nothing';
}

const total = { tags: [], left: [], faults: [] };
const applications = select(APPLICATIONS, values.only, ({ name }) => [name]);
await forEachInParallel(applications, values.jobs, async (application) => {
  const { name } = application;
  const task = { ...prepareApplication(application, values.clones), copy: path.join(COPIES, name) };
  const { tags, left, faults } = await inNewProcess('fix-application.mjs', task, name);
  console.log(`${name}: wrote ${tally(tags, 'tag')}; left ${tally(left, 'rule')}`);
  for (const { place, message } of values.list ? left : []) console.log(`  ${place} ${message}`);
  for (const fault of faults) console.log(`  FAULT ${fault}`);
  total.tags.push(...tags.map(({ place, tag }) => ({ place: `${name}/${place}`, tag })));
  total.left.push(...left);
  total.faults.push(...faults);
});

// Most tags are `@override`, which would crowd the contracts out of one sample.
const tags = shuffled(total.tags, values.seed);
console.log(`\nA sample of each rule's tags, under ${COPIES}:`);
for (const isOverride of [false, true]) {
  const ofRule = tags.filter(({ tag }) => (tag === '@override') === isOverride);
  for (const { place, tag } of ofRule.slice(0, Number(values.sample)))
    console.log(`${place} ${tag}`);
}

console.log(`\nWrote ${tally(total.tags, 'tag')}. Left ${tally(total.left, 'rule')}.`);
console.log(`${total.faults.length} faults`);
process.exitCode = total.faults.length > 0 ? 1 : 0;
