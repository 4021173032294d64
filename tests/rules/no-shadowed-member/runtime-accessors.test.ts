import { describe, expect, it } from 'vitest';
import { lint } from '../../support/lint';
import { watchNotices } from '../../support/notices';
import { folderWith } from '../../support/project';
import { js, testRule } from '../../support/rule-tester';

const files = {
  'node_modules/lit-element/index.d.ts': `
    export declare class LitElement {}
    export declare function property(options?: object): any;`,
  'node_modules/sequelize/index.d.ts':
    'export declare class Model { static init(attributes: object): void; }',
  'node_modules/@hotwired/stimulus/index.d.ts': 'export declare class Controller {}',
};

const DECORATED = `
  import { LitElement, property } from 'lit-element';
  class Badge extends LitElement {
    @property() «count» = 0;
  }`;

testRule('no-shadowed-member', {
  valid: {
    "the camel case of a target's name": js({
      files,
      code: `
        import { Controller } from '@hotwired/stimulus';
        class Search extends Controller {
          static targets = ['last_page'];
          lastPageTarget = null;
        }`,
    }),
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
      settings: { presets: ['sequelize'] },
      code: `
        import { Model } from 'sequelize';
        class User extends Model {
          private label?: string;
        }`,
    },
  },
  invalid: {
    'a target whose name is kept as it is written': js({
      files,
      code: `
        import { Controller } from '@hotwired/stimulus';
        class Search extends Controller {
          static targets = ['last_page'];
          «hasLast_pageTarget» = false;
        }`,
      id: 'hidesRuntimeAccessor',
    }),
    'a decorated field that is defined': {
      files,
      compilerOptions: { experimentalDecorators: true },
      code: DECORATED,
      id: 'hidesRuntimeAccessor',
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
      id: 'hidesRuntimeAccessor',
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
      settings: { presets: ['sequelize'] },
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
      id: 'hidesRuntimeAccessor',
    }),
  },
});

describe('decorated fields in many files', () => {
  const lintAmong = (count, settings) => {
    const code = DECORATED.replace(/[«»]/g, '');
    const others = ['card', 'chip', 'menu', 'tab'].slice(0, count - 1);
    const folder = folderWith({
      'package.json': { name: 'app' },
      ...files,
      ...Object.fromEntries(others.map((name) => [`${name}.ts`, code])),
    });
    return lint(code + others.map((name) => `\n  import './${name}';`).join(''), {
      folder,
      settings,
      rule: 'no-shadowed-member',
      compilerOptions: { experimentalDecorators: true },
    }).map(({ messageId }) => messageId);
  };

  it.each([
    [4, undefined, ['hidesRuntimeAccessor']],
    [5, 'tsc', ['hidesRuntimeAccessor']],
    [5, 'babel', []],
  ])('%i files with the build %s give %j, and no notice', (count, build, ids) => {
    const notices = watchNotices();
    expect(lintAmong(count, build && { build })).toEqual(ids);
    expect(notices).toEqual([]);
  });

  it('five files with no stated build give one notice in place of reports', () => {
    const notices = watchNotices();
    expect([...lintAmong(5), ...lintAmong(5)]).toEqual([]);
    expect(notices).toEqual([expect.stringContaining('`settings.inheritance.build`')]);
  });
});
