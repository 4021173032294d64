import { describe, expect, it } from 'vitest';
import { lint } from '../../support/lint';
import { js, testRule } from '../../support/rule-tester';

const program = (base, own) => `class Doc { ${base} }\nclass Page extends Doc { ${own} }`;
const idsOf = (code, setup) =>
  lint(code, { file: 'case.js', ...setup }).map((report) => report.messageId ?? report.message);
const ONLY = { rule: 'valid-super-call' };

const DOC = `
  save(path) { this.path = path; }
  dispose() { this.parts.clear(); }
  get title() { return this.text; }
  set title(text) { this.text = text; }
  static create() { return new this(); }`;
const functions = (constructor, methods = '') => `
function Doc(name) { this.name = name; }
Doc.prototype.save = function (path) { this.path = path; };
Doc.prototype.start = function () { this.timer = begin(); };
Doc.prototype.stop = function () { this.timer.end(); };
function Page(name) { ${constructor} }
Page.prototype = Object.create(Doc.prototype);
${methods}`;
const method = (name, rest) =>
  functions('Doc.call(this, name);', `Page.prototype.${name} = function ${rest};`);
const ASYNC = 'async load() { await null; return { a: 1 }; }';

testRule('valid-super-call', {
  valid: {
    'a parent constructor that gets its argument': js(functions('Doc.call(this, name);')),
    'a parent constructor that is applied': js(functions('Doc.apply(this, arguments);')),
    'a constructor that uses the argument': js(functions('Doc.call(this); this.id = name;')),
    'another function that runs on this': js(
      functions('Doc.call(this, name); track.call(this, arguments);'),
    ),
    'a promise with more members': `
      declare class Doc { load(): Promise<number> & { abort(): void } }
      class Page extends Doc {
        load() { const request = super.load(); request.abort(); return request; }
      }`,
  },
  invalid: {
    'this for super': {
      code: program('save(path: string) {}', 'save(path: string) { «this.save»(path.trim()); }'),
      id: 'callsItself',
      data: { name: 'save', base: 'Doc', call: 'super.save()' },
      suggest: { callOwn: ['this.save', 'super.save'] },
    },
    'this for super, with an argument that the base lacks': {
      code: program('save() {}', 'save(force?: boolean) { «this.save»(true); }'),
      id: 'callsItself',
    },
    'this for super in a getter': js({
      code: program(DOC, "get title() { return «this.title» + '!'; }"),
      id: 'callsItself',
      data: { name: 'title', base: 'Doc', call: 'super.title' },
      suggest: { callOwn: ['this.title', 'super.title'] },
    }),
    'this for the parent in a prototype function': js({
      code: method('save', '(path) { «this.save»(path); }'),
      id: 'callsItself',
      suggest: { callOwn: ['this.save(', 'Doc.prototype.save.call(this, '] },
    }),
    'a member of a promise': js({
      code: program(ASYNC, 'async load() { return «super.load»().a; }'),
      id: 'promiseAsValue',
      suggest: { awaitIt: ['super.load()', '(await super.load())'] },
    }),
    'a promise as a condition': {
      code: program(ASYNC, 'async load() { return { a: !«super.load»() ? 0 : 1 }; }'),
      id: 'promiseAsValue',
      suggest: { awaitIt: ['super.load()', 'await super.load()'] },
    },
    'an argument that a constructor function ignores': js({
      code: functions('«Doc.call»(this);'),
      id: 'ignoredParameter',
      data: { base: 'Doc', argument: 'name', call: 'Doc.call(this)' },
      fix: ['call(this)', 'call(this, name)'],
    }),
    'call for apply in a constructor function': js({
      code: functions('Doc.call(this, «arguments»);'),
      id: 'callForApply',
      suggest: { useApply: ['Doc.call', 'Doc.apply'] },
    }),
    'call for apply in a prototype function': js({
      code: method('save', '() { Doc.prototype.save.call(this, «arguments»); }'),
      id: 'callForApply',
      suggest: { useApply: ['save.call', 'save.apply'] },
    }),
  },
});

describe('an override that calls itself', () => {
  it.each([
    'save(path) { this.checked = true; this.save(path); }',
    'save(path) { if (!path) throw new Error(); this.save(path); }',
    'save(path) { const self = this; self.save(path); }',
    'save(path) { Page.prototype.save.call(this, path); }',
    'async save(path) { await this.save(path); }',
    'dispose() { this.own.clear(); this.dispose(); }',
    'static create() { return this.create(); }',
    'get title() { return super.title; } set title(text) { this.title = text.trim(); }',
  ])('gets one report: %s', (own) => {
    expect(idsOf(program(DOC, own))).toEqual(['callsItself']);
  });

  it('gets one report under @callSuper too', () => {
    const code = program(`/** @callSuper */ ${DOC.trim()}`, 'save(path) { this.save(path); }');
    expect(idsOf(code)).toEqual(['callsItself']);
  });

  it('is reported in each branch', () => {
    const own = "save(path) { if (path) this.save(path); else this.save('a'); }";
    expect(idsOf(program(DOC, own))).toEqual(['callsItself', 'callsItself']);
  });

  it.each([
    'save(path) { if (path) this.save(path.slice(1)); }',
    'save(path) { for (const each of path) this.save(each); }',
    'save(path) { while (true) { if (next()) this.save(path); } }',
    'save(path) { try { write(path); } catch { this.save(path); } }',
    'save(path) { setTimeout(() => this.save(path)); }',
    'save(path) { this.next.save(path); }',
    'save(path) { this.save.call(this.next, path); }',
    'async save(path) { await sleep(); return this.save(path); }',
    'async save() { this.save(await next()); }',
    '*save(path) { yield path; yield* this.save(path); }',
    '@debounce save(path) { this.save(path); }',
    'save(path) { this.save = compile(); this.save(path); }',
    'save(path) { this.prepare(); this.save(path); } prepare() { this.save = compile(); }',
    "get title() { Object.defineProperty(this, 'title', { value: 1 }); return this.title; }",
    'set title(text) { log(this.title); super.title = text; }',
  ])('may end: %s', (own) => {
    expect(idsOf(program(DOC, own), ONLY)).toEqual([]);
  });
});

describe('a message about a prototype function', () => {
  it.each([
    ['save', '(path) { Doc.prototype.save.call(this); }'],
    ['save', '(path) { this.save(path); }'],
    ['stop', '() { this.queue.clear(); Doc.prototype.start.call(this); }'],
    ['stop', '() { Doc.prototype.stop.call(this); Doc.prototype.stop.call(this); this.stop(); }'],
  ])('names the parent: %s %s', (name, rest) => {
    const [{ message }] = lint(method(name, rest), { ...ONLY, file: 'case.js' });
    expect(message).toContain(`\`Doc.prototype.${name}.call(this)\``);
    expect(message).not.toContain('super');
  });
});

describe('the promise of a super call', () => {
  const idsIn = (code, base = ASYNC) => idsOf(program(base, `async load() { ${code} }`), ONLY);
  it.each([
    'if (!super.load()) return false; return true;',
    'if (this.isOn && super.load()) return 1;',
    'const found = super.load(); return found && this.isOn;',
    'const data = super.load(); return { ...data, b: 1 };',
    'const data = super.load(); log(data.a); return data;',
    'const { a } = super.load(); return a;',
    'return super.load() + 1;',
    'return super.load() === false;',
    'for (const each of super.load()) log(each);',
  ])('is no result: %s', (code) => {
    expect(idsIn(code)).toEqual(['promiseAsValue']);
  });

  it.each([
    'return super.load().then(log);',
    'return this.isOn && super.load();',
    'return Promise.all([super.load()]);',
    'this.loading ??= super.load(); return this.loading;',
    'const data = super.load(); log(); return (await data).a;',
    'const data = super.load(); if (data) return await data;',
    'const data = super.load(); data.cancel = stop; return data;',
    'const data = super.load(); return data.then((data) => data.a);',
    'const data = super.load(); if (data === this.last) log(); return data;',
    'let data = super.load(); data = await data; return data.a;',
  ])('is used as one: %s', (code) => {
    expect(idsIn(code)).toEqual([]);
  });

  it('may be a plain value', () => {
    const base = 'load() { return this.isOn ? Promise.resolve(1) : false; }';
    expect(idsIn('return !super.load();', base)).toEqual([]);
  });

  it.each([
    ['try { super.save(); } catch { log(); }', ['floatingPromise']],
    ["try { super.save(); console.log('saved'); } catch { log(); }", ['floatingPromise']],
    ['try { check(); super.save(); } catch { log(); }', []],
    ['try { super.save(); } finally { log(); }', []],
    ['try { check(); } catch { super.save(); }', []],
  ])('escapes a catch: %s', (code, expected) => {
    const both = program('async save() { await write(); }', `async save() { ${code} }`);
    expect(idsOf(`${both} new Page().save();`, ONLY)).toEqual(expected);
  });
});

describe('a rest parameter over typings', () => {
  it.each([
    ['...args: unknown[]', 'name', ['droppedArgument']],
    ['...args: unknown[]', 'name, ...args', []],
    ['..._args: unknown[]', 'name', []],
    ['', 'name', []],
  ])('(name, %s) passes on (%s)', (rest, passed, expected) => {
    const code = `
      declare class Emitter { emit(name: string, ...args: unknown[]): boolean }
      class Bus extends Emitter { emit(name: string, ${rest}) { return super.emit(${passed}); } }`;
    expect(idsOf(code, { ...ONLY, file: 'case.ts' })).toEqual(expected);
  });
});
