import { offeringReplaces } from '../../support/replaces';
import { js, testRule } from '../../support/rule-tester';

const overriding = (base, own) => `
  class Base {${base}
  }
  class Leaf extends Base {${own}
  }`;
const SLOW = `
    async save() {
      await null;
    }`;
const CLEARING = `
    dispose() {
      this.view = null;
      this.listeners = [];
    }
    emit() {
      for (const listener of this.listeners) listener();
    }
    removeListener(listener) {
      return this.listeners.filter((each) => each !== listener);
    }`;

testRule('valid-super-call', {
  valid: {
    'an async base that never suspends': js(
      overriding(
        `
    async save() {
      this.isSaved = true;
    }`,
        `
    async save() {
      super.save();
    }`,
      ),
    ),
    'a thenable builder': `
      declare class Query {
        limit(count: number): Query;
        then(resolve: (rows: string[]) => void): void;
      }
      class Capped extends Query {
        limit(count: number): Query {
          super.limit(Math.min(count, 100));
          return this;
        }
      }`,
    'one protected method handed to another': `
      class Base {
        protected writeNote(text: string): void {
          console.log(text);
        }
        protected writeAlert(text: string): void {
          console.log('!', text);
        }
      }
      class Leaf extends Base {
        protected writeNote(text: string): void {
          super.writeAlert(text);
        }
      }`,
    'a hook that is put off until a later one': js(
      overriding(
        `
    ngOnInit() {}
    ngAfterViewInit() {}`,
        `
    ngOnInit() {}
    ngAfterViewInit() {
      super.ngOnInit();
    }`,
      ),
    ),
    'a teardown of several records': js(
      overriding(
        `
    destroy(id) {
      this.rows.delete(id);
    }`,
        `
    destroy(id) {
      super.destroy(id + 1);
      super.destroy(id);
    }`,
      ),
    ),
    'harmless code after the teardown': js(
      overriding(
        CLEARING,
        `
    dispose() {
      super.dispose();
      this.removeListener(this.own);
      console.log(this.listeners.length, this.view);
    }`,
      ),
    ),
    'super on an accessor that a field covers': js(`
      class Top {
        get size() {
          return 1;
        }
      }
      class Base extends Top {
        size = 2;
      }
      class Leaf extends Base {
        measure() {
          return super.size;
        }
      }`),
    'a constructor that uses the argument itself, or marks it unused': `
      class Failure extends Error {
        constructor(message: string, options?: ErrorOptions) {
          super(message);
          console.log(options);
        }
      }
      class Refusal extends Error {
        constructor(message: string, _options?: ErrorOptions) {
          super(message);
        }
      }`,
    'a parameter that is handed to a base without one': js(
      overriding(
        `
    update() {
      this.count++;
    }`,
        `
    update(changes) {
      super.update(changes);
    }`,
      ),
    ),
  },
  invalid: offeringReplaces({
    'the call that a sibling method has': js({
      code: overriding(
        `
    homePath() {
      return '/home';
    }
    tempPath() {
      return '/tmp';
    }`,
        `
    homePath() {
      return super.homePath();
    }
    tempPath() {
      return «super.homePath»();
    }`,
      ),
      id: 'wrongHook',
      suggest: { callOwn: ['super.homePath', 'super.tempPath'] },
    }),
    'another hook of the framework, with other parameters': {
      code: overriding(
        `
    ngOnInit(): void {}
    ngOnChanges(changes: object): void {}`,
        `
    ngOnChanges(changes: object): void {
      «super.ngOnInit»();
    }`,
      ),
      id: 'wrongHook',
      suggest: { callOwn: ['super.ngOnInit()', 'super.ngOnChanges(changes)'] },
    },
    'a field': js({
      code: overriding(
        `
    size = 1;`,
        `
    measure() {
      return «super.size»;
    }`,
      ),
      id: 'superField',
      data: { name: 'size', call: 'super.size', base: 'Base', advice: 'Read it from `this`.' },
    }),
    'a promise behind then': js({
      code: overriding(
        SLOW,
        `
    async save() {
      «super.save»().then(console.log);
    }`,
      ),
      id: 'floatingPromise',
      fix: ['super', 'await super'],
    }),
    'await is only suggested where more follows': js({
      code: overriding(
        SLOW,
        `
    async save() {
      if (this.isDirty) «super.save»();
      this.isDirty = false;
    }`,
      ),
      id: 'floatingPromise',
      suggest: { awaitIt: ['super', 'await super'], voidIt: ['super', 'void super'] },
    }),
    'await is only suggested where someone else settles the promise': js({
      code: overriding(
        `
    async save() {
      await new Promise((resolve) => (this.confirm = resolve));
    }`,
        `
    async save() {
      «super.save»();
    }`,
      ),
      id: 'floatingPromise',
      suggest: { awaitIt: ['super', 'await super'], voidIt: ['super', 'void super'] },
    }),
    'a generator that is never iterated': js({
      code: overriding(
        `
    *items() {
      yield 1;
    }`,
        `
    *items() {
      «super.items»();
    }`,
      ),
      id: 'idleGenerator',
      suggest: { iterateIt: ['super', 'yield* super'] },
    }),
    'a getter that drops the value': js({
      code: overriding(
        `
    get size() {
      return 1;
    }`,
        `
    get size() {
      «super.size»;
    }`,
      ),
      id: 'lostResult',
      fix: ['super', 'return super'],
    }),
    'a field that the teardown has unset': js({
      code: overriding(
        CLEARING,
        `
    dispose() {
      «super.dispose»();
      this.view.remove();
    }`,
      ),
      id: 'afterTeardown',
      data: { call: 'super.dispose()', field: 'view', use: 'this.view' },
      suggest: {
        moveIt: [
          'super.dispose();\n    this.view.remove();',
          'this.view.remove();\n    super.dispose();',
        ],
      },
    }),
    'listeners that the teardown has dropped': js({
      code: overriding(
        CLEARING,
        `
    dispose() {
      «super.dispose»();
      this.emit();
    }`,
      ),
      id: 'afterTeardown',
      suggest: {
        moveIt: ['super.dispose();\n    this.emit();', 'this.emit();\n    super.dispose();'],
      },
    }),
    'a call that moves stays behind what prepares its argument': js({
      code: overriding(
        `
    /** @callSuper first */
    open(mode) {}`,
        `
    open(mode) {
      mode ??= 'read';
      this.isOpen = true;
      «super.open»(mode);
    }`,
      ),
      id: 'outOfOrder',
      suggest: {
        moveIt: [
          'this.isOpen = true;\n    super.open(mode);',
          'super.open(mode);\n    this.isOpen = true;',
        ],
      },
    }),
    "an error's options": {
      code: `
        class Failure extends Error {
          constructor(message: string, extra?: ErrorOptions) {
            «super»(message);
          }
        }`,
      id: 'ignoredParameter',
      data: { call: 'super()', base: 'Error', argument: 'extra' },
      suggest: { forwardIt: ['super(message', 'super(message, extra'] },
    },
    'an argument that the parent has no parameter for': js({
      code: overriding(
        `
    constructor(name) {
      this.name = name;
    }`,
        `
    constructor(name, age) {
      super(name, «age»);
    }`,
      ),
      id: 'extraArgument',
    }),
    'a null parent': js({
      code: `
        class Leaf extends null {
          constructor() {
            «super»();
          }
        }`,
      id: 'nullParent',
    }),
  }),
});
