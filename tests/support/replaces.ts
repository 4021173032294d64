import ts from 'typescript';
import { dedent } from './project';

const ANSWERED =
  /^(?:(?:work|hook)(?:Missing|Sometimes)|unmarkedReplacement|droppedArgument|lostResult)$/;

/** The same invalid cases, where each report that `@replaces` answers offers it last. */
export function offeringReplaces(cases) {
  return Object.fromEntries(
    Object.entries(cases).map(([title, test]) => {
      const marked = dedent(test.code);
      const errors = [...marked.matchAll(/«/g)].map(({ index }, position) => {
        const error = test.errors?.[position] ?? test;
        if (!ANSWERED.test(error.id)) return error;
        const markReplaces = tagMemberAt(unmarked(marked), unmarked(marked.slice(0, index)).length);
        return { ...error, suggest: { ...error.suggest, markReplaces } };
      });
      return [title, { ...test, errors }];
    }),
  );
}

const unmarked = (text) => text.replace(/[«»]/g, '');

function tagMemberAt(code, offset) {
  const source = ts.createSourceFile('case.ts', code, ts.ScriptTarget.Latest, true);
  const memberIn = (node) =>
    node.getStart() <= offset && offset < node.end
      ? (ts.forEachChild(node, memberIn) ?? (ts.isClassElement(node) ? node : undefined))
      : undefined;
  const start = memberIn(source).getStart();
  const [gap = ' '] = /\n *$/.exec(code.slice(0, start)) ?? [];
  return [code.slice(start), `/** @replaces */${gap}${code.slice(start)}`];
}
