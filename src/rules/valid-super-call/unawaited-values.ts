// A promise that is used as if it were its result.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import { type Finding, insertAt } from '../../eslint';
import type { Override, OwnSuperCall } from './overrides';
import { awaitCall } from './take-result';

export function unawaitedFindingsOf(
  { base, body, data }: Override,
  { node, invocation: { call } }: OwnSuperCall,
): Finding<'awaitIt' | 'promiseAsValue'>[] {
  const { parent } = ast.outermostWrapper(call);
  const uses =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) && ast.onlyValueOf(parent)
      ? ast
          .referencesTo(parent.name.text, body.code)
          .filter((each) => ast.declarationOf(each) === parent)
      : [call];
  // A test of a promise that is also awaited or passed on is only cautious.
  const isTestedOnly = uses.length > 0 && uses.every(isTested);
  const names = uses.flatMap(namesReadFrom).filter((name) => !(name in Promise.prototype));
  const isMisused = isTestedOnly || uses.some(isOperand);
  if (!(isMisused || names.length > 0) || !analysis.alwaysReturnsPromise(base)) return [];
  // Some promises have more members, such as `abort`.
  const type = body.cls.codebase.checker?.getTypeAtLocation(call);
  if (!isMisused && names.every((name) => type?.getProperty(name))) return [];
  const edits = awaitCall(call, base, body)?.edits;
  const fix =
    edits && ast.accessOn(call)
      ? [insertAt(call.getStart(), '('), ...edits, insertAt(call.end, ')')]
      : edits;
  return [{ node, messageId: 'promiseAsValue', data, suggest: [{ messageId: 'awaitIt', fix }] }];
}

function isTested(use: ts.Node): boolean {
  const node = ast.outermostWrapper(use);
  const { parent } = node;
  if (ast.isBinary(parent, ts.SyntaxKind.QuestionQuestionToken)) return false;
  return (
    ast.isNegation(parent) ||
    ts.isWhileStatement(parent) ||
    analysis.conditionOf(parent) === node ||
    (ast.shortCircuits(parent) && isTested(parent))
  );
}

/** It is spread, iterated, printed, computed with, or compared with a literal. */
function isOperand(use: ts.Node): boolean {
  const { parent } = ast.outermostWrapper(use);
  if (ts.isBinaryExpression(parent)) {
    return ast.equalityIn(parent)
      ? [parent.left, parent.right].some((side) => ast.isConstant(side) && !ast.isNullish(side))
      : /^(?:[-+*/%]|[<>]=?)$/.test(parent.operatorToken.getText());
  }
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  return (
    ts.isSpreadAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    (ts.isForOfStatement(parent) && !parent.awaitModifier)
  );
}

function namesReadFrom(use: ts.Node): string[] {
  const { parent } = ast.outermostWrapper(use);
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name))
    return ast
      .findAll(parent.name, ts.isBindingElement)
      .map((each) => (each.propertyName ?? each.name).getText());
  const access = ast.accessOn(use);
  return access && ast.usageOf(access).reads ? [ast.accessedName(access) ?? ''] : [];
}
