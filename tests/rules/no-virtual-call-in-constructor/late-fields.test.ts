import { js, testRule } from '../../support/rule-tester';

const CLIENT = `
        class Client {
          host = 'localhost';
          url = '';
          constructor() {
            this.locate();
          }
          locate() {
            this.url = 'https://' + this.host;
          }
        }`;

testRule('no-virtual-call-in-constructor', {
  valid: {
    'an arrow function that binds a method that construction calls':
      'class View { constructor() { this.draw(); } draw() {} } class Card extends View { draw = () => super.draw(); }',
    'an arrow function over a method that the base binds':
      'class View { constructor() { this.draw = this.draw.bind(this); } draw() {} } class Card extends View { draw = () => {}; }',
    'the same default': `${CLIENT}
        class Local extends Client {
          host = 'localhost';
        }`,
    'a constructor that runs the method again': `${CLIENT}
        class Remote extends Client {
          host = 'example.test';
          constructor() {
            super();
            this.locate();
          }
        }`,
    'a field that the base takes from an argument': `
      class Client {
        host = 'localhost';
        constructor(host: string) {
          this.host = host;
          console.log(this.host);
        }
      }
      class Remote extends Client {
        host = 'example.test';
      }`,
    'a dependency that is injected both ways': `
      declare function inject<T>(token: string): T;
      class Page {
        store = inject<object>('store');
        state = Object.keys(this.store);
      }
      class Home extends Page {
        constructor(public store: object) {
          super();
        }
      }`,
    'a read in a callback': `
      class Client {
        host = 'localhost';
        describe = () => this.host;
      }
      class Remote extends Client {
        host = 'example.test';
      }`,
    'state that the base only tests for': js(`
      class Client {
        constructor() {
          this.socket?.close();
        }
      }
      class Remote extends Client {
        constructor(socket) {
          super();
          this.socket = socket;
        }
      }`),
  },
  invalid: {
    'an arrow function over a method that construction calls': {
      code: `
        class View { constructor() { this.draw(); } draw() {} }
        class Card extends View { items = [1]; «draw» = () => { this.items.pop(); }; }`,
      id: 'setTooLate',
    },
    'a changed default': {
      code: `${CLIENT}
        class Remote extends Client {
          «host» = 'example.test';
        }`,
      id: 'setTooLate',
      data: {
        name: 'host',
        subclass: 'Remote',
        trail: '`Client` constructor → `locate`',
        place: 'case.ts:8',
        seen: "`Client`'s value",
        advice: 'Pass the value to the parent constructor, or use a getter instead of a field.',
      },
    },
    'a switch that the constructor tests': js({
      code: `
        class Player {
          autoplay = false;
          constructor() {
            if (this.autoplay) console.log('playing');
          }
        }
        class Radio extends Player {
          «autoplay» = true;
        }`,
      id: 'setTooLate',
    }),
    'a parameter property that implements an abstract getter': {
      code: `
        abstract class Task {
          abstract get id(): string;
          label = this.describe();
          describe() {
            return this.id.trim();
          }
        }
        class Upload extends Task {
          constructor(readonly «id»: string) {
            super();
          }
        }`,
      id: 'setTooLate',
    },
    'a field that a JavaScript base expects': js({
      code: `
        function View() {
          this.element = document.createElement(this.tag);
        }
        function Row() {
          View.call(this);
          this.«tag» = 'tr';
        }
        Row.prototype = Object.create(View.prototype);`,
      id: 'setTooLate',
    }),
  },
});
