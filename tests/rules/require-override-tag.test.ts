import { js, testRule } from '../support/rule-tester';

const BASE =
  'class A { size = 1; list(items) { return items; } get name() { return 1; } set name(to) {} static make() {} /** @final */ end() {} }';
const sub = (member) => `${BASE}\nclass B extends A {\n  ${member}\n}`;
const tagging = (member) => {
  const plain = member.replace(/[«»]/g, '');
  return [plain, `/** @override */\n  ${plain}`];
};
const evident = (member) => js({ code: sub(member), id: 'untagged', fix: tagging(member) });
const doubtful = (member) =>
  js({ code: sub(member), id: 'mayCollide', suggest: { addTag: tagging(member) } });

testRule('require-override-tag', {
  valid: {
    TypeScript: 'class A { m() {} } class B extends A { m() {} }',
    tagged: js(sub('/** @override */\n  list() {}')),
    'a new member': js(sub('other() {} static list() {} toString() { return ""; }')),
    'an assignment': js(sub('constructor() { super(); this.size = 2; }')),
    'a private name': js('class A { #m() {} } class B extends A { #m() {} }'),
    'an unknown base': js('const M = (P) => class extends P { m() { super.m(); } };'),
    'an abstract member': js({
      files: { 'a.ts': 'export abstract class A { abstract m(): void; }' },
      code: "import { A } from './a'; class B extends A { m() {} }",
    }),
    'a member that checkJs does not see': js({
      compilerOptions: { checkJs: true },
      code: 'class A {} Object.assign(A.prototype, { m() {} }); class B extends A { m() {} }',
    }),
  },
  invalid: {
    'a super call': evident('«list»() { return super.list([]); }'),
    'the same parameters': evident('«list»(_items) { return []; }'),
    'a static': evident('static «make»() { return 1; }'),
    'other parameters': doubtful('«list»(options) { return []; }'),
    'a field': doubtful('«size» = 2;'),
    'another kind': doubtful('«size»() {}'),
    'a final base': doubtful('«end»() { super.end(); }'),
    'both halves of an accessor': js({
      code: sub('get «name»() { return 2; }\n  set name(to) {}'),
      id: 'untagged',
      data: { name: 'name', base: 'A' },
      fix: [...tagging('get name()'), ...tagging('set name(')],
    }),
    'a prototype': js({
      code: `${BASE}\nclass B extends A {}\nB.prototype.«list» = function (items) {};`,
      id: 'untagged',
      fix: ['B.prototype', '/** @override */\nB.prototype'],
    }),
  },
});
