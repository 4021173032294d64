import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { installPinned } from '../../scripts/pinned-install.mjs';
import { PRESETS } from '../../src/program/settings/presets';
import { fix, lint, summarize } from '../support/lint';
import { dedent } from '../support/project';

const folder = path.join(import.meta.dirname, 'environments/packages');
const setupWith = ({ types = [], compilerOptions, ...rest }) => ({
  folder,
  // Listed, so that those which need `strict` bind too.
  settings: { presets: Object.keys(PRESETS) },
  compilerOptions: { lib: ['es2022', 'dom'], types, ...compilerOptions },
  ...rest,
});
const withoutPresets = { settings: { presets: false } };

beforeAll(() => void installPinned(folder));

/** Each line that ends in `// rule` gets that report. The other classes are correct. */
const CASES = {
  lit: {
    code: `
      import { LitElement, type PropertyValues } from 'lit';
      class Faulty extends LitElement {
        connectedCallback() { console.log(); } // require-super-init
        protected update(changed: PropertyValues) { console.log(changed); } // require-super-init
        protected enableUpdating() {} // no-override-final
        firstUpdate() {} // no-misspelled-override
      }
      class Correct extends LitElement {
        static styles = [];
        static properties = { label: {} };
        declare label: string;
        items = [1];
        connectedCallback() { super.connectedCallback(); }
        attributeChangedCallback(name: string, old: string, value: string) { if (name) super.attributeChangedCallback(name, old, value); }
        protected async scheduleUpdate() { await null; super.scheduleUpdate(); }
        protected firstUpdated() { console.log(); }
        protected updated() { console.log(); }
        protected render() { return this.items.length; }
      }`,
  },
  "lit's reactive properties": {
    compilerOptions: { experimentalDecorators: true },
    code: `
      import { LitElement } from 'lit';
      import { property, query } from 'lit/decorators.js';
      class Faulty extends LitElement {
        static properties = { count: { type: Number } };
        count = 0; // no-shadowed-member
        @property() label = ''; // no-shadowed-member
        @query('input') input!: HTMLInputElement; // no-shadowed-member
      }
      class Correct extends LitElement {
        @property() accessor label = '';
        @query('input') declare input: HTMLInputElement;
      }`,
  },
  "@open-wc's mixins around the project's own": {
    code: `
      import { dedupeMixin } from '@open-wc/dedupe-mixin';
      import { ScopedElementsMixin } from '@open-wc/scoped-elements/lit-element.js';
      import { LitElement } from 'lit';
      const Pooled = dedupeMixin((base) => class extends base {
        pool = new Set();
        dispose() { this.pool.clear(); }
      });
      class Faulty extends ScopedElementsMixin(Pooled(LitElement)) {
        dispose() { console.log(); } // require-super-init
        connectedCallback() { console.log(); } // require-super-init
      }
      class Correct extends Pooled(ScopedElementsMixin(Pooled(LitElement))) {
        static scopedElements = {};
        dispose() { super.dispose(); console.log(); }
      }`,
    file: 'case.js',
  },
  objection: {
    types: ['node'],
    code: `
      import { Model } from 'objection';
      import guid from 'objection-guid';
      class Faulty extends guid()(Model) {
        async $beforeInsert() { console.log(); } // require-super-init
      }
      class Plain extends Model {
        async $beforeInsert() { console.log(); }
        $beforeValidate(schema: any) { return schema; }
      }
      class Correct extends guid()(Model) {
        async $beforeInsert(context: any) { await super.$beforeInsert(context); console.log(); }
        async $beforeUpdate() { console.log(); }
      }`,
  },
  'lit, by reading alone': {
    ...withoutPresets,
    code: `
      import { LitElement } from 'lit';
      class Faulty extends LitElement {
        items = [1];
        disconnectedCallback() { console.log(); } // require-super-init
        protected willUpdate() { console.log(); }
        requestUpdate(...args: Parameters<LitElement['requestUpdate']>) { super.requestUpdate(...args); this.items.pop(); } // no-virtual-call-in-constructor
      }`,
  },
  '@lumino/widgets': {
    code: `
      import type { Message } from '@lumino/messaging';
      import { PanelLayout, Widget } from '@lumino/widgets';
      class Faulty extends Widget {
        dispose() { console.log(); } // require-super-init
        protected onBeforeDetach(message: Message) { super.onAfterDetach(message); } // valid-super-call
      }
      class FaultyLayout extends PanelLayout {
        dispose() { console.log(); } // require-super-init
      }
      class Correct extends Widget {
        dispose() { if (this.isDisposed) return; super.dispose(); }
        protected onAfterAttach() { console.log(); }
      }`,
  },
  'pixi.js': {
    code: `
      import { Container, type DestroyOptions, Sprite } from 'pixi.js';
      class Faulty extends Container {
        destroy() { console.log(); } // require-super-init
      }
      class Forgetful extends Sprite {
        destroy() { super.destroy(); } // valid-super-call
      }
      class Correct extends Sprite {
        destroy(options?: DestroyOptions) { console.log(); super.destroy(options); }
      }`,
  },
  three: {
    code: `
      import { Mesh, MeshBasicMaterial } from 'three';
      class Faulty extends MeshBasicMaterial {
        dispose() { console.log(); } // require-super-init
      }
      class Forgetful extends Mesh {
        copy(source: this) { return super.copy(source); } // valid-super-call
      }
      class Correct extends MeshBasicMaterial {
        type = 'Correct';
        onBeforeCompile() { console.log(); }
        dispose() { console.log(); super.dispose(); }
      }`,
  },
  ol: {
    code: `
      import Control from 'ol/control/Control.js';
      class Faulty extends Control {
        protected disposeInternal() { console.log(); } // require-super-init
      }
      class Correct extends Control {
        protected disposeInternal() { console.log(); super.disposeInternal(); }
        render() { console.log(); }
      }`,
  },
  '@hotwired/stimulus': {
    code: `
      import { Controller } from '@hotwired/stimulus';
      class Faulty extends Controller {
        static targets = ['input'];
        static values = { pageSize: Number };
        static classes = ['busy'];
        static outlets = ['user-card'];
        readonly inputTarget!: HTMLElement; // no-shadowed-member
        pageSizeValue = 10; // no-shadowed-member
        readonly hasBusyClass!: boolean; // no-shadowed-member
        readonly userCardOutlets!: Controller[]; // no-shadowed-member
        disconect() { console.log(); } // no-misspelled-override
      }
      class Tracked extends Controller {
        connect() { this.element.classList.add('tracked'); }
      }
      class Untracked extends Tracked {
        connect() { console.log(); } // require-super-init
      }
      class Correct extends Controller {
        static targets = ['output'];
        declare readonly outputTarget: HTMLElement;
        items = [1];
        initialize() { this.items.pop(); }
        connect() { console.log(); }
      }`,
  },
  backbone: {
    code: `
      import { Model, View } from 'backbone';
      class Faulty extends View {
        items = [1];
        initialize() { this.items.pop(); } // no-virtual-call-in-constructor
      }
      class Correct extends Model {
        initialize() { console.log(); }
      }`,
  },
  react: {
    code: `
      import { Component } from 'react';
      class Faulty extends Component {
        componentDidMout() { console.log(); } // no-misspelled-override
      }
      class Correct extends Component<{}, { n: number }> {
        state = { n: 1 };
        componentDidMount() { console.log(); }
        componentWillUnmount() { console.log(); }
        render() { return this.state.n; }
      }`,
  },
  sequelize: {
    types: ['node'],
    code: `
      import { Model } from 'sequelize';
      class Faulty extends Model {
        id!: number; // no-shadowed-member
      }
      class Correct extends Model {
        declare id: number;
        private label?: string;
      }`,
  },
  '@sequelize/core': {
    types: ['node'],
    code: `
      import { Model } from '@sequelize/core';
      class Faulty extends Model {
        id!: number; // no-shadowed-member
      }
      class Correct extends Model {
        declare id: number;
      }`,
  },
  'node:stream': {
    types: ['node'],
    code: `
      import { Readable, Transform, Writable } from 'node:stream';
      class Faulty extends Readable {
        destroy() { return this; } // no-override-final
      }
      class FaultyTransform extends Transform {
        destroy() { return this; } // no-override-final
      }
      class Correct extends Writable {
        _destroy(error: Error | null, done: () => void) { done(); }
      }`,
  },
  '@babylonjs/core': {
    code: `
      import { TransformNode } from '@babylonjs/core/Meshes/transformNode.js';
      class Faulty extends TransformNode {
        dispose() { console.log(); } // require-super-init
      }
      class Correct extends TransformNode {
        dispose(...args: Parameters<TransformNode['dispose']>) { super.dispose(...args); }
      }`,
  },
  '@microsoft/fast-element': {
    code: `
      import { FASTElement } from '@microsoft/fast-element';
      class Faulty extends FASTElement {
        connectedCallback() { console.log(); } // require-super-init
      }
      class Correct extends FASTElement {
        connectedCallback() { super.connectedCallback(); }
      }`,
  },
  '@oclif/core': {
    types: ['node'],
    code: `
      import { Command } from '@oclif/core';
      abstract class Faulty extends Command {
        async init() { this.log(); } // require-super-init
      }
      // The package's \`init\` awaits nothing, so its work is done when the call returns.
      abstract class Hasty extends Command {
        async init() { super.init(); }
      }
      abstract class Correct extends Command {
        async init() { await super.init(); }
        async catch(error: Error) { throw error; }
      }`,
  },
  '@polymer/polymer': {
    code: `
      import { html, PolymerElement } from '@polymer/polymer';
      class Faulty extends PolymerElement {
        ready() { console.log(); } // require-super-init
        disconnectedCallback() { console.log(); } // require-super-init
      }
      class Correct extends PolymerElement {
        static get template() { return html\`<p></p>\`; }
        ready() { super.ready(); }
      }`,
  },
  "@polymer/polymer's dedupingMixin": {
    file: 'case.js',
    code: `
      import { dedupingMixin } from '@polymer/polymer/lib/utils/mixin.js';
      import { GestureEventListeners } from '@polymer/polymer/lib/mixins/gesture-event-listeners.js';
      import { PolymerElement } from '@polymer/polymer';
      const Firing = dedupingMixin((base) => class extends base {
        fire() { console.log(); }
      });
      class Faulty extends GestureEventListeners(Firing(PolymerElement)) {
        ready() { console.log(); } // require-super-init
      }
      class Correct extends Firing(Firing(PolymerElement)) {
        ready() { super.ready(); console.log(); }
      }`,
  },
  'ember under @types, with @glimmer/component 1': {
    code: `
      import Classic from '@ember/component';
      import Service from '@ember/service';
      import Component from 'glimmer-component-1';
      class FaultyService extends Service {
        init() { console.log(); } // require-super-init
      }
      class Caption extends Classic {
        didReceiveAttrs() { this.words = 1; }
      }
      class FaultyClassic extends Caption {
        didReceiveAttrs() { console.log(); } // require-super-init
      }
      class Clock extends Component {
        willDestroy() { clearInterval(this.timer); }
      }
      class Faulty extends Clock {
        willDestroy() { console.log(); } // require-super-init
      }
      class Correct extends Component {
        willDestroy() { super.willDestroy(); console.log(); }
      }`,
  },
  ember: {
    types: ['ember-source/types'],
    code: `
      import Classic from '@ember/component';
      import Service from '@ember/service';
      import Component from '@glimmer/component';
      class FaultyService extends Service {
        init() { console.log(); } // require-super-init
      }
      class Caption extends Classic {
        didReceiveAttrs() { this.words = 1; }
      }
      class FaultyClassic extends Caption {
        didReceiveAttrs() { console.log(); } // require-super-init
      }
      class Clock extends Component {
        willDestroy() { clearInterval(this.timer); }
      }
      class Faulty extends Clock {
        willDestroy() { console.log(); } // require-super-init
      }
      class Correct extends Classic {
        didInsertElement() { super.didInsertElement(); }
        willDestroy() { super.willDestroy(); }
      }`,
  },
  lexical: {
    code: `
      import { TextNode } from 'lexical';
      class Faulty extends TextNode {
        afterCloneFrom(previous: this) { console.log(previous); } // require-super-init
      }
      class Correct extends TextNode {
        afterCloneFrom(previous: this) { super.afterCloneFrom(previous); }
      }`,
  },
  'lexical 0.21, whose exportJSON throws': {
    code: `
      import { DecoratorNode } from 'lexical-0.21';
      class Correct extends DecoratorNode<null> {
        exportJSON() { return { type: 'divider', version: 1 }; }
      }`,
  },
  phaser: {
    code: `
      import Phaser from 'phaser';
      class Faulty extends Phaser.GameObjects.Sprite {
        protected preUpdate(time: number, delta: number) { console.log(time, delta); } // require-super-init
        destroy() { console.log(); } // require-super-init
      }
      class FaultyGroup extends Phaser.GameObjects.Group {
        destroy() { console.log(); } // require-super-init
      }
      class Correct extends Phaser.GameObjects.Sprite {
        protected preUpdate(time: number, delta: number) { super.preUpdate(time, delta); }
        update() { console.log(); }
      }`,
  },
};

describe('subclasses of real packages', () => {
  it.each(Object.entries(CASES))('%s', (_, { code, ...setup }) => {
    const expected = dedent(code)
      .split('\n')
      .flatMap((text, index) =>
        Array.from(text.matchAll(/\/\/ ([\w-]+)$/g), ([, rule]) => `${index + 1} ${rule}`),
      );
    expect(summarize(lint(code, setupWith(setup)))).toEqual(expected);
  });

  it("fixes a Sequelize model's field to `declare`", () => {
    const { code, ...setup } = CASES.sequelize;
    expect(fix(code, setupWith(setup)).output).toContain(
      'class Faulty extends Model {\n  declare id: number;',
    );
  });
});
