import { js, testRule } from '../../support/rule-tester';

testRule('no-shadowed-member', {
  valid: {
    'a message getter, where Error is given no message': `
      class Fault extends Error {
        constructor(message?: string) {
          super(message);
        }
      }
      class Missing extends Fault {
        constructor() {
          super();
        }
        get message() {
          return 'missing';
        }
      }`,
    'a name getter, since the name is on the prototype': `
      class Missing extends Error {
        get name() {
          return 'Missing';
        }
      }
      new Missing('page');`,
    'a constructor that deletes the property': js(`
      class Missing extends Error {
        constructor() {
          super('page');
          delete this.message;
        }
        get message() {
          return 'missing';
        }
      }`),
  },
  invalid: {
    'a message getter': js({
      code: `
        class Missing extends RangeError {
          constructor(path) {
            super(path);
          }
          get «message»() {
            return 'missing';
          }
        }`,
      id: 'underField',
      data: {
        name: 'message',
        subclass: 'Missing',
        base: 'Error',
        advice: 'Set that property instead, or rename the accessor.',
      },
    }),
    'a message that `new` passes': {
      code: `
        class Missing extends Error {
          get «message»() {
            return 'missing';
          }
        }
        new Missing('page');`,
      id: 'underField',
    },
    'a property that the base defines': js({
      code: `
        class Item {
          constructor(id) {
            Object.defineProperty(this, 'id', { value: id });
          }
        }
        class Draft extends Item {
          get «id»() {
            return 'draft';
          }
        }`,
      id: 'underField',
    }),
  },
});
