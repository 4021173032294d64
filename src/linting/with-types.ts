import type { TSESLint } from '@typescript-eslint/utils';
import { readSettings } from '../settings/read-settings';
import type { Settings } from '../settings/types';
import { cached } from '../syntax/cache';
import { isStackOverflow } from '../syntax/walk';
import { type Context, LintedFile } from './linted-file';
import { hasClass, mayHaveFindings } from './may-have-findings';
import { notify } from './notices';
import { typesFromOwnProject } from './own-types';
import { typesFromParser } from './parser-types';
import { SharedFile } from './shared-file';

const NO_TYPES =
  'Files without type information are not checked, because `settings.inheritance.openProjects` is false. ' +
  "Turn typed linting on for them, or turn these rules off with `configs['disable-type-checked']`.";

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

const settingsIn = cached(({ inheritance }: TSESLint.SharedConfigurationSettings) =>
  readSettings(inheritance),
);

/** By tree, because oxlint has one `sourceCode` for all files. */
const opened = new WeakMap<object, { settings: Settings; file: SharedFile | undefined }>();

/** The start of every rule: validates the settings, then runs `check` where there are types. */
export function withTypes<MessageId extends string>(
  context: Context<MessageId>,
  check: (file: LintedFile<MessageId>) => void,
): TSESLint.RuleListener {
  const settings = settingsIn(context.settings);
  const { ast } = context.sourceCode;
  // A config without `files` also applies to JSON, CSS and Markdown, which have other trees.
  if ((ast.type as string) !== 'Program') return {};
  let entry = opened.get(ast);
  if (entry?.settings !== settings) {
    entry = { settings, file: unlessTooDeep(context, () => open(context, settings)) };
    opened.set(ast, entry);
  }
  if (!entry.file) return {};
  const file = new LintedFile(context, entry.file);
  unlessTooDeep(context, () => {
    check(file);
  });
  return file.listeners();
}

function open(context: Context<string>, settings: Settings): SharedFile | undefined {
  let types = typesFromParser(context);
  // The examples of a page are fragments, and often wrong on purpose.
  if (!types && !MARKDOWN.test(context.physicalFilename)) {
    if (!settings.openProjects) {
      if (hasClass(context.sourceCode)) notify(NO_TYPES);
    } else if (mayHaveFindings(context.sourceCode, settings)) types = typesFromOwnProject(context);
  }
  return types && new SharedFile(types, settings);
}

function unlessTooDeep<Result>(context: Context<string>, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    notify(
      `${context.filename}: Code or types nest deeper than the call stack allows, so the inheritance rules could not check all of this file.`,
    );
    return undefined;
  }
}
