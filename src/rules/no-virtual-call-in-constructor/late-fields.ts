// A field that a subclass overrides or implements, after an ancestor's construction has read it.
import ts from 'typescript';
import { inheritedConstructionOf, mayRunBeforeFields, ownConstructionRuns, trailOf } from '../../construction/construction-order';
import { buildsOnPrevious, givesValue, initializationsOf, storedExpressionOf } from '../../construction/field-initializations';
import { type Code, runtimeBaseOf } from '../../effects/bodies';
import { possibleUsesOf, type SelfUse } from '../../effects/summary';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import { hasCompleteChain } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { placeOf } from '../../linting/describe-uses';
import type { Finding } from '../../linting/linted-file';
import { isAbstract, ownerNameOf } from '../../members/member-traits';
import { membersOf, overriddenBy } from '../../members/members';
import { isPrivateName } from '../../symbols/keys';
import { isConstant } from '../../syntax/expressions';
import { isAmbient, isDecorated, isJavaScript } from '../../syntax/modifiers';
import { isSameCode } from '../../variables/same-code';

interface OverridingField {
  field: Member;
  /** The ancestor's member that an early read gets instead. Without one, it gets `undefined`. */
  seenFrom?: Member;
}

export function lateFieldsIn(cls: ClassModel): Finding<'setTooLate'>[] {
  const candidates = membersOf(cls).flatMap((field) => asOverridingField(field) ?? []);
  if (candidates.length === 0) return [];
  const { frames, steps } = inheritedConstructionOf(cls);
  const writes = frames.flatMap(possibleUsesOf).filter((use) => use.writes);
  const reads = steps.filter(({ use }) => use.reads && !use.isOnParent);
  return candidates.flatMap((candidate) => {
    const { field, seenFrom } = candidate;
    // A constructor that writes the field decides its value, and may take it from an argument.
    const isWritten = writes.some(
      ({ key, name }) => key === field.key && name !== seenFrom?.nameNode,
    );
    const found = isWritten
      ? undefined
      : reads.find(
          ({ use, frame }) => use.key === field.key && readsWrongValue(use, frame, candidate),
        );
    if (!found) return [];
    const seen = seenFrom ? `\`${ownerNameOf(seenFrom)}\`'s value` : '`undefined`';
    const [trail, place] = [trailOf(found.frame, cls), placeOf(found.use.name)];
    const data = { name: field.name, subclass: cls.name, trail, place, seen };
    return { node: field.nameNode, messageId: 'setTooLate', data };
  });
}

function asOverridingField(field: Member): OverridingField | undefined {
  const { kind, isStatic, node, owner, origin } = field;
  if (kind !== 'field' || isStatic || isPrivateName(field)) return undefined;
  const declared = overriddenBy(field);
  // Typed code cannot read a field that its class does not declare.
  if (!declared && !(isJavaScript(node) && hasCompleteChain(owner))) return undefined;
  const [own] = initializationsOf(field).filter(givesValue);
  if (!own || buildsOnPrevious(own, field) || !mayRunBeforeFields(field)) return undefined;
  if (isDecorated(node) || isDecorated(declared?.node)) return undefined;
  const base = declared && !isAmbient(declared.node) ? declared : runtimeBaseOf(field);
  if (!base || isAbstract(base)) return { field };
  if (base.kind === 'method' || base.setter || ts.isParameter(base.node)) return undefined;
  if (base.kind === 'field' && !base.value) return { field };
  const isConstantDefault = !!base.value && isConstant(base.value);
  // A parameter over a computed default is mostly the same dependency, injected another way.
  const isDefault = isConstantDefault || (base.origin !== 'assigned' && !ts.isParameter(node));
  // An assignment after `super()` changes the state, where a field overrides a default.
  const overrides = origin === 'written' && own.by === 'declaration';
  const differs = !isSameCode(base.value, storedExpressionOf(own));
  return isDefault && overrides && differs ? { field, seenFrom: base } : undefined;
}

function readsWrongValue(
  read: SelfUse,
  frame: Code,
  { field, seenFrom }: OverridingField,
): boolean {
  const { owner } = field;
  // A constructor that runs the method again makes up for the early run.
  if (ownConstructionRuns(owner, frame.code)) return false;
  const isUnguarded = unguardedReadsOf(read.node).length > 0;
  // In the subclass's own code, a test allows for the early run, and `undefined` is reported in place.
  if (frame.cls === owner) return isUnguarded && seenFrom?.origin === 'written';
  return isUnguarded || ts.isPropertyDeclaration(field.node);
}
