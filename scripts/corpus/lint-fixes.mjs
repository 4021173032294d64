// Lints the code before and after some fixes, and sends back the reports that each makes go away.
import { once } from 'node:events';
import ts from 'typescript';
import { CONFIGS_FOR_FIXES } from './data.mjs';
import { prepareFix } from './fixes.mjs';
import { reportsIn } from './lint.mjs';
import { readFileAt } from './repositories.mjs';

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
  const lineOf = ({ place }) => Number(place.split(':').at(-1));
  const between = (first, last) =>
    reports.filter((each) => first <= lineOf(each) && lineOf(each) <= last);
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

function curedReports(fix, clones) {
  const { folder, file, compile } = prepareFix(fix, clones);
  const lint = (program) =>
    reportsOnBug(
      reportsIn(program, folder, [file], CONFIGS_FOR_FIXES),
      program.getSourceFile(file),
      fix,
    );
  const before = lint(compile());
  if (before.length === 0) return before;
  const fixed = readFileAt({ repo: fix.repo, revision: fix.commit }, fix.file, clones);
  const after = lint(compile(fixed));
  return before.filter(
    ({ config, message }) =>
      !after.some((each) => each.config === config && each.message === message),
  );
}

const [{ fixes, clones }] = await once(process, 'message');
const cured = fixes.map((fix) => curedReports(fix, clones));
process.send(cured, () => process.disconnect());
