import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src';
import { folderWith, writeFiles } from '../support/project';

/** Lints texts in one project that stays open, so that unchanged files keep their trees. */
function openProject(files) {
  const compilerOptions = { target: 'es2022', lib: ['es2022'], types: [] };
  const folder = folderWith({ 'tsconfig.json': { compilerOptions }, ...files });
  const linter = new Linter({ cwd: folder });
  const parserOptions = { tsconfigRootDir: folder };
  const config = [
    plugin.configs.base,
    plugin.configs.recommended,
    { languageOptions: { parserOptions } },
  ];
  const lint = (file, text = files[file]) =>
    linter
      .verify(text, config, `${folder}/${file}`)
      .map(({ ruleId, message }) => ruleId ?? message);
  return Object.assign(lint, { folder });
}

const BASE = 'export class A { n = 0; m() { this.n++; } }';

describe('after an edit of another file', () => {
  it.each([
    [
      'a constant names another member',
      {
        'other.ts': "export const KEY = 'x';",
        'same.ts': `import { KEY } from './other';
          class A { /** @final */ m() {} }
          class B extends A { [KEY]() {} }`,
      },
      "export const KEY = 'm';",
      'no-override-final',
    ],
    [
      'a member is taken away',
      {
        'a.ts': BASE,
        'other.ts': "import { A } from './a'; export class B extends A {}",
        'same.ts': "import { B } from './other'; new B().m();",
      },
      "import { A } from './a'; export class B extends A { m() { throw new Error(); } }",
      'no-hidden-member-access',
    ],
    [
      'a field becomes a method',
      {
        'other.ts': 'export class A { n = 0; bump = 1; }',
        'same.ts': "import { A } from './other'; Reflect.deleteProperty(new A(), 'bump');",
      },
      'export class A { n = 0; bump() { this.n++; } }',
      'prefer-composition-over-deletion',
    ],
    [
      'a class becomes a subclass of the one that builds it',
      {
        'other.ts': 'export class B {}',
        'same.ts': "import { B } from './other'; export class A { b = new B(); }",
      },
      "import { A } from './same'; export class B extends A {}",
      'no-virtual-call-in-constructor',
    ],
  ])('an unchanged file is judged afresh when %s', (_, files, edited, rule) => {
    const lint = openProject(files);
    expect(lint('same.ts')).toEqual([]);
    lint('other.ts', edited);
    expect(lint('same.ts')).toEqual([`inheritance/${rule}`]);
    lint('other.ts');
    expect(lint('same.ts')).toEqual([]);
  });
});

describe('while one file is edited over and over', () => {
  const BASES = {
    'open.ts': 'export class A {}',
    'closed.ts': '/** @final */ export class A {}',
  };
  const FINAL = ['inheritance/no-override-final'];

  /** Gives the reports for the last of three edits of each text. */
  function reportsAfterEdits(files, file, texts) {
    const lint = openProject({ ...BASES, [file]: '', ...files });
    const start = "import './open'; import './closed';";
    return texts.map((text) =>
      [1, 2, 3].map((edit) => lint(file, `${start} ${text} // ${edit}`)).at(-1),
    );
  }

  it.each([
    ['a named import', (from) => `import { A } from '${from}'; class B extends A {}`],
    ['a namespace', (from) => `import * as kit from '${from}'; class B extends kit.A {}`],
  ])('%s is followed anew once it leads elsewhere', (_, textFor) => {
    const texts = ['./open', './closed', './open'].map(textFor);
    expect(reportsAfterEdits({}, 'edited.ts', texts)).toEqual([[], FINAL, []]);
  });

  it('a local class that shadows an import is not taken for it', () => {
    const start = "import { A } from './closed';";
    const texts = [
      `${start} function f() { class B extends A {} }`,
      `${start} function f() { class A {} class B extends A {} }`,
    ];
    expect(reportsAfterEdits({}, 'edited.ts', texts)).toEqual([FINAL, []]);
  });

  it.each([
    ['by name', (from) => `export { A } from '${from}';`],
    ['with a star', (from) => `export * from '${from}';`],
  ])('what it passes on %s to another file is not kept', (_, exportFrom) => {
    const files = { 'alias.ts': "import { A } from './edited'; export const Alias = A;" };
    const texts = ['./open', './closed', './open'].map(
      (from) => `import { Alias } from './alias'; ${exportFrom(from)} class B extends Alias {}`,
    );
    expect(reportsAfterEdits(files, 'edited.ts', texts)).toEqual([[], FINAL, []]);
  });

  it("a package's script that changes on disk is read again", () => {
    const script = 'node_modules/kit/index.js';
    const lint = openProject({
      'node_modules/kit/package.json': { name: 'kit' },
      'node_modules/kit/index.d.ts': 'export declare class A { dispose(): void }',
      [script]: 'export class A { dispose() { this.listeners.clear(); } }',
      'edited.ts': '',
    });
    const edit = (count) =>
      lint(
        'edited.ts',
        `import { A } from 'kit'; class B extends A { n = 0; dispose() { this.n = ${count}; } }`,
      );
    expect([1, 2, 3].map(edit).at(-1)).toEqual(['inheritance/require-super-init']);
    writeFiles(lint.folder, { [script]: 'export class A { dispose() {} }' });
    expect(edit(4)).toEqual([]);
  });
});
