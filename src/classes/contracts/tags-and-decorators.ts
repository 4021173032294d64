import ts from 'typescript';
import * as ast from '../../ast';
import type { DocTag } from '../../ast';
import type { Settings } from '../../program';
import { cachedWithin } from '../../util';
import type { ClassModel } from '../hierarchy/model';
import type { Codebase } from '../symbols/codebase';
import type { Contract } from './contract';
import { tagNameOf } from './decorator-names';
import { knownTagsOf } from './known-tags';

const LINK = /\{@link(?:code|plain)?\s+([^\s|}]+)[^}]*\}/g;
const ORDER = /^[^\S\n]*\{?(first|last)\}?(?=[^\S\n]*(?:$|[\n.,:;(–—-])|\s+\p{Lu})/u;
const NAME =
  /(?:\{@link\s+)?[`'"]?(\[?[\p{ID_Start}$_](?:[\p{ID_Continue}$]|(?<=Symbol)\.)*\]?)(?:\(\))?[`'"]?\}?/uy;

/** False for most files, which then need no comment read. */
export const mayHaveTags = cachedWithin((source: ts.SourceFile, settings: Settings) =>
  knownTagsOf(settings).pattern.test(source.text),
);

/** The contracts from the tags and decorators of one declaration. */
export function contractsWrittenOn(
  declaration: ts.Node,
  owner: ClassModel,
  ownerName: string,
): Contract[] {
  const { codebase } = owner;
  const { tags } = knownTagsOf(codebase.settings);
  const docTags = mayHaveTags(declaration.getSourceFile(), codebase.settings)
    ? ast.docTagsOn(declaration).filter(({ name }) => tags.has(name))
    : [];
  const decorators = ast.decoratorsOf(declaration);
  if (docTags.length + decorators.length === 0) return [];
  const marks = [
    ...docTags.map((tag) => ({ ...tag, range: ast.rangeOfTag(tag) })),
    ...decorators.flatMap((decorator) => annotationOfDecorator(decorator, codebase)),
  ];
  return marks.flatMap(({ name, written, text, range }): Contract[] => {
    const kind = tags.get(name)?.kind;
    if (!kind) return [];
    const source = `@${written}`;
    const contract = { kind, owner, ownerName, source, tag: name, declaration, range };
    const isList = declaration === owner.declaration && (kind === 'hide' || kind === 'inheritOnly');
    if (isList) return [{ ...contract, ...readNames(text) }];
    const order = kind === 'callSuper' ? ORDER.exec(text) : null;
    const reason = readReason(text.slice(order?.[0].length ?? 0));
    return [{ ...contract, ...reason, order: order?.[1] as Contract['order'] }];
  });
}

type Annotation = Pick<DocTag, 'name' | 'text' | 'written'> & { range: ts.TextRange };

/** A decorator's string arguments read like the text after a tag. */
function annotationOfDecorator(decorator: ts.Decorator, codebase: Codebase): Annotation[] {
  const written = tagNameOf(decorator, codebase);
  if (written === undefined) return [];
  const expression = ast.unwrap(decorator.expression);
  const text = (ts.isCallExpression(expression) ? expression.arguments : [])
    .flatMap((each) => (ts.isArrayLiteralExpression(each) ? each.elements : [each]))
    .flatMap((each) => (ts.isStringLiteralLike(each) ? each.text : []))
    .join(', ');
  const range = { pos: decorator.getStart(), end: ast.targetOf(expression).end };
  return [{ name: ast.normalizeTagName(written), written, text, range }];
}

function readReason(text: string): Pick<Contract, 'links' | 'reason'> {
  const links = Array.from(text.matchAll(LINK), (link) => link[1] ?? '');
  const [firstLine = ''] = text.replace(/^[^\S\n]*[.,:;–—-]?\s*/, '').split('\n', 1);
  return { links, reason: firstLine.replace(LINK, '$1').trim() };
}

/** `a, b` or `a b`, and then the reason. */
function readNames(text: string): Pick<Contract, 'isSpaced' | 'links' | 'names' | 'reason'> {
  const isBareList = /^(?:[^\S\n]+[a-z_$][\w$]*)+[^\S\n]*(?:\n|$)/.test(text.replace(/\r/g, ''));
  const separator = isBareList ? /[^\S\n]+/y : /\s*,\s*(?:and\s+)?|[^\S\n]+and\s+/y;
  const names: string[] = [];
  let end = 0;
  for (let start = /^[^\S\n]*/.exec(text)?.[0].length ?? 0; ; start = separator.lastIndex) {
    NAME.lastIndex = start;
    const name = NAME.exec(text)?.[1];
    if (name === undefined) break;
    names.push(name);
    end = separator.lastIndex = NAME.lastIndex;
    if (!separator.test(text)) break;
  }
  return { names, isSpaced: isBareList && names.length > 1, ...readReason(text.slice(end)) };
}
