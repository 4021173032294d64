// The files to search, and what git knows of those that are gone.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { currentDisk } from '../files/disk';

const INSTALLED = /(?:^|\/)node_modules\//;

/** Nothing where git is missing, or the folder is in no repository. */
function git(folder: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

export class Repository {
  readonly #root: string;
  readonly #hasGit: boolean;

  constructor(folder: string) {
    const wayUp = git(folder, 'rev-parse', '--show-cdup');
    this.#root = path.resolve(folder, wayUp?.trim() ?? '');
    this.#hasGit = wayUp !== undefined;
  }

  /** All that git tracks or would track, or without git all under the folder. */
  files(endings: string[]): string[] {
    if (!this.#hasGit) {
      const found = currentDisk().readDirectory(this.#root, endings, ['**/node_modules'], ['**/*']);
      return found.map((file) => path.resolve(file));
    }
    return [
      ...this.#paths('ls-files', '--recurse-submodules'),
      ...this.#paths('ls-files', '--others', '--exclude-standard'),
    ].filter((file) => endings.includes(path.extname(file)));
  }

  stagedDeletions(): string[] {
    if (!this.#hasGit) return [];
    return this.#paths('diff', '--cached', '--name-only', '--no-renames', '--diff-filter=D');
  }

  /** The text of a file in `HEAD`, or before the commit that deleted it. */
  lastTextOf(file: string): string | undefined {
    const name = path.relative(this.#root, file).replaceAll(path.sep, '/');
    const inHead = git(this.#root, 'show', `HEAD:${name}`);
    if (inHead !== undefined) return inHead;
    const deletion = git(this.#root, 'log', '-1', '--format=%H', '--', name)?.trim();
    return deletion ? git(this.#root, 'show', `${deletion}^:${name}`) : undefined;
  }

  #paths(command: string, ...args: string[]): string[] {
    const names = git(this.#root, command, '-z', ...args);
    if (names === undefined) throw new Error(`\`git ${command}\` failed in ${this.#root}.`);
    return names
      .split('\0')
      .filter((name) => name !== '' && !INSTALLED.test(name))
      .map((name) => path.join(this.#root, name));
  }
}
