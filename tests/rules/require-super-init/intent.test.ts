import { offeringReplaces } from '../../support/replaces';
import { js, testRule } from '../../support/rule-tester';

/** A subclass of `Base` with these members, laid out one level in. */
const leaf = (members) => `
  declare function redirect(): void;
  enum State { Open, Closed }
  class Base {
    state = State.Open;
    isLive = false;
    allowed = false;
    init(): void {
      this.isLive = true;
    }
    ngOnChanges(): void {
      this.isLive = true;
    }
    dispose(): void {
      this.state = State.Closed;
    }
  }
  class Leaf extends Base {${members}
  }`;
const sometimes = (members) => ({ code: leaf(members), id: 'workSometimes' });

testRule('require-super-init', {
  valid: {
    'a body that is only a comment': leaf(`
      init() {
        // Stays offline.
      }`),
    'an else that does work': leaf(`
      init() {
        if (this.allowed) super.init();
        else redirect();
      }`),
    'an else spelled as an early return': leaf(`
      init() {
        if (!this.allowed) {
          redirect();
          return;
        }
        super.init();
      }`),
    'a default clause that does work': leaf(`
      init() {
        switch (this.allowed) {
          case true:
            super.init();
            break;
          default:
            redirect();
        }
      }`),
    'an update hook that filters': leaf(`
      ngOnChanges() {
        if (this.allowed) super.ngOnChanges();
      }`),
    'a guard on what the base sets': leaf(`
      init() {
        if (this.isLive) return;
        super.init();
      }`),
    'a guard on a state that the base sets': leaf(`
      dispose() {
        if (this.state !== State.Closed) super.dispose();
      }`),
    'a guard through a variable, after other work': leaf(`
      init() {
        const { isLive } = this;
        redirect();
        if (isLive) return;
        super.init();
      }`),
    'a guard as an expression': leaf(`
      init() {
        this.isLive || super.init();
      }`),
    'a guard on a flag of its own': leaf(`
      hasRun = false;
      init() {
        if (this.hasRun) return;
        this.hasRun = true;
        super.init();
      }`),
    "the base's own guard": js(`
      class Base {
        dispose() {
          if (!this.socket) return;
          this.socket.end();
        }
      }
      class Leaf extends Base {
        dispose() {
          if (!this.socket) return;
          super.dispose();
        }
      }`),
    'a memoized call, a rejection and a retry': js(`
      class Base {
        async init() {
          this.count++;
        }
      }
      class Memoized extends Base {
        init() {
          return (this.starting ||= super.init());
        }
      }
      class Checked extends Base {
        init() {
          return this.url ? super.init() : Promise.reject(new Error('No URL'));
        }
      }
      class Patient extends Base {
        async init() {
          while (this.tries--) {
            try {
              return await super.init();
            } catch {}
          }
        }
      }`),
    "a static that calls its parent's by name": js(`
      class Base {
        static initialize(locale) {
          Base.locale ??= locale;
        }
      }
      class Leaf extends Base {
        static initialize(locale) {
          Base.initialize(locale);
        }
      }`),
    'a call under an alias': js(`
      function Base() {
        this.size = 1;
      }
      Base.prototype.init = function () {
        this.size++;
      };
      function Leaf() {
        this.base = Base;
        this.base();
      }
      Leaf.prototype = Object.create(Base.prototype);
      const { init: baseInit } = Base.prototype;
      Leaf.prototype.init = function () {
        const that = this;
        baseInit.call(that);
      };`),
  },
  invalid: offeringReplaces({
    'a guard the wrong way round': sometimes(`
      «init»() {
        if (!this.isLive) return;
        super.init();
      }`),
    'a guard on a flag that was just set': sometimes(`
      isDisposed = false;
      «dispose»() {
        this.isDisposed = true;
        if (this.isDisposed) return;
        super.dispose();
      }`),
    'a guard that also lets something else skip the call': sometimes(`
      «init»() {
        if (this.isLive || this.allowed) return;
        super.init();
      }`),
    'a helper that chains, which another method calls too': sometimes(`
      «init»() {
        if (this.allowed) this.start();
      }
      onAllowed() {
        this.start();
      }
      start() {
        super.init();
      }`),
    'an empty else': sometimes(`
      «init»() {
        if (this.allowed) super.init();
        else {
        }
      }`),
    'a teardown that works and leaves early': sometimes(`
      «dispose»() {
        if (this.allowed) {
          redirect();
          return;
        }
        super.dispose();
      }`),
    'a callback behind an optional chain': sometimes(`
      closing?: Promise<void>;
      «dispose»() {
        this.closing?.finally(() => super.dispose());
      }`),
    'a tag is not excused by an else': {
      code: `
        class Base {
          /** @callSuper */
          open(): void {}
        }
        class Leaf extends Base {
          «open»(): void {
            if (Math.random()) super.open();
            else console.log('closed');
          }
        }`,
      id: 'contractSometimes',
    },
    'no parentheses': {
      code: leaf(`
      «init»() {
        super.init;
      }`),
      id: 'noParentheses',
      fix: ['super.init', 'super.init()'],
    },
    'a failure of super() that is swallowed': js({
      code: `
        class Leaf extends Map {
          «constructor»(entries) {
            try {
              super(entries);
            } catch {}
          }
        }`,
      id: 'swallowedFailure',
    }),
    'a null parent': js({
      code: `
        class Leaf extends null {
          «constructor»() {}
        }`,
      id: 'constructorMissing',
      data: { name: 'Leaf', advice: 'Return an object from it, or remove `extends null`.' },
    }),
  }),
});
