// Lints one prepared application and sends back its reports. Each gets a process of its own,
// because the parser keeps every program that it has built.
import { once } from 'node:events';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { createPatch } from 'diff';
import { ESLint } from 'eslint';
import { combinedConfig, reportsOf } from './configs.mjs';

const [{ folder, files, config, untyped }] = await once(process, 'message');
const parserOptions = untyped ? {} : { project: './tsconfig.json', tsconfigRootDir: folder };
const eslint = new ESLint({
  cwd: folder,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    { files: ['**/*.{,c,m}{j,t}s', '**/*.{j,t}sx'], languageOptions: { parser, parserOptions } },
    combinedConfig(config && [config]),
  ],
});

function patchOf({ range: [start, end], text }, file, source) {
  return createPatch(file, source, source.slice(0, start) + text + source.slice(end));
}

const reports = [];
for (const { filePath, messages, source } of await eslint.lintFiles(files)) {
  const file = path.relative(folder, filePath).replaceAll('\\', '/');
  for (const each of messages) {
    if (each.fatal) console.error(`Not linted: ${file}: ${each.message}`);
    if (!each.ruleId) continue;
    const patch = each.fix && patchOf(each.fix, file, source.replace(/^\uFEFF/, ''));
    reports.push(...reportsOf(each, file).map((report) => ({ ...report, patch })));
  }
}
process.send(reports, () => process.disconnect());
