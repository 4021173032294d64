// Properties that an ancestor defines on each instance without declaring a field.
import { inheritedConstructionOf } from '../../construction/construction-order';
import { writesByCallsIn } from '../../construction/field-initializations';
import { constructorBodyOf } from '../../effects/bodies';
import { effectsOf } from '../../effects/summary';
import { alwaysRuns } from '../../flow/paths';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isTypeOnly } from '../../members/member-traits';
import { overriddenBy } from '../../members/members';
import { keyOf } from '../../symbols/keys';
import { isUndefined } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { isJavaScript } from '../../syntax/modifiers';
import { isThis } from '../../variables/aliases';
import { deletionOf } from '../../writes/writes';
import { builtInPropertyFor } from './built-in-properties';
import type { Fault } from './messages';

export function isUnderOwnProperty(member: Member): Fault | undefined {
  const base = definerOf(member)?.name;
  if (base === undefined || deletesOwn(member)) return undefined;
  const advice = 'Set that property instead, or rename the accessor.';
  const data = { name: member.name, subclass: member.owner.name, base, advice };
  return { messageId: 'underField', data };
}

/** The ancestor whose own property stands in front of an accessor, so that it never runs. */
function definerOf(member: Member): ClassModel | undefined {
  const { isStatic, owner, key, node } = member;
  if (isStatic || isTypeOnly(member)) return undefined;
  const property = builtInPropertyFor(member);
  if (property) {
    const { builtIn, isSet, position } = property;
    const hides = isSet === 'always' || (isSet === 'ifGiven' && isGivenInFile(owner, position));
    return hides ? builtIn : undefined;
  }
  // In TypeScript, an ancestor declares what it defines.
  if (!isJavaScript(node) && !overriddenBy(member)) return undefined;
  const frame = inheritedConstructionOf(owner).frames.find((each) =>
    writesByCallsIn(each).some(
      (write) => write.defines && write.key === key && alwaysRuns(each.code, [write.call]),
    ),
  );
  return frame?.cls;
}

function isGivenInFile(cls: ClassModel, position = 0): boolean {
  return indexOf(cls.declaration.getSourceFile()).constructions.some(
    ({ expression, arguments: args }) => {
      const argument = args?.[position];
      return !!argument && !isUndefined(argument) && classNamedBy(expression, cls.codebase) === cls;
    },
  );
}

/** `delete this.message` uncovers the accessor. */
function deletesOwn({ owner, key }: Member): boolean {
  return effectsOf(constructorBodyOf(owner)).some(({ node }) => {
    const deletion = deletionOf(node);
    return !!deletion && isThis(deletion.receiver) && keyOf(deletion.name, owner.codebase) === key;
  });
}
