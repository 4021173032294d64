import { js, testRule } from '../support/rule-tester';

const LIST = `class List { push(n: number): void { console.log(n); } put(n: number): void { console.log(n); } }`;
const HIDES = `${LIST} /** @hide push */ class Log extends List {}`;

testRule('no-hidden-member-access', {
  valid: {
    'a hidden field in the class that hides it':
      'class A { size = 0; } /** @hide size */ class B extends A { grow() { this.size++; } }',
    'a receiver of the base type': `${HIDES} const list: List = new Log(); list.push(1);`,
    'a descendant that implements it again': `${HIDES} class Open extends Log { push() { console.log(); } } new Open().push();`,
    'an unrelated namesake': `${HIDES} [1].push(2);`,
    'inside the class that declares it': 'class A { /** @hide */ m() {} n() { this.m(); } }',
    "TypeDoc's @hidden on real code":
      'class A { /** @hidden */ m() { return Math.random(); } } new A().m();',
    'reading past a throwing setter': `
      class A { n = 1; get x() { return this.n; } set x(v) { this.n = v; } }
      class B extends A { get x() { return 1; } set x(_) { throw new Error(); } }
      console.log(new B().x);`,
    'a throw over an empty base':
      'class A { m() {} } class B extends A { m() { throw new Error(); } } new B().m();',
    '@notInheritable on its own class': 'class A { /** @notInheritable */ static of() {} } A.of();',
    "Object's members under @inheritOnly": `${LIST} /** @inheritOnly put */ class B extends List {} new B().toString(); new B().put(1);`,
    "a class's own private member by brackets":
      "class A {} class B extends A { private n = 1; m() { return this['n']; } }",
  },
  invalid: {
    'a hidden field in a subclass of the class that hides it': {
      code: 'class A { size = 0; } /** @hide size */ class B extends A {} class C extends B { grow() { this.«size»++; } }',
      id: 'keptToOwner',
    },
    'each form of use': {
      code: `
        ${HIDES}
        declare const log: Log, maybe: Log | undefined, either: Log | List;
        log.«push»(1);
        log[«'push'»](1);
        maybe?.«push»(1);
        either.«push»(1);
        const { «push» } = log;
        const generic = <T extends Log>(each: T) => each.«push»;`,
      id: 'hidden',
      data: { name: 'push', owner: 'Log', why: '@hide' },
    },
    'a replacement that fits': {
      code: `${LIST} class Log extends List { /** @hide Use {@link put}. */ push(n: number) { console.log(n); } } new Log().«push»(1);`,
      id: 'hidden',
      data: { name: 'push', owner: 'Log', why: '@hide: "Use put."' },
      fix: ['push(1)', 'put(1)'],
    },
    'a replacement that does not fit': {
      code: `${LIST} class Log extends List { /** @hide Use {@link add}. */ push(n: number) { console.log(n); } add(s: string) { return s; } } new Log().«push»(1);`,
      id: 'hidden',
    },
    'a member that only throws': js({
      code: 'class A { m() { this.n++; } } class B extends A { m() { throw new Error(); } } new B().«m»();',
      id: 'takenAway',
      data: { name: 'm', owner: 'B', why: 'overrides it with a body that only throws' },
    }),
    'a member that throws through a helper': {
      code: `${LIST} function nope(n: number): never { throw new Error(String(n)); } class Log extends List { push(n: number) { nope(n); } } new Log().«push»(1);`,
      id: 'takenAway',
    },
    'writing through a throwing setter': {
      code: `
        class A { n = 1; get x() { return this.n; } set x(v) { this.n = v; } }
        class B extends A { get x() { return 1; } set x(_) { throw new Error(); } }
        new B().«x» = 2;`,
      id: 'takenAway',
    },
    'this.m inside the hiding class': {
      code: `${LIST} /** @hide push */ class Log extends List { add() { this.«push»(1); } }`,
      id: 'hidden',
      suggest: { useSuper: ['this.push', 'super.push'] },
    },
    'outside the class that keeps it': {
      code: 'class A { /** @hide */ m() {} } new A().«m»();',
      id: 'keptToOwner',
    },
    '@notInheritable on a subclass': {
      code: 'class A { /** @notInheritable */ static of() {} } class B extends A {} B.«of»();',
      id: 'notInherited',
    },
    'what @inheritOnly leaves out': {
      code: `${LIST} /** @inheritOnly put */ class B extends List {} new B().«push»(1);`,
      id: 'hidden',
    },
    'a class from another file': {
      code: "import { Log } from './log'; new Log().«push»(1);",
      files: { 'log.ts': `${LIST}\n/** @hide push */\nexport class Log extends List {}` },
      id: 'hidden',
    },
    "a base's private member": {
      code: `
        class A { private n = 1; }
        class B extends A {
          one() { return this[«'n'»]; }
          two() { return (this as any).«n»; }
          three() { const self: any = this; return self.«n»; }
        }`,
      id: 'privateInBase',
      data: { name: 'n', owner: 'A', advice: ' Make it `protected` if subclasses need it.' },
    },
  },
});

const ES5_LIST = 'function List() {} List.prototype.push = function () { return 1; };';
const LINK = 'Sorted.prototype = Object.create(List.prototype);';
const hiding = (link) =>
  `${ES5_LIST}\n/** @hide push */\nfunction Sorted() { List.call(this); } ${link}`;
const blanking = (value, base = ES5_LIST) =>
  `${base} function Sorted() { List.call(this); } ${LINK} Sorted.prototype.push = ${value};`;

testRule('no-hidden-member-access', {
  valid: {
    'the parent of a hiding constructor function': js(`${hiding(LINK)} new List().push();`),
    'a variable that may hold another object': js(
      `${hiding(LINK)} let list = new Sorted(); list = other; list.push();`,
    ),
    'a blank on a prototype that a function fills again': js(
      `${blanking('null')} function enable() { Sorted.prototype.push = run; } new Sorted().push();`,
    ),
  },
  invalid: {
    'a tag on a constructor function': js({
      code: `${hiding(LINK)} new Sorted().«push»();`,
      id: 'hidden',
    }),
    'a tag on a constructor function with util.inherits': js({
      code: `${hiding("require('util').inherits(Sorted, List);")} const list = new Sorted(); list.«push»();`,
      id: 'hidden',
    }),
    'a tag on a constructor function in another file': js({
      files: { 'sorted.js': `${hiding(LINK)} export { Sorted };` },
      code: "import { Sorted } from './sorted.js'; new Sorted().«push»();",
      id: 'hidden',
    }),
    "undefined on a constructor function's prototype": js({
      code: `${blanking('undefined')} new Sorted().«push»();`,
      id: 'takenAway',
    }),
    'null over a method that is attached through an alias': js({
      code: `${blanking('null', 'function List() {} var proto = List.prototype; proto.push = function () { return 1; };')} new Sorted().«push»();`,
      id: 'takenAway',
    }),
  },
});
