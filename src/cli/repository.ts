// What git knows: which files there are, and which of them changed.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { filesUnder, rootAround } from './changes/project-files';

const INSTALLED = /(?:^|\/)node_modules\//;
/** A rename counts as a deletion and a new file, and a submodule counts whatever the config says. */
const DIFF = ['diff', '--name-only', '--no-renames', '--no-relative', '--ignore-submodules=dirty'];

export class Repository {
  readonly root: string;
  readonly hasGit: boolean;
  readonly #env = { ...process.env };

  constructor(folder: string) {
    // A hook in a linked worktree gets `GIT_DIR` alone, which makes git take any folder for the top.
    if (this.#env.GIT_WORK_TREE === undefined) delete this.#env.GIT_DIR;
    const wayUp = this.#git(folder, 'rev-parse', '--show-cdup').output;
    this.hasGit = wayUp !== undefined;
    this.root = wayUp === undefined ? rootAround(folder) : path.resolve(folder, wayUp.trim());
  }

  /** All that git tracks or would track, or without git all that there is. */
  files(): string[] {
    if (!this.hasGit) return filesUnder(this.root);
    return [...this.#paths('ls-files', '--recurse-submodules'), ...this.#untracked()];
  }

  stagedDeletions(): string[] {
    return this.hasGit ? this.#paths(...DIFF, '--cached', '--diff-filter=D') : [];
  }

  /** What differs on disk from the commit at which `HEAD` branched off from `ref`. */
  changesSince(ref: string): string[] {
    if (!this.hasGit) throw new Error('--since needs git, and a git repository.');
    const base = this.#git(this.root, 'merge-base', '--end-of-options', ref, 'HEAD').output?.trim();
    if (base === undefined) throw new Error(this.#whyNoMergeBase(ref));
    return [...this.#paths(...DIFF, base, '--'), ...this.#untracked()];
  }

  #whyNoMergeBase(ref: string): string {
    const ask = (...args: string[]): string | undefined =>
      this.#git(this.root, 'rev-parse', ...args).output?.trim();
    const isKnown = ask('--verify', '--end-of-options', `${ref}^{commit}`) !== undefined;
    const isShallow = ask('--is-shallow-repository') === 'true';
    if (isKnown && !isShallow) return `HEAD and ${ref} have no commit in common.`;
    const branch = ref.replace(/^origin\//, '');
    const fetch = [
      'git fetch',
      ...(isShallow ? ['--unshallow'] : []),
      ...(isKnown ? [] : [`origin ${branch}:${branch === ref ? ref : `refs/remotes/${ref}`}`]),
    ].join(' ');
    const cause = isKnown
      ? `This shallow clone lacks the merge base of HEAD and ${ref}.`
      : `This ${isShallow ? 'shallow ' : ''}clone has no ${ref}.`;
    return `${cause} Run \`${fetch}\`, or check out the whole history (\`fetch-depth: 0\` on GitHub).`;
  }

  #untracked(): string[] {
    return this.#paths('ls-files', '--others', '--exclude-standard');
  }

  /** There is no output where git is missing, or fails. */
  #git(cwd: string, ...args: string[]): { output?: string; errors: string } {
    const options = { cwd, env: this.#env, encoding: 'utf8', maxBuffer: Infinity } as const;
    const { status, stdout, stderr } = spawnSync('git', args, options);
    return { output: status === 0 ? stdout : undefined, errors: stderr };
  }

  #paths(...[command = '', ...args]: string[]): string[] {
    const { output, errors } = this.#git(this.root, command, '-z', ...args);
    if (output === undefined) throw new Error(`\`git ${command}\` failed: ${errors.trim()}`);
    return output
      .split('\0')
      .filter((name) => name !== '' && !INSTALLED.test(name))
      .map((name) => path.resolve(this.root, name));
  }
}
