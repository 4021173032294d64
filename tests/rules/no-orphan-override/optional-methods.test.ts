import { js, testRule } from '../../support/rule-tester';

const job = (script, call) =>
  js({
    files: {
      'node_modules/kit/package.json': { name: 'kit', type: 'module', main: 'index.js' },
      'node_modules/kit/index.d.ts': 'export declare class Task { run(): void; done?(): void }',
      ...(script && { 'node_modules/kit/index.js': `export class Task { ${script} }` }),
    },
    code: `import { Task } from 'kit'; class Job extends Task { done() { ${call}; } }`,
  });

testRule('no-orphan-override', {
  valid: {
    'an optional method that the package supplies': job('run() {} done() {}', 'super.done()'),
    'an optional method of a package whose code is not in sight': job('', 'super.done()'),
    'an optional call': job('run() {}', 'super.done?.()'),
  },
  invalid: {
    'an optional method that nothing supplies': {
      ...job('run() {}', '«super.done»()'),
      id: 'missingSuper',
    },
  },
});
