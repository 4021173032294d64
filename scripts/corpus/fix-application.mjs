// Fixes a copy of one prepared application with `explicit`, and sends back what that did.
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { diffLines } from 'diff';
import { ESLint } from 'eslint';
import ts from 'typescript';
import plugin from '../../dist/index.js';

// An error inside a rule ends the run, and is not counted as a report.
process.env.INHERITANCE_THROW_ERRORS = '1';

const TAG = /@(?:abstract|callSuper|final|mustOverride|override)\b/;
const { explicit, recommended } = plugin.configs;

async function lint(cwd, files, configs, fix = false) {
  const parsed = { files: ['**/*.{,c,m}{j,t}s', '**/*.{j,t}sx'], languageOptions: { parser } };
  const overrideConfig = [parsed, ...configs];
  const options = { cwd, fix, allowInlineConfig: false, overrideConfigFile: true, overrideConfig };
  const results = files.length > 0 ? await new ESLint(options).lintFiles(files) : [];
  return results.map(({ filePath, output, messages }) => ({
    file: path.relative(cwd, filePath).replaceAll('\\', '/'),
    output,
    messages: messages.filter(({ ruleId }) => ruleId),
  }));
}

/** A file's syntax tree with its tokens, and without comments or white space. */
function codeOf(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const nodes = [source];
  for (const node of nodes) {
    nodes.push(...node.getChildren(source).filter((each) => !ts.isJSDoc(each)));
  }
  return nodes.map((node) => (ts.isToken(node) ? node.getText(source) : node.kind)).join('\n');
}

function tagsAdded(file, before, after) {
  let line = 0;
  const changes = diffLines(before, after, { oneChangePerToken: true });
  return changes.flatMap(({ added, removed, value }) => {
    if (!removed) line++;
    const tag = added && TAG.exec(value)?.[0];
    return tag ? { place: `${file}:${line}`, tag } : [];
  });
}

const [{ folder, files: paths, copy }] = await once(process, 'message');
const files = paths.map((file) => path.relative(folder, file));
const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
const outcome = { tags: [], left: [], faults: [] };

const packages = path.join(folder, 'node_modules');
fs.rmSync(copy, { recursive: true, force: true });
fs.cpSync(folder, copy, { recursive: true, filter: (file) => file !== packages });
if (fs.existsSync(packages)) fs.symlinkSync(packages, path.join(copy, 'node_modules'), 'junction');

// No other file can get a tag, and the second run, on all files, would show it if one could.
const withClasses = files.filter((file) => /\b(?:class|prototype)\b/.test(read(file)));
for (const { file, output } of await lint(folder, withClasses, [explicit], true)) {
  if (output === undefined) continue;
  fs.writeFileSync(path.join(copy, file), output);
  if (codeOf(file, read(file)) !== codeOf(file, output))
    outcome.faults.push(`${file}: code changed`);
  outcome.tags.push(...tagsAdded(file, read(file), output));
}

const isExplicit = ({ ruleId }) => ruleId in explicit.rules;
const after = await lint(copy, files, [explicit, recommended]);
const reported = after
  .filter(({ messages }) => !messages.every(isExplicit))
  .map(({ file }) => file);
const before = await lint(folder, reported, [recommended]);
for (const { file, messages } of after) {
  const known = (before.find((each) => each.file === file)?.messages ?? []).map(
    ({ ruleId }) => ruleId,
  );
  for (const each of messages) {
    const place = `${file}:${each.line}`;
    if (isExplicit(each)) {
      outcome.left.push({ place, rule: each.ruleId.split('/')[1], message: each.message });
      if (each.fix) outcome.faults.push(`${place}: a second run would change it`);
    } else if (known.includes(each.ruleId)) known.splice(known.indexOf(each.ruleId), 1);
    else outcome.faults.push(`${place}: a new report: ${each.message}`);
  }
}
process.send(outcome, () => process.disconnect());
