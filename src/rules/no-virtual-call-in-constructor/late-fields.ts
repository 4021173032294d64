// A field that a subclass overrides or implements, after an ancestor's construction has read it.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Code, SelfUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { fileAndLineOf, type Finding } from '../../eslint';

interface OverridingField {
  field: Member;
  /** The ancestor's member that an early read gets instead. Without one, it gets `undefined`. */
  seenFrom?: Member;
}

export function lateFieldsIn(cls: ClassModel): Finding<'setTooLate'>[] {
  const candidates = classes.membersOf(cls).flatMap((field) => asOverridingField(field) ?? []);
  if (candidates.length === 0) return [];
  const { frames, steps } = analysis.inheritedConstructionOf(cls);
  const writes = frames.flatMap(analysis.possibleUsesOf).filter((use) => use.writes);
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
    const isMethod = seenFrom?.kind === 'method';
    const seen = seenFrom
      ? `\`${classes.ownerNameOf(seenFrom)}\`'s ${isMethod ? 'method' : 'value'}`
      : '`undefined`';
    const advice = isMethod
      ? 'Override it with a method instead of a field.'
      : 'Pass the value to the parent constructor, or use a getter instead of a field.';
    const trail = analysis.describeCallPath(found.frame, cls);
    const place = fileAndLineOf(found.use.name);
    const data = { name: field.name, subclass: cls.name, trail, place, seen, advice };
    return { node: field.nameNode, messageId: 'setTooLate', data };
  });
}

function asOverridingField(field: Member): OverridingField | undefined {
  const { kind, isStatic, node, owner, origin } = field;
  if (kind !== 'field' || isStatic || classes.isPrivateName(field)) return undefined;
  const declared = classes.overriddenBy(field);
  // Typed code cannot read a field that its class does not declare.
  if (!declared && !(ast.isJavaScript(node) && classes.hasCompleteChain(owner))) return undefined;
  const [own] = analysis.initializationsOf(field).filter(analysis.givesValue);
  if (!own || analysis.usesPreviousValue(own, field) || !analysis.mayRunBeforeFields(field))
    return undefined;
  if (ast.isDecorated(node) || ast.isDecorated(declared?.node)) return undefined;
  const base = declared && !ast.isAmbient(declared.node) ? declared : analysis.runtimeBaseOf(field);
  if (!base || classes.isAbstract(base)) return { field };
  if (base.kind === 'method') {
    // An arrow function that calls `super` may only be there to bind the method.
    const replacesIt =
      !!field.fn && analysis.superUsesOfKey(analysis.ownBodyOf(field), field.key).length === 0;
    return replacesIt && origin === 'written' ? { field, seenFrom: base } : undefined;
  }
  if (base.setter || ts.isParameter(base.node)) return undefined;
  if (base.kind === 'field' && !base.value) return { field };
  const isConstantDefault = !!base.value && ast.isConstant(base.value);
  // A parameter over a computed default is usually the same dependency, injected another way.
  const isDefault = isConstantDefault || (base.origin !== 'assigned' && !ts.isParameter(node));
  // An assignment after `super()` changes the state, where a field overrides a default.
  const overrides = origin === 'written' && own.by === 'declaration';
  const differs = !ast.isSameCode(base.value, analysis.storedExpressionOf(own));
  return isDefault && overrides && differs ? { field, seenFrom: base } : undefined;
}

function readsWrongValue(
  read: SelfUse,
  frame: Code,
  { field, seenFrom }: OverridingField,
): boolean {
  const { owner } = field;
  // A constructor that runs the method again makes up for the early run.
  if (analysis.ownConstructionRuns(owner, frame.code)) return false;
  const isUnguarded = analysis.isUnguardedRead(read.node);
  // In the subclass's own code, a guard handles the early call, and `undefined` is reported at the read.
  if (frame.cls === owner) return isUnguarded && seenFrom?.origin === 'written';
  return isUnguarded || ts.isPropertyDeclaration(field.node);
}
