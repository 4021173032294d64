import { js, testRule } from '../../support/rule-tester';

const ANIMAL = 'class Animal { constructor() { this.legs = 4; } }';
const calling = (head, call, parent = 'Animal') => `
  ${head}
  function Dog() { ${call} }
  Object.setPrototypeOf(Dog.prototype, ${parent}.prototype);`;
const CALL = 'Animal.call(this);';

const sharing = (parent, child, rest = '') => `
  function Animal(name) { ${parent} }
  function ${child}
  Dog.prototype = new Animal();
  ${rest}`;
const shared = (code, call = 'Animal.call(this /* name */);') =>
  js({ code, id: 'functionShared', suggest: { addCall: ['bark();', `${call} bark();`] } });

const named = (step) => `
  function Animal(name) { this.name = name; }
  function «Dog»(name) { ${step} this.tricks = []; }
  Dog.prototype = Object.create(Animal.prototype);`;
const added = (step) => [step, `Animal.call(this, name); ${step}`];

testRule('require-super-init', {
  valid: {
    'a class that tsc compiles to ES5': js({
      code: calling(ANIMAL, CALL),
      compilerOptions: { target: 'es5', outDir: 'out', noEmit: false },
    }),
    'a class that Babel compiles': js({ code: calling(ANIMAL, CALL), files: { '.babelrc': '{}' } }),
    'a class in typings': js({
      code: calling("import { Animal } from 'zoo';", CALL),
      files: { 'node_modules/zoo/index.d.ts': 'export class Animal {}' },
    }),
    'a class that is called as a fall-back': js(
      calling(ANIMAL, `if (isOld) ${CALL} else return Reflect.construct(Animal, [], Dog);`),
    ),
    'a class that is tried': js(calling(ANIMAL, `try { ${CALL} } catch { fallBack(); }`)),
    'another function under a class': js(calling(ANIMAL, 'Events.call(this);')),
    'Error, which can be called': js(calling('', 'Error.call(this);', 'Error')),

    'a shared primitive': js(sharing('this.legs = 4;', 'Dog() {}')),
    'a shared object that nothing changes': js(sharing('this.size = { legs: 4 };', 'Dog() {}')),
    'a list that the child makes anew': js(
      sharing('this.tricks = [];', 'Dog() { this.tricks = []; }'),
    ),
    'a list that a helper makes anew': js(
      sharing(
        'this.tricks = [];',
        'Dog() { this.reset(); }',
        'Animal.prototype.reset = function () { this.tricks = []; this.tricks.push(1); };',
      ),
    ),
    'a list that is copied on each change': js(
      sharing(
        'this.tricks = [];',
        'Dog() {}',
        'Animal.prototype.learn = function (trick) { this.tricks = this.tricks.concat(trick); };',
      ),
    ),
    'a parent that is also called': js(sharing('this.tricks = [];', `Dog() { ${CALL} }`)),
    'a parameter that the child uses': js(
      sharing('this.name = name;', 'Dog(name) { this.tag = name; }'),
    ),
    'a parameter that the child lacks': js(sharing('this.name = name;', 'Dog() {}')),
  },
  invalid: {
    'a class that is called': js({
      code: calling(ANIMAL, '«Animal».call(this);'),
      id: 'classCalled',
      data: { name: 'Dog', base: 'Animal' },
    }),
    'a class of another file that is applied': js({
      code: calling("import { Animal } from './animal';", '«Animal».apply(this, arguments);'),
      files: { 'animal.js': `export ${ANIMAL}` },
      id: 'classCalled',
    }),
    'Map that is called': js({ code: calling('', '«Map».call(this);', 'Map'), id: 'classCalled' }),

    'a shared list': shared(sharing('this.tricks = [];', '«Dog»() { bark(); }')),
    'a shared object that a method changes': shared(
      sharing(
        'this.at = { x: 0 };',
        '«Dog»() { bark(); }',
        'Animal.prototype.walk = function () { this.at.x++; };',
      ),
    ),
    'a lost parameter': shared(
      sharing('this.name = name;', '«Dog»(name) { bark(); }'),
      'Animal.call(this, name);',
    ),

    'a parent that is called without `this`': js({
      code: named('Animal(name);'),
      id: 'functionMissing',
      suggest: { callOnThis: ['Animal(name);', 'Animal.call(this, name);'] },
    }),
    'a parent that is called on its argument': js({
      code: named('Animal.call(name);'),
      id: 'functionMissing',
      suggest: { addCall: added('Animal.call(name);') },
    }),
    'a parent that is made and dropped': js({
      code: named('new Animal(name);'),
      id: 'functionMissing',
      suggest: { addCall: added('new Animal(name);') },
    }),
    'a parent that is made and kept': js({
      code: named('this.friend = new Animal(name);'),
      id: 'functionMissing',
      fix: added('this.friend'),
    }),
  },
});
