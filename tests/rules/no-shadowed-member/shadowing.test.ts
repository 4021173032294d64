import { js, testRule } from '../../support/rule-tester';

const GAUGE = `
        class Gauge {
          stored = 0;
          get level(): number {
            return this.stored;
          }
          set level(next: number) {
            this.stored = next;
          }
        }`;
const ADD_SETTER = [
  'return 1;\n  }',
  'return 1;\n  }\n\n  set level(value: number) {\n    super.level = value;\n  }',
];

testRule('no-shadowed-member', {
  valid: {
    'a getter that returns a function, over a method': js(
      'class A { run() { return 1; } } class B extends A { get run() { return () => 2; } }',
    ),
    'a getter of unknown type, over a method': js(
      'class A { run() { return 1; } } class B extends A { get run() { return this.inner.run; } }',
    ),
    'a getter alone, where the program only reads': `${GAUGE}
        class FullGauge extends Gauge {
          get level(): number {
            return 1;
          }
        }
        console.log(new FullGauge().level);
        new Gauge().level = 2;`,
    'a setter alone, where the program only assigns': js(`
      class Gauge {
        get level() {
          return this.stored;
        }
        set level(next) {
          this.stored = next;
        }
      }
      class InvertedGauge extends Gauge {
        set level(next) {
          this.stored = -next;
        }
      }
      new InvertedGauge().level = 2;`),
    'a constructor that wraps the method': js(`
      class Job {
        constructor() {
          const { run } = this;
          const bound = run.bind(this);
          this.run = () => bound();
        }
      }
      class Backup extends Job {
        run() {}
      }`),
    'a constructor that saves the method in a property': js(`
      class Job {
        constructor() {
          this.untimed = this.run;
          this.run = () => this.untimed();
        }
      }
      class Backup extends Job {
        run() {}
      }`),
    'a constructor that wraps the method by name': js(`
      import { timed } from 'clock';
      class Job {
        constructor() {
          this.run = timed(this, 'run');
        }
      }
      class Backup extends Job {
        run() {}
      }`),
    'a field over a getter that reads no state': js(`
      class Shape {
        get sides() {
          return 0;
        }
      }
      class Square extends Shape {
        sides = 4;
      }`),
    'an any field that is given a function': {
      code: `
        class Shape {
          area(): number {
            return 0;
          }
        }
        class Square extends Shape {
          area: any;
          cache() {
            this.area = () => 4;
          }
        }`,
      compilerOptions: { useDefineForClassFields: false },
    },
  },
  invalid: {
    'a getter of data over a method': js({
      code: 'class A { size() { return 1; } } class B extends A { get «size»() { return 2; } }',
      id: 'fieldOverMethod',
      data: { name: 'size', base: 'A', subclass: 'B', kind: 'getter' },
    }),
    'a getter alone, with the assignment that it breaks': {
      code: `${GAUGE}
        class FullGauge extends Gauge {
          get «level»(): number {
            return 1;
          }
        }
        function drain(gauge: Gauge) {
          gauge.level = 0;
        }`,
      id: 'lostSetter',
      data: {
        name: 'level',
        subclass: 'FullGauge',
        base: 'Gauge',
        evidence: ': `drain` assigns it (case.ts:16)',
      },
      suggest: { addHalf: ADD_SETTER },
    },
    'a getter alone that nothing assigns, under reportHazards': {
      code: `${GAUGE}
        class FullGauge extends Gauge {
          get «level»(): number {
            return 1;
          }
        }
        console.log(new FullGauge().level);`,
      options: [{ reportHazards: true }],
      id: 'lostSetter',
      suggest: { addHalf: ADD_SETTER },
    },
    'a constructor that wraps another method': js({
      code: `
        class Job {
          constructor() {
            const start = this.start;
            this.run = () => start.call(this);
          }
        }
        class Backup extends Job {
          «run»() {}
        }`,
      id: 'underField',
    }),
    'an any field that a method fills with data': {
      code: `
        class Shape {
          area(): number {
            return 0;
          }
        }
        class Square extends Shape {
          «area»: any;
          resize(side: number) {
            this.area = side * side;
          }
        }`,
      compilerOptions: { useDefineForClassFields: false },
      id: 'fieldOverMethod',
    },
  },
});
