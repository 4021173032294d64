import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { installPinned } from '../../scripts/pinned-install.mjs';
import { fix, lint, summarize } from '../support/lint';
import { dedent } from '../support/project';

const folder = path.join(import.meta.dirname, 'environments/packages');
const setupWith = ({ types = [], ...rest }) => ({
  folder,
  compilerOptions: { lib: ['es2022', 'dom'], types },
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
        static properties = { items: {} };
        items = [1];
        connectedCallback() { super.connectedCallback(); }
        attributeChangedCallback(name: string, old: string, value: string) { if (name) super.attributeChangedCallback(name, old, value); }
        protected async scheduleUpdate() { await null; super.scheduleUpdate(); }
        protected firstUpdated() { console.log(); }
        protected updated() { console.log(); }
        protected render() { return this.items.length; }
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
        disconect() { console.log(); } // no-misspelled-override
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
      abstract class Hasty extends Command {
        async init() { super.init(); } // valid-super-call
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
  ember: {
    types: ['ember-source/types'],
    code: `
      import Classic from '@ember/component';
      import Service from '@ember/service';
      import Component from '@glimmer/component';
      class FaultyService extends Service {
        init() { console.log(); } // require-super-init
      }
      class FaultyClassic extends Classic {
        didReceiveAttrs() { console.log(); } // require-super-init
      }
      class Faulty extends Component {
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
  phaser: {
    code: `
      import Phaser from 'phaser';
      class Faulty extends Phaser.GameObjects.Sprite {
        protected preUpdate(time: number, delta: number) { console.log(time, delta); } // require-super-init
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
