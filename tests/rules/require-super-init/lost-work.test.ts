import { describe, expect, it } from 'vitest';
import { lint } from '../../support/lint';

function messagesFor(baseBody, ownBody = 'this.own = 1;', { name = 'init', options = [] } = {}) {
  const code = `
    const isPresent = (value) => value != null;
    class Base {
      ${name}(done) {
        ${baseBody}
      }
    }
    class Leaf extends Base {
      ${name}(done) {
        ${ownBody}
      }
    }`;
  return lint(code, { file: 'case.js', rule: 'require-super-init', options }).map(
    ({ message }) => message,
  );
}

describe('what an override loses', () => {
  it.each([
    'return Promise.reject(new Error("Abstract"));',
    'return new Promise((_, reject) => reject(new Error("Abstract")));',
    'this.logger.error("No init"); throw new Error("No init");',
    'console.warn("Nothing to set up");',
    'console.log("Override init");',
    'done(new Error("Not implemented"));',
    'this.logger.debug("init");',
  ])('nothing, where the base is %s', (base) => {
    expect(messagesFor(base)).toEqual([]);
  });

  it.each([
    ['if (isPresent(this.job)) this.job.stop();', 'this.job?.stop();'],
    ['this.rows = load("all"); this.draw(1);', 'this.rows = load("some"); this.draw(2);'],
    ['console.log("starting"); this.open();', 'this.open();'],
  ])('nothing, where the base is %s and the override %s', (base, own) => {
    expect(messagesFor(base, own)).toEqual([]);
  });

  it.each([
    ['this.logger.info("up"); connect();', 'connect()'],
    ['this.isUp = true; this.socket.open(portOf(this));', 'this.socket.open(portOf(this))'],
    ['const port = pickPort(); listen(port);', 'listen(port)'],
  ])('of %s, the message quotes %s', (base, quoted) => {
    expect(messagesFor(base)).toEqual([expect.stringContaining(`\`${quoted}\``)]);
  });

  it('one call with other arguments, which may add to it', () => {
    expect(messagesFor('this.on("a");', 'this.on("b");')).toHaveLength(1);
  });

  it.each(['_destroy', '$onInit'])('the work of %s', (name) => {
    expect(messagesFor('this.count++;', undefined, { name })).toHaveLength(1);
  });

  it('the other half of a pair, under infer: hooks', () => {
    const code = `
      class Base {
        saveState() {
          return [this.id];
        }
        loadState(state) {
          this.id = state[0];
        }
      }
      class Leaf extends Base {
        saveState() {
          return [...super.saveState(), this.size];
        }
        loadState(state) {
          this.size = state[1];
        }
      }`;
    expect(lint(code, { file: 'case.js' })).toEqual([]);
    expect(lint(code, { file: 'case.js', config: 'strict' })).toMatchObject([{ line: 13 }]);
  });

  it('a release, only in the class that acquires', () => {
    const code = `
      class Page {
        watcher?: { stop(): void };
        protected watch(): void {
          this.watcher = { stop() {} };
        }
        dispose(): void {
          this.watcher?.stop();
        }
      }
      class Form extends Page {
        open = () => this.watch();
        dispose(): void {}
      }
      class About extends Page {
        dispose(): void {}
      }`;
    expect(lint(code).map(({ line }) => line)).toEqual([12]);
    expect(lint(code, { config: 'strict' }).map(({ line }) => line)).toEqual([12, 15]);
  });

  it('a wrong hook is one report', () => {
    const code = `
      class Base {
        ngOnInit(): void {
          console.log('up');
        }
        ngOnDestroy(): void {
          console.log('down');
        }
      }
      class Leaf extends Base {
        ngOnDestroy(): void {
          super.ngOnInit();
        }
      }`;
    expect(lint(code)).toMatchObject([{ ruleId: 'inheritance/valid-super-call' }]);
  });
});
