import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, TypedCodebase } from '../../classes';
import {
  addMembers,
  annotationFor,
  combine,
  type Edit,
  inheritedTypeText,
  isIdentifierText,
  type NewMember,
  parentNameOf,
  parentTypeOf,
  portableText,
  removeMember,
  removeToken,
  replace,
  withoutUnusedImports,
} from '../../eslint';
import { cached } from '../../util';
import type { WrapperPlan } from './instance-uses';
import { canBecomeWrapper } from './wrapper-conditions';

/** Rewrites a subclass to hold its base in a private field and forward the members that it kept. */
export const rewriteAsWrapper = cached((cls: ClassModel): Edit[] | undefined => {
  const { declaration, codebase } = cls;
  const parent = ast.isJavaScript(declaration) ? parentNameOf(cls) : parentTypeOf(cls);
  if (!ts.isClassLike(declaration) || parent === undefined || !classes.isTyped(codebase))
    return undefined;
  const plan = planFor(cls, declaration, codebase);
  return plan && editsFor(plan, parent);
});

function planFor(
  cls: ClassModel,
  declaration: ts.ClassLikeDeclaration,
  codebase: TypedCodebase,
): WrapperPlan | undefined {
  const dropped = classes.membersOf(cls).filter((member) => analysis.removalsBy(member).length > 0);
  const dropsHalf = !dropped.every(analysis.isRemovedWhole);
  const forwarded = classes
    .allMembersOf(classes.parentOf(cls))
    .filter((member) => !member.isStatic && classes.visibilityOfMember(member) === 'public')
    .filter(
      (member) =>
        !classes.ownMember(cls, member) && analysis.reasonsHidden(cls, member).length === 0,
    )
    .map(classes.effectiveMember);
  const plan = { cls, declaration, dropped, forwarded, undeclared: undeclaredKeysOf(cls) };
  return !dropsHalf && canBecomeWrapper(plan, codebase) ? plan : undefined;
}

function undeclaredKeysOf(cls: ClassModel): string[] {
  const keys = classes
    .ancestorsOf(cls)
    .filter(({ declaration }) => ast.isJavaScript(declaration))
    .flatMap((link) => analysis.selfUsesInClass(link, false))
    .flatMap(({ key, writes }) => (writes ? key : []));
  return [...new Set(keys)].filter(
    (key) => isIdentifierText(key) && !classes.findMember(cls, { key, isStatic: false }),
  );
}

function editsFor(
  { cls, declaration, dropped, forwarded, undeclared }: WrapperPlan,
  parent: string,
): Edit[] | undefined {
  const isKept = (node: ts.Node): boolean =>
    !dropped.some(({ declarations }) => declarations.some((each) => ast.contains(each, node)));
  const removals = dropped.map(removeMember);
  const [clause] = declaration.heritageClauses ?? [];
  const field = freeFieldName(cls);
  const supers = ast
    .findAll(declaration, ts.isExpression, ts.isClassLike)
    .filter(ast.isSuper)
    .filter(isKept);
  const constructor = ast.constructorOf(declaration);
  const [construction, ...others] = supers.filter((each) => ts.isCallExpression(each.parent));
  const isTopLevel =
    construction && ast.statementOf(construction.parent)?.parent === constructor?.body;
  if (
    !clause ||
    removals.includes(undefined) ||
    (constructor && (!isTopLevel || others.length > 0))
  ) {
    return undefined;
  }
  const overrides = [...declaration.members, ...(constructor?.parameters ?? [])]
    .filter(isKept)
    .flatMap((node) => ast.findModifier(node, ts.SyntaxKind.OverrideKeyword) ?? []);
  const forwarders = [
    ...forwarded.flatMap((member) => forwardersOf(member, cls, `this.${field}`)),
    ...undeclared.flatMap((key) => [
      { head: `get ${key}()`, body: `return this.${field}.${key}` },
      {
        head: `set ${key}(value${ast.isJavaScript(declaration) ? '' : ': any'})`,
        body: `this.${field}.${key} = value`,
      },
    ]),
  ];
  const holder = addMembers(declaration, undefined, holderOf(cls, field, parent));
  const edits = combine([
    { start: clause.pos, end: clause.end, text: '' },
    declaration.members.some(isKept) ? holder : { ...holder, text: holder.text.trimEnd() },
    ...removals.flatMap((each) => each ?? []),
    ...overrides.map(removeToken),
    ...supers.map((node) =>
      replace(node, node === construction ? `this.${field} = new ${parent}` : `this.${field}`),
    ),
    ...(forwarders.length > 0
      ? [addMembers(declaration, declaration.members.at(-1), forwarders)]
      : []),
  ]);
  return withoutUnusedImports(edits, declaration.getSourceFile(), cls.codebase);
}

function freeFieldName(cls: ClassModel): string {
  let name = `#${(classes.parentOf(cls)?.name ?? 'base').replace(/^\p{Lu}+/u, (start) => start.toLowerCase())}`;
  if (!/^#[\p{ID_Continue}$]+$/u.test(name) || name === '#constructor') name = '#base';
  while (ast.identifiersAndStrings(cls.declaration).includes(name)) name += 'Inner';
  return name;
}

/** The field, and a constructor that fills it where the class has none. */
function holderOf(cls: ClassModel, field: string, parent: string): NewMember[] {
  const isTypeScript = !ast.isJavaScript(cls.declaration);
  const readonly = isTypeScript ? 'readonly ' : '';
  const declared = { head: isTypeScript ? `${readonly}${field}: ${parent}` : field };
  if (ast.constructorOf(cls.declaration)) return [declared];
  if (!classes.ancestorsOf(cls).some(({ declaration }) => ast.constructorOf(declaration))) {
    return [{ head: `${readonly}${field} = new ${parent}()` }];
  }
  const args = isTypeScript ? `...args: ConstructorParameters<typeof ${parent}>` : '...args';
  return [
    declared,
    { head: `constructor(${args})`, body: `this.${field} = new ${parent}(...args)` },
  ];
}

function forwardersOf(member: Member, cls: ClassModel, holder: string): NewMember[] {
  const { key, kind, node, fn } = member;
  const target = `${holder}.${key}`;
  const typed = (written: ts.TypeNode | undefined, derive: (type: string) => string): string =>
    ast.isJavaScript(cls.declaration)
      ? ''
      : `: ${portableText(written, cls) ?? derive(inheritedTypeText(cls, member) ?? '')}`;
  if (kind === 'method' && fn) {
    const parameters = ast.parametersOf(fn).map((parameter, position) => ({
      argument: ast.argumentText(parameter),
      annotation: annotationFor(parameter, position, member, cls),
    }));
    const isSpelled =
      !ast.usesArguments(fn) &&
      !fn.parameters.some(({ initializer }) => initializer) &&
      parameters.every(({ argument, annotation }) => argument && annotation !== undefined);
    const list = isSpelled
      ? parameters.map(({ argument = '', annotation = '' }) => argument + annotation).join(', ')
      : `...args${typed(undefined, (type) => `Parameters<${type}>`)}`;
    const args = isSpelled ? parameters.map(({ argument }) => argument).join(', ') : '...args';
    const written = fn.type && ts.isTypePredicateNode(fn.type) ? undefined : fn.type;
    const result = typed(written, (type) => `ReturnType<${type}>`);
    return [{ head: `${key}(${list})${result}`, body: `return ${target}(${args})` }];
  }
  const type = typed((node as { type?: ts.TypeNode }).type, (inherited) => inherited);
  const hasPair = member.getter ?? member.setter;
  const isWritable = hasPair
    ? !!member.setter
    : !ast.hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
  return [
    ...(!hasPair || member.getter
      ? [{ head: `get ${key}()${type}`, body: `return ${target}` }]
      : []),
    ...(isWritable ? [{ head: `set ${key}(value${type})`, body: `${target} = value` }] : []),
  ];
}
