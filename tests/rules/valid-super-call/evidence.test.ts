import { describe, expect, it } from 'vitest';
import { lint } from '../../support/lint';

const reportsOn = (code, config) => lint(code, { file: 'case.js', config });
const idsOn = (code, config) => reportsOn(code, config).map(({ messageId }) => messageId);

it('holds a call on a named ancestor against that ancestor', () => {
  const calling = (args) => `
    class Item { assign(other, deep) { this.parts = deep && other.parts; } }
    class Lamp extends Item { assign(other) { super.assign(other, true); } }
    class Desk extends Lamp {
      assign(other) {
        Item.prototype.assign.call(this, ${args});
      }
    }`;
  const setup = { file: 'case.js', rule: 'valid-super-call', options: [{ reportHazards: true }] };
  expect(lint(calling('other, false'), setup)).toEqual([]);
  expect(lint(calling('other, false, 1'), setup)[0].message).toMatch(/^`Item`'s `assign` has no/);
});

it.each([
  ['this.socket.end(() => done())', 'floatingPromise'],
  ['setTimeout(done, 1)', 'floatingPromise'],
  ['this.socket.end(() => done(1))', 'lostResult'],
])('a promise that runs %s gives a %s', (step, id) => {
  const code = `
    class Base { close() { return new Promise((done) => { ${step}; }); } }
    class Leaf extends Base { close() { super.close(); } }`;
  expect(idsOn(code, 'strict')).toEqual([id]);
});

describe('a dropped result', () => {
  const bus = (base, own, rest = '') => `
    class Bus { send(topic) { log(topic); return true; } ${base} }
    class Quiet extends Bus { send(topic) { log(); super.send(topic); } ${own} }
    ${rest}`;
  const user = (field, more = '') =>
    `class User { ${field} run() { return this.#bus.send(1); } ${more} }`;

  it.each([
    ['in a method that is replaced', bus('flush() { return this.send(1); }', 'flush() {}')],
    ["on a field that holds the base's object", bus('', '', user('#bus = new Bus();'))],
    [
      'in a short arrow whose caller ignores it',
      bus('', 'go(job) { job.catch(() => this.send(1)); }'),
    ],
    [
      'on a field that holds a built-in',
      'class Bag extends Map { delete(item) { super.delete(item.id); } } class User { done = new Map(); end(id) { return this.done.delete(id); } }',
    ],
    ['in a listener', bus('', 'go(job) { return job.on(1, () => this.send(1)); }')],
  ])('is not used %s', (_, code) => {
    expect(idsOn(code)).toEqual([]);
  });

  it.each([
    [
      'in a method that is extended',
      bus('flush() { return this.send(1); }', 'flush() { log(); return super.flush(); }'),
    ],
    [
      'on a field that is set again',
      bus('', '', user('#bus = new Bus();', 'use(bus) { this.#bus = bus; }')),
    ],
    [
      'on a field that gets the subclass',
      bus('', '', user('#bus = new Bus();', 'mute() { this.#bus = new Quiet(); }')),
    ],
    [
      'in a short arrow whose caller keeps it',
      bus('', 'go(all) { return all.map((each) => this.send(each)); }'),
    ],
  ])('is used %s', (_, code) => {
    expect(idsOn(code)).toEqual(['lostResult']);
  });

  it('is cited with its class in a method of the same name', () => {
    const code = bus('', '', 'class Relay { send() { return new Quiet().send(1); } }');
    expect(reportsOn(code)[0].message).toContain("`Relay`'s `send` uses it");
  });
});

it.each([
  ["super.write('[');", "new Leaf().write(1, 'hex');", []],
  ["super.write('['); super.write(format(chunk));", "new Leaf().write(1, 'hex');", []],
  ['super.write(format(chunk));', '', []],
  [
    'super.write(format(chunk));',
    "new Leaf().write(1, 'hex');",
    ['super.write(format(chunk), encoding);'],
  ],
  [
    "super.write('['); super.write(chunk);",
    '',
    ["super.write('['); super.write(chunk, encoding);"],
  ],
])("a caller's argument goes only to a call that relays: %s %s", (body, use, repaired) => {
  const code = `class Base { write(chunk, encoding) { log(chunk, encoding); } } class Leaf extends Base { write(chunk) { ${body} } } ${use}`;
  const outputs = reportsOn(code).map(
    ({ suggestions: [{ fix }] }) =>
      code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]),
  );
  expect(outputs).toEqual(repaired.map((text) => expect.stringContaining(text)));
});

it.each([
  ['null', []],
  ['this.count', ['lostResult']],
])('owes the result of a base that returns %s: %j', (result, expected) => {
  const code = `
    class View { start() { return ${result}; } attach() { return this.start(); } }
    class Tab extends View { start() { super.start(); this.count = 1; } }`;
  expect(idsOn(code, 'strict')).toEqual(expected);
});
