import { booleanOption, createRule, schemaOf } from '../eslint';
import { inheritedNewBrokenBy } from './no-incompatible-constructor/inherited-new';
import { type SpeciesFault, speciesFindingOf } from './no-incompatible-constructor/species';

type MessageId = SpeciesFault | 'addSpecies' | 'omittedArgument';

const ADD_SPECIES = 'Add `static get [Symbol.species]() { return {{base}}; }`.';

export default createRule<[{ checkInheritedNew: boolean }], MessageId>({
  name: 'no-incompatible-constructor',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow constructors that cannot take the arguments which inherited code passes',
      recommended: 'recommended',
      strictOptions: { checkInheritedNew: true },
    },
    hasSuggestions: true,
    schema: schemaOf({
      checkInheritedNew: booleanOption(
        'Whether to report an inherited `new this.constructor(…)` or `new this(…)` even where the project never calls its method on the class.',
      ),
    }),
    defaultOptions: [{ checkInheritedNew: false }],
    messages: {
      ignoresExecutor: `\`then\` and \`await\` throw on \`{{name}}\`: they call \`new {{name}}(executor)\`, and this constructor never runs that function. ${ADD_SPECIES}`,
      throwsOnArguments: `\`{{method}}\` throws on \`{{name}}\`: it calls \`new {{name}}({{arguments}})\`, and this constructor then fails on \`{{use}}\`. ${ADD_SPECIES}`,
      storesLength: `\`{{method}}\` calls \`new {{name}}(length)\`, and this constructor takes the length for an item: \`{{use}}\`. ${ADD_SPECIES}`,
      omittedArgument:
        '`{{method}}`, inherited from `{{base}}`, throws on `{{name}}`: its `{{call}}` passes no `{{parameter}}`, and this constructor then fails on `{{use}}`. Give the parameter a default, or override `{{method}}`.',
      addSpecies: 'Make inherited methods return a plain `{{base}}`.',
    },
  },
  check(file, { checkInheritedNew }) {
    for (const cls of file.subclasses) {
      const finding = speciesFindingOf(cls) ?? inheritedNewBrokenBy(cls, checkInheritedNew);
      if (finding) file.report(finding);
    }
  },
});
