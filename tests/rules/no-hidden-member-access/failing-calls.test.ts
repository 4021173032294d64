import { js, testRule } from '../../support/rule-tester';

const FILE = `
        class File {
          text = '';
          write(text) {
            this.text = text;
          }
          clear() {
            this.write('');
          }
          close() {
            this.clear();
          }
          save(text) {
            if (text) this.write(text);
          }
        }
        class ReadOnlyFile extends File {
          write() {
            throw new Error('Read-only');
          }
        }`;
const IDS = `
        class Ids {
          static #last = 0;
          static get last() {
            return this.#last;
          }
          static next() {
            return ++this.#last;
          }
          static pair() {
            return [this.next(), this.next()];
          }
          static peek() {
            return #last in this ? this.#last : 0;
          }
        }`;

testRule('no-hidden-member-access', {
  valid: {
    'a method that may not run the stub': js(`${FILE}
        new ReadOnlyFile().save('');
        new File().clear();`),
    'a call whose failure is caught': js(`${FILE}
        try {
          new ReadOnlyFile().clear();
        } catch {}`),
    'a step that subclasses fill in': js(`
      class Codec {
        encode(text) {
          return text.trim();
        }
      }
      class BinaryCodec extends Codec {
        encode() {
          throw new Error('No encoding');
        }
        size(text) {
          return this.encode(text).length;
        }
      }
      class HexCodec extends BinaryCodec {
        encode(text) {
          return text;
        }
      }`),
    'a private static on its own class, or behind a test': js(`${IDS}
        class UserIds extends Ids {}
        Ids.next();
        UserIds.peek();`),
  },
  invalid: {
    'an override that chains to a method which always fails': js({
      code: `
        class Tray { empty() { this.n = 0; } refill() { this.empty(); this.n = 9; } }
        class Sealed extends Tray {
          empty() { throw new Error('Sealed'); }
          refill() { super.«refill»(); }
        }
        new Sealed().«refill»();`,
      id: 'runsRemoved',
    }),
    'a method that runs the stub through another': js({
      code: `${FILE}
        new ReadOnlyFile().«close»();`,
      id: 'runsRemoved',
      data: { name: 'close', culprit: 'write', owner: 'ReadOnlyFile', subclass: 'ReadOnlyFile' },
    }),
    'a private static through a subclass': js({
      code: `${IDS}
        class UserIds extends Ids {
          static next() {
            return super.«next»() * 2;
          }
        }
        class OrderIds extends Ids {}
        OrderIds.«pair»();
        console.log(OrderIds.«last»);`,
      id: 'privateStatic',
    }),
  },
});
