import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readSettings } from '../settings/read-settings';
import { type Context, LintedFile } from './linted-file';

export const NO_TYPES_MESSAGE =
  'This file declares a subclass but has no type information, so the inheritance rules cannot check it. ' +
  'Include it in a tsconfig.json or jsconfig.json and turn typed linting on (`configs.base`, or `parserOptions.projectService`), ' +
  "or turn these rules off for it (`configs['disable-type-checked']`).";

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

/** Files for which one of the rules has undertaken to report the missing types. */
const spokenFor = new WeakSet<object>();

/** The start of every rule: validates the settings, then runs `check` where there are types. */
export function withTypes<MessageId extends string>(
  context: Context<MessageId>,
  check: (file: LintedFile<MessageId>) => void,
): TSESLint.RuleListener {
  const settings = readSettings(context.settings.inheritance);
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
  check(file);
  return file.listeners();
}

function explainMissingTypes(context: Context<string>): TSESLint.RuleListener {
  const { sourceCode } = context;
  if (spokenFor.has(sourceCode) || MARKDOWN.test(context.physicalFilename)) return {};
  spokenFor.add(sourceCode);
  let isExplained = false;
  const onClass = ({ superClass }: TSESTree.ClassDeclaration | TSESTree.ClassExpression): void => {
    if (!superClass || isExplained) return;
    isExplained = true;
    // The notice belongs to no one rule, so it is in no rule's `messages`.
    const notice = { node: superClass, message: NO_TYPES_MESSAGE };
    context.report(notice as unknown as TSESLint.ReportDescriptor<string>);
  };
  return {
    ClassDeclaration: onClass,
    ClassExpression: onClass,
    'Program:exit': () => void spokenFor.delete(sourceCode),
  };
}
