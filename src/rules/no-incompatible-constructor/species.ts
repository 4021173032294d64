// Built-ins whose methods make their result with the subclass's constructor.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';
import { addMembers, type Edit, type Finding } from '../../eslint';
import { cachedAlongChain, excerptOf } from '../../util';
import { failureForArgument, failureForMissingArguments } from './needed-arguments';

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

/** The built-in at the top of a chain, if the source of every class in between is available. */
const builtInAbove = cachedAlongChain<ClassModel, ClassModel | undefined>(
  classes.parentOf,
  (cls, above) => {
    if (classes.isBuiltInClass(cls)) return cls;
    return classes.hasExactParent(cls) && !ast.isAmbient(cls.declaration) ? above : undefined;
  },
);

/** Subclasses inherit `Symbol.species`, so only the topmost class is reported. */
export function speciesFindingOf(cls: ClassModel): SpeciesFinding | undefined {
  const finding = ownFindingOf(cls);
  return finding && !classes.ancestorsOf(cls).some(ownFindingOf) ? finding : undefined;
}

function ownFindingOf(cls: ClassModel): SpeciesFinding | undefined {
  const builtIn = builtInAbove(cls);
  const species = builtIn && (builtIn.name.endsWith('Array') ? LIST : SPECIES.get(builtIn.name));
  const body = species && analysis.constructorBodyOf(cls);
  if (!body || !ts.isConstructorDeclaration(body.fn) || picksOwnSpecies(cls)) return undefined;
  const method = species.methods.find((key) => runsBuiltIn(cls, key));
  const problem = method !== undefined && problemOf(body, species);
  if (!problem) return undefined;
  const [base, use] = [builtIn.name, problem.use ? excerptOf(problem.use) : ''];
  const data = { name: cls.name, base, method, arguments: species.passed.join(', '), use };
  const suggest = [
    { messageId: 'addSpecies' as const, data: { base }, fix: addSpecies(cls, builtIn) },
  ];
  return { node: ast.reportNodeOf(body.fn), messageId: problem.kind, data, suggest };
}

function problemOf(
  body: Body,
  { passed }: Species,
): { kind: SpeciesFault; use?: ts.Node } | undefined {
  if (ast.usesArguments(body.fn)) return undefined;
  if (passed[0] === 'executor' && !mayRunExecutor(body)) return { kind: 'ignoresExecutor' };
  const takesLength = passed[0] === 'length';
  const required =
    (takesLength ? failureForArgument(body, 0, 'number') : undefined) ??
    failureForMissingArguments(body, passed.length);
  if (required) return { kind: 'throwsOnArguments', use: required.use };
  const use = takesLength ? pushOfArguments(body) : undefined;
  return use && { kind: 'storesLength', use };
}

/** `Symbol.species` is looked up on `this.constructor`, so replacing `constructor` works too. */
function picksOwnSpecies(cls: ClassModel): boolean {
  const { declaration, codebase } = cls;
  // In ES5 the object is a plain built-in, or is never made.
  if (classes.isEmittedAsEs5(declaration, codebase)) return true;
  const species = classes.findMember(cls, { key: '[Symbol.species]', isStatic: true });
  if (species && !classes.isBuiltIn(species.node, codebase)) return true;
  return [...classes.chainOf(cls)]
    .filter((link) => !ast.isAmbient(link.declaration))
    .some((link) =>
      ast.writesIn(link.declaration.getSourceFile()).some(({ node, receiver, name }) => {
        const isOurs =
          ast.contains(link.declaration, node) || ast.isNamed(ast.rootOf(receiver), link.name);
        return (
          isOurs &&
          ['constructor', '[Symbol.species]'].includes(classes.keyOf(name, link.codebase) ?? '')
        );
      }),
    );
}

function runsBuiltIn(cls: ClassModel, key: string): boolean {
  const members = [...analysis.declarationsRunBy(cls, { key, isStatic: false })];
  return members.length === 0 || members.some(({ node }) => classes.isBuiltIn(node, cls.codebase));
}

/** Whether the first argument is called, passed to the parent, or goes anywhere that may call it. */
function mayRunExecutor({ fn, cls: { codebase } }: Body): boolean {
  const [first] = ast.parametersOf(fn);
  if (!first) return false;
  if (first.dotDotDotToken) return true;
  const type = codebase.checker?.getTypeAtLocation(first);
  const isData = !!type && !classes.mayBeFunction(type);
  return ast.referencesToParameter(first).some((reference) => {
    const { parent } = ast.outermostWrapper(reference);
    if (ast.invocationOf(reference) ?? ts.isTypeOfExpression(parent)) return true;
    if (!ts.isCallExpression(parent)) return !isData && !ast.isAccess(parent) && !isStored(parent);
    if (ast.isSuper(parent.expression)) return true;
    const callee = ast.rootOf(parent.expression);
    const definition = ts.isIdentifier(callee) ? codebase.definitionOf(callee) : undefined;
    // `resolve(value)` and `setTimeout(resolve, delay)` only pass a value on.
    const passesOn = definition ? ts.isParameter(definition) || ast.isAmbient(definition) : false;
    return !isData && !passesOn;
  });
}

/** A promise must be given its `resolve` at once, so calling a stored executor comes too late. */
function isStored(parent: ts.Node): boolean {
  return ast.isAssignment(parent) && ast.isThisAccess(ast.targetOf(parent));
}

/** `constructor(...items) { super(); this.push(...items); }`. */
function pushOfArguments({ fn }: Body): ts.Node | undefined {
  const [first] = ast.parametersOf(fn);
  const name = first?.dotDotDotToken && ast.parameterName(first);
  return (name ? analysis.certainReadsOf(name, fn.body) : [])
    .map((read) => ast.outermostWrapper(read).parent)
    .filter(ts.isSpreadElement)
    .map(({ parent }) => parent)
    .filter(ts.isCallExpression)
    .find(({ expression }) => ast.dottedPathOf(expression) === 'this.push');
}

function addSpecies(cls: ClassModel, { name }: ClassModel): Edit[] | undefined {
  const { declaration, codebase } = cls;
  if (!ts.isClassLike(declaration)) return undefined;
  const needsOverride =
    !ast.isJavaScript(declaration) &&
    classes.compilerOptionsOf(declaration, codebase).noImplicitOverride &&
    classes.findMember(cls, { key: '[Symbol.species]', isStatic: true });
  const head = `static ${needsOverride ? 'override ' : ''}get [Symbol.species]()`;
  const constructor = declaration.members.findLast(ts.isConstructorDeclaration);
  return [addMembers(declaration, constructor, [{ head, body: `return ${name}` }])];
}
