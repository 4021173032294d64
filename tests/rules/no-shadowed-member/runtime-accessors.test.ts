import { js, testRule } from '../../support/rule-tester';

const files = {
  'node_modules/lit-element/index.d.ts': `
    export declare class LitElement {}
    export declare function property(options?: object): any;`,
  'node_modules/sequelize/index.d.ts':
    'export declare class Model { static init(attributes: object): void; }',
  'node_modules/@hotwired/stimulus/index.d.ts': 'export declare class Controller {}',
};
const OTHERS = ['card', 'chip', 'menu', 'tab'];
const DECORATED = `
  import { LitElement, property } from 'lit-element';
  class Badge extends LitElement {
    @property() «count» = 0;
  }`;

testRule('no-shadowed-member', {
  valid: {
    'a field that is no reactive property, or declines its accessor': js({
      files,
      code: `
        import { LitElement } from 'lit-element';
        class Badge extends LitElement {
          static properties = { count: {}, label: { noAccessor: true } };
          label = '';
          timer = 0;
        }`,
    }),
    'a decorated field that is assigned': {
      files,
      compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
      code: DECORATED,
    },
    'a decorated field in a project that is full of them, and so is built otherwise': {
      files: {
        ...files,
        ...Object.fromEntries(OTHERS.map((name) => [`${name}.ts`, DECORATED.replace(/[«»]/g, '')])),
      },
      compilerOptions: { experimentalDecorators: true },
      code: DECORATED + OTHERS.map((name) => `\n  import './${name}';`).join(''),
    },
    "a decorated field under Babel's decorators": js({
      files,
      compilerOptions: { experimentalDecorators: true },
      code: DECORATED,
    }),
    'a field named like a target that is not listed': js({
      files,
      code: `
        import { Controller } from '@hotwired/stimulus';
        class Search extends Controller {
          static targets = ['box'];
          scrollTarget = null;
        }`,
    }),
    "a model's private state": {
      files,
      code: `
        import { Model } from 'sequelize';
        class User extends Model {
          private label?: string;
        }`,
    },
  },
  invalid: {
    'a decorated field that is defined': {
      files,
      compilerOptions: { experimentalDecorators: true },
      code: DECORATED,
      id: 'replacesRuntimeAccessor',
    },
    "a property that an ancestor's getter lists": js({
      files,
      code: `
        import { LitElement } from 'lit-element';
        class Badge extends LitElement {
          static get properties() {
            return { count: { type: Number } };
          }
        }
        class FullBadge extends Badge {
          «count» = 99;
        }`,
      id: 'replacesRuntimeAccessor',
    }),
    'an outlet of a namespaced controller': {
      files,
      code: `
        import { Controller } from '@hotwired/stimulus';
        class Chat extends Controller {
          static outlets = ['admin--user-card'];
          «hasAdminUserCardOutlet»!: boolean;
        }`,
      id: 'hidesRuntimeAccessor',
      fix: ['hasAdminUserCardOutlet!', 'declare hasAdminUserCardOutlet'],
    },
    'a private field that is an attribute': {
      files,
      code: `
        import { Model } from 'sequelize';
        class User extends Model {
          private «secret»!: string;
        }
        User.init({ secret: {} });`,
      id: 'hidesRuntimeAccessor',
      fix: ['private secret!', 'declare private secret'],
    },
    'a name that a setting describes': js({
      settings: {
        contracts: [{ class: 'View', runtimeAccessors: { statics: { refs: ['*Ref'] } } }],
      },
      code: `
        class View {}
        class Form extends View {
          static refs = ['submit'];
          «submitRef» = null;
        }`,
      id: 'replacesRuntimeAccessor',
    }),
  },
});
