import type ts from 'typescript';
import type { BodyRole } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Receiver } from '../../classes';
import { superText } from './style';
import { parentNameOf } from './type-text';

/** The use of the parent's member, or else its constructor. A prototype function has no `super`. */
export function parentCallText(
  { cls, isStatic }: Receiver,
  place: ts.Node,
  name?: string,
  role: BodyRole = 'method',
): string {
  const callee = name === undefined ? 'super' : superText(name);
  if (ast.allowsSuper(place)) return role === 'method' ? `${callee}()` : callee;
  const parent = parentNameOf(cls) ?? classes.parentOf(cls)?.name ?? 'Parent';
  const member = parent + (isStatic || !name ? '' : '.prototype') + callee.slice('super'.length);
  return role === 'method' ? `${member}.call(this)` : member;
}
