import { js, testRule } from '../../support/rule-tester';

const SERVER = `
        class Router {
          add() {}
          match() {}
        }
        class Server {
          constructor() {
            this.routes = new Router();
            this.port = 0;
          }
        }`;

testRule('no-shadowed-member', {
  valid: {
    'a replacement with the same members': js(`${SERVER}
        class FastRouter {
          add() {}
          match(exactly) {}
        }
        class Api extends Server {
          constructor() {
            super();
            this.routes = new FastRouter();
          }
        }`),
    'a blank, and a primitive without a declared type': js(`${SERVER}
        class Api extends Server {
          constructor() {
            super();
            this.routes = null;
            this.port = 'auto';
          }
        }`),
  },
  invalid: {
    'a list in the place of a collaborator': js({
      code: `${SERVER}
        class Api extends Server {
          constructor() {
            super();
            this.«routes» = ['/users'];
          }
        }`,
      id: 'overwritesField',
      data: { name: 'routes', base: 'Server', subclass: 'Api', was: 'Router', is: 'string[]' },
    }),
    'text in the place of a table': js({
      code: `
        class Server {
          headers = {};
        }
        class Api extends Server {
          «headers» = 'none';
        }`,
      id: 'overwritesField',
    }),
    'a field with a number': js({
      code: `${SERVER}
        class Api extends Server {
          «routes» = 3;
        }`,
      id: 'overwritesField',
    }),
  },
});
