import { describe, expect, it } from 'vitest';
import { OPTIONS, untypedProject } from '../../support/untyped';

const list = (body) => `
  import { frozen } from './frozen';
  export class List {
    items = [];
    ${body}
  }
  export const run = () => frozen().add(1);`;

const frozen = (body) => `
  import { List } from './list';
  class Frozen extends List {
    add(item) { ${body} }
  }
  export const frozen = () => new Frozen();`;

const ADDS = 'add(item) { this.items.push(item); }';
const THROWS = "throw new Error('It is frozen.');";
const USE = "import { frozen } from './frozen'; frozen().add(1);";

function edited(file, files) {
  const project = untypedProject({ 'tsconfig.json': { compilerOptions: OPTIONS }, ...files });
  const lint = (name, text) =>
    project.lint(name, text).filter((each) => each.endsWith('no-hidden-member-access'));
  for (const edit of [1, 2, 3]) expect(lint(file, `${files[file]} // ${edit}`)).toEqual([]);
  return { lint, write: project.write };
}

describe('after several edits in a row, a newly hidden member is found:', () => {
  it('where the edit gives an ancestor something to take away', () => {
    const { lint } = edited('list.ts', { 'list.ts': list(''), 'frozen.ts': frozen(THROWS) });
    expect(lint('list.ts', list(ADDS))).toEqual(['6 no-hidden-member-access']);
  });

  it('where another file changes on disk', () => {
    const { lint, write } = edited('use.ts', {
      'list.ts': list(ADDS),
      'frozen.ts': frozen('super.add(item);'),
      'use.ts': USE,
    });
    write({ 'frozen.ts': frozen(THROWS) });
    expect(lint('use.ts', `${USE} // 4`)).toEqual(['1 no-hidden-member-access']);
  });

  it('in another file, where the edit makes a helper throw', () => {
    const helper = (body) => `export function fail() { ${body} } export const same = [].length;`;
    const { lint, write } = edited('fail.ts', {
      'fail.ts': helper(''),
      'list.ts': list(ADDS),
      'frozen.ts': `import { fail } from './fail';${frozen('fail();')}`,
      'use.ts': USE,
    });
    write({ 'fail.ts': helper(THROWS) });
    lint('fail.ts');
    expect(lint('use.ts')).toEqual(['1 no-hidden-member-access']);
  });
});
