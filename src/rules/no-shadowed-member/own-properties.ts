// Properties that an ancestor defines on each instance without declaring a field.
import * as analysis from '../../analysis';
import type { Code } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { builtInPropertyFor } from './built-in-properties';
import type { Fault } from './messages';

export function isUnderOwnProperty(member: Member): Fault | undefined {
  const base = definerOf(member)?.name;
  if (base === undefined || deletesOwn(member)) return undefined;
  const advice = 'Set that property instead, or rename the accessor.';
  const data = { name: member.name, subclass: member.owner.name, base, advice };
  return { messageId: 'underField', data };
}

/** The ancestor whose own property shadows an accessor, so that it never runs. */
function definerOf(member: Member): ClassModel | undefined {
  const { isStatic, owner, key, node } = member;
  if (isStatic || classes.isTypeOnly(member)) return undefined;
  const property = builtInPropertyFor(member);
  if (property) {
    const { builtIn, isSet, position } = property;
    const hides = isSet === 'always' || (isSet === 'ifGiven' && isGivenInFile(owner, position));
    return hides ? builtIn : undefined;
  }
  // In TypeScript, an ancestor declares what it defines.
  if (!ast.isJavaScript(node) && !classes.overriddenBy(member)) return undefined;
  const definesKey = (code: Code): boolean =>
    analysis
      .writesByCallsIn(code)
      .some(
        (write) =>
          write.defines && write.key === key && analysis.alwaysRuns(code.code, [write.call]),
      );
  return analysis.inheritedConstructionOf(owner).frames.find(definesKey)?.cls;
}

function isGivenInFile(cls: ClassModel, position = 0): boolean {
  return ast
    .getFileIndex(cls.declaration.getSourceFile())
    .constructions.some(({ expression, arguments: args }) => {
      const argument = args?.[position];
      return (
        !!argument &&
        !ast.isUndefined(argument) &&
        classes.classNamedBy(expression, cls.codebase) === cls
      );
    });
}

/** `delete this.message` uncovers the accessor. */
function deletesOwn({ owner, key }: Member): boolean {
  return analysis.effectsOf(analysis.constructorBodyOf(owner)).some(({ node }) => {
    const deletion = ast.deletionOf(node);
    return (
      !!deletion &&
      ast.isThis(deletion.receiver) &&
      classes.keyOf(deletion.name, owner.codebase) === key
    );
  });
}
