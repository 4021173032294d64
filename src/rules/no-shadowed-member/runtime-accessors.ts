// Fields that hide an accessor which a framework puts on the prototype, where no typings show it.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { notify } from '../../eslint';
import { type AccessorNames, isInLibrary } from '../../program';
import { acrossFiles, cached, cachedAlongChain } from '../../util';
import { withBareFieldRepair } from './fixes';
import { type Fault, namesOf } from './messages';

const MAX_BROKEN_FILES = 4;
const UNKNOWN_BUILD_NOTICE =
  "inheritance/no-shadowed-member does not report this project's decorated fields that hide a framework's accessor: so many files have them that the build seems not to follow the tsconfig. Set `settings.inheritance.build` to 'tsc' to get the reports, or to 'babel' if Babel compiles the decorators. If the build uses another tsconfig, lint with its `useDefineForClassFields`.";

interface AccessorInstaller {
  name: string;
  source: string;
  accessors: AccessorNames | true;
}

const installerAlong = cachedAlongChain<ClassModel, AccessorInstaller | undefined>(
  classes.parentOf,
  (cls, above) => {
    const entry = classes.contractSettingsFor(cls).find(({ runtimeAccessors }) => runtimeAccessors);
    if (!entry?.runtimeAccessors) return above;
    return {
      name: cls.name,
      source: classes.sourceOfEntry(entry),
      accessors: entry.runtimeAccessors,
    };
  },
);

export function hidesRuntimeAccessor(member: Member): Fault | undefined {
  const { node, owner, name, isStatic } = member;
  const parent = classes.parentOf(owner);
  if (!parent || !ts.isPropertyDeclaration(node) || isStatic || classes.isPrivateName(member))
    return undefined;
  const installer = installerAlong(parent);
  if (!installer || classes.isTypeOnly(member) || !classes.definesBareFields(node, owner.codebase))
    return undefined;
  const { accessors } = installer;
  const hides =
    accessors === true
      ? mayBeAttribute(member)
      : isListed(member, accessors) || hasAccessorDecorator(member, accessors);
  if (!hides) return undefined;
  const messageId = 'hidesRuntimeAccessor';
  const data = { name, base: installer.name, source: installer.source };
  if (classes.isBareField(member))
    return withBareFieldRepair(member, {
      messageId,
      data: { ...data, effect: 'it reads as `undefined`' },
    });
  const effect = `\`${installer.name}\` never sees it change`;
  return { messageId, data: { ...data, effect, advice: adviceOnValue(member) } };
}

/** Where any name may be an accessor, a non-public field or one that the class sets is not one. */
function mayBeAttribute(member: Member): boolean {
  if (!classes.isBareField(member) || analysis.initializationsOf(member).length > 1) return false;
  const isConfigured = (): boolean =>
    ast
      .getFileIndex(member.node.getSourceFile())
      .calls.some(
        ({ expression, arguments: [attributes] }) =>
          ast.lastNameOf(expression) === 'init' &&
          attributes &&
          ast.entryValue(attributes, member.key),
      );
  return (
    classes.visibilityOfMember(member) === 'public' ||
    ast.isDecorated(member.node) ||
    isConfigured()
  );
}

/** Whether a static of the class or an ancestor asks for the accessor: `static targets = ['box']`. */
function isListed({ owner, key }: Member, { statics = {} }: AccessorNames): boolean {
  return Object.entries(statics).some(([list, patterns]) =>
    [...classes.chainOf(owner)]
      .flatMap((link) => classes.ownMember(link, { key: list, isStatic: true }) ?? [])
      .flatMap(namesListedIn)
      .some((name) => patterns.some((pattern) => accessorName(pattern, name) === key)),
  );
}

function namesListedIn({ value, getter, owner }: Member): string[] {
  const fn = ast.asFunction(getter);
  return (fn ? ast.returnedExpressions(fn) : value ? [value] : []).flatMap((expression) =>
    ast.partsOfLiteral(classes.valueBehindVariables(expression, owner.codebase)).flatMap((part) => {
      if (ts.isStringLiteralLike(part)) return part.text;
      const name = ts.isObjectLiteralElement(part) && part.name;
      return name && 'text' in name && !declinesAccessor(part) ? name.text : [];
    }),
  );
}

/** Lit's `{ noAccessor: true }`. */
function declinesAccessor(options: ts.Node): boolean {
  return ast
    .findAll(options, ts.isPropertyAssignment)
    .some(
      ({ name, initializer }) => ast.textOfName(name) === 'noAccessor' && ast.truthOf(initializer),
    );
}

/** For `user-card`, `has*Outlet` gives `hasUserCardOutlet`, and `has{name}Target` `hasUser-cardTarget`. */
function accessorName(pattern: string, name: string): string {
  if (pattern === '*') return name;
  const [start = '', end = ''] = pattern.split(/\*|\{name\}/);
  const upper = (_: string, letter: string): string => letter.toUpperCase();
  const middle = pattern.includes('*') ? name.replace(/[-_]+(.)/g, upper) : name;
  return start + (start === '' ? middle : middle.replace(/^(.)/, upper)) + end;
}

/** Only TypeScript's experimental decorators leave the field in place. Babel's replace it. */
function hasAccessorDecorator(
  { node, owner }: Member,
  { decorators = [] }: AccessorNames,
): boolean {
  if (
    ast.isJavaScript(node) ||
    !classes.compilerOptionsOf(node, owner.codebase).experimentalDecorators
  ) {
    return false;
  }
  if (classes.buildOf(node, owner.codebase) === 'babel') return false;
  const isHidden = ast
    .decoratorsOf(node)
    .some(
      (decorator) =>
        decorators.includes(ast.nameOfDecorator(decorator)) && !declinesAccessor(decorator),
    );
  if (!isHidden) return false;
  const { settings, program } = owner.codebase;
  if (settings.build || !buildSeemsToAssignFields(program)) return true;
  notify(UNKNOWN_BUILD_NOTICE);
  return false;
}

/** For each file with decorated fields, whether they are plain, and not `accessor` or `declare`. */
const decoratedFieldsByFile = acrossFiles((source) => {
  const fields = (isInLibrary(source) || !source.text.includes('@') ? [] : ast.classesIn(source))
    .flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .filter(ast.isDecorated);
  const { AccessorKeyword, DeclareKeyword } = ts.SyntaxKind;
  const isPlain = (field: ts.Node): boolean =>
    !ast.hasModifier(field, AccessorKeyword) && !ast.hasModifier(field, DeclareKeyword);
  return fields.length > 0 ? fields.every(isPlain) : undefined;
});

/**
 * An application cannot have most of its elements broken. If most decorated fields are plain, the real
 * build must assign them, whatever the tsconfig used for linting says.
 */
const buildSeemsToAssignFields = cached((program: ts.Program): boolean => {
  const files = decoratedFieldsByFile(program);
  const plain = files.filter(Boolean).length;
  return plain > MAX_BROKEN_FILES && plain * 2 > files.length;
});

/** How a field with an initializer can keep its value. */
function adviceOnValue({ node }: Member): string {
  return ast.isDecorated(node)
    ? 'Put `accessor` before its name, or set `useDefineForClassFields` to false.'
    : 'Remove the field, and set the value in the constructor.';
}

/** The decorators of Lit, Ember and MobX that work by putting an accessor in the field's place. */
const MAKES_ACCESSOR = /^(?:attr|observable|property|state|tracked)$/;

/** A field that redeclares a decorated one, without the decorator. */
export function losesDecorator(member: Member): Fault | undefined {
  const { node, owner } = member;
  // The decorated field may itself be a `declare` one, over the field that has the value.
  const base = classes.overriddenBy(member);
  if (!base || !ts.isPropertyDeclaration(node) || member.isStatic || ast.isDecorated(node))
    return undefined;
  const names = ast.decoratorsOf(base.node).map(ast.nameOfDecorator);
  const known = names.find((name) => MAKES_ACCESSOR.test(name));
  // A field that is assigned works, until a compiler defines it.
  const isDefined = classes.definesBareFields(node, owner.codebase);
  // Most decorators only record the field. On a `declare` field, one probably installs an accessor.
  const mayMakeAccessor = isDefined && (classes.isTypeOnly(base) || classes.isBareField(member));
  const decorator = known ?? (mayMakeAccessor ? names[0] : undefined);
  if (decorator === undefined) return undefined;
  const data = { ...namesOf(member, base), decorator };
  return {
    messageId: isDefined ? 'lostDecorator' : 'mayLoseDecorator',
    data,
    isHazard: !isDefined,
  };
}
