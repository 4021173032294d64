import path from 'node:path';
import { parentExpressionOf } from '../hierarchy/heritage';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { headOfExpression } from '../syntax/classes';
import { importCycleOf } from './no-circular-extends/import-cycles';

export default createRule<[], 'importedByBase'>({
  name: 'no-circular-extends',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow extending a class whose module imports the subclass's module",
      recommended: 'strict',
    },
    schema: [],
    messages: {
      importedByBase:
        '{{file}} imports this file (line {{line}}), so if it is loaded first, `{{name}}` extends `{{base}}` before that is defined, and throws. Move the code that needs the import out of {{file}}, or put both classes in one file.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      const reported = new Set<unknown>();
      for (const cls of file.subclasses) {
        const cycle = importCycleOf(cls, file.codebase);
        const parent = parentExpressionOf(cls);
        if (!cycle || !parent || reported.has(cycle.specifier)) continue;
        reported.add(cycle.specifier);
        const source = cycle.specifier.getSourceFile();
        const { line } = source.getLineAndCharacterOfPosition(cycle.specifier.getStart());
        file.report({
          node: headOfExpression(parent),
          messageId: 'importedByBase',
          data: {
            name: cls.name,
            base: cycle.base.name,
            file: path.posix.basename(source.fileName),
            line: String(line + 1),
          },
        });
      }
    }),
});
