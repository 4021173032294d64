import { offeringReplaces } from '../../support/replaces';
import { js, testRule } from '../../support/rule-tester';

const HOOKS = [{ infer: 'hooks' }];
const HAZARDS = [{ reportHazards: true }];
const layer = (base, override) => `
  class Layer { ${base} }
  class Canvas extends Layer {
    ${override}
  }`;
const RELEASING = 'remove() { this.hub.unsubscribe(this.ticket); }';
const skipping = (name) => `${name}() {\n      this.size = 0;\n    }`;
const family = (name, chaining, last = skipping(name)) =>
  layer(`${name}() { this.count++; }`, last) +
  Array.from(
    { length: chaining },
    (_, index) => `\n  class Other${index} extends Layer { ${name}() { super.${name}(); } }`,
  ).join('');
const mark = (name) => skipping(`«${name}»`);
const first = (name) => ['this.size', `super.${name}();\n    this.size`];
const FACTORY = '\n  function make(Kind) { const made = new Kind(); made.build(); return made; }';

testRule('require-super-init', {
  valid: {
    'the habit alone, under hooks': js({ code: family('build', 2), options: HOOKS }),
    'a call right after new alone, under hooks': js({
      code: family('build', 1) + FACTORY,
      options: HOOKS,
    }),
    'the name alone': js(family('onClose', 1)),
    'a release alone': js(layer(RELEASING.replace('remove', 'reset'), skipping('reset'))),
    'a hook word among others': js(family('closeDialog', 2)),
    'the habit alone': js(family('assemble', 3)),
    'the habit alone, with hooks inferred': js({ code: family('assemble', 3), options: HOOKS }),
    'another override that does not chain': js(
      `${family('onClose', 2)} class Odd extends Layer { onClose() { this.odd = true; } }`,
    ),
    'a condition that the others have too': js(
      family('onClose', 2, 'onClose() { super.onClose(); }').replaceAll(
        'super.',
        'if (this.ok) super.',
      ),
    ),
    'overrides that only chain to this one': js(`${family('onClose', 0)}
      class A extends Canvas { onClose() { super.onClose(); } }
      class B extends Canvas { onClose() { super.onClose(); } }`),
    'a base that releases its argument': js(
      layer('remove(child) { child.dispose(); }', 'remove(child) { this.size--; }'),
    ),
    'a release that the override repeats': js(
      layer(
        'remove() { this.hub.off(this.tick); this.size = 1; }',
        'remove() { this.hub.off(this.tick); }',
      ),
    ),
    'a base that gives back what it has just borrowed': js(
      layer(
        'connect() { const lease = this.pool.borrow(); lease.release(); }',
        skipping('connect'),
      ),
    ),
    'a call on one path, without hazards': js(
      family('onClose', 2, 'onClose() { if (this.ok) super.onClose(); }'),
    ),
    'no inference': js({
      code: layer(RELEASING, skipping('remove')),
      options: [{ infer: 'none' }],
    }),
    'a listed name whose base computes a result': js({
      code: layer('print() { this.count++; return this.count; }', skipping('print')),
      options: [{ methods: ['print'] }],
    }),
  },
  invalid: offeringReplaces({
    'a second constructor that the other overrides chain, under hooks': js({
      code: family('build', 2, mark('build')) + FACTORY,
      options: HOOKS,
      id: 'workMissing',
      fix: first('build'),
    }),
    'a base that releases something': js({
      code: layer(RELEASING, mark('remove')),
      id: 'hookMissing',
      data: {
        name: 'remove',
        call: 'super.remove()',
        base: 'Layer',
        lost: 'this.hub.unsubscribe(this.ticket)',
        reason: 'its base releases something',
      },
      fix: first('remove'),
    }),
    'two others that chain': js({
      code: family('onenable', 2, mark('onenable')),
      id: 'hookMissing',
      fix: first('onenable'),
    }),
    'two classes with the same mistake in a large family': js({
      code: `${family('onClose', 19, '«onClose»() { if (this.ok) super.onClose(); }')}
        class Odd extends Layer { «onClose»() { this.size = 0; } }`,
      options: HAZARDS,
      fix: ['this.size = 0;', 'this.size = 0; super.onClose();'],
      errors: [
        { id: 'hookSometimes' },
        {
          id: 'hookMissing',
        },
      ],
    }),
    'a call on one path': js({
      code: family('_onPreDestroy', 2, '«_onPreDestroy»() { if (this.ok) super._onPreDestroy(); }'),
      options: HAZARDS,
      id: 'hookSometimes',
    }),
    'an optional method that an ancestor has filled in': {
      code: `
        class Actor { protected onWake?(): void; }
        class Lamp extends Actor {
          glow = 0;
          protected onWake(): void { this.glow = 1; }
        }
        class Beacon extends Lamp {
          protected «onWake»(): void { if (this.glow > 1) super.onWake(); }
        }`,
      options: HOOKS,
      id: 'workSometimes',
    },
    'a listed name whose base returns this': js({
      code: layer('print() { this.count++; return this; }', mark('print')),
      options: [{ methods: ['print'] }],
      id: 'workMissing',
      suggest: { addCall: first('print') },
    }),
  }),
});
