// Writes the preset table of docs/libraries.md. With --check, fails if it is out of date.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import prettier from 'prettier';
import { PRESETS } from '../build/settings/presets.js';

const filepath = fileURLToPath(new URL('../docs/libraries.md', import.meta.url));
const TABLE =
  /(?<=<!-- begin generated preset table -->)[^]*(?=<!-- end generated preset table -->)/;

function memberText(member) {
  if (typeof member === 'string') return `\`${member}\``;
  return `${member.static ? 'static ' : ''}\`${member.name}\`${member.paths === 'some' ? ' on some path' : ''}`;
}

function accessorsText({ statics = {}, decorators = [] }) {
  const sources = [
    ...Object.keys(statics).map((name) => `\`static ${name}\``),
    ...decorators.map((name) => `\`@${name}\``),
  ];
  return `Installs accessors at run time${sources.length > 0 ? `, for ${sources.join(', ')}` : ''}.`;
}

function contractText({ callSuper, lifecycle, final, runtimeAccessors }) {
  return [
    callSuper && `Call super: ${callSuper.map(memberText).join(', ')}.`,
    lifecycle && `Lifecycle: ${lifecycle.map(memberText).join(', ')}.`,
    final && `Final: ${final.map(memberText).join(', ')}.`,
    runtimeAccessors && accessorsText(runtimeAccessors),
  ]
    .filter(Boolean)
    .join(' ');
}

const rows = Object.entries(PRESETS).flatMap(([preset, entries]) =>
  entries.map(
    ({ contract, source }) =>
      `| \`${preset}\` | \`${contract.class}\` in ${contract.package} | ${contractText(contract)} | ${source} |`,
  ),
);
const table = ['| Preset | Class | Contract | Source |', '| - | - | - | - |', ...rows].join('\n');
const current = fs.readFileSync(filepath, 'utf8');
const wanted = await prettier.format(
  current.replace(TABLE, () => `\n\n${table}\n\n`),
  { ...(await prettier.resolveConfig(filepath)), filepath },
);

if (!process.argv.includes('--check')) fs.writeFileSync(filepath, wanted);
else if (wanted !== current) {
  console.error('The preset table in docs/libraries.md is out of date. Run `npm run docs`.');
  process.exitCode = 1;
}
