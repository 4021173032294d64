import { js, testRule } from '../support/rule-tester';

const SUBCLASS = `
  import { Shape } from './shape';
  export class Ring extends «Shape» {}
  export interface Size {}
  export const enum Kind { Ring }`;
const under = (head, body = '', compilerOptions = {}) => ({
  compilerOptions,
  files: { 'shape.ts': `${head}\nexport class Shape { ${body} }` },
  code: SUBCLASS,
  id: 'importedByBase',
});
const compiled = (shape, compilerOptions = { module: 'commonjs' }) => ({
  ...under('', '', compilerOptions),
  files: { 'shape.ts': shape },
});
const required = (shape) =>
  js({
    compilerOptions: { module: 'node16', moduleResolution: 'node16', moduleDetection: 'legacy' },
    files: { 'shape.js': shape },
    code: `
      const Shape = require('./shape');
      module.exports = class Ring extends «Shape» {};`,
    id: 'importedByBase',
  });

testRule('no-circular-extends', {
  valid: {
    'import type': under("import type { Ring } from './case';", 'outline?: Ring;', {
      verbatimModuleSyntax: true,
    }),
    'an import that is used only as a type': under(
      "import { Ring } from './case';",
      'outline?: Ring; maker?: typeof Ring;',
    ),
    'a const enum': under("import { Kind } from './case';", 'kind = Kind.Ring;'),
    'a re-exported type': under("export { Size } from './case';"),
    'an import after the class, compiled to CommonJS': compiled(
      "export class Shape {} import './case';",
    ),
    'a re-export after the class, in a package that is no module': compiled(
      "class Shape {} export * from './case'; export { Shape };",
      { module: 'node16', moduleResolution: 'node16' },
    ),
    'a class that wraps its namesake': js(
      'let View = class {}; View = class extends View {}; const kit = { View }; kit.View = class extends kit.View {};',
    ),
    'a dynamic import': under('', "outline() { return import('./case'); }"),
    'a require in a method': required(`
      module.exports = class Shape {
        outline() {
          return new (require('./case'))();
        }
      };`),
    'a require after the export': required(`
      class Shape {}
      module.exports = Shape;
      const Ring = require('./case');`),
    'a subclass that is made on demand': {
      ...under("import { makeRing } from './case';", 'outline() { return makeRing(); }'),
      code: `
        import { Shape } from './shape';
        export function makeRing(): object {
          return new (class extends Shape {})();
        }`,
    },
    'a cycle through a third module': {
      code: SUBCLASS,
      files: {
        'shape.ts': "import './registry'; export class Shape {}",
        'registry.ts': "import './case';",
      },
    },
  },
  invalid: {
    'an import that is used as a value': {
      ...under("import { Ring } from './case';", 'outline(): Shape { return new Ring(); }'),
      data: { name: 'Ring', base: 'Shape', file: 'shape.ts', line: '1' },
    },
    'a namespace': under(
      "import * as all from './case';",
      'outline(): Shape { return new all.Ring(); }',
    ),
    'an import for its effects': under("import './case';"),
    'an import before the class, compiled to CommonJS': compiled(
      "import './case'; export class Shape {}",
    ),
    'an import after the class, in an ES module': compiled(
      "export class Shape {} import './case';",
      {},
    ),
    'an import after the class, which Babel hoists': {
      ...compiled("export class Shape {} import './case';"),
      settings: { build: 'babel' },
    },
    'classes that extend each other': js({
      code: 'class A extends «B» {} class B extends «A» {} class C extends A {} class D extends «D» {}',
      id: 'extendsItself',
    }),
    'a re-export': under("export * from './case';"),
    'an import that verbatimModuleSyntax keeps': under(
      "import { type Ring } from './case';",
      'outline?: Ring;',
      { verbatimModuleSyntax: true },
    ),
    'a require before the export': required(`
      class Shape {}
      const Ring = require('./case');
      module.exports = Shape;`),
    'a grandparent, once for the file': {
      files: {
        'shape.ts': "import './case'; export class Shape {}",
        'round.ts': "import { Shape } from './shape'; export class Round extends Shape {}",
      },
      code: `
        import { Round } from './round';
        export class Ring extends «Round» {}
        export class Disc extends Round {}`,
      id: 'importedByBase',
    },
  },
});
