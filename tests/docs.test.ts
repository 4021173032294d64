import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { rules } from '../src/rules';
import { lint } from './support/lint';
import { compile, compilerErrors, NOWHERE } from './support/project';

const read = (file) => fs.readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');

/** Each code block of a page, with the heading above it and the options on its fence. */
function examplesIn(page) {
  return page.split(/^#+ /m).flatMap((section) =>
    Array.from(
      section.matchAll(/^```(ts|js)(?: options=(.*))?\n([^]*?)^```$/gm),
      ([, language, options, code]) => ({
        heading: section.split('\n', 1)[0],
        file: `case.${language}`,
        options: options ? [JSON.parse(options)] : [],
        code,
      }),
    ),
  );
}

describe.each(Object.keys(rules))('the page of %s', (rule) => {
  const examples = examplesIn(read(`docs/rules/${rule}.md`));

  it('has examples of both kinds', () => {
    expect(examples.map(({ heading }) => heading)).toEqual(
      expect.arrayContaining(['Incorrect', 'Correct']),
    );
  });

  it.each(examples)('$heading', ({ heading, code, file, options }) => {
    const reporting = new Set(lint(code, { rule, file, options }).map(({ ruleId }) => ruleId));
    expect([...reporting]).toEqual(heading.startsWith('Incorrect') ? [`inheritance/${rule}`] : []);
    expect(compilerErrors(compile({ [file]: code }), `${NOWHERE}/${file}`)).toEqual([]);
  });
});

it("the README's example gets the report that it shows", () => {
  const readme = read('README.md');
  const [{ code }] = examplesIn(readme);
  const [{ line, column, message }, ...others] = lint(code);
  expect(others).toEqual([]);
  expect(readme).toContain(`${line}:${column}  error  ${message.replace(/\.$/, '')}`);
});

it("the settings in the contracts' page are valid", () => {
  const { code } = examplesIn(read('docs/contracts.md')).find(
    ({ heading }) => heading === 'Settings',
  );
  const [{ settings }] = new Function(code.replace('export default', 'return'))();
  const messages = lint('class Money {} class Euro extends Money {}', {
    settings: settings.inheritance,
  });
  expect(messages).toMatchObject([{ messageId: 'extendsFinal' }]);
});
