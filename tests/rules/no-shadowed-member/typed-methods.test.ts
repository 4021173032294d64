import { js, testRule } from '../../support/rule-tester';

const view = (code) =>
  js({
    files: { 'node_modules/kit/index.d.ts': 'export declare class View { routes(): object }' },
    code: `import { View } from 'kit'; ${code}`,
  });

testRule('no-shadowed-member', {
  valid: {
    'data over a method that only typings show': view('class Page extends View { routes = {}; }'),
  },
  invalid: {
    'the same, where the project calls it': {
      ...view('class Page extends View { «routes» = {}; } new Page().routes();'),
      id: 'fieldOverMethod',
    },
  },
});
