// Removes the super call from each lifecycle override in the corpus, and counts what comes back.
// Usage: npm run recall -- [library ...]
import path from 'node:path';
import ts from 'typescript';
import { runtimeBaseOf } from '../../build/analysis/effects/bodies.js';
import { bodyKindOf } from '../../build/analysis/effects/body-kinds.js';
import { lifecyclePhaseOf } from '../../build/analysis/super-calls/lifecycle-names.js';
import { codebaseOf } from '../../build/classes/symbols/codebase.js';
import { membersOf } from '../../build/classes/members/members.js';
import { classOf } from '../../build/classes/hierarchy/scopes.js';
import plugin from '../../dist/index.js';
import { readSettings } from '../../build/program/settings/read-settings.js';
import { classesIn } from '../../build/ast/syntax/classes.js';
import { findAll } from '../../build/ast/syntax/walk.js';
import { LINTED } from './libraries.mjs';
import { linterFor, projectOf } from './lint.mjs';
import { prepareCorpus } from './prepare.mjs';

const RULE = 'inheritance/require-super-init';

/** Compiles a library again and again, with one file's text replaced. */
function compilerFor({ fileNames, options }) {
  const host = ts.createCompilerHost(options, true);
  const read = host.getSourceFile;
  const original = new Map();
  let previous;
  return (file, text) => {
    host.getSourceFile = (name, version) => {
      if (name === file) return ts.createSourceFile(name, text, version, true);
      if (!original.has(name)) original.set(name, read(name, version));
      return original.get(name);
    };
    return (previous = ts.createProgram(fileNames, options, host, previous));
  };
}

/** Each lifecycle override whose super calls are whole statements, and its file without them. */
function* seedsIn(program, fileNames) {
  const codebase = codebaseOf(program, readSettings());
  for (const source of fileNames.map((file) => program.getSourceFile(file))) {
    for (const member of classesIn(source).flatMap((node) => membersOf(classOf(node, codebase)))) {
      if (!member.fn || !lifecyclePhaseOf(member.key)) continue;
      const isCall = (node) =>
        (ts.isExpressionStatement(node) || ts.isReturnStatement(node)) &&
        /^(?:return |await |void )*super\.(\w+)(?:\?\.)?\(/.exec(node.getText())?.[1] ===
          member.key;
      const calls = findAll(member.fn, isCall);
      if (calls.length === 0) continue;
      const base = runtimeBaseOf(member);
      yield {
        file: source.fileName,
        line: source.getLineAndCharacterOfPosition(member.nameNode.getStart()).line + 1,
        baseWorks: !!base && bodyKindOf(base) === 'works',
        text: calls.reduceRight(
          (text, call) =>
            text.slice(0, call.getStart()) +
            (ts.isBlock(call.parent) ? '' : ';') +
            text.slice(call.end),
          source.text,
        ),
      };
    }
  }
}

function errorCount(program, file) {
  const source = program.getSourceFile(file);
  return (
    program.getSyntacticDiagnostics(source).length + program.getSemanticDiagnostics(source).length
  );
}

prepareCorpus();
const totals = {};
for (const library of process.argv.length > 2 ? process.argv.slice(2) : LINTED) {
  const project = projectOf(library);
  const compile = compilerFor(project);
  const row = (totals[library] = {
    seeded: 0,
    'base works': 0,
    reported: 0,
    fixed: 0,
    suggested: 0,
    broken: 0,
  });
  const config = { ...plugin.configs.recommended, rules: { [RULE]: 'error' } };
  for (const { file, line, baseWorks, text } of [...seedsIn(compile(), project.fileNames)]) {
    const reportIn = (program) =>
      linterFor(program, project.folder, [config])(file).find((each) => each.line === line);
    const place = `${path.relative(project.folder, file)}:${line}`;
    row.seeded++;
    if (!baseWorks) continue;
    row['base works']++;
    const seeded = compile(file, text);
    const report = reportIn(seeded);
    if (!report) {
      console.log(`missed: ${place}`);
      continue;
    }
    row.reported++;
    const fix = report.fix ?? report.suggestions?.[0].fix;
    if (!fix) continue;
    const errors = errorCount(seeded, file);
    const repaired = compile(
      file,
      text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]),
    );
    const isSound = !reportIn(repaired) && errorCount(repaired, file) <= errors;
    if (!isSound) console.log(`broken: ${place}`);
    row[isSound ? (report.fix ? 'fixed' : 'suggested') : 'broken']++;
  }
}
const rows = Object.values(totals);
totals.all = Object.fromEntries(
  Object.keys(rows[0]).map((key) => [key, rows.reduce((sum, row) => sum + row[key], 0)]),
);
console.table(totals);
