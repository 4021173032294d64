import { describe, expect, it } from 'vitest';
import { fix, lint, summarize } from '../support/lint';
import { dedent, NOWHERE } from '../support/project';

const FAULTY = dedent(`
  class Base {
    size = 1;
    dispose() {
      this.size = 0;
    }
    // @final
    grow() {
      this.size++;
    }
  }
  class Leaf extends Base {
    dispose() {
      this.timer.stop();
    }
    grow() {
      super.grow();
    }
  }`);

const FIXED = dedent(`
  class Base {
    size = 1;
    dispose() {
      this.size = 0;
    }
    /** @final */
    grow() {
      this.size++;
    }
  }
  class Leaf extends Base {
    dispose() {
      this.timer.stop();
      super.dispose();
    }
  }`);

const REPORTS = ['6 valid-contract-tags', '12 require-super-init'];

describe('the same reports, and fixes in the style of the file', () => {
  it.each(
    Object.entries({
      'a BOM': (code) => `\uFEFF${code}`,
      CRLF: (code) => code.replaceAll('\n', '\r\n'),
      tabs: (code) => code.replaceAll('  ', '\t'),
      'four spaces': (code) => code.replaceAll('  ', '    '),
      'no semicolons': (code) => code.replaceAll(';', ''),
      'non-ASCII names': (code) => code.replaceAll('Base', 'Básе𝒳').replaceAll('grow', '成長'),
    }),
  )('with %s', (_, restyle) => {
    expect(summarize(lint(restyle(FAULTY)))).toEqual(REPORTS);
    expect(fix(restyle(FAULTY)).output).toBe(restyle(FIXED));
  });

  it.each(['case.tsx', 'case.mts', 'case.cjs', 'my case.js'])('in %s', (file) => {
    const setup = { file, folder: `${NOWHERE}/my project` };
    expect(summarize(lint(FAULTY, setup))).toEqual(REPORTS);
    expect(fix(FAULTY, setup).output).toBe(FIXED);
  });

  it('on one line', () => {
    const oneLine = (code) => code.replace('// @final', '/* @final */').replace(/\s+/g, ' ');
    expect(fix(oneLine(FAULTY)).output).toBe(oneLine(FIXED));
  });
});
