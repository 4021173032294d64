import type { ContractSetting, MemberSetting } from './types';

export interface PresetEntry {
  contract: ContractSetting;
  /** Where the package bears the contract out. */
  source: string;
}

const LIT_CALLS: MemberSetting[] = [
  'connectedCallback',
  'disconnectedCallback',
  'update',
  'scheduleUpdate',
  'getUpdateComplete',
  { name: 'createProperty', static: true },
  // Elements filter attributes on purpose.
  { name: 'attributeChangedCallback', paths: 'some' },
];

const POLYMER_CALLS: MemberSetting[] = [
  'ready',
  'connectedCallback',
  'disconnectedCallback',
  { name: 'attributeChangedCallback', paths: 'some' },
];

/** Only what reading a package's JavaScript does not show belongs here. */
export const PRESETS: Record<string, PresetEntry[]> = {
  ember: [
    {
      contract: {
        package: 'ember-source',
        class: 'CoreObject',
        callSuper: ['init', 'willDestroy'],
      },
      source: 'The typings demand it for `init`, and their examples chain `willDestroy`.',
    },
    {
      contract: {
        package: 'ember-source',
        class: 'Component',
        callSuper: [
          'didReceiveAttrs',
          'didUpdateAttrs',
          'willUpdate',
          'willRender',
          'willInsertElement',
          'didInsertElement',
          'didUpdate',
          'didRender',
          'willDestroyElement',
          'willClearRender',
          'didDestroyElement',
        ],
      },
      source:
        "The typings' examples chain `didInsertElement`, and the Ember project's `require-super-in-lifecycle-hooks` demands it of every hook.",
    },
    {
      contract: {
        package: '@glimmer/component',
        class: 'GlimmerComponent',
        callSuper: ['willDestroy'],
      },
      source: 'The example in the documentation of `Component`.',
    },
  ],
  fast: [
    {
      contract: {
        package: '@microsoft/fast-element',
        class: 'FASTElement',
        callSuper: ['connectedCallback', 'disconnectedCallback'],
      },
      source: '`fast-element.js`: they connect and disconnect the controller.',
    },
  ],
  lexical: [
    {
      contract: {
        package: 'lexical',
        class: 'LexicalNode',
        callSuper: ['afterCloneFrom', 'updateFromJSON', 'exportJSON'],
      },
      source: '`LexicalNode.d.ts` states each.',
    },
  ],
  lit: [
    {
      contract: {
        package: '@lit/reactive-element',
        class: 'ReactiveElement',
        callSuper: LIT_CALLS,
        final: ['enableUpdating'],
      },
      source: '`reactive-element.d.ts` states or shows each, or describes the work that it does.',
    },
    {
      contract: {
        package: 'lit-element',
        class: 'LitElement',
        callSuper: LIT_CALLS,
        final: ['enableUpdating'],
      },
      source: 'As for `ReactiveElement`, and the examples in `lit-element.d.ts`.',
    },
  ],
  node: ['Readable', 'Writable', 'Duplex'].map((name) => ({
    contract: { package: 'node:stream', class: name, final: ['destroy'] },
    source: '`stream.d.ts` in `@types/node` says to implement `_destroy` instead.',
  })),
  oclif: [
    {
      contract: { package: '@oclif/core', class: 'Command', callSuper: ['init'] },
      source: 'The page "Custom Base Class" of its docs, and the work in `command.js`.',
    },
  ],
  phaser: [
    {
      contract: { package: 'phaser', class: 'Sprite', callSuper: ['preUpdate'] },
      source: "`phaser.d.ts`: it advances the sprite's animations.",
    },
  ],
  polymer: ['PolymerElement', 'ElementMixin'].map((name) => ({
    contract: { package: '@polymer/polymer', class: name, callSuper: POLYMER_CALLS },
    source: '`element-mixin.d.ts` states the callbacks, and `properties-changed.d.ts` `ready`.',
  })),
  sequelize: [
    {
      contract: { package: 'sequelize', class: 'Model', runtimeAccessors: true },
      source: '`model.js` warns of class fields that shadow attributes.',
    },
  ],
};
