import { js, testRule } from '../../support/rule-tester';

const BASE = `class Handler { isLive = true; /** @callSuper */ close(): void { this.isLive = false; } open(): void {} }
class Sub extends Handler {}
const x = new Handler();`;
const after = (code) => `${BASE}\n${code}`;
const dropped = (code) => ({
  code: after(code),
  id: 'patchMissing',
  data: { name: 'close', base: 'Handler', contract: '@callSuper' },
});

testRule('require-super-init', {
  valid: {
    'a method without a contract': after('x.open = () => {};'),
    destructured: after('const { close } = x; x.close = () => { close.call(x); };'),
    bound: after('const old = x.close.bind(x); x.close = () => { old(); };'),
    'saved by an assignment': after(
      'let old: () => void; old = x.close.bind(x); x.close = () => old();',
    ),
    'saved in an object': after(
      'const old = { close: x.close.bind(x) }; x.close = () => old.close();',
    ),
    'handed on': after(
      'const old = x.close.bind(x); x.close = () => { Promise.resolve().then(old); };',
    ),
    'through a helper': after(
      'const old = x.close.bind(x); function finish() { old(); } x.close = () => finish();',
    ),
    'from the prototype': after('x.close = function () { Handler.prototype.close.call(this); };'),
    'kept out of sight': after(
      'function wrap(old: () => void) { x.close = function () { old.apply(this); }; }',
    ),
    'put back': after('const old = x.close; x.close = old;'),
    'put back from the prototype': after('x.close = Handler.prototype.close;'),
    'a spy': after('declare function spy(): () => void; x.close = spy();'),
    "the class's own doing": 'class A { /** @callSuper */ close() { this.close = () => {}; } }',
  },
  invalid: {
    'on an object': dropped('x.«close» = () => {};'),
    'on a prototype': dropped('function mute() { Handler.prototype.«close» = function () {}; }'),
    'a named function': dropped('function noop() {} x.«close» = noop;'),
    'by Object.assign': dropped('Object.assign(x, { «close»() {} });'),
    'saved and never run': dropped('const old = x.close; x.«close» = () => {}; x.close = old;'),
    'a call of itself': dropped('x.«close» = () => { x.close(); };'),
    'a setting': js({
      code: 'class A { close() {} } new A().«close» = () => {};',
      settings: { contracts: [{ class: 'A', callSuper: ['close'] }] },
      id: 'patchMissing',
    }),
  },
});
