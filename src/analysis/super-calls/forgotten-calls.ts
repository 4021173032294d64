// When `--fix` may add a super call. That depends on whether the override omits it on purpose. One
// that only does unrelated work of its own has most likely forgotten it.
import ts from 'typescript';
import * as ast from '../../ast';
import type { Comment } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { KEEPING_WORD, wordsOf } from '../../util';
import type { Body } from '../effects/bodies';
import { helperBodyOf, withHelpers } from '../effects/helpers';
import { logLevelOf } from '../effects/logging';
import { type Effect, effectsOf, selfUsesInClass } from '../effects/summary';
import { workOf } from '../effects/work';
import { descendantsOf } from '../uses/descendants';

const ABOUT_THE_BASE =
  /\b(?:super(?:class)?\b|base(?:class)?\b|parent|inherit|overrid|overwrit|skip|instead|replac|intention|deliberate|on purpose|no-?op\b)/i;
/** Tags, with the text of those that only describe a parameter or a result. */
const ROUTINE_TAGS = /@(?:param|returns?)\b(?!.*(?:ignor|unused|\bnot\b)).*|@[\w-]+/gi;
const TEST_DOUBLE_WORD = /^(?:fake|mock|stub|spy|dummy|noop|null)$/;

/** The comments before, in or after a node, except directives for tools. */
export function explanatoryCommentsOn(node: ts.Node): Comment[] {
  return ast.allCommentsOf(node).filter((comment) => !ast.isDirective(comment));
}

/** Whether a comment mentions `super`, the base class, a deliberate omission or one of `names`. */
export function commentMentionsBase(declaration: ts.Node, ...names: string[]): boolean {
  return explanatoryCommentsOn(declaration).some(({ text }) => {
    const prose = text.replace(ROUTINE_TAGS, '');
    const words: string[] = prose.match(/[\p{ID_Continue}$]+/gu) ?? [];
    return ABOUT_THE_BASE.test(prose) || names.some((name) => words.includes(name));
  });
}

/** Any comment but a doc comment may explain the missing call, in words that we cannot predict. */
export function mayExplainMissingCall(declaration: ts.Node, baseName: string): boolean {
  return (
    commentMentionsBase(declaration, baseName) ||
    explanatoryCommentsOn(declaration).some(
      (each) => !ast.isDocComment(each) || each.pos > declaration.getStart(),
    )
  );
}

/** A fake exists so that the real code does not run. */
export function isTestDouble({ name }: ClassModel): boolean {
  return wordsOf(name).some((word) => TEST_DOUBLE_WORD.test(word));
}

/** Whether a body does more than log, set a flag or a counter, pass `this` on or call `super`. */
export function hasWorkOfItsOwn(override: Body): boolean {
  const isHelper = (body: Body): boolean => body.cls === override.cls;
  return withHelpers(override)
    .filter(isHelper)
    .some((body) =>
      workOf(body).some((effect) => {
        const helper = helperBodyOf(effect, body);
        const isFollowed = !!effect.helper?.isOnParent || (!!helper && isHelper(helper));
        return !isFollowed && !onlyRecords(effect.node) && !passesThis(effect.node);
      }),
    );
}

/** `log(…)`, `this.isGone = true`, `this.calls++` or `this.calls.push('dispose')`. */
function onlyRecords(effect: ts.Expression): boolean {
  if (ast.isAssignment(effect)) {
    return ast.isPlainAssignment(effect)
      ? ast.isBooleanLiteral(effect.right)
      : ts.isNumericLiteral(ast.unwrap(effect.right));
  }
  const addsEntry =
    ts.isCallExpression(effect) &&
    ast.lastNameOf(effect.expression) === 'push' &&
    effect.arguments.every((each) => ts.isStringLiteralLike(ast.unwrap(each)));
  return addsEntry || ast.isIncrement(effect) || !!logLevelOf(effect);
}

/** `pool.push(this)`. In `bus.off('change', this.update, this)` it is only the listener's context. */
function passesThis(effect: ts.Expression): boolean {
  const args = ts.isCallExpression(effect) ? effect.arguments : [];
  return (
    args.some((each) => ast.isThis(each)) &&
    args.every((each) => ast.isThis(each) || !ast.mentionsThis(each))
  );
}

/** A teardown that decrements a reference count, or pools `this`, keeps the object in use. */
export function keepsObjectAlive(teardown: Body): boolean {
  const keeps = ({ node, member }: Effect): boolean =>
    ast.isIncrement(node)
      ? member !== undefined && node.operator === ts.SyntaxKind.MinusMinusToken
      : passesThis(node) && KEEPING_WORD.test(ast.wordsOfTarget(node)[0] ?? '');
  return effectsOf(teardown).some(keeps);
}

/** Whether the class or a descendant calls a method on `this`, and so relies on its behaviour. */
export function isCalledOnThis({ owner, key, isStatic }: Member): boolean {
  return [owner, ...descendantsOf(owner)]
    .flatMap((cls) => selfUsesInClass(cls, isStatic))
    .some((use) => use.key === key && use.isCalled && !use.isOnParent);
}

/** Whether the class or a descendant already runs the inherited method in some other place. */
export function isBaseCalledElsewhere({ owner, key, isStatic }: Member): boolean {
  const above = classes.ancestorsOf(owner).map(({ declaration }) => declaration);
  return [owner, ...descendantsOf(owner)].some((cls) =>
    selfUsesInClass(cls, isStatic).some((use) => {
      if (use.key !== key || !use.isOnParent) return false;
      const named = classes.namedReceiver(use.access.expression, cls.codebase)?.cls;
      return cls === owner || (!!named && above.includes(named.declaration));
    }),
  );
}
