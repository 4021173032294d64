import { describe, expect, it } from 'vitest';
import { lint } from '../../support/lint';

const CLASSES = `
  export interface Closable {
    close(force?: boolean): void;
  }
  export class Tab implements Closable {
    close(force = false): void {
      console.log(force);
    }
    async save(): Promise<void> {
      await null;
    }
  }
  export class Plain extends Tab {}
  export class Split extends Tab {
    override close(): void {
      super.close();
    }
    override async save(): Promise<void> {
      super.save();
    }
  }`;

function messagesWith(use, word, config) {
  const files = {
    'app.ts': `import { type Closable, Plain, Split, Tab } from './case';
      export async function run(tab: Tab, plain: Plain, closable: Closable, unknown: any) { ${use} }`,
  };
  return lint(CLASSES, { files, config })
    .map(({ message }) => message)
    .filter((message) => message.includes(word));
}

describe('a dropped argument', () => {
  it.each([
    'tab.close(true);',
    'closable.close(true);',
    'const one: Tab = new Split(); one.close(true);',
  ])('is reported with the call %s', (use) => {
    expect(messagesWith(use, '`force`')).toEqual([
      expect.stringContaining('`run` passes it (app.ts:2)'),
    ]);
  });

  it.each(['', 'tab.close(); unknown.close(true);', '[true].forEach(tab.close.bind(tab));'])(
    'stands without a witness after "%s"',
    (use) => {
      expect(messagesWith(use, '`force`')).toEqual([expect.not.stringContaining('passes it')]);
    },
  );

  it.each([
    'tab.close();',
    'plain.close(true);',
    'new Tab().close(true);',
    'tab.close(undefined);',
  ])('is only a hazard after %s', (use) => {
    expect(messagesWith(use, '`force`')).toEqual([]);
    expect(messagesWith(use, '`force`', 'strict')).toHaveLength(1);
  });

  it('is reported where the base passes it to a copy of itself', () => {
    const code = `
      class Shape {
        clone(deep) {
          return new this.constructor().copy(this, deep);
        }
        copy(source, deep) {
          this.parts = deep ? [...source.parts] : source.parts;
        }
      }
      class Ring extends Shape {
        copy(source) {
          super.copy(source);
        }
      }
      new Ring().copy(new Ring());`;
    expect(lint(code, { file: 'case.js' })[0].message).toContain('`clone` passes it');
  });

  it('is reported where the override accepts it, whatever the calls', () => {
    const code = CLASSES.replace('close(): void {', 'close(force?: boolean): void {');
    expect(lint(`${code}\n  new Split().close();`)[0].message).toContain('`force`');
  });
});

describe('a floating promise', () => {
  it('is reported where a caller waits', () => {
    expect(messagesWith('await tab.save();', 'promise')).toEqual([
      expect.stringContaining('`run` relies on it'),
    ]);
  });

  it('is only a hazard where none does', () => {
    expect(messagesWith('void tab.save();', 'promise')).toEqual([]);
  });
});

describe('a dropped result', () => {
  const code = (use) => `
    class Bus {
      send() {
        return this.isOpen === true;
      }
    }
    class Traced extends Bus {
      send() {
        super.send();
      }
    }
    ${use}`;

  it('is reported where a call uses it', () => {
    const [{ message }] = lint(code('if (new Traced().send()) {}'), { file: 'case.js' });
    expect(message).toContain('case.js:11 uses it');
  });

  it('is only a hazard where every call discards it', () => {
    expect(lint(code('new Traced().send();'), { file: 'case.js' })).toEqual([]);
  });
});
