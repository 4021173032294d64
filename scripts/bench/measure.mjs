// One measurement, in a process of its own. It prints its figures as JSON.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import plugin from '../../dist/index.js';
import { projectOf } from '../corpus/lint.mjs';

const RULES = {
  none: {},
  idle: { 'bench/idle': 'error' },
  recommended: plugin.configs.recommended.rules,
  'no-deprecated': { 'ts/no-deprecated': 'error' },
  'unbound-method': { 'ts/unbound-method': 'error' },
};

function eslintFor(folder, rules, stats = true) {
  return new ESLint({
    cwd: folder,
    stats,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['**/*.{ts,tsx,js}'],
      plugins: {
        inheritance: plugin,
        ts: tseslint.plugin,
        bench: { rules: { idle: { create: () => ({}) } } },
      },
      languageOptions: {
        parser: tseslint.parser,
        parserOptions: { projectService: true, tsconfigRootDir: folder },
      },
      rules: RULES[rules],
    },
  });
}

/** The wall time of a lint, and the time in its rules, in milliseconds. */
async function time(lint) {
  const start = performance.now();
  const results = await lint();
  const wall = performance.now() - start;
  const fatal = results.flatMap(({ messages }) => messages).find((message) => message.fatal);
  if (fatal) throw new Error(`A file did not parse: ${fatal.message}`);
  const inRules = results
    .flatMap(({ stats }) => stats.times.passes)
    .flatMap(({ rules = {} }) => Object.values(rules))
    .reduce((sum, { total }) => sum + total, 0);
  return { wall, inRules };
}

function wholeRun(library, rules) {
  const { folder, fileNames } = projectOf(library);
  return time(() => eslintFor(folder, rules).lintFiles(fileNames));
}

/** In megabytes, and without ESLint's timing, which allocates for every rule that it times. */
async function memory(library, rules) {
  const { folder, fileNames } = projectOf(library);
  await eslintFor(folder, rules, false).lintFiles(fileNames);
  const peak = process.resourceUsage().maxRSS / 1024;
  globalThis.gc();
  return { peak, live: process.memoryUsage().heapUsed / 2 ** 20 };
}

/** Edits ten files, evenly spread among those with a subclass, as an editor does. */
async function edits(library, count) {
  const { folder, fileNames } = projectOf(library);
  const eslint = eslintFor(folder, 'recommended');
  const candidates = fileNames.filter((file) =>
    /\bclass \w+[^{]*\bextends\b/.test(fs.readFileSync(file, 'utf8')),
  );
  const result = { files: [], heap: [] };
  for (let nth = 0; nth < 10; nth++) {
    const filePath = candidates[Math.floor((nth * candidates.length) / 10)];
    const text = fs.readFileSync(filePath, 'utf8');
    const sum = { wall: 0, inRules: 0 };
    // Opening the file is no re-lint.
    await eslint.lintText(text, { filePath });
    for (let edit = 0; edit < count / 10; edit++) {
      const { wall, inRules } = await time(() =>
        eslint.lintText(`${text}\n// ${edit}`, { filePath }),
      );
      sum.wall += wall;
      sum.inRules += inRules;
    }
    result.files.push(sum);
    globalThis.gc();
    result.heap.push(process.memoryUsage().heapUsed / 2 ** 20);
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
async function scale(shape, count) {
  const lintClasses = async (length) => {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bench-')));
    const root =
      'export class C0 { open = true; render() { return 0; } dispose() { this.open = false; } }';
    const classes = Array.from({ length }, (_, index) =>
      classText(index + 1, shape === 'deep' ? index : 0),
    );
    fs.writeFileSync(path.join(folder, 'tsconfig.json'), '{ "compilerOptions": { "types": [] } }');
    fs.writeFileSync(path.join(folder, 'classes.ts'), [root, ...classes].join('\n'));
    const times = await time(() => eslintFor(folder, 'recommended').lintFiles('classes.ts'));
    fs.rmSync(folder, { recursive: true });
    return times;
  };
  await lintClasses(1000);
  return lintClasses(Number(count));
}

const [name, ...args] = process.argv.slice(2);
console.log(JSON.stringify(await { edits, memory, scale, wholeRun }[name](...args)));
