// Lints one prepared application on its whole program, and then each file on the quick path alone.
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import plugin from '../../build/index.js';
import { IndexedProject } from '../../build/program/projects/indexed-project.js';
import { Project } from '../../build/program/projects/project.js';
import { NeedsWholeProgram } from '../../build/program/projects/project-index.js';
import { QuickProject } from '../../build/program/projects/quick-project.js';
import { combinedConfig } from './configs.mjs';
import { CONFIGS } from './data.mjs';

const [{ folder, files, sample }] = await once(process, 'message');
fs.rmSync(`${folder}/node_modules/.cache/eslint-plugin-inheritance`, {
  recursive: true,
  force: true,
});
fs.mkdirSync(`${folder}/node_modules`, { recursive: true });

/** The context of the rule that is running. */
let running;
const watched = (rule) => ({
  ...rule,
  create(context) {
    const listeners = rule.create(context);
    const Program = () => {
      running = context;
      listeners.Program();
    };
    return { ...listeners, Program };
  },
});
const rules = Object.fromEntries(
  Object.entries(plugin.rules).map(([name, rule]) => [name, watched(rule)]),
);
// The bundle hides what is watched here, so the same config gets the rules of the plain modules.
const combined = combinedConfig();
for (const prefix of Object.keys(combined.plugins)) combined.plugins[prefix] = { rules };
const eslint = new ESLint({
  cwd: folder,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    { files: ['**/*.{,c,m}{j,t}s', '**/*.{j,t}sx'], languageOptions: { parser } },
    combined,
  ],
});

const projects = new Set();
const { quickly } = Project.prototype;
Project.prototype.quickly = function () {
  projects.add(this);
};
const reportingRules = new Map();
for (const { filePath, messages } of await eslint.lintFiles(files))
  reportingRules.set(filePath, [...new Set(messages.flatMap(({ ruleId }) => ruleId ?? []))]);
for (const project of projects) project.close();

// Each file starts with no globals, as in a hook.
let fresh;
const shared = IndexedProject.prototype.with;
IndexedProject.prototype.with = function (script) {
  return (fresh ??= new QuickProject(shared.call(this, script).files, new Set()));
};

// A rule that would fall back is noted, and the next rule gets its turn.
const reasons = new Map();
Project.prototype.quickly = function (settings, ask) {
  let reason = 'no index';
  const isPassed = quickly.call(this, settings, (index) => {
    try {
      return ask(index);
    } catch (error) {
      reason = error instanceof NeedsWholeProgram ? error.message : error.stack;
      throw error;
    }
  });
  if (!isPassed) reasons.set(running.id, reason);
  return true;
};

const reported = [...reportingRules.keys()].filter((file) => reportingRules.get(file).length > 0);
const others = [...reportingRules.keys()].filter((file) => !reported.includes(file));
const step = Math.max(others.length / sample, 1);
const outcomes = [];
for (const file of [...reported, ...others.filter((_, index) => index % step < 1)]) {
  fresh = undefined;
  reasons.clear();
  await eslint.lintFiles([file]);
  for (const config of CONFIGS) {
    const isIn = (ruleId) => ruleId.split('/')[0].split('+').includes(config);
    const reporting = reportingRules.get(file).filter(isIn);
    outcomes.push({
      config,
      file: path.relative(folder, file),
      hasReport: reporting.length > 0,
      lost: reporting.filter((ruleId) => !reasons.has(ruleId)),
      reason: [...reasons].find(([ruleId]) => isIn(ruleId))?.join(': '),
    });
  }
}
process.send(outcomes, () => process.disconnect());
