import * as classes from '../../classes';
import type { Member } from '../../classes';
import type { Finding } from '../../eslint';

export const messages = {
  lostSetter:
    "`{{subclass}}` overrides the getter `{{name}}` without a setter, so it loses `{{base}}`'s setter and assigning to it throws{{evidence}}. Add a setter.",
  lostGetter:
    "`{{subclass}}` overrides the setter `{{name}}` without a getter, so it loses `{{base}}`'s getter and reads as `undefined`{{evidence}}. Add a getter.",
  resetsValue:
    'This field has no initializer, so `{{subclass}}` sets `{{name}}` to `undefined` in place of {{lost}}. {{advice}}',
  hidesRuntimeAccessor:
    'This field hides the accessor that `{{base}}` creates for `{{name}}` at run time ({{source}}), so {{effect}}. {{advice}}',
  lostDecorator:
    '`{{base}}` declares `{{name}}` with `@{{decorator}}`, and this plain field hides what the decorator sets up. Repeat the decorator, or assign the value in the constructor.',
  mayLoseDecorator:
    '`{{base}}` declares `{{name}}` with `@{{decorator}}`. Where fields are defined, as under Babel or `useDefineForClassFields`, this plain field hides what the decorator sets up. Repeat the decorator, or assign the value in the constructor.',
  fieldOverAccessor:
    "The field `{{name}}` hides `{{base}}`'s accessor, so its setter never runs on `{{subclass}}`. Set the value with an assignment instead of a field.",
  fieldOverGetter:
    "The field `{{name}}` hides `{{base}}`'s getter, so `{{subclass}}` no longer computes it. Rename the field, or override the getter.",
  assignsGetter:
    '`{{base}}` has a getter `{{name}}` and no setter, so assigning it here throws, or is ignored outside strict mode. Use another name, or override the getter.',
  methodOverAccessor:
    "The method `{{name}}` replaces `{{base}}`'s accessor, so code that reads it on `{{subclass}}` gets a function. Rename the method.",
  fieldOverMethod:
    "The {{kind}} `{{name}}` hides `{{base}}`'s method, so calling `{{name}}()` on `{{subclass}}` throws. Rename the {{kind}}.",
  overwritesField:
    '`{{base}}` keeps a value of type `{{was}}` in `{{name}}`, and `{{subclass}}` overwrites it with one of type `{{is}}`. Use another name for this value.',
  underField:
    "`{{subclass}}`'s `{{name}}` never runs, because `{{base}}` gives each instance a property of that name. {{advice}}",
  getterUnderAssignment:
    "`{{base}}`'s constructor assigns `{{name}}`, which throws because `{{subclass}}` has a getter for it and no setter. Add a setter.",
  internalName:
    '`{{name}}` replaces a member of `{{base}}` that {{packageName}} marks `@{{tag}}`. Rename it, or mark it `{{marker}}` if that is intended.',
  overwritesUnlistedField:
    "`{{base}}`'s constructor sets a field `{{name}}` that its typings leave out, and `{{subclass}}` overwrites it. Rename this one, or tag it `@override` if that is intended.",
  addsToLocked:
    "`{{base}}`'s construction runs `{{lock}}`, so adding `{{name}}` throws, or is ignored outside strict mode. Lock the instance after `{{subclass}}` has set it up.",
  assignsFrozen:
    "`{{base}}`'s construction runs `{{lock}}`, so setting `{{name}}` throws, or is ignored outside strict mode. Freeze the instance later, or keep the value in a `#private` field.",
  assignsReadOnly:
    '`{{base}}` defines `{{name}}` as not writable, so setting it throws, or is ignored outside strict mode. Define it with `writable: true`, or use another name.',
  dropsEntries:
    "This replaces `{{base}}`'s `{{name}}` and leaves out {{entries}}, which inherited code relies on. Include `...super.{{name}}`.",
  replacesFilledList:
    'This replaces `{{name}}` after `{{base}}` has run `{{filling}}`, so that entry is lost. Add to the inherited one instead.',
  addHalf: 'Add a {{half}} that forwards to `super`.',
  declareField: 'Mark the field `declare`.',
  removeField: 'Remove the field.',
};

export type MessageId = keyof typeof messages;

/** A finding that is reported at the name of a member. */
export type Fault = Omit<Finding<MessageId>, 'node'>;

export function namesOf({ name, owner }: Member, base: Member): Record<string, string> {
  return { name, subclass: owner.name, base: classes.ownerNameOf(base) };
}
