import type { TSESLint } from '@typescript-eslint/utils';
import { NeedsWholeProgram, readSettings, type Settings } from '../program';
import { cached } from '../util';
import type { Context } from './context';
import { reportingErrors } from './errors';
import { hasOutdatedAncestor, refreshBefore } from './freshness';
import { type LintedFile, lintedFileOf } from './linted-file';
import { notify } from './notices';
import { openInOwnProject } from './own-types';
import { typesFromParser } from './parser-types';
import { type OpenFile, readSharedFile, type SharedFile } from './shared-file';

const NO_TYPES =
  'Files without type information are not checked, because `settings.inheritance.openProjects` is false. ' +
  "Turn typed linting on for them, or turn these rules off with `configs['disable-type-checked']`.";

const CLASS = /\bclass\b[^;\n]*\{/;
const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

const settingsIn = cached(({ inheritance }: TSESLint.SharedConfigurationSettings) =>
  readSettings(inheritance),
);

/** By tree, because oxlint has one `sourceCode` for all files. */
const filesByTree = new WeakMap<object, { settings: Settings; file?: OpenFile }>();

/** The listeners of every rule, which run `check` where there are types. Invalid settings throw. */
export function withTypes<MessageId extends string>(
  context: Context<MessageId>,
  check: (file: LintedFile<MessageId>) => void,
): TSESLint.RuleListener {
  const settings = settingsIn(context.settings);
  // A config without `files` also applies to other languages. HTML's root is a `Program` too.
  if (!(context.sourceCode as Partial<TSESLint.SourceCode>).visitorKeys) return {};

  const expectNothing = (shared: SharedFile): void => {
    const file = lintedFileOf(context, shared);
    check({
      ...file,
      report({ isHazard }) {
        if (!isHazard || file.reportsHazards) throw new NeedsWholeProgram('a finding');
      },
    });
  };
  return {
    Program() {
      reportingErrors(context, () => {
        const file = openFileOf(context, settings);
        const shared = file?.passesQuickly?.(expectNothing) ? undefined : file?.whole();
        if (shared) check(lintedFileOf(context, shared));
      });
    },
    'Program:exit'() {
      const { ast } = context.sourceCode;
      const file = filesByTree.get(ast)?.file;
      filesByTree.delete(ast);
      reportingErrors(context, () => file?.close?.());
    },
  };
}

function openFileOf(context: Context, settings: Settings): OpenFile | undefined {
  const { ast } = context.sourceCode;
  const known = filesByTree.get(ast);
  if (known?.settings === settings) return known.file;
  // If the file fails to open, the other rules do not try again.
  filesByTree.set(ast, { settings });
  const file = openFile(context, settings);
  filesByTree.set(ast, { settings, file });
  return file;
}

function openFile(context: Context, settings: Settings): OpenFile | undefined {
  const { filename, physicalFilename, sourceCode } = context;
  const types = typesFromParser(context);
  // The examples of a page are fragments, and often wrong on purpose.
  if (!types && MARKDOWN.test(physicalFilename)) return undefined;
  if (!types && !settings.openProjects) {
    if (CLASS.test(sourceCode.text)) notify(NO_TYPES);
    return undefined;
  }
  refreshBefore(filename);
  const shared = types && readSharedFile(types, settings);
  if (shared && !hasOutdatedAncestor(shared)) return { whole: () => shared };
  return settings.openProjects ? openInOwnProject(context, settings) : undefined;
}
