import { js, testRule } from '../support/rule-tester';

testRule('no-incompatible-override', {
  valid: {
    'wider and fewer':
      'class A { m(a: string, b: number) {} } class B extends A { m(a: unknown) {} }',
    'a type argument': 'class A<T> { m(a: T) {} } class B extends A<string> { m(a: string) {} }',
    'the this type': 'class A { m(a: this[]) {} } class B extends A { n = 1; m(a: this[]) {} }',
    any: 'class A { m(a: any) {} } class B extends A { m(a: string) {} }',
    'a default for an optional parameter':
      'class A { m(a?: number) {} } class B extends A { m(a = 1) {} }',
    'undefined for an optional parameter':
      'class A { m(a?: number) {} } class B extends A { m(a: number | undefined) {} }',
    'a generic method': 'class A { m<T>(a: T) {} } class B extends A { m<T>(a: T) {} }',
    'a further parameter with a guard': js(
      'class A { m(a) { return a; } } class B extends A { m(a, b) { return b ? b.n : a; } }',
    ),
    'a parameter that the base passes': js(
      'class A { on() {} run() { this.on(1); } } class B extends A { on(event) { event.stop(); } }',
    ),
    'a parameter that the base comments out': js(
      'class A { on(a /* , b */) { return a; } } class B extends A { on(a, b) { b.stop(); } }',
    ),
    'a further parameter that an unseen ancestor may pass': js(`
      import Adapter from 'unresolved';
      class AppAdapter extends Adapter {
        shouldReload() {
          return true;
        }
      }
      class UserAdapter extends AppAdapter {
        shouldReload(records) {
          return records.length === 0;
        }
      }`),
    'a placeholder': js('class A { on() {} } class B extends A { on(event) { event.stop(); } }'),
    'an own type that mentions this': `
      class View {
        changed(keys: PropertyKey[]): void {}
      }
      class Clock extends View {
        changed(keys: (keyof this)[]): void {
          keys.pop();
        }
      }`,
    'a base that leaves the type open': `
      class Command {
        run(flags: Record<string, unknown>): void {}
      }
      class Push extends Command {
        run(flags: { force: boolean }): void {
          console.log(flags.force);
        }
      }`,
    'a body that uses only what the wider type has': `
      class Menu {
        choose(event: { type: string }): void {}
      }
      class KeyMenu extends Menu {
        choose(event: { type: string; key: string }): void {
          console.log(event.type);
        }
      }`,
    'a body that tests for the argument': `
      class Router {
        go(path?: string): void {}
      }
      class HashRouter extends Router {
        go(path: string): void {
          if (path) console.log(path.length);
        }
      }`,
    'a program that always passes the argument': `
      class Router {
        go(path?: string): void {}
      }
      class HashRouter extends Router {
        go(path: string): void {
          console.log(path.length);
        }
      }
      const home = (router: Router) => router.go('/');`,
    'an argument that is handed to a function which can do without it': `
      declare function navigate(path?: string): void;
      class Router {
        go(path?: string): void {}
      }
      class HashRouter extends Router {
        go(path: string): void {
          navigate(path);
        }
      }`,
  },
  invalid: {
    'a call that leaves the argument out, which the message cites': {
      code: `
        class Router {
          go(path?: string): void {}
        }
        class HashRouter extends Router {
          «go»(path: string): void {
            console.log(path.length);
          }
        }
        const home = (router: Router) => router.go();`,
      id: 'required',
      data: {
        name: 'go',
        base: 'Router',
        parameter: 'path',
        evidence: ', and `home` does (case.ts:9)',
      },
    },
    'a body that reads what the wider type lacks': {
      code: `
        class Menu {
          choose(event: { type: string }): void {}
        }
        class KeyMenu extends Menu {
          «choose»(event: { type: string; key: string }): void {
            if (this.choose.length > 0) console.log(event.key.length);
          }
        }`,
      id: 'narrowed',
    },
    'a narrowed parameter': {
      code: 'class A { m(a: string | number) {} } class B extends A { «m»(text: string) {} }',
      id: 'narrowed',
      data: {
        name: 'm',
        base: 'A',
        parameter: 'text',
        accepted: 'string',
        promised: 'string | number',
        evidence: '',
      },
    },
    'an overload that is left out': {
      code: 'class A { m(a: string): void; m(a: number): void; m(a: unknown) {} } class B extends A { «m»(a: string) {} }',
      id: 'narrowed',
    },
    'a JSDoc type': js({
      code: 'class A {\n/** @param {string | null} a */\nm(a) {} }\nclass B extends A {\n/** @param {string} a */\n«m»(a) {} }',
      id: 'narrowed',
    }),
    'an optional parameter made required': {
      code: 'class A { m(a?: string) {} } class B extends A { «m»(a: string) {} }',
      id: 'required',
    },
    'a further parameter': js({
      code: 'class A { m(a) { return a; } } class B extends A { «m»(a, { size }) { return size; } }',
      id: 'extra',
      data: { name: 'm', base: 'A', parameter: '{ size }', evidence: '' },
    }),
  },
});
