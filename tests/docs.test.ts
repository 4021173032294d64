import { describe, expect, it } from 'vitest';
import { rules } from '../src/rules';
import { examplesIn, readPage } from './support/doc-examples';
import { reportsBlock, withReports } from './support/example-reports';
import { fix, lint } from './support/lint';
import { compile, compilerErrors, NOWHERE } from './support/project';
import { expectSameAnswer } from './support/same-answer';

describe.each(Object.keys(rules))('the page of %s', (rule) => {
  const examples = examplesIn(readPage(`docs/rules/${rule}.md`));

  it('has examples of both kinds', () => {
    expect(examples.map(({ heading }) => heading)).toEqual(
      expect.arrayContaining(['Incorrect', 'Correct']),
    );
  });

  it('starts with a mistake that the rule reports when it is turned on by name', () => {
    const [{ heading, code, file, files, options }] = examples;
    expect({ heading, options }).toEqual({ heading: 'Incorrect', options: [] });
    expect(lint(code, { rule, file, files })).toContainEqual(
      expect.objectContaining({ ruleId: `inheritance/${rule}` }),
    );
  });

  it('ends by saying when not to use the rule', () => {
    const headings = readPage(`docs/rules/${rule}.md`).match(/^## .*/gm);
    expect(headings.at(-1)).toBe('## When not to use it');
  });

  // `npm run docs` rewrites the page.
  it('shows the reports and fixes that its examples get', async () => {
    const page = `docs/rules/${rule}.md`;
    await expect(withReports(readPage(page), rule)).toMatchFileSnapshot(`../${page}`);
  });

  it.each(examples)('$heading', ({ heading, code, file, files, options }) => {
    const reporting = new Set(
      lint(code, { rule, file, files, options }).map(({ ruleId }) => ruleId),
    );
    expect([...reporting]).toEqual(heading.startsWith('Incorrect') ? [`inheritance/${rule}`] : []);
    expect(compilerErrors(compile({ ...files, [file]: code }), `${NOWHERE}/${file}`)).toEqual([]);
    expectSameAnswer(code, { rule, file, files, options });
  });
});

it("the README's examples get the reports that it shows", () => {
  const readme = readPage('README.md');
  const examples = examplesIn(readme).filter(({ file }) => file === 'case.ts');
  expect(examples).toHaveLength(2);
  for (const { code } of examples) expect(readme).toContain(reportsBlock(lint(code)));
});

it("the README's diff is what `explicit` writes", () => {
  const [, diff] = /^```diff\n([^]*?)^```$/m.exec(readPage('README.md'));
  const [before, after] = [diff.replace(/^\+.*\n/gm, ''), diff].map((text) =>
    text.replace(/^[ +]/gm, '').trim(),
  );
  expect(fix(before, { config: 'explicit', file: 'case.js' }).output).toBe(after);
});

it("the settings in the contracts' page are valid", () => {
  const { code } = examplesIn(readPage('docs/contracts.md')).find(
    ({ heading }) => heading === 'Settings',
  );
  const [{ settings }] = new Function(code.replace('export default', 'return'))();
  const messages = lint('class Money {} class Euro extends Money {}', {
    settings: settings.inheritance,
  });
  expect(messages).toMatchObject([{ messageId: 'extendsFinal' }]);
});

it("the tags in the contracts' page are valid", () => {
  const { code } = examplesIn(readPage('docs/contracts.md')).find(
    ({ heading }) => heading === 'Tags',
  );
  expect(lint(code, { config: 'strict' })).toEqual([]);
});
