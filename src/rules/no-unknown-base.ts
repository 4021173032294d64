import * as ast from '../ast';
import * as classes from '../classes';
import type { ClassModel } from '../classes';
import { createRule } from '../eslint';
import { excerptOf, shorten } from '../util';
import { type Cause, causeOf } from './no-unknown-base/causes';

function hasUnknownParent(link: ClassModel): boolean {
  const { parent, isParameter } = classes.heritageOf(link);
  return (
    !parent && !isParameter && !!classes.parentExpressionOf(link) && !classes.extendsNull(link)
  );
}

/**
 * The class whose unknown parent is reported on `cls`: itself, a mixin that it applies, or a package's
 * class. Any other class of the project gets its own report.
 */
function lastKnownLinkOf(cls: ClassModel): ClassModel | undefined {
  for (const link of classes.chainOf(cls)) {
    if (link !== cls && classes.isOwnClass(link)) {
      const asWritten = classes.classOf(link.declaration, link.codebase);
      if (link === asWritten || hasUnknownParent(asWritten)) return undefined;
    }
    if (hasUnknownParent(link)) return link;
  }
  return undefined;
}

export default createRule<[], Cause['messageId']>({
  name: 'no-unknown-base',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow extending a class that the other rules cannot see',
      recommended: 'explicit',
    },
    schema: [],
    messages: {
      anyType:
        '`{{name}}` is not checked against `{{base}}`{{through}}, whose type is `any`. Give it the type of a class.',
      unresolvedImport:
        "`{{name}}` is not checked against `{{base}}`{{through}}, because its import from '{{module}}' does not resolve. Check the name and the path, and that the package is installed.",
      untypedPackage:
        "`{{name}}` is not checked against `{{base}}`{{through}}, because '{{module}}' has no typings. Install them, or declare the class.",
      opaqueExpression:
        '`{{name}}` is not checked against `{{base}}`{{through}}, which cannot be followed to one class. Extend a class by its name, or give the expression the type of one.',
    },
  },
  check(file) {
    for (const cls of file.subclasses) {
      const link = lastKnownLinkOf(cls);
      const [own, last] = [cls, link].map((each) => each && classes.parentExpressionOf(each));
      if (!link || !own || !last) continue;
      const { messageId, at, module = '' } = causeOf(last, link.scope, file.codebase);
      const through = ast.contains(own, at) || link === cls ? '' : `, the base of \`${link.name}\``;
      file.report({
        node: ast.reportNodeOfExpression(own),
        messageId,
        data: { name: cls.name, base: excerptOf(at), through, module: shorten(module) },
      });
    }
  },
});
