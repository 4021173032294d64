// Counts the real bugs of corpus/fixes.json that the plugin catches: the faulty member has a report
// before the maintainers' fix, and not after it.
// Usage: npm run corpus:fixes -- [--clones DIR] [--only REGEX] [--list]
import { parseArgs } from 'node:util';
import ts from 'typescript';
import plugin from '../../dist/index.js';
import { select, share } from './data.mjs';
import { FIXES, prepareFix } from './fixes.mjs';
import { linterFor } from './lint.mjs';
import { readFileAt } from './repositories.mjs';

const CONFIGS = ['recommended', 'strict'];

const { values } = parseArgs({
  options: { clones: { type: 'string' }, only: { type: 'string' }, list: { type: 'boolean' } },
});

/** A class expression also goes by the name of the mixin or variable around it. */
function findClass(node, name, isInsideName = false) {
  const hasName = node.name?.getText() === name;
  if (
    ts.isClassDeclaration(node) ? hasName : ts.isClassExpression(node) && (hasName || isInsideName)
  ) {
    return node;
  }
  return node.forEachChild((child) => findClass(child, name, hasName || isInsideName));
}

/** The reports in the faulty members. Where the bug is that they are missing, those that name one. */
function reportsOnBug(reports, source, fix) {
  const between = (first, last) => reports.filter(({ line }) => first <= line && line <= last);
  if (fix.lines) return between(...fix.lines);
  const lineAt = (offset) => source.getLineAndCharacterOfPosition(offset).line + 1;
  const inside = (node) => between(lineAt(node.getStart()), lineAt(node.end));
  const faulty = findClass(source, fix.class);
  if (!faulty) throw new Error(`${fix.id}: ${fix.file} has no class ${fix.class}.`);
  const members = faulty.members.filter((member) =>
    fix.members.includes(
      ts.isConstructorDeclaration(member) ? 'constructor' : member.name?.getText(),
    ),
  );
  if (members.length > 0) return members.flatMap(inside);
  return inside(faulty).filter(({ message }) => message.includes(`\`${fix.members[0]}`));
}

/** For each config, the messages that the fix makes go away. */
function curedMessages(fix) {
  const { folder, file, compile } = prepareFix(fix, values.clones);
  const messagesIn = (program) =>
    CONFIGS.map((config) => {
      const reports = linterFor(program, folder, [plugin.configs[config]])(file);
      const failure = reports.find(({ fatal }) => fatal);
      if (failure) throw new Error(`${fix.id}: ${failure.message}`);
      return reportsOnBug(reports, program.getSourceFile(file), fix).map(({ message }) => message);
    });
  const before = messagesIn(compile());
  if (before.flat().length === 0) return before;
  const fixed = readFileAt({ repo: fix.repo, revision: fix.commit }, fix.file, values.clones);
  const after = messagesIn(compile(fixed));
  return before.map((messages, index) => messages.filter((each) => !after[index].includes(each)));
}

const fixes = select(FIXES, values.only, ({ id, kind, group = kind }) => [id, kind, group]);
const results = fixes.map((fix) => {
  const cured = curedMessages(fix);
  const outcome = CONFIGS.find((_, index) => cured[index].length > 0) ?? 'missed';
  console.log(
    `${outcome.padEnd(11)} ${fix.id} ${fix.class}.${fix.members[0]} (${fix.group ?? fix.kind})`,
  );
  if (values.list) for (const message of new Set(cured.flat())) console.log(`  ${message}`);
  return cured;
});
CONFIGS.forEach((config, index) => {
  const caught = results.filter((cured) => cured[index].length > 0);
  console.log(`Real bugs that ${config} catches: ${share(caught.length, fixes.length)}`);
});
