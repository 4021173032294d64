import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import {
  addMembers,
  annotationFor,
  type Edit,
  inheritedTypeText,
  isIdentifierText,
  type NewMember,
  portableText,
  styleOf,
} from '../../eslint';
import type { MissingMember } from './missing-members';

/** Adds a member for each one that is missing, for the user to fill in. */
export function addStubs(cls: ClassModel, missing: MissingMember[]): Edit[] | undefined {
  const { declaration } = cls;
  const stubs = missing.map((each) =>
    classes.ownMember(cls, each) ? undefined : stubsFor(each, cls),
  );
  if (!ts.isClassLike(declaration) || stubs.includes(undefined)) return undefined;
  const members = stubs.flatMap((each) => each ?? []);
  return [addMembers(declaration, declaration.members.at(-1), members)];
}

function stubsFor(
  { key, isStatic, inherited }: MissingMember,
  cls: ClassModel,
): NewMember[] | undefined {
  const { quote } = styleOf(cls.declaration.getSourceFile());
  const isTyped = !ast.isJavaScript(cls.declaration);
  const name = nameText(key, inherited, cls);
  if (name === undefined) return undefined;
  const body = `throw new Error(${quote}Not implemented${quote})`;
  const prefix = [
    isTyped && inherited && classes.visibilityOfMember(inherited) === 'protected'
      ? 'protected '
      : '',
    isStatic ? 'static ' : '',
    isTyped && inherited ? 'override ' : '',
  ].join('');
  if (!inherited) return [{ head: `${prefix}${name}()`, body }];
  const typeOf = (written: ts.TypeNode | undefined): string =>
    isTyped
      ? `: ${portableText(written, cls) ?? inheritedTypeText(cls, inherited) ?? 'never'}`
      : '';
  if (inherited.kind === 'method') {
    return [{ head: prefix + name + signatureText(inherited, cls), body }];
  }
  const { getter, setter, value, node } = inherited;
  if (getter ?? setter) {
    const type = typeOf(getter?.type ?? setter?.parameters[0]?.type);
    return [
      ...(getter ? [{ head: `${prefix}get ${name}()${type}`, body }] : []),
      ...(setter ? [{ head: `${prefix}set ${name}(_value${type})`, body }] : []),
    ];
  }
  const accessor = inherited.kind === 'accessor' ? 'accessor ' : '';
  const blank = isTyped ? 'undefined as never' : 'undefined';
  const initial = value && ast.isConstant(value) ? value.getText() : blank;
  const type = typeOf((node as ts.PropertyDeclaration).type);
  return [{ head: `${prefix}${accessor}${name}${type} = ${initial}` }];
}

function nameText(key: string, inherited: Member | undefined, cls: ClassModel): string | undefined {
  if (isIdentifierText(key) || key.startsWith('[Symbol.')) return key;
  const name = inherited?.nameNode;
  const isInScope = name?.getSourceFile() === cls.declaration.getSourceFile();
  return name && (ts.isLiteralExpression(name) || (isInScope && ts.isComputedPropertyName(name)))
    ? name.getText()
    : undefined;
}

/** The base's signature if it can be written here, or else `(): never`, which fits any. */
function signatureText(base: Member, cls: ClassModel): string {
  const isTyped = !ast.isJavaScript(cls.declaration);
  const [signature, ...overloads] = classes.signaturesOf(base);
  const fallback = isTyped ? '(): never' : '()';
  if (!signature || (isTyped && (overloads.length > 0 || signature.typeParameters)))
    return fallback;
  const unused = classes.compilerOptionsOfClass(cls).noUnusedParameters ? '_' : '';
  const parameters = ast.parametersOf(signature).map((parameter, position) => {
    const name = ast.parameterName(parameter) ?? `options${position > 0 ? String(position) : ''}`;
    const annotation = annotationFor(parameter, position, base, cls);
    const prefix = (parameter.dotDotDotToken ? '...' : '') + (name.startsWith('_') ? '' : unused);
    return annotation === undefined ? undefined : prefix + name + annotation;
  });
  if (parameters.includes(undefined)) return fallback;
  if (!isTyped) return `(${parameters.join(', ')})`;
  const method = classes.isOptionalMember(base) ? undefined : inheritedTypeText(cls, base);
  const { type: written } = signature;
  if (written && ts.isTypePredicateNode(written) && !written.assertsModifier) {
    const subject = written.parameterName.getText();
    const marked = subject === 'this' || subject.startsWith('_') ? subject : unused + subject;
    return `(${parameters.join(', ')}): ${marked} is ${portableText(written.type, cls) ?? 'never'}`;
  }
  const isAssertion = !!written && ts.isTypePredicateNode(written);
  const result =
    (isAssertion ? 'void' : portableText(written, cls)) ??
    (method ? `ReturnType<${method}>` : 'never');
  return `(${parameters.join(', ')}): ${result}`;
}
