// Everything that a config could name in version 0.1.0. It must keep working, so only add to it.
import { expect, it } from 'vitest';
import { ENVIRONMENTS, eslint, FIXABLE, projectIn } from './support/installs';

const RULES = {
  'no-broken-mixin-chain': [{ reportHazards: true }],
  'no-circular-extends': [],
  'no-foreign-this': [],
  'no-hidden-member-access': [{ reportAllPrivate: true }],
  'no-incompatible-constructor': [{ checkInheritedNew: true }],
  'no-incompatible-override': [],
  'no-inherited-static-mutation': [],
  'no-misspelled-override': [],
  'no-override-final': [{ sealedScope: 'package' }],
  'no-pinned-prototype': [],
  'no-shadowed-member': [{ reportHazards: true }],
  'no-skipped-super': [{ hardCodedParent: true }],
  'no-useless-override': [],
  'no-virtual-call-in-constructor': [{ anyCall: true }],
  'prefer-composition-over-deletion': [{ allowDeclared: false }],
  'prefer-polymorphic-new': [],
  'require-implementation': [{ inferFromStubs: false, reportHazards: true }],
  'require-super-init': [
    { checkConstructors: false, infer: 'hooks', methods: ['prepare'], reportHazards: true },
  ],
  'valid-contract-tags': [],
  'valid-super-call': [{ reportHazards: true }],
};

const SETTINGS = {
  tags: { final: ['locked'], callSuper: ['chained'], mustOverride: ['todo'], hide: ['gone'] },
  contracts: [
    { class: 'Money', final: true },
    {
      package: 'kit',
      class: 'Stream',
      final: ['end'],
      callSuper: [{ name: 'open', static: false, order: 'first', paths: 'some' }],
      mustOverride: ['read'],
      hide: ['pipe'],
      lifecycle: ['close'],
      runtimeAccessors: true,
    },
    {
      package: 'kit',
      class: 'View',
      runtimeAccessors: { statics: { targets: ['*Target'] }, decorators: ['property'] },
    },
  ],
  presets: [
    'ember',
    'fast',
    'lexical',
    'lit',
    'node',
    'objection',
    'oclif',
    'phaser',
    'polymer',
    'sequelize',
    'stimulus',
  ],
  readLibraries: false,
  openProjects: true,
};

const TAGS =
  'final sealed callSuper mustCallSuper mustOverride hide hidden inheritOnly notInheritable'.split(
    ' ',
  );

const rules = Object.fromEntries(
  Object.entries(RULES).map(([name, options]) => [`inheritance/${name}`, ['error', ...options]]),
);

const FILES = {
  'src/panel.ts': FIXABLE,
  'src/money.ts': `
    export class Money {}
    export class Euro extends Money {}
    /** @locked */
    export class Time {}
    export class Hour extends Time {}`,
  'scripts/panel.ts': FIXABLE.replace('./widget', '../src/widget'),
};
const REPORTS = [
  'src/money.ts:2 no-override-final',
  'src/money.ts:5 no-override-final',
  'src/panel.ts:4 require-super-init',
];

it.each(ENVIRONMENTS)('a flat config for 0.1.0 works under %s', (environment) => {
  const folder = projectIn(environment, {
    ...FILES,
    'eslint.config.mjs': `
      import inheritance, { configs, meta, rules, tags } from 'eslint-plugin-inheritance';
      for (const tag of ${JSON.stringify(TAGS)}) if (!tags.includes(tag)) throw new Error(tag);
      for (const file of ['package.json', 'tsdoc.json']) import.meta.resolve('eslint-plugin-inheritance/' + file);
      export default [
        configs.base,
        configs.recommended,
        configs.strict,
        { plugins: { [meta.namespace]: inheritance, again: { rules } } },
        ${JSON.stringify({ rules, settings: { inheritance: SETTINGS } })},
        { ...configs['disable-type-checked'], files: ['scripts/**'] },
      ];`,
  });
  const env = { ESLINT_USE_FLAT_CONFIG: 'true' };
  expect(eslint(folder, ['.'], { env })).toMatchObject({ reports: REPORTS, stderr: '' });
});

it('an eslintrc for 0.1.0 works', () => {
  const typed = {
    files: ['src/**/*.ts'],
    parser: '@typescript-eslint/parser',
    parserOptions: { projectService: true },
    extends: ['plugin:inheritance/legacy-recommended', 'plugin:inheritance/legacy-strict'],
    rules,
  };
  const folder = projectIn('eslint-8', {
    ...FILES,
    'eslint.config.mjs': null,
    '.eslintrc.json': { root: true, overrides: [typed], settings: { inheritance: SETTINGS } },
  });
  expect(eslint(folder, ['.']).reports).toEqual(REPORTS);
});
