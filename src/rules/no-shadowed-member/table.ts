// Which checks apply, by what the subclass declares and what the base has. The rule's page shows the same table.
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { resetsCopiedValue, resetsInheritedValue } from './bare-fields';
import { dataHidesMethod, isUnderField } from './fields-and-methods';
import { takesInternalName, takesUnlistedName } from './internal-names';
import type { Fault } from './messages';
import {
  fieldAssignsGetter,
  fieldHidesAccessor,
  losesGetterOrSetter,
  methodHidesAccessor,
} from './over-accessors';
import { overwritesField } from './overwritten-fields';
import { isUnderOwnProperty } from './own-properties';
import { hidesRuntimeAccessor, losesDecorator } from './runtime-accessors';
import { dropsEntries } from './static-lists';

type Kind = Member['kind'];

/** By the subclass's kind of member, then by the base's. */
const AGAINST_BASE: Record<
  Kind,
  Record<Kind, ((member: Member, base: Member) => Fault | undefined)[]>
> = {
  accessor: { accessor: [losesGetterOrSetter], field: [isUnderField], method: [dataHidesMethod] },
  method: { accessor: [methodHidesAccessor], field: [isUnderField], method: [] },
  field: {
    accessor: [fieldAssignsGetter, fieldHidesAccessor],
    field: [fieldAssignsGetter, resetsInheritedValue, losesDecorator, overwritesField],
    method: [dataHidesMethod, resetsInheritedValue],
  },
};

/** For what the base sets up without declaring it, or marks as internal. */
const AGAINST_UNDECLARED: Record<Kind, ((member: Member) => Fault | undefined)[]> = {
  accessor: [isUnderOwnProperty, takesInternalName, takesUnlistedName, dropsEntries],
  method: [takesInternalName, takesUnlistedName],
  field: [
    hidesRuntimeAccessor,
    resetsCopiedValue,
    takesInternalName,
    takesUnlistedName,
    dropsEntries,
  ],
};

/** How a declaration disables the member that it overrides, or is disabled by it. */
export function faultAgainstBase(member: Member): Fault | undefined {
  const declared = classes.baseOf(member);
  if (!declared || classes.isAbstract(declared) || classes.isAbstract(member)) return undefined;
  if (classes.isTypeOnly(member)) return dataHidesMethod(member, declared);
  // Typings say `size: number` for a field and for an accessor alike.
  const isVague = declared.kind === 'field' && ast.isAmbient(declared.node);
  const base = (isVague ? analysis.runtimeBaseOf(member) : undefined) ?? declared;
  return firstFault(AGAINST_BASE[member.kind][base.kind].map((check) => check(member, base)));
}

export function faultOf(member: Member): Fault | undefined {
  const others = AGAINST_UNDECLARED[member.kind].map((check) => check(member));
  return firstFault([faultAgainstBase(member), ...others]);
}

/** A name gets one report, and one that is on by default takes precedence over a hazard. */
export function firstFault<Each extends Fault>(faults: (Each | undefined)[]): Each | undefined {
  return faults.find((fault) => fault && !fault.isHazard) ?? faults.find(Boolean);
}
