import { testRule } from '../../support/rule-tester';

const BOARD = `
        class Board {
          protected cards: string[] = [];
          constructor() {
            this.show(this.cards);
          }
          show(cards: string[]): void {}
        }`;

testRule('no-virtual-call-in-constructor', {
  valid: {
    'the same empty collection': `
      class Board {
        constructor() {
          this.clear();
        }
        clear(): void {}
      }
      class Kanban extends Board {
        lanes = new Map<string, number>();
        clear(): void {
          this.lanes = new Map();
        }
      }`,
  },
  invalid: {
    'an empty collection that is then filled': {
      code: `${BOARD}
        class Kanban extends Board {
          lanes: string[] = [];
          show(): void {
            this.«lanes» = [];
            this.lanes.push('to do');
          }
        }`,
      id: 'reset',
    },
    'a value made from an argument': {
      code: `${BOARD}
        class Kanban extends Board {
          lanes: string[] = [];
          show(cards: string[]): void {
            this.«lanes» = ['to do', ...cards];
          }
        }`,
      id: 'reset',
    },
  },
});
