import type { TSESLint } from '@typescript-eslint/utils';
import { currentDisk, refreshDisk } from '../files/disk';
import { chainOf } from '../hierarchy/ancestors';
import type { ClassModel } from '../hierarchy/model';
import { readSettings } from '../settings/read-settings';
import type { Settings } from '../settings/types';
import { cached } from '../support/cache';
import type { Context } from './context';
import { reportingErrors } from './errors';
import { refreshBefore } from './freshness';
import { type LintedFile, lintedFileOf } from './linted-file';
import { hasClass, mayHaveFindings } from './may-have-findings';
import { notify } from './notices';
import { typesFromOwnProject } from './own-types';
import { typesFromParser } from './parser-types';
import { readSharedFile, type SharedFile } from './shared-file';

const NO_TYPES =
  'Files without type information are not checked, because `settings.inheritance.openProjects` is false. ' +
  "Turn typed linting on for them, or turn these rules off with `configs['disable-type-checked']`.";

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

const settingsIn = cached(({ inheritance }: TSESLint.SharedConfigurationSettings) =>
  readSettings(inheritance),
);

/** By tree, because oxlint has one `sourceCode` for all files. */
const filesByTree = new WeakMap<object, { settings: Settings; file?: SharedFile }>();

/** The listeners of every rule, which run `check` where there are types. Invalid settings throw. */
export function withTypes<MessageId extends string>(
  context: Context<MessageId>,
  check: (file: LintedFile<MessageId>) => void,
): TSESLint.RuleListener {
  const settings = settingsIn(context.settings);
  // A config without `files` also applies to other languages. HTML's root is a `Program` too.
  if (!(context.sourceCode as Partial<TSESLint.SourceCode>).visitorKeys) return {};

  return {
    Program() {
      reportingErrors(context, () => {
        const shared = sharedFileOf(context, settings);
        if (shared) check(lintedFileOf(context, shared));
      });
    },
  };
}

function sharedFileOf(context: Context, settings: Settings): SharedFile | undefined {
  const { ast } = context.sourceCode;
  const known = filesByTree.get(ast);
  if (known?.settings === settings) return known.file;
  // If the file fails to open, the other rules do not try again.
  filesByTree.set(ast, { settings });
  let file = openFile(context, settings);
  if (file && hasEditedAncestor(file)) {
    refreshDisk();
    file = openFile(context, settings);
  }
  filesByTree.set(ast, { settings, file });
  return file;
}

function openFile(context: Context, settings: Settings): SharedFile | undefined {
  const { filename, physicalFilename, sourceCode } = context;
  let types = typesFromParser(context);
  // The examples of a page are fragments, and often wrong on purpose.
  if (!types && (MARKDOWN.test(physicalFilename) || !mayHaveFindings(sourceCode, settings)))
    return undefined;
  if (!types && !settings.openProjects) {
    if (hasClass(sourceCode)) notify(NO_TYPES);
    return undefined;
  }
  refreshBefore(filename);
  types ??= typesFromOwnProject(context);
  return types && readSharedFile(types, settings);
}

/** A long run does not compare every file with the disk each time, but it does compare these. */
function hasEditedAncestor({ subclasses }: SharedFile): boolean {
  const ancestors = new Set<ClassModel>();
  for (const cls of subclasses) {
    for (const link of chainOf(cls)) {
      if (ancestors.has(link)) break;
      ancestors.add(link);
    }
  }
  const sources = new Set([...ancestors].map(({ declaration }) => declaration.getSourceFile()));
  return [...sources].some(({ fileName }) => currentDisk().isEditedSource(fileName));
}
