import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readSettings } from '../settings/read-settings';
import { cached } from '../syntax/cache';
import { isStackOverflow } from '../syntax/walk';
import { type Context, LintedFile } from './linted-file';

export const NO_TYPES_MESSAGE =
  'This file declares a subclass but has no type information, so the inheritance rules cannot check it. ' +
  'Include it in a tsconfig.json or jsconfig.json and turn typed linting on (`configs.base`, or `parserOptions.projectService`), ' +
  "or turn these rules off for it (`configs['disable-type-checked']`).";

export const TOO_DEEP_MESSAGE =
  "This file's code or types nest deeper than the call stack allows, so the inheritance rules could not check all of it.";

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

/** Files for which one of the rules has undertaken to give a notice. */
const spokenFor = new WeakSet<object>();

const settingsIn = cached(({ inheritance }: TSESLint.SharedConfigurationSettings) =>
  readSettings(inheritance),
);

/** The start of every rule: validates the settings, then runs `check` where there are types. */
export function withTypes<MessageId extends string>(
  context: Context<MessageId>,
  check: (file: LintedFile<MessageId>) => void,
): TSESLint.RuleListener {
  const settings = settingsIn(context.settings);
  const services = context.sourceCode.parserServices;
  const { program, esTreeNodeToTSNodeMap: nodes } = services ?? {};
  if (!program || !nodes) return explainMissingTypes(context);
  // A component without a script has a parser's services, but no TypeScript source.
  if (!nodes.has(context.sourceCode.ast)) return {};
  const file = new LintedFile(
    context,
    services as ConstructorParameters<typeof LintedFile>[1],
    settings,
  );
  try {
    check(file);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    if (!spokenFor.has(context.sourceCode))
      notify(context, { line: 1, column: 0 }, TOO_DEEP_MESSAGE);
    spokenFor.add(context.sourceCode);
  }
  return file.listeners();
}

/** A notice belongs to no one rule, so it is in no rule's `messages`. */
function notify(
  context: Context<string>,
  loc: TSESTree.Position | TSESTree.SourceLocation,
  message: string,
): void {
  context.report({ loc, message } as unknown as TSESLint.ReportDescriptor<string>);
}

function explainMissingTypes(context: Context<string>): TSESLint.RuleListener {
  const { sourceCode } = context;
  if (spokenFor.has(sourceCode) || MARKDOWN.test(context.physicalFilename)) return {};
  spokenFor.add(sourceCode);
  let isExplained = false;
  const onClass = ({ superClass }: TSESTree.ClassDeclaration | TSESTree.ClassExpression): void => {
    if (!superClass || isExplained) return;
    isExplained = true;
    notify(context, superClass.loc, NO_TYPES_MESSAGE);
  };
  return {
    ClassDeclaration: onClass,
    ClassExpression: onClass,
    'Program:exit': () => void spokenFor.delete(sourceCode),
  };
}
