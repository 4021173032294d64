import { js, testRule } from '../../support/rule-tester';

const files = {
  'node_modules/kit/index.d.ts':
    'export declare class Plugin { activate(): void; static register(): void; }',
  'node_modules/kit/index.js': 'export class Plugin { activate() {} _unload() {} }',
};
const forPlugin = (contract) => ({ contracts: [{ package: 'kit', class: 'Plugin', ...contract }] });
const SUBCLASSES = `
  import { Plugin } from 'kit';
  class Logger extends «Plugin» {}
  class Tracer extends Plugin {}
  class FileLogger extends Logger {}`;

testRule('valid-contract-tags', {
  valid: {
    'members of the typings, of the script, and of subclasses to come': {
      files,
      settings: forPlugin({
        callSuper: ['activate', '_unload'],
        final: ['toString'],
        mustOverride: ['id'],
      }),
      code: SUBCLASSES,
    },
    'a class whose parent is out of sight': js({
      settings: { contracts: [{ class: 'View', final: ['render'] }] },
      code: 'class View extends Unknown {}',
    }),
    'a namesake that has the member': {
      files: { 'other.ts': 'export class View { render() {} }' },
      settings: { contracts: [{ class: 'View', final: ['render'] }] },
      code: `
        import './other';
        export class View {}`,
    },
  },
  invalid: {
    "a typo about a package's class, once for the file": {
      files,
      settings: forPlugin({ callSuper: ['activte'] }),
      code: SUBCLASSES,
      id: 'unknownMember',
      data: {
        owner: 'Plugin',
        kind: 'callSuper',
        name: 'activte',
        advice: 'Did you mean `activate`?',
      },
    },
    'a static that is not marked as one': {
      files,
      settings: forPlugin({ final: ['register'] }),
      code: SUBCLASSES,
      id: 'unknownMember',
      data: {
        owner: 'Plugin',
        kind: 'final',
        name: 'register',
        advice: "Did you mean `{ name: 'register', static: true }`?",
      },
    },
    "the project's own class": {
      settings: { contracts: [{ class: 'View', hide: ['render'] }] },
      code: `
        class «View» {}
        class Form extends View {}`,
      id: 'unknownMember',
    },
  },
});
