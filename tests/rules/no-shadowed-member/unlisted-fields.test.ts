import { js, testRule } from '../../support/rule-tester';

const files = {
  'node_modules/kit/package.json': {
    name: 'kit',
    type: 'module',
    main: 'index.js',
    types: 'index.d.ts',
  },
  'node_modules/kit/index.d.ts': 'export declare class View { shown: object; draw(): void; }',
  'node_modules/kit/index.js': `export class View {
    constructor(updater) { this.updater = updater || {}; this._queue = []; this.limit = 10; this.shown = {}; }
    draw() { this.updater.run(this._queue); }
  }`,
};
const view = (body, more) => ({
  files,
  code: `import { View } from 'kit'; class Clock extends View { ${body} }`,
  ...more,
});

testRule('no-shadowed-member', {
  valid: {
    'a free name': view('timer = 1; tick() {}'),
    'a field that the typings list': view('shown = {};'),
    'a type for the field': view('declare updater: object;'),
    'another default': view('limit = 20;'),
    'a tagged override': view('/** @override */ updater = {};'),
    'an assignment to an internal': js(view('constructor() { super(); this._queue = [1]; }')),
  },
  invalid: {
    'a method': view('«updater»() {}', { id: 'underField' }),
    'a getter': view('get «limit»() { return 1; }', { id: 'getterUnderAssignment' }),
    'a list in place of a number': view('«limit» = [1];', { id: 'overwritesUnlistedField' }),
    'a field': view('«updater» = () => {};', { id: 'overwritesUnlistedField' }),
  },
});
