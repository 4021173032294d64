// Lints one prepared application and sends back its reports. Each gets a process of its own,
// because the parser keeps every program that it has built.
import { once } from 'node:events';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import plugin from '../../dist/index.js';

// An error inside a rule ends the run, and is not counted as a report.
process.env.INHERITANCE_THROW_ERRORS = '1';

const [{ folder, files, config, untyped }] = await once(process, 'message');
const parserOptions = untyped ? {} : { project: './tsconfig.json', tsconfigRootDir: folder };
const eslint = new ESLint({
  cwd: folder,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    { files: ['**/*.{,c,m}{j,t}s', '**/*.{j,t}sx'], languageOptions: { parser, parserOptions } },
    plugin.configs[config],
  ],
});

const reports = [];
for (const { filePath, messages } of await eslint.lintFiles(files)) {
  const file = path.relative(folder, filePath).replaceAll('\\', '/');
  for (const { ruleId, line, message, fix, fatal } of messages) {
    if (fatal) console.error(`Not linted: ${file}: ${message}`);
    if (!ruleId) continue;
    const rule = ruleId.replace('inheritance/', '');
    reports.push({ place: `${file}:${line}`, rule, message, hasAutofix: fix !== undefined });
  }
}
process.send(reports, () => process.disconnect());
