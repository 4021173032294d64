import { js, testRule } from '../../support/rule-tester';

const RECORD = `
        class Entry<Values> {
          constructor(values?: Partial<Values>) {
            Object.assign(this, values);
          }
        }`;

testRule('no-shadowed-member', {
  valid: {
    'a decorated field': `
      declare const injected: any;
      class Page {
        router = {};
      }
      class Home extends Page {
        @injected router!: object;
      }`,
    'a cause that Error is not given': `
      class Timeout extends Error {
        cause?: Error;
        constructor(message: string) {
          super(message);
        }
      }`,
    'a field with a default after a copy': `${RECORD}
        class Book extends Entry<Book> {
          title = '';
        }`,
    'a field that the copied type does not have': `${RECORD}
        class Book extends Entry<{ id: number }> {
          title?: string;
        }`,
    'a class that passes nothing to copy': `${RECORD}
        class Book extends Entry<Book> {
          title?: string;
          constructor() {
            super();
          }
        }`,
    'a class that copies again': `${RECORD}
        class Book extends Entry<Book> {
          title?: string;
          constructor(values: Partial<Book>) {
            super(values);
            Object.assign(this, values);
          }
        }`,
    'a prototype value under a field that is not defined': {
      code: `
        class Brush {
          sizes!: number[];
        }
        Brush.prototype.sizes = [1, 2];`,
      compilerOptions: { useDefineForClassFields: false },
    },
  },
  invalid: {
    'a cause that Error is given': {
      code: `
        class Timeout extends Error {
          «cause»?: Error;
          constructor(message: string, cause: Error) {
            super(message, { cause });
          }
        }`,
      id: 'resetsValue',
      fix: ['cause?', 'declare cause?'],
    },
    'an optional field that may unset on purpose': {
      code: `
        class Page {
          title?: string = 'Untitled';
        }
        class Popup extends Page {
          «title»?: string;
        }`,
      id: 'resetsValue',
      suggest: { declareField: ['title?', 'declare title?'] },
    },
    'a field after Object.assign': {
      code: `${RECORD}
        class Book extends Entry<Book> {
          «title»!: string;
        }`,
      id: 'resetsValue',
      fix: ['title!', 'declare title'],
    },
    'a field after a literal is copied': {
      code: `
        class Entry {
          constructor() {
            Object.assign(this, { id: 0 });
          }
        }
        class Book extends Entry {
          «id»!: number;
          title?: string;
        }`,
      id: 'resetsValue',
      fix: ['id!', 'declare id'],
    },
    'a decorated field after Object.assign': {
      code: `${RECORD}
        declare const column: PropertyDecorator;
        class Book extends Entry<Book> {
          @column «title»?: string;
        }`,
      compilerOptions: { experimentalDecorators: true },
      id: 'resetsValue',
      suggest: { declareField: ['title?', 'declare title?'] },
    },
    'a field after a copying loop in a helper': js({
      code: `
        class Entry {
          constructor(values) {
            this.fill(values);
          }
          fill(values) {
            for (const key of Object.keys(values)) this[key] = values[key];
          }
        }
        class Book extends Entry {
          «title»;
          read() {}
        }`,
      id: 'resetsValue',
      fix: ['title;\n  ', ''],
    }),
    "a field over the class's own prototype": {
      code: `
        class Brush {
          «sizes»!: number[];
        }
        Brush.prototype.sizes = [1, 2];`,
      id: 'resetsValue',
      fix: ['sizes!', 'declare sizes'],
    },
    'a stand-in for a method that is mixed in': {
      code: `
        const jumping = { jump() {} };
        class Frog {
          «jump»!: () => void;
        }
        Object.assign(Frog.prototype, jumping);`,
      id: 'resetsValue',
      fix: ['jump!', 'declare jump'],
    },
  },
});
