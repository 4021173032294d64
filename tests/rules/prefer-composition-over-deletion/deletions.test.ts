import { js, testRule } from '../../support/rule-tester';

const TIMER = `
        class Timer {
          tick() {
            this.ticks++;
          }
        }`;
const PLAN = 'class Plan { static seats = 5; static make() {} } class Free extends Plan {}';

testRule('prefer-composition-over-deletion', {
  valid: {
    "a class's own static": js(`${PLAN} delete Plan.seats;`),
    'a static that the subclass is given': js(`${PLAN} Free.seats = 1; delete Free.seats;`),
    'a static that a method may give the subclass': js(
      `${PLAN.replace('make() {}', 'make() { this.seats = 1; }')} delete Free.seats;`,
    ),
    'a method of the global object': {
      code: `
        function stub(scope: Window) {
          delete (scope as any).alert;
        }`,
      compilerOptions: { lib: ['es2022', 'dom'] },
    },
    'a method that another file patches': js({
      code: `
        import { Timer } from './timer.js';
        const timer = new Timer();
        delete timer.tick;`,
      files: {
        'timer.js': `export ${TIMER}
          export function mute(timer) {
            timer.tick = () => {};
          }`,
      },
    }),
    'methods that the constructor binds': js(`
      import autoBind from 'auto-bind';
      class Timer {
        constructor() {
          autoBind(this);
        }
        tick() {
          this.ticks++;
        }
      }
      const timer = new Timer();
      delete timer.tick;`),
    'an error hook that throws': js(`
      class Reader {
        report(text) {
          this.problems.push(text);
        }
        handleWarning(code) {
          this.problems.push(code);
        }
      }
      class StrictReader extends Reader {
        report(text) {
          throw new TypeError(text);
        }
        handleWarning(code) {
          throw new Error('Warning ' + code);
        }
      }`),
    'a method that is made abstract again': js(`${TIMER}
        class Clock extends Timer {
          tick() {
            throw new Error('tick() must be implemented');
          }
        }
        class Watch extends Clock {
          tick() {}
        }`),
  },
  invalid: {
    'an inherited static field': js({
      code: `${PLAN} Plan.seats = 1; delete Free.«seats»;`,
      id: 'deleteHasNoEffect',
      data: { name: 'seats', holder: 'Plan' },
    }),
    'an inherited static method': js({
      code: `${PLAN} Reflect.deleteProperty(Free, «'make'»);`,
      id: 'deleteHasNoEffect',
    }),
    'a base that a constant narrows by its annotation': {
      code: `
        class Pile { top(): number { return Date.now(); } size(): number { return Date.now(); } }
        const Counted: new () => Omit<Pile, 'top'> = Pile;
        const Again = Counted;
        class Heap extends «Again» {}`,
      id: 'omitted',
    },
    'a refusal that names what it was given': js({
      code: `
        class Store {
          remove(key) {
            delete this.values[key];
          }
          flush() {
            console.log(this);
          }
        }
        class Snapshot extends Store {
          «remove»(key) {
            throw new ReadOnlyError(key);
          }
        }`,
      options: [{ allowDeclared: false }],
      id: 'throws',
    }),
    'a parameter with a written type': {
      code: `${TIMER}
        function freeze(timer: Timer) {
          delete (timer as any).«tick»;
        }`,
      id: 'deleteHasNoEffect',
    },
  },
});
