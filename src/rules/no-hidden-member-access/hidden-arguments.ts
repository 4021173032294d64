// An object that is passed to a function which always uses a member that the object's class hides.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Hiding, MemberUse } from '../../analysis';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { Receiver, TypedCodebase } from '../../classes';
import { isInLibrary } from '../../program';
import { append, cached, cachedWithin, indexedFacts } from '../../util';
import { type HiddenNames, hiddenNamesIn } from './hidden-names';
import { appliesTo, receiversFor, setsToNull } from './hidden-uses';
import { receiversThroughMappings } from './mapped-types';

/** A use of a member that every call of a function makes on one of its arguments. */
interface NeededUse {
  fn: FunctionWithBody;
  position: number;
  use: MemberUse;
}

interface HiddenArgument {
  argument: ts.Expression;
  use: MemberUse;
  hiding: Hiding;
}

function neededUseOf(use: MemberUse): NeededUse | undefined {
  const holder = use.node.parent.parent;
  // A parameter's pattern reads the member on every call.
  if (ts.isBindingElement(use.node) && ts.isParameter(holder) && ast.hasBody(holder.parent)) {
    return { fn: holder.parent, position: ast.parametersOf(holder.parent).indexOf(holder), use };
  }
  const object = ast.unwrap(analysis.objectOfUse(use));
  const fn = object && ts.isIdentifier(object) ? ast.enclosingFunction(object) : undefined;
  if (!fn || !object || !ts.isIdentifier(object) || setsToNull(use)) return undefined;
  const position = ast
    .parametersOf(fn)
    .findIndex((each) => ast.parameterName(each) === object.text && !each.dotDotDotToken);
  const isCertain =
    position >= 0 &&
    analysis.certainReadsOf(object.text, fn.body).includes(object) &&
    (analysis.usageOfUse(use).writes || analysis.isUnguardedRead(use.node));
  return isCertain ? { fn, position, use } : undefined;
}

/** What a call names: the function, the variable or field that holds it, or a constructor's class. */
function namedNodeOf(fn: FunctionWithBody): ts.Node {
  if (ts.isConstructorDeclaration(fn)) return fn.parent;
  return ts.isExpression(fn) ? ast.outermostWrapper(fn).parent : fn;
}

function namesOfFunction({ fn }: NeededUse): string[] {
  return [...new Set(ast.bindingNamesOf(ts.isConstructorDeclaration(fn) ? fn.parent : fn))];
}

/**
 * For each file, the functions that may use one of the keys on an argument. Most edits leave the keys
 * unchanged, so the cache is keyed on the compiler options, which outlive a program. No option is read.
 */
const functionsUsingKeys = cachedWithin((_: ts.CompilerOptions, keysAsJson: string) => {
  const keys = new Set(JSON.parse(keysAsJson) as string[]);
  const words = [...keys].map(analysis.wordOfKey);
  if ([...keys].some((key) => key.startsWith('['))) keys.add(classes.COMPUTED_KEY);
  const functionsIn = (source: ts.SourceFile): string[] | undefined => {
    if (isInLibrary(source) || !words.some((word) => source.text.includes(word))) return undefined;
    const uses = analysis.spelledUsesIn(source, (key) => keys.has(key));
    const names = uses.flatMap((use) => neededUseOf(use) ?? []).flatMap(namesOfFunction);
    return names.length > 0 ? [...new Set(names)] : undefined;
  };
  return indexedFacts('functions that need a hidden member', functionsIn, keysAsJson);
});

const filesByFunctionName = cached(({ certain, codebase: { program } }: HiddenNames) => {
  const byName = new Map<string, string[]>();
  if (certain.size === 0) return byName;
  const functionsIn = functionsUsingKeys(
    program.getCompilerOptions(),
    JSON.stringify([...certain].sort()),
  );
  for (const [fileName, names] of functionsIn(program))
    for (const name of names) append(byName, name, fileName);
  return byName;
});

/** Looked up by the function's declared name, and sorted so that the order of files does not matter. */
const neededUsesOf = cachedWithin((names: HiddenNames, name: string): NeededUse[] => {
  const { certain, codebase } = names;
  const files = filesByFunctionName(names).get(name)?.toSorted() ?? [];
  const sources = files.flatMap((fileName) => codebase.program.getSourceFile(fileName) ?? []);
  return (sources.length > 0 ? [...certain].sort() : [])
    .flatMap((key) => sources.flatMap((source) => analysis.usesOfKeyIn(source, key, codebase)))
    .flatMap((use) => neededUseOf(use) ?? [])
    .filter((needed) => namesOfFunction(needed).includes(name));
});

export function hiddenArgumentsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): HiddenArgument[] {
  const names = hiddenNamesIn(codebase);
  if (filesByFunctionName(names).size === 0) return [];
  const { checker } = codebase;
  const declaredNames = new Map(
    ast.renamedImportsIn(source).map((local) => {
      const declaration = classes.symbolOf(local, checker)?.valueDeclaration;
      return [local.text, declaration && ast.bindingNamesOf(declaration)[0]];
    }),
  );
  const { calls, constructions } = ast.getFileIndex(source);
  return [...calls, ...constructions].flatMap(({ expression, arguments: args = [] }) => {
    const name = ast.lastNameOf(expression) ?? '';
    const found = neededUsesOf(names, declaredNames.get(name) ?? name).flatMap((needed) => {
      const argument = args[needed.position];
      if (!argument || args.slice(0, needed.position + 1).some(ts.isSpreadElement)) return [];
      if (isObjectOrFunctionLiteral(argument)) return [];
      const hiding = hidingBrokenBy(argument, needed, codebase);
      const declarations =
        hiding && classes.symbolOf(ast.unwrap(expression), checker)?.declarations;
      const isCalled = declarations?.some((each) => each === namedNodeOf(needed.fn));
      return hiding && isCalled ? { argument, use: needed.use, hiding } : [];
    });
    return [...new Map(found.toReversed().map((each) => [each.argument, each])).values()];
  });
}

/** These are instances of no class, and their types can be slow to work out. */
function isObjectOrFunctionLiteral(argument: ts.Expression): boolean {
  return ts.isObjectLiteralExpression(argument) || ts.isFunctionLike(argument);
}

function hidingBrokenBy(
  argument: ts.Expression,
  { use }: NeededUse,
  codebase: TypedCodebase,
): Hiding | undefined {
  const hidingsOn = (receivers: Receiver[]): Hiding[] =>
    receivers
      .flatMap(({ cls, isStatic }) => analysis.reasonsHidden(cls, { key: use.key, isStatic }))
      .filter((hiding) => appliesTo(hiding, use));
  const [hiding] = hidingsOn(receiversThroughMappings(argument, use.key, codebase));
  // Where the parameter's own type hides the member, the use itself is reported.
  return hiding && hidingsOn(receiversFor(use, codebase)).length === 0 ? hiding : undefined;
}
