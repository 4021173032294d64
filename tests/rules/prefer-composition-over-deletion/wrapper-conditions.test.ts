import { js, testRule } from '../../support/rule-tester';

const options = [{ allowDeclared: false }];
const CART = `
        class Cart {
          items: string[] = [];
          empty(): void {
            this.items = [];
          }
        }`;
const GIFT_CART = `
        export class GiftCart extends Cart {
          «empty»(): void {
            throw new Error('Fixed');
          }
        }`;
const refused = (code, more = {}) => ({ code, options, id: 'throws', ...more });

testRule('prefer-composition-over-deletion', {
  valid: {},
  invalid: {
    'an instance that is serialized': refused(`${CART}${GIFT_CART}
        JSON.stringify({ cart: new GiftCart() });`),
    'an instance whose keys are listed': refused(`${CART}${GIFT_CART}
        for (const key in new GiftCart()) console.log(key);`),
    'a class that another file uses': refused(
      `
        import './checkout';${CART}${GIFT_CART}`,
      { files: { 'checkout.ts': "import { GiftCart } from './case';" } },
    ),
    'an overloaded constructor': refused(`
        class Cart {
          constructor(id: number);
          constructor(name: string, id: number);
          constructor(...args: unknown[]) {}
          empty(): void {
            console.log('emptied');
          }
        }${GIFT_CART}`),
    'a helper that only the dropped member uses': refused(
      `${CART}
        class FixedError extends Error {}
        export class GiftCart extends Cart {
          «empty»(): void {
            throw new FixedError();
          }
        }`,
      { compilerOptions: { noUnusedLocals: true } },
    ),
    'such a helper beside the class, in a function': refused(
      `${CART}
        export function giftCart() {
          const reason = 'It is fixed.';
          class GiftCart extends Cart {
            «empty»(): void {
              throw new Error(reason);
            }
          }
          return GiftCart;
        }`,
      { compilerOptions: { noUnusedLocals: true } },
    ),
    'a property that only a method assigns, which is forwarded': js({
      code: `
        class Lock {
          close() {
            this.isClosed = true;
          }
        }
        class Latch extends Lock {
          «close»() {
            throw new Error('Stays open');
          }
        }`,
      options,
      id: 'throws',
      suggest: {
        rewriteAsWrapper: [
          "Latch extends Lock {\n  close() {\n    throw new Error('Stays open');\n  }",
          'Latch {\n  #lock = new Lock();\n\n  get isClosed() {\n    return this.#lock.isClosed;\n  }\n\n  set isClosed(value) {\n    this.#lock.isClosed = value;\n  }',
        ],
      },
    }),
  },
});
