import { testRule } from '../../support/rule-tester';

const BAG = `
        class Bag {
          put(item: number): void {}
        }
        class CheckedBag extends Bag {
          /** @hide Use {@link store}. */
          put(item: number): void {}
          store(item: number): void {
            check(this, item);
          }
        }`;

testRule('no-hidden-member-access', {
  valid: {},
  invalid: {
    'a helper of the replacement, which the fix would make recurse': {
      code: `${BAG}
        function check(bag: CheckedBag, item: number) {
          bag.«put»(item);
        }`,
      id: 'hidden',
    },
    'a function that the replacement does not run': {
      code: `${BAG}
        function check(bag: CheckedBag, item: number) {}
        function fill(bag: CheckedBag) {
          bag.«put»(1);
        }`,
      id: 'hidden',
      fix: ['bag.put', 'bag.store'],
    },
  },
});
