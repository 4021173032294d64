import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, expect, it } from 'vitest';
import { rules } from '../../src/rules';
import {
  addedErrors,
  compile,
  compilerErrors,
  compilingParser,
  dedent,
  makeFolder,
  NOWHERE,
  removeFolder,
  writeFiles,
} from './project';
import { expectSameAnswer } from './same-answer';

Object.assign(RuleTester, { afterAll, describe, it, itOnly: it.only });

/** A case in JavaScript. */
export function js(test) {
  return { file: 'case.js', ...(typeof test === 'string' ? { code: test } : test) };
}

/**
 * Runs a rule's cases, which are keyed by name.
 *
 * In `code`, each «range» is one report. `errors` describes them in order, or the case itself does
 * where all are alike: `id`, `data`, `fix`, and `suggest` by message id. A fix is written as
 * `[before, after, before, after, …]`. Every fix and suggestion must also compile, and each case
 * must get the same reports when it is spelled in other ways. A case runs with its own `options`
 * and `settings`, and no others.
 */
export function testRule(name, { valid, invalid }) {
  const folders = [];
  afterAll(() => folders.forEach(removeFolder));
  const prepare = (cases) =>
    Object.entries(cases).map(([title, test]) => setUp(title, test, folders));
  const faulty = prepare(invalid).map((test) => ({ ...test, ...expectationsOf(test) }));
  const clean = prepare(valid);
  new RuleTester({ languageOptions: { parser: compilingParser } }).run(name, rules[name], {
    valid: clean.map(({ base }) => base),
    invalid: faulty.map(({ base, errors, output }) => ({ ...base, errors, output })),
  });

  describe(`${name}: the same answer, however it is spelled`, () => {
    it.each([...clean, ...faulty].map((test) => [test.base.name, test]))(
      '%s',
      (_, { test, base }) => {
        const { fixture } = base.languageOptions.parserOptions;
        const { options, settings } = test;
        expectSameAnswer(base.code, { ...fixture, rule: name, options, settings }, test.files);
      },
    );
  });

  const remedied = faulty.filter(({ outputs }) => outputs.length > 0);
  if (remedied.length === 0) return;
  describe(`${name}: fixes add no compiler error`, () => {
    it.each(remedied.map((test) => [test.base.name, test]))('%s', (_, { base, outputs }) => {
      const { file, files, ...setup } = base.languageOptions.parserOptions.fixture;
      const errorsOf = (code) =>
        compilerErrors(compile({ ...files, [file]: code }, setup), base.filename);
      const before = errorsOf(base.code);
      for (const output of outputs) expect(addedErrors(before, errorsOf(output))).toEqual([]);
    });
  });
}

function setUp(title, given, folders) {
  const test = typeof given === 'string' ? { code: given } : given;
  const { file = 'case.ts', files, compilerOptions = {}, options = [], settings } = test;
  const folder = files ? makeFolder() : NOWHERE;
  if (files) {
    folders.push(folder);
    writeFiles(folder, { 'package.json': { name: 'app' }, ...files });
  }
  const marked = dedent(test.code);
  const base = {
    name: title,
    code: marked.replace(/[«»]/g, ''),
    filename: `${folder}/${file}`,
    options,
    settings: settings ? { inheritance: settings } : {},
    languageOptions: { parserOptions: { fixture: { file, folder, compilerOptions } } },
  };
  return { test, marked, base };
}

function expectationsOf({ test, marked, base: { code } }) {
  const placeOf = (offset) => {
    const lines = marked.slice(0, offset).replace(/[«»]/g, '').split('\n');
    return [lines.length, lines.at(-1).length + 1];
  };
  const errors = [...marked.matchAll(/«[^»]*»/g)].map((match, index) => {
    const { id, data, suggest = {} } = test.errors?.[index] ?? test;
    const [line, column] = placeOf(match.index);
    const [endLine, endColumn] = placeOf(match.index + match[0].length);
    const suggestions = Object.entries(suggest).map(([messageId, edits]) => ({
      messageId,
      output: edit(code, edits),
    }));
    return { messageId: id, ...(data && { data }), line, column, endLine, endColumn, suggestions };
  });
  const output = test.fix ? edit(code, test.fix) : null;
  const outputs = errors.flatMap(({ suggestions }) => suggestions.map((each) => each.output));
  return { errors, output, outputs: output ? [output, ...outputs] : outputs };
}

function edit(code, [before, after, ...rest]) {
  const at = code.lastIndexOf(before);
  if (at < 0) throw new Error(`The case has no ${JSON.stringify(before)} to replace:\n${code}`);
  const edited = code.slice(0, at) + after + code.slice(at + before.length);
  return rest.length > 0 ? edit(edited, rest) : edited;
}

/** The same cases, with `reportHazards`. */
export function withHazards(cases) {
  return Object.fromEntries(
    Object.entries(cases).map(([title, test]) => [title, withOption(test)]),
  );
}

function withOption(given) {
  const test = typeof given === 'string' ? { code: given } : given;
  return { ...test, options: [{ reportHazards: true, ...test.options?.[0] }] };
}
