import path from 'node:path';
import * as ast from '../ast';
import * as classes from '../classes';
import { createRule } from '../eslint';
import { extendsItself, importCycleOf } from './no-circular-extends/import-cycles';

export default createRule<[], 'extendsItself' | 'importedByBase'>({
  name: 'no-circular-extends',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow cycles of classes or modules that leave a base undefined',
      recommended: 'strict',
    },
    schema: [],
    messages: {
      extendsItself:
        '`{{name}}` is its own ancestor, so defining it throws. Move what the classes share into a base of its own.',
      importedByBase:
        '{{file}} imports this file (line {{line}}), so if it is loaded first, `{{name}}` extends `{{base}}` before that is defined, and throws. Move the code that needs the import out of {{file}}, or put both classes in one file.',
    },
  },
  check(file) {
    const reported = new Set<unknown>();
    for (const cls of file.subclasses) {
      const parent = classes.parentExpressionOf(cls);
      if (!parent) continue;
      if (extendsItself(cls)) {
        const node = ast.reportNodeOfExpression(parent);
        file.report({ node, messageId: 'extendsItself', data: { name: cls.name } });
      }
      const cycle = importCycleOf(cls, file.codebase);
      if (!cycle || reported.has(cycle.specifier)) continue;
      reported.add(cycle.specifier);
      const source = cycle.specifier.getSourceFile();
      const { line } = source.getLineAndCharacterOfPosition(cycle.specifier.getStart());
      file.report({
        node: ast.reportNodeOfExpression(parent),
        messageId: 'importedByBase',
        data: {
          name: cls.name,
          base: cycle.base.name,
          file: path.posix.basename(source.fileName),
          line: String(line + 1),
        },
      });
    }
  },
});
