// Inherited methods, such as `clone`, that construct whichever subclass they run on.
import ts from 'typescript';
import { isAbstractClass } from '../../effects/abstract-classes';
import { constructorBodyOf, ownBodyOf, runtimeChainOf, runtimeParentOf } from '../../effects/bodies';
import { effectsOf } from '../../effects/summary';
import { chainOf, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member, Receiver } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { ownerNameOf } from '../../members/member-traits';
import { findMember, membersOf } from '../../members/members';
import { cached } from '../../support/cache';
import { excerptOf } from '../../support/excerpt';
import { isTyped } from '../../symbols/codebase';
import { throughVariables } from '../../symbols/constants';
import { headOf } from '../../syntax/classes';
import { objectOf } from '../../syntax/expressions';
import { invocationOf } from '../../syntax/invocations';
import { receiversOfUse, usesOfKey } from '../../uses/member-uses';
import { isThis } from '../../variables/aliases';
import { chainedMembersOf } from './chained-overrides';
import { needBeyond } from './needed-arguments';

const polymorphicNewsIn = cached((cls: ClassModel) =>
  membersOf(cls).flatMap((member) =>
    effectsOf(ownBodyOf(member))
      .map(({ node }) => node)
      .filter(ts.isNewExpression)
      .filter((call) => {
        const constructed = throughVariables(call.expression, cls.codebase);
        const isOwnClass = isThis(
          member.isStatic ? constructed : objectOf(constructed, 'constructor'),
        );
        return isOwnClass && !call.arguments?.some(ts.isSpreadElement);
      })
      .map((call) => ({ member, call })),
  ),
);

/** An inherited `new` that leaves out an argument without which the class's constructor throws. */
export function inheritedNewBrokenBy(
  cls: ClassModel,
  evenIfUncalled: boolean,
): Finding<'omittedArgument'> | undefined {
  const body = constructorBodyOf(cls);
  if (!body || isAbstractClass(cls) || !needBeyond(body, 0)) return undefined;
  for (const link of runtimeChainOf(runtimeParentOf(cls))) {
    for (const { member, call } of polymorphicNewsIn(link)) {
      const count = call.arguments?.length ?? 0;
      const need = needBeyond(body, count);
      const isRun =
        need && [...chainedMembersOf(cls, member)].some(({ node }) => node === member.node);
      if (!isRun || failsOnParentToo(cls, link, count)) continue;
      if (!evenIfUncalled && !isCalledOn(cls, member)) continue;
      // The typings name the class, where its script may be minified.
      const declared = link.codebase.checker ? member : findMember(parentOf(cls), member);
      const data = {
        name: cls.name,
        base: ownerNameOf(declared ?? member),
        method: member.name,
        call: excerptOf(call),
        parameter: excerptOf(need.parameter.name),
        use: excerptOf(need.use),
      };
      return { node: headOf(body.fn), messageId: 'omittedArgument', data };
    }
  }
  return undefined;
}

/** Whether the project calls a method on this very class, or on a subclass with its constructor. */
function isCalledOn(cls: ClassModel, { key, isStatic }: Member): boolean {
  const { codebase } = cls;
  const isBuiltByIt = (receiver: Receiver): boolean =>
    receiver.isStatic === isStatic && [...chainOf(receiver.cls)].find(constructorBodyOf) === cls;
  return (
    isTyped(codebase) &&
    usesOfKey(codebase, key).some(
      (use) => !!invocationOf(use.node) && receiversOfUse(use, codebase).some(isBuiltByIt),
    )
  );
}

/** The class that first needed the argument is the one to report, and to fix. */
function failsOnParentToo(cls: ClassModel, top: ClassModel, count: number): boolean {
  for (const link of runtimeChainOf(runtimeParentOf(cls))) {
    const body = isAbstractClass(link) ? undefined : constructorBodyOf(link);
    if (body && needBeyond(body, count)) return true;
    if (link === top) break;
  }
  return false;
}
