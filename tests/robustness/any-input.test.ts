import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { rules } from '../../src/rules';
import { configs, fix, lint } from '../support/lint';
import { addedErrors, dedent } from '../support/project';
import { untypedProject } from '../support/untyped';

const name = fc.constantFrom('init', 'dispose', 'dispsoe', 'size');
const gap = fc.constantFrom(' ', '\n', ' /* note */ ', ' // note\n');
const tag = fc.constantFrom(
  '',
  '',
  '',
  '/** @final */',
  '/** @callSuper last */',
  '/** @mustOverride */',
  '/** @hide {@link size} */',
  '\n// @final\n',
);

const statement = fc
  .tuple(name, gap)
  .chain(([key, space]) =>
    fc.constantFrom(
      `super.${key}(${space});`,
      `super.${key}(${space}a);`,
      `return${space.includes('\n') ? ' ' : space}super.${key}(a);`,
      `this.${key}${space}();`,
      `this.${key} =${space}a.length;`,
      `A.prototype.${key}.call(this,${space}a);`,
      `A.prototype.${key}.call({});`,
      `Object.getPrototypeOf(this.constructor)${space}.prototype.${key}.call(this);`,
      `if (a)${space}return;`,
      'throw new Error();',
      'C.list.push(1);',
      'A.list.size = 1;',
      'return new A(this.size);',
    ),
  );
const body = fc
  .array(fc.tuple(gap, statement), { maxLength: 2 })
  .map((parts) => `{${parts.flat().join('')} }`);
const member = fc
  .tuple(tag, name, body, gap)
  .chain(([mark, key, code, space]) =>
    fc
      .constantFrom(
        `${key}(a) ${code}`,
        `${key}(a) ${code}`,
        `${key}() ${code}`,
        `async ${key}(a) ${code}`,
        `${key}(a) { return super.${key}(a); }`,
        `get ${key}() ${code}`,
        `set ${key}(a) ${code}`,
        `${key};`,
        `${key} = [];`,
      )
      .map((text) => `${mark} ${text}${space}`),
  );
const members = (...constructors) =>
  fc
    .tuple(fc.constantFrom('', ...constructors), fc.array(member, { maxLength: 3 }))
    .map(([first, rest]) => `{ ${first} ${rest.join('')}}`);
const program = fc
  .tuple(
    members(
      'static list = []; constructor(a) { this.init(a); }',
      'static list = []; constructor() { this.size(); this.dispose(); }',
      'constructor() { Object.setPrototypeOf(this, A.prototype); }',
    ),
    members('constructor(...args) { super(); }'),
    members('constructor(a) { /* note */ }', 'own = []; init() { this.own.pop(); }'),
    members(),
    fc.constantFrom(
      '',
      'C.list.push(1);',
      'Object.setPrototypeOf({}, C.prototype);',
      'class P extends Promise { constructor() { super(() => {}); } } new P().then();',
    ),
  )
  .map(
    ([a, mixin, b, c, last]) =>
      `class A ${a}\nconst M = (P) => class extends P ${mixin};\nclass B extends M(A) ${b}\nclass C extends B ${c}\n${last}`,
  );
const file = fc.constantFrom('case.js', 'case.ts');

const notesIn = (code) => code.split('note').length;
const syntaxErrorsIn = (code, fileName) =>
  ts.transpileModule(code, { fileName, reportDiagnostics: true }).diagnostics;

describe('on generated code, every rule', () => {
  it('gives fixes that parse, keep comments and settle, and suggestions that parse', () => {
    const heard = new Set();
    fc.assert(
      fc.property(program, file, (code, fileName) => {
        const setup = { config: 'strict', file: fileName };
        for (const { ruleId, suggestions = [] } of lint(code, setup)) {
          heard.add(ruleId?.split('/')[1]);
          for (const {
            fix: { range, text },
          } of suggestions) {
            expect(
              syntaxErrorsIn(code.slice(0, range[0]) + text + code.slice(range[1]), fileName),
            ).toEqual([]);
          }
        }
        const { output, messages } = fix(code, setup);
        expect(messages.filter((message) => message.fix ?? message.fatal)).toEqual([]);
        expect(notesIn(output)).toBe(notesIn(code));
      }),
      { seed: 1, numRuns: 250 },
    );
    // A cycle takes two files.
    const inStrict = Object.keys(rules).filter(
      (rule) => `inheritance/${rule}` in configs.strict.rules,
    );
    expect(inStrict.filter((rule) => !heard.has(rule))).toEqual(['no-circular-extends']);
  });

  it('of `explicit` writes only comments, settles, and gives `strict` no new report', () => {
    const printed = (code, fileName) =>
      ts
        .createPrinter({ removeComments: true })
        .printFile(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest))
        .replace(/\s+/g, ' ');
    const sentence = fc.constantFrom(
      'Do not override.',
      'Overrides must call super first.',
      'Subclasses must implement this.',
    );
    const tags = new Set();
    fc.assert(
      fc.property(program, file, sentence, (plain, fileName, prose) => {
        const code = plain.replace(/(class \w+[^{]*\{)/g, `$1\n/** ${prose} */\n`);
        const { output, messages } = fix(code, { config: 'explicit', file: fileName });
        expect(messages.filter((message) => message.fix)).toEqual([]);
        if (output === dedent(code)) return;
        for (const [tag] of output.matchAll(/(?<=^\s*\* )@\w+/gm)) tags.add(tag);
        expect(printed(output, fileName)).toBe(printed(dedent(code), fileName));
        const [before, after] = [code, output].map((text) =>
          lint(text, { config: 'strict', file: fileName }).map(({ ruleId }) => ruleId),
        );
        expect(addedErrors(before, after), output).toEqual([]);
      }),
      { seed: 1, numRuns: 100 },
    );
    expect([...tags]).toEqual(expect.arrayContaining(['@callSuper', '@final', '@mustOverride']));
  });

  it('survives half-typed code', () => {
    let parsed = 0;
    fc.assert(
      fc.property(program, file, fc.nat(), fc.nat(12), (code, fileName, at, length) => {
        const start = at % code.length;
        const messages = lint(code.slice(0, start) + code.slice(start + length), {
          config: 'strict',
          file: fileName,
        });
        if (!messages.some(({ fatal }) => fatal)) parsed++;
      }),
      { seed: 1, numRuns: 300 },
    );
    expect(parsed).toBeGreaterThan(50);
  });
});

describe('a file that is no script gets no report', () => {
  const text = fc
    .array(
      fc.constantFrom(
        'class A extends B {}',
        '<script>',
        '</script>',
        '---',
        '\n',
        '@final',
        'a.b()',
        '<template>',
        '\0',
        '{',
      ),
    )
    .map((parts) => parts.join(''));
  const ending = fc.constantFrom(
    'html',
    'json',
    'yaml',
    'css',
    'md',
    'vue',
    'svelte',
    'astro',
    'gts',
    'graphql',
  );
  const place = {
    range: [0, 0],
    loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } },
  };
  const treeOf = (type) => ({
    type,
    ...place,
    body: [{ type: 'Tag', ...place }],
    tokens: [],
    comments: [],
  });

  /** Like html-eslint's, its `SourceCode` has only what ESLint itself needs. */
  const languageOf = (type) => ({
    fileType: 'text',
    lineStart: 1,
    columnStart: 0,
    nodeTypeKey: 'type',
    validateLanguageOptions: () => undefined,
    parse: () => ({ ok: true, ast: treeOf(type) }),
    createSourceCode: ({ body }, { ast }) => ({
      text: body,
      ast,
      getLoc: ({ loc }) => loc,
      getRange: ({ range }) => range,
      traverse: () => [1, 2].map((phase) => ({ kind: 1, phase, target: ast, args: [ast] })),
    }),
  });
  const parseForESLint = () => ({
    ast: treeOf('Program'),
    visitorKeys: { Program: ['body'], Tag: [] },
  });

  it.each([
    ...['Program', 'Document'].map((root) => [
      `in a language whose root is a ${root}`,
      { plugins: { other: { languages: { own: languageOf(root) } } }, language: 'other/own' },
    ]),
    ['under a parser with nodes of its own', { languageOptions: { parser: { parseForESLint } } }],
  ])('%s', (_, config) => {
    const { lint } = untypedProject({}, { files: ['**/case.*'], ...config });
    fc.assert(
      fc.property(text, ending, (code, end) => {
        expect(lint(`case.${end}`, code)).toEqual([]);
      }),
      { seed: 1, numRuns: 50 },
    );
  });
});
