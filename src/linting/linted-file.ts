import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Edit, Repair } from '../fixes/edits';
import { CodePaths } from '../flow/code-paths';
import { codebaseOf, type TypedCodebase } from '../hierarchy/codebase';
import { membersOf } from '../hierarchy/members';
import type { ClassModel, Member } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import type { Settings } from '../settings/types';
import { cached } from '../syntax/cache';
import { classesIn, extendsClauseOf } from '../syntax/classes';
import { constructorFunctionsIn } from '../syntax/constructor-functions';
import { isAmbient } from '../syntax/modifiers';

type Data = Record<string, string>;

export interface Suggestion<MessageId> {
  messageId: MessageId;
  data?: Data;
  /** Without edits, it is not offered. */
  fix: Edit[] | undefined;
}

export interface Finding<MessageId> {
  node: ts.Node;
  /** What to underline, where that is not the node. */
  range?: ts.TextRange;
  messageId: MessageId;
  data?: Data;
  fix?: Edit[];
  suggest?: Suggestion<MessageId>[];
}

/** A repair as an autofix where it is certain, and otherwise as a suggestion. */
export function remedyOf<const MessageId>(
  repair: Repair | undefined,
  messageId: MessageId,
  data?: Data,
): Pick<Finding<MessageId>, 'fix' | 'suggest'> {
  return repair?.isCertain
    ? { fix: repair.edits }
    : { suggest: [{ messageId, data, fix: repair?.edits }] };
}

export type Context<MessageId extends string> = Readonly<
  TSESLint.RuleContext<MessageId, readonly unknown[]>
>;

const subclassesIn = cached((source: ts.SourceFile) => [
  ...classesIn(source).filter(extendsClauseOf),
  ...constructorFunctionsIn(source),
]);

const definedMembersOf = cached((cls: ClassModel) =>
  isAmbient(cls.declaration) ? [] : membersOf(cls).filter(({ origin }) => origin !== 'merged'),
);

/** The file under lint, as rules see it: in TypeScript's nodes and the plugin's models. */
export class LintedFile<MessageId extends string> {
  readonly source: ts.SourceFile;
  readonly codebase: TypedCodebase;
  readonly #context: Context<MessageId>;
  readonly #services: ParserServicesWithTypeInformation;
  readonly #waitingForPaths: ((paths: CodePaths) => void)[] = [];

  constructor(
    context: Context<MessageId>,
    services: ParserServicesWithTypeInformation,
    settings: Settings,
  ) {
    this.#context = context;
    this.#services = services;
    this.source = services.esTreeNodeToTSNodeMap.get(context.sourceCode.ast);
    this.codebase = codebaseOf(services.program, settings);
  }

  get classes(): ClassModel[] {
    return classesIn(this.source).map((node) => classOf(node, this.codebase));
  }

  /** Classes with an `extends` clause, and constructor functions that are linked to a parent. */
  get subclasses(): ClassModel[] {
    return subclassesIn(this.source).map((node) => classOf(node, this.codebase));
  }

  /** The members that this file's subclasses define. Those that only describe code are left out. */
  get subclassMembers(): Member[] {
    return this.subclasses.flatMap(definedMembersOf);
  }

  /** Runs a check once ESLint has traced the file. Files that never ask are not recorded. */
  withCodePaths(check: (paths: CodePaths) => void): void {
    this.#waitingForPaths.push(check);
  }

  listeners(): TSESLint.RuleListener {
    if (this.#waitingForPaths.length === 0) return {};
    const paths = new CodePaths(this.#services);
    return {
      ...paths.listeners,
      'Program:exit': () => {
        for (const check of this.#waitingForPaths) check(paths);
      },
    };
  }

  report({ node, range, messageId, data, fix, suggest = [] }: Finding<MessageId>): void {
    const { sourceCode } = this.#context;
    const shift = this.#shiftAt(node);
    const locate = (offset: number): TSESTree.Position =>
      sourceCode.getLocFromIndex(Math.max(0, Math.min(offset + shift, sourceCode.text.length)));
    const fixer = (edits: Edit[]) => (): TSESLint.RuleFix[] =>
      edits.map(({ start, end, text }) => ({ range: [start + shift, end + shift], text }));
    this.#context.report({
      loc: { start: locate(range?.pos ?? node.getStart()), end: locate((range ?? node).end) },
      messageId,
      data,
      fix: fix && fixer(fix),
      suggest: suggest.flatMap((each) => (each.fix ? { ...each, fix: fixer(each.fix) } : [])),
    });
  }

  /** In a Vue or Svelte file, TypeScript sees the script alone, at other offsets. */
  #shiftAt(node: ts.Node): number {
    if (this.source.text === this.#context.sourceCode.text) return 0;
    const map = this.#services.tsNodeToESTreeNodeMap;
    const anchor = ts.findAncestor(node, (outer) => map.has(outer) && !ts.isSourceFile(outer));
    return anchor ? map.get(anchor).range[1] - anchor.end : 0;
  }
}
