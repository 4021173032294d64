// Inherited methods, such as `clone`, that construct whichever subclass they run on.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, Receiver } from '../../classes';
import type { Finding } from '../../eslint';
import { cached, excerptOf } from '../../util';
import { failureForMissingArguments } from './needed-arguments';

/** Reading every ancestor's bodies would be slow, and no spelling avoids these words. */
function mayConstructOwnClass({ fn, isStatic }: Member): boolean {
  const text = fn?.body.getText() ?? '';
  return /\bnew\b/.test(text) && (isStatic || text.includes('constructor'));
}

const polymorphicNewsIn = cached((cls: ClassModel) =>
  classes
    .membersOf(cls)
    .filter(mayConstructOwnClass)
    .flatMap((member) =>
      analysis
        .effectsOf(analysis.ownBodyOf(member))
        .map(({ node }) => node)
        .filter(ts.isNewExpression)
        .filter((call) => {
          const constructed = classes.valueBehindVariables(call.expression, cls.codebase);
          const isThisClass = ast.isThis(
            member.isStatic ? constructed : ast.objectOf(constructed, 'constructor'),
          );
          return isThisClass && !call.arguments?.some(ts.isSpreadElement);
        })
        .map((call) => ({ member, call })),
    ),
);

/** An inherited `new` that leaves out an argument without which the class's constructor throws. */
export function inheritedNewBrokenBy(
  cls: ClassModel,
  evenIfUncalled: boolean,
): Finding<'omittedArgument'> | undefined {
  const body = analysis.constructorBodyOf(cls);
  if (!body || ast.parametersOf(body.fn).length === 0) return undefined;
  for (const link of analysis.runtimeAncestorsOf(cls)) {
    for (const { member, call } of polymorphicNewsIn(link)) {
      const count = call.arguments?.length ?? 0;
      const required = failureForMissingArguments(body, count);
      const isRun =
        required &&
        [...analysis.declarationsRunBy(cls, member)].some(({ node }) => node === member.node);
      if (!isRun || analysis.isAbstractClass(cls) || failsOnParentToo(cls, link, count)) continue;
      if (!evenIfUncalled && !isCalledOn(cls, member)) continue;
      // The typings name the class, where its script may be minified.
      const declared = link.codebase.checker
        ? member
        : classes.findMember(classes.parentOf(cls), member);
      const data = {
        name: cls.name,
        base: classes.ownerNameOf(declared ?? member),
        method: member.name,
        call: excerptOf(call),
        parameter: excerptOf(required.parameter.name),
        use: excerptOf(required.use),
      };
      return { node: ast.reportNodeOf(body.fn), messageId: 'omittedArgument', data };
    }
  }
  return undefined;
}

/** Whether the project calls a method on this very class, or on a subclass with its constructor. */
function isCalledOn(cls: ClassModel, { key, isStatic }: Member): boolean {
  const { codebase } = cls;
  const isBuiltByIt = (receiver: Receiver): boolean =>
    receiver.isStatic === isStatic &&
    [...classes.chainOf(receiver.cls)].find(analysis.constructorBodyOf) === cls;
  return (
    classes.isTyped(codebase) &&
    analysis
      .usesOfKey(codebase, key)
      .some(
        (use) =>
          !!ast.invocationOf(use.node) && analysis.receiversOfUse(use, codebase).some(isBuiltByIt),
      )
  );
}

/** The class that first needed the argument is the one to report, and to fix. */
function failsOnParentToo(cls: ClassModel, top: ClassModel, count: number): boolean {
  for (const link of analysis.runtimeAncestorsOf(cls)) {
    const body = analysis.isAbstractClass(link) ? undefined : analysis.constructorBodyOf(link);
    if (body && failureForMissingArguments(body, count)) return true;
    if (link === top) break;
  }
  return false;
}
