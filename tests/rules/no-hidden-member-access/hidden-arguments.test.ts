import { js, testRule } from '../../support/rule-tester';

const STACK = `
        class Stack {
          items: number[] = [];
          pop() {
            return this.items.pop();
          }
        }
        /** @hide pop */
        class Log extends Stack {}`;

testRule('no-hidden-member-access', {
  valid: {
    'a use on some paths only': `${STACK}
        function trim(stack: Stack, isFull: boolean) {
          if (isFull) stack.pop();
        }
        trim(new Log(), false);`,
    'a variable of the base type': `${STACK}
        function trim(stack: Stack) {
          stack.pop();
        }
        const stack: Stack = new Log();
        trim(stack);`,
    'another function of the same name': `${STACK}
        const tools = { trim: (stack: Stack) => stack.pop() };
        function trim(stack: Stack) {}
        trim(new Log());`,
  },
  invalid: {
    'a function, a method, an arrow function and a constructor': {
      code: `${STACK}
        function trim(limit: number, stack: Stack) {
          stack.pop();
        }
        const last = (stack: Stack) => stack.pop();
        class Undo {
          constructor(stack: Stack) {
            stack.pop();
          }
          step(stack: Stack) {
            stack.pop();
          }
        }
        function take({ pop }: Stack) {}
        const log = new Log();
        take(«log»);
        trim(1, «log»);
        last(«log»);
        new Undo(«log»).step(«log»);`,
      id: 'hiddenInArgument',
    },
    'a function that is imported under another name': js({
      code: `
        import drop from './drop.js';
        /** @hide pop */
        class Log extends Array {}
        drop(«new Log()»);`,
      files: { 'drop.js': 'export default function dropLast(list) {\n  list.pop();\n}' },
      id: 'hiddenInArgument',
      data: {
        name: 'pop',
        owner: 'Log',
        why: 'hides it (@hide)',
        use: '`dropLast` always uses it (drop.js:2)',
      },
    }),
    'a parameter whose own type hides the member, reported once': {
      code: `${STACK}
        function trim(log: Log) {
          log.«pop»();
        }
        trim(new Log());`,
      id: 'hidden',
    },
  },
});
