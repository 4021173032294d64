import { js, testRule } from '../../support/rule-tester';

const LIST = 'class List { add(item, at) { this.items.splice(at, 0, item); } }';
const DOOR =
  'export class Door { reason = ""; /** @callSuper */ close(reason: string): void { this.reason = reason; } }';
const GATE = `import './use'; ${DOOR} export class Gate extends Door { «close»(): void { console.log(); } }`;
const closing = (type) => ({
  'use.ts': `import { Gate } from './case'; export const closer: ${type} = new Gate();`,
});
const generic = (base, own) => `interface Events { open: number; close: string }
  class A { /** @callSuper */ emit${base}: void { console.log(); } }
  class B extends A { n = 0; «emit»${own} { this.n++; } }`;
const passedAsGiven = (base, own) => ({
  code: generic(base, own),
  id: 'contractMissing',
  suggest: { addCall: ['this.n++', 'Reflect.apply(super.emit, this, arguments); this.n++'] },
});
const KEYED = '<K extends keyof Events>(k: K, v: Events[K])';
const onLines = (last, fixed) =>
  js({
    code: `${LIST} class B extends List { add(item, at) { «super.add»(\n  ${last}\n); } }`,
    id: 'droppedArgument',
    fix: [last, fixed],
    suggest: { markReplaces: ['add(item, at) { super', '/** @replaces */ add(item, at) { super'] },
  });

testRule('require-super-init', {
  valid: {},
  invalid: {
    'no parentheses around a variable that shadows the parameter': js({
      code: `${LIST} class B extends List { add(item, at) { for (const item of this.all) { «super.add»; } } }`,
      id: 'noParentheses',
    }),
    'nor around a var that overwrites it': js({
      code: `${LIST} class B extends List { add(item, at) { for (var at of this.all) { «super.add»; } } }`,
      id: 'noParentheses',
    }),
    'no call inside a guard that shadows the parameter': js({
      code: `class A { /** @callSuper */ dispose(why) { this.disposed = true; log(why); } }
        class B extends A { «dispose»(why) { if (!this.disposed) { const why = this.own; end(why); } } }`,
      id: 'contractMissing',
    }),
    'no required parameter where another file has a type without it': {
      code: GATE,
      files: closing('{ close(): void }'),
      id: 'contractMissing',
      suggest: {
        addCall: ['log();', 'log(); Reflect.apply(super.close, this, arguments);'],
      },
    },
    'no parameter whose type depends on another': passedAsGiven(
      KEYED,
      '<K extends keyof Events>(k: K)',
    ),
    'no parameter whose type holds a type parameter': passedAsGiven(
      '<T>(run: (value: T) => void)',
      '()',
    ),
    'no argument with a wider constraint': passedAsGiven('<K extends string>(k: K)', '<K>(k: K)'),
    'the same generic parameters are passed': {
      code: generic(KEYED, KEYED),
      id: 'contractMissing',
      fix: ['this.n++', 'super.emit(k, v); this.n++'],
    },
    'a lone type parameter is erased': {
      code: generic('<T>(event: T)', '()'),
      id: 'contractMissing',
      fix: ['emit() {', "emit(event: Parameters<A['emit']>[0]) { super.emit(event);"],
    },
    'each new parameter gets its line': js({
      code: 'class A { /** @callSuper */ add(a, b, c) { go(); } } class B extends A { «add»(\n  a, // New.\n) { run(); } }',
      id: 'contractMissing',
      fix: ['New.\n) {', 'New.\n  b,\n  c,\n) { super.add(a, b, c);'],
    }),
    'a type that the class does not fit keeps the parameter': {
      code: GATE,
      files: closing('Gate | { close(): void; flush(): void }'),
      id: 'contractMissing',
      fix: [
        'close(): void',
        'close(reason: string): void',
        'log();',
        'log(); super.close(reason);',
      ],
    },
  },
});

testRule('valid-super-call', {
  valid: {},
  invalid: {
    'a shadowed parameter is not passed to the constructor': js({
      code: `class A { constructor(size) { this.size = size; } }
        class B extends A { constructor(size) { try { check(); } catch (size) { «super»(); } } }`,
      id: 'ignoredParameter',
    }),
    'nor to a method': js({
      code: `${LIST} class B extends List { add(item, at) { this.all.forEach((at) => { «super.add»(item); }); } }`,
      id: 'droppedArgument',
      suggest: {
        markReplaces: ['add(item, at) { this.all', '/** @replaces */ add(item, at) { this.all'],
      },
    }),
    'a new argument gets its line': onLines('item,', 'item,\n  at,'),
    'also without a trailing comma': onLines('item', 'item,\n  at'),
    'an argument that is passed already may be shadowed': js({
      code: `${LIST} class B extends List { add(item, at) { for (const item of this.all) «super.add»(item); } }`,
      id: 'droppedArgument',
      fix: ['super.add(item)', 'super.add(item, at)'],
      suggest: { markReplaces: ['add(item, at) { for', '/** @replaces */ add(item, at) { for'] },
    }),
  },
});
