import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src';
import { folderWith } from '../support/project';

/** Lints texts in one project that stays open, so that unchanged files keep their trees. */
function openProject(files) {
  const compilerOptions = { target: 'es2022', lib: ['es2022'], types: [] };
  const folder = folderWith({ 'tsconfig.json': { compilerOptions }, ...files });
  const linter = new Linter({ cwd: folder });
  // Under CI, the parser would assume that no file is linted twice.
  const parserOptions = { tsconfigRootDir: folder, disallowAutomaticSingleRunInference: true };
  const config = [
    plugin.configs.base,
    plugin.configs.recommended,
    { languageOptions: { parserOptions } },
  ];
  return (file, text = files[file]) =>
    linter
      .verify(text, config, `${folder}/${file}`)
      .map(({ ruleId, message }) => ruleId ?? message);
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
