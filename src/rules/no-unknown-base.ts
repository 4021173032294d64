import { chainOf } from '../hierarchy/ancestors';
import { extendsNull, heritageOf, parentExpressionOf } from '../hierarchy/heritage';
import type { ClassModel } from '../hierarchy/model';
import { isOwnClass } from '../hierarchy/origins';
import { classOf } from '../hierarchy/scopes';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { excerptOf, shorten } from '../support/excerpt';
import { headOfExpression } from '../syntax/classes';
import { contains } from '../syntax/walk';
import { type Cause, causeOf } from './no-unknown-base/causes';

function hasUnknownParent(link: ClassModel): boolean {
  const { parent, isParameter } = heritageOf(link);
  return !parent && !isParameter && !!parentExpressionOf(link) && !extendsNull(link);
}

/**
 * The link with an unknown parent that a class answers for: itself, a mixin that it applies, or a
 * package's class. Any other class of the project answers for itself.
 */
function lastKnownLinkOf(cls: ClassModel): ClassModel | undefined {
  for (const link of chainOf(cls)) {
    if (link !== cls && isOwnClass(link)) {
      const asWritten = classOf(link.declaration, link.codebase);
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
  create: (context) =>
    withTypes(context, (file) => {
      for (const cls of file.subclasses) {
        const link = lastKnownLinkOf(cls);
        const [own, last] = [cls, link].map((each) => each && parentExpressionOf(each));
        if (!link || !own || !last) continue;
        const { messageId, at, module = '' } = causeOf(last, link.scope, file.codebase);
        const through = contains(own, at) || link === cls ? '' : `, the base of \`${link.name}\``;
        file.report({
          node: headOfExpression(own),
          messageId,
          data: { name: cls.name, base: excerptOf(at), through, module: shorten(module) },
        });
      }
    }),
});
