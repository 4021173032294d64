import { testRule } from '../../support/rule-tester';

const EMITS = { declaration: true, noEmit: false };
const STRIPS = { ...EMITS, removeComments: true };
const overloads = (comment, first = '') => `
  export class Tree {${first}
    find(key: string): number;
    find(key: number): number;
    ${comment}
    find(key: unknown): number { return Number(key); }
  }`;
const TAGGED = 'export class A { /** «@final» */ a() {} /** @callSuper */ b() {} }';

testRule('valid-contract-tags', {
  valid: {
    'a project without typings': overloads('/** @final */'),
    'typings that tsc does not emit': {
      code: TAGGED,
      compilerOptions: { ...STRIPS, noEmit: true },
    },
    'an application': {
      code: TAGGED,
      compilerOptions: STRIPS,
      files: { 'package.json': { name: 'app', private: true } },
    },
    'a class that stays in its file': {
      code: `${TAGGED.replace('export ', '')} export const a = () => void new A();`,
      compilerOptions: STRIPS,
    },
    'a tag that an overload has too': {
      code: overloads('/** @final */', '\n/** @sealed */'),
      compilerOptions: EMITS,
    },
    'tags that bind no other package': {
      code: 'export class A { /** @hidden */ a() {} /** @final */ private b() {} } export class B extends A { /** @replaces */ a() {} }',
      compilerOptions: STRIPS,
    },
  },
  invalid: {
    'removeComments, once for a file': {
      code: `${TAGGED} /** @final */ export class B {}`,
      compilerOptions: STRIPS,
      id: 'removedComments',
    },
    "an overload's implementation": {
      code: overloads('/** «@callSuper» first */'),
      compilerOptions: EMITS,
      id: 'onImplementation',
      fix: [
        '/** @callSuper first */\n  ',
        '',
        'find(key: string)',
        '/** @callSuper first */\n  find(key: string)',
      ],
    },
    'a comment that says more': {
      code: overloads('/** Finds it. «@final» */'),
      compilerOptions: { composite: true, noEmit: false },
      id: 'onImplementation',
      fix: ['find(key: string)', '/** @final */\n  find(key: string)'],
    },
  },
});
