import { isSymbolFlagSet, isTupleTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { appendToList, type Edit } from './edits';
import { inheritedTypeText, portableText } from './type-text';

interface Forwarding {
  args: string[];
  /** What adds the parameters that the override lacks. */
  edits: Edit[];
}

/** The arguments that pass an override's parameters to its base, if such a call compiles. */
export function forwardingTo(
  base: Member,
  member: Member,
  fn: FunctionWithBody,
): Forwarding | undefined {
  const [signature, ...overloads] = classes.signaturesOf(base);
  if (!signature) return ast.parametersOf(fn).length === 0 ? { args: [], edits: [] } : undefined;
  if (overloads.length > 0) return undefined;
  const theirs = ast.parametersOf(signature);
  const takesRest = !!theirs.at(-1)?.dotDotDotToken;
  const own = takesRest ? ast.parametersOf(fn) : ast.parametersOf(fn).slice(0, theirs.length);
  const args = own.flatMap((parameter) => ast.argumentText(parameter) ?? []);
  if (args.length < own.length || (!ast.isJavaScript(fn) && !typesFit(own, base, member)))
    return undefined;
  const missing = own.at(-1)?.dotDotDotToken ? [] : theirs.slice(own.length);
  if (missing.length === 0) return { args, edits: [] };
  const added = parametersToAdd(missing, own.length, base, member, fn);
  return added && { args: [...args, ...added.args], edits: added.edits };
}

/** Whether arguments that name `fn`'s parameters still mean them at a place in its body. */
export function canPassAt(place: ts.Node, args: string[], fn: ts.Node): boolean {
  return !args
    .map((each) => each.replace('...', ''))
    .some((name) => ast.isShadowedAt(place, name, fn) || ast.isRedeclared(name, fn));
}

/** Arguments are forwarded by position, which is wrong where the names say otherwise. */
export function swapsParameters(fn: FunctionWithBody, base: Member): boolean {
  const [theirs = []] = classes.signaturesOf(base).map(ast.parameterNamesOf);
  return ast
    .parameterNamesOf(fn)
    .some((name, index) => theirs.includes(name) && theirs[index] !== name);
}

function typesFit(own: ts.ParameterDeclaration[], base: Member, member: Member): boolean {
  const { checker } = member.owner.codebase;
  if (own.length === 0 || !checker) return true;
  const [signature] = classes.inheritedSignaturesOf(member.owner, base);
  if (!signature) return true;
  const theirs = classes.typedParametersOf(signature, checker);
  return own.every((parameter, index) => {
    const target = theirs[index] ?? theirs.at(-1);
    const type = checker.getTypeAtLocation(parameter.name);
    if (!target) return false;
    if (!!parameter.dotDotDotToken !== target.isRest) {
      const element = target.isRest ? target.type.getNumberIndexType() : undefined;
      return element
        ? checker.isTypeAssignableTo(type, element)
        : spreadsInto(type, theirs.slice(index), checker);
    }
    const isSameGeneric =
      !!signature.typeParameters &&
      ast.isSameList(
        member.fn?.typeParameters ?? [],
        target.declaration.parent.typeParameters ?? [],
      ) &&
      (!(parameter.type ?? target.declaration.type) ||
        ast.isSameCode(parameter.type, target.declaration.type));
    return (
      isSameGeneric || classes.fitsParameter(parameter, target.type, checker, target.isOptional)
    );
  });
}

function spreadsInto(
  rest: ts.Type,
  targets: { type: ts.Type; isOptional: boolean }[],
  checker: ts.TypeChecker,
): boolean {
  if (!isTupleTypeReference(rest)) return false;
  const elements = checker.getTypeArguments(rest);
  return (
    elements.length <= targets.length &&
    rest.target.fixedLength === elements.length &&
    targets.every(({ type, isOptional: mayBeOmitted }, index) => {
      const element = elements[index];
      return element ? checker.isTypeAssignableTo(element, type) : mayBeOmitted;
    })
  );
}

function parametersToAdd(
  missing: ts.ParameterDeclaration[],
  offset: number,
  base: Member,
  member: Member,
  fn: FunctionWithBody,
): Forwarding | undefined {
  const hasParentheses = fn.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  if (!hasParentheses || member.declarations.length > 1) return undefined;
  const needed = offset + missing.findLastIndex((each) => !ast.isOptional(each)) + 1;
  if (!ast.isJavaScript(fn) && needed > offset && wouldBreakCalls(member, fn, needed))
    return undefined;
  const taken = new Set(ast.findAll(fn, ts.isIdentifier).map(({ text }) => text));
  const args: string[] = [];
  const declarations: string[] = [];
  for (const [index, parameter] of missing.entries()) {
    let name = ast.parameterName(parameter)?.replace(/^_+(?=\p{L})/u, '') ?? 'options';
    if (name !== ast.parameterName(parameter) && isKeyword(name)) name = `${name}Argument`;
    while (taken.has(name)) name = `${name}Argument`;
    taken.add(name);
    const argument = parameter.dotDotDotToken ? `...${name}` : name;
    const annotation = annotationFor(parameter, offset + index, base, member.owner);
    if (annotation === undefined) return undefined;
    args.push(argument);
    declarations.push(argument + annotation);
  }
  return { args, edits: [appendToList(fn.parameters, ...declarations)] };
}

function isKeyword(name: string): boolean {
  const token = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, name).scan();
  const isReserved =
    token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord;
  return isReserved || ['arguments', 'await', 'eval'].includes(name);
}

/** A required parameter cannot follow an optional one, or go missing from a call or a type that fits. */
function wouldBreakCalls(member: Member, fn: FunctionWithBody, needed: number): boolean {
  const { key } = member;
  return (
    fn.parameters.some(({ questionToken }) => questionToken) ||
    (ast.getFileIndex(fn.getSourceFile()).accessesByName.get(key) ?? []).some(
      (access) => (ast.callOf(access)?.arguments.length ?? 0) <= fn.parameters.length,
    ) ||
    promisedSignaturesOf(member).some(({ parameters }) => parameters.length < needed)
  );
}

/** The method's signature in each type that its class implements, or could be assigned to. */
function promisedSignaturesOf({ key, owner, isStatic }: Member): ts.Signature[] {
  const { checker, program } = owner.codebase;
  if (!checker) return [];
  const isInClass = (symbol: ts.Symbol): boolean =>
    isSymbolFlagSet(symbol, ts.SymbolFlags.Optional) ||
    !!classes.findMember(owner, { key: symbol.name, isStatic });
  const shapes = program
    .getSourceFiles()
    .filter((source) => !program.isSourceFileDefaultLibrary(source))
    .flatMap((source) =>
      ast.findNearText(source, ast.patternOfName(analysis.wordOfKey(key)), ts.isTypeElement),
    )
    .filter(({ name }) => name && classes.spelledKeyOf(name) === key)
    .map(({ parent }) => checker.getTypeAtLocation(parent))
    .filter((shape) => shape.getProperties().every(isInClass));
  const implemented = ast
    .implementsClausesOf(owner.declaration)
    .map((clause) => checker.getTypeAtLocation(clause));
  return [...implemented, ...shapes]
    .flatMap((type) => type.getProperty(key) ?? [])
    .flatMap((method) => checker.getTypeOfSymbol(method).getNonNullableType().getCallSignatures());
}

/** `Parameters<…>` erases a method's type parameters. Only a bare `T` that is used once survives that. */
function needsTypeParameter(parameter: ts.ParameterDeclaration): boolean {
  const type = parameter.type ?? ts.getJSDocType(parameter);
  const usesIn = (root: ts.Node, name: string): ts.Node[] =>
    ast
      .findAll(root, ts.isTypeReferenceNode, ts.isBlock)
      .filter(({ typeName }) => ast.isNamed(typeName, name));
  return ts
    .getEffectiveTypeParameterDeclarations(parameter.parent)
    .some(({ name: { text } }) =>
      (type ? usesIn(type, text) : []).some(
        (use) => use !== type || usesIn(parameter.parent, text).length > 1,
      ),
    );
}

/** `?: Type` for a parameter that is copied from the base into a class, or nothing in JavaScript. */
export function annotationFor(
  parameter: ts.ParameterDeclaration,
  position: number,
  base: Member,
  owner: ClassModel,
): string | undefined {
  if (ast.isJavaScript(owner.declaration)) return '';
  if (needsTypeParameter(parameter)) return undefined;
  const method = inheritedTypeText(owner, base);
  const written = portableText(parameter.type, owner);
  if (parameter.dotDotDotToken) {
    const type = written ?? (method && position === 0 ? `Parameters<${method}>` : undefined);
    return type && `: ${type}`;
  }
  const callable = method && classes.isOptionalMember(base) ? `NonNullable<${method}>` : method;
  const type = written ?? (callable && `Parameters<${callable}>[${String(position)}]`);
  return type && `${ast.isOptional(parameter) ? '?' : ''}: ${type}`;
}
