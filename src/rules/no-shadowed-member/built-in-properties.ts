// The properties that built-in constructors put on each instance.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';

/** A number is the position of the argument without which the property is not set. */
const OWN_PROPERTIES = new Map<string, Map<string, number | 'always'>>([
  ['AggregateError', new Map(Object.entries({ errors: 'always', message: 1, cause: 2 } as const))],
  ['Array', new Map([['length', 'always']])],
  ['Error', new Map(Object.entries({ message: 0, cause: 1, stack: 'always' } as const))],
  ['RegExp', new Map([['lastIndex', 'always']])],
]);

interface BuiltInProperty {
  builtIn: ClassModel;
  /** `ifGiven`: it takes the argument at `position` of the subclass's own `new`. */
  isSet: 'always' | 'ifGiven' | 'never';
  position?: number;
}

/** Whether a built-in ancestor sets an own property of the member's name. Undefined if it has none. */
export function builtInPropertyFor({ owner, key, isStatic }: Member): BuiltInProperty | undefined {
  if (isStatic || ![...OWN_PROPERTIES.values()].some((keys) => keys.has(key))) return undefined;
  const below: ClassModel[] = [];
  for (const link of analysis.runtimeChainOf(owner)) {
    if (!classes.isBuiltInClass(link)) below.unshift(link);
    else {
      const position = OWN_PROPERTIES.get(link.name)?.get(key);
      if (position === 'always') return { builtIn: link, isSet: position };
      if (position !== undefined) return { builtIn: link, ...traceArgument(position, below) };
    }
  }
  return undefined;
}

/** Follows an argument down through constructors that only pass it on. */
function traceArgument(start: number, links: ClassModel[]): Omit<BuiltInProperty, 'builtIn'> {
  let position = start;
  let isRequired = false;
  for (const constructor of links.flatMap((link) => analysis.constructorBodyOf(link) ?? [])) {
    const args = analysis.parentConstructorCalls(constructor)[0]?.arguments ?? [];
    if (args.slice(0, position + 1).some(ts.isSpreadElement)) return { isSet: 'ifGiven', position };
    const argument = args[position];
    if (!argument || ast.isUndefined(argument)) return { isSet: 'never' };
    const passed = ast.parameterNamedBy(argument, constructor.fn);
    if (!passed || passed.initializer) return { isSet: 'always' };
    position = ast.parametersOf(constructor.fn).indexOf(passed);
    isRequired = !passed.questionToken;
  }
  return { isSet: isRequired ? 'always' : 'ifGiven', position };
}
