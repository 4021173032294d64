// Properties that an ancestor defines on each instance without declaring a field.
import ts from 'typescript';
import { inheritedFramesOf } from '../../construction/construction-order';
import { constructorOf } from '../../hierarchy/declared-members';
import { classNamedBy } from '../../hierarchy/evaluate';
import { keyOf } from '../../hierarchy/keys';
import { isTypeOnly } from '../../hierarchy/member-traits';
import { overriddenBy } from '../../hierarchy/members';
import type { ClassModel, Member } from '../../hierarchy/model';
import { unconditionalNodes } from '../../flow/unconditional';
import { cached } from '../../syntax/cache';
import { isThis, isUndefined, lastNameOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { isJavaScript } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { deletionOf, type PropertyWrite, propertyWritesOf } from '../../syntax/writes';
import { builtInPropertyFor } from './built-in-properties';

/** The ancestor whose own property stands in front of an accessor, so that it never runs. */
export function ownPropertyOver(member: Member): ClassModel | undefined {
  const { kind, isStatic, owner, key, node } = member;
  if (kind !== 'accessor' || isStatic || isTypeOnly(member)) return undefined;
  const property = builtInPropertyFor(member);
  if (property) {
    const { builtIn, isSet, position } = property;
    const hides = isSet === 'always' || (isSet === 'ifGiven' && isGivenInFile(owner, position));
    return hides && !deletesOwn(member) ? builtIn : undefined;
  }
  // In TypeScript, an ancestor declares what it defines.
  if (!isJavaScript(node) && !overriddenBy(member)) return undefined;
  const frame = inheritedFramesOf(owner).find(({ code, cls }) =>
    definitionsIn(code).some(({ name }) => keyOf(name, cls.codebase) === key),
  );
  return frame && !deletesOwn(member) ? frame.cls : undefined;
}

const definitionsIn = cached((code: ts.Node): PropertyWrite[] =>
  code.getText().includes('definePropert')
    ? [...unconditionalNodes(code)]
        .flatMap(propertyWritesOf)
        .filter(({ defines, receiver }) => defines && isThis(receiver))
    : [],
);

function isGivenInFile(cls: ClassModel, position = 0): boolean {
  return indexOf(cls.declaration.getSourceFile()).constructions.some(
    ({ expression, arguments: args }) => {
      const argument = lastNameOf(expression) === cls.name ? args?.[position] : undefined;
      return !!argument && !isUndefined(argument) && classNamedBy(expression, cls.codebase) === cls;
    },
  );
}

/** `delete this.message` uncovers the accessor. */
function deletesOwn({ owner, key }: Member): boolean {
  const body = constructorOf(owner.declaration)?.body;
  return (body ? findAll(body, ts.isExpression) : []).some((node) => {
    const deletion = deletionOf(node);
    return !!deletion && isThis(deletion.receiver) && keyOf(deletion.name, owner.codebase) === key;
  });
}
