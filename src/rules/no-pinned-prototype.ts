import ts from 'typescript';
import * as ast from '../ast';
import * as classes from '../classes';
import { createRule } from '../eslint';
import { excerptOf } from '../util';
import { setOwnPrototype, unpin } from './no-pinned-prototype/fixes';
import { type LostPrototype, lostPrototypeOf } from './no-pinned-prototype/lost-prototypes';

type MessageId = LostPrototype['kind'] | 'pinnedInPackage' | 'setPrototype' | 'unpin';

export default createRule<[], MessageId>({
  name: 'no-pinned-prototype',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow subclasses whose instances end up with the prototype of an ancestor',
      recommended: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      pinned:
        '`instanceof {{name}}` is always false, and methods of `{{name}}` are missing, because the constructor of `{{base}}` sets the prototype to `{{prototype}}`. Use `new.target.prototype` there.',
      pinnedInPackage:
        '`instanceof {{name}}` is always false, and methods of `{{name}}` are missing, because the constructor of `{{base}}` sets the prototype to its own. Call `Object.setPrototypeOf(this, new.target.prototype)` after `super()`.',
      replacedInEs5:
        '`instanceof {{name}}` is always false, and methods of `{{name}}` are missing, because under `target: ES5` `super()` returns a plain `{{base}}`. Raise the target, or call `Object.setPrototypeOf(this, new.target.prototype)` after `super()`.',
      throwsInEs5:
        '`new {{name}}()` throws, because under `target: ES5` `super()` calls `{{base}}` without `new`. Raise the target to ES2015 or later.',
      unpin: 'Use `new.target.prototype` in `{{base}}`.',
      setPrototype: 'Set the prototype to `new.target.prototype` after `super()`.',
    },
  },
  check(file) {
    for (const cls of file.subclasses) {
      const lost = lostPrototypeOf(cls);
      if (!lost) continue;
      const pin = lost.kind === 'pinned' ? lost.prototype : undefined;
      const data = { name: cls.name, base: lost.base.name, prototype: pin ? excerptOf(pin) : '' };
      const isOutOfReach = pin && !classes.isOwnClass(lost.base);
      const repair = pin?.getSourceFile() === file.source ? unpin(pin) : undefined;
      const needsOwn = !repair && lost.kind !== 'throwsInEs5' && ts.isClassLike(cls.declaration);
      const fix = needsOwn ? setOwnPrototype(cls, file.codebase) : undefined;
      file.report({
        node: ast.reportNodeOf(cls.declaration),
        messageId: isOutOfReach ? 'pinnedInPackage' : lost.kind,
        data,
        suggest: [
          { messageId: 'unpin', data, fix: repair },
          { messageId: 'setPrototype', fix },
        ],
      });
    }
  },
});
