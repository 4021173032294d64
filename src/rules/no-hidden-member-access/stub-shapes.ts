// Tells by syntax alone whether a declaration may take a member away.
import ts from 'typescript';
import type { Candidate } from '../../contracts/tagged-members';
import { isNamedForThrowing, onlyStepOf, reachesSuper } from '../../effects/throwing';
import { isNeverType } from '../../hiding/removals';
import { cached } from '../../syntax/cache';
import { classesIn, extendsClauseOf } from '../../syntax/classes';
import { leadingTextOf } from '../../syntax/comments';
import {
  isAccess,
  isNullish,
  isThis,
  isThisAccess,
  lastNameOf,
  nameNodeOf,
  unwrap,
} from '../../syntax/expressions';
import { asFunction, hasBody, namesParameter, thisContainerOf } from '../../syntax/functions';
import { hasModifier, isJavaScript, visibilityOf } from '../../syntax/modifiers';
import { findNearText } from '../../syntax/walk';
import { type PropertyWrite, propertyWritesOf } from '../../syntax/writes';

const DEEPEST_HELPER = 2;

const BLANKS_OR_ATTACHES = /\.prototype\b|(?<![=!])=\s*(?:null|undefined|void)\b/g;

export interface Stub extends Candidate {
  /** A throw or a `never`, as opposed to a blank or a call, which are mostly ordinary code. */
  isPlain: boolean;
}

/** The members in a file that look as if they took something away, with no tag to say so. */
export function stubsIn(source: ts.SourceFile): Stub[] {
  const subclasses = classesIn(source).filter(extendsClauseOf);
  if (subclasses.length === 0 && !isJavaScript(source)) return [];
  const declared: Candidate[] = [];
  for (const { members } of subclasses) {
    for (const node of members) {
      const { name } = node;
      const isShared = !!name && visibilityOf(node) !== 'private' && !ts.isPrivateIdentifier(name);
      if (isShared && mayDisable(node)) declared.push({ name, node });
    }
  }
  const isWrite = (node: ts.Node): node is ts.Node =>
    ts.isBinaryExpression(node) || ts.isCallExpression(node);
  const written = findNearText(source, BLANKS_OR_ATTACHES, isWrite)
    .flatMap(propertyWritesOf)
    .filter(
      (write) =>
        mayDeclare(write) &&
        [write.value, write.getter, write.setter].some((part) => part && mayDisable(part)),
    );
  return [...declared, ...written].map(({ name, node }) => ({
    name,
    node,
    isPlain: isPlainStub(node),
  }));
}

function isPlainStub(node: ts.Node): boolean {
  if (
    ts.isPropertyDeclaration(node) &&
    (isNeverType(node.type) || /\bas never$/.test(node.initializer?.getText() ?? ''))
  )
    return true;
  const fn = asFunction(ts.isBinaryExpression(node) ? node.right : node);
  const act = fn && onlyStepOf(fn);
  return (
    !!act &&
    (ts.isThrowStatement(act) ||
      (ts.isCallExpression(act) && isNamedForThrowing(lastNameOf(act.expression) ?? '')))
  );
}

/** A blank counts on a class, on its prototype, or in a constructor. */
function mayDeclare({ node, receiver, name }: PropertyWrite): boolean {
  if (ts.isPrivateIdentifier(name)) return false;
  const holder = lastNameOf(receiver) ?? '';
  if (/^_?proto(?:type)?$/.test(holder)) return true;
  if (!isThis(receiver))
    return /^_*\p{Lu}/u.test(holder) && !ts.isElementAccessExpression(name.parent);
  const container = thisContainerOf(receiver);
  // A type says that the assignment declares data.
  if (!container || leadingTextOf(node).includes('@type')) return false;
  if (!ts.isClassElement(container)) return true;
  return (
    ts.isConstructorDeclaration(container) &&
    !!extendsClauseOf(container.parent) &&
    !declaredBeside(container, name)
  );
}

/** The member that the class around a node declares under a name. */
function declaredBeside(node: ts.Node, name: ts.Node): ts.ClassElement | undefined {
  const members =
    ts.isClassLike(node.parent) && ts.isMemberName(name) ? membersByName(node.parent) : undefined;
  return members?.get((name as ts.MemberName).text);
}

const functionsIn = cached(
  ({ statements }: ts.SourceFile) =>
    new Map(statements.filter(ts.isFunctionDeclaration).map((each) => [each.name?.text, each])),
);

const membersByName = cached(
  ({ members }: ts.ClassLikeDeclaration) =>
    new Map(
      members.map((each) => [each.name && ts.isMemberName(each.name) ? each.name.text : '', each]),
    ),
);

/** A blank, a `never`, or a body that is one throw, or one call that might end in one. */
function mayDisable(node: ts.Node, depth = 0): boolean {
  if (ts.isPropertyDeclaration(node)) {
    const { type, initializer } = node;
    // A field of type `Thing | null` holds data, and cannot stand where a method did.
    const isData =
      !!type && ts.isUnionTypeNode(type) && !hasModifier(node, ts.SyntaxKind.OverrideKeyword);
    return isNeverType(type) || (!!initializer && !isData && mayDisable(initializer, depth));
  }
  const fn = asFunction(node);
  if (!fn) return ts.isExpression(node) && isNullish(node);
  const act = onlyStepOf(fn);
  if (!act || !ts.isCallExpression(act)) return !!act && ts.isThrowStatement(act);
  const callee = unwrap(act.expression);
  // What a parameter's method does depends on the caller.
  if (isAccess(callee) && namesParameter(callee.expression, fn)) return false;
  const helper = isThisAccess(callee)
    ? declaredBeside(fn, nameNodeOf(callee))
    : functionsIn(fn.getSourceFile()).get(callee.getText());
  if (!hasBody(helper) || depth > DEEPEST_HELPER) return looksLikeFailing(act) && !reachesSuper(fn);
  return (
    /\bnever\b/.test(helper.type?.getText() ?? leadingTextOf(helper)) ||
    mayDisable(helper, depth + 1)
  );
}

/**
 * Resolving the callee of every one-line method would slow each edit down. A helper that throws is
 * named for that, or is given a message at most, where one that works is given the method's data.
 */
function looksLikeFailing({ expression, arguments: args }: ts.CallExpression): boolean {
  const callee = unwrap(expression);
  const holder = isAccess(callee) ? unwrap(callee.expression) : callee;
  if (!isThis(holder) && (!ts.isIdentifier(holder) || holder.text === 'Promise')) return false;
  if (isNamedForThrowing(lastNameOf(callee) ?? '')) return true;
  const isMessage = (argument: ts.Expression): boolean =>
    isThis(argument) ||
    ts.isStringLiteralLike(argument) ||
    ts.isTemplateExpression(argument) ||
    /Error\b|\.name$/.test(argument.getText());
  return args.every(isMessage);
}
