import { js, testRule } from '../support/rule-tester';

const LISTER = `
  class Lister {
    run(words) { return words.length; }
  }`;
const CALLER = `
  export class LongLister extends Lister {
    list() { return super.exec(); }
  }`;
const kit = (typings, script) => ({
  'node_modules/kit/package.json': { name: 'kit', type: 'module', main: 'index.js' },
  'node_modules/kit/index.d.ts': `export declare class Task { ${typings} }`,
  ...(script && { 'node_modules/kit/index.js': `export class Task { ${script} }` }),
});
const DOM = { lib: ['es2022', 'dom'] };

testRule('no-orphan-override', {
  valid: {
    "a method that is attached to an ancestor's prototype elsewhere": js({
      files: {
        'animal.js': 'export class Animal {}',
        'patch.js': "import { Animal } from './animal'; Animal.prototype.speak = function () {};",
      },
      code: "import { Animal } from './animal'; import './patch'; class Dog extends Animal { speak() { super.speak(); } }",
    }),
    'an inherited method': js(`${LISTER}
      class LongLister extends Lister {
        /** @override */
        run(words) { return super.run(words); }
      }`),
    'what every object and function has': js(`${LISTER}
      class LongLister extends Lister {
        /** @override */
        toString() { return super.toString(); }
        static label() { return super.name.length; }
      }`),
    'uses that allow for a missing member': js(`${LISTER}
      class LongLister extends Lister {
        a() { super.a?.(); }
        b() { if (super.b) super.b(); }
        c() { if (typeof super.c !== 'function') return; super.c(); }
        get d() { return { ...super.d }; }
        get e() { return [...(super.e ?? [])]; }
        f() { try { super.f(); } catch {} }
        get g() { const all = super.g; return all ? all.length : 0; }
      }`),
    'a super call in TypeScript, which tsc reports': LISTER + CALLER,
    'an unknown parent': js(`import { Lister } from 'nowhere'; ${CALLER}`),
    'a mixin as it is written': js(`
      export const Long = (Base) => class extends Base {
        /** @override */
        exec() { super.exec(); }
      };`),
    'methods from a loop': js(`${LISTER}
      for (const name of ['exec']) Lister.prototype[name] = () => 1; ${CALLER}`),
    'methods from a function that gets the class': js(`${LISTER}
      addCommands(Lister); ${CALLER}`),
    'methods from a static method': js(`
      class Lister { static include(more) { Object.assign(this.prototype, more); } } ${CALLER}`),
    'a computed name': js(`class Lister { [pick()]() {} } ${CALLER}`),
    'statics from a loop': js(`${LISTER}
      for (const name of ['make']) Lister[name] = () => 1;
      class LongLister extends Lister { static make() { return super.make(); } }`),
    'a method that another file attaches': js({
      files: {
        'lister.js': `export ${LISTER}`,
        'plugin.js': `export function install(Target) { Target.prototype.exec = () => 1; }`,
      },
      code: `import { Lister } from './lister'; import './plugin'; ${CALLER}`,
    }),
    'a method that only the typings leave out': js({
      files: kit('start(): void;', 'start() {} step() {}'),
      code: `import { Task } from 'kit'; class Job extends Task { step() { super.step(); } }`,
    }),
    'an internal name, where the code cannot be read': js({
      files: kit('start(): void;'),
      code: `import { Task } from 'kit'; class Job extends Task { _step() { super._step(); } }`,
    }),
    'a built-in method that is newer than `lib`': js({
      compilerOptions: { lib: ['es2015'] },
      code: 'class List extends Array { last() { return super.at(-1); } }',
    }),
    'a tag that asks for an override': js(`${LISTER}
      class Query extends Lister {
        /** @override */
        perform() { return 1; }
        /** @override */
        check() { throw new Error('abstract'); }
        /** @override */
        done() {}
        finish() { this.done(); }
      }
      class Search extends Query { perform() { return 2; } }`),
    'a tag for a hook that the base only calls': js(`
      class Lister { run() { this.prepare?.(); } }
      class LongLister extends Lister {
        /** @override */
        prepare() { this.width = 1; }
      }`),
    'a tag for a member of an interface': js(`${LISTER}
      /** @interface */
      class Printable { print() {} }
      /** @implements {Printable} */
      class Report extends Lister {
        /** @override */
        print() { return 1; }
      }`),
    'a tag for what the browser looks for': {
      compilerOptions: DOM,
      code: `
        class Tab extends HTMLElement {
          /** @override */
          static observedAttributes = ['open'];
          /** @override */
          connectedCallback() { this.hidden = false; }
        }`,
    },
  },
  invalid: {
    'a name that is only attached to an unrelated class': js({
      files: { 'robot.js': 'function Robot() {} Robot.prototype.speak = function () {};' },
      code: "import './robot'; class Animal {} class Dog extends Animal { speak() { «super.speak»(); } }",
      id: 'missingSuper',
    }),
    'a renamed method, known by its parameters': js({
      code: `${LISTER}
        class LongLister extends Lister {
          exec(words) { return «super.exec»(words); }
          all() { return this.exec([]); }
        }`,
      id: 'missingSuper',
      data: { name: 'exec', owner: 'LongLister', hint: "Did you mean `Lister`'s `run`?" },
      suggest: { rename: ['this.exec', 'this.run', 'super.exec', 'super.run', 'exec(', 'run('] },
    }),
    'a typo in a call from another method': js({
      code: `${LISTER}
        class LongLister extends Lister { all() { return «super.rnu»([]); } }`,
      id: 'missingSuper',
      suggest: { rename: ['rnu', 'run'] },
    }),
    'values that are dereferenced': js({
      code: `${LISTER}
        class LongLister extends Lister {
          get template() { const made = «super.template»; made.fill(); return made; }
          static get styles() { return [...«super.styles», 1]; }
        }`,
      id: 'missingSuper',
    }),
    'a callback that HTMLElement does not have, behind a mixin': js({
      compilerOptions: DOM,
      code: `
        const Themed = (Base) => class extends Base {};
        class Part extends HTMLElement {}
        customElements.define('x-part', Part);
        class Tab extends Themed(Part) { connectedCallback() { «super.connectedCallback»(); } }`,
      id: 'missingSuper',
    }),
    'a method that a package has dropped': js({
      files: kit('start(): void;', 'start() {}'),
      code: `import { Task } from 'kit'; class Job extends Task { _step() { «super._step»(); } }`,
      id: 'missingSuper',
    }),
    'a tag, with a new name that shares a word': js({
      code: `
        class Diagram { tipFor(cell) { return cell.label; } }
        class Flowchart extends Diagram {
          /** @override */
          «tooltipFor»(step) { return step.name; }
        }`,
      id: 'orphanTag',
      suggest: { rename: ['tooltipFor', 'tipFor'] },
    }),
    'a tag in TypeScript, beside an interface that lacks the member': {
      code: `
        interface Named { name: string }
        class Diagram {}
        class Flowchart extends Diagram implements Named {
          name = '';
          /** @override */
          «draw»() {}
        }`,
      id: 'orphanTag',
      data: { name: 'draw', owner: 'Flowchart', hint: 'Correct the name, or remove it.' },
    },
  },
});

testRule('no-orphan-override', {
  valid: {
    'a base that gets its methods under the name that a barrel gives it': js({
      files: {
        'column.js': 'export class Column {}',
        'index.js': "export { Column as Field } from './column';",
        'install.js':
          "import { Field } from './index'; for (const name of ['unique']) Field.prototype[name] = () => {};",
      },
      code: "import './install'; import { Field } from './index'; class Key extends Field { unique() { super.unique(); } }",
    }),
    'a base that is handed to a function under such a name': js({
      files: {
        'column.js': 'export default class Column {}',
        'index.js': "export { default as Field } from './column';",
        'install.js': "import * as all from './index'; addMethods(all.Field);",
      },
      code: "import './install'; import { Field } from './index'; class Key extends Field { unique() { super.unique(); } }",
    }),
    "a custom element's callbacks": js(
      'class A {} class B extends A { /** @override */ connectedMoveCallback() { go(); } /** @override */ formResetCallback() { go(); } }',
    ),
  },
  invalid: {},
});
