// One measurement, in a process of its own. It reads its task as JSON, and prints its figures so.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';

// An error inside a rule ends the run, and is not counted as a report.
process.env.INHERITANCE_THROW_ERRORS = '1';

/** Typed linting as a command runs it, typed linting as an editor does, and none. */
const TYPES = { project: { project: true }, service: { projectService: true }, none: {} };

/** In milliseconds, since the process began and over all its threads. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let timeInRules = 0;

/** The same config, with the time in its rules added to `timeInRules`. ESLint's own is wall time. */
function timed({ plugins, ...config }) {
  const mapValues = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
  const timedListener =
    (listener) =>
    (...given) => {
      const start = cpuTime();
      listener(...given);
      timeInRules += cpuTime() - start;
    };
  const timedRule = (rule) => ({
    ...rule,
    create: (context) => mapValues(rule.create(context), timedListener),
  });
  return {
    ...config,
    plugins: mapValues(plugins, ({ rules }) => ({ rules: mapValues(rules, timedRule) })),
  };
}

/** A plugin is loaded only where its rules run, because loading is part of its cost. */
const RULES = {
  none: () => ({}),
  recommended: (checkout) => timed(createRequire(import.meta.url)(checkout).configs.recommended),
  'no-deprecated': async () =>
    timed({
      plugins: { ts: (await import('typescript-eslint')).plugin },
      rules: { 'ts/no-deprecated': 'error' },
    }),
};

async function eslintFor({ folder, types, rules = 'recommended', checkout = '../..' }) {
  process.env.TSESTREE_SINGLE_RUN = String(types === 'project');
  const parserOptions = { ...TYPES[types], tsconfigRootDir: folder };
  return new ESLint({
    cwd: folder,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ['**/*.{,c,m}{j,t}s', '**/*.{j,t}sx'], languageOptions: { parser, parserOptions } },
      await RULES[rules](checkout),
    ],
  });
}

/** The time of a lint, the part of it in the rules, and its number of reports. */
async function time(lint) {
  const start = cpuTime();
  timeInRules = 0;
  const results = await lint();
  const total = cpuTime() - start;
  if (results.every(({ fatalErrorCount }) => fatalErrorCount > 0)) {
    throw new Error(`No file parsed: ${results[0]?.messages[0].message}`);
  }
  const reports = results.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId).length;
  return { total, inRules: timeInRules, reports };
}

/** In megabytes. */
function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** `cpu` is for the whole process. */
async function run({ files, ...setUp }) {
  const eslint = await eslintFor(setUp);
  const times = await time(() => eslint.lintFiles(files));
  return { ...times, cpu: cpuTime(), heap: liveHeap() };
}

/** Edits each file several times, and lints it after each edit, as an editor does. */
async function edits({ files, count, ...setUp }) {
  const eslint = await eslintFor(setUp);
  const result = { total: 0, inRules: 0, heaps: [] };
  for (const filePath of files) {
    const text = fs.readFileSync(filePath, 'utf8');
    // Opening the file is no re-lint.
    await eslint.lintText(text, { filePath });
    for (let edit = 0; edit < count; edit++) {
      const times = await time(() => eslint.lintText(`${text}\n// ${edit}`, { filePath }));
      result.total += times.total;
      result.inRules += times.inRules;
    }
    result.heaps.push(liveHeap());
  }
  return result;
}

function classText(index, parent) {
  return `export class C${index} extends C${parent} {
    items${index}: number[] = [];
    constructor() { super(); this.fill${index}(); }
    fill${index}(): void { this.items${index}.push(${index}); }
    render(): number { return this.items${index}.length; }
    dispose(): void { this.items${index} = []; super.dispose(); }
  }`;
}

/** Lints generated classes. A run on other classes comes first, so that both sizes run warm. */
async function growth({ shape, count }) {
  const lintClasses = async (length) => {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bench-')));
    const root =
      'export class C0 { open = true; render() { return 0; } dispose() { this.open = false; } }';
    const classes = Array.from({ length }, (_, index) =>
      classText(index + 1, shape === 'deep' ? index : 0),
    );
    fs.writeFileSync(path.join(folder, 'tsconfig.json'), '{ "compilerOptions": { "types": [] } }');
    fs.writeFileSync(path.join(folder, 'classes.ts'), [root, ...classes].join('\n'));
    const eslint = await eslintFor({ folder, types: 'service' });
    const times = await time(() => eslint.lintFiles('classes.ts'));
    fs.rmSync(folder, { recursive: true });
    return times;
  };
  await lintClasses(1000);
  return lintClasses(count);
}

const { name, ...task } = JSON.parse(fs.readFileSync(0, 'utf8'));
console.log(JSON.stringify(await { edits, growth, run }[name](task)));
