import type { Rule } from 'eslint';
import * as ast from '../ast';
import { cached } from '../util';
import type { Context } from './context';
import { notify } from './notices';

/** Rules share their analysis, so one fault may stop several of them. */
const reportedCauses = cached<object, Set<string>>(() => new Set());

/** Turns an error into one report on the file, so that the other rules and files are still linted. */
export function reportingErrors(context: Context, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (ast.isStackOverflow(error)) {
      notify(
        `${context.filename}: Code or types nest deeper than the call stack allows, so the inheritance rules could not check all of this file.`,
      );
      return;
    }
    if (process.env.INHERITANCE_THROW_ERRORS) throw error;
    const [causes, cause] = [reportedCauses(context.sourceCode.ast), String(error)];
    if (causes.has(cause)) return;
    causes.add(cause);
    // Only ESLint's own types allow a message that is not one of the rule's.
    (context as unknown as Rule.RuleContext).report({
      loc: { line: 1, column: 0 },
      message: `Internal error in \`${context.id}\`, which could not check all of this file (${cause}). Set INHERITANCE_THROW_ERRORS=1 for a stack trace.`,
    });
  }
}
