import { js, testRule } from '../support/rule-tester';

const BASE =
  'class A { static list: string[] = []; static seen = new Set<1>(); static opts = { a: { b: 1 } }; static count = 0; }';
const own = (field) => ['class B extends A {', `class B extends A { static override ${field};`];

testRule('no-inherited-static-mutation', {
  valid: {
    "a copy of the base's object":
      'class A { static options = { a: 1 }; } class B extends A { static options = Object.assign({}, A.options, { b: 2 }); }',
    "a merge into a getter's result": js(
      'class A { static get options() { return { a: 1 }; } } class B extends A { static options = Object.assign(A.options, { b: 2 }); }',
    ),
    'a function that changes the static after the subclass has taken it over': js(`
      class Chart {}
      Chart.defaults = { width: 1 };
      class Pie extends Chart {}
      Pie.defaults = { reset: () => Object.assign(Pie.defaults, { width: 0 }) };`),
    'through the declaring class': `${BASE} class B extends A { m() { A.list.push(''); A.count++; } }`,
    "in the declaring class's own method":
      "class A { static list: string[] = []; static add() { this.list.push(''); } }",
    reading: `${BASE} class B extends A {} B.list.map(String); B.seen.has(1);`,
    'its own field': `${BASE} class B extends A { static list = ['b']; } B.list.push('');`,
    'its own value from a static block': `${BASE} class B extends A { static { this.list = []; this.list.push(''); } }`,
    'a copy on first write': js(
      "class A { static list = []; static own() { this.list = [...this.list]; } } class B extends A {} B.own(); B.list.push('');",
    ),
    'a plain assignment': `${BASE} class B extends A { m() { B.count = 1; } }`,
    'a method that returns a new object':
      'class V { add() { return new V(); } } class A { static v = new V(); } class B extends A {} B.v.add();',
    'an instance field':
      "class A { list: string[] = []; } class B extends A { m() { this.list.push(''); } }",
    'a static from a merged namespace': `
      class Shape {
        static tags = ['shape'];
      }
      class Circle extends Shape {}
      namespace Circle {
        export const tags = ['circle'];
      }
      Circle.tags.push('round');`,
    'a class in between whose typings could hide a decorator': `
      declare class Widget {
        static metadata: { tag: string };
      }
      declare class Button extends Widget {}
      class IconButton extends Button {
        static describe() {
          const metadata = super.metadata;
          metadata.tag = 'icon-button';
        }
      }`,
    'a logical assignment that fills an unset static': js(`
      class Shape {
        static tags = null;
      }
      class Circle extends Shape {}
      (Circle.tags ??= {}).round = true;`),
  },
  invalid: {
    "a merge into the base's object": {
      code: 'class A { static options = { a: 1 }; } class B extends A { static options = Object.assign(«A.options», { b: 2 }); }',
      id: 'mergesIntoBase',
      suggest: { copyFirst: ['(A.options', '({}, A.options'] },
    },
    'in the very assignment that gives the subclass the static': js({
      code: `
        class Chart {}
        Chart.defaults = { width: 1 };
        class Pie extends Chart {}
        Pie.defaults = Object.assign(«Pie.defaults», { type: 'pie' });`,
      id: 'shared',
      suggest: { nameBase: ['assign(Pie.defaults', 'assign(Chart.defaults'] },
    }),
    'through a variable, where the parent is known only by its typings': {
      code: `
        declare class Widget {
          static metadata: { tag: string };
        }
        class Button extends Widget {
          static describe() {
            const metadata = «super.metadata»;
            metadata.tag = 'button';
          }
        }`,
      id: 'shared',
      suggest: { nameBase: ['super.metadata', 'Widget.metadata'] },
    },
    'through super': js({
      code: `
        class Shape {
          static tags = ['shape'];
        }
        class Circle extends Shape {
          static {
            «super.tags».push('round');
          }
        }`,
      id: 'shared',
      suggest: { nameBase: ['super.tags', 'Shape.tags'] },
    }),
    'through a variable that holds the result of a logical assignment': js({
      code: `
        class Shape {
          static tags = ['shape'];
        }
        class Circle extends Shape {}
        const tags = («Circle.tags» ??= []);
        tags.push('round');
        tags.push('flat');`,
      id: 'shared',
      suggest: {
        giveOwn: ['Shape {}', 'Shape {\n  static tags = [...super.tags];\n}'],
        nameBase: ['Circle.tags', 'Shape.tags'],
      },
    }),
    'an array': {
      code: `${BASE} class B extends A { static { «this.list».push(''); } }`,
      id: 'shared',
      data: { name: 'list', base: 'A', subclass: 'B', change: '' },
      suggest: {
        giveOwn: own('list: string[] = [...super.list]'),
        nameBase: ['this.list', 'A.list'],
      },
    },
    'a set': {
      code: `${BASE} class B extends A { m() { «B.seen».add(1); } }`,
      id: 'shared',
      suggest: { giveOwn: own('seen = new Set(super.seen)'), nameBase: ['B.seen', 'A.seen'] },
    },
    'Object.assign': {
      code: `${BASE} class B extends A { m() { Object.assign(«B.opts», {}); } }`,
      id: 'shared',
      suggest: { giveOwn: own('opts = { ...super.opts }'), nameBase: ['B.opts', 'A.opts'] },
    },
    'deep inside, where a shallow copy would not help': {
      code: `${BASE} class B extends A {} «B.opts».a.b = 2;`,
      id: 'shared',
      suggest: { nameBase: ['B.opts', 'A.opts'] },
    },
    'from a file that does not name the base': js({
      code: "import { B } from './b'; delete «B.opts».a;",
      files: { 'b.js': 'class A { static opts = { a: 1 }; } export class B extends A {}' },
      id: 'shared',
    }),
    'through a cast': {
      code: `${BASE} class B extends A { m() { «(this.constructor as any).seen».clear(); } }`,
      id: 'shared',
      suggest: {
        giveOwn: own('seen = new Set(super.seen)'),
        nameBase: ['(this.constructor as any)', 'A'],
      },
    },
    'a count': js({
      code: 'class A { static count = 0; } class B extends A { m() { «this.constructor.count» = this.constructor.count + 1; } }',
      id: 'forks',
      suggest: {
        giveOwn: ['A { m', 'A { static count = 0; m'],
        nameBase: ['this.constructor.count = this.constructor.count', 'A.count = A.count'],
      },
    }),
  },
});
