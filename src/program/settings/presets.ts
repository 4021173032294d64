import { ACCESSOR_LIST_STATIC } from '../../util';
import type { AccessorNames, ContractSetting, MemberSetting } from './types';

export interface PresetEntry {
  contract: ContractSetting;
  /** The evidence for the contract in the package's code or docs. */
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

const LIT_ACCESSORS: AccessorNames = {
  statics: { [ACCESSOR_LIST_STATIC]: ['*'] },
  decorators: [
    'property',
    'state',
    'query',
    'queryAll',
    'queryAsync',
    'queryAssignedElements',
    'queryAssignedNodes',
  ],
};

const LIT_ELEMENT = {
  callSuper: LIT_CALLS,
  final: ['enableUpdating'],
  runtimeAccessors: LIT_ACCESSORS,
};

const POLYMER_CALLS: MemberSetting[] = [
  'ready',
  'connectedCallback',
  'disconnectedCallback',
  { name: 'attributeChangedCallback', paths: 'some' },
];

const EMBER_OBJECT = { class: 'CoreObject', callSuper: ['init'], lifecycle: ['willDestroy'] };

const EMBER_COMPONENT_HOOKS = [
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
];

const EMBER_COMPONENT = { class: 'Component', lifecycle: EMBER_COMPONENT_HOOKS };

/** Only what reading a package's JavaScript does not show belongs here. */
export const PRESETS: Record<string, PresetEntry[]> = {
  ember: [
    {
      contract: { package: 'ember-source', ...EMBER_OBJECT },
      source: 'The typings demand the call in `init`. `willDestroy` is empty.',
    },
    {
      contract: { package: 'ember-source', ...EMBER_COMPONENT },
      source: 'The typings list these hooks, which are empty in `Component` itself.',
    },
    {
      contract: { package: '@ember/object', ...EMBER_OBJECT },
      source: 'The same class, as `@types/ember__object` declares it.',
    },
    {
      contract: { package: '@ember/component', ...EMBER_COMPONENT },
      source: 'The same class, as `@types/ember__component` declares it.',
    },
    {
      contract: {
        package: '@glimmer/component',
        class: 'GlimmerComponent',
        lifecycle: ['willDestroy'],
      },
      source: 'The example in the documentation of `Component`.',
    },
    {
      contract: {
        package: '@glimmer/component',
        class: 'BaseComponent',
        lifecycle: ['willDestroy'],
      },
      source: 'The same class, as version 1 names it.',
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
      contract: { package: '@lit/reactive-element', class: 'ReactiveElement', ...LIT_ELEMENT },
      source:
        '`reactive-element.d.ts` states or shows each, or describes the work that it does. The development build throws on a field that hides a reactive property.',
    },
    {
      contract: { package: 'lit-element', class: 'LitElement', ...LIT_ELEMENT },
      source: 'As for `ReactiveElement`, and the examples in `lit-element.d.ts`.',
    },
  ],
  node: ['Readable', 'Writable', 'Duplex'].map((name) => ({
    contract: { package: 'node:stream', class: name, final: ['destroy'] },
    source: '`stream.d.ts` in `@types/node` says to implement `_destroy` instead.',
  })),
  objection: [
    {
      contract: {
        package: 'objection',
        class: 'Model',
        lifecycle: [
          '$beforeInsert',
          '$afterInsert',
          '$beforeUpdate',
          '$afterUpdate',
          '$beforeDelete',
          '$afterDelete',
          '$afterFind',
          '$beforeValidate',
          '$afterValidate',
        ],
      },
      source: '`Model.js` leaves them for subclasses, and plugins do their work in them.',
    },
  ],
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
    ...['GameObject', 'Group'].map((name) => ({
      contract: { package: 'phaser', class: name, callSuper: ['destroy'] },
      source: '`phaser.d.ts`: it takes the object out of its scene.',
    })),
  ],
  polymer: ['PolymerElement', 'ElementMixin'].map((name) => ({
    contract: { package: '@polymer/polymer', class: name, callSuper: POLYMER_CALLS },
    source: '`element-mixin.d.ts` states the callbacks, and `properties-changed.d.ts` `ready`.',
  })),
  sequelize: ['sequelize', '@sequelize/core'].map((name) => ({
    contract: { package: name, class: 'Model', runtimeAccessors: true },
    source: 'It warns at run time of class fields that shadow attributes.',
  })),
  stimulus: [
    {
      contract: {
        package: '@hotwired/stimulus',
        class: 'Controller',
        lifecycle: ['connect', 'disconnect'],
        runtimeAccessors: {
          statics: {
            targets: ['{name}Target', '{name}Targets', 'has{name}Target'],
            values: ['*Value', 'has*Value'],
            classes: ['{name}Class', '{name}Classes', 'has{name}Class'],
            outlets: ['*Outlet', '*Outlets', '*OutletElement', '*OutletElements', 'has*Outlet'],
          },
        },
      },
      source: '`stimulus.js` calls the two hooks, and defines the accessors in its blessings.',
    },
  ],
};
