import { structuredPatch } from 'diff';
import { examplesIn } from './doc-examples';
import { fix, lint } from './lint';

export function reportsBlock(messages) {
  const lines = messages.map(({ line, column, message }) => `${line}:${column}  ${message}\n`);
  return `\`\`\`text\n${lines.join('')}\`\`\``;
}

const BEGIN = '<!-- begin auto-generated reports -->';
const END = '<!-- end auto-generated reports -->';
const GENERATED = new RegExp(`${BEGIN}[^]*?${END}\n\n`, 'g');

/** A rule's page with, under each incorrect example, its reports and what the fix makes of it. */
export function withReports(page, rule) {
  let text = page.replace(GENERATED, '');
  let searchFrom = 0;
  for (const { heading, code, ...setup } of examplesIn(text)) {
    searchFrom = text.indexOf(`${code}\`\`\`\n\n`, searchFrom) + `${code}\`\`\`\n\n`.length;
    if (!heading.startsWith('Incorrect')) continue;
    const messages = lint(code, { rule, ...setup });
    const parts = [
      BEGIN,
      reportsBlock(messages),
      ...fixOrSuggest(code, messages, { rule, ...setup }),
      END,
    ];
    text = `${text.slice(0, searchFrom)}${parts.join('\n\n')}\n\n${text.slice(searchFrom)}`;
  }
  return text;
}

function fixOrSuggest(code, messages, setup) {
  const { fixed, output } = fix(code, setup);
  if (fixed) return ['`--fix` makes this change:', diffBlock(code, output)];
  const [suggestion] = messages.flatMap(({ suggestions = [] }) => suggestions);
  if (!suggestion) return [];
  const { range, text } = suggestion.fix;
  const changed = code.slice(0, range[0]) + text + code.slice(range[1]);
  return [`Suggestion: ${suggestion.desc}`, diffBlock(code, changed)];
}

function diffBlock(before, after) {
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: 1 });
  return `\`\`\`diff\n${hunks
    .map(({ lines }) => lines.join('\n'))
    .join('\n ...\n')
    .replace(/ +$/gm, '')}\n\`\`\``;
}
