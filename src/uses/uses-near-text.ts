import ts from 'typescript';
import { isAccess, nameNodeOf } from '../syntax/expressions';
import { usageOf } from '../syntax/functions';
import { findNearText } from '../syntax/walk';
import type { MemberUse } from './member-uses';

const { BindingElement, PropertyAssignment, ShorthandPropertyAssignment } = ts.SyntaxKind;

function isUse(node: ts.Node): node is MemberUse['node'] {
  if (node.kind === BindingElement) {
    return !(node as ts.BindingElement).dotDotDotToken && ts.isObjectBindingPattern(node.parent);
  }
  const isEntry = node.kind === PropertyAssignment || node.kind === ShorthandPropertyAssignment;
  return isEntry ? usageOf(node.parent).writes : isAccess(node);
}

function nameIn(node: MemberUse['node']): ts.Node | undefined {
  if (isAccess(node)) return nameNodeOf(node);
  return ts.isBindingElement(node) ? (node.propertyName ?? node.name) : node.name;
}

/** The uses of members around the matches of a pattern. A file without a match is not walked. */
export function namesNearText(source: ts.SourceFile, pattern: RegExp): Omit<MemberUse, 'key'>[] {
  return findNearText(source, pattern, isUse).flatMap((node) => {
    const name = nameIn(node);
    return name ? { name, node } : [];
  });
}
