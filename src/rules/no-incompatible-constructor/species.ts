// Built-ins whose methods make their result with the subclass's constructor.
import ts from 'typescript';
import { type Body, constructorBodyOf } from '../../effects/bodies';
import type { Edit } from '../../fixes/edits';
import { addMembers } from '../../fixes/members';
import { certainReadsOf } from '../../flow/unguarded-reads';
import { ancestorsOf, chainOf, hasExactParent, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { isBuiltInClass } from '../../hierarchy/origins';
import type { Finding } from '../../linting/linted-file';
import { findMember } from '../../members/members';
import { cachedAlongChain } from '../../support/cache';
import { excerptOf } from '../../support/excerpt';
import { isBuiltIn } from '../../symbols/codebase';
import { compilerOptionsOf, isEmittedAsEs5 } from '../../symbols/compiler-options';
import { keyOf } from '../../symbols/keys';
import { mayBeFunction } from '../../symbols/type-kinds';
import { headOf } from '../../syntax/classes';
import { isAccess, isAssignment, isNamed, isSuper, rootOf, targetOf, wrapped } from '../../syntax/expressions';
import { parameterName, parametersOf, referencesToParameter, usesArguments } from '../../syntax/functions';
import { invocationOf } from '../../syntax/invocations';
import { isAmbient, isJavaScript } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { isThisAccess } from '../../variables/aliases';
import { dottedPathOf } from '../../variables/same-code';
import { writesIn } from '../../writes/writes';
import { chainedMembersOf } from './chained-overrides';
import { needAt, needBeyond } from './needed-arguments';

interface Species {
  /** The most used of the methods that construct. */
  methods: string[];
  passed: string[];
}

const LIST: Species = { methods: ['filter', 'map'], passed: ['length'] };
const SPECIES = new Map<string, Species>([
  ['Promise', { methods: ['then'], passed: ['executor'] }],
  ['RegExp', { methods: ['[Symbol.split]', '[Symbol.matchAll]'], passed: ['pattern', 'flags'] }],
  ['ArrayBuffer', { methods: ['slice'], passed: ['length'] }],
  ['SharedArrayBuffer', { methods: ['slice'], passed: ['length'] }],
]);

export type SpeciesFault = 'ignoresExecutor' | 'storesLength' | 'throwsOnArguments';

type SpeciesFinding = Finding<SpeciesFault | 'addSpecies'>;

/** The built-in at the top of a chain, where all the code in between is in sight. */
const builtInAbove = cachedAlongChain<ClassModel, ClassModel | undefined>(
  parentOf,
  (cls, above) => {
    if (isBuiltInClass(cls)) return cls;
    return hasExactParent(cls) && !isAmbient(cls.declaration) ? above : undefined;
  },
);

/** One `Symbol.species` serves all that inherit it, so only the topmost class is at fault. */
export function speciesFindingOf(cls: ClassModel): SpeciesFinding | undefined {
  const finding = ownFindingOf(cls);
  return finding && !ancestorsOf(cls).some(ownFindingOf) ? finding : undefined;
}

function ownFindingOf(cls: ClassModel): SpeciesFinding | undefined {
  const builtIn = builtInAbove(cls);
  const species = builtIn && (builtIn.name.endsWith('Array') ? LIST : SPECIES.get(builtIn.name));
  const body = species && constructorBodyOf(cls);
  if (!body || !ts.isConstructorDeclaration(body.fn) || picksOwnSpecies(cls)) return undefined;
  const method = species.methods.find((key) => runsBuiltIn(cls, key));
  const problem = method !== undefined && problemOf(body, species);
  if (!problem) return undefined;
  const [base, use] = [builtIn.name, problem.use ? excerptOf(problem.use) : ''];
  const data = { name: cls.name, base, method, arguments: species.passed.join(', '), use };
  const suggest = [
    { messageId: 'addSpecies' as const, data: { base }, fix: addSpecies(cls, builtIn) },
  ];
  return { node: headOf(body.fn), messageId: problem.kind, data, suggest };
}

function problemOf(
  body: Body,
  { passed }: Species,
): { kind: SpeciesFault; use?: ts.Node } | undefined {
  if (usesArguments(body.fn)) return undefined;
  if (passed[0] === 'executor' && !mayRunExecutor(body)) return { kind: 'ignoresExecutor' };
  const takesLength = passed[0] === 'length';
  const need =
    (takesLength ? needAt(body, 0, 'number') : undefined) ?? needBeyond(body, passed.length);
  if (need) return { kind: 'throwsOnArguments', use: need.use };
  const use = takesLength ? pushOfArguments(body) : undefined;
  return use && { kind: 'storesLength', use };
}

/** `Symbol.species` is looked up on `this.constructor`, so replacing that does as well. */
function picksOwnSpecies(cls: ClassModel): boolean {
  const { declaration, codebase } = cls;
  // In ES5 the object is a plain built-in, or is never made.
  if (isEmittedAsEs5(declaration, codebase)) return true;
  const species = findMember(cls, { key: '[Symbol.species]', isStatic: true });
  if (species && !isBuiltIn(species.node, codebase)) return true;
  return [...chainOf(cls)]
    .filter((link) => !isAmbient(link.declaration))
    .some((link) =>
      writesIn(link.declaration.getSourceFile()).some(({ node, receiver, name }) => {
        const isOurs = contains(link.declaration, node) || isNamed(rootOf(receiver), link.name);
        return (
          isOurs && ['constructor', '[Symbol.species]'].includes(keyOf(name, link.codebase) ?? '')
        );
      }),
    );
}

function runsBuiltIn(cls: ClassModel, key: string): boolean {
  const members = [...chainedMembersOf(cls, { key, isStatic: false })];
  return members.length === 0 || members.some(({ node }) => isBuiltIn(node, cls.codebase));
}

/** Whether the first argument is called, handed to the parent, or goes anywhere that may call it. */
function mayRunExecutor({ fn, cls: { codebase } }: Body): boolean {
  const [first] = parametersOf(fn);
  if (!first) return false;
  if (first.dotDotDotToken) return true;
  const type = codebase.checker?.getTypeAtLocation(first);
  const isData = !!type && !mayBeFunction(type);
  return referencesToParameter(first).some((reference) => {
    const { parent } = wrapped(reference);
    if (invocationOf(reference) ?? ts.isTypeOfExpression(parent)) return true;
    if (!ts.isCallExpression(parent)) return !isData && !isAccess(parent) && !isStored(parent);
    if (isSuper(parent.expression)) return true;
    const callee = rootOf(parent.expression);
    const definition = ts.isIdentifier(callee) ? codebase.definitionOf(callee) : undefined;
    // `resolve(value)` and `setTimeout(resolve, delay)` only hand a value on.
    const handsOn = definition ? ts.isParameter(definition) || isAmbient(definition) : false;
    return !isData && !handsOn;
  });
}

/** A promise must be given its `resolve` at once, so calling a stored executor comes too late. */
function isStored(parent: ts.Node): boolean {
  return isAssignment(parent) && isThisAccess(targetOf(parent));
}

/** `constructor(...items) { super(); this.push(...items); }`. */
function pushOfArguments({ fn }: Body): ts.Node | undefined {
  const [first] = parametersOf(fn);
  const name = first?.dotDotDotToken && parameterName(first);
  return (name ? certainReadsOf(name, fn.body) : [])
    .map((read) => wrapped(read).parent)
    .filter(ts.isSpreadElement)
    .map(({ parent }) => parent)
    .filter(ts.isCallExpression)
    .find(({ expression }) => dottedPathOf(expression) === 'this.push');
}

function addSpecies(cls: ClassModel, { name }: ClassModel): Edit[] | undefined {
  const { declaration, codebase } = cls;
  if (!ts.isClassLike(declaration)) return undefined;
  const needsOverride =
    !isJavaScript(declaration) &&
    compilerOptionsOf(declaration, codebase).noImplicitOverride &&
    findMember(cls, { key: '[Symbol.species]', isStatic: true });
  const head = `static ${needsOverride ? 'override ' : ''}get [Symbol.species]()`;
  const constructor = declaration.members.findLast(ts.isConstructorDeclaration);
  return [addMembers(declaration, constructor, [{ head, body: `return ${name}` }])];
}
