import { js, testRule } from '../support/rule-tester';

const ANY = 'declare const Legacy: any;';
const MIXIN = 'const M = <T extends new (...args: any[]) => object>(P: T) => class extends P {};';
const SCRIPT_ONLY = {
  'node_modules/kit/package.json': { name: 'kit', main: 'index.js' },
  'node_modules/kit/index.js': 'exports.Base = class {};',
};

testRule('no-unknown-base', {
  valid: {
    'known bases': 'class A {} class B extends A {} class C extends Map {} class D extends null {}',
    'a mixin': `${MIXIN} class A extends M(M(Error)) {}`,
    "a script's mixin": js(
      'const M = (P) => class extends P {}; const N = (P) => class extends M(P) {};',
    ),
    'a base that its type describes':
      'class A {} declare function pick(): typeof A; class B extends pick() {}',
  },
  invalid: {
    'any, at the top of the chain alone': {
      code: `${ANY} class A extends «Legacy» {} class B extends A {}`,
      id: 'anyType',
      data: { name: 'A', base: 'Legacy', through: '' },
    },
    'under a mixin': { code: `${ANY} ${MIXIN} class A extends «M(Legacy)» {}`, id: 'anyType' },
    'in a mixin, and not at its uses': {
      code: `${ANY} const M = () => class extends «Legacy» {}; class A extends M() {}`,
      id: 'anyType',
    },
    'a missing module': {
      code: "import { Base } from './gone'; class A extends «Base» {}",
      id: 'unresolvedImport',
      data: { name: 'A', base: 'Base', through: '', module: './gone' },
    },
    'a missing export': {
      files: { 'kit.ts': 'export const other = 1;' },
      code: "import { Base } from './kit'; class A extends «Base» {}",
      id: 'unresolvedImport',
    },
    'a re-export': {
      files: { 'kit.ts': "export { Base } from 'gone';" },
      code: "import { Base } from './kit'; class A extends «Base» {}",
      id: 'unresolvedImport',
      data: { name: 'A', base: 'Base', through: '', module: 'gone' },
    },
    'a missing mixin': {
      code: "import * as kit from 'gone'; class A extends «kit.mix(Error)» {}",
      id: 'unresolvedImport',
    },
    'no typings': {
      files: SCRIPT_ONLY,
      code: "import { Base } from 'kit'; class A extends «Base» {}",
      id: 'untypedPackage',
    },
    'no typings for a require': js({
      files: SCRIPT_ONLY,
      code: "const { Base } = require('kit'); class A extends «Base» {}",
      id: 'untypedPackage',
    }),
    'a module that is declared without a body': {
      files: { 'kit.d.ts': "declare module 'kit';" },
      code: "/// <reference path='kit.d.ts' />\nimport { Base } from 'kit'; class A extends «Base» {}",
      id: 'untypedPackage',
    },
    "above a package's class": {
      files: {
        'node_modules/kit/package.json': { name: 'kit', types: 'index.d.ts' },
        'node_modules/kit/index.d.ts':
          "import { Root } from 'gone'; export class Base extends Root {}",
      },
      code: "import { Base } from 'kit'; class A extends «Base» {}",
      id: 'unresolvedImport',
      data: { name: 'A', base: 'Root', through: ', the base of `Base`', module: 'gone' },
    },
    'a choice': js({
      code: 'class A { a() {} } class B { b() {} } class C extends «(Math.random() ? A : B)» {}',
      id: 'opaqueExpression',
    }),
  },
});
