import { expect, it } from 'vitest';
import { lint } from '../../support/lint';
import { js, testRule } from '../../support/rule-tester';

const assigns = { experimentalDecorators: true, useDefineForClassFields: false };
const BUTTON = `
        declare const property: PropertyDecorator;
        class Button {
          @property size = 'medium';
        }`;

testRule('no-shadowed-member', {
  valid: {
    'a default under a decorator that only records the field': {
      code: `
        declare const column: PropertyDecorator;
        class Post {
          @column kind = 'post';
        }
        class Poll extends Post {
          kind = 'poll';
        }`,
      compilerOptions: { experimentalDecorators: true },
    },
    'a field that is assigned, and so runs the setter': {
      code: `${BUTTON}
        class IconButton extends Button {
          size = 'small';
        }`,
      compilerOptions: assigns,
    },
  },
  invalid: {
    'a field over a decorated `declare` field': {
      code: `
        declare const synced: PropertyDecorator;
        class Note {
          @synced declare text: string;
        }
        class Memo extends Note {
          «text» = '';
        }`,
      compilerOptions: { experimentalDecorators: true },
      id: 'lostDecorator',
      data: { name: 'text', base: 'Note', decorator: 'synced' },
    },
    'a field over a tracked one': js({
      code: `
        import { tracked } from '@glimmer/tracking';
        class Panel {
          @tracked isOpen = false;
        }
        class Banner extends Panel {
          «isOpen» = true;
        }`,
      id: 'lostDecorator',
    }),
    'a field that is assigned, under reportHazards': {
      code: `${BUTTON}
        class IconButton extends Button {
          «size» = 'small';
        }`,
      compilerOptions: assigns,
      options: [{ reportHazards: true }],
      id: 'mayLoseDecorator',
    },
  },
});

it('leaves out the hazard where the same name has a certain failure', () => {
  const code = `
    declare const property: PropertyDecorator;
    class Button {
      @property size = 'medium';
      constructor() { Object.freeze(this); }
    }
    class IconButton extends Button { size = 'small'; }`;
  const setup = { rule: 'no-shadowed-member', options: [{ reportHazards: true }] };
  const reports = lint(code, { ...setup, compilerOptions: assigns });
  expect(reports.map(({ messageId }) => messageId)).toEqual(['assignsFrozen']);
});
