import { describe, expect, it } from 'vitest';
import { fix, lint } from '../../support/lint';

const files = {
  'repository.ts': `
    export default interface Options {}
    export interface User {}
    export const LIMIT = 1;
    export class Repository {
      /** @final */
      save(user: User, options?: Options): void {}
      /** @final */
      drop(user: User): void {}
    }`,
  'types.ts': "export type { default, User } from './repository'; export const VERSION = 1;",
};
const setup = { files, rule: 'no-override-final', compilerOptions: { noUnusedLocals: true } };
const SAVE = `
export class Users extends Repository {
  override save(user: User, options?: Options): void {
    super.save(user, options);
  }
}`;
const headAfterFix = (head, code = SAVE, more) =>
  fix(head + code, { ...setup, ...more }).output.replace(/\nexport class Users[^]*/, '');

describe('removing a member', () => {
  it.each([
    [
      "import Options, { Repository, type User } from './repository';",
      "import { Repository } from './repository';",
    ],
    [
      "import Options, { User, Repository } from './repository';",
      "import { Repository } from './repository';",
    ],
    [
      "import {\n  Repository,\n  type User,\n  type default as Options,\n} from './repository';",
      "import {\n  Repository,\n} from './repository';",
    ],
    [
      "// Licence\nimport type Options from './types';\nimport { Repository } from './repository';\nimport type { User } from './types';",
      "// Licence\nimport { Repository } from './repository';",
    ],
  ])('takes what only it used from %j', (before, after) => {
    expect(headAfterFix(before)).toBe(after);
  });

  it('keeps an import that a comment or other code uses', () => {
    const head =
      "import Options, { Repository, type User } from './repository';\n/** {@link User} */\nexport let defaults: Options;";
    expect(headAfterFix(head)).toBe(head);
  });

  it('takes an import that two removed members shared', () => {
    const code = SAVE.replace(
      /}$/,
      '\n  override drop(user: User): void {\n    super.drop(user);\n  }\n}',
    );
    const head = "import Options, { Repository, type User } from './repository';";
    expect(headAfterFix(head, code)).toBe("import { Repository } from './repository';");
  });

  it('serves no-useless-override too', () => {
    const head = "import Options, { Repository, type User } from './repository';";
    const unsealed = { 'repository.ts': files['repository.ts'].replaceAll('/** @final */', '') };
    expect(headAfterFix(head, SAVE, { rule: 'no-useless-override', files: unsealed })).toBe(
      "import { Repository } from './repository';",
    );
  });

  it('still loads a module that JavaScript loaded', () => {
    const code = `
      import { VERSION } from './types';
      import { Repository } from './repository';
      export class Users extends Repository {
        drop() {
          console.log(VERSION);
        }
      }`;
    const [{ suggestions }] = lint(code, { ...setup, file: 'case.js' });
    expect(suggestions[0].fix.text).toMatch(/^'\.\/types';\nimport \{ Repository/);
  });

  it('is not offered where it would leave a private member unused', () => {
    const code = `
      import { Repository } from './repository';
      export class Users extends Repository {
        private audit(): void {}
        override drop(): void {
          this.audit();
        }
      }`;
    expect(lint(code, setup)[0].suggestions).toBeUndefined();
    expect(lint(code, { ...setup, compilerOptions: {} })[0].suggestions).toHaveLength(1);
  });
});
