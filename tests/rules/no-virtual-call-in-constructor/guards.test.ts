import { js, testRule } from '../../support/rule-tester';

const BASE = 'class A { constructor() { this.start(); } start() {} }';
const guarded = (code) => js(`${BASE} class B extends A { mode = 'on'; start() { ${code} } }`);
const late = (setUp, code = 'this.«log».push(1);') =>
  js(`${BASE} class B extends A { constructor() { super(); ${setUp} } start() { ${code} } }`);
const DEFINE = "Object.defineProperty(this, 'log', { value: [] });";

testRule('no-virtual-call-in-constructor', {
  valid: {
    "a base's default that a setter stores": js(`
      class A { constructor() { this.shown = false; } }
      class B extends A { on = true; set shown(value) { this.on = value; } }`),
    'a guard that returns': guarded('if (!this.mode) return; throw new Error();'),
    'a throw where the field is set': guarded('if (this.mode) throw new Error();'),
    'a throw on one kind of value': guarded('if (Array.isArray(this.mode)) throw new Error();'),
    'a throw on null alone': guarded('if (this.mode === null) throw new Error();'),
    'a throw that needs more': guarded('if (!this.mode && failing()) throw new Error();'),
    'a throw that is caught': guarded('try { if (!this.mode) throw new Error(); } catch {}'),
    'a tested property that a call defines': late(DEFINE, 'this.log?.push(1);'),
  },
  invalid: Object.fromEntries(
    Object.entries({
      'a guard that throws': guarded('if (!this.«mode») throw new Error();'),
      'a comparison with undefined': guarded('if (this.«mode» === undefined) throw new Error();'),
      'a comparison with a value': guarded("if (this.«mode» !== 'on') throw new Error();"),
      'a test of the type': guarded("if (typeof this.«mode» !== 'string') throw new Error();"),
      'a test of the class': guarded('if (!(this.«mode» instanceof String)) throw new Error();'),
      'a test of the kind': guarded('if (!Array.isArray(this.«mode»)) throw new Error();'),
      'a throw after the guard': guarded('if (this.«mode») return; throw new Error();'),
      'a test of a copy': guarded('const mode = this.«mode»; if (mode == null) throw new Error();'),
      'a property that a call defines': late(DEFINE),
      'a property that a call assigns': late('Object.assign(this, { log: [] });'),
    }).map(([title, test]) => [title, { ...test, id: 'unset' }]),
  ),
});
