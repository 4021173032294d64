import { expect, it } from 'vitest';
import { BASE, OPTIONS, untypedProject } from '../support/untyped';

it.each([[{ projectService: true }], [{}]])(
  'a shebang loses no report under %j',
  (parserOptions) => {
    const { lint } = untypedProject(
      {
        'tsconfig.json': { compilerOptions: OPTIONS },
        'base.ts': BASE,
        'tool.ts': `
        #!/usr/bin/env node
        import { Base } from './base';
        export class Tool extends Base { constructor(public id: () => number) { super(); } }`,
      },
      { languageOptions: { parserOptions } },
    );
    expect(lint('tool.ts')).toEqual(['3 no-override-final']);
  },
);
