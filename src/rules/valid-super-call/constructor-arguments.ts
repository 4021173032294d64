import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { appendToList } from '../../fixes/edits';
import { parentOf } from '../../hierarchy/ancestors';
import { extendsNull } from '../../hierarchy/heritage';
import type { Finding } from '../../linting/linted-file';
import { inheritedConstructorOf } from '../../super-calls/parent-constructors';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { excerptOf } from '../../support/excerpt';
import { argumentText } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { extraArgumentOf } from './extra-arguments';
import { ignoredParameterOf, unpassedOptionsOf } from './unpassed-parameters';

type ConstructorFinding = Finding<
  'extraArgument' | 'forwardIt' | 'ignoredParameter' | 'nullParent' | 'unpassedOptions'
>;

export function constructorFindingsOf(body: Body, reportHazards: boolean): ConstructorFinding[] {
  const { cls, fn } = body;
  const calls = ts.isConstructorDeclaration(fn) ? parentConstructorCalls(body) : [];
  return calls.flatMap((call): ConstructorFinding[] => {
    const node = call.expression;
    if (extendsNull(cls)) return [{ node, messageId: 'nullParent', data: { name: cls.name } }];
    const base = parentOf(cls)?.name;
    if (base === undefined || !reportHazards) return [];
    const ignored = ignoredParameterOf(call, body);
    const missing = ignored ?? unpassedOptionsOf(call, body);
    if (missing) {
      const name = argumentText(missing.parameter);
      const data = { base, argument: name ?? excerptOf(missing.parameter.name) };
      const fix = name && missing.isNext ? [appendToList(call.arguments, name)] : undefined;
      return [
        {
          node,
          messageId: ignored ? 'ignoredParameter' : 'unpassedOptions',
          data,
          suggest: [{ messageId: 'forwardIt', data, fix }],
        },
      ];
    }
    const isChecked = isJavaScript(fn) && call.arguments.length > 0;
    const extra = isChecked && extraArgumentOf(call.arguments, fn, inheritedConstructorOf(cls));
    const callee = `The constructor of \`${base}\``;
    return extra ? [{ node: extra, messageId: 'extraArgument', data: { callee } }] : [];
  });
}
