// Fields that hide an accessor which a framework puts on the prototype, where no typings show it.
import ts from 'typescript';
import { initializationsOf } from '../../construction/field-initializations';
import { entriesFor, sourceOfEntry } from '../../contracts/configured';
import { chainOf, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isInLibrary } from '../../libraries/installation';
import { notify } from '../../linting/notices';
import { isBareField, isTypeOnly, visibilityOfMember } from '../../members/member-traits';
import { ownMember } from '../../members/members';
import type { AccessorNames } from '../../settings/types';
import { acrossFiles, cached, cachedAlongChain } from '../../support/cache';
import { buildOf, compilerOptionsOf, definesBareFields } from '../../symbols/compiler-options';
import { throughVariables } from '../../symbols/constants';
import { isPrivateName } from '../../symbols/keys';
import { classesIn } from '../../syntax/classes';
import { lastNameOf, partsOfLiteral, truthOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { asFunction, returnedExpressions } from '../../syntax/functions';
import {
  decoratorsOf,
  hasModifier,
  isDecorated,
  isJavaScript,
  nameOfDecorator,
} from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { textOfName } from '../../variables/same-code';
import { entryValue } from '../../writes/writes';

const MOST_BROKEN_FILES = 4;
const BUILD_IN_DOUBT =
  "inheritance/no-shadowed-member does not report this project's decorated fields that hide a framework's accessor: so many files have them that the build seems not to follow the tsconfig. Set `settings.inheritance.build` to 'tsc' to get the reports, or to 'babel' if Babel compiles the decorators. If the build uses another tsconfig, lint with its `useDefineForClassFields`.";

export interface AccessorInstaller {
  name: string;
  source: string;
  accessors: AccessorNames | true;
}

const installerAlong = cachedAlongChain<ClassModel, AccessorInstaller | undefined>(
  parentOf,
  (cls, above) => {
    const entry = entriesFor(cls).find(({ runtimeAccessors }) => runtimeAccessors);
    return entry?.runtimeAccessors
      ? {
          name: cls.name,
          source: sourceOfEntry(entry),
          accessors: entry.runtimeAccessors,
        }
      : above;
  },
);

/** The ancestor whose run-time accessor a field would hide. */
export function accessorInstallerFor(member: Member): AccessorInstaller | undefined {
  const { node, owner, kind, isStatic } = member;
  const parent = parentOf(owner);
  const isField = kind === 'field' && ts.isPropertyDeclaration(node);
  if (!parent || !isField || isStatic || isPrivateName(member)) return undefined;
  const installer = installerAlong(parent);
  if (!installer || isTypeOnly(member) || !definesBareFields(node, owner.codebase))
    return undefined;
  const { accessors } = installer;
  const hides =
    accessors === true
      ? mayBeAttribute(member)
      : isListed(member, accessors) || hasAccessorDecorator(member, accessors);
  return hides ? installer : undefined;
}

/** Where any name may be an accessor, a field that the class fills or keeps to itself is none. */
function mayBeAttribute(member: Member): boolean {
  if (!isBareField(member) || initializationsOf(member).length > 1) return false;
  const isConfigured = (): boolean =>
    indexOf(member.node.getSourceFile()).calls.some(
      ({ expression, arguments: [attributes] }) =>
        lastNameOf(expression) === 'init' && attributes && entryValue(attributes, member.key),
    );
  return visibilityOfMember(member) === 'public' || isDecorated(member.node) || isConfigured();
}

/** Whether a static of the class or an ancestor asks for the accessor: `static targets = ['box']`. */
function isListed({ owner, key }: Member, { statics = {} }: AccessorNames): boolean {
  return Object.entries(statics).some(([list, patterns]) =>
    [...chainOf(owner)]
      .flatMap((link) => ownMember(link, { key: list, isStatic: true }) ?? [])
      .flatMap(namesListedIn)
      .some((name) => patterns.some((pattern) => accessorName(pattern, name) === key)),
  );
}

function namesListedIn({ value, getter, owner }: Member): string[] {
  const fn = asFunction(getter);
  return (fn ? returnedExpressions(fn) : value ? [value] : []).flatMap((expression) => {
    return partsOfLiteral(throughVariables(expression, owner.codebase)).flatMap((part) => {
      if (ts.isStringLiteralLike(part)) return part.text;
      const name = ts.isObjectLiteralElement(part) && part.name;
      return name && 'text' in name && !declinesAccessor(part) ? name.text : [];
    });
  });
}

/** Lit's `{ noAccessor: true }`. */
function declinesAccessor(options: ts.Node): boolean {
  return findAll(options, ts.isPropertyAssignment).some(
    ({ name, initializer }) => textOfName(name) === 'noAccessor' && truthOf(initializer),
  );
}

/** `hasUserCardOutlet` for `has*Outlet` and `user-card`. */
function accessorName(pattern: string, name: string): string {
  if (pattern === '*') return name;
  const [start = '', end = ''] = pattern.split('*');
  const words = start === '' ? name : `${start}-${name}`;
  return words.replace(/[-_]+(.)/g, (_, letter: string) => letter.toUpperCase()) + end;
}

/** Only TypeScript's experimental decorators leave the field in place. Babel's replace it. */
function hasAccessorDecorator(
  { node, owner }: Member,
  { decorators = [] }: AccessorNames,
): boolean {
  if (isJavaScript(node) || !compilerOptionsOf(node, owner.codebase).experimentalDecorators) {
    return false;
  }
  if (buildOf(node, owner.codebase) === 'babel') return false;
  const isHidden = decoratorsOf(node).some(
    (decorator) => decorators.includes(nameOfDecorator(decorator)) && !declinesAccessor(decorator),
  );
  if (!isHidden) return false;
  const { settings, program } = owner.codebase;
  if (settings.build || !isBuiltOtherwise(program)) return true;
  notify(BUILD_IN_DOUBT);
  return false;
}

/** For each file with decorated fields, whether they are plain, and not `accessor` or `declare`. */
const decoratedFieldsByFile = acrossFiles((source) => {
  const fields = (isInLibrary(source) || !source.text.includes('@') ? [] : classesIn(source))
    .flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .filter(isDecorated);
  const { AccessorKeyword, DeclareKeyword } = ts.SyntaxKind;
  const isPlain = (field: ts.Node): boolean =>
    !hasModifier(field, AccessorKeyword) && !hasModifier(field, DeclareKeyword);
  return fields.length > 0 ? fields.every(isPlain) : undefined;
});

/**
 * No application grows large with all its elements broken. Where plain fields are the habit, the
 * build assigns them, whatever the config under which they are linted says.
 */
const isBuiltOtherwise = cached((program: ts.Program): boolean => {
  const files = decoratedFieldsByFile(program);
  const plain = files.filter(Boolean).length;
  return plain > MOST_BROKEN_FILES && plain * 2 > files.length;
});

/** How a field with an initializer can keep its value. */
export function adviceOnValue({ node }: Member): string {
  return isDecorated(node)
    ? 'Put `accessor` before its name, or set `useDefineForClassFields` to false.'
    : 'Remove the field, and set the value in the constructor.';
}
