import { createRule } from '../linting/create-rule';
import { booleanOption, REPORT_HAZARDS, schemaOf } from '../linting/options';
import { withTypes } from '../linting/with-types';
import { excerptOf } from '../support/excerpt';
import { headOf } from '../syntax/classes';
import { inheritedNewBrokenBy } from './no-incompatible-constructor/inherited-new';
import {
  addSpecies,
  type SpeciesFault,
  speciesFaultOf,
} from './no-incompatible-constructor/species';

type MessageId = SpeciesFault['kind'] | 'addSpecies' | 'omittedArgument';

const ADD_SPECIES = 'Add `static get [Symbol.species]() { return {{base}}; }`.';

export default createRule<[{ checkInheritedNew: boolean; reportHazards: boolean }], MessageId>({
  name: 'no-incompatible-constructor',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow constructors that cannot take the arguments which inherited code passes',
      recommended: 'recommended',
      strictOptions: { checkInheritedNew: true },
      hazards: ['storesLength'],
    },
    hasSuggestions: true,
    schema: schemaOf({
      checkInheritedNew: booleanOption(
        'Whether to also check against `new this.constructor(…)` and `new this(…)` in inherited methods.',
      ),
      reportHazards: REPORT_HAZARDS,
    }),
    defaultOptions: [{ checkInheritedNew: false, reportHazards: false }],
    messages: {
      ignoresExecutor: `\`then\` and \`await\` throw on \`{{name}}\`: they call \`new {{name}}(executor)\`, and this constructor never runs that function. ${ADD_SPECIES}`,
      throwsOnArguments: `\`{{method}}\` throws on \`{{name}}\`: it calls \`new {{name}}({{arguments}})\`, and this constructor then fails on \`{{use}}\`. ${ADD_SPECIES}`,
      storesLength: `\`{{method}}\` calls \`new {{name}}(length)\`, and this constructor takes the length for an item: \`{{use}}\`. ${ADD_SPECIES}`,
      omittedArgument:
        '`{{method}}`, inherited from `{{base}}`, throws on `{{name}}`: its `{{call}}` passes no `{{parameter}}`, and this constructor then fails on `{{use}}`. Give the parameter a default, or override `{{method}}`.',
      addSpecies: 'Make inherited methods return a plain `{{base}}`.',
    },
  },
  create: (context, [{ checkInheritedNew }]) =>
    withTypes(context, (file) => {
      for (const cls of file.subclasses) {
        const { name } = cls;
        const species = speciesFaultOf(cls);
        if (species) {
          const { kind, constructor, builtIn, method, passed, use } = species;
          const base = builtIn.name;
          file.report({
            node: headOf(constructor),
            messageId: kind,
            data: {
              name,
              base,
              method,
              arguments: passed.join(', '),
              use: use ? excerptOf(use) : '',
            },
            suggest: [{ messageId: 'addSpecies', data: { base }, fix: addSpecies(cls, builtIn) }],
          });
        }
        const broken = checkInheritedNew && !species && inheritedNewBrokenBy(cls);
        if (!broken) continue;
        const { constructor, base, method, call, need } = broken;
        file.report({
          node: headOf(constructor),
          messageId: 'omittedArgument',
          data: {
            name,
            base,
            method,
            call: excerptOf(call),
            parameter: excerptOf(need.parameter.name),
            use: excerptOf(need.use),
          },
        });
      }
    }),
});
